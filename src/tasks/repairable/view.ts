import { isMain, type Quantity } from "../../answers/quantity.js";
import type { LifeUnit } from "../../files/life-unit.js";
import { upperFirst } from "../../text/russian.js";
import type { Tex } from "../../text/tex.js";
import { sideBySide } from "../../figures/side-by-side.js";
import type { Figure } from "../../typeset/drawing.js";
import type { TaskView } from "../common/task-kind.js";
import { availabilityChart, groupGraphs, reliabilityChart, starGraph, structureFigure } from "./figures.js";
import type { Indicators, Moment } from "./indicators.js";
import type { Solution, SolvedGroup } from "./solution.js";
import { equationsOf, makeUp } from "./wording.js";

/** Quantities that are found in one way: by their formulas, or numerically as `words` say. */
interface Run {
  readonly quantities: readonly Quantity[];
  readonly words?: string;
  readonly hasFormula: boolean;
}

/** The results for a group or for the system. */
interface SubjectView {
  /** «системы», «группы A». */
  readonly of: string;
  readonly K: Quantity;
  readonly Kp: Quantity;
  readonly T0: Quantity;
  readonly Tv: Quantity;
  readonly T?: Quantity;
  readonly flow: Quantity;
  readonly moments: readonly Moment[];
  readonly latest?: Moment;
  readonly lives: Indicators["lives"];
  readonly hasSpares: boolean;
  /** The working of each part of the section. */
  readonly working: Readonly<
    Record<
      "steady" | "first" | "availability" | "reliability" | "readiness" | "lives" | "totals",
      readonly Run[]
    >
  >;
}

interface GroupView extends SubjectView {
  readonly label: string;
  readonly name?: string;
  /** «Группа A», «Вариант B», «Система». */
  readonly title: string;
  /** Its units and crews in words; absent for a single unit. */
  readonly makeUp?: string;
  readonly data: readonly Quantity[];
  readonly equations: readonly Tex[];
  /** Absent if it has two states, or too many to list. */
  readonly states?: readonly { readonly failed: number; readonly up: boolean; readonly P: Quantity }[];
}

export interface RepairableView extends TaskView {
  readonly units: LifeUnit;
  readonly is: Readonly<Record<"lone" | "single" | "series" | "parallel" | "compared" | "stopped", boolean>>;
  readonly has: Readonly<
    Record<"weights" | "pairs" | "idle" | "spares" | "roots" | "stages" | "running", boolean>
  >;
  readonly groups: readonly GroupView[];
  /** The groups whose own results the system's rest on. */
  readonly parts: readonly GroupView[];
  readonly system?: SubjectView;
  /** What the task is about: the system, its only group, or the variants. */
  readonly subjects: readonly SubjectView[];
  /** The steps from the data to each λ and μ. */
  readonly rates: readonly Quantity[];
  readonly times: readonly Quantity[];
  /** In series, the group that is down longest; of variants, the most available. Absent on a tie. */
  readonly weakest?: GroupView;
  readonly best?: GroupView;
  readonly structure?: Figure;
  /** Of the groups, or one of the whole system if `isStar`. */
  readonly graphs: readonly Figure[];
  readonly isStar: boolean;
  /** Whether some groups of two states are left out of them. */
  readonly omitsPairs: boolean;
  readonly charts: Readonly<Record<"availability" | "reliability" | "both", Figure | undefined>>;
  /** Whether the brief form shows them too. */
  readonly showsCharts: boolean;
  /** Whether `ask` names a value that the equations in time give. */
  readonly asksInTime: boolean;
  /** Whether a main answer rests on the states' weights. */
  readonly asksSteady: boolean;
}

const MOST_LISTED_STATES = 15;
const MOST_DRAWN_PAIRS = 3;
const TIE = 1e-9;
/** The answers that end with the first failure. */
const BEFORE_FAILURE = /^(R|Q|T|Tgamma)([.@]|$)/;

