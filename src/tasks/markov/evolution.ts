import { difference, evaluate, type Expression, product, sum } from "../../answers/expression.js";
import type { Quantity, QuantityData } from "../../answers/quantity.js";
import { total, withoutRepair } from "../../reliability/markov/chain.js";
import { distributionAt } from "../../reliability/markov/transient.js";
import { TOO_SMALL_TO_SUBTRACT } from "../life/formulas.js";
import { givenTime } from "../life/life.js";
import { remainingShare } from "./cancellation.js";
import { type ClosedForm, closedForm } from "./closed-form.js";
import type { Process, State } from "./process.js";

export interface Snapshot {
  /** The time or the step. */
  readonly at: number;
  /** For each of the evolution's states. */
  readonly P: readonly Quantity[];
  /** The chances of all the up states and of all the down ones. */
  readonly up: number;
  readonly down: number;
}

/** How the state probabilities change. */
export interface Evolution {
  readonly states: readonly State[];
  /** At the task's moments, in rising order, and at the steps between them if those are few. */
  readonly snapshots: readonly Snapshot[];
  /** Whether each step follows from the one before. */
  readonly stepwise: boolean;
  readonly closed?: ClosedForm;
}

/** Of a longer run, only the steps that the task names are shown. */
const MOST_STEPS = 12;
/** Terms that cancel down to less than this share lose too many digits on a calculator. */
const LEAST_SHARE = 1e-4;

/** Of all the states, whose probabilities are answers. `limits` are their steady values. */
export function fullEvolution(process: Process, limits: readonly Quantity[] | undefined): Evolution {
  const { states, repairable, chain } = process;
  if (chain.discrete) return evolve(process, states);
  const closed = repairable
    ? limits && closedForm(process, states, limits)
    : closedForm(process, upStates(process));
  return evolve(process, states, closed);
}

/** Of the up states before the first failure. */
export function firstLifeEvolution(process: Process): Evolution {
  const states = upStates(process);
  return evolve(process, states, process.chain.discrete ? undefined : closedForm(process, states));
}

function upStates({ states }: Process): State[] {
  return states.filter(({ up }) => up);
}

function evolve(process: Process, states: readonly State[], closed?: ClosedForm): Evolution {
  const { task, sheet } = process;
  const full = states.length === process.states.length;
  const chain = full ? process.chain : withoutRepair(process.chain);
  const last = Math.max(...task.moments);
  const stepwise = chain.discrete && last > 0 && last <= MOST_STEPS;
  const moments = stepwise
    ? [...Array(last + 1).keys()].filter((step) => step > 0 || task.moments.includes(0))
    : task.moments.toSorted((a, b) => a - b);

  const method = chain.discrete
    ? "возведением матрицы переходов в степень"
    : "численным решением уравнений Колмогорова";
  let before = new Map(states.map((state) => [state, state.initial]));
  const snapshots = moments.map((at): Snapshot => {
    const chances = distributionAt(chain, at);
    const among = (wanted: (state: number) => boolean): number =>
      Math.min(1, total(chances.filter((_, state) => wanted(state))));
    const found = new Map<State, Quantity>();
    const formulaOf = (state: State, value: number, complement: number): Expression | undefined => {
      if (at === 0 || value === 0 || complement < TOO_SMALL_TO_SUBTRACT) return undefined;
      if (stepwise) return nextStep(process, state, before);
      const isLast = closed && found.size === process.states.length - 1;
      const terms = closed?.terms.get(state)?.(givenTime(at));
      if (terms) return reliable(terms, value);
      return isLast && value >= TOO_SMALL_TO_SUBTRACT ? difference(1, ...found.values()) : undefined;
    };
    // Up states go first, as a lone down state takes what they leave.
    for (const state of states.toSorted((a, b) => Number(b.up) - Number(a.up))) {
      const value = chances[state.number] ?? 0;
      const complement = among((other) => other !== state.number);
      const formula = formulaOf(state, value, complement);
      const data: QuantityData = {
        sign: { letter: "P", index: state.mark, upper: full ? undefined : "*", at },
        description: `Вероятность состояния ${state.mark}${process.when(at, full && process.repairable)}${full ? "" : " до первого отказа"}`,
        value,
        complement,
        formula,
        derivation: formula ? undefined : process.derivation(method),
      };
      const asked = full && task.moments.includes(at);
      found.set(
        state,
        asked ? sheet.answer(`P.${state.label}`, at, { ...data, main: !process.fails }) : sheet.step(data),
      );
    }
    before = found;
    return {
      at,
      P: states.flatMap((state) => found.get(state) ?? []),
      up: among((state) => chain.up[state] === true),
      down: among((state) => chain.up[state] === false),
    };
  });
  return { states, snapshots, stepwise, closed };
}

/** The formula of total probability, without the terms that are zero. */
function nextStep(process: Process, state: State, before: ReadonlyMap<State, Quantity>): Expression {
  const terms = [...before]
    .sort(([a], [b]) => a.number - b.number)
    .flatMap(([from, P]) => {
      const move = from === state ? state.own : process.transitions.get(from.number)?.get(state.number);
      return move && move.value * P.value > 0 ? [product(P, move)] : [];
    });
  return sum(...terms);
}

/** The sum of the terms, if a calculator would get the value from it. */
function reliable(terms: readonly Expression[], value: number): Expression | undefined {
  const formula = sum(...terms);
  const sound =
    remainingShare(formula) >= LEAST_SHARE && Math.abs(evaluate(formula) - value) <= 1e-11 * value;
  return sound ? formula : undefined;
}
