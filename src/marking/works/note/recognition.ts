// Numbers whose names are the student's own, or that have none, are known by their value and one sign more.
// They agree with their answers by construction, so a false guess here can't call honest work wrong.
import { Answer } from "../../../answers/quantity.js";
import { parseNumber } from "../../../files/numbers.js";
import { isProbability } from "../../check/working/gates.js";
import { type Evidence, isWorked } from "./evidence.js";
import { type Known, type Meaning, type Meanings, valueOf } from "./meanings.js";
import type { Mention } from "./mention.js";
import { numbersIn } from "./notation.js";
import { labelKey, Wording } from "./wording.js";

/** Reading a value in an answer's unit is slow, so only those of about the same digits are tried. */
const SAME_DIGITS = 0.05;
/** A label that is easier to type: З looks like 3, and D sounds like Д. */
const TYPED_LABELS: Readonly<Record<string, string>> = { 3: "З", Д: "D" };

export class Recognition {
  readonly answers: readonly Known[];

  constructor(
    private readonly meanings: Meanings,
    private readonly evidence: Evidence,
  ) {
    this.answers = meanings.all.filter(({ quantity }) => quantity instanceof Answer);
  }

  /** The answers that the number agrees with and that its working, label or words point to, the nearest first. */
  of(mention: Mention, among = this.answers): Meaning[] {
    const agreeing = this.agreeing(mention, among);
    if (agreeing.length === 0) return [];
    const words = Wording.of(mention.words);
    const named = mention.isTentative ? this.meanings.of(mention) : [];
    const labels = labelsOf(mention, words);
    const isNamed = ({ known }: Meaning): boolean =>
      named.some((each) => each.known === known && each.naming !== "loose");
    const called = this.answers.filter(({ description }) => description.isCalledIn(words));
    const isAbout = ({ known: { description, quantity, task }, written }: Meaning): boolean =>
      written.digits > (mention.table ? 1 : 2) &&
      (labels.includes(description.subject ?? "") ||
        called.some((each) => each.task === task && each.description.subject === description.subject)) &&
      !words.excludes(quantity.sign.letter) &&
      !isOpposite(mention, quantity.sign.letter);
    // Probabilities crowd together, but a time, a sum or a quantile seldom meets another to three digits.
    const isSingular = ({ known: { quantity }, written, text }: Meaning): boolean =>
      !isProbability(quantity) &&
      written.tellingDigits > 2 &&
      !mention.table &&
      (mention.symbol?.letter === quantity.sign.letter || (quantity.unit !== "" && /[а-я]/.test(text))) &&
      this.meanings.of(mention).length === 0;
    const fits = ({ written, known }: Meaning): boolean => written.fits(known.quantity.value);
    return agreeing
      .filter((meaning) => !this.evidence.isRuledOut({ mention, meaning }))
      .filter(
        (meaning) =>
          this.isWorkedOut(mention, meaning) ||
          (fits(meaning) && isSingular(meaning)) ||
          ((fits(meaning) || isWorked(mention)) && (isNamed(meaning) || isAbout(meaning))),
      )
      .sort((a, b) => Number(fits(b)) - Number(fits(a)));
  }

  /** Whether every number put into the working is one of the answer's own. */
  isWorkedOut(mention: Mention, { known, written }: Meaning): boolean {
    const operands = numbersIn(mention.working).filter((number) => number !== 1);
    return (
      written.digits > 1 && operands.length > 1 && this.evidence.shares(mention, known.quantity).numbers === 1
    );
  }

  private agreeing(mention: Mention, among: readonly Known[]): Meaning[] {
    const numbers = mention.results.flatMap((result) => parseNumber(result)?.value ?? []);
    if (numbers.length === 0) return [];
    const hasDigitsOf = (value: number): boolean =>
      numbers.some((number) => {
        const orders = Math.log10(Math.abs(number / value));
        return Math.abs(orders - Math.round(orders)) < SAME_DIGITS / Math.LN10;
      });
    const near = among.filter(({ quantity: { sign, value } }) => {
      const isAtTime = sign.at === undefined ? !mention.variesInTime : (mention.time ?? sign.at) === sign.at;
      return isAtTime && hasDigitsOf(value);
    });
    return near.flatMap((known) => {
      const value = valueOf(mention, known.quantity);
      return value?.agrees ? { known, naming: "loose", isTimed: false, isDescribed: false, ...value } : [];
    });
  }
}

/** An index names its subject even under a letter of the student's own: a₁₁, Т_о21. */
function labelsOf({ symbol, subject }: Mention, words: Wording): readonly string[] {
  const index = symbol && (/\d[\d.]*$/.exec(symbol.index)?.[0] ?? symbol.index);
  if (index) return [index, TYPED_LABELS[index.toUpperCase()] ?? index].map(labelKey);
  if (words.subjects.length > 0) return words.subjects;
  return subject === undefined ? [] : [labelKey(subject)];
}

/** Q given P's value is a slip, and no other name for P. */
function isOpposite({ symbol }: Mention, letter: string): boolean {
  return /^(?:QP|PQ)$/.test(labelKey(`${symbol?.letter ?? ""}${letter}`));
}
