// A note also has side calculations, other cases and symbols of its own, and no list of their wordings is ever complete.
// So a number that is off is a mistake only where the note itself shows that it is meant as that very answer.
import { type Answer, isMain, type Quantity } from "../../../answers/quantity.js";
import { HOURS_IN_YEAR, parseNumber } from "../../../files/numbers.js";
import type { Result } from "../../check/check.js";
import { isProbability, sizeOf } from "../../check/working/gates.js";
import { type Evidence, isMiscalculated, isWorked, TELLING_DIGITS, type Tie } from "./evidence.js";
import { isDatum, isOfKind } from "./known.js";
import type { Meanings } from "./meanings.js";
import { readable } from "./notation.js";
import { ROUNDING_DRIFT, valueOf } from "./values.js";

/** Per cent, thousands, millions and years, whose names a note may leave out or put where we don't see them. */
const OTHER_UNITS = { probability: [100], other: [1e-3, 1e-6, 1 / HOURS_IN_YEAR] } as const;
const LIKE_MISREADING = new Set<Result["cause"]>(["mix-up", "time", "unit", "too-few-digits", "rounding"]);
const MOST_OPERANDS = 0.75;
/** Reading a number in an answer's unit is slow, so only those this near are tried. */
const NEAR = 0.06;

/** What the note was found to say. */
export interface Found {
  readonly meanings: Meanings;
  readonly evidence: Evidence;
  /** The number taken for each answer. */
  readonly tied: ReadonlyMap<Answer, Tie>;
  /** All that go by an answer's name, in the note's order. */
  readonly named: readonly Tie[];
  /** False in a note of other data than the variant's. */
  readonly trustsValues: boolean;
}

export class Proof {
  private spare: readonly { text: string; value: number }[] | undefined;

  /** `numbers` are all of the note's, wherever they stand. */
  constructor(
    private readonly found: Found,
    private readonly numbers: () => readonly string[],
  ) {}

  /** Whether the check's verdict on a number may stand. */
  holds(tie: Tie, result: Result, results: readonly Result[]): boolean {
    if (result.verdict === "carried") return true;
    // Coarse rounding excuses a number that is off, but not where all are.
    if (result.verdict === "right") return tie.meaning.agrees || this.found.trustsValues;
    return this.isSurelyMeant(tie, result, results) || this.isBorneOut(tie, result, results);
  }

  /** One slip spoils several results, and what proves one of them proves the others. */
  private isBorneOut(tie: Tie, { id, slip, cause }: Result, results: readonly Result[]): boolean {
    if (slip === undefined || (cause === undefined && !tie.isGuess) || mayBeHonest(tie)) return false;
    const spoilt = new Set(
      results.filter((other) => other.slip === slip && other.cause === cause).map((other) => other.id),
    );
    return [...this.found.tied].some(([answer, otherTie]) => {
      const other = results.find((result) => result.id === answer.id);
      if (!other || other.id === id) return false;
      const isSpoilt = spoilt.has(other.from ?? "") || (cause !== undefined && spoilt.has(other.id));
      return isSpoilt && this.isSurelyMeant(otherTie, other, results);
    });
  }

  private isSurelyMeant(tie: Tie, result: Result, results: readonly Result[]): boolean {
    const { text, known } = tie.meaning;
    if (isMiscalculated(tie) && !isInOtherUnit(text, known.quantity)) return true;
    if (mayBeHonest(tie) || this.isGivenElsewhere(tie)) return false;
    if (tie.isGuess) return isSlip(result, tie) && !this.fitsUnstatedLike(tie);
    if (this.hasOwnOperands(tie)) return true;
    if (this.fitsUnstatedLike(tie)) return false;
    if (isMain(known.quantity)) return true;
    if (this.followsOtherCase(tie)) return false;
    return (
      this.isAmongRight(tie) ||
      isSlip(result, tie) ||
      (!tie.mention.table && this.reachesMainAnswer(result, results))
    );
  }

  /** Whoever works out another case has worked out the variant's too, though perhaps under a name that we don't know. */
  private isGivenElsewhere({ meaning: { known, written } }: Tie): boolean {
    const { quantity } = known;
    const values = [1, ...unitsOf(quantity)].map((factor) => factor * quantity.value);
    return this.spareNumbers().some(({ text, value }) => {
      if (!values.some((each) => Math.abs(value - each) <= NEAR * Math.abs(each))) return false;
      const given = valueOf({ results: [text] }, quantity);
      if (!given?.agrees) return isInOtherUnit(text, quantity, TELLING_DIGITS);
      const { digits, fits, lastUnit } = given.written;
      const isAsPrecise = digits >= Math.max(2, Math.min(written.digits, TELLING_DIGITS));
      return isAsPrecise && fits(quantity.value) && Math.abs(given.written.value - written.value) > lastUnit;
    });
  }

