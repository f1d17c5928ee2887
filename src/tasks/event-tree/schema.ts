import type { Faults, Place } from "../../files/faults.js";
import {
  checkLabel,
  described,
  type Field,
  flag,
  labelled,
  type LabelUse,
  labelUse,
  list,
  optional,
  type Read,
  record,
  recursive,
  refined,
  text,
} from "../../files/fields.js";
import { LIMITS } from "../../files/limits.js";
import { number } from "../../files/number-fields.js";
import { formatExact } from "../../text/numbers.js";
import { commonKeys, probabilityOrAnswer } from "../common/task-kind.js";
import { damageAmount, inCurrency, moneyKeys, treeKeys } from "../fault-tree/shared-keys.js";

export interface Branch {
  readonly place: Place;
  readonly name: string | undefined;
  readonly label: string | undefined;
  readonly p: number | LabelUse | "rest";
  readonly outcome: LabelUse | undefined;
  readonly accident: boolean | undefined;
  readonly damage: number | undefined;
  readonly branches: readonly Branch[] | undefined;
}

/** Room for the error of binary fractions, far below any slip in a table. */
const FORK_TOLERANCE = 1e-9;

const branchProbability: Field<Branch["p"]> = {
  schema: probabilityOrAnswer.schema,
  read: (node, faults) =>
    node?.type === "scalar" && node.text.trim() === "rest" ? "rest" : probabilityOrAnswer.read(node, faults),
};

const symbolLabel = optional(described("Обозначение события: E31 печатается как P(E₃₁)", text));
const accident = optional(described("Считается ли исход аварией", flag));
const damage = optional(described("Ущерб при этом исходе", damageAmount));

const branch = recursive<Branch>("eventTreeBranch", (self) =>
  refined(
    record({
      name: optional(described("Название события", text)),
      label: symbolLabel,
      p: described("Условная вероятность; rest — остаток до единицы", branchProbability),
      outcome: optional(described("Обозначение исхода, которым кончается ветвь", labelUse)),
      accident,
      damage,
      branches: optional(described("Ветви, на которые делится эта", fork(self))),
    }),
    (read, faults, place) => {
      if (read.outcome && read.branches) {
        faults.add(
          place,
          "Ветвь либо кончается исходом («outcome»), либо делится («branches»): оставьте одно.",
        );
      } else if (!read.outcome && !read.branches) {
        faults.add(place, "Ветвь должна кончаться исходом («outcome») или делиться дальше («branches»).");
      } else if (read.branches && (read.accident ?? read.damage) !== undefined) {
        const key = read.accident === undefined ? "damage" : "accident";
        faults.add(place, `Ключ «${key}» ставится у ветви с исходом, а не у ветви, которая делится дальше.`);
      }
      return read;
    },
  ),
);

function fork(item: Field<Branch>): Field<Branch[]> {
  return refined(list(item), (branches, faults, place) => {
    const stated = branches.map(({ p }) => p).filter((p) => p !== "rest");
    const rests = branches.length - stated.length;
    if (rests > 1) faults.add(place, "Остаток «rest» может получить только одна ветвь развилки.");
    // Earlier answers have no values yet: such a fork is checked when it is solved.
    else if (branches.length > 0 && stated.every((p) => typeof p === "number")) {
      const fault = forkFault(stated, rests === 1);
      if (fault) faults.add(place, fault);
    }
    return branches;
  });
}

/** What is wrong with a fork's probabilities, if anything. */
export function forkFault(stated: readonly number[], hasRest: boolean): string | undefined {
  const total = stated.reduce((sum, p) => sum + p, 0);
  const start = `Сумма вероятностей ветвей развилки равна ${formatExact(total)}`;
  if (total > 1 + FORK_TOLERANCE) return `${start}, а должна быть ${hasRest ? "не больше" : "равна"} 1.`;
  if (!hasRest && total < 1 - FORK_TOLERANCE) {
    return `${start}, а должна быть равна 1. Исправьте числа или задайте одной из ветвей «p: rest».`;
  }
  return undefined;
}

