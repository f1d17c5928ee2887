import {
  described,
  type Field,
  flag,
  list,
  oneOf,
  optional,
  type Read,
  record,
  refined,
} from "../../files/fields.js";
import { inLifeUnit, lifeUnitKey } from "../../files/life-unit.js";
import { duration, gamma, number, time } from "../../files/number-fields.js";
import { series } from "../../files/number-series.js";
import { commonKeys } from "../common/task-kind.js";

const MOST_STEPS = 200;
const MOST_ITEMS = 1e9;

const count = (name: string, min: number): Field<number> =>
  number({ name, whole: true, min, max: MOST_ITEMS });

export const rateRule = optional(
  described(
    "К какому числу работоспособных объектов относить отказы: в начале интервала или к среднему на нём",
    oneOf("start-survivors", "mean-survivors"),
  ),
  "start-survivors",
);

const keys = record({
  ...commonKeys("life-test"),
  tested: optional(
    described("Число испытанных объектов; если не задано, отказали все", count("Число объектов", 1)),
  ),
  survived: optional(
    described("Вместо tested: число объектов, не отказавших до конца испытаний", count("Число объектов", 0)),
  ),
  unit: lifeUnitKey,
  from: optional(described("Начало первого интервала, ч; до него отказов не было", time), 0),
  step: optional(described("Длина интервала наблюдения, ч", duration)),
  steps: optional(described("Вместо step: длина каждого интервала, ч", list(duration))),
  failed: optional(described("Число отказов в каждом интервале", series(count("Число отказов", 0)))),
  working: optional(
    described(
      "Вместо failed: число работоспособных объектов в конце каждого интервала",
      series(count("Число объектов", 0)),
    ),
  ),
  lambda: rateRule,
  times: optional(described("Наработки внутри интервалов, для которых нужна оценка P, ч", list(time)), []),
  gamma: optional(described("Уровень γ-процентной наработки, %", gamma)),
  charts: optional(described("Показать все графики и в кратком решении", flag), false),
});

export interface LifeTestTask extends Pick<
  Read<typeof keys>,
  "from" | "lambda" | "times" | "gamma" | "unit" | "place"
> {
  readonly failed: readonly number[];
  /** The length of each step. */
  readonly steps: readonly number[];
  readonly tested: number;
  readonly charts?: boolean;
  /** The objects left after each step, if the task gives those. */
  readonly working?: readonly number[];
}

export const lifeTestTask: Field<LifeTestTask> = refined(inLifeUnit(keys), (task, faults, place) => {
  const { step, survived, working } = task;
  const failed =
    task.failed ?? working?.map((left, at) => (working[at - 1] ?? task.tested ?? NaN) - left) ?? [];
  if ((task.failed === undefined) === (working === undefined)) {
    faults.add(
      place,
      "Нужен ровно один из ключей: «failed» (отказы на интервалах) или «working» (сколько осталось).",
    );
  } else if (working && task.tested === undefined) {
    faults.add(place, "Вместе с «working» нужно число испытанных объектов «tested».");
  } else if (failed.some((count) => count < 0)) {
    faults.add(place, "Число работоспособных объектов в «working» не может расти.");
  }
  const steps = task.steps ?? failed.map(() => step ?? NaN);
  if ((step === undefined) === (task.steps === undefined)) {
    faults.add(place, "Нужен ровно один из ключей: «step» (равные интервалы) или «steps» (длина каждого).");
  } else if (steps.length !== failed.length) {
    faults.add(
      place,
      `Длин в «steps» (${steps.length}) должно быть столько же, сколько чисел в «failed» (${failed.length}).`,
    );
  }
  const failures = failed.reduce((sum, each) => sum + each, 0);
  const tested = task.tested ?? failures + (survived ?? 0);
  if (failed.length > MOST_STEPS) {
    faults.add(place, `Слишком много интервалов: ${failed.length} при пределе ${MOST_STEPS}.`);
  }
  if (task.tested !== undefined && survived !== undefined) {
    faults.add(place, "Оставьте один из ключей «tested» и «survived»: второй следует из числа отказов.");
  } else if (failures > tested) {
    faults.add(place, `Отказов (${failures}) больше, чем испытанных объектов (${tested}).`);
  } else if (tested === 0 && failed.length > 0) {
    faults.add(place, "Отказов нет, поэтому число объектов нужно задать ключом «tested».");
  }
  return { ...task, failed, tested, steps };
});
