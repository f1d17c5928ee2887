import { difference, product, quantitiesIn, quotient, withOperands } from "../../answers/expression.js";
import { isAbridged, Quantity, signTex } from "../../answers/quantity.js";
import type { Figure } from "../../typeset/drawing.js";
import { fate } from "../../reliability/markov/long-run.js";
import { enumerate, lowerFirst } from "../../text/russian.js";
import { Tex } from "../../text/tex.js";
import { TOO_SMALL_TO_SUBTRACT } from "../life/formulas.js";
import type { TaskView } from "../common/task-kind.js";
import type { Moment, Solution } from "./answers.js";
import type { ClosedForm } from "./closed-form.js";
import { generalSolution, kolmogorovEquations, lifeEquations, matrixOf } from "./equations.js";
import type { Evolution } from "./evolution.js";
import { jointChart, reliabilityChart, stateGraph, type StatesChart, statesCharts } from "./figures.js";
import type { MeanLife, Steady } from "./long-run.js";
import type { Process, State } from "./process.js";

/** Of states or of moments. With more of both, a table has a row for each state and moment. */
const MOST_COLUMNS = 5;
/** Further substitutions of one formula are left to the table. */
const MOST_WORKINGS = 15;

interface EvolutionView extends Pick<Evolution, "snapshots" | "stepwise"> {
  /** Starts the labels of its formula and its table. */
  readonly label: "full" | "first-life";
  readonly caption: string;
  readonly starred: boolean;
  readonly discrete: boolean;
  readonly narrow: boolean;
  /** For each state, a probability that names it and its values at the snapshots. */
  readonly rows: readonly { readonly head: Quantity; readonly P: readonly Quantity[] }[];
  /** Whether the table has room for a column for each snapshot. */
  readonly brief: boolean;
  readonly closed?: Omit<ClosedForm, "terms">;
  readonly general?: Tex;
  /** Of the first snapshots, the probabilities that have a working. */
  readonly workings: readonly Quantity[];
  /** A table would only repeat the workings. */
  readonly allWorked: boolean;
}

interface MomentView extends Moment {
  /** By how many per cent the linear approximation misjudges Q. */
  readonly error?: Quantity;
}

interface TransitionView {
  readonly from: string;
  readonly to: string;
  readonly value: Quantity;
  /** The events that cause it, or "". */
  readonly name: string;
}

/** What a brief solution needs: it explains only the symbols that its steps use. */
interface InBrief {
  readonly equations: readonly Tex[];
  readonly uses: Readonly<
    Record<"limits" | "weights" | "starred" | "life" | "delays" | "reductions" | "roots", boolean>
  >;
  readonly chart?: StatesChart & { readonly isPartial: boolean };
}

export interface MarkovView extends TaskView {
  readonly discrete: boolean;
  /** The letter of a transition: p or λ. */
  readonly letter: Tex;
  readonly repairable: boolean;
  /** Some state is a failure. */
  readonly fails: boolean;
  /** The task's times or steps. */
  readonly times: readonly number[];
  readonly inBrief: InBrief;
  readonly states: readonly State[];
  readonly down: readonly State[];
  /** The states that the chain may start in. */
  readonly starts: readonly State[];
  readonly named: boolean;
  readonly narrow: boolean;
  readonly transitions: readonly TransitionView[];
  /** The transitions that have names, and the values that are worked out from mean times or as sums. */
  readonly explained: readonly TransitionView[];
  readonly derived: readonly Quantity[];
  /** The data of the transitions as the course file gives them. */
  readonly data: readonly Quantity[];
  /** Whether some of them are mean times. */
  readonly hasMeans: boolean;
  readonly matrix?: Tex;
  readonly equations: readonly Tex[];
  readonly full: EvolutionView;
  readonly firstLife?: EvolutionView;
  readonly moments: readonly MomentView[];
  readonly latest?: MomentView;
  readonly slope?: Quantity;
  readonly fate: ReturnType<typeof fate>;
  /** `direct` if T is just one state's mean life. */
  readonly life?: MeanLife & { readonly equations: readonly Tex[]; readonly direct: boolean };
  readonly steady?: Steady;
  readonly charts: readonly StatesChart[];
  readonly figures: Readonly<Record<"graph" | "states" | "reliability", Figure | undefined>>;
}

