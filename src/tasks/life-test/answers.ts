import { difference, evaluate, type Expression, product, quotient, sum } from "../../answers/expression.js";
import { notation } from "../../answers/formula/notation.js";
import { type Checking, given, type Quantity } from "../../answers/quantity.js";
import { unprintedChance } from "../../answers/unprinted.js";
import type { Worksheet } from "../../answers/worksheet.js";
import type { LifeUnit } from "../../files/life-unit.js";
import { decimalSum } from "../../files/numbers.js";
import { testSteps } from "../../reliability/life-test.js";
import { formatExact } from "../../text/numbers.js";
import { during, timeText } from "../life/life.js";
import type { LifeTestTask } from "./schema.js";

export type TestSheet = Pick<Worksheet, "answer" | "step" | "asks">;

/** The estimates at one boundary of the steps. */
export interface Boundary {
  readonly time: number;
  /** The failures so far. */
  readonly n: Quantity;
  readonly P: Quantity;
  readonly Q: Quantity;
}

/** A step, with the estimates at its start. */
export interface Interval extends Boundary {
  readonly until: number;
  readonly step: Quantity;
  /** The items at work at its start, and those to which λ relates its failures. */
  readonly alive: number;
  readonly atRisk: Expression;
  /** With `mean-survivors`. */
  readonly meanAlive?: Quantity;
  readonly middle: Quantity;
  readonly failed: Quantity;
  readonly f: Quantity;
  readonly lambda: Quantity;
  readonly survive: Quantity;
}

export interface LifeTest {
  readonly tested: Quantity;
  /** The first step's length. */
  readonly step: Quantity;
  readonly unit: LifeUnit;
  readonly equal: boolean;
  readonly byMean: boolean;
  readonly intervals: readonly Interval[];
  /** The step in the middle of the test, whose estimates are the main answers. */
  readonly halfway: Interval | undefined;
  readonly last: Boundary;
  readonly survivors: number;
  /** The time that all the items worked in all. */
  readonly total: Quantity;
  /** The mean life if every item failed. Otherwise only its bounds are known. */
  readonly T?: Quantity;
  readonly lower?: Quantity;
  readonly exponential?: Quantity;
}

/** By the estimate of λ that the task uses. */
const OTHER_ESTIMATE = {
  "start-survivors":
    "Отказы отнесены к среднему числу работоспособных объектов на интервале, а в решении — к их числу в его начале.",
  "mean-survivors":
    "Отказы отнесены к числу работоспособных объектов в начале интервала, а в решении — к среднему на нём.",
} as const;

