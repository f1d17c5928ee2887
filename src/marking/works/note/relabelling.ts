// A student may letter the blocks or number the outcomes otherwise than we do, and is not wrong for that.
import { isMain } from "../../../answers/quantity.js";
import { TELLING_DIGITS, type Tie } from "./evidence.js";
import { isOfKind, type Known } from "./known.js";
import type { Meaning, Meanings } from "./meanings.js";

/** One label that is another's puts the rest of its kind in doubt, if they are off. `named` are all that have a name. */
export function withoutRelabelled(stated: readonly Tie[], named: readonly Tie[], meanings: Meanings): Tie[] {
  const isStated = (known: Known): boolean =>
    named.some(({ meaning }) => meaning.known === known && meaning.agrees);
  const hasSiblingsValue = (meaning: Meaning): boolean =>
    isLettered(meaning.known) &&
    meaning.written.digits >= TELLING_DIGITS - Number(meaning.distance > 1) &&
    meanings.likesFitting(meaning).some((other) => areSiblings(other, meaning.known) && !isStated(other));
  const relabelled = stated.flatMap(({ meaning }) =>
    !meaning.agrees && hasSiblingsValue(meaning) ? meaning.known : [],
  );
  const isInDoubt = (known: Known): boolean =>
    relabelled.includes(known) ||
    (isLettered(known) && !isMain(known.quantity) && relabelled.some((other) => areSiblings(other, known)));
  return stated.filter(({ meaning }) => meaning.agrees || !isInDoubt(meaning.known));
}

/** Elements are numbered by the assignment; blocks, events and outcomes by whoever solves it. */
function isLettered({ description, quantity }: Known): boolean {
  return description.subject !== undefined && !/элемента/.test(quantity.description);
}

function areSiblings(one: Known, other: Known): boolean {
  return isOfKind(one, other) && one.quantity.sign.at === other.quantity.sign.at;
}