export function markovView(process: Process, solution: Solution): MarkovView {
  const { states, chain, repairable } = process;
  const { full, firstLife, slope, life, steady } = solution;
  const { discrete } = chain;
  const moments = solution.moments.map((moment) => ({ ...moment, error: linearError(process, moment) }));
  const transitions = transitionViews(process);
  const charts = statesCharts(process, solution);
  return {
    heading: `Расчёт надёжности методом ${discrete ? "вероятностей" : "интенсивностей"} переходов`,
    keywords: [discrete ? "цепь Маркова" : "марковский процесс", "граф состояний"],
    discrete,
    letter: new Tex(signTex({ letter: process.letter })),
    repairable,
    fails: process.fails,
    times: process.task.moments.toSorted((a, b) => a - b),
    inBrief: briefView(process, solution),
    states,
    down: states.filter(({ up }) => !up),
    starts: states.filter(({ initial }) => initial.value > 0),
    named: states.some(({ name }) => name !== undefined),
    narrow: states.length <= MOST_COLUMNS,
    transitions,
    explained: transitions.filter(({ name }) => name !== ""),
    derived: transitions.flatMap(({ value }) => (value.formula ? [value] : [])),
    data: transitions.flatMap(({ value }) => [...quantitiesIn(value.formula ?? value)]),
    hasMeans: process.task.arcs.some(({ mean }) => mean !== undefined),
    matrix: matrixOf(process),
    equations: discrete ? [] : kolmogorovEquations(process),
    full: evolutionView(process, full),
    firstLife: firstLife && evolutionView(process, firstLife),
    moments,
    latest: moments.at(-1),
    slope,
    fate: fate(chain),
    life: life && {
      ...life,
      equations: lifeEquations(process, life.living),
      direct: life.T.formula instanceof Quantity,
    },
    steady,
    charts,
    figures: {
      graph: stateGraph(process),
      states: charts.length === 1 ? charts[0]?.figure : undefined,
      reliability: reliabilityChart(process, solution),
    },
  };
}

function briefView(process: Process, solution: Solution): InBrief {
  const { chain, states, task, sheet } = process;
  const { full, firstLife, steady, life } = solution;
  const shown = withOperands(sheet.mainAnswers(), isAbridged);
  const shows = (quantities: readonly Quantity[] = []): boolean => quantities.some((each) => shown.has(each));
  const isWide = states.length > MOST_COLUMNS;
  const isAboutTime = !sheet.asks || shows(full.snapshots.flatMap(({ P }) => P));
  const chart = (task.charts ?? (isWide && isAboutTime)) ? jointChart(process, solution) : undefined;
  return {
    equations: chain.discrete ? [] : kolmogorovEquations(process, isWide),
    uses: {
      limits: shows(steady?.limits),
      weights: shows(steady?.working?.solutions),
      starred: shows(firstLife?.snapshots.flatMap(({ P }) => P)),
      life: life !== undefined && shown.has(life.T),
      delays: shows(life?.working?.reductions),
      reductions: shows(life?.working?.reductions) || shows(steady?.working?.reductions),
      roots: shows(full.closed?.roots) || shows(firstLife?.closed?.roots),
    },
    chart: chart && { ...chart, isPartial: chart.states.length < states.length },
  };
}

function transitionViews(process: Process): TransitionView[] {
  return [...process.transitions].flatMap(([from, exits]) =>
    [...exits].map(([to, value]) => {
      const names = process.arcs(from, to).flatMap(({ name }) => name ?? []);
      return {
        from: process.markOf(from),
        to: process.markOf(to),
        value,
        name: enumerate(names.map(lowerFirst), "или"),
      };
    }),
  );
}

function evolutionView(process: Process, { states, snapshots, stepwise, closed }: Evolution): EvolutionView {
  const workings = snapshots
    .map(({ P }) => P.filter(({ formula }) => formula !== undefined))
    .filter((P) => P.length > 0)
    .slice(0, Math.floor(MOST_WORKINGS / states.length))
    .flat();
  const starred = states.length < process.states.length;
  return {
    label: starred ? "first-life" : "full",
    caption: starred ? "Вероятности работоспособных состояний до первого отказа" : "Вероятности состояний",
    starred,
    discrete: process.chain.discrete,
    narrow: states.length <= MOST_COLUMNS,
    rows: (snapshots[0]?.P ?? []).map((head, state) => ({
      head,
      P: snapshots.flatMap(({ P }) => P[state] ?? []),
    })),
    brief: snapshots.length <= MOST_COLUMNS,
    snapshots,
    stepwise,
    closed,
    general: closed && generalSolution(closed, starred),
    workings,
    allWorked: workings.length === snapshots.flatMap(({ P }) => P).length,
  };
}

function linearError({ sheet }: Process, { at, R, Q, linear }: Moment): Quantity | undefined {
  if (!linear || Q.value === 0) return undefined;
  const miss = (linear.complement ?? 0) - Q.value;
  return sheet.step({
    sign: { letter: "δ", at },
    description: "Погрешность вероятности отказа в линейном приближении",
    unit: "%",
    value: (100 * miss) / Q.value,
    digits: 3,
    formula:
      Math.abs(miss) < TOO_SMALL_TO_SUBTRACT ? undefined : product(quotient(difference(R, linear), Q), 100),
  });
}
