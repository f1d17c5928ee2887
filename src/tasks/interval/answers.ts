import {
  call,
  type Callee,
  difference,
  type Expression,
  oneMinus,
  power,
  product,
  quotient,
  sum,
} from "../../answers/expression.js";
import { type Checking, given, type Quantity } from "../../answers/quantity.js";
import type { Worksheet } from "../../answers/worksheet.js";
import { decimalProduct } from "../../files/numbers.js";
import { chiSquareBounds, guaranteedEstimate } from "../../reliability/confidence.js";
import { chiSquareQuantile, twoSidedLevel } from "../../reliability/distributions.js";
import { boundDigits, quantileDigits } from "./digits.js";
import { type ExactBounds, extreme, type Observations, solveExact } from "./exact.js";
import type { IntervalTask } from "./schema.js";

export const SIGNS = {
  p: { letter: "p" },
  chi1: { letter: "χ", index: "1", upper: "2" },
  chi2: { letter: "χ", index: "2", upper: "2" },
  lower: { letter: "P", index: "н" },
  upper: { letter: "P", index: "в" },
  zero: { letter: "P", index: "0" },
} as const;

export interface Estimates extends Observations {
  readonly p: Quantity;
  readonly guaranteed: Quantity;
  readonly k1: Quantity;
  readonly k2: Quantity;
  readonly chi1: Quantity;
  readonly chi2: Quantity;
  readonly lower: Quantity;
  readonly upper: Quantity;
  readonly exactLower: Quantity;
  readonly exactUpper: Quantity;
  /** The exact bounds that hold together with the chance γ. */
  readonly twoSided: ExactBounds;
  /** The lower bound had nothing failed. */
  readonly zeroLower: Quantity;
}

const CHI_SQUARE_QUANTILE: Callee = {
  compute: chiSquareQuantile,
  write: (level, degrees) => `\\text{ХИ2.ОБР}(${level};\\ ${degrees})`,
};

export function fraction(percent: number): number {
  return decimalProduct(percent, 0.01);
}

export function solveEstimates(task: IntervalTask, sheet: Worksheet): Estimates {
  const tested = given({ letter: "N" }, task.tested, "Число наблюдаемых объектов");
  const failed = given({ letter: "L" }, task.failed, "Число отказов");
  const gamma = given({ letter: "γ" }, fraction(task.gamma), "Доверительная вероятность");
  const data = { tested, failed, gamma };
  const p = sheet.answer("p", undefined, {
    sign: SIGNS.p,
    description: "Точечная оценка вероятности безотказной работы",
    main: true,
    value: (task.tested - task.failed) / task.tested,
    complement: task.failed / task.tested,
    formula: oneMinus(quotient(failed, tested)),
  });
  const guaranteed = sheet.answer("guaranteed", undefined, {
    sign: { letter: "P", index: "г" },
    description: "Гарантированная оценка вероятности безотказной работы",
    main: true,
    ...guaranteedEstimate(task.tested, task.failed, gamma.value),
    derivation: task.failed === task.tested ? extreme(tested, failed) : undefined,
    formula:
      task.failed === task.tested
        ? undefined
        : product(p, power(oneMinus(gamma), quotient(1, difference(tested, failed)))),
  });
  const approximate = solveChiSquare(data, sheet);
  const { lower: exactLower, upper: exactUpper } = solveExact(data, "one", sheet);
  const unfailed = guaranteedEstimate(task.tested, 0, gamma.value);
  const zeroLower = sheet.answer("zero.lower", undefined, {
    sign: SIGNS.zero,
    description: "Нижняя граница вероятности безотказной работы при отсутствии отказов",
    main: true,
    ...unfailed,
    digits: boundDigits(unfailed, task.tested),
    formula: power(oneMinus(gamma), quotient(1, tested)),
  });
  const twoSided = solveExact(data, "two", sheet);
  return { ...data, p, guaranteed, ...approximate, exactLower, exactUpper, zeroLower, twoSided };
}

function solveChiSquare(
  { tested, failed, gamma }: Observations,
  sheet: Worksheet,
): Pick<Estimates, "k1" | "k2" | "chi1" | "chi2" | "lower" | "upper"> {
  const found = chiSquareBounds(tested.value, failed.value, gamma.value);
  const degrees = (index: string, value: number, formula: Expression): Quantity =>
    sheet.step({
      sign: { letter: "k", index },
      description: "Число степеней свободы",
      exact: true,
      value,
      formula,
    });
  const k1 = degrees("1", 2 * failed.value + 2, sum(product(2, failed), 2));
  const k2 = degrees("2", 2 * failed.value, product(2, failed));
  const chi1 = sheet.answer("chi1", undefined, {
    sign: SIGNS.chi1,
    description: "Квантиль распределения χ² уровня γ с 2L + 2 степенями свободы",
    value: found.chi1,
    digits: quantileDigits(found.chi1),
    formula: call(CHI_SQUARE_QUANTILE, gamma, k1),
    checking: misreadQuantile(gamma.value, k1.value, k2.value),
  });
  const chi2 = sheet.answer("chi2", undefined, {
    sign: SIGNS.chi2,
    description: "Квантиль распределения χ² уровня 1 − γ с 2L степенями свободы",
    value: found.chi2,
    digits: quantileDigits(found.chi2),
    formula: failed.value > 0 ? call(CHI_SQUARE_QUANTILE, oneMinus(gamma), k2) : undefined,
    checking: misreadQuantile(1 - gamma.value, k2.value, k1.value),
  });
  const size = difference(product(2, tested), failed);
  const lower = sheet.answer("lower", undefined, {
    sign: SIGNS.lower,
    description: "Нижняя доверительная граница вероятности безотказной работы",
    main: true,
    ...found.lower,
    derivation: found.lower.value === 0 ? extreme(tested, failed) : undefined,
    digits: boundDigits(found.lower, tested.value),
    formula: found.lower.value === 0 ? undefined : oneMinus(quotient(chi1, sum(size, product(0.5, chi1)))),
  });
  const upper = sheet.answer("upper", undefined, {
    sign: SIGNS.upper,
    description: "Верхняя доверительная граница вероятности безотказной работы",
    main: true,
    ...found.upper,
    digits: boundDigits(found.upper, tested.value),
    formula: oneMinus(quotient(chi2, sum(size, 1, product(0.5, chi2)))),
  });
  return { k1, k2, chi1, chi2, lower, upper };
}

function misreadQuantile(level: number, degrees: number, otherDegrees: number): Checking {
  const misreadings = [
    {
      value: chiSquareQuantile(twoSidedLevel(level), degrees),
      explanation:
        "Взяты двусторонние уровни (1 ± γ)/2, а каждая граница здесь односторонняя: уровни γ и 1 − γ.",
    },
    {
      value: chiSquareQuantile(1 - level, degrees),
      explanation: "Перепутаны уровни квантилей χ²: для нижней границы нужен γ, для верхней — 1 − γ.",
    },
    {
      value: chiSquareQuantile(level, otherDegrees),
      explanation: "Перепутаны числа степеней свободы: для нижней границы 2L + 2, для верхней — 2L.",
    },
  ];
  return { misreadings: misreadings.map((each) => ({ ...each, cause: "quantile" })) };
}
