import {
  difference,
  evaluate,
  type Expression,
  oneMinus,
  product,
  quotient,
  sum,
} from "../../answers/expression.js";
import { Quantity, type QuantityData } from "../../answers/quantity.js";
import { closedClasses, total } from "../../reliability/markov/chain.js";
import {
  type Arithmetic,
  meanTimes,
  type Role,
  steadyWeights,
} from "../../reliability/markov/elimination.js";
import {
  exitsOf,
  fate,
  limitDistribution,
  livingStates,
  meanLives,
  towardFailure,
} from "../../reliability/markov/long-run.js";
import { TOO_SMALL_TO_SUBTRACT } from "../life/formulas.js";
import type { Process, State } from "./process.js";

/** With more states, the working of an elimination would fill pages. */
const MOST_WORKED_STATES = 5;
/** A birth–death chain has nothing to eliminate: each weight follows from the one before. */
const MOST_WORKED_IN_LINE = 12;
/** Beside a large graph and its equations, a brief solution has room for no more. */
const MOST_BRIEF_REDUCTIONS = 4;
/** A determinant whose terms cancel down to less than this share would need too many digits. */
const LEAST_DETERMINANT = 0.01;

/** The working of an elimination: what removing states changes, and then the unknowns. */
interface Elimination {
  readonly reductions: Quantity[];
  readonly solutions: Quantity[];
  /** Whether the equations have free terms and transitions to failure, as those of the mean life do. */
  readonly delays: boolean;
}

export interface MeanLife {
  readonly T: Quantity;
  /** The states that the chain can be in before it fails. */
  readonly living: readonly number[];
  readonly working?: Elimination;
}

export interface Steady {
  /** Absent if no state is a failure. */
  readonly K?: Quantity;
  /** For every state, if the object is repaired. */
  readonly limits?: readonly Quantity[];
  /** Two states need no elimination. */
  readonly pair?: boolean;
  readonly working?: Elimination;
}

/** Undefined if the object may never fail. */
export function answerMeanLife(process: Process): MeanLife | undefined {
  const { chain, sheet } = process;
  if (fate(chain) !== "certain") return undefined;
  const living = livingStates(chain);
  const unit = chain.discrete ? "" : "ч";
  const starts = process.states.filter(({ up, initial }) => up && initial.value > 0);
  let working: Elimination | undefined;
  let formula: Expression | undefined;
  if (living.length <= MOST_WORKED_STATES) {
    working = { reductions: [], solutions: [], delays: true };
    const math = withFormulas(process, working, "T", unit);
    const times =
      pairOfLives(process, living, math) ??
      meanTimes(towardFailure<Expression>(exitsOf(process.transitions, living), chain.up, math.sum), math);
    formula = sum(
      ...starts.map(({ number, initial }) =>
        math.product(initial.value === 1 ? 1 : initial, times.get(number) ?? 0),
      ),
    );
  }
  const lives = meanLives(chain);
  const isAskedAlone = sheet.asks?.length === 1 && !process.task.charts;
  const abridges =
    process.states.length > MOST_WORKED_STATES &&
    (working?.reductions.length ?? 0) > MOST_BRIEF_REDUCTIONS &&
    !isAskedAlone;
  const derivation = { ...process.derivation("из системы уравнений для средних наработок"), abridges };
  const T = sheet.answer("T", undefined, {
    sign: { letter: "T" },
    description: chain.discrete ? "Среднее число шагов до отказа" : "Средняя наработка до отказа",
    unit,
    value: total(starts.map(({ number, initial }) => initial.value * (lives.get(number) ?? 0))),
    formula,
    derivation: formula && !abridges ? undefined : derivation,
    main: true,
  });
  return { T, living, working };
}

/** Two equations are solved at once, by Cramer's rule. */
function pairOfLives(
  process: Process,
  living: readonly number[],
  math: Arithmetic<Expression>,
): Map<number, Expression> | undefined {
  const [first, second, ...others] = process.states.filter(({ number }) => living.includes(number));
  if (!first || !second || others.length > 0) return undefined;
  const out = ({ own }: State): Expression => (process.chain.discrete ? oneMinus(own) : own);
  const move = (from: State, to: State): Quantity[] => process.entries(to, [from]).map(({ value }) => value);
  const loop = [...move(first, second), ...move(second, first)];
  const determinant = difference(
    product(out(first), out(second)),
    ...(loop.length === 2 ? [product(...loop)] : []),
  );
  if (evaluate(determinant) < LEAST_DETERMINANT * evaluate(product(out(first), out(second))))
    return undefined;
  const life = (state: State, other: State): [number, Expression] => [
    state.number,
    math.keep(quotient(sum(out(other), ...move(state, other)), determinant), {
      is: "solution",
      state: state.number,
    }),
  ];
  const pairs = [
    [first, second],
    [second, first],
  ] as const;
  return new Map(
    pairs.filter(([{ initial }]) => initial.value > 0).map(([state, other]) => life(state, other)),
  );
}

