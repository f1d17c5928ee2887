// A main answer is often told in free words: «точный расчёт даёт 0,870». There are few of them, so the number's
// digits and its place among a task's other results are enough.
import { type Answer, isMain } from "../../../answers/quantity.js";
import { isProbability, sizeOf } from "../../check/working/gates.js";
import type { Tie } from "./evidence.js";
import { isDatum, isEqual, type Known } from "./known.js";
import type { Meaning, Meanings } from "./meanings.js";
import type { Mention } from "./mention.js";
import { isOtherQuantity, type Recognition } from "./recognition.js";
import { likenessOf } from "./symbols.js";
import { Wording } from "./wording.js";

/** The largest unit of a number's last digit, as a share of the answer's size, at which it seldom fits by chance. */
const COARSEST = { bare: 0.01, ofItsKind: 0.03, called: 0.15 } as const;
const LARGEST_COUNT = 1000;
const FINAL = /(?<!\p{L})(?:ответ|итого|окончательно)(?!\p{L})/iu;

/** `mentions` are all of the note's, and `spare` those that nothing was tied to. */
export function mainAnswersByPlace(
  mentions: readonly Mention[],
  spare: ReadonlySet<Mention>,
  tied: ReadonlyMap<Answer, Tie>,
  meanings: Meanings,
  recognition: Recognition,
): Tie[] {
  const open = meanings.all.filter(({ quantity }) => isMain(quantity) && !tied.has(quantity as Answer));
  const tasks = tasksRound(mentions, [...tied.values()]);
  const taken = new Set([...tied.values()].map(({ meaning }) => meaning.written.value));
  const isSettled = ({ quantity }: Known): boolean => tied.get(quantity as Answer)?.meaning.agrees ?? false;

  const isFree = (mention: Mention, { known, written }: Meaning): boolean => {
    const isRival = (other: Known): boolean =>
      other.task === known.task &&
      written.fits(other.quantity.value) &&
      (!isEqual(other, known) || isDatum(other));
    const named = meanings.of(mention);
    const isNamed = named.some((each) => each.known === known);
    return (
      written.lastUnit <=
        COARSEST[hintAt(known, mention, isNamed)] * sizeOf(known.quantity, known.quantity.value) &&
      !taken.has(written.value) &&
      !meanings.all.some(isRival) &&
      named.every((each) => each.naming !== "full" || each.known === known || isSettled(each.known))
    );
  };

  return mentions.flatMap((mention, at) => {
    if (!spare.has(mention)) return [];
    const here = open.filter((known) => isPlaced(mention, known, tasks[at]) && mayBeOf(mention, known));
    const meaning = recognition
      .agreeing(mention, here)
      .filter(isWithinLastDigit)
      .find((each) => (isCount(each) ? isNamedCount(mention, each) : isFree(mention, each)));
    return meaning ? { mention, meaning } : [];
  });
}

/** For each mention, the tasks of the nearest tied ones before and after it. */
function tasksRound(mentions: readonly Mention[], ties: readonly Tie[]): (string | undefined)[][] {
  const tasks = new Map(ties.map(({ mention, meaning }) => [mention, meaning.known.task]));
  const latest = (inOrder: readonly Mention[]): (string | undefined)[] => {
    let task: string | undefined;
    return inOrder.map((mention) => (task = tasks.get(mention) ?? task));
  };
  const after = latest([...mentions].reverse()).reverse();
  return latest(mentions).map((before, at) => [before, after[at]]);
}

/** Of a table's many numbers one would fit by chance, but few stand at the answer's own time. */
function isPlaced(mention: Mention, known: Known, round: readonly (string | undefined)[] = []): boolean {
  const { table, subject, time } = mention;
  if (table && subject !== undefined) return false;
  return namesTask(mention, known) || (round.includes(known.task) && (!table || time !== undefined));
}

/** «для мостика», Rмост. */
function namesTask({ words, symbol }: Mention, { description }: Known): boolean {
  return [words, symbol?.index ?? ""].some((text) => description.isTaskCalledIn(Wording.of(text)));
}

/** Probabilities crowd together, so a name that may be a block's as well says less of them. */
function hintAt(known: Known, mention: Mention, isNamed: boolean): keyof typeof COARSEST {
  const { quantity, signs } = known;
  const { words, symbol } = mention;
  const hasLetter = symbol !== undefined && signs.some((sign) => likenessOf(symbol, sign));
  if (FINAL.test(words)) return "called";
  // T₇₀ is T_γ at 70 %.
  const ownIndex = quantity.sign.index?.startsWith("γ") ? /^(?:\d\d ?%?)?$/ : /^$/;
  if (!isProbability(quantity))
    return isNamed || (hasLetter && ownIndex.test(symbol.index)) ? "called" : "bare";
  const isOfReliability = quantity.sign.letter === "P" && Wording.of(words).excludes("Q");
  return hasLetter || isOfReliability || namesTask(mention, known) ? "ofItsKind" : "bare";
}

function mayBeOf(mention: Mention, known: Known): boolean {
  const words = Wording.of(mention.words);
  return (
    !isOtherQuantity(mention, known) &&
    words.subjects.every((label) => label === known.description.subject) &&
    known.description.otherCase(words) !== "changed"
  );
}

/** The steps before it may have been rounded to the same digits. */
function isWithinLastDigit({ written, known, fits }: Meaning): boolean {
  return fits || Math.abs(written.value - known.quantity.value) < written.lastUnit;
}

function isCount({ known: { quantity } }: Meaning): boolean {
  return Number.isInteger(quantity.value) && quantity.value < LARGEST_COUNT;
}

/** A small whole number has no digits to tell it by, so it needs the answer's letter or its words, and no others. */
function isNamedCount({ symbol, words }: Mention, { known, written }: Meaning): boolean {
  const { quantity, signs, description } = known;
  if (quantity.checking?.labels || written.value !== quantity.value) return false;
  if (symbol) return symbol.index === "" && signs.some((sign) => likenessOf(symbol, sign));
  const clause = Wording.of(/[А-яЁё ]*$/.exec(words)?.[0] ?? "");
  return description.sharesTopic(clause) && description.foreignTerms(clause) === 0;
}
