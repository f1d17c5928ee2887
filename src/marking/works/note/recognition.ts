// Numbers whose names are the student's own, or that have none, are known by their value and one sign more.
import { Answer, isMain, splitId } from "../../../answers/quantity.js";
import { parseNumber } from "../../../files/numbers.js";
import { isProbability } from "../../check/working/gates.js";
import { type Evidence, isWorked, operandsIn, TELLING_DIGITS, type Tie } from "./evidence.js";
import { isAfterSteps, isDatum, isOfKind, type Known } from "./known.js";
import type { Meaning, Meanings } from "./meanings.js";
import type { Mention } from "./mention.js";
import { numbersIn } from "./notation.js";
import { valueOf } from "./values.js";
import { labelKey, Wording } from "./wording.js";

/** Reading a value in an answer's unit is slow, so only those of about the same digits are tried. */
const SAME_DIGITS = 0.05;
/** A label that is easier to type: З looks like 3, and D sounds like Д. */
const TYPED_LABELS: Readonly<Record<string, string>> = { 3: "З", Д: "D" };

/** A word in the descriptions of more subjects or answers than so many points to none of them. */
const MOST_SHARERS = 4;
export const FEWEST_IN_LINE = 3;
const SMALL = 0.01;

export class Recognition {
  readonly answers: readonly Known[];
  private readonly byTerm = new Map<string, Known[]>();

  constructor(
    private readonly meanings: Meanings,
    private readonly evidence: Evidence,
  ) {
    this.answers = meanings.all.filter(({ quantity }) => quantity instanceof Answer);
    for (const known of this.answers) {
      for (const term of known.description.terms) {
        if (!this.byTerm.has(term)) this.byTerm.set(term, []);
        this.byTerm.get(term)?.push(known);
      }
    }
  }

  /** The answers that the number agrees with and that its working, label or words point to, the nearest first. */
  of(mention: Mention, among = this.answers): Meaning[] {
    return this.agreeing(mention, among)
      .filter(
        (meaning) =>
          this.isWorkedOut(mention, meaning) ||
          (meaning.fits && this.isSingular(mention, meaning)) ||
          ((meaning.fits ||
            mention.working !== "" ||
            (mention.table && meaning.written.digits >= TELLING_DIGITS)) &&
            (this.isPointedTo(mention, meaning) || this.isHinted(mention, meaning))),
      )
      .filter((meaning) => !this.evidence.isRuledOut({ mention, meaning }))
      .sort((a, b) => Number(b.fits) - Number(a.fits));
  }

  /** Whatever its heads say, a table's row or column is of one quantity if most of its numbers are that one's values. */
  inLines(mentions: readonly Mention[], among: readonly Known[]): Tie[] {
    const lines = new Map<object, Mention[]>();
    for (const mention of mentions) {
      for (const line of mention.lines ?? []) {
        if (!lines.has(line)) lines.set(line, []);
        lines.get(line)?.push(mention);
      }
    }
    return [...lines.values()].flatMap((cells) => {
      if (cells.length < FEWEST_IN_LINE) return [];
      const ties = cells.flatMap((mention) =>
        this.agreeing(mention, among)
          .filter((meaning) => isTelling(meaning) || (mention.variesInTime && meaning.written.digits > 1))
          .filter(({ known }) => !isOtherQuantity(mention, known))
          .map((meaning) => ({ mention, meaning }))
          .filter((tie) => !this.evidence.isRuledOut(tie)),
      );
      const least = Math.max(FEWEST_IN_LINE, new Set(cells.map(({ passage }) => passage)).size / 2);
      const valuesOf = (kind: Known): Set<number> =>
        new Set(ties.flatMap(({ meaning }) => (isOfKind(meaning.known, kind) ? meaning.written.value : [])));
      // An approximation starts out equal to the exact value, and the rest of the line says which of them it is.
      const stemOf = ({ meaning }: Tie): string => splitId((meaning.known.quantity as Answer).id).stem;
      const support = (tie: Tie): number => ties.filter((other) => stemOf(other) === stemOf(tie)).length;
      return ties
        .filter(({ mention: { subject }, meaning: { known } }) => {
          const isOwn = subject === undefined || labelKey(subject) === known.description.subject;
          return isOwn && valuesOf(known).size >= least;
        })
        .sort((a, b) => support(b) - support(a));
    });
  }

  /** The one answer of its subject that a number which is off may be of. Only the check can confirm it. */
  guess(mention: Mention, among: readonly Known[]): Meaning | undefined {
    const named = mention.table && mention.isTentative ? this.meanings.of(mention) : [];
    const isWorkedOut = numbersIn(mention.working).length > 1;
    if (!isWorkedOut && named.length === 0) return undefined;
    const [only, another] = among
      .filter(this.aboutWhich(mention))
      .filter(
        (known) =>
          !Wording.of(mention.words).excludes(known.quantity.sign.letter) &&
          isAtTime(mention, known) &&
          (isWorkedOut
            ? this.evidence.directNumbers(mention, known.quantity) >= 0.5
            : named.some((each) => each.known === known && each.naming === "full")),
      );
    const meaning = only && !another ? this.unnamed(mention, only) : undefined;
    return meaning && !meaning.agrees && !this.evidence.isRuledOut({ mention, meaning })
      ? meaning
      : undefined;
  }

