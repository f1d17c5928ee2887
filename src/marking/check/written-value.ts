import { arithmeticValue } from "../../answers/formula/arithmetic.js";
import type { Answer } from "../../answers/quantity.js";
import { InputError } from "../../files/faults.js";
import { factorWithin } from "../../files/life-unit.js";
import { type Measure, parseNumber, unitFactor, type WrittenNumber } from "../../files/numbers.js";
import { isDate } from "../../files/tables/cells.js";

/** A student's number, in the answer's unit. */
export interface WrittenValue {
  readonly value: number;
  /** Significant digits; the zeros that end a whole number count only up to the second. */
  readonly digits: number;
  /** Those of them that tell one result from another: not the nines of 0,9973, nor the zeros of 0,0410. */
  readonly tellingDigits: number;
  readonly endsInZero: boolean;
  /** A whole number whose last zeros may be digits, or may only hold their places. */
  readonly isRound: boolean;
  /** A unit of the last digit. */
  readonly lastUnit: number;
  /** Whether it is `exact` rounded or cut to the digits written. */
  fits(exact: number, complement?: number): boolean;
  /** Whether it is `exact` to one significant digit. */
  fitsRoughly(exact: number): boolean;
  /** The same number with so many zeros after its last digit. */
  withZeros(count: number): WrittenValue;
  /** The same number without the zeros that end it, down to two digits. */
  withoutZeros(): WrittenValue;
}

/** Absorbs the binary noise at the edges of a rounding interval. */
const SLACK = 1e-9;
/** A spreadsheet's fifteen digits are more than anyone's arithmetic agrees to. */
const AGREEMENT = 1e-7;
const FORMULA_DIGITS = 3;

export function isBlank(text: string): boolean {
  return /^[-–—?\s]*$/.test(text);
}

