import { inputError } from "../../files/faults.js";
import { type Expression, type Operation, withOperands } from "../expression.js";
import { Quantity, signTex } from "../quantity.js";

/** Formulas that use one another twice over double at each step. */
const MOST_PARTS = 3000;

/** A list's item in general is made anew for each use, so it is known by its symbol. */
export function isSame(one: Quantity, other: Quantity): boolean {
  return one === other || (one.sign.running !== undefined && signTex(one.sign) === signTex(other.sign));
}

/** The formula with `value` in place of the variable, also within the earlier results that depend on it. */
export function substituted(formula: Expression, variable: Quantity, value: Expression): Expression {
  let parts = 0;
  const replace = (part: Expression): Expression => {
    if (++parts > MOST_PARTS) throw tooLong();
    if (typeof part === "number") return part;
    if (!(part instanceof Quantity)) return withParts(part, replace);
    if (isSame(part, variable)) return value;
    const depends = [...withOperands([part])].some((source) => isSame(source, variable));
    return depends && part.formula !== undefined ? replace(part.formula) : part;
  };
  return replace(formula);
}

export function withParts(operation: Operation, change: (part: Expression) => Expression): Operation {
  const { operands, inSymbols, inNumbers } = operation;
  return {
    ...operation,
    operands: operands.map(change),
    inSymbols: inSymbols && change(inSymbols),
    inNumbers: inNumbers && change(inNumbers),
  };
}

/** Refuses a formula that has grown past printing. */
export function checkSize(formula: Expression): Expression {
  let parts = 0;
  const visit = (part: Expression): void => {
    if (++parts > MOST_PARTS) throw tooLong();
    if (typeof part !== "number" && !(part instanceof Quantity)) part.operands.forEach(visit);
  };
  visit(formula);
  return formula;
}

function tooLong(): Error {
  return inputError("После подстановки формула получается слишком длинной.");
}
