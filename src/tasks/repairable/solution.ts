import type { Worksheet } from "../../answers/worksheet.js";
import { LIMITS } from "../../files/limits.js";
import { jointChain, oddsAt } from "../../reliability/repairable.js";
import { Group } from "./group.js";
import { answerIndicators, type Indicators, type Questions, questionsOf } from "./indicators.js";
import type { RepairableTask } from "./schema.js";
import { answerSteady, type GroupSteady } from "./steady.js";
import { Subject } from "./subject.js";
import { inParallel, inSeries, type Member } from "./system.js";
import { answerFirstFailure, availabilityOf, reliabilityOf } from "./transient.js";
import { weightsOf } from "./weights.js";

export interface SolvedGroup extends Member {
  readonly steady: GroupSteady;
}

export interface Solution {
  readonly task: RepairableTask;
  readonly groups: readonly SolvedGroup[];
  /** Of several groups that work together. */
  readonly system?: Indicators;
}

const INDICATORS = ["K", "Kp", "T0", "Tv", "omega", "R", "Q", "T", "Tgamma", "Kog", "downtime", "failures"];

export function solve(task: RepairableTask, sheet: Worksheet): Solution {
  if (task.connection === "compare") sheet.implyLabels(INDICATORS, [...task.groups.keys()]);
  const questions = questionsOf(task, sheet);
  const reserved = [...task.groups.values()].filter(({ spares }) => spares > 0).length;
  // Stage by stage and not group by group, so that a brief solution can set like steps together.
  const groups = [...task.groups]
    .map(([label, spec]) => new Group(label, spec, task, sheet))
    .map((group) => ({ group, weights: weightsOf(group) }))
    .map(({ group, weights }) => ({ group, steady: answerSteady(group, weights) }))
    .map(({ group, steady }) => solveGroup(group, steady, questions, reserved));
  if (groups.length === 1 || task.connection === "compare") return { task, groups };
  const subject = new Subject(sheet, task.unit, { of: "системы", isMain: true });
  const behaviour = (task.connection === "series" ? inSeries : inParallel)(subject, groups, task);
  return { task, groups, system: answerIndicators(behaviour, questions) };
}

function solveGroup(group: Group, steady: GroupSteady, questions: Questions, reserved: number): SolvedGroup {
  const { subject, chain, longRun, spec } = group;
  // The roots for several groups would bury the system's own working.
  const showsRoots = questions.times.length > 0 && (subject.naming.isMain || reserved === 1);
  const fromSteady = jointChain([chain], { failure: "ends", starts: [longRun.shares] }, Infinity) ?? chain;
  const indicators = answerIndicators(
    {
      subject,
      steady,
      first: answerFirstFailure(group, steady),
      availability: availabilityOf(group, steady, showsRoots),
      reliability: reliabilityOf(group, showsRoots),
      rate: spec.spares === 0 ? group.failing(0) : undefined,
      lasting: (time) => oddsAt(fromSteady, time),
      data: group.unit.data,
    },
    questions,
  );
  return { ...indicators, steady, group };
}

export function warningsOf({ task, groups, system }: Solution): string[] {
  const warnings = groups.flatMap(({ group: { label, spec, unit, isSingle } }) => [
    ...(unit.repair.value < unit.rate.value
      ? [
          `В группе «${label}» элемент восстанавливают дольше, чем он работает: проверьте данные и их единицы.`,
        ]
      : []),
    ...(spec.idle > unit.rate.value
      ? [`В группе «${label}» ожидающий элемент отказывает чаще работающего: проверьте idle.`]
      : []),
    ...(system && isSingle && spec.stops && !task.stops
      ? [
          `В группе «${label}» один элемент, и stops в ней ничего не меняет. Если на время ремонта выключают всю систему, задайте stops у задачи.`,
        ]
      : []),
  ]);
  if (system && !system.availability && task.times.length > 0) {
    warnings.push(
      `У системы больше ${LIMITS.states} состояний, поэтому её готовность найдена только для установившегося режима.`,
    );
  }
  return warnings;
}

/** Why the data would make a poor exercise. */
export function degeneracyOf({ groups, system }: Solution): string | undefined {
  const subjects = system ? [system] : groups;
  return subjects.some(({ steady }) => steady.K.value < 0.5)
    ? "система больше простаивает, чем работает"
    : undefined;
}