export function solveLifeTest(task: LifeTestTask, sheet: TestSheet): LifeTest {
  const { unit } = task;
  const tested = given({ letter: "N" }, task.tested, "Число испытанных объектов");
  const equal = task.steps.every((length) => length === task.steps[0]);
  const byMean = task.lambda === "mean-survivors";
  const step = given({ letter: "τ" }, task.steps[0] ?? NaN, "Длина интервала наблюдения", unit.time);
  const counts = testSteps(task.tested, task.failed);
  const timeAt = (index: number): number => decimalSum([task.from, ...task.steps.slice(0, index)]);
  const halfway = Math.floor(counts.length / 2);
  // The middle of a single step would be its start, where nothing has failed yet.
  const mainBoundary = Math.max(1, halfway);

  const boundary = (index: number, before: number): Boundary => {
    const time = timeAt(index);
    const n = given({ letter: "n", at: time }, before, `Число отказов${during(time, unit)}`);
    const working = (task.tested - before) / task.tested;
    const lost = before / task.tested;
    const P = sheet.answer("P", time, {
      sign: { letter: "P", upper: "*", at: time },
      description: `Оценка вероятности безотказной работы${during(time, unit)}`,
      value: working,
      complement: lost,
      formula: quotient(difference(tested, n), tested),
      main: index === mainBoundary,
    });
    const Q = sheet.answer("Q", time, {
      sign: { letter: "Q", upper: "*", at: time },
      description: `Оценка вероятности отказа${during(time, unit)}`,
      value: lost,
      complement: working,
      formula: quotient(n, tested),
    });
    return { time, n, P, Q };
  };

  const intervals = counts.map((count, index): Interval => {
    const start = boundary(index, count.before);
    const time = start.time;
    const until = timeAt(index + 1);
    const range = `от ${formatExact(time)} до ${timeText(until, unit)}`;
    const within = `на интервале ${range}`;
    const failed = given({ letter: "Δn", at: time }, count.failed, `Число отказов ${within}`);
    const length = equal
      ? step
      : given({ letter: "τ", at: time }, task.steps[index] ?? NaN, `Длина интервала ${range}`, unit.time);
    const alive = difference(tested, start.n);
    const left = difference(tested, start.n, failed);
    const midway = difference(tested, start.n, quotient(failed, 2));
    const meanAlive = byMean
      ? sheet.step({
          sign: { letter: "N", index: "ср", at: time },
          description: `Среднее число работоспособных объектов ${within}`,
          value: count.alive - count.failed / 2,
          exact: true,
          formula: midway,
        })
      : undefined;
    const atRisk = meanAlive ?? alive;
    const middle = decimalSum([time, length.value / 2]);
    const perTime = (
      name: string,
      letter: string,
      what: string,
      items: Expression,
      checking?: Checking,
    ): Quantity => {
      const formula = quotient(failed, product(items, length));
      return sheet.answer(name, time, {
        sign: { letter, upper: "*", at: time },
        description: `Оценка ${what} ${within}`,
        unit: unit.rate,
        value: evaluate(formula),
        formula,
        checking,
        main: index === halfway,
      });
    };
    const f = perTime("f", "f", "плотности распределения наработки до отказа", tested);
    return {
      ...start,
      until,
      step: length,
      alive: count.alive,
      atRisk,
      meanAlive,
      failed,
      middle: given({ letter: "t", index: `ср${index + 1}` }, middle, "Середина интервала", unit.time),
      f,
      lambda: perTime("lambda", "λ", "интенсивности отказов", atRisk, {
        rule: byMean ? undefined : quotient(f, start.P),
        otherMethod: {
          formula: quotient(failed, product(byMean ? alive : midway, length)),
          remark: OTHER_ESTIMATE[task.lambda],
        },
      }),
      survive: sheet.answer("survive", time, {
        sign: { letter: "P", upper: "*", index: "τ", at: time },
        description: `Оценка условной вероятности безотказной работы ${within}`,
        value: (count.alive - count.failed) / count.alive,
        complement: count.failed / count.alive,
        formula: quotient(left, alive),
        checking: {
          rule: quotient(unprintedChance({ letter: "P", at: until }, quotient(left, tested)), start.P),
        },
      }),
    };
  });

  const failures = counts.reduce((all, { failed }) => all + failed, 0);
  const test = { tested, step, unit, equal, byMean, intervals, last: boundary(counts.length, failures) };
  return {
    ...test,
    halfway: intervals[halfway],
    survivors: task.tested - failures,
    ...meanLife(test, sheet),
  };
}

function meanLife(
  { tested, unit, intervals, last }: Pick<LifeTest, "tested" | "unit" | "intervals" | "last">,
  sheet: TestSheet,
): Pick<LifeTest, "total" | "T" | "lower" | "exponential"> {
  const complete = last.n.value === tested.value;
  const terms = intervals.flatMap(({ failed, middle }) =>
    failed.value > 0 ? [product(failed, middle)] : [],
  );
  const length = given({ letter: "t", index: "к" }, last.time, "Продолжительность испытаний", unit.time);
  const ofFailed: Expression = {
    operator: "sum",
    operands: terms,
    inSymbols: notation(() => "\\sum_i \\Delta n_i t_{\\text{ср}i}"),
  };
  const ofSurvivors = product(difference(tested, last.n), length);
  const formula = sum(...(terms.length > 0 ? [ofFailed] : []), ...(complete ? [] : [ofSurvivors]));
  const total = sheet.step({
    sign: { letter: "S" },
    description: "Суммарная наработка объектов",
    unit: unit.time,
    value: evaluate(formula),
    exact: true,
    formula,
  });
  const mean = (name: string, index: string | undefined, description: string, items: Quantity): Quantity =>
    sheet.answer(name, undefined, {
      sign: { letter: "T", upper: "*", index },
      description,
      unit: unit.time,
      value: total.value / items.value,
      formula: quotient(total, items),
      main: items === tested,
    });
  if (complete) return { total, T: mean("T", undefined, "Оценка средней наработки до отказа", tested) };
  const byLaw = "Оценка средней наработки до отказа при экспоненциальном законе";
  return {
    total,
    lower: mean("lower.T", "н", "Оценка средней наработки до отказа снизу", tested),
    exponential: last.n.value > 0 ? mean("exponential.T", "э", byLaw, last.n) : undefined,
  };
}
