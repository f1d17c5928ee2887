import { withOperands } from "../../answers/expression.js";
import { isAbridged, labelOf, Quantity, signText } from "../../answers/quantity.js";
import type { Solution, TaskSolution } from "../../course/solve.js";
import { seriesAmong, type SeriesTable, sharedLines, type SoughtLine, soughtLines } from "./series.js";
import { type DataGroup, groupData, groupSteps, type StepGroup } from "./groups.js";

/** What the brief form's partials see of a task, as `brief`. */
export interface BriefView {
  readonly data: readonly DataGroup[];
  /** Results of earlier tasks that this one takes as given, with those tasks' numbers. */
  readonly earlier: readonly { readonly quantity: Quantity; readonly task: number }[];
  readonly asked: readonly Quantity[];
  readonly sought: readonly SoughtLine[];
  /** So many are sought that they share a paragraph. */
  readonly soughtRunsOn: boolean;
  /** The word for the times of `series`, if they are among the data. */
  readonly timesName?: string;
  /** Those that are asked for at many times. */
  readonly series?: SeriesTable;
  /** The rest, with the name of the outcome where the answer is a choice. */
  readonly answers: readonly { readonly quantity: Quantity; readonly label?: string }[];
  readonly steps: readonly StepGroup[];
}

const MOST_SOUGHT_LINES = 7;

/** For each task, the working that leads to its main answers and to what later tasks take from it. */
export function briefViews({ tasks }: Solution): BriefView[] {
  const homes = new Map(
    tasks.flatMap(({ written }, at) => written.map((quantity) => [quantity, at] as const)),
  );
  const lent = new Set<Quantity>();
  const viewOf = (task: TaskSolution, at: number): BriefView => {
    const isEarlier = (quantity: Quantity): boolean => (homes.get(quantity) ?? at) < at;
    const asked = task.hasAsk ? task.asked : task.asked.filter((answer) => !repeatsDatum(answer));
    const series = seriesAmong(asked);
    const tabulated = new Set(series?.columns.flatMap(({ members }) => members));
    const single = asked.filter((quantity) => !tabulated.has(quantity));
    // A series is worked at its second time, since the first is often a trivial zero.
    const examples = series?.columns.flatMap(({ members }) => members[1] ?? []) ?? [];
    const goals = [...task.written.filter((quantity) => lent.has(quantity)), ...single, ...examples];
    const needed = [...withOperands(goals, (each) => isEarlier(each) || isAbridged(each))];
    const earlier = needed.filter(isEarlier);
    for (const quantity of earlier) lent.add(quantity);
    const own = needed.filter((quantity) => !isEarlier(quantity));
    const isGiven = (quantity: Quantity): boolean => isDatum(quantity) && !goals.includes(quantity);
    const steps = own.filter((quantity) => !isGiven(quantity));
    const data = distinct(own.filter(isGiven));
    const times = data.filter(
      ({ sign, value }) =>
        sign.letter === "t" && !sign.index && series?.rows.some(({ time }) => time === value),
    );
    const sought = sharedLines(soughtLines(asked));
    return {
      series,
      sought,
      soughtRunsOn: sought.length > MOST_SOUGHT_LINES,
      timesName: times[0]?.description,
      data: groupData(data.filter((datum) => !times.includes(datum))),
      earlier: earlier.map((quantity) => ({ quantity, task: (homes.get(quantity) ?? 0) + 1 })),
      asked,
      answers: single.map((quantity) => ({ quantity, label: labelOf(quantity) })),
      steps: groupSteps(distinct(inOrderOfWorking(steps, task)), {
        hasTable: series !== undefined,
        isProblem: tasks.length === 1 || task.statement.length > 0,
      }),
    };
  };
  // Last first, since a task must show what the later ones take from it.
  return [...tasks.entries()]
    .reverse()
    .map(([at, task]) => viewOf(task, at))
    .reverse();
}

function isDatum({ exact, formula, derivation }: Quantity): boolean {
  return exact && formula === undefined && derivation === undefined;
}

/** A usual answer that the task happens to give, as the repair time of a lone unit. */
function repeatsDatum(answer: Quantity): boolean {
  const { formula, sign } = answer;
  if (isDatum(answer)) return sign.letter === "T";
  return formula instanceof Quantity && isDatum(formula) && signText(formula.sign) === signText(sign);
}

/** The order in which the task wrote them down. A step that it didn't write comes just before its first use. */
function inOrderOfWorking(steps: readonly Quantity[], { written }: TaskSolution): Quantity[] {
  const wanted = new Set(steps);
  const ordered = withOperands(
    written.filter((quantity) => wanted.has(quantity)),
    (quantity) => !wanted.has(quantity),
  );
  return [...ordered].filter((quantity) => wanted.has(quantity));
}

/** A kind may make the same quantity, such as a time, once for each use. */
function distinct(quantities: readonly Quantity[]): Quantity[] {
  return [...new Map(quantities.map((each) => [`${signText(each.sign)} ${each.value}`, each])).values()];
}
