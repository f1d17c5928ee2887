import { type Answer, taskOf } from "../../../answers/quantity.js";
import type { WrittenValue } from "../written-value.js";
import { isProbability } from "./gates.js";
import type { Manner } from "./habits.js";

/** A line of the sheet that has a number for an answer. */
export interface Claim {
  readonly answer: Answer;
  readonly written: WrittenValue;
}

export const CAREFUL_DIGITS = 3;
const MOST_DIGITS = 7;
/** Cutting leaves a line, or the next one, within so many units of its last digit. */
const CUT_REACH = 2;

/** Against a slip in a line, the odds that the steps behind it were rounded to digits that the sheet has, or to fewer. */
const ODDS = { ofDigitsSeen: 20, ofFewerDigits: 5, ofTwoDigits: 0.03, ofTwoElsewhere: 0.2, ofTwoUntold: 1 };
/** Lowers those odds for cutting where lines are off, but none is plainly cut. */
const UNSEEN_CUTTING = 0.1;

/** What a sheet's own lines show of how its author rounds. */
export class Manners {
  /** Some line is further from the true value than rounding would put it. */
  readonly drifts: boolean;
  /** The lines that are true to three digits or more: steps of two leave about one line in four so. */
  private readonly carefulCount: number;
  private readonly mayCut: boolean;
  private readonly showsCutting: boolean;
  private readonly rounded: readonly Claim[];
  private fewest: number | undefined;

  /** `others` are all the lines but the one in question. */
  constructor(
    private readonly claim: Claim,
    others: readonly Claim[],
  ) {
    this.rounded = others.filter((other) => !other.answer.exact && Math.abs(excess(other)) > 1e-6);
    const fitting = this.rounded.filter(({ answer, written }) => written.fits(answer.value));
    // One who cuts P raises Q = 1 − P, and one who cuts Q raises P, so a few raised lines prove nothing.
    const raised = fitting.filter((each) => excess(each) > 0 && each.answer.sign.letter !== "Q").length;
    const cut = fitting.filter((each) => excess(each) < -0.5).length;
    this.drifts = this.rounded.some((each) => Math.abs(excess(each)) > 0.5) && raised <= 2 + 3 * cut;
    this.carefulCount = fitting.filter(({ written }) => written.digits >= CAREFUL_DIGITS).length;
    this.showsCutting = this.drifts && cut > 0;
    // The errors of cutting add up, and would excuse too much in one who plainly rounds.
    this.mayCut = this.drifts || raised === 0;
  }

  /** The manners that may lie behind the line, by their digits from the fewest. */
  likely(): Manner[][] {
    const manners: Manner[][] = [];
    const fewest = this.fewestDigits();
    // A difference loses digits: Q = 0,039 comes from a P of three.
    const most = Math.min(MOST_DIGITS, Math.max(fewest, this.claim.written.digits) + 2);
    for (let digits = fewest; digits <= most; digits++) manners.push(this.mannersOf(digits, this.mayCut));
    return manners;
  }

  /** The manners of the digits that the task's shortest lines have; cutting only if some line shows it. */
  evident(): Manner[] {
    const fewest = this.fewestDigits();
    const shortest = Math.min(...[this.claim, ...this.peers()].map(keptDigits), MOST_DIGITS);
    const digits = fewest < CAREFUL_DIGITS ? fewest : Math.max(fewest, shortest);
    const manners = this.mannersOf(digits, this.showsCutting);
    // A result is often given a digit more than the steps behind it had.
    return digits > CAREFUL_DIGITS ? [...manners, ...this.mannersOf(digits - 1, this.showsCutting)] : manners;
  }

  /** All the manners that could lie behind the line, with their odds against a slip before its number is seen. */
  *possible(): Generator<{ manners: Manner[]; odds: number }> {
    const shortest = Math.min(...[this.claim, ...this.rounded].map(keptDigits));
    const fewestSeen = this.hasTrulyShortLine() ? 2 : Math.max(shortest, this.fewestDigits());
    const most = Math.min(MOST_DIGITS, keptDigits(this.claim) + 1);
    for (let digits = 2; digits <= most; digits++) {
      const unseen = digits < CAREFUL_DIGITS ? this.oddsOfTwoDigits() : ODDS.ofFewerDigits;
      const odds = digits >= fewestSeen ? ODDS.ofDigitsSeen : unseen;
      yield { manners: this.mannersOf(digits, false), odds };
      if (!this.drifts) continue;
      const manners = this.mannersOf(digits, true).filter(({ cuts }) => cuts);
      yield { manners, odds: this.showsCutting ? odds : UNSEEN_CUTTING * odds };
    }
  }

  private oddsOfTwoDigits(): number {
    // The digits of a mean or a χ² say nothing of how its author rounds probabilities.
    const showsProbabilities = [this.claim, ...this.rounded].some(
      ({ answer }) => answer.complement !== undefined,
    );
    if (!showsProbabilities) return ODDS.ofTwoUntold;
    // 0,0021 beside 0,366 has two digits, and not four decimals.
    const isShort = ({ answer, written }: Claim): boolean =>
      written.digits < CAREFUL_DIGITS &&
      written.lastUnit < this.claim.written.lastUnit / 2 &&
      !written.withZeros(1).fits(answer.value);
    return (this.rounded.some(isShort) ? ODDS.ofTwoElsewhere : ODDS.ofTwoDigits) / 4 ** this.carefulCount;
  }

