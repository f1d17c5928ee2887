// What the sample says with no law assumed.
import { difference, type Expression, oneMinus, quotient } from "../../answers/expression.js";
import { List, productOf } from "../../answers/formula/lists.js";
import { letter } from "../../answers/formula/notation.js";
import type { Quantity } from "../../answers/quantity.js";
import type { AnswerData } from "../../answers/worksheet.js";
import { decimalSum } from "../../files/numbers.js";
import { classCounts, type Fall, type Observed, survivalFalls } from "../../reliability/sample.js";
import { type LifeTest, solveLifeTest, type TestSheet } from "../life-test/answers.js";
import { type Readings, solveReadings } from "../life-test/readings.js";
import { during } from "../life/life.js";
import { classBounds } from "./classes.js";
import type { Sample } from "./moments.js";
import type { SampleTask } from "./schema.js";

export interface Histogram {
  readonly bounds: readonly number[];
  readonly counts: readonly number[];
  readonly test: LifeTest;
  readonly readings: Readings;
}

export interface Empirical {
  readonly falls: readonly Fall[];
  /** Where a law is compared with the sample. */
  readonly observed: readonly Observed[];
  /** At those of the task's times that the test reached. */
  readonly P: readonly Quantity[];
  /** Items taken off at different times leave no classes to count. */
  readonly histogram?: Histogram;
}

export function empiricalOf(task: SampleTask, sample: Sample): Empirical {
  const { data } = sample;
  const falls = survivalFalls(data);
  const histogram = data.plan === "mixed" ? undefined : histogramOf(task, sample);
  if (data.grouped && histogram) {
    const { intervals, last } = histogram.test;
    const observed = [...intervals, last].map(({ time, P }) => ({ time, survival: P.value }));
    return { falls, observed, P: [], histogram };
  }
  const end = data.suspended.at(-1)?.time ?? Infinity;
  const reached = task.times.filter((time) => time <= Math.max(end, falls.at(-1)?.time ?? 0));
  const observed = falls.flatMap(({ time, before, after }) => [
    { time, survival: before },
    { time, survival: after },
  ]);
  const last = falls.at(-1);
  if (last && end > last.time && end < Infinity) observed.push({ time: end, survival: last.after });
  return { falls, observed, histogram, P: reached.map((time) => survivalAt(time, falls, sample)) };
}

function survivalAt(time: number, falls: readonly Fall[], { data, unit, sheet, size }: Sample): Quantity {
  const passed = falls.filter((fall) => fall.time <= time);
  const failed = sheet.step({
    sign: { letter: "n", at: time },
    description: `Число отказов${during(time, unit)}`,
    value: decimalSum(passed.map((fall) => fall.failed)),
    exact: true,
    derivation: { words: "по вариационному ряду" },
  });
  const factors = new List(
    passed.map((fall) => oneMinus(quotient(fall.failed, fall.atRisk))),
    (index) => oneMinus(quotient(letter(`d_{${index}}`), letter(`N_{${index}}`))),
  );
  const isProduct = data.plan === "mixed" && passed.length > 0;
  const formula: Expression = isProduct ? productOf(factors) : quotient(difference(size, failed), size);
  const value = isProduct ? (passed.at(-1)?.after ?? 1) : (data.size - failed.value) / data.size;
  const P = sheet.answer("P", time, {
    sign: { letter: "P", upper: "*", at: time },
    description: `Оценка вероятности безотказной работы${during(time, unit)} по выборке`,
    value,
    complement: 1 - value,
    formula,
    main: true,
  });
  sheet.answer("Q", time, {
    sign: { letter: "Q", upper: "*", at: time },
    description: `Оценка вероятности отказа${during(time, unit)} по выборке`,
    value: 1 - value,
    complement: value,
    formula: oneMinus(P),
  });
  return P;
}

/** The classes are a life test, whose answers here start with «histogram». */
function histogramOf(task: SampleTask, { data, unit, sheet }: Sample): Histogram {
  const bounds = classBounds(task, data);
  const counts = classCounts(data.failed, bounds);
  const from = bounds[0] ?? 0;
  const writing = (change: (answer: AnswerData) => AnswerData): TestSheet => ({
    answer: (name, time, answer) => sheet.answer(`histogram.${name}`, time, change(answer)),
    // The sample has a total of its own, from the lives themselves.
    step: (step) =>
      sheet.step(
        step.sign.letter === "S" && !data.grouped
          ? { ...step, sign: { letter: "S", index: "г" }, description: `${step.description} по гистограмме` }
          : step,
      ),
  });
  const steps = counts.map((_, at) => decimalSum([bounds[at + 1] ?? NaN, -(bounds[at] ?? NaN)]));
  const keys = { ...task, unit, from, steps, failed: counts, tested: data.size };
  const test = solveLifeTest(
    keys,
    writing((answer) => ({
      ...answer,
      main: false,
      onRequest:
        sheet.asks !== undefined || !/^[Pfλ]$/.test(answer.sign.letter) || answer.sign.index !== undefined,
    })),
  );
  const reachesGamma = 100 * test.last.P.value <= (task.gamma ?? -1);
  const readings = solveReadings(
    {
      ...keys,
      times: task.times.filter((time) => time < test.last.time),
      gamma: reachesGamma ? task.gamma : undefined,
    },
    test,
    writing(({ sign, description, ...answer }) => ({
      ...answer,
      sign: sign.index === undefined && !data.grouped ? { ...sign, index: "г" } : sign,
      description: `${description} по гистограмме`,
      main: data.grouped !== undefined,
    })),
  );
  return { bounds, counts, test, readings };
}