const keys = record({
  ...commonKeys("event-tree"),
  ...treeKeys,
  money: optional(described("Единицы ущерба", record(moneyKeys))),
  acceptableRisk: optional(
    described("Допустимый риск аварии", number({ name: "Допустимый риск", above: 0, max: 1 })),
  ),
  initiator: described(
    "Инициирующее событие",
    record({
      name: optional(described("Название события", text)),
      label: symbolLabel,
      p: described("Вероятность инициирующего события", probabilityOrAnswer),
      after: optional(described("Его вероятность после мероприятий", probabilityOrAnswer)),
    }),
  ),
  branches: described("Ветви первой развилки", fork(branch)),
  outcomes: optional(
    described(
      "Исходы по их обозначениям, в порядке вывода",
      labelled(
        record({
          name: optional(described("Название исхода", text)),
          state: optional(described("Состояние системы при этом исходе", text)),
          accident,
          damage,
        }),
      ),
    ),
  ),
});

export type EventTreeTask = Read<typeof keys>;

export const eventTreeTask: Field<EventTreeTask> = refined(inCurrency(keys), (task, faults) => {
  const branches = allBranches(task.branches);
  if (branches.length > LIMITS.elements) {
    faults.add(task.place, `Слишком много ветвей: ${branches.length} при пределе ${LIMITS.elements}.`);
  }
  checkOutcomes(task, branches, faults);
  checkDamages(task, branches, faults);
  checkSymbols(task, branches, faults);
  return task;
});

export function allBranches(branches: readonly Branch[]): Branch[] {
  return branches.flatMap((each) => [each, ...allBranches(each.branches ?? [])]);
}

/** A tree that says of no outcome whether it is an accident is about the outcomes themselves. */
export function marksAccidents({ branches, outcomes }: EventTreeTask): boolean {
  return [...allBranches(branches), ...(outcomes?.values() ?? [])].some(
    ({ accident }) => accident !== undefined,
  );
}

function checkOutcomes({ outcomes }: EventTreeTask, branches: readonly Branch[], faults: Faults): void {
  const reached = new Set(branches.flatMap(({ outcome }) => outcome?.label ?? []));
  const accidents = new Map<string, boolean | undefined>();
  for (const [label, { place, accident }] of outcomes ?? []) {
    checkLabel({ label, place }, reached, "Ни одна ветвь не ведёт к исходу", faults);
    accidents.set(label, accident);
  }
  for (const { outcome, accident } of branches) {
    if (!outcome || accident === undefined) continue;
    if (accidents.get(outcome.label) === !accident) {
      faults.add(outcome.place, `Исход «${outcome.label}» в одном месте назван аварией, а в другом — нет.`);
    }
    accidents.set(outcome.label, accident);
  }
}

function checkDamages({ outcomes, money }: EventTreeTask, branches: readonly Branch[], faults: Faults): void {
  const damages = new Map([...(outcomes ?? [])].map(([label, each]) => [label, each.damage]));
  for (const { outcome, damage } of branches) {
    if (!outcome || damage === undefined || Number.isNaN(damage)) continue;
    if ((damages.get(outcome.label) ?? damage) !== damage) {
      faults.add(outcome.place, `Исходу «${outcome.label}» уже задан другой ущерб.`);
    }
    damages.set(outcome.label, damage);
  }
  if (money && [...damages.values()].every((each) => each === undefined)) {
    faults.add(money.place, "Ни у одного исхода не задан ущерб «damage».");
  }
}

/** One label is one symbol, so it can't stand for two numbers. */
function checkSymbols({ initiator }: EventTreeTask, branches: readonly Branch[], faults: Faults): void {
  const values = new Map<string, number | string>();
  for (const { label, p, place } of [initiator, ...branches]) {
    if (label === undefined || p === "rest" || Number.isNaN(p)) continue;
    const value = typeof p === "number" ? p : p.label;
    if ((values.get(label) ?? value) !== value) {
      faults.add(place, `Обозначение «${label}» уже дано событию с другой вероятностью.`);
    }
    values.set(label, value);
  }
}
