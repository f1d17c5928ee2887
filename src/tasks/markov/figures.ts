import { type Axis, lineChart, type Series } from "../../figures/charts/index.js";
import type { Figure } from "../../typeset/drawing.js";
import { functionOf, type Phrase } from "../../figures/phrase.js";
import { MOST_GRAPH_STATES, stateGraphFigure } from "../../figures/state-graph/index.js";
import { type Chain, total, withoutRepair } from "../../reliability/markov/chain.js";
import { distributionAt, trajectory } from "../../reliability/markov/transient.js";
import type { Solution } from "./answers.js";
import type { Process, State } from "./process.js";

const POINTS = 120;
/** Up to this many steps, each has its marker. */
const MOST_MARKED_STEPS = 30;
const FEWEST_STEPS = 4;
const STEADY_WITHIN = 1e-6;
/** More curves than this can't be told apart in black and white. */
const MOST_CURVES = 5;
const MOST_CHARTS = 6;
const MOST_NAMED_CURVES = 12;
/** With no times given, charts run to this many mean lives, or rounds of the states. */
const MEAN_LIVES = 3;
/** A curve that stays below this would merge with the axis, unless the scale is logarithmic. */
const LOWEST_LINEAR_PEAK = 0.02;

export function stateGraph({ states, transitions }: Process): Figure | undefined {
  if (states.length > MOST_GRAPH_STATES) return undefined;
  return stateGraphFigure({
    states: states.map(({ mark, up }) => ({ mark, shaded: !up })),
    arcs: [...transitions].flatMap(([from, exits]) => [...exits].map(([to, value]) => ({ from, to, value }))),
  });
}

export interface StatesChart {
  readonly states: readonly State[];
  readonly figure: Figure;
}

/** The states' probabilities, a few to a chart. */
export function statesCharts(process: Process, solution: Solution): StatesChart[] {
  const count = Math.ceil(process.states.length / MOST_CURVES);
  if (count > MOST_CHARTS) return [];
  const size = Math.ceil(process.states.length / count);
  const path = plot(process.chain, settledBy(process, solution), process.repairable ? "Время" : "Наработка");
  return Array.from({ length: count }, (_, index) => {
    const states = process.states.slice(index * size, (index + 1) * size);
    return { states, figure: statesChart(process, states, path) };
  });
}

/** One chart of all the states or, if they are too many, of those that become likeliest. */
export function jointChart(process: Process, solution: Solution): StatesChart {
  const path = plot(process.chain, settledBy(process, solution), process.repairable ? "Время" : "Наработка");
  const peaks = process.states.map(({ number }) =>
    Math.max(...path.curve("", (chances) => chances[number] ?? 0).points.map(([, chance]) => chance)),
  );
  const states = process.states
    .toSorted((a, b) => (peaks[b.number] ?? 0) - (peaks[a.number] ?? 0))
    .slice(0, MOST_NAMED_CURVES)
    .sort((a, b) => a.number - b.number);
  return { states, figure: statesChart(process, states, path) };
}

function statesChart(process: Process, states: readonly State[], { x, curve }: Plot): Figure {
  const namesAtEnds = states.length > MOST_CURVES;
  const series = states.map(({ number, mark }) =>
    curve(
      namesAtEnds ? { letter: "P", index: mark } : nameOf(process, mark),
      (chances) => chances[number] ?? 0,
    ),
  );
  const peaks = series.map(({ points }) => Math.max(...points.map(([, chance]) => chance)));
  const lowest = Math.min(...peaks.filter((peak) => peak > 0));
  const max = states.length === process.states.length ? 1 : undefined;
  const y: Axis = { title: "Вероятность состояния", max, log: lowest < LOWEST_LINEAR_PEAK };
  if (!y.log) return lineChart({ x, y, series, namesAtEnds });
  const visible = series.map((each) => ({
    ...each,
    points: each.points.filter(([, chance]) => chance >= lowest / 100),
  }));
  return lineChart({ x: { ...x, min: 0 }, y, series: visible, namesAtEnds });
}

export function reliabilityChart(process: Process, solution: Solution): Figure {
  const { slope } = solution;
  const { chain } = process;
  const { x, curve } = plot(withoutRepair(chain), horizon(process, solution), "Наработка");
  const exact = curve(nameOf(process), (chances) => total(chances.filter((_, state) => chain.up[state])));
  const y: Axis = { title: "Вероятность", symbol: nameOf(process), zero: false, max: 1 };
  if (!slope) return lineChart({ x, y, series: [{ ...exact, name: undefined }] });
  const start = exact.points[0]?.[1] ?? 1;
  const last = exact.points.at(-1)?.[0] ?? 0;
  const end = Math.min(last, start / slope.value);
  const line: Series = {
    name: "Линейное приближение",
    points: [0, end].map((time) => [time, Math.max(0, start - slope.value * time)]),
  };
  return lineChart({ x, y, series: [{ ...exact, name: "Точное решение" }, line] });
}

function nameOf({ chain }: Process, index?: string): Phrase {
  return functionOf({ letter: "P", index }, chain.discrete ? "k" : "t");
}

interface Plot {
  readonly x: Axis;
  curve(name: Phrase, value: (chances: readonly number[]) => number): Series;
}

function horizon({ task, chain }: Process, { life }: Solution): number {
  const stays = [...chain.transitions.values()].flatMap((exits) =>
    exits.size ? 1 / total(exits.values()) : [],
  );
  const usual = life?.T.value ?? total(stays);
  const last = task.moments.length > 0 ? Math.max(...task.moments) : MEAN_LIVES * usual;
  return chain.discrete ? Math.max(Math.ceil(last), FEWEST_STEPS) : last || 1;
}

/** The horizon, or less if the probabilities have long been steady by then and would show as flat lines. */
function settledBy(process: Process, solution: Solution): number {
  const { chain } = process;
  let end = horizon(process, solution);
  const final = distributionAt(chain, end);
  const isSteadyAt = (time: number): boolean =>
    distributionAt(chain, time).every(
      (chance, state) => Math.abs(chance - (final[state] ?? 0)) < STEADY_WITHIN,
    );
  if (chain.discrete || isSteadyAt(0)) return end;
  while (isSteadyAt(end / 10)) end /= 10;
  return end;
}

function plot(chain: Chain, last: number, title: string): Plot {
  const stride = chain.discrete ? Math.ceil(last / POINTS) : last / POINTS;
  const path = trajectory(chain, stride, Math.round(last / stride));
  const style = chain.discrete && last <= MOST_MARKED_STEPS ? "marked" : "curve";
  return {
    x: chain.discrete
      ? { title: "Номер шага", symbol: { letter: "k" }, whole: true }
      : { title, symbol: { letter: "t" }, unit: "ч" },
    curve: (name, value) => ({
      name,
      style,
      points: path.map((chances, index) => [index * stride, value(chances)]),
    }),
  };
}
