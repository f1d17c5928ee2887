import type { Operation } from "../../../answers/expression.js";
import type { Quantity } from "../../../answers/quantity.js";
import { conversionsIn } from "../../../course/conversions.js";
import type { Solution } from "../../../course/solve.js";
import { chiSquareQuantile, twoSidedLevel } from "../../../reliability/distributions.js";
import { functionOf, operationsIn } from "../working/functions.js";
import { isGate } from "../working/gates.js";
import { at, evaluateWith, ruleOf } from "../working/pass.js";
import { type Cause, sharing, type Slip, timelessName } from "./slip.js";

/** A way to get one operation of a formula wrong. */
interface Blunder {
  /** Ends the words «В формуле для P». */
  readonly words: string;
  readonly isIn: (operation: Operation) => boolean;
  readonly gives: (value: number, ...operands: number[]) => number;
  /** By default, `formula`. */
  readonly cause?: Cause;
}

const calls = (name: string) => (operation: Operation) => functionOf(operation) === name;
const is = (operator: Operation["operator"]) => (operation: Operation) => operation.operator === operator;

function ofQuantile(words: string, misread: (level: number, degrees: number) => [number, number]): Blunder {
  const gives: Blunder["gives"] = (_, level, degrees) => {
    const [wrongLevel, wrongDegrees] = misread(level, degrees);
    return wrongDegrees > 0 ? chiSquareQuantile(wrongLevel, wrongDegrees) : NaN;
  };
  return { cause: "quantile", words, isIn: calls("\\chi^{2}"), gives };
}

const BLUNDERS: readonly Blunder[] = [
  {
    words: "взят десятичный логарифм вместо натурального",
    isIn: calls("\\ln"),
    gives: (_, x) => Math.log10(x),
  },
  {
    words: "взят натуральный логарифм вместо десятичного",
    isIn: calls("\\lg"),
    gives: (_, x) => Math.log(x),
  },
  { words: "не извлечён корень", isIn: calls("\\sqrt"), gives: (_, x) => x },
  { words: "взята функция Лапласа Φ₀, которая на 0,5 меньше Φ", isIn: calls("\\Phi"), gives: (F) => F - 0.5 },
  { words: "взята функция Φ, которая на 0,5 больше Φ₀", isIn: calls("\\Phi_{0}"), gives: (F) => F + 0.5 },
  { words: "пропущено возведение в степень", isIn: is("power"), gives: (_, base) => base },
  { words: "возведение в степень заменено умножением", isIn: is("power"), gives: (_, base, n) => base * n },
  { words: "перепутаны числитель и знаменатель", isIn: is("quotient"), gives: (ratio) => 1 / ratio },
  { words: "деление заменено умножением", isIn: is("quotient"), gives: (_, a, b) => a * b },
  { words: "потерян минус", isIn: is("negative"), gives: (_, x) => x },
  {
    cause: "omission",
    words: "пропущено последнее слагаемое",
    isIn: (operation) => operation.operator === "sum" && operation.operands.length > 2,
    gives: (total, ...terms) => total - (terms.at(-1) ?? NaN),
  },
  ...[-2, -1, 1, 2].map((more) =>
    ofQuantile("взято неверное число степеней свободы", (level, degrees) => [level, degrees + more]),
  ),
  ofQuantile("перепутаны уровни γ и 1 − γ", (level, degrees) => [1 - level, degrees]),
  ofQuantile("взят двусторонний уровень вместо одностороннего", (level, degrees) => [
    twoSidedLevel(level),
    degrees,
  ]),
];

/** Slips within one formula of any kind. Those of gates have causes of their own. */
export function formulaSlips(suspects: readonly Quantity[]): Slip[] {
  const slips = suspects
    .filter((quantity) => !isGate(quantity))
    .flatMap((quantity) =>
      operationsIn(quantity.formula).flatMap((operation) =>
        BLUNDERS.filter(({ isIn }) => isIn(operation)).map((blunder) => slipOf(quantity, operation, blunder)),
      ),
    );
  return sharing(Math.min(1, 0.15 * slips.length), slips);
}

function slipOf(quantity: Quantity, target: Operation, { cause = "formula", words, gives }: Blunder): Slip {
  const revise = (operation: Operation, value: number, operands: readonly number[]): number =>
    operation === target ? gives(value, ...operands) : value;
  return {
    cause,
    key: `${quantity.sign.letter} ${words}`,
    explanation: `В формуле для ${timelessName(quantity)} ${words}.`,
    weight: 1,
    change: at(quantity, (valueOf) => evaluateWith(ruleOf(quantity) ?? NaN, valueOf, revise)),
  };
}

const knownUnitSlips = new WeakMap<Solution, Slip[]>();

/** Data that were given in another unit and put into the formulas as they stood. */
export function unitSlips(solution: Solution): Slip[] {
  const slips = knownUnitSlips.get(solution) ?? unconvertedData(solution);
  knownUnitSlips.set(solution, slips);
  return slips;
}

function unconvertedData({ tree }: Solution): Slip[] {
  const conversions = [...conversionsIn(tree).values()].flat();
  return [...new Set(conversions.map(({ written }) => written.unit))].map((unit) => {
    const alike = conversions.filter(({ written }) => written.unit === unit);
    const asGiven = ({ exact, value, unit: own }: Quantity): number | undefined =>
      alike.find(({ converted }) => exact && converted.value === value && converted.unit === own)?.written
        .value;
    return {
      cause: "unit",
      key: unit,
      explanation: `Исходные данные в «${unit}» не переведены в единицы расчёта («${alike[0]?.converted.unit}»).`,
      weight: 1,
      change: asGiven,
    };
  });
}
