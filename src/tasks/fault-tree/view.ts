import { isMain, type Quantity } from "../../answers/quantity.js";
import { TREE_SYMBOLS } from "../../figures/fault-tree/index.js";
import type { Figure } from "../../typeset/drawing.js";
import { isGate } from "../../reliability/boolean/index.js";
import type { Tex } from "../../text/tex.js";
import { givenTime } from "../life/life.js";
import { type LawsView, lawsView } from "../life/view.js";
import type { TaskView } from "../common/task-kind.js";
import type { FaultTreeAnswers, Numbers } from "./answers.js";
import { type CurveView, curveView } from "./curve.js";
import { type EventView, eventViews, type GateView, gateView, type Named, named } from "./events-view.js";
import { type Columns, columnsOf, type Features, featuresOf } from "./features.js";
import { treeFigure } from "./figures.js";
import { definition } from "./logic.js";
import { type RankingView, rankingView } from "./ranking-view.js";
import { greatest } from "./ranking.js";
import {
  classOf,
  type ClassView,
  classViews,
  type LossView,
  lossView,
  type MeasuresView,
  measuresView,
} from "./risk-view.js";
import type { FaultTreeTask } from "./schema.js";
import { type SeriesView, seriesView } from "./series.js";
import { type SetsView, setsView, type SetView } from "./sets-view.js";
import { openedFully, type Term } from "./terms.js";
import { type WorkingView, workingView } from "./working-view.js";

interface StructureView extends TaskView {
  readonly treeOf: string;
  readonly qualitative: boolean;
  /** Whether the tree is about harm, not about a system's failure. */
  readonly ofRisk: boolean;
  readonly has: Features;
  readonly columns: Columns;
  readonly top: Named;
  readonly events: readonly EventView[];
  readonly gates: readonly GateView[];
  readonly repeated: readonly Named[];
  /** The top over the basic events, and as the sum of its cut sets, where they are short enough. */
  readonly logic: Tex | undefined;
  readonly sumOfCuts: Tex | undefined;
  /** Set if the top doesn't depend on the events at all. */
  readonly constant: { readonly occurs: boolean } | undefined;
  readonly cuts: SetsView | undefined;
  readonly asksCuts: boolean;
  readonly paths: SetsView | undefined;
  /** The likeliest cut set, and a short path set to close, where there is a choice and no negation. */
  readonly likeliestCut: SetView | undefined;
  readonly shortestPath: SetView | undefined;
  readonly tree: Figure;
  readonly symbols: typeof TREE_SYMBOLS;
}

interface NumbersView extends WorkingView {
  /** Whether some event has a life law. */
  readonly timed: boolean;
  /** Whether it is only OR and AND gates over independent events of fixed probabilities. */
  readonly simple: boolean;
  readonly times: readonly Quantity[];
  /** What follows «за» after a probability: the latest time or the task's own word. */
  readonly period: Quantity | string | undefined;
  /** The letter that marks this task's subscripts. */
  readonly index: string | undefined;
  /** What Q is: «вероятность» or «оценка риска». */
  readonly valueName: string;
  readonly laws: LawsView;
  /** The top's Q and P at each time. */
  readonly results: readonly { readonly time?: Quantity; readonly Q: Quantity; readonly P: Quantity }[];
  /** The latest time, and the top's Q, P and class then. */
  readonly horizon: Quantity | undefined;
  readonly Q: Quantity;
  readonly P: Quantity;
  readonly class: ClassView | undefined;
  readonly classes: readonly ClassView[];
  /** The likeliest of the top's inputs, if it stands out. */
  readonly weakest: (Named & { readonly Q: Quantity }) | undefined;
  readonly series: SeriesView | undefined;
  readonly curve: CurveView | undefined;
  readonly ranking: RankingView | undefined;
  readonly mostImportant: Quantity | undefined;
  readonly measures: MeasuresView | undefined;
  readonly loss: LossView | undefined;
  /** The tree with the probabilities in its boxes. */
  readonly treeWithValues: Figure;
}

export type FaultTreeView = StructureView & Partial<NumbersView>;

const LONGEST_LOGIC = 90;
const MOST_CUTS_SUMMED = 16;
const LONGEST_ADVISED_PATH = 6;

