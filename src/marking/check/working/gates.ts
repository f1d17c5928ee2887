import type { Operation } from "../../../answers/expression.js";
import type { Quantity } from "../../../answers/quantity.js";
import { functionOf, isExp, operationsIn } from "./functions.js";
import { type Change, evaluateWith, inputsOf, type ValueOf } from "./pass.js";

export function isProbability({ complement, unit, value, sign }: Quantity): boolean {
  return (
    complement !== undefined || (unit === "" && value > 0 && value < 1 && /^[PQRKpq]$/.test(sign.letter))
  );
}

/** A probability that is worked out from several others: a gate of a tree, or a block of a diagram. */
export function isGate(quantity: Quantity): boolean {
  const inputs = inputsOf(quantity);
  return isProbability(quantity) && inputs.length > 1 && inputs.every(isProbability);
}

/** A gate's inputs as chances of its own kind: of failure if it is a Q, and of working if not. */
export function alikeInputs(gate: Quantity, valueOf: ValueOf): number[] {
  return inputsOf(gate).map((input) =>
    isFailure(input) === isFailure(gate) ? valueOf(input) : 1 - valueOf(input),
  );
}

export function allOf(chances: readonly number[]): number {
  return chances.reduce((product, chance) => product * chance, 1);
}

export function anyOf(chances: readonly number[]): number {
  return 1 - allOf(chances.map((chance) => 1 - chance));
}

/** Whether the gate's event needs all of its inputs' or any one; nothing for a vote or a bridge. */
export function logicOf(gate: Quantity): "all" | "any" | undefined {
  if (!isGate(gate)) return undefined;
  const inputs = alikeInputs(gate, ({ value }) => value);
  const gives = (value: number): boolean => Math.abs(value - gate.value) <= 1e-9 * gate.value + 1e-15;
  if (gives(allOf(inputs))) return "all";
  return gives(anyOf(inputs)) ? "any" : undefined;
}

/** The chances of the inputs added up where any one of them will do. */
export function added(gate: Quantity, valueOf: ValueOf): number | undefined {
  const logic = logicOf(gate);
  if (logic === undefined) return undefined;
  const inputs = alikeInputs(gate, valueOf);
  if (logic === "any") return inputs.reduce((total, chance) => total + chance);
  return inputs.reduce((rest, chance) => rest - (1 - chance), 1);
}

/** Q ≈ ΣQᵢ wherever any one failure will do. */
export const addingFailures: Change = (quantity, valueOf) => {
  const anyFailure = isFailure(quantity) ? "any" : "all";
  return logicOf(quantity) === anyFailure ? added(quantity, valueOf) : undefined;
};

/** Every e^x in a probability's formula replaced by something else. */
export function replacingExp(replacement: (exponent: number) => number): Change {
  return (quantity, valueOf) => {
    const { formula } = quantity;
    if (formula === undefined || !isProbability(quantity) || isGate(quantity)) return undefined;
    return evaluateWith(formula, valueOf, (operation, value, [exponent = NaN]) =>
      isExp(operation) ? replacement(exponent) : value,
    );
  };
}

/** Q ≈ λt. */
export const linearFailures = replacingExp((exponent) => 1 + exponent);

/** ln P ≈ −Q and Pⁿ ≈ 1 − nQ, wherever a probability near 1 is under a logarithm or a power. */
export const linearNearOne: Change = ({ formula }, valueOf) => {
  const isCurved = (operation: Operation): boolean =>
    operation.operator === "power" || functionOf(operation) === "\\ln";
  if (formula === undefined || !operationsIn(formula).some(isCurved)) return undefined;
  return evaluateWith(formula, valueOf, (operation, value, [P = NaN, n]) => {
    if (!isCurved(operation) || !(P > 0.8 && P < 1)) return value;
    return n === undefined ? P - 1 : 1 - n * (1 - P);
  });
};

/** The size by which a difference in the value is judged: near 1, a probability's complement. */
export function sizeOf(quantity: Quantity, value: number): number {
  return isProbability(quantity) ? Math.min(Math.abs(value), Math.abs(1 - value)) : Math.abs(value);
}

function isFailure({ sign }: Quantity): boolean {
  return sign.letter.toUpperCase() === "Q";
}
