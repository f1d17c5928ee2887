import { isMain, type Quantity } from "../../../answers/quantity.js";
import { isBlock } from "../../../reliability/blocks/parts.js";
import type { Figure } from "../../../typeset/drawing.js";
import { givenTime } from "../../life/life.js";
import type { TaskView } from "../../common/task-kind.js";
import { Moment } from "../moment.js";
import type { LifeUnit } from "../../../files/life-unit.js";
import type { Interval } from "../interval.js";
import type { MeanFormula } from "../mean-formula.js";
import type { Requirement } from "../requirement.js";
import { leadingMoment, type Solution } from "../solution.js";
import { densitiesView, type DensitiesView } from "./densities.js";
import { designsView, type DesignsView } from "./designs.js";
import { elementsView, type ElementsView, type ElementView } from "./elements.js";
import { enumerationView, type EnumerationView } from "./enumeration.js";
import { type Effect, effectsOf, treeView, type TreeView } from "./failures.js";
import { allocationView, type AllocationView, improvementView, type ImprovementView } from "./improvement.js";
import { labelOf } from "./labels.js";
import { lifeMark, presentVersion, timeChart, type TimeTable, timeTable } from "./over-time.js";
import { partsListView, type PartsListView } from "./parts-list.js";
import { reductionView, type ReductionView } from "./reduction.js";
import {
  givenTimes,
  type GivenTimes,
  type Mention,
  mentionOf,
  weakPoints,
  type WeakPoints,
} from "./results.js";
import { structureView, type StructureView } from "./structure.js";
import { structuresView, type StructuresView } from "./structures.js";
import { gridEnd, timeGrid } from "./time-grid.js";

interface Outcome {
  /** Absent if no element has a law. */
  readonly time?: Quantity;
  readonly P: Quantity;
  readonly Q: Quantity;
}

/** Its `time`, `P` and `Q`, and all in it that depends on time, are for the one time whose working is shown. */
export interface BlockDiagramView
  extends TaskView, Outcome, StructureView, ElementsView, ReductionView, WeakPoints {
  readonly top: string;
  readonly units: LifeUnit;
  /** For `lookup`, from another task that uses the same labels. */
  readonly byLabel: Readonly<Record<string, ElementView>>;
  /** The system at each of the course file's times; with none, the working is for a round time. */
  readonly results: readonly Outcome[];
  readonly timeIsGiven: boolean;
  /** All parts at those times, if they are several. */
  readonly tables: readonly GivenTimes[];
  /** Absent if the system's P doesn't fall with time. `end` is the last of the table's round times. */
  readonly curve?: { readonly table: TimeTable; readonly chart: Figure; readonly end: Quantity };
  /** Whether the brief form shows the charts too. */
  readonly showsCharts: boolean;
  readonly rate?: Quantity;
  /** The steps to that rate, unless the reduction has shown them. */
  readonly rateWorking: readonly Quantity[];
  readonly T?: Quantity;
  /** How the formula of T comes about, as a flag: `meanBy.stages`. */
  readonly meanBy: Readonly<Partial<Record<MeanFormula["way"], boolean>>>;
  /** Whether the mean life is asked for and is a sum of integrated exponentials. */
  readonly opensBrackets: boolean;
  /** γ in per cent and as a fraction, and its quantile of the normal law. */
  readonly gamma?: number;
  readonly share?: Quantity;
  readonly quantile?: Quantity;
  readonly Tgamma?: Quantity;
  /** The system's P at that life, as a check. */
  readonly check?: Quantity;
  /** The further values of γ, and those of `fallsTo`, which have no `percent`. */
  readonly levels: readonly {
    readonly percent?: number;
    readonly share: Quantity;
    readonly life?: Quantity;
  }[];
  readonly partsList?: PartsListView;
  readonly densities?: DensitiesView;
  readonly interval?: Interval;
  readonly requirement?: Requirement & { readonly weak?: Mention };
  readonly structures?: StructuresView;
  readonly improvement?: ImprovementView;
  readonly allocation?: AllocationView;
  /** The alternative ways to the required life, compared. */
  readonly designs?: DesignsView;
  readonly enumeration?: EnumerationView;
  readonly tree?: TreeView;
  /** If the task asks for a fault tree, or gives a failure mode or cause. */
  readonly effects?: readonly Effect[];
}

