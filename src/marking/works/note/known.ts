import { withOperands } from "../../../answers/expression.js";
import { Answer, type Quantity, type Sign } from "../../../answers/quantity.js";
import { manualSigns } from "../../../course/manual/symbols.js";
import type { Solution } from "../../../course/solve.js";
import { Description, termsOf } from "./wording.js";

/** A quantity of the variant. Data and steps are among them, so that their numbers aren't taken for answers. */
export interface Known {
  readonly quantity: Quantity;
  readonly task: string;
  readonly signs: readonly Sign[];
  readonly description: Description;
}

export function knownIn(solution: Solution): Known[] {
  const manual = manualSigns(solution);
  return solution.tasks.flatMap(({ id: task, title, written }) => {
    const topic = termsOf(title ?? "");
    const own = new Set(written);
    const quantities = withOperands(written, (quantity) => quantity instanceof Answer && !own.has(quantity));
    return [...quantities]
      .filter((quantity) => own.has(quantity) || !(quantity instanceof Answer))
      .map((quantity) => {
        const signs = [quantity.sign, ...((quantity instanceof Answer && manual.get(quantity.id)) || [])];
        return { quantity, task, signs, description: new Description(quantity.description, topic) };
      });
  });
}

export function isOfKind(one: Known, other: Known): boolean {
  return one.task === other.task && one.quantity.sign.letter === other.quantity.sign.letter;
}

/** Its time is a count of a chain's steps. */
export function isAfterSteps({ quantity }: Known): boolean {
  return quantity.description.includes("после шага");
}

/** Two ways to one value differ in binary noise. */
export function isEqual(one: Known, other: Known): boolean {
  return Math.abs(one.quantity.value - other.quantity.value) <= 1e-9 * Math.abs(one.quantity.value);
}

export function isDatum({ quantity }: Known): boolean {
  return quantity.exact && !(quantity instanceof Answer);
}
