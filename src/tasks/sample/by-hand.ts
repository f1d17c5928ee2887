// The statistics of fit as formulas. A note prints them as tables, but a check must follow a student's own parameters.
import {
  call,
  type Callee,
  difference,
  type Expression,
  power,
  product,
  quotient,
  sum,
} from "../../answers/expression.js";
import { type Checking, given, Quantity } from "../../answers/quantity.js";
import { gammaTails } from "../../reliability/distributions.js";
import type { Observed, TestClass } from "../../reliability/sample.js";
import type { LawFormulas } from "../life/formulas.js";

const CHI_SQUARE_TAIL: Callee = {
  compute: (chi2, degrees) => gammaTails(degrees / 2, chi2 / 2).above,
  write: (chi2, degrees) => `p(${chi2}; ${degrees})`,
};

/** `atEdge` is the farthest of the classes' bounds, where the sample has classes. */
export function distanceByHand(
  worst: Observed,
  atEdge: Observed | undefined,
  formulas: LawFormulas,
): Checking {
  const distanceAt = ({ time, survival }: Observed): Expression | undefined => {
    const fitted = survivalAt(time, formulas);
    return fitted && (fitted.value > survival ? difference(fitted, survival) : difference(survival, fitted));
  };
  const formula = atEdge && distanceAt(atEdge);
  const remark = "Расхождение взято только на границах интервалов, а в решении — во всех точках выборки.";
  return { rule: distanceAt(worst), otherMethod: formula === undefined ? undefined : { formula, remark } };
}

export function chiSquareByHand(classes: readonly TestClass[], formulas: LawFormulas): Checking | undefined {
  const size = classes.reduce((total, { observed }) => total + observed, 0);
  const terms: Expression[] = [];
  let before: Expression = 1;
  for (const { to, observed } of classes) {
    const after = to === Infinity ? 0 : survivalAt(to, formulas);
    if (after === undefined) return undefined;
    const expected = product(size, difference(before, after));
    terms.push(observed === 0 ? expected : quotient(power(difference(observed, expected), 2), expected));
    before = after;
  }
  return { rule: sum(...terms) };
}

export function tailByHand(chi2: Quantity, degrees: Quantity): Checking {
  return { rule: call(CHI_SQUARE_TAIL, chi2, degrees) };
}

function survivalAt(time: number, formulas: LawFormulas): Quantity | undefined {
  const formula = formulas.survival(given({ letter: "t" }, time, "Наработка"));
  if (formula === undefined) return undefined;
  return new Quantity({
    sign: { letter: "P", at: time },
    description: "Вероятность безотказной работы",
    value: formulas.law.survival(time),
    complement: formulas.law.failure(time),
    formula,
  });
}