export function answerSteady(process: Process): Steady {
  const { chain, states, sheet, repairable } = process;
  const shares = limitDistribution(chain);
  const chanceOf = (wanted: (state: number) => boolean): Pick<QuantityData, "value" | "complement"> => ({
    value: Math.min(1, total(shares.filter((_, state) => wanted(state)))),
    complement: Math.min(1, total(shares.filter((_, state) => !wanted(state)))),
  });
  const availability = {
    sign: { letter: "K", index: "г" },
    description: "Стационарный коэффициент готовности",
    ...chanceOf((state) => chain.up[state] === true),
  };
  if (!repairable) return { K: sheet.answer("K", undefined, availability) };

  const [recurrent = [], ...others] = closedClasses(chain);
  const isLine = [...chain.transitions].every(([from, exits]) =>
    [...exits.keys()].every((to) => Math.abs(to - from) === 1),
  );
  const most = isLine ? MOST_WORKED_IN_LINE : MOST_WORKED_STATES;
  const worked = others.length === 0 && recurrent.length === states.length && states.length <= most;
  const pair = worked && states.length === 2;
  const working: Elimination | undefined =
    worked && !pair ? { reductions: [], solutions: [], delays: false } : undefined;
  const weights =
    working && steadyWeights<Expression>(process.transitions, withFormulas(process, working, "w", ""));
  const whole =
    weights &&
    process.worked(sum(...weights.values()), { sign: { letter: "W" }, description: "Сумма весов состояний" });
  if (whole) working?.solutions.push(whole);
  const limits = states.map(({ number, label, mark }) => {
    const chance = chanceOf((state) => state === number);
    const share = pair ? shareInPair(process, number) : whole && quotient(weights?.get(number) ?? 0, whole);
    const formula = share && unlessNearOne(chance, share);
    return sheet.answer(`steady.P.${label}`, undefined, {
      sign: { letter: "π", index: mark },
      description: `Стационарная вероятность состояния ${mark}`,
      ...chance,
      formula,
      derivation: formula ? undefined : process.derivation("из уравнений равновесия"),
      main: !process.fails,
    });
  });
  if (!process.fails) return { limits, working, pair };
  const formula = unlessNearOne(availability, sum(...limits.filter((_, state) => chain.up[state])));
  return { K: sheet.answer("K", undefined, { ...availability, formula, main: true }), limits, working, pair };
}

/** Each of two states has the share of the transition that leads into it. */
function shareInPair({ transitions }: Process, state: number): Expression {
  const into = (to: number): Expression => transitions.get(1 - to)?.get(to) ?? 0;
  return quotient(into(state), sum(into(1), into(0)));
}

/** A calculator would lose the distance from 1 of a probability too near it. */
export function unlessNearOne(
  { complement = 1 }: Pick<QuantityData, "complement">,
  formula: Expression,
): Expression | undefined {
  return complement < TOO_SMALL_TO_SUBTRACT ? undefined : formula;
}

/** Arithmetic on formulas, which writes each intermediate result into `working`. */
function withFormulas(
  process: Process,
  working: Elimination,
  letter: "T" | "w",
  unit: string,
): Arithmetic<Expression> {
  const describe = (role: Role): Omit<QuantityData, "value"> => {
    if (role.is === "solution") {
      return {
        sign: { letter, index: process.markOf(role.state) },
        description:
          letter === "w"
            ? "Веса состояний"
            : `Средняя наработка до отказа из состояния ${process.markOf(role.state)}`,
        unit,
      };
    }
    const upper = `(${role.stage})`;
    const description = "Коэффициент системы после исключения состояния";
    return role.is === "delay"
      ? { sign: { letter: "d", index: process.markOf(role.state), upper }, description }
      : { sign: { ...process.transitionSign(role.from, role.to), upper }, description, unit: process.unit };
  };
  return {
    one: 1,
    sum: (terms) => sum(...terms),
    product: (left, right) => product(...[left, right].filter((factor) => factor !== 1)),
    quotient,
    keep(formula, role) {
      if (formula instanceof Quantity && role.is !== "solution") return formula;
      const kept = process.worked(formula, describe(role));
      (role.is === "solution" ? working.solutions : working.reductions).push(kept);
      return kept;
    },
  };
}