  private isPointedTo(mention: Mention, meaning: Meaning): boolean {
    const { known, written } = meaning;
    const isMoved = this.evidence.isMoved(known.quantity);
    const named = mention.isTentative || isMoved ? this.meanings.of(mention) : [];
    const isLooseEnough = isMoved && !mention.table && (isTelling(meaning) || isWorked(mention));
    if (named.some((each) => each.known === known && (each.naming !== "loose" || isLooseEnough))) return true;
    // A row's number may only count the rows, and then an element's every quantity is a chance to agree.
    const isPlaced = mention.table
      ? mention.symbol !== undefined || isProbability(known.quantity)
      : Boolean(mention.symbol?.index) && isWorked(mention);
    return (
      (isTelling(meaning) || (isPlaced && written.digits > 1)) &&
      !isOtherQuantity(mention, known) &&
      this.aboutWhich(mention)(known)
    );
  }

  /** Picks the answers of the element, event or outcome whose label or name the note gives. */
  private aboutWhich(mention: Mention): (known: Known) => boolean {
    const words = Wording.of(mention.words);
    const labels = labelsOf(mention, words);
    const called = [...words.terms]
      .flatMap((term) => this.byTerm.get(term) ?? [])
      .filter(({ description }) => description.isCalledIn(words));
    return ({ description: { subject }, task }) =>
      subject !== undefined &&
      (labels.includes(subject) ||
        called.some((each) => each.task === task && each.description.subject === subject));
  }

  /** Probabilities crowd together, but a time, a sum or a quantile seldom meets another to three digits. */
  private isSingular(mention: Mention, { known: { quantity }, written, text }: Meaning): boolean {
    return (
      !isProbability(quantity) &&
      written.tellingDigits >= TELLING_DIGITS &&
      !mention.table &&
      (mention.symbol?.letter === quantity.sign.letter || (quantity.unit !== "" && /[а-я]/.test(text))) &&
      this.meanings.of(mention).length === 0 &&
      !this.meanings.all.some((other) => isDatum(other) && other.quantity.value === written.value)
    );
  }

  /** Whether its words have one that few other answers have, or both are of the whole system or of it after measures. */
  private isHinted(mention: Mention, { known, written }: Meaning): boolean {
    const words = Wording.of(mention.words);
    if (isOtherQuantity(mention, known)) return false;
    if (words.isUnchanged && known.description.isChanged) return false;
    const isAfter = words.isChanged || mention.symbol?.index === "после";
    if (isAfter && known.description.isChanged) return written.tellingDigits > 1;
    const isRare = (sharers: readonly Known[] = []): boolean =>
      sharers.includes(known) &&
      new Set(sharers.map((each) => each.description.subject ?? each)).size <= MOST_SHARERS;
    // A caption is said once for all its cells, of which one would agree by chance.
    const shared = Wording.of(mention.table ? mention.heading : "").terms;
    const isOfWhole = words.isOfWhole && isMain(known.quantity);
    return (
      written.digits >= TELLING_DIGITS &&
      (isOfWhole || [...words.terms].some((term) => !shared.has(term) && isRare(this.byTerm.get(term))))
    );
  }

  /** Whether the numbers put into the working are the answer's own: all, or half if the result has digits to spare. */
  isWorkedOut(mention: Mention, meaning: Meaning): boolean {
    const { known, written } = meaning;
    const operands = operandsIn(mention);
    const least = written.tellingDigits > TELLING_DIGITS && meaning.fits ? 0.5 : 1;
    // 0,0024 + 0,0006 has no more digits to give than those of 0,003.
    const isInFull = written.value < 1 && Math.abs(written.value / known.quantity.value - 1) < 1e-9;
    return (
      (written.digits > 1 || isInFull) &&
      operands.length > 1 &&
      this.evidence.ownNumbers(mention, known.quantity) >= least
    );
  }

  agreeing(mention: Mention, among: readonly Known[]): Meaning[] {
    const numbers = mention.results.flatMap((result) => parseNumber(result)?.value ?? []);
    if (numbers.length === 0) return [];
    const hasDigitsOf = (value: number): boolean =>
      numbers.some((number) => {
        const orders = Math.log10(Math.abs(number / value));
        return Math.abs(orders - Math.round(orders)) < SAME_DIGITS / Math.LN10;
      });
    return among
      .filter((known) => isAtTime(mention, known) && hasDigitsOf(this.evidence.asOwn(known.quantity).value))
      .flatMap((known) => this.unnamed(mention, known) ?? [])
      .filter(({ agrees }) => agrees);
  }

  private unnamed(mention: Mention, known: Known): Meaning | undefined {
    const value = valueOf(mention, this.evidence.asOwn(known.quantity));
    return value && { known, naming: "loose", isTimed: false, isDescribed: false, ...value };
  }
}

/** A small number's power of ten tells as much as a digit. */
function isTelling({ written }: Meaning): boolean {
  return written.digits + Number(written.value < SMALL) >= TELLING_DIGITS;
}

function isAtTime({ symbol, time, variesInTime }: Mention, known: Known): boolean {
  const { at } = known.quantity.sign;
  const step = isAfterSteps(known) ? symbol?.step : undefined;
  return at === undefined ? !variesInTime : (step ?? time ?? at) === at;
}

/** An index names its subject even under a letter of the student's own: a₁₁, Т_о21. */
function labelsOf({ symbol, subject }: Mention, words: Wording): readonly string[] {
  const index = symbol && (/\d[\d.]*$/.exec(symbol.index)?.[0] ?? symbol.index);
  if (index) return [index, TYPED_LABELS[index.toUpperCase()] ?? index].map(labelKey);
  if (words.subjects.length > 0) return words.subjects;
  return subject === undefined ? [] : [labelKey(subject)];
}

/** Q given P's value is a slip, and no other name for P. */
export function isOtherQuantity({ symbol, words }: Mention, { quantity: { sign } }: Known): boolean {
  const letters = labelKey(`${symbol?.letter ?? ""}${sign.letter}`);
  return /^(?:QP|PQ)$/.test(letters) || Wording.of(words).excludes(sign.letter);
}
