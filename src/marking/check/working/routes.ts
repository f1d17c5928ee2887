import { evaluate, exp, type Expression, oneMinus, product, sum } from "../../../answers/expression.js";
import { Answer, type Quantity } from "../../../answers/quantity.js";
import { unprintedChance } from "../../../answers/unprinted.js";
import { isExp, operationsIn } from "./functions.js";
import { isGate, isProbability, logicOf } from "./gates.js";
import { type Change, inputsOf } from "./pass.js";

/** Nobody lists the states of more elements by hand. */
const MOST_LISTED = 6;

const known = new WeakMap<Quantity, Expression | undefined>();

/** The textbook's other way to the same value, which rounding sends to other digits than the note's formula. */
export function otherRoute(quantity: Quantity): Expression | undefined {
  if (!known.has(quantity))
    known.set(quantity, quantity.checking?.rule ?? asOneExponent(quantity) ?? overStates(quantity));
  return known.get(quantity);
}

export const byOtherRoute: Change = (quantity, valueOf) => {
  const route = otherRoute(quantity);
  return route === undefined ? undefined : evaluate(route, valueOf);
};

/** Elements in series, by the sum of their exponents. */
function asOneExponent(block: Quantity): Expression | undefined {
  if (logicOf(block) !== "all") return undefined;
  const exponents = inputsOf(block).map(({ formula }) => {
    const [outermost] = operationsIn(formula);
    return outermost && isExp(outermost) ? outermost.operands[0] : undefined;
  });
  if (!exponents.every((exponent) => exponent !== undefined)) return undefined;
  return ifEqual(block, exp(sum(...exponents)));
}

/** A bridge or a vote, by the sum over the states in which it works. */
function overStates(block: Quantity): Expression | undefined {
  if (!isGate(block) || logicOf(block) !== undefined) return undefined;
  const members = [...new Set(membersOf(block))];
  if (members.length > MOST_LISTED || !members.every(isProbability)) return undefined;
  const states: Quantity[] = [];
  for (let bits = 0; bits < 2 ** members.length; bits++) {
    const isUp = (member: Quantity): number => (bits >> members.indexOf(member)) & 1;
    const valueOf = (part: Quantity): number =>
      members.includes(part) ? isUp(part) : evaluate(part.formula ?? NaN, valueOf);
    if (valueOf(block) !== 1) continue;
    const formula = product(...members.map((member) => (isUp(member) ? member : oneMinus(member))));
    const state = unprintedChance({ letter: "p" }, formula);
    // A state looks like a gate, but has no states of its own.
    known.set(state, undefined);
    states.push(state);
  }
  return states.length > 0 ? ifEqual(block, sum(...states)) : undefined;
}

/** The answers and data that the block's own steps come from. */
function membersOf(block: Quantity): Quantity[] {
  return inputsOf(block).flatMap((input) =>
    input instanceof Answer || inputsOf(input).length === 0 ? input : membersOf(input),
  );
}

function ifEqual({ value }: Quantity, route: Expression): Expression | undefined {
  return Math.abs(evaluate(route) - value) <= 1e-9 * value ? route : undefined;
}
