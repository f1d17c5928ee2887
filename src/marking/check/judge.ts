import type { Precision } from "../../answers/precision.js";
import { type Answer, type Quantity, signText } from "../../answers/quantity.js";
import { CONVINCING_ODDS, POSSIBLE_ODDS } from "./causes/likeliest.js";
import type { Result } from "./check.js";
import type { Leeway, Shortcut } from "./working/approximations.js";
import { sizeOf } from "./working/gates.js";
import { CAREFUL_DIGITS, type Claim, Manners } from "./working/manners.js";
import type { OwnWorking } from "./working/own-working.js";
import { allBehind, type Change, inputsOf, jumps, type OwnValue, ruleOf } from "./working/pass.js";
import { Reach, type Span } from "./working/reach.js";

export type Judgement = Pick<Result, "verdict" | "cause" | "from" | "explanation" | "remark" | "slip">;

/** `mistake` is what later lines inherit from this one. */
export type Ruling = Judgement & { readonly mistake?: Answer };

export interface Sheet {
  readonly own: OwnWorking;
  readonly precision: () => Precision;
  /** In the order of working. */
  readonly claims: readonly Claim[];
  readonly shortcuts: () => readonly Shortcut[];
  readonly leeways: () => readonly Leeway[];
}

/** A result that has no formula was found numerically, and another sound method may differ by this share. */
const NUMERICAL_AGREEMENT = 1e-5;
/** And a method done by hand, with a table of a dozen points, by this share. */
const BY_HAND = 0.005;
/** No slip worth naming moves a result by so small a share. */
const NEGLIGIBLE = 5e-5;
/** How far rounding that no steady habit explains is trusted, if it gives the very number and if only numbers round it. */
const TRUSTED_DRIFT = { met: 0.1, between: 0.02 };
/** A line is not called wrong while the odds of rounding against a slip are above these. */
const DOUBT = 0.2;
/** Rounding to two digits never moves a value by more than this share. */
const COARSE = 0.05;
/** Rounding within an unknown formula is believed up to this share; beyond it, a slip is as likely. */
const UNKNOWN_ROUTE = 0.01;
const RIGHT: Ruling = { verdict: "right" };

/** Looks for an honest way to one line's number, from the plainest to the most lenient. */
export class Judge {
  private readonly answer: Answer;
  // Most lines are plainly right, and need neither.
  private knownManners: Manners | undefined;
  private knownReach: Reach | undefined;

  constructor(
    private readonly claim: Claim,
    private readonly sheet: Sheet,
  ) {
    this.answer = claim.answer;
  }

  get reach(): Reach {
    return (this.knownReach ??= new Reach(this.claim, this.sheet.own, this.manners, this.sheet.precision));
  }

  private get manners(): Manners {
    return (this.knownManners ??= new Manners(
      this.claim,
      this.sheet.claims.filter((other) => other.answer !== this.answer),
    ));
  }

  /** `partner` is the answer's complement, if the student gave it and it comes later in the working. */
  rule(partner?: Claim): Ruling {
    const plainly = this.byTrueValue() ?? this.byOwnNumbers(partner);
    if (plainly) return plainly;
    const { own } = this.sheet;
    const behind = allBehind(this.answer);
    return (
      this.byShortcut(behind, (change) => own.results(this.answer, change)) ??
      this.byResults(this.reach.steadyResults()) ??
      this.byShortcut(behind, (change) => this.reach.steadyResults(change)) ??
      this.byLeeway(own.unshownBehind(this.answer)) ??
      this.byNumericalMethod() ??
      this.byLastDigit() ??
      this.byDroppedZeros(partner) ??
      this.tooFewDigits() ??
      this.byUnsteadyRounding() ?? { verdict: "wrong", mistake: this.answer }
    );
  }