export function blockDiagramView(solution: Solution): BlockDiagramView {
  const { diagram, moments, lives, interval, requirement, improvement, allocation, cuts } = solution;
  const { top, system, model, unit } = diagram;
  const { gamma, enumerate, faultTree } = model.written;
  const { T, way, atLevels, Tgamma: life } = lives.of.get(top) ?? {};
  const Tgamma = life?.value ? life : undefined;
  const share = lives.level?.share;
  const grid = timeGrid(system.lifetime(top));
  const moment = leadingMoment(moments) ?? new Moment(diagram, givenTime(grid[0] ?? 0, unit));
  const times = [...grid, ...[Tgamma, improvement?.time].flatMap((each) => each?.value ?? [])];
  const outcomeOf = ({ time, of }: Moment): Outcome => ({ time, P: of(top).P, Q: of(top).Q });
  const marks = Tgamma && share ? [lifeMark(Tgamma, share)] : [];
  const hasModes = [...model.elements.values()].some(({ mode, cause }) => mode ?? cause);
  const end = grid.at(-1);
  const elements = elementsView(solution, moment);
  return {
    heading: isBlock(top) ? "Расчёт надёжности по структурной схеме" : "Расчёт показателей безотказности",
    keywords: keywordsOf(solution),
    top: labelOf(top),
    units: unit,
    ...outcomeOf(moment),
    ...structureView(diagram),
    ...elements,
    byLabel: Object.fromEntries(elements.elements.map((element) => [element.label, element])),
    ...reductionView(diagram, moment),
    ...weakPoints(diagram, moment),
    results: moments.map(outcomeOf),
    timeIsGiven: model.written.times.length > 0,
    tables: moments.length > 1 ? givenTimes(diagram, moments) : [],
    curve:
      end === undefined
        ? undefined
        : {
            table: timeTable(diagram, presentVersion(diagram), times),
            chart: timeChart(
              diagram,
              [{ system }],
              gridEnd(
                grid,
                marks.map(({ x }) => x),
              ),
              marks,
            ),
            end: givenTime(end, unit),
          },
    ...{ rate: lives.rate, T, gamma: gamma[0], share, quantile: lives.level?.quantile, Tgamma },
    rateWorking: moment.of(top).byRate ? [] : (diagram.rates.of(top)?.working ?? []),
    showsCharts: model.written.charts,
    opensBrackets: way === "exponentials" && T !== undefined && isMain(T),
    meanBy: way ? { [way]: true } : {},
    levels: lives.levels
      .map(({ percent, share }, at) => ({
        percent,
        share,
        life: atLevels?.[at]?.value ? atLevels[at] : undefined,
      }))
      .slice(lives.level ? 1 : 0),
    partsList: partsListView(diagram),
    densities: densitiesView(solution, end),
    interval,
    requirement: requirement && {
      ...requirement,
      weak: requirement.weakest && mentionOf(diagram, [requirement.weakest.part]),
    },
    structures: structuresView(solution, moment),
    check: Tgamma && new Moment(diagram, Tgamma).of(top).P,
    improvement: improvement && Tgamma && improvementView(diagram, improvement, Tgamma, grid),
    allocation: improvement && allocation && allocationView(diagram, improvement, allocation),
    designs: improvement && designsView(diagram, improvement, allocation, moment),
    enumeration: enumerate ? enumerationView(diagram, moment) : undefined,
    tree: faultTree ? treeView(diagram, cuts, moment) : undefined,
    effects: faultTree || hasModes ? effectsOf(diagram) : undefined,
  };
}

function keywordsOf({ diagram, lives }: Solution): string[] {
  return [
    ...(isBlock(diagram.top) ? ["структурная схема надёжности"] : []),
    "вероятность безотказной работы",
    ...(diagram.used.some(({ type }) => type !== "series" && type !== "element") ? ["резервирование"] : []),
    ...(lives.of.get(diagram.top)?.T ? ["средняя наработка до отказа"] : []),
    ...(lives.level ? ["гамма-процентная наработка"] : []),
  ];
}
