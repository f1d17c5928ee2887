// A main answer is often told in free words: «точный расчёт даёт 0,870». There are few of them, so the number's
// digits and its place among a task's other results are enough.
import { Answer, isMain } from "../../../answers/quantity.js";
import { sizeOf } from "../../check/working/gates.js";
import type { Tie } from "./evidence.js";
import type { Known } from "./known.js";
import type { Meaning, Meanings } from "./meanings.js";
import type { Mention } from "./mention.js";
import { fits, isOtherQuantity, type Recognition } from "./recognition.js";
import { likenessOf } from "./symbols.js";
import { Wording } from "./wording.js";

/** A number that is given to this share of its size seldom fits by chance. */
const FINE = 0.01;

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
      !(other.quantity instanceof Answer && other.quantity.value === known.quantity.value);
    return (
      written.lastUnit <= FINE * sizeOf(known.quantity, known.quantity.value) &&
      !taken.has(written.value) &&
      !meanings.all.some(isRival) &&
      meanings
        .of(mention)
        .every((named) => named.naming !== "full" || named.known === known || isSettled(named.known))
    );
  };

  return mentions.flatMap((mention, at) => {
    if (!spare.has(mention)) return [];
    const here = open.filter((known) => tasks[at]?.includes(known.task) && mayBeOf(mention, known));
    const meaning = recognition
      .agreeing(mention, here)
      .filter(fits)
      .find((each) => isNamedCount(mention, each) || isFree(mention, each));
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

function mayBeOf(mention: Mention, known: Known): boolean {
  const { table, subject, time } = mention;
  const words = Wording.of(mention.words);
  // Of a table's many numbers one would fit by chance, but few stand at the answer's own time.
  if (table && (subject !== undefined || time === undefined)) return false;
  return (
    !isOtherQuantity(mention, known) &&
    words.subjects.every((label) => label === known.description.subject) &&
    known.description.otherCase(words) !== "changed"
  );
}

/** A whole number has no digits to tell it by, so it needs the answer's letter or its words, and no others. */
function isNamedCount({ symbol, words }: Mention, { known, written }: Meaning): boolean {
  const { quantity, signs, description } = known;
  if (quantity.checking?.labels || !Number.isInteger(quantity.value) || written.value !== quantity.value)
    return false;
  if (symbol) return symbol.index === "" && signs.some((sign) => likenessOf(symbol, sign));
  const clause = Wording.of(/[А-яЁё ]*$/.exec(words)?.[0] ?? "");
  return description.sharesTopic(clause) && description.foreignTerms(clause) === 0;
}
