import { call, oneMinus, power, product } from "../../answers/expression.js";
import { Answer, type Checking, type Quantity } from "../../answers/quantity.js";
import { addSpares, type SparePlan, type Target } from "../../reliability/blocks/improvement.js";
import { type Block, type Element, type Part, quorum } from "../../reliability/blocks/parts.js";
import { addPooledSpares, type Pools, poolsOf } from "../../reliability/blocks/pools.js";
import { Cache } from "../../text/cache.js";
import { canSubtract } from "../life/formulas.js";
import type { Diagram } from "./diagram.js";
import { type Change, Moment } from "./moment.js";
import { pairTerm, type Term } from "./terms.js";

/** A plan of spares that reaches the target. */
export interface Spared {
  readonly plan: SparePlan;
  readonly pools: Pools;
  readonly count: Quantity;
  /** The copies of each element; those of a pool are under its first member. */
  readonly byElement: ReadonlyMap<Element, number>;
  readonly moment: Moment;
}

/** A plan is absent if it can't reach the target. */
export interface Spares {
  /** Each spare stands in parallel with one element. */
  readonly tied?: Spared;
  /** Spares for a pool join it. Where none does, this shares the working of `tied`. */
  readonly pooled?: Spared;
}

const P_WITH_SPARES = "Вероятность безотказной работы системы с резервом за требуемую наработку";
const MOST_TIMES = 100;
const COUNTS = {
  tied: {
    name: "improve.spares",
    index: "рез",
    description: "Число резервных элементов при поэлементном резерве",
  },
  pooled: { name: "improve.pooled", index: "р", description: "Число резервных элементов" },
} as const;

export function answerSpares(diagram: Diagram, target: Target, base: Moment): Spares {
  const { sheet, elements, top } = diagram;
  const answerCount = (way: keyof typeof COUNTS, { steps }: SparePlan, planFor: Planner): Answer => {
    const { name, index, description } = COUNTS[way];
    const sign = { letter: "N", index };
    const derivation = {
      words: "последовательным добавлением туда, где система выигрывает больше всего",
      from: [base.of(top).P],
    };
    const main = way === "pooled";
    return sheet.answer(name, undefined, {
      sign,
      description,
      value: steps.length,
      exact: true,
      main,
      derivation,
      checking: base.time && atOwnTime(base.time, target, planFor),
    });
  };
  const worked = (count: Answer, plan: SparePlan, pools: Pools, name: string): Spared => {
    const byElement = new Map(plan.steps.map(({ element, spares }) => [element, spares]));
    const answer = { name, description: P_WITH_SPARES };
    const change = {
      ...changesOf(base, byElement, pools),
      base,
      system: plan.system,
      mark: "″",
      answer,
    } as const;
    const moment = new Moment(diagram, base.time, { change });
    moment.of(top);
    return { plan, pools, count, byElement, moment };
  };
  const link = (one?: Quantity, other?: Quantity): void => {
    if (one !== other && one instanceof Answer && other instanceof Answer) sheet.either(one, other);
  };

  const tiedFor: Planner = (each) => addSpares(each, elements);
  const tiedPlan = tiedFor(target);
  const tied = tiedPlan.reached
    ? worked(answerCount("tied", tiedPlan, tiedFor), tiedPlan, new Map(), "improve.P")
    : undefined;
  const pools = poolsOf(target);
  const pooledFor: Planner = pools.size > 0 ? (each) => addPooledSpares(each, elements, pools) : tiedFor;
  const plan = pools.size > 0 ? pooledFor(target) : tiedPlan;
  if (!plan.reached) return { tied };
  const count = answerCount("pooled", plan, pooledFor);
  const joinsPool = plan.steps.some(({ element }) => pools.has(element));
  const pooled = tied && !joinsPool ? { ...tied, count } : worked(count, plan, pools, "improve.pooled.P");
  link(tied?.count, count);
  link(tied?.moment.of(top).P, pooled.moment.of(top).P);
  return { tied, pooled };
}

type Planner = (target: Target) => SparePlan;

/** A time that was read off a graph may take one spare more or fewer. */
function atOwnTime(time: Quantity, target: Target, planFor: Planner): Checking {
  const counts = new Cache<number>(MOST_TIMES);
  const compute = (own: number): number =>
    own > 0 && own < 2 * target.time
      ? counts.get(String(own), () => planFor({ ...target, time: own }).steps.length)
      : NaN;
  const remark = "Столько резервных элементов нужно при той требуемой наработке, что найдена в работе.";
  return { otherMethod: { formula: call({ compute, write: (own) => `N(${own})` }, time), remark } };
}

export function changesOf(
  base: Moment,
  byElement: ReadonlyMap<Element, number>,
  pools: Pools,
): Pick<Change, "elements" | "groups"> {
  const elements = new Map<Part, Omit<Term, "odds">>();
  const groups = new Map<Part, Block>();
  for (const [element, spares] of byElement) {
    const group = pools.get(element);
    if (group) {
      const parts = [...group.parts, ...Array<Part>(spares).fill(element)];
      groups.set(group, { type: "atLeast", min: quorum(group), parts });
    } else {
      const { P, Q, odds } = pairTerm(base.of(element));
      const allFail = power(Q, spares + 1);
      elements.set(element, {
        Q: allFail,
        P: canSubtract(odds.P) ? oneMinus(allFail) : product(spares + 1, P),
      });
    }
  }
  return { elements, groups };
}
