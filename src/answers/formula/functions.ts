import { inputError } from "../../files/faults.js";
import { suggestion } from "../../files/suggest.js";
import { call, type Expression, power } from "../expression.js";
import { Quantity } from "../quantity.js";
import { CALLEES, factorial, PI } from "./callees.js";
import {
  BINOMIAL,
  countDistribution,
  type CountLaw,
  countProbability,
  countQuantile,
  POISSON,
} from "./count-laws.js";
import { derivative } from "./derivative.js";
import { INTEGRAL, integral } from "./integral.js";
import { ITEM, itemOf } from "./item.js";
import {
  byItem,
  countOf,
  extremeOf,
  meanOf,
  productOf,
  runningSums,
  sumOf,
  tailSums,
  type Value,
} from "./lists.js";

export interface FormulaFunction {
  readonly name: string;
  /** For messages: `C(n; k)`. */
  readonly usage: string;
  /** The numbers of arguments. */
  readonly fewest: number;
  readonly most: number;
  apply(...values: Value[]): Value;
}

type Definition = readonly [usage: string, apply: FormulaFunction["apply"], otherNames?: string];

function onItems(apply: (...operands: Expression[]) => Expression): FormulaFunction["apply"] {
  return (...values) => byItem(values, apply);
}

function calling(name: keyof typeof CALLEES, parameters: string, otherNames?: string): Definition {
  return [`${name}(${parameters})`, onItems((...operands) => call(CALLEES[name], ...operands)), otherNames];
}

function ofCounts(law: CountLaw, parameters: string): Definition[] {
  return [
    [`${law.name}Pmf(k; ${parameters})`, onItems((first, ...rest) => countProbability(law, first, ...rest))],
    [`${law.name}Cdf(k; ${parameters})`, onItems((first, ...rest) => countDistribution(law, first, ...rest))],
    [`${law.name}Inv(γ; ${parameters})`, onItems((first, ...rest) => countQuantile(law, first, ...rest))],
  ];
}

function asVariable(operand: Expression): Quantity {
  if (operand instanceof Quantity) return operand;
  throw inputError("Вторым аргументом должно стоять имя переменной.");
}

/** The other names are Russian usage and Excel's, where its function takes the same arguments. */
const DEFINITIONS: readonly Definition[] = [
  calling("exp", "x", "ехр"),
  calling("ln", "x"),
  calling("lg", "x", "log10"),
  calling("sqrt", "x", "корень"),
  calling("abs", "x"),
  calling("sin", "x"),
  calling("cos", "x"),
  calling("tg", "x", "tan"),
  calling("arctg", "x", "atan"),
  calling("floor", "x", "целое"),
  calling("ceil", "x"),
  calling("round", "x"),
  calling("Gamma", "x", "Γ Г гамма"),
  calling("C", "n; k", "С combin числкомб"),
  calling("Phi", "x", "Φ Ф нормстрасп"),
  calling("Phi0", "x", "Φ0 Φ_0 Ф0 Ф_0"),
  calling("phi", "x", "φ"),
  calling("PhiInv", "γ", "нормстобр норм.ст.обр"),
  calling("chi2Cdf", "x; k"),
  calling("chi2Inv", "γ; k", "хи2.обр"),
  calling("studentInv", "γ; k", "стьюдент.обр"),
  ...ofCounts(BINOMIAL, "n; p"),
  ...ofCounts(POISSON, "a"),
  ["factorial(n)", onItems(factorial), "fact фактр"],
  ["power(x; y)", onItems(power), "степень"],
  ["pi()", () => PI, "пи"],
  ["sum(x; …)", sumOf, "Σ сумм"],
  ["product(x; …)", productOf, "Π prod произвед"],
  ["mean(x; …)", meanOf, "average срзнач"],
  ["count(x; …)", countOf, "счёт"],
  ["min(x; …)", (...values) => extremeOf("min", values), "мин"],
  ["max(x; …)", (...values) => extremeOf("max", values), "макс"],
  ["diff(y; x)", onItems((body, variable) => derivative(body, asVariable(variable))), "производная"],
  [
    `${INTEGRAL}(y; x; a; b)`,
    onItems((body, variable, from, to) => integral(body, asVariable(variable), from, to)),
    "интеграл",
  ],
  [`${ITEM}(x; k)`, (list = NaN, place = NaN) => byItem([place], (each) => itemOf(list, each)), "индекс"],
  ["cumsum(x)", runningSums],
  ["tailsum(x; key)", tailSums],
];

const FUNCTIONS = new Map(
  DEFINITIONS.flatMap(([usage, apply, otherNames]) => {
    const [name = "", ...parameters] = usage.split(/[(;) ]+/).filter(Boolean);
    const takesAnyNumber = parameters.includes("…");
    const fewest = takesAnyNumber ? 1 : parameters.length;
    const definition: FormulaFunction = {
      name,
      usage,
      fewest,
      most: takesAnyNumber ? Infinity : fewest,
      apply,
    };
    return [name, ...(otherNames?.split(" ") ?? [])].map((each) => [each, definition] as const);
  }),
);

/** A name of several letters may be in any case, unless its case tells two functions apart, as Phi from phi. */
export function functionNamed(name: string): FormulaFunction {
  const alike = [...FUNCTIONS.keys()].filter(
    (known) => known.length > 1 && known.toLowerCase() === name.toLowerCase(),
  );
  const found = FUNCTIONS.get(alike.length === 1 ? (alike[0] ?? name) : name);
  if (found) return found;
  if (/^log$/i.test(name)) throw inputError("Непонятно, какой логарифм имеется в виду: пишите ln или lg.");
  const hint =
    (name.length > 1 && suggestion(name, FUNCTIONS.keys())) ||
    ` Если «${name}» — величина, пишите её без аргумента, а перед скобкой ставьте «*».`;
  throw inputError(`Неизвестная функция «${name}».${hint}`);
}