/** The number in a cell, or why it can't be read. A whole working may stand before the last «=». */
export function readValue(text: string, answer: Answer): WrittenValue | string {
  const result = lastResult(text);
  if (isDate(result)) return `«${text}» — дата: Excel принял за неё число с точкой. Пишите с запятой.`;
  const distance = parseNumber(/^1\s*[-−–]\s*(.+)$/.exec(result)?.[1] ?? "");
  const written = distance ?? parseNumber(result);
  if (!written) {
    const isFormula = /\d/.test(result) && /^=|[*·∙×/^+(√]/.test(text);
    return isFormula ? formulaValue(result, answer) : `«${text}» — не число.`;
  }
  const factor = factorTo(answer, written.unit);
  if (factor === undefined)
    return `Единица «${written.unit}» не подходит: ${answer.unit ? `нужна «${answer.unit}»` : "величина безразмерна"}.`;
  return writtenValue(written, factor, distance !== undefined);
}

/** Without a remark in brackets after the number, as in «0,937 (93,7 %)». */
function lastResult(text: string): string {
  const afterEquals = (working: string): string =>
    working
      .slice(working.search(/[^=≈~]*$/))
      .trim()
      .replace(/[;,]$/, "");
  const [, before] = /^(.*[^\s^*·/+−-])\s*\([^()]*[%\p{L}][^()]*\)\.?$/u.exec(text) ?? [];
  const isNumber = before !== undefined && parseNumber(afterEquals(before)) && !/\d\p{L}+$/u.test(before);
  // A spreadsheet's format adds «,0» to a large number that was rounded to units.
  return afterEquals(isNumber ? before : text).replace(/(?<=^\d[\d ]{3,})[.,]0+(?=$|\s*\p{L}+\.?$)/u, "");
}

/** The value of a typed formula, or why it has none. */
export function calculated(formula: string): number | string {
  try {
    return arithmeticValue(formula);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `Формулу «${formula}» вычислить не удалось. ${error.message} Запишите результат числом.`;
  }
}

/** Its operands may have been rounded, so it is held to the digits that one would copy from a calculator. */
function formulaValue(formula: string, answer: Answer): WrittenValue | string {
  const value = calculated(formula);
  if (typeof value === "string") return value;
  const nines = value < 1 && value >= 0.9 ? Math.floor(-Math.log10(1 - value)) : 0;
  const isCount = answer.exact && Number.isInteger(value);
  const rounded = parseNumber(isCount ? String(value) : value.toPrecision(FORMULA_DIGITS + nines));
  return rounded ? { ...writtenValue(rounded, 1, false), value } : `«${formula}» — не число.`;
}

function factorTo(answer: Answer, unit: string): number | undefined {
  if (sameUnit(unit, answer.unit)) return 1;
  const withMultiple = /^(тыс|млн)$/.test(unit) ? unit + answer.unit : unit;
  return unitFactor(unit, measureOf(answer)) ?? factorWithin(answer.unit, withMultiple);
}

/** `isDistance`: the number is what the value lacks to 1, as in «1 − 2·10⁻⁶». */
function writtenValue(written: WrittenNumber, factor: number, isDistance: boolean): WrittenValue {
  // 33000 may well be 33 333 to two digits, but 80 % is 0,80.
  const mayBePadded = written.lastPlace === 0 && written.value !== 0 && written.unit !== "%";
  const zeros = mayBePadded ? (/0*$/.exec(String(written.value))?.[0].length ?? 0) : 0;
  const dropped = Math.max(0, Math.min(zeros, written.digits - 2));
  const number = written.value * factor;
  const unit = 10 ** (written.lastPlace + dropped) * factor;
  const coarseUnit = 10 ** (written.lastPlace + zeros) * factor;
  const significant = written.digits - zeros;
  const nines = number < 1 && number >= 0.9 ? /^9*/ : /^/;
  const [mantissa = ""] = Math.abs(written.value).toExponential().replace(".", "").split("e");
  // To two digits 9500 is 9500, and not 10 000.
  const isPowerOfTen = zeros > 0 && mantissa === "1" && number > 0;
  const withZeros = (count: number): WrittenValue => {
    const other = { ...written, digits: written.digits + count, lastPlace: written.lastPlace - count };
    return writtenValue(other, factor, isDistance);
  };
  return {
    tellingDigits: mantissa.replace(nines, "").length,
    endsInZero: mantissa.length < written.digits,
    isRound: dropped > 0,
    lastUnit: unit,
    value: isDistance ? 1 - number : number,
    digits: written.digits - dropped,
    fits: (exact, complement = 1 - exact) =>
      roundsTo(isDistance ? complement : exact, number, unit) &&
      !(isPowerOfTen && exact < number - unit / 20),
    fitsRoughly(exact) {
      const meant = isDistance ? 1 - exact : exact;
      // To one digit 0,8 is 0,8, and not 1.
      const isOfLowerOrder = number !== 0 && Math.abs(meant) < 0.95 * coarseUnit;
      return significant < 2 && !isOfLowerOrder && roundsTo(meant, number, coarseUnit);
    },
    withZeros,
    withoutZeros: () => withZeros(Math.min(0, Math.max(2, mantissa.length) - written.digits)),
  };
}

function roundsTo(exact: number, written: number, unit: number): boolean {
  // A division by a number rounded to zero would agree with anything.
  if (!Number.isFinite(exact)) return false;
  const excess = ((exact - written) * (written < 0 ? -1 : 1)) / unit;
  if (excess >= -0.5 - SLACK && excess < 1 - SLACK) return true;
  return (
    Math.abs(exact - written) <=
    AGREEMENT * Math.min(Math.abs(exact), Math.abs(1 - exact)) + 4 * Number.EPSILON * Math.abs(exact)
  );
}

function sameUnit(written: string, unit: string): boolean {
  return written === parseNumber(`1 ${unit}`)?.unit;
}

function measureOf({ unit }: Answer): Measure {
  if (unit === "ч") return "time";
  if (unit === "ч⁻¹") return "rate";
  if (unit.startsWith("руб")) return "money";
  return unit === "" ? "probability" : "plain";
}
