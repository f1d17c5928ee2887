// Steps that no note prints, but that a student may find and round on another way to an answer.
import { evaluate, type Expression } from "./expression.js";
import { Quantity, type Sign } from "./quantity.js";

const description = "Промежуточная величина";

export function unprintedStep(sign: Sign, formula: Expression): Quantity {
  return new Quantity({ sign, description, value: evaluate(formula), formula });
}

export function unprintedChance(sign: Sign, formula: Expression): Quantity {
  const value = evaluate(formula);
  return new Quantity({ sign, description, value, complement: 1 - value, formula });
}
