import { EXP, type Expression, type Operation } from "../../../answers/expression.js";
import { Quantity } from "../../../answers/quantity.js";

/** The TeX before a call's brackets, which is the same whichever kind of task made the call. */
export function functionOf({ callee, operands }: Operation): string | undefined {
  return callee?.write(...operands.map(() => "")).replace(/(\\left)?\(.*$|\{\}$/, "");
}

export function isExp({ callee }: Operation): boolean {
  return callee?.write === EXP.write;
}

export function operationsIn(expression: Expression | undefined): Operation[] {
  if (expression === undefined || typeof expression === "number" || expression instanceof Quantity) return [];
  return [expression, ...expression.operands.flatMap(operationsIn)];
}
