import { difference, evaluate, type Expression, oneMinus, product, sum } from "../../answers/expression.js";
import type { Quantity } from "../../answers/quantity.js";
import { TOO_SMALL_TO_SUBTRACT } from "../life/formulas.js";
import { givenTime } from "../life/life.js";
import { type Evolution, firstLifeEvolution, fullEvolution, type Snapshot } from "./evolution.js";
import { answerMeanLife, answerSteady, type MeanLife, type Steady, unlessNearOne } from "./long-run.js";
import type { Process } from "./process.js";

/** The results at one of the task's times or steps. */
export interface Moment {
  readonly at: number;
  /** No failure so far, and its complement. */
  readonly R: Quantity;
  readonly Q: Quantity;
  /** The chance to be up, if the object is repaired. */
  readonly K?: Quantity;
  readonly linear?: Quantity;
}

export interface Solution {
  readonly full: Evolution;
  /** Only a repaired object needs it apart from the full one. */
  readonly firstLife?: Evolution;
  readonly moments: readonly Moment[];
  /** The density of the time to failure at the start, for the linear approximation. */
  readonly slope?: Quantity;
  readonly life?: MeanLife;
  /** Absent for a chain in steps that has no repair. */
  readonly steady?: Steady;
}

export function solve(process: Process): Solution {
  const { task, sheet, repairable, chain } = process;
  const steady = repairable || !chain.discrete ? answerSteady(process) : undefined;
  const full = fullEvolution(process, steady?.limits);
  if (!process.fails) return { full, moments: [], steady };
  const firstLife = repairable ? firstLifeEvolution(process) : undefined;
  const slope = task.linear ? initialDensity(process) : undefined;
  const latest = Math.max(...task.moments);

  const moments = full.snapshots.flatMap((snapshot, index): Moment[] => {
    const { at } = snapshot;
    if (!task.moments.includes(at)) return [];
    const when = process.when(at, false);
    const main = at === latest;
    const unfailed = firstLife?.snapshots[index] ?? snapshot;
    const R = sheet.answer("R", at, {
      sign: { letter: "P", at },
      description: `Вероятность безотказной работы${when}`,
      ...chanceUp(firstLife ?? full, unfailed),
      main,
    });
    const Q = sheet.answer("Q", at, {
      sign: { letter: "Q", at },
      description: `Вероятность отказа${when}`,
      value: unfailed.down,
      complement: unfailed.up,
      formula: unfailed.down < TOO_SMALL_TO_SUBTRACT ? undefined : oneMinus(R),
    });
    const K =
      firstLife &&
      sheet.answer("K", at, {
        sign: { letter: "K", index: "г", at },
        description: `Коэффициент готовности${process.when(at)}`,
        ...chanceUp(full, snapshot),
      });
    return [{ at, R, Q, K, linear: slope && answerLinear(process, slope, at, main) }];
  });
  return { full, firstLife, moments, slope, life: answerMeanLife(process), steady };
}

function chanceUp(
  { states }: Evolution,
  { P, up, down }: Snapshot,
): Pick<Quantity, "value" | "complement" | "formula" | "checking"> {
  const chance = { value: up, complement: down };
  const total = (isUp: boolean): Expression => sum(...P.filter((_, index) => states[index]?.up === isUp));
  return {
    ...chance,
    formula: unlessNearOne(chance, total(true)),
    checking: { rule: oneMinus(total(false)) },
  };
}

function initialDensity(process: Process): Quantity {
  const started = process.states.filter(({ up, initial }) => up && initial.value > 0);
  const failures = process.states.flatMap((state) => (state.up ? [] : process.entries(state, started)));
  return process.worked(sum(...failures.map(({ from, value }) => product(from.initial, value))), {
    sign: { letter: "f", index: "0" },
    description: "Плотность распределения наработки до отказа в начальный момент",
    unit: "ч⁻¹",
  });
}

/** P(0)[I + Λt] summed over the up states. Far from the start it is negative. */
function answerLinear(process: Process, slope: Quantity, at: number, main: boolean): Quantity {
  const failed = process.states.flatMap(({ up, initial }) => (up || initial.value === 0 ? [] : [initial]));
  const losses = [...failed, product(slope, givenTime(at))];
  const chance = { value: evaluate(difference(1, ...losses)), complement: evaluate(sum(...losses)) };
  return process.sheet.answer("linear.R", at, {
    sign: { letter: "P", index: "лин", at },
    description: `Вероятность безотказной работы в линейном приближении${process.when(at)}`,
    ...chance,
    formula: unlessNearOne(chance, difference(1, ...losses)),
    main,
  });
}