export function repairableView(solution: Solution): RepairableView {
  const { task, system } = solution;
  const lone = solution.groups.length === 1;
  const all = solution.groups.map(({ group }) => group);
  const groups = solution.groups.map((each) => groupView(each, solution));
  const whole = system && subjectView(system);
  const subjects = system ? [system] : solution.groups;
  const series = Boolean(system) && task.connection === "series";
  const stopped = series && task.stops;
  const arePairs = all.every(({ isBinary }) => isBinary);
  const star = stopped && arePairs ? starGraph(all) : undefined;
  const drawn =
    all.length > MOST_DRAWN_PAIRS || (system && !arePairs)
      ? all.filter(({ isBinary }, at) => !isBinary || (arePairs && at === 0))
      : all;
  const ranked = groups.toSorted((a, b) => a.Kp.value - b.Kp.value);
  return {
    heading: "Расчёт готовности восстанавливаемой системы",
    keywords: ["восстанавливаемая система", "граф состояний", "коэффициент готовности"],
    units: task.unit,
    is: {
      lone,
      single: lone && all.every(({ isSingle }) => isSingle),
      series,
      parallel: Boolean(system) && !series,
      compared: !system && !lone,
      stopped,
    },
    has: {
      weights: !arePairs,
      running: all.some(({ spec }) => spec.working > 1 && !spec.stops),
      pairs: all.some(({ isBinary }) => isBinary),
      idle: all.some(({ unit }) => unit.idle),
      spares: subjects.some(({ rate }) => rate === undefined),
      roots: solution.groups.some(({ reliability }) => reliability.constants.length > 0),
      stages: solution.groups.some(({ first }) => first?.steps.length),
    },
    groups,
    parts: system && !(stopped && arePairs) ? groups : [],
    system: whole,
    subjects: whole ? [whole] : groups,
    rates: all.flatMap(({ unit }) => unit.working),
    times: subjects[0]?.moments.map(({ time }) => time) ?? [],
    weakest: series ? leader(ranked.toReversed()) : undefined,
    best: !system && !lone ? leader(ranked) : undefined,
    structure: system && structureFigure(solution),
    graphs: star ? [star] : groupGraphs(drawn, !lone),
    isStar: Boolean(star),
    omitsPairs: !star && drawn.length < all.length,
    charts: chartsOf(availabilityChart(subjects), reliabilityChart(subjects)),
    asksSteady: task.ask?.some(({ label }) => !BEFORE_FAILURE.test(label)) ?? true,
    showsCharts: task.charts,
    asksInTime: subjects.some(({ moments }) => moments.some(({ K, R }) => isMain(R) || (K && isMain(K)))),
  };
}

function chartsOf(availability?: Figure, reliability?: Figure): RepairableView["charts"] {
  return {
    availability,
    reliability,
    both: availability && reliability && sideBySide(availability, reliability),
  };
}

function leader([first, second]: readonly GroupView[]): GroupView | undefined {
  return first && second && Math.abs(first.Kp.value / second.Kp.value - 1) > TIE ? first : undefined;
}

function runsOf(quantities: readonly (Quantity | undefined)[]): Run[] {
  const runs: (Run & { quantities: Quantity[] })[] = [];
  for (const quantity of quantities.filter((each) => each !== undefined)) {
    const hasFormula = quantity.formula !== undefined;
    const words = quantity.derivation?.words;
    const last = runs.at(-1);
    if (last?.hasFormula === hasFormula && last.words === words) last.quantities.push(quantity);
    else runs.push({ quantities: [quantity], hasFormula, words });
  }
  return runs;
}

function subjectView({
  subject,
  steady,
  first,
  flow,
  moments,
  lives,
  availability,
  reliability,
  rate,
}: Indicators): SubjectView {
  const { K, Kp, T0, Tv } = steady;
  const { of, isMain: isWhole } = subject.naming;
  const ownFlow = isWhole ? flow : undefined;
  return {
    ...{ of, K, Kp, T0, Tv, T: first?.T, flow, moments, lives },
    latest: moments.reduce<Moment | undefined>(
      (last, each) => (last && last.time.value > each.time.value ? last : each),
      undefined,
    ),
    hasSpares: rate === undefined,
    working: {
      steady: runsOf([...steady.working, ownFlow]),
      first: runsOf([...(first?.steps ?? []), first?.T]),
      availability: runsOf([...(availability?.constants ?? []), ...moments.map((each) => each.K)]),
      reliability: runsOf([...reliability.constants, ...moments.map(({ R }) => R)]),
      readiness: runsOf(moments.map(({ Kog }) => Kog)),
      lives: runsOf(lives.map(({ T }) => T)),
      totals: runsOf(moments.flatMap(({ totals }) => totals).filter(isMain)),
    },
  };
}

function groupView(solved: SolvedGroup, { task, groups }: Solution): GroupView {
  const { group, steady } = solved;
  const { label, spec, unit, isSingle, isBinary } = group;
  const noun = task.connection === "compare" ? "вариант" : isSingle ? "элемент" : "группа";
  const isListed = !isBinary && steady.shares.length <= MOST_LISTED_STATES;
  return {
    ...subjectView(solved),
    label,
    name: spec.name,
    title: groups.length > 1 ? upperFirst(`${noun} ${label}`) : isSingle ? "Объект" : "Система",
    makeUp: isSingle
      ? undefined
      : makeUp(group, task.stops && groups.length > 1 && task.connection === "series"),
    data: unit.data,
    equations: equationsOf(group),
    states: isListed
      ? steady.shares.map((P, failed) => ({ failed, up: failed <= spec.spares, P }))
      : undefined,
  };
}
