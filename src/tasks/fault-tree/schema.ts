import type { Faults } from "../../files/faults.js";
import {
  checkLabel,
  described,
  type Field,
  labelled,
  type LabelUse,
  labelUse,
  list,
  oneOf,
  optional,
  type Read,
  record,
  refined,
  text,
} from "../../files/fields.js";
import { LIMITS } from "../../files/limits.js";
import { time } from "../../files/number-fields.js";
import { commonKeys } from "../common/task-kind.js";
import { riskClasses } from "./classes.js";
import { eventSpec } from "./event-schema.js";
import { gateSpec, usesIn } from "./gate-schema.js";
import { damageAmount, inCurrency, moneyKeys, treeKeys } from "./shared-keys.js";

const MOST_TIMES = 20;

const times = refined(list(time), (values, faults, place) => {
  const read = values.filter((value) => !Number.isNaN(value));
  if (new Set(read).size < read.length) faults.add(place, "Одно и то же время задано дважды.");
  if (read.length > MOST_TIMES) faults.add(place, `Слишком много значений времени: предел ${MOST_TIMES}.`);
  return values;
});

const keys = record({
  ...commonKeys("fault-tree"),
  ...treeKeys,
  treeOf: optional(described("Слово после слова «дерево» в записке: отказов, причин, рисков", text)),
  times: optional(described("Наработки, для которых ведётся расчёт, ч", times), []),
  events: described("Исходные события", labelled(eventSpec, { max: LIMITS.treeEvents })),
  gates: described("События, которые следуют из других", labelled(gateSpec, { max: LIMITS.treeGates })),
  top: optional(described("Вершинное событие; по умолчанию то, которое не входит в другие", labelUse)),
  classes: optional(described("Классы риска, от лучшего к худшему", riskClasses)),
  remove: optional(described("Исходные события, которые исключаются мероприятиями", list(labelUse))),
  measures: optional(
    described("auto: исключать самые вероятные события по одному, пока класс не улучшится", oneOf("auto")),
  ),
  money: optional(
    described(
      "Риск в денежном выражении",
      record({
        ...moneyKeys,
        acceptable: optional(described("Допустимый ожидаемый ущерб", damageAmount)),
      }),
    ),
  ),
});

export type FaultTreeTask = Read<typeof keys> & { readonly top: LabelUse };

export const faultTreeTask: Field<FaultTreeTask> = {
  schema: keys.schema,
  read(node, faults) {
    const before = faults.count;
    const written = inCurrency(keys).read(node, faults);
    const task = { ...written, top: written.top ?? impliedTop(written, faults) };
    // With no events or no gates at all, every label would be reported as well.
    if (task.events.size > 0 && task.gates.size > 0) checkLabels(task, faults);
    checkCycles(task, faults);
    checkNumbers(task, faults.count === before, faults);
    return task;
  },
};

/** The only gate that is no input of another. */
function impliedTop({ gates, place }: Read<typeof keys>, faults: Faults): LabelUse {
  const inputs = new Set([...gates.values()].flatMap(usesIn).map(({ label }) => label));
  const roots = [...gates.keys()].filter((label) => !inputs.has(label));
  if (roots.length > 1) {
    const named = roots.slice(0, 2).map((label) => `«${label}»`);
    faults.add(place, `Укажите вершинное событие в «top»: им может быть и ${named.join(", и ")}.`);
  }
  return { label: roots[0] ?? [...gates.keys()][0] ?? "", place };
}

export function isQualitative({ events }: FaultTreeTask): boolean {
  return [...events.values()].every(({ chance }) => !chance || chance.by === "house");
}

function checkLabels({ events, gates, top, remove = [] }: FaultTreeTask, faults: Faults): void {
  const known = new Set([...events.keys(), ...gates.keys()]);
  const isKnown = (use: LabelUse): boolean => checkLabel(use, known, "Неизвестное событие", faults);
  for (const [label, gate] of gates) {
    if (events.has(label)) faults.add(gate.place, `Обозначение «${label}» уже есть среди исходных событий.`);
    usesIn(gate).forEach(isKnown);
  }
  if (isKnown(top) && !gates.has(top.label)) {
    faults.add(top.place, `«${top.label}» — исходное событие, а вершинное должно быть описано в «gates».`);
  }
  const removed = new Set<string>();
  for (const { label, place } of remove.filter(isKnown)) {
    if (!events.has(label) || events.get(label)?.chance?.by === "house") {
      faults.add(place, `Исключить можно только исходное случайное событие, а «${label}» им не является.`);
    }
    if (removed.has(label)) faults.add(place, `Событие «${label}» исключается дважды.`);
    removed.add(label);
  }
}

function checkCycles({ gates }: FaultTreeTask, faults: Faults): void {
  const opened = new Set<string>();
  const done = new Set<string>();
  // A chain of gates may be longer than the call stack allows.
  const trail: { label: string; left: LabelUse[] }[] = [];
  const open = (label: string): void => {
    const gate = gates.get(label);
    if (!gate || opened.has(label)) return;
    opened.add(label);
    trail.push({ label, left: usesIn(gate).reverse() });
  };
  for (const root of gates.keys()) {
    open(root);
    for (let last = trail.at(-1); last; last = trail.at(-1)) {
      const use = last.left.pop();
      if (!use) {
        done.add(last.label);
        trail.pop();
      } else if (!opened.has(use.label)) open(use.label);
      else if (!done.has(use.label)) {
        const start = trail.findIndex(({ label }) => label === use.label);
        const cycle = [...trail.slice(start), use].map(({ label }) => label).join(" → ");
        faults.add(use.place, `Событие «${use.label}» зависит от самого себя, получается цикл: ${cycle}.`);
      }
    }
  }
}

/** `sound` is false after other faults, when a missing number may be only a misspelt key. */
function checkNumbers(task: FaultTreeTask, sound: boolean, faults: Faults): void {
  const { place, times, classes, remove, measures, money } = task;
  const events = [...task.events];
  const hasDamage = events.some(([, { damage }]) => damage !== undefined);
  if (task.period !== undefined && times.length > 0) {
    faults.add(place, "Срок задаётся либо наработками «times», либо ключом «period».");
  }
  if (measures && remove) faults.add(place, "Мероприятия задаются либо ключом «remove», либо «measures».");
  if (measures && !classes) faults.add(place, "Для «measures: auto» нужны классы риска: ключ «classes».");
  if (money && !hasDamage) faults.add(money.place, "Ни у одного события не задан ущерб «damage».");
  if (isQualitative(task)) {
    if (sound && (classes || remove || hasDamage)) {
      faults.add(place, "Классы риска, мероприятия и ущерб требуют вероятностей событий, а они не заданы.");
    }
    return;
  }
  for (const [label, event] of events.filter(([, { chance, faulty }]) => !chance && !faulty)) {
    faults.add(
      event.place,
      `У события «${label}» нет ни вероятности «p», ни закона надёжности, а у других есть.`,
    );
  }
  if (times.length === 0 && events.some(([, { chance }]) => chance?.by === "law")) {
    faults.add(place, "Вероятности событий зависят от времени: задайте наработки ключом «times».");
  }
}