  /** The last resort: rounding that the sheet doesn't show, if it is likelier to give the very number than a slip is. */
  byLikelihood(oddsOfSlip: () => number): Ruling | undefined {
    if (this.answer.exact) return undefined;
    const { own, shortcuts } = this.sheet;
    const { written } = this.claim;
    const exactly = own.result(this.answer).value;
    const declared = shortcuts().filter(
      ({ isDeclared, change }) => isDeclared && own.result(this.answer, change).value !== exactly,
    );
    let doubtful: Ruling | undefined;
    for (const method of [undefined, ...declared]) {
      const plain = own.result(this.answer, method?.change);
      const farthest = Math.max(TRUSTED_DRIFT.met * sizeOf(this.answer, plain.value), 1.5 * written.lastUnit);
      if (!(Math.abs(written.value - plain.value) <= farthest)) continue;
      const odds = this.reach.oddsOfRounding((value) => this.gives({ value }), method?.change);
      if (odds < DOUBT) continue;
      if (odds > oddsOfSlip()) return { ...this.inherit(plain), remark: method?.remark };
      if (odds > DOUBT * oddsOfSlip()) doubtful = this.undecided();
    }
    return doubtful;
  }

  /** Where no manual says how to work, the student may have rounded within a formula that the solution doesn't have. */
  byUnknownRoute(oddsOfSlip: () => number): Ruling | undefined {
    if (this.answer.exact) return undefined;
    const plain = this.sheet.own.result(this.answer);
    const isNear = (drift: number): boolean => {
      const { written } = this.claim;
      const miss = written.value - plain.value;
      return Math.abs(miss) <= drift || written.fits(plain.value + Math.sign(miss) * drift);
    };
    const drift = this.reach.driftByAnyRoute(plain.value);
    if (!isNear(drift) || oddsOfSlip() >= CONVINCING_ODDS) return undefined;
    const isSlight =
      Math.abs(this.claim.written.value - plain.value) <= UNKNOWN_ROUTE * sizeOf(this.answer, plain.value);
    if (!isSlight || oddsOfSlip() >= POSSIBLE_ODDS) return this.undecided();
    const remark = "Небольшое отличие; такое даёт округление при счёте по другой, равносильной формуле.";
    return plain.mistake ? this.inherit(plain) : { ...RIGHT, remark };
  }

  /** A number that is honest but far off is not passed in silence, unless the lines above it show why it is so. */
  remarkOn({ verdict, remark }: Ruling): string | undefined {
    if (verdict !== "right" || remark || this.answer.exact || !this.isCoarse(this.answer.value))
      return remark;
    if (!this.sheet.own.results(this.answer).every(({ value }) => this.isCoarse(value))) return undefined;
    return "Из-за грубого округления значение отличается от точного более чем на 5 %. Сохраняйте больше цифр.";
  }

  private byTrueValue(): Ruling | undefined {
    const { value, complement, exact } = this.answer;
    const { written } = this.claim;
    const isNumerical = ruleOf(this.answer) === undefined && !exact;
    const tolerance = isNumerical ? NUMERICAL_AGREEMENT * Math.min(1, complement ?? 1) : 1e-12;
    // The 1 of a probability that only nearly is 1 says nothing of it.
    const isBareOne = written.digits < 2 && written.value === 1 && Boolean(complement);
    if (this.equals(value, tolerance) && !isBareOne) return RIGHT;
    return this.gives({ value }, complement) ? RIGHT : undefined;
  }

  private byOwnNumbers(partner?: Claim): Ruling | undefined {
    const results = this.sheet.own.results(this.answer);
    if (partner) {
      // The student may have found the complement first, and this as one minus it.
      const { written } = partner;
      const sources: OwnValue[] = [{ value: this.answer.value }, ...results];
      const source = sources.find(({ value }) => written.fits(1 - value, value));
      if (source && written.digits > 1) results.push({ ...source, value: 1 - written.value, isOwn: true });
    }
    return this.byResults(results);
  }

