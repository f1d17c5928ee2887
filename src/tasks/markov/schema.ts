import {
  described,
  type Field,
  flag,
  labelled,
  type LabelUse,
  labelUse,
  list,
  mappingOr,
  optional,
  type Read,
  record,
  refined,
  text,
} from "../../files/fields.js";
import { duration, number, probability } from "../../files/number-fields.js";
import { formatExact } from "../../text/numbers.js";
import { commonKeys } from "../common/task-kind.js";

const MOST_MOMENTS = 20;

/** A probability, or `rest` for what the others leave of 1. */
export type Share = number | "rest";

const share: Field<Share> = {
  schema: probability.schema,
  read: (node, faults) =>
    node?.type === "scalar" && node.text.trim() === "rest" ? "rest" : probability.read(node, faults),
};

/** Values under labels, each with the place of its label. */
function placed<T>(item: Field<T>): Field<(LabelUse & { readonly value: T })[]> {
  const entries = labelled(refined(item, (value, _, place) => ({ value, place })));
  return refined(entries, (read) => [...read].map(([label, entry]) => ({ label, ...entry })));
}

function moments(item: Field<number>): Field<number[]> {
  return refined(list(item), (values, faults, place) => {
    const repeated = values.find((each, index) => values.indexOf(each, index + 1) > 0);
    if (repeated !== undefined) faults.add(place, `Значение ${formatExact(repeated)} указано дважды.`);
    if (values.length > MOST_MOMENTS) {
      faults.add(place, `Слишком много значений: ${values.length} при пределе ${MOST_MOMENTS}.`);
    }
    return values;
  });
}

const transition = record({
  from: described("Из какого состояния", labelUse),
  to: described("В какое состояние", labelUse),
  rate: optional(
    described(
      "Интенсивность перехода, 1/ч",
      number({ name: "Интенсивность", measure: "rate", min: 0, max: 1e9 }),
    ),
  ),
  mean: optional(described("Вместо rate: среднее время до перехода, ч", duration)),
  name: optional(described("Событие, которое вызывает переход", text)),
  p: optional(described("Вероятность перехода за один шаг", probability)),
});

const row = refined(list(share), (shares, _, place) => ({ shares, place }));

export const markovKeys = record({
  ...commonKeys("markov"),
  states: described(
    "Состояния: список обозначений или названия по обозначениям",
    mappingOr(placed(text), list(labelUse, { min: 2 })),
  ),
  up: optional(
    described("Работоспособные состояния; без них находятся только вероятности состояний", list(labelUse)),
  ),
  initial: optional(
    described(
      "Начальное состояние или вероятности по состояниям; по умолчанию первое состояние",
      mappingOr(placed(share), labelUse),
    ),
  ),
  times: optional(
    described(
      "Наработки, ч, если заданы интенсивности переходов",
      moments(number({ name: "Время", measure: "time", min: 0, max: 1e12 })),
    ),
  ),
  steps: optional(
    described(
      "Номера шагов, если заданы вероятности переходов",
      moments(number({ name: "Число шагов", whole: true, min: 0, max: 1e9 })),
    ),
  ),
  transitions: optional(described("Переходы между состояниями", list(transition))),
  matrix: optional(described("Вероятности переходов за шаг, по строке на состояние", list(row))),
  linear: optional(described("Сравнить точное решение с линейным приближением", flag), false),
  charts: optional(described("Показать ли в кратком решении график вероятностей состояний", flag)),
});

export type MarkovKeys = Read<typeof markovKeys>;
