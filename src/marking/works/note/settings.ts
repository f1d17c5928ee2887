// Which task and time each number of a note belongs to. P₁ may be of three tasks and two times, and a note says
// which only now and then; so the likeliest course through the whole note is found, as for a hidden Markov chain.
import type { TaskSolution } from "../../../course/solve.js";
import type { Meaning } from "./meanings.js";
import type { Cue } from "./mention.js";
import { termsOf } from "./wording.js";

/** With no time, it stands for any time that the task doesn't ask for. */
export interface Setting {
  readonly task: string;
  readonly time?: number;
}

export type Step = Cue | readonly Meaning[];

/** What speaks for a setting. One number that agrees by chance must not outweigh what the note says. */
const POINTS = {
  named: 1,
  near: 0.5,
  agrees: 2,
  described: 2,
  time: 5,
  title: 6,
  number: 2,
  section: 0.75,
} as const;
const COSTS = { task: 5, taskAtHeading: 1.5, time: 3.5, timeAtCue: 0.25 } as const;
/** Settings within so many points of the best are all possible. */
const DOUBT = 0.9;
const NEAR = 0.4;
const MAIN_HEADING = /^(?:\d+\.? |(?:зада(?:ние|ча) ?№?|№) ?\d|введение|заключение|приложение)/i;

export function isIn({ known, isTimed }: Meaning, { task, time }: Setting): boolean {
  const { at } = known.quantity.sign;
  return known.task === task && (isTimed || at === undefined || at === time);
}

/** For each step, the settings that it may be in. */
export function settingsAlong(
  steps: readonly Step[],
  tasks: readonly TaskSolution[],
  times: ReadonlyMap<string, ReadonlySet<number>>,
): Setting[][] {
  const settings = tasks.flatMap(({ id }) =>
    [...(times.get(id) ?? []), undefined].map((time) => ({ task: id, time })),
  );
  const points = pointsAlong(steps, settings, tasks, times);
  const add = (one: readonly number[], other: readonly number[] = []): number[] =>
    one.map((each, at) => each + (other[at] ?? 0));
  const none = settings.map(() => 0);
  const upTo: number[][] = [];
  steps.forEach((step, at) => upTo.push(add(moved(upTo[at - 1] ?? none, step, settings), points[at])));
  let onward = none;
  const possible: Setting[][] = [];
  for (let at = steps.length - 1; at >= 0; at--) {
    const totals = add(onward, upTo[at]);
    const best = Math.max(...totals);
    possible[at] = settings.filter((_, index) => (totals[index] as number) > best - DOUBT);
    onward = moved(add(onward, points[at]), steps[at] as Step, settings);
  }
  return possible;
}

/** For each step, what it says for each setting. */
function pointsAlong(
  steps: readonly Step[],
  settings: readonly Setting[],
  tasks: readonly TaskSolution[],
  times: ReadonlyMap<string, ReadonlySet<number>>,
): number[][] {
  const titles = tasks.map(({ title }) => termsOf(title ?? ""));
  let section: string | undefined;
  return steps.map((step) => {
    if (!("times" in step)) {
      const isInSection = step.some(({ known }) => known.task === section);
      return settings.map(
        (setting) =>
          mentionPoints(step, setting) + (isInSection && setting.task === section ? POINTS.section : 0),
      );
    }
    const named = headingPoints(step.heading, titles);
    const best = Math.max(0, ...named);
    if (best > 0 || MAIN_HEADING.test(step.heading ?? ""))
      section = best > 0 ? tasks[named.indexOf(best)]?.id : undefined;
    return settings.map(({ task, time }) => {
      const isAsked = step.times.some((each) => times.get(task)?.has(each));
      const isAtTime = time === undefined ? !isAsked && step.times.length > 0 : step.times.includes(time);
      return (isAtTime ? POINTS.time : 0) + (named[tasks.findIndex(({ id }) => id === task)] ?? 0);
    });
  });
}

/** The best score of each setting, if one may change to it at this step. */
function moved(scores: readonly number[], step: Step, settings: readonly Setting[]): number[] {
  const isCue = "times" in step;
  const taskCost = isCue && step.heading !== undefined ? COSTS.taskAtHeading : COSTS.task;
  const timeCost = isCue && step.times.length > 0 ? COSTS.timeAtCue : Math.min(COSTS.time, taskCost);
  const inTask = new Map<string, number>();
  settings.forEach(({ task }, at) =>
    inTask.set(task, Math.max(inTask.get(task) ?? -Infinity, scores[at] as number)),
  );
  const best = Math.max(...inTask.values());
  return settings.map(({ task }, at) =>
    Math.max(scores[at] as number, (inTask.get(task) as number) - timeCost, best - taskCost),
  );
}

function mentionPoints(meanings: readonly Meaning[], setting: Setting): number {
  const points = meanings.map((meaning) => {
    const named =
      (meaning.naming === "loose" ? POINTS.named / 2 : POINTS.named) +
      (meaning.isDescribed ? POINTS.described : 0);
    if (!isIn(meaning, setting))
      return meaning.known.task === setting.task && setting.time === undefined ? named : 0;
    if (meaning.agrees) return named + (meaning.written.digits > 1 ? POINTS.agrees : POINTS.near);
    return named + (meaning.distance < NEAR ? POINTS.near / 5 : 0);
  });
  return Math.max(0, ...points);
}

/** By task: a heading names one by the words of its title, or by its number. */
function headingPoints(heading: string | undefined, titles: readonly ReadonlySet<string>[]): number[] {
  if (heading === undefined) return [];
  const terms = termsOf(heading);
  const number = Number(/^(?:зада(?:ние|ча) ?№?|№) ?(\d+)(?![.,]\d)/i.exec(heading)?.[1]);
  return titles.map((title, at) => {
    const share = [...title].filter((term) => terms.has(term)).length / Math.max(title.size, terms.size, 1);
    return (share > 0.5 ? POINTS.title * share : 0) + (number === at + 1 ? POINTS.number : 0);
  });
}