export function faultTreeView(task: FaultTreeTask, answers: FaultTreeAnswers): FaultTreeView {
  const { tree, numbers } = answers;
  const events = eventViews(tree, numbers);
  const has = featuresOf(answers, events);
  const ofRisk = numbers?.horizon.naming.ofRisk ?? false;
  const treeOf = task.treeOf ?? (ofRisk ? "рисков" : "неисправностей");
  const cuts = answers.cuts && setsView(answers.cuts, tree, numbers?.horizon);
  const paths = answers.paths && setsView(answers.paths, tree);
  const always = cuts?.count.value === 1 && cuts.leastOrder === 0 && paths?.count.value === 0;
  const never = cuts?.count.value === 0;
  return {
    heading: `Анализ дерева ${treeOf}`,
    keywords: [
      `дерево ${treeOf}`,
      "вершинное событие",
      "минимальное сечение",
      "минимальный путь",
      numbers ? "значимость события" : "качественный анализ",
    ],
    treeOf,
    qualitative: !numbers,
    ofRisk,
    has,
    columns: columnsOf(has, answers),
    top: named(tree.top, tree),
    events,
    gates: tree.listed.map((gate) => gateView(gate, tree, numbers)),
    repeated: [...tree.events.keys(), ...tree.gates.keys()]
      .filter((label) => tree.isRepeated(label))
      .map((label) => named(label, tree)),
    ...logicOf(answers, has),
    constant: always || never ? { occurs: always } : undefined,
    cuts,
    asksCuts: cuts !== undefined && isMain(cuts.count),
    paths,
    likeliestCut: cuts?.weighed && !has.negation ? cuts.weightiest[0] : undefined,
    shortestPath: paths && isWorthClosing(paths) && !has.negation ? paths.sets[0] : undefined,
    tree: treeFigure(tree),
    symbols: TREE_SYMBOLS,
    ...(numbers && numbersView(numbers, has)),
  };
}

function isWorthClosing({ count, leastOrder }: SetsView): boolean {
  return count.value > 1 && leastOrder <= LONGEST_ADVISED_PATH;
}

function logicOf(
  { tree, cuts }: FaultTreeAnswers,
  has: Features,
): Pick<StructureView, "logic" | "sumOfCuts"> {
  const whole = openedFully(tree, LONGEST_LOGIC);
  const logic = whole === undefined ? undefined : definition(tree.top, whole);
  const summable = cuts && !has.negation && cuts.family.count <= MOST_CUTS_SUMMED;
  const sets = summable ? cuts.family.shortest(MOST_CUTS_SUMMED) : [];
  // A sum of single events, or one product, only repeats the formula, as does a formula with no brackets.
  const repeats = sets.length < 2 || sets.every((set) => set.length === 1) || isSumOf(sets, whole);
  const inputs = sets.map((set) => ({ type: "and" as const, inputs: set }));
  return { logic, sumOfCuts: repeats ? undefined : definition(tree.top, { type: "or", inputs }) };
}

function isSumOf(sets: readonly string[][], term: Term | undefined): boolean {
  if (term === undefined || !isGate(term) || term.type !== "or") return false;
  const isProduct = (part: Term): boolean =>
    !isGate(part) || (part.type === "and" && !part.inputs.some(isGate));
  return term.inputs.length === sets.length && term.inputs.every(isProduct);
}

function numbersView(numbers: Numbers, has: Features): NumbersView {
  const { task, tree, sources, moments, horizon } = numbers;
  const { Q, P } = horizon.of(tree.top);
  const working = workingView(numbers);
  const topGate = tree.gates.get(tree.top);
  const causes = topGate?.term.type === "or" && topGate.inputs.length > 1 ? topGate.inputs : [];
  const [weakest, another] = greatest(causes, (label) => horizon.of(label).Q.value);
  const latest = horizon.time === undefined ? undefined : givenTime(horizon.time);
  const hasRareSigns = has.not || has.xor || has.atLeast || has.house;
  return {
    ...working,
    timed: !horizon.byQ,
    simple: working.method === "gates" && task.times.length === 0 && !hasRareSigns,
    times: task.times.map((time) => givenTime(time)),
    laws: lawsView([...sources.values()].flatMap(({ life }) => life ?? [])),
    results: moments.map((moment, index) => ({ ...moment.of(tree.top), time: working.moments[index]?.time })),
    horizon: latest,
    period: latest ?? task.period,
    index: task.index,
    valueName: horizon.naming.valueName,
    Q,
    P,
    class: classOf(task.classes ?? [], Q),
    classes: classViews(task.classes ?? []),
    weakest: weakest && !another ? { ...named(weakest, tree), Q: horizon.of(weakest).Q } : undefined,
    series: seriesView(numbers),
    curve: curveView(numbers),
    ranking: rankingView(numbers),
    mostImportant: numbers.mostImportant,
    measures: measuresView(numbers),
    loss: lossView(numbers),
    treeWithValues: treeFigure(tree, { moment: horizon }),
  };
}
