import {
  difference,
  evaluate,
  type Expression,
  oneMinus,
  product,
  quotient,
  sum,
} from "../../answers/expression.js";
import { given, type Quantity } from "../../answers/quantity.js";
import { inputError } from "../../files/faults.js";
import type { LifeUnit } from "../../files/life-unit.js";
import { formatExact } from "../../text/numbers.js";
import { during, givenTime, timeText } from "../life/life.js";
import type { Interval, LifeTest, TestSheet } from "./answers.js";
import type { LifeTestTask } from "./schema.js";

/** What is read from the histogram, which spreads each step's failures evenly over it. */
export interface Readings {
  /** P at the task's times that are no boundaries of the steps. */
  readonly between: readonly Quantity[];
  readonly gamma?: Quantity;
  readonly Tgamma?: Quantity;
}

const WITHIN_STEP = ["P", "Q", "f", "lambda"];

export function solveReadings(task: LifeTestTask, test: LifeTest, sheet: TestSheet): Readings {
  const { intervals, last, unit } = test;
  const asked = (sheet.asks ?? []).flatMap(({ name, time }) =>
    WITHIN_STEP.includes(name) && time !== undefined && time <= last.time ? time : [],
  );
  const between = [...new Set([...task.times, ...asked])].flatMap((time) => {
    if (time > last.time) {
      const end = timeText(last.time, unit);
      throw inputError(
        `Наработка ${timeText(time, unit)} из «times» больше длительности испытаний (${end}).`,
        task.place,
      );
    }
    const interval = intervals.find((each) => each.time < time && time < each.until);
    if (!interval) return [];
    const P = survivalWithin(interval, time, unit, sheet);
    answerAskedWithin(interval, P, time, unit, sheet);
    return [P];
  });
  if (task.gamma === undefined) return { between };

  const gamma = given({ letter: "γ" }, task.gamma, "Уровень γ-процентной наработки", "%");
  const interval = intervals.find(
    ({ alive, failed }) => 100 * (alive - failed.value) <= gamma.value * task.tested,
  );
  if (!interval) {
    throw inputError(
      `До конца испытаний дожило больше ${formatExact(task.gamma)} % объектов: такую γ-процентную наработку оценить нельзя.`,
      task.place,
    );
  }
  const formula = sum(
    startOf(interval, unit),
    quotient(difference(interval.P, product(0.01, gamma)), interval.f),
  );
  const Tgamma = sheet.answer("Tgamma", undefined, {
    sign: { letter: "T", upper: "*", index: "γ" },
    description: "Оценка γ-процентной наработки до отказа",
    unit: unit.time,
    value: evaluate(formula),
    formula,
    main: true,
  });
  return { between, gamma, Tgamma };
}

function survivalWithin(interval: Interval, time: number, unit: LifeUnit, sheet: TestSheet): Quantity {
  const lost = product(interval.f, difference(givenTime(time, unit), startOf(interval, unit)));
  return sheet.answer("P", time, {
    sign: { letter: "P", upper: "*", at: time },
    description: `Оценка вероятности безотказной работы${during(time, unit)}`,
    value: interval.P.value - evaluate(lost),
    complement: interval.Q.value + evaluate(lost),
    formula: difference(interval.P, lost),
    main: true,
  });
}

/** Only if asked at this very time. In the middle of a step, λ is that by the mean number of survivors. */
function answerAskedWithin(
  interval: Interval,
  P: Quantity,
  time: number,
  unit: LifeUnit,
  sheet: TestSheet,
): void {
  const answer = (name: string, like: Quantity, description: string, formula: Expression): void => {
    if (!sheet.asks?.some((ask) => ask.name === name && ask.time === time)) return;
    const sign = { ...like.sign, at: time };
    sheet.answer(name, time, { sign, description, unit: like.unit, value: evaluate(formula), formula });
  };
  const at = `при наработке ${timeText(time, unit)}`;
  answer("Q", interval.Q, `Оценка вероятности отказа${during(time, unit)}`, oneMinus(P));
  answer("f", interval.f, `Оценка плотности распределения наработки до отказа ${at}`, interval.f);
  answer("lambda", interval.lambda, `Оценка интенсивности отказов ${at}`, quotient(interval.f, P));
}

function startOf({ time }: Interval, unit: LifeUnit): Quantity {
  return given({ letter: "t", index: "н" }, time, "Начало интервала", unit.time);
}
