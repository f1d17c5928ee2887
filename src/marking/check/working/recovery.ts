// A student may go on from a result in place of what it came from, and so carries its rounding back into that.
import { evaluate } from "../../../answers/expression.js";
import type { Quantity } from "../../../answers/quantity.js";
import type { Claim } from "./manners.js";
import { inputsOf, type ValueOf } from "./pass.js";

const NEWTON_STEPS = 4;
const NUDGE = 1e-6;
/** A result that has lost more of its operand than this share is of no use in its place. */
const MOST_LOST = 0.15;

/**
 * The values of `needed` operands that written results stand for: λ = 1/T. A student treats like results alike, so
 * there is one set for each symbol and time.
 */
export function recoveredOperands(
  results: readonly Claim[],
  needed: ReadonlySet<Quantity>,
  valueOf: ValueOf,
): Map<Quantity, number>[] {
  const sets = new Map<string, Map<Quantity, number>>();
  for (const { answer: result, written } of results) {
    if (result.exact || needed.has(result)) continue;
    const twin = [...needed].find((each) => isSame(each, result));
    // A time is shared by results that have nothing else in common.
    const operand = twin ?? inputsOf(result).find((each) => needed.has(each) && each.sign.letter !== "t");
    const recovered = twin ? written.value : operand && solveFor(operand, result, written.value, valueOf);
    if (!operand || recovered === undefined) continue;
    const kind = `${result.sign.letter} ${result.sign.at}`;
    const set = sets.get(kind) ?? new Map<Quantity, number>();
    if (!set.has(operand)) sets.set(kind, set.set(operand, recovered));
  }
  return [...sets.values()];
}

/** As a constant λ and λ(t) are. */
function isSame(one: Quantity, other: Quantity): boolean {
  return one.sign.letter === other.sign.letter && Math.abs(one.value / other.value - 1) < 1e-12;
}

/** The operand at which the result's formula gives `target`. */
function solveFor(operand: Quantity, result: Quantity, target: number, valueOf: ValueOf): number | undefined {
  const resultAt = (x: number): number =>
    evaluate(result.formula ?? NaN, (input) => (input === operand ? x : valueOf(input)));
  const start = valueOf(operand);
  let x = start;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const here = resultAt(x);
    x += ((target - here) * NUDGE * x) / (resultAt(x * (1 + NUDGE)) - here);
  }
  return Math.abs(x - start) <= MOST_LOST * Math.abs(start) ? x : undefined;
}
