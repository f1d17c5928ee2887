import {
  difference,
  evaluate,
  exp,
  type Expression,
  negative,
  power,
  product,
  quotient,
  sqrt,
  sum,
} from "../../answers/expression.js";
import type { Checking, Quantity } from "../../answers/quantity.js";
import { unprintedStep } from "../../answers/unprinted.js";
import { remainingShare } from "./cancellation.js";
import type { Process, State } from "./process.js";

// Kolmogorov's equations solved in exponentials, where their characteristic equation is at most quadratic.

export interface ClosedForm {
  /** Of one root, of two, or of a double one. */
  readonly shape: "single" | "distinct" | "double";
  /** The steady values that the probabilities tend to, unless they tend to zero. */
  readonly limits?: readonly Quantity[];
  /** The coefficients of the characteristic equation, and its roots. */
  readonly coefficients: readonly Quantity[];
  readonly roots: readonly Quantity[];
  /** The derivatives at the start, and the factors of the exponentials. */
  readonly slopes: readonly Quantity[];
  readonly factors: readonly Quantity[];
  /** The terms of a state's probability. */
  readonly terms: ReadonlyMap<State, (time: Quantity) => Expression[]>;
}

/** With a relative discriminant below this, two roots are too close for a calculator. */
const LEAST_DISCRIMINANT = 1e-6;
const ROUNDING_NOISE = 1e-14;
/** When terms cancel down to these shares, a calculator can't find the rest, and then the rest is zero. */
const LEFT = { calculable: 1e-6, noise: 1e-9 } as const;

const CONSTANTS = {
  α: "Коэффициент характеристического уравнения",
  β: "Свободный член характеристического уравнения",
  s: "Показатель экспоненты",
  v: "Начальная скорость изменения вероятности",
  A: "Постоянная решения уравнений",
  B: "Постоянная решения уравнений",
} as const;

type Step = (
  letter: keyof typeof CONSTANTS,
  index: string | undefined,
  formula: Expression,
  unit?: string,
  checking?: Checking,
) => Quantity;

/** For states that nothing else leads to. With `limits`, nothing leads out of them either. */
export function closedForm(
  process: Process,
  states: readonly State[],
  limits?: readonly Quantity[],
): ClosedForm | undefined {
  const order = states.length - (limits ? 1 : 0);
  const step: Step = (letter, index, formula, unit = "", checking = undefined) => {
    const left = remainingShare(formula);
    return process.sheet.step({
      sign: { letter, index },
      description: CONSTANTS[letter],
      // A sum of rates is printed in full, as they are.
      exact: letter === "α" || (letter === "s" && order === 1),
      unit,
      checking,
      value: left < LEFT.noise ? 0 : evaluate(formula),
      formula: left < LEFT.calculable && evaluate(formula) !== 0 ? undefined : formula,
    });
  };
  const equation = characteristic(process, states, order, step);
  if (!equation) return undefined;
  const { shape, roots } = equation;
  const [fast = 0, slow = 0] = roots;
  const decay = (root: Expression, time: Quantity): Expression => exp(negative(product(root, time)));
  const slopes: Quantity[] = [];
  const factors: Quantity[] = [];
  const terms = new Map<State, (time: Quantity) => Expression[]>();
  for (const state of states) {
    const limit = limits?.slice(state.number, state.number + 1) ?? [];
    const offset = difference(state.initial, ...limit);
    if (shape === "single") {
      terms.set(state, (time) => [...limit, product(offset, decay(fast, time))]);
      continue;
    }
    const slope = step("v", state.mark, initialSlope(process, state, states), "ч⁻¹");
    slopes.push(slope);
    if (shape === "double") {
      const B = step("B", state.mark, sum(slope, product(fast, offset)), "ч⁻¹");
      factors.push(B);
      terms.set(state, (time) => [...limit, product(sum(offset, product(B, time)), decay(fast, time))]);
      continue;
    }
    const A = step("A", state.mark, quotient(sum(slope, product(slow, offset)), difference(slow, fast)));
    const B = step("B", state.mark, difference(state.initial, ...limit, A));
    factors.push(A, B);
    terms.set(state, (time) => [...limit, product(A, decay(fast, time)), product(B, decay(slow, time))]);
  }
  return { ...equation, limits, slopes, factors, terms };
}

function characteristic(
  { transitions }: Process,
  states: readonly State[],
  order: number,
  step: Step,
): Pick<ClosedForm, "shape" | "coefficients" | "roots"> | undefined {
  const trace = sum(...states.map(({ own }) => own));
  if (order > 2 || evaluate(trace) === 0) return undefined;
  if (order === 1) return { shape: "single", coefficients: [], roots: [step("s", undefined, trace, "ч⁻¹")] };
  const minors = sum(
    ...states.flatMap((first, index) =>
      states.slice(index + 1).flatMap((second) => {
        const there = transitions.get(first.number)?.get(second.number);
        const back = transitions.get(second.number)?.get(first.number);
        return [product(first.own, second.own), ...(there && back ? [negative(product(there, back))] : [])];
      }),
    ),
  );
  const ratio = (4 * evaluate(minors)) / evaluate(trace) ** 2;
  const double = Math.abs(1 - ratio) < ROUNDING_NOISE;
  if (ratio === 0 || remainingShare(minors) < LEFT.calculable) return undefined;
  if (!double && 1 - ratio < LEAST_DISCRIMINANT) return undefined;
  const a = step("α", undefined, trace, "ч⁻¹");
  const b = step("β", undefined, minors, "ч⁻²");
  if (double)
    return { shape: "double", coefficients: [a, b], roots: [step("s", undefined, quotient(a, 2), "ч⁻¹")] };
  const radical = sqrt(difference(power(a, 2), product(4, b)));
  const fast = step("s", "1", quotient(sum(a, radical), 2), "ч⁻¹");
  // Vieta's formula keeps the digits that a minus before the square root would cancel; a student may still take the minus.
  const rule = quotient(difference(a, unprintedStep({ letter: "D" }, radical)), 2);
  const slow = step("s", "2", quotient(b, fast), "ч⁻¹", { rule });
  return { shape: "distinct", coefficients: [a, b], roots: [fast, slow] };
}

function initialSlope(process: Process, state: State, states: readonly State[]): Expression {
  const started = states.filter(({ initial }) => initial.value > 0);
  return sum(
    ...process.entries(state, started).map(({ from, value }) => product(value, from.initial)),
    ...(started.includes(state) ? [negative(product(state.own, state.initial))] : []),
  );
}