  /** `behind` are the quantities in which a shortcut may have been taken. */
  private byShortcut(
    behind: readonly Quantity[],
    resultsWith: (change: Change) => Iterable<OwnValue>,
  ): Ruling | undefined {
    for (const { change, of, upTo, remark } of this.sheet.shortcuts()) {
      if (of && !behind.some((quantity) => of.has(quantity))) continue;
      if (upTo !== undefined && !this.isHarmless(change, upTo)) continue;
      const ruling = this.byResults(resultsWith(change));
      if (ruling) return { ...ruling, remark };
    }
    return undefined;
  }

  private isHarmless(change: Change, share: number): boolean {
    const { own } = this.sheet;
    const { written } = this.claim;
    const plain = own.result(this.answer).value;
    const allowed = share * sizeOf(this.answer, plain);
    const shift = Math.abs(own.result(this.answer, change).value - plain);
    return shift <= allowed && Math.abs(written.value - plain) <= allowed + written.lastUnit;
  }

  private byLeeway(unshown: readonly Quantity[]): Ruling | undefined {
    const leeways = this.sheet.leeways().filter(({ quantity }) => unshown.includes(quantity));
    if (leeways.length === 0) return undefined;
    const remark = [...new Set(leeways.map((leeway) => leeway.remark))].join(" ");
    if (this.isWithin(this.reach.spanWith(leeways)))
      return { ...this.inherit(this.sheet.own.result(this.answer)), remark };
    // A table's row and a rounding may together carry a count over a whole number, though neither does alone.
    const ends = unshown.some(jumps) ? leeways.flatMap((leeway) => leeway.ends) : [];
    const ruling = this.byResults(ends.flatMap((end) => [...this.reach.steadyResults(end)]));
    return ruling && { ...ruling, remark };
  }

  private byNumericalMethod(): Ruling | undefined {
    const { value, exact } = this.answer;
    if (exact || ruleOf(this.answer) !== undefined) return undefined;
    const allowed = BY_HAND * sizeOf(this.answer, value);
    if (!this.isWithin({ low: value - allowed, high: value + allowed })) return undefined;
    return {
      verdict: "right",
      remark: "Величина находится численно; отличие в пределах погрешности ручного счёта.",
    };
  }

  /** There are more orders of working than can be tried, and they differ in the last of several digits. */
  private byLastDigit(): Ruling | undefined {
    const { written } = this.claim;
    const inputs = inputsOf(this.answer);
    const isOneStepFromData = inputs.length > 0 && inputs.every((input) => input.exact);
    if (this.answer.exact || isOneStepFromData || written.tellingDigits < CAREFUL_DIGITS) return undefined;
    const results = this.sheet.own.results(this.answer);
    const allowed = Math.max(1.5 * written.lastUnit, NEGLIGIBLE * sizeOf(this.answer, written.value));
    const close = results.find(({ value }) => Math.abs(written.value - value) < allowed);
    return close && this.inherit(close);
  }

  /** An ordinary cell of a spreadsheet turns 0,90 into 0,9. */
  private byDroppedZeros(partner?: Claim): Ruling | undefined {
    const zeros = this.manners.droppedZeros();
    if (zeros === 0 || this.isCount()) return undefined;
    const restored = { ...this.claim, written: this.claim.written.withZeros(zeros) };
    if (restored.written.digits < 2) return undefined;
    const ruling = new Judge(restored, this.sheet).rule(partner);
    return ruling.verdict === "right" || ruling.verdict === "carried" ? ruling : undefined;
  }

  private tooFewDigits(): Ruling | undefined {
    const { written } = this.claim;
    if (this.isCount()) return undefined;
    const results = written.digits < 2 ? this.sheet.own.results(this.answer) : [];
    if (![this.answer, ...results].some(({ value }) => written.fitsRoughly(value))) return undefined;
    const explanation =
      "Слишком мало цифр, чтобы судить: запишите хотя бы две значащие. Excel сохраняет нули в конце, если начать с апострофа.";
    return { verdict: "unreadable", mistake: this.answer, cause: "too-few-digits", explanation };
  }