  /** Whether some line is right to two digits, which are not three with a zero lost, or the rest of a longer complement. */
  hasTrulyShortLine(): boolean {
    return this.rounded.some(
      (each) =>
        keptDigits(each) < CAREFUL_DIGITS &&
        Math.abs(excess(each)) < CUT_REACH &&
        !each.written.withZeros(1).fits(each.answer.value),
    );
  }

  /** Whether the task's other probabilities are shorter ones with zeros added, as a formatted column shows them. */
  looksPadded(): boolean {
    const peers = this.peers();
    const padded = peers.filter(
      ({ answer, written }) => written.endsInZero && written.withoutZeros().fits(answer.value),
    );
    return padded.length > Math.max(1, 0.75 * peers.length);
  }

  /** Whether the sheet has numbers of more than one digit. */
  hasLongerLines(): boolean {
    return this.rounded.some(({ written }) => written.digits > 1);
  }

  /** How many zeros a spreadsheet may have dropped from a line of one digit, going by the other lines. */
  droppedZeros(): number {
    const { value, digits } = this.claim.written;
    if (digits > 1 || value === 0 || !this.hasLongerLines()) return 0;
    if (value !== 1) return 1;
    // A bare 1 is what the other probabilities' decimals leave of it.
    const fractions = this.rounded.filter(
      ({ written }) => written.digits > 1 && written.value > 0.1 && written.value < 1,
    );
    return fractions.length === 0 ? 0 : Math.min(...fractions.map(({ written }) => written.digits));
  }

  /** Whether some line is off as a cut one would be. A line that is simply wrong shows nothing of the kind. */
  looksCut(): boolean {
    const misses = this.rounded.map((each) => Math.abs(excess(each)));
    return this.drifts && misses.some((miss) => miss > 0.5 && miss < CUT_REACH);
  }

  /** Whether the line has the decimals that its author keeps in longer numbers too, as 0,003 beside 0,961. */
  keepsDecimals(): boolean {
    const { lastUnit } = this.claim.written;
    if (lastUnit > 0.011) return false;
    return this.rounded.some(({ written }) => written.digits > 1 && isSameUnit(written.lastUnit, lastUnit));
  }

  private mannersOf(digits: number, mayCut: boolean): Manner[] {
    const counts = this.mayKeepDecimals(digits) ? [false, true] : [false];
    return (mayCut ? [false, true] : [false]).flatMap((cuts) =>
      counts.map((decimals) => ({ digits, cuts, decimals })),
    );
  }

  /** One who writes 0,002198, and no short number, has not rounded its terms to 0,0006 and 0,0016. */
  private mayKeepDecimals(count: number): boolean {
    const { value, lastUnit } = this.claim.written;
    const hasMore = value < 0.01 && value >= 10 ** -count && lastUnit < 10 ** -count / 2;
    return !hasMore || [this.claim, ...this.rounded].some(({ written }) => written.digits < CAREFUL_DIGITS);
  }

  /** A product gains digits, so a line of four may come from values of three; of two, only if the sheet has such. */
  private fewestDigits(): number {
    return (this.fewest ??= this.showsTwoDigits() ? 2 : CAREFUL_DIGITS);
  }

  private showsTwoDigits(): boolean {
    const isShort = ({ written }: Claim): boolean => written.digits < CAREFUL_DIGITS;
    // Q = 0,039 beside P = 0,961 is no sign of two digits, but P = 0,96 is.
    const hasTwoDecimals = (claim: Claim): boolean =>
      (isShort(claim) || claim.written.value === 1) && claim.written.lastUnit > 0.009;
    // 0,99 may be 0,990 that has lost its zero.
    const isTelling = ({ answer, written }: Claim): boolean =>
      isProbability(answer) && !written.withZeros(1).fits(answer.value);
    // 19 000 may be three digits.
    if (
      (hasTwoDecimals(this.claim) && !this.claim.written.isRound) ||
      this.rounded.some((each) => hasTwoDecimals(each) && isTelling(each))
    )
      return true;
    return isShort(this.claim) && this.peers().every(isShort);
  }

  /** The other probabilities of the line's task. */
  private peers(): Claim[] {
    const task = taskOf(this.claim.answer.id);
    return this.rounded.filter(({ answer }) => taskOf(answer.id) === task && isProbability(answer));
  }
}

/** 0,039 shows three digits kept, as 0,961 does. */
function keptDigits({ written }: Claim): number {
  const decimals = Math.round(-Math.log10(written.lastUnit));
  return written.digits < CAREFUL_DIGITS ? Math.max(written.digits, decimals) : written.digits;
}

/** How far the line is above the true value, in units of its last digit. */
function excess({ answer, written }: Claim): number {
  return (written.value - answer.value) / written.lastUnit;
}

function isSameUnit(one: number, other: number): boolean {
  return Math.abs(one / other - 1) < 1e-6;
}
