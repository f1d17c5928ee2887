import type { Expression, Operation } from "../../../answers/expression.js";
import type { Quantity } from "../../../answers/quantity.js";
import { seededRandom } from "../../../reliability/seeded-random.js";
import { functionOf, isExp, operationsIn } from "./functions.js";
import { type Change, evaluateWith, ruleOf } from "./pass.js";

/** Functions that students take from a textbook's tables. */
export interface Tabulated {
  readonly has: (operation: Operation) => boolean;
  readonly remark: string;
  readonly tables: readonly Table[];
}

/** A table, and how it is read. */
interface Table {
  /** Of the arguments in its rows. */
  readonly decimals: number;
  /** Nobody looks up an argument so small that the table would leave it one digit. */
  readonly from?: number;
  readonly interpolates?: boolean;
}

export type Formulas = ReadonlyMap<Quantity, Expression>;

/** By their TeX. */
const FUNCTIONS = ["\\Phi", "\\Phi_{0}", "\\varphi", "\\Gamma"];
const QUANTILES = ["\\Phi^{-1}", "\\chi^{2}", "t"];
const VALUE_DECIMALS = 4;

export const SPECIAL: Tabulated = {
  has: (operation) => isAmong(operation, [...FUNCTIONS, ...QUANTILES]),
  remark: "Значение функции взято из таблицы, а в решении вычислено точно.",
  tables: [{ decimals: 2 }, { decimals: 1 }, { decimals: 1, interpolates: true }],
};

export const EXPONENTIAL: Tabulated = {
  has: isExp,
  remark: "Экспонента найдена по таблице или по округлённому показателю, а в решении вычислена точно.",
  tables: [
    { decimals: 2, from: 0.1 },
    { decimals: 3, from: 0.01 },
    { decimals: 2, from: 0.1, interpolates: true },
  ],
};

export function formulasWith(
  has: Tabulated["has"],
  quantities: readonly Quantity[],
  formulaOf: (quantity: Quantity) => Expression | undefined,
): Formulas {
  const formulas = new Map<Quantity, Expression>();
  for (const quantity of quantities) {
    const formula = formulaOf(quantity);
    if (formula !== undefined && operationsIn(formula).some(has)) formulas.set(quantity, formula);
  }
  return formulas;
}

/** The formulas with their functions as the table gives them. Quantiles have three digits there. */
export function fromTable(has: Tabulated["has"], table: Table, formulas: Formulas): Change {
  return revising(formulas, (operation, value, [argument = NaN]) => {
    if (!has(operation) || Math.abs(argument) < (table.from ?? 0)) return value;
    if (isAmong(operation, QUANTILES)) return Number(value.toPrecision(3));
    return lookUp(table, (x) => asPrinted(operation.callee?.compute(x) ?? NaN), argument);
  });
}

/**
 * Several look-ups may use different tables and rows in more ways than can be tried, so each misses its argument at
 * random, within a row of two decimals. Nothing if the quantities need fewer than two.
 */
export function fromAnyTable(quantities: readonly Quantity[]): Change | undefined {
  const has: Tabulated["has"] = (operation) => isAmong(operation, FUNCTIONS);
  const formulas = formulasWith(has, quantities, ruleOf);
  if ([...formulas.values()].flatMap(operationsIn).filter(has).length < 2) return undefined;
  const random = seededRandom(3);
  return revising(formulas, (operation, value, [argument = NaN]) =>
    has(operation) ? (operation.callee?.compute(argument + (random() - 0.5) / 100) ?? NaN) : value,
  );
}

function revising(formulas: Formulas, revise: Parameters<typeof evaluateWith>[2]): Change {
  return (quantity, valueOf) => {
    const formula = formulas.get(quantity);
    return formula === undefined ? undefined : evaluateWith(formula, valueOf, revise);
  };
}

function lookUp({ decimals, interpolates }: Table, entry: (x: number) => number, argument: number): number {
  const step = Math.sign(argument) / 10 ** decimals || 1;
  // Binary noise must not send 0,115 to the row 0,11.
  const rows = Number((argument / step).toPrecision(12));
  if (!interpolates) return entry(Math.round(rows) * step);
  const row = Math.floor(rows);
  const before = entry(row * step);
  return before + (entry((row + 1) * step) - before) * (rows - row);
}

/** In its tails a table has as many decimals as it takes. */
function asPrinted(value: number): number {
  const isInTail = [0, 0.5, 1].some((limit) => Math.abs(Math.abs(value) - limit) < 1e-3);
  return isInTail ? value : Number(value.toFixed(VALUE_DECIMALS));
}

function isAmong(operation: Operation, functions: readonly string[]): boolean {
  return functions.includes(functionOf(operation) ?? "");
}
