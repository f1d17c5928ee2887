import { inputError } from "../../files/faults.js";
import { formatTrimmed } from "../../text/numbers.js";
import { evaluate, type Expression, type Operation } from "../expression.js";
import { Quantity } from "../quantity.js";
import { isGuarded } from "./callees.js";
import { isOperation } from "./notation.js";

export interface Calculated {
  readonly value: number;
  /** 1 − value. It has digits of its own where the formula allows, so 1 − exp(−x) stays exact for a small x. */
  readonly complement: number;
}

/** The value of an author's formula. What can't be calculated is an `InputError` that says why. */
export function calculate(expression: Expression): Calculated {
  if (typeof expression === "number") return { value: expression, complement: 1 - expression };
  if (expression instanceof Quantity) {
    return { value: expression.value, complement: expression.complement ?? 1 - expression.value };
  }
  const subtracted = subtractedFromOne(expression);
  if (subtracted !== undefined) {
    const { value, complement } = calculate(subtracted);
    return { value: complement, complement: value };
  }
  const operands = expression.operands.map(calculate);
  const values = operands.map(({ value }) => value);
  const value = evaluate({ ...expression, operands: values }) + 0;
  if (!Number.isFinite(value)) throw inputError(whyUndefined(expression, values));
  return { value, complement: complementOf(expression, operands) ?? 1 - value };
}

function subtractedFromOne({ operator, operands }: Operation): Expression | undefined {
  const [first, second = 0] = operands;
  const isOneMinus =
    operator === "sum" && operands.length === 2 && first === 1 && isOperation(second, "negative");
  return isOneMinus ? second.operands[0] : undefined;
}

function complementOf({ operator, callee }: Operation, operands: readonly Calculated[]): number | undefined {
  if (isGuarded(callee)) return callee.complement?.(...operands.map(({ value }) => value));
  const isNearOne = ({ complement }: Calculated): boolean => complement >= 0 && complement < 0.5;
  const logarithm = ({ complement }: Calculated): number => Math.log1p(-complement);
  const [base, exponent] = operands;
  if (operator === "power" && base && exponent && isNearOne(base)) {
    return -Math.expm1(exponent.value * logarithm(base));
  }
  if (operator === "product" && operands.every(isNearOne)) {
    return -Math.expm1(operands.reduce((total, factor) => total + logarithm(factor), 0));
  }
  return undefined;
}

function whyUndefined({ operator, callee }: Operation, values: readonly number[]): string {
  const [first = NaN, second = NaN] = values;
  if (operator === "quotient" && second === 0) return "Деление на ноль.";
  if (operator === "power" && first === 0) return "Деление на ноль: ноль возводится в отрицательную степень.";
  if (operator === "power" && first < 0 && !Number.isInteger(second)) {
    return `Отрицательное число ${formatTrimmed(first)} возводится в дробную степень.`;
  }
  if (isGuarded(callee)) {
    if (callee.name === "integral") return "Интеграл расходится, или функция под ним определена не везде.";
    if (callee.name === "item") return `В списке нет элемента с номером ${formatTrimmed(first)}.`;
    if (callee.name === "indexed") return "При некотором значении индекса выражение не определено.";
    const at = callee.domains.findIndex((domain, index) => !domain.has(values[index] ?? NaN));
    const argument = values.length > 1 ? `${at + 1}-й аргумент` : "Аргумент";
    const demand = callee.domains[at]?.demand;
    if (demand)
      return `${argument} функции ${callee.name} должен быть ${demand}, а равен ${formatTrimmed(values[at] ?? NaN)}.`;
  }
  return "Получается слишком большое число.";
}