  private byUnsteadyRounding(): Ruling | undefined {
    const isMet = this.reach.unsteadyResults().some((value) => this.gives({ value }));
    const isBetween = this.reach.hasManyRoundings() && this.isWithin(this.reach.unsteadySpan());
    if (!isMet && !isBetween) return undefined;
    const { written } = this.claim;
    const plain = this.sheet.own.result(this.answer);
    const trusted = Math.max(
      (isMet ? TRUSTED_DRIFT.met : TRUSTED_DRIFT.between) * sizeOf(this.answer, plain.value),
      (written.digits >= CAREFUL_DIGITS ? 2 : 1.5) * written.lastUnit,
    );
    const precise = this.sheet.own.preciseResult(this.answer).value;
    const low = Math.min(plain.value, precise) - trusted;
    const high = Math.max(plain.value, precise) + trusted;
    if (plain.mistake || (written.value >= low && written.value <= high)) return this.inherit(plain);
    return this.undecided();
  }

  private undecided(): Ruling {
    const explanation =
      "Такое значение может выйти от грубого округления промежуточных результатов. Впишите и их или возьмите больше цифр.";
    return { verdict: "unreadable", mistake: this.answer, cause: "rounding", explanation };
  }

  /** A result that owes nothing to a mistake is preferred. */
  private byResults(results: Iterable<OwnValue>): Ruling | undefined {
    let inherited: OwnValue | undefined;
    for (const result of results) {
      if (!this.gives(result)) continue;
      if (!result.mistake) return RIGHT;
      inherited ??= result;
    }
    return inherited && this.inherit(inherited);
  }

  private inherit({ mistake }: OwnValue): Ruling {
    if (!mistake) return RIGHT;
    const source = this.sheet.claims.find(({ answer }) => answer === mistake);
    const how = source?.written.fitsRoughly(mistake.value) ? "слишком грубо округлённого" : "неверного";
    const explanation = `Вычислено верно, но из ${how} значения ${signText(mistake.sign)}.`;
    return { verdict: "carried", mistake, from: mistake.id, explanation };
  }

  /** Whether the line is this result, to the digits written. */
  private gives({ value, isOwn }: OwnValue, complement?: number): boolean {
    const { written } = this.claim;
    if (isOwn && this.equals(value)) return true;
    if (this.isCount()) return this.equals(value);
    if (!written.fits(value, complement)) return false;
    if (written.digits > 1) return true;
    // A single digit is believed only where the sheet shows why there is just one.
    if (!this.isRounded(value) && !this.manners.looksCut()) return false;
    if (this.manners.keepsDecimals())
      return written.value !== 0 || this.sheet.own.complementOf(this.answer) !== undefined;
    return isOwn === true && written.value !== 0 && written.value !== 1;
  }

  private isRounded(value: number): boolean {
    const { written } = this.claim;
    return Math.abs(written.value - value) <= written.lastUnit * (0.5 + 1e-9);
  }

  /** Whether the line is further from the value than rounding it once could take it. */
  private isCoarse(value: number): boolean {
    return Math.abs(this.claim.written.value - value) > COARSE * Math.abs(value) && !this.isRounded(value);
  }

  private isWithin({ low, high }: Span): boolean {
    const nearest = Math.min(Math.max(this.claim.written.value, low), high);
    return this.gives({ value: nearest });
  }

  private equals(value: number, tolerance = 1e-9): boolean {
    const written = this.claim.written.value;
    return Math.abs(written - value) <= tolerance * Math.abs(written);
  }

  /** A count has no rounding. */
  private isCount(): boolean {
    const { exact, value } = this.answer;
    return exact && Number.isInteger(value) && value < 1e6;
  }
}