  /** Those that are neither data nor the values taken for answers. */
  private spareNumbers(): readonly { text: string; value: number }[] {
    if (this.spare) return this.spare;
    const { meanings, tied, named } = this.found;
    const data = meanings.all.filter(isDatum).map(({ quantity }) => quantity.value);
    const taken = [...tied.values(), ...named.filter(({ meaning }) => meaning.agrees)].flatMap(
      ({ mention }) => mention.results.map((text) => parseNumber(readable(text))?.value),
    );
    const spent = new Set([...data, ...taken]);
    this.spare = this.numbers().flatMap((text) => {
      const value = parseNumber(text)?.value;
      return value === undefined || spent.has(value) ? [] : { text, value };
    });
    return this.spare;
  }

  private hasOwnOperands({ mention, meaning }: Tie): boolean {
    const { evidence } = this.found;
    const { quantity } = meaning.known;
    return (
      (isWorked(mention) ? evidence.ownNumbers(mention, quantity) : evidence.ownSymbols(mention, quantity)) >=
      MOST_OPERANDS
    );
  }

  /** The same quantity of another block or time, which the note gives nowhere else, may only be labelled otherwise. */
  private fitsUnstatedLike({ meaning }: Tie): boolean {
    const { meanings, tied } = this.found;
    const isTaken = ({ value }: Quantity): boolean =>
      [...tied.values()].some((tie) => tie.meaning.agrees && tie.meaning.known.quantity.value === value);
    return (
      meaning.written.digits >= TELLING_DIGITS &&
      meanings.likesFitting(meaning).some(({ quantity }) => !isTaken(quantity))
    );
  }

  /** A right result that is stated anew with another value starts another case, which lasts until a number agrees. */
  private followsOtherCase(tie: Tie): boolean {
    const { named, tied } = this.found;
    const before = named.slice(0, named.indexOf(tie));
    const run = before.slice(before.findLastIndex(({ meaning }) => meaning.agrees) + 1);
    return run.some(({ meaning }) => tied.get(meaning.known.quantity as Answer)?.meaning.agrees);
  }

  /** Most of its likes agree, or else its neighbours: so the note's symbols mean there what ours do. */
  private isAmongRight(tie: Tie): boolean {
    const { named } = this.found;
    const { table } = tie.mention;
    const { known, naming } = tie.meaning;
    const likes = named.filter(
      ({ mention, meaning }) =>
        meaning.known !== known && mention.table === table && (table || isOfKind(meaning.known, known)),
    );
    const at = named.indexOf(tie);
    const neighbours = naming === "full" ? [named[at - 1], named[at + 1]].flatMap((each) => each ?? []) : [];
    const company = likes.length > 0 ? likes : neighbours;
    return 2 * company.filter(({ meaning }) => meaning.agrees).length > company.length;
  }

  private reachesMainAnswer({ id }: Result, results: readonly Result[]): boolean {
    const main = new Set([...this.found.tied.keys()].filter(isMain).map((answer) => answer.id));
    return results.some((result) => result.from === id && main.has(result.id));
  }
}

function mayBeHonest({ mention, meaning: { text, known, agrees } }: Tie): boolean {
  // The student's own design may well take another number of spares.
  const isOwnDesign =
    known.description.isOfDesign && Number.isInteger(known.quantity.value) && !isWorked(mention);
  // A number that agrees is off only by rounding in steps that were not found.
  return agrees || isOwnDesign || isInOtherUnit(text, known.quantity);
}

/** Whether a usual slip gives the very number. A misread name or head, too, looks like some of them. */
function isSlip({ cause }: Result, { mention }: Tie): boolean {
  if (mention.table) return cause === "variant" || cause === "misprint";
  return cause !== undefined && (isWorked(mention) || !LIKE_MISREADING.has(cause));
}

function unitsOf(quantity: Quantity): readonly number[] {
  return isProbability(quantity) ? OTHER_UNITS.probability : quantity.unit === "" ? [] : OTHER_UNITS.other;
}

function isInOtherUnit(text: string, quantity: Quantity, leastDigits = 2): boolean {
  const number = parseNumber(text);
  if (number?.unit !== "" || number.digits < leastDigits) return false;
  const drift = ROUNDING_DRIFT * sizeOf(quantity, quantity.value);
  return unitsOf(quantity).some(
    (factor) =>
      Math.abs(number.value - factor * quantity.value) <= Math.max(10 ** number.lastPlace, factor * drift),
  );
}
