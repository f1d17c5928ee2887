import {
  evaluate,
  exp,
  type Expression,
  negative,
  oneMinus,
  power,
  product,
  quotient,
  sum,
} from "../../answers/expression.js";
import type { Checking, Quantity } from "../../answers/quantity.js";
import type { Odds } from "../../reliability/blocks/lifetime.js";
import { copiesOdds } from "../../reliability/blocks/reserve.js";
import type { Reserve } from "../../reliability/blocks/parts.js";
import { factorial, MOST_POISSON_TERMS, poissonSum, poissonTerm, times } from "../life/formulas.js";
import type { Diagram } from "./diagram.js";

/** P(t) and f(t) of a warm or cold reserve, and the steps that they use. */
export interface WaitingFormulas {
  readonly steps: readonly Quantity[];
  readonly P: Expression;
  readonly f: Expression;
}

/** Whether the spares wait, rather than work beside the others. */
export function isWaiting({ mode, spares }: Reserve): boolean {
  return mode !== "hot" && spares > 0;
}

/** Undefined if the unit's rate is not constant, or the sum too long to write. */
export function waitingFormulas(
  diagram: Diagram,
  reserve: Reserve,
  time: Quantity,
): WaitingFormulas | undefined {
  const { unit, working, spares, mode } = reserve;
  const rate = diagram.rates.of(unit)?.rate;
  if (!rate || spares >= MOST_POISSON_TERMS) return undefined;
  const load = times(working, rate);
  const noFailure = exp(negative(product(...load, time)));
  if (mode === "cold") {
    const failures = product(...load, time);
    return {
      steps: [],
      P: product(poissonSum(failures, spares + 1), noFailure),
      f: product(...load, poissonTerm(failures, spares), noFailure),
    };
  }
  const idle = diagram.rates.idle(reserve);
  const { label, of } = diagram.ownerOf(reserve);
  const step = (letter: string, description: string, formula: Expression): Quantity =>
    diagram.sheet.step({ sign: { letter, index: label }, description, value: evaluate(formula), formula });
  const ratio = step(
    "r",
    `Отношение интенсивностей отказов в работе и в резерве для ${of}`,
    quotient(product(...load), idle),
  );
  const spoilt = step(
    "z",
    `Вероятность отказа ожидающего элемента ${of}`,
    oneMinus(exp(negative(product(idle, time)))),
  );
  const terms = Array.from({ length: spares + 1 }, (_, order) => risingTerm(ratio, spoilt, order));
  return {
    steps: [ratio, spoilt],
    P: product(sum(...terms), noFailure),
    f: product(
      sum(product(...load), product(...times(spares, idle))),
      risingTerm(ratio, spoilt, spares),
      noFailure,
    ),
  };
}

/** r(r + 1)…(r + n − 1)·zⁿ/n! */
function risingTerm(ratio: Quantity, spoilt: Quantity, order: number): Expression {
  if (order < 2) return order === 0 ? 1 : product(ratio, spoilt);
  const rising = Array.from({ length: order }, (_, step) => (step === 0 ? ratio : sum(ratio, step)));
  return product(quotient(product(...rising), factorial(order)), power(spoilt, order));
}

/** The usual slip with a waiting reserve; `unit` are the odds of one working copy. */
export function takenAsLoaded(unit: Odds, { working, spares }: Reserve): Checking {
  const explanation = "Взята формула нагруженного резерва, а резервные элементы здесь ожидают включения.";
  return { misreadings: [{ cause: "connection", value: copiesOdds(unit, working, spares).P, explanation }] };
}
