import {
  difference,
  evaluate,
  type Expression,
  power,
  product,
  quotient,
  sqrt,
  sum,
} from "../../answers/expression.js";
import { List, sumOf } from "../../answers/formula/lists.js";
import { letter } from "../../answers/formula/notation.js";
import { type Checking, given, type Quantity } from "../../answers/quantity.js";
import type { AnswerData, Worksheet } from "../../answers/worksheet.js";
import type { LifeUnit } from "../../files/life-unit.js";
import { decimalSum } from "../../files/numbers.js";
import { tally } from "../../reliability/sample.js";
import type { Data } from "./data.js";

/** What every part of the working shares. */
export interface Sample {
  readonly data: Data;
  readonly unit: LifeUnit;
  readonly sheet: Worksheet;
  /** N and r. */
  readonly size: Quantity;
  readonly failures: Quantity;
}

export interface Moments {
  readonly mean: Quantity;
  readonly squares: Quantity;
  readonly variance: Quantity;
  readonly sd: Quantity;
  readonly cv: Quantity;
  /** Unknown if the lives are grouped. */
  readonly median?: Quantity;
  readonly range?: Quantity;
}

export function sampleOf(data: Data, unit: LifeUnit, sheet: Worksheet): Sample {
  const size = given({ letter: "N" }, data.size, "Число испытанных объектов");
  const failures =
    data.plan === "complete" ? size : given({ letter: "r" }, data.failed.length, "Число отказов");
  return { data, unit, sheet, size, failures };
}

/** For `sheet.answer` or `sheet.step`: a quantity whose value is its formula's. */
export function worked(formula: Expression, head: Omit<AnswerData, "value">): AnswerData {
  return { ...head, formula, value: evaluate(formula) };
}

/** Σ term(tᵢ) over the failures; where they came with counts, Σ nᵢ·term(tᵢ). */
export function overFailures({ failed, written }: Data, term: (life: Expression) => Expression): Expression {
  const general = (index: string): Expression => term(letter(`t_{${index}}`));
  if (written) {
    const lives = written.filter(({ isSuspended }) => !isSuspended);
    return sumOf(
      new List(
        lives.map(({ time }) => term(time)),
        general,
      ),
    );
  }
  const items = tally(failed).map(({ time, count }) => product(count, term(time)));
  return sumOf(new List(items, (index) => product(letter(`n_{${index}}`), general(index))));
}

/** The time that all the items worked in all. */
export function totalTime({ data, unit, sheet, size, failures }: Sample): Quantity {
  const [only] = data.suspended;
  const end = given({ letter: "t", index: "и" }, only?.time ?? 0, "Продолжительность испытаний", unit.time);
  const taken = data.suspended.map(({ time, count }) => (count === 1 ? time : product(count, time)));
  const ofTaken = { operator: "sum" as const, operands: taken, inSymbols: letter("\\sum_j \\tau_j") };
  const rest = data.plan === "mixed" ? [ofTaken] : only ? [product(difference(size, failures), end)] : [];
  const formula = sum(
    overFailures(data, (life) => life),
    ...rest,
  );
  return sheet.answer("S", undefined, {
    sign: { letter: "S" },
    description: "Суммарная наработка объектов",
    unit: unit.time,
    value: decimalSum([evaluate(formula)]),
    exact: true,
    formula,
  });
}

/** From this size on, textbooks drop the correction of the variance. */
const LARGE_SAMPLE = 30;

/** Of a complete sample. */
export function momentsOf(sample: Sample, total: Quantity): Moments {
  const { data, unit, sheet, size } = sample;
  const answer = (name: string, formula: Expression, head: Omit<AnswerData, "value">): Quantity =>
    sheet.answer(name, undefined, worked(formula, head));
  const mean = answer("mean", quotient(total, size), {
    sign: { letter: "t", index: "ср" },
    description: "Средняя наработка до отказа по выборке",
    unit: unit.time,
    main: true,
  });
  const squared = /[ .]/.test(unit.time) ? `(${unit.time})²` : `${unit.time}²`;
  const squares = sheet.step(
    worked(
      overFailures(data, (life) => power(difference(life, mean), 2)),
      {
        sign: { letter: "A" },
        description: "Сумма квадратов отклонений от среднего",
        unit: squared,
      },
    ),
  );
  const spread = quotient(squares, difference(size, 1));
  const biased = quotient(squares, size);
  const overAll = (formula: Expression): Checking["otherMethod"] =>
    size.value < LARGE_SAMPLE
      ? undefined
      : {
          formula,
          remark: "Сумма квадратов разделена на N, а не на N − 1; в большой выборке это допустимо.",
        };
  const variance = answer("variance", spread, {
    sign: { letter: "s", upper: "2" },
    description: "Дисперсия наработки по выборке",
    onRequest: true,
    unit: squared,
    checking: { otherMethod: overAll(biased) },
  });
  const sd = answer("sd", sqrt(spread), {
    sign: { letter: "s" },
    description: "Среднее квадратическое отклонение наработки",
    checking: {
      otherMethod: overAll(sqrt(biased)),
      misreadings: [
        {
          cause: "formula",
          value: evaluate(sqrt(biased)),
          explanation: "Сумма квадратов отклонений разделена на N, а нужно на N − 1.",
        },
      ],
    },
    unit: unit.time,
    main: true,
  });
  const cv = answer("cv", quotient(sd, mean), {
    sign: { letter: "ν" },
    description: "Коэффициент вариации",
    main: true,
  });
  if (data.grouped) return { mean, squares, variance, sd, cv };
  const member = (place: number): Quantity =>
    given(
      { letter: "t", index: `(${place})` },
      data.failed[place - 1] ?? NaN,
      "Член вариационного ряда",
      unit.time,
    );
  const half = data.size / 2;
  const middle = data.size % 2 === 1 ? member(half + 0.5) : quotient(sum(member(half), member(half + 1)), 2);
  const median = answer("median", middle, {
    sign: { letter: "t", index: "ме" },
    description: "Медиана вариационного ряда",
    onRequest: true,
    unit: unit.time,
    exact: true,
  });
  const range = answer("range", difference(member(data.size), member(1)), {
    sign: { letter: "R" },
    description: "Размах вариационного ряда",
    onRequest: true,
    unit: unit.time,
    exact: true,
  });
  return { mean, squares, variance, sd, cv, median, range };
}
