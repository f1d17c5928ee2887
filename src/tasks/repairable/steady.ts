import { evaluate, type Expression, oneMinus, product, quotient, sum } from "../../answers/expression.js";
import type { Quantity } from "../../answers/quantity.js";
import { unprintedChance } from "../../answers/unprinted.js";
import { opposite } from "../../reliability/blocks/lifetime.js";
import { total } from "../../reliability/markov/chain.js";
import { times } from "../life/formulas.js";
import type { Group } from "./group.js";
import type { Weights } from "./weights.js";

/** The long run of a group or of the system. */
export interface Steady {
  readonly K: Quantity;
  readonly Kp: Quantity;
  readonly T0: Quantity;
  readonly Tv: Quantity;
  /** The steps and these four, in the order of working. */
  readonly working: readonly Quantity[];
}

export interface GroupSteady extends Steady {
  /** The states' probabilities. */
  readonly shares: readonly Quantity[];
  /** The mean number of failed units. */
  readonly failed: Quantity;
}

const BY_WEIGHTS = "по весам состояний";

export function answerSteady(group: Group, weights: Weights | undefined): GroupSteady {
  const { steady, formulaOf } = group.isBinary ? binarySteady(group) : weightedSteady(group, weights);
  const { subject, longRun } = group;
  const { label, of } = subject.naming;
  const shares: Quantity[] = [];
  for (const [state, value] of longRun.shares.entries()) {
    const formula = formulaOf(state, shares);
    const share = subject.answer(`P${state}`, undefined, {
      sign: { letter: "P", index: String(state), upper: label && `(${label})` },
      description: `Стационарная вероятность состояния ${state} ${of}`,
      value,
      complement: total(longRun.shares.filter((_, other) => other !== state)),
      ...(formula === undefined ? { derivation: group.derivation(BY_WEIGHTS) } : { formula }),
      onRequest: group.isBinary,
    });
    shares.push(share);
  }
  const mean = sum(...shares.slice(1).map((share, at) => product(...times(at + 1, share))));
  const failed = subject.answer("failed", undefined, {
    sign: subject.sign("n", "отк"),
    description: `Среднее число отказавших элементов ${of}`,
    value: evaluate(mean),
    formula: mean,
    onRequest: true,
  });
  return { ...steady, shares, failed };
}

interface Found {
  readonly steady: Steady;
  /** Of a state's probability, from those before it. */
  formulaOf(state: number, earlier: readonly Quantity[]): Expression | undefined;
}

function binarySteady(group: Group): Found {
  const { subject, unit, longRun, spec } = group;
  const life = spec.working === 1 ? unit.life : quotient(unit.life, spec.working);
  const T0 = subject.mean("T0", evaluate(life), {
    formula: unit.byMeans ? life : quotient(1, group.failing(0)),
  });
  const Tv = subject.mean("Tv", unit.restore.value, { formula: unit.restore.formula ?? unit.restore });
  const up = unit.byMeans ? (spec.working === 1 ? unit.life : T0) : unit.repair;
  const down = unit.byMeans ? unit.restore : group.failing(0);
  const known = group.isSingle ? unit.availability : undefined;
  const K = subject.chance("K", undefined, longRun.odds, { formula: known ?? quotient(up, sum(up, down)) });
  const Kp = subject.chance("Kp", undefined, opposite(longRun.odds), {
    formula: known ? oneMinus(known) : quotient(down, sum(up, down)),
  });
  return {
    steady: { K, Kp, T0, Tv, working: [T0, Tv, K, Kp] },
    formulaOf: (state) => (state === 0 ? K : Kp),
  };
}

function weightedSteady(group: Group, weights: Weights | undefined): Found {
  const { subject, longRun, spec, ladder } = group;
  const { odds, flow } = longRun;
  const derivation = group.derivation(BY_WEIGHTS);
  const whole = weights && sum(weights.up, weights.down);
  const last = spec.spares === 0 ? [] : [weights?.each[spec.spares] ?? NaN];
  const leaving = product(group.failing(spec.spares), ...last);

  const K = subject.chance("K", undefined, odds, {
    formula: whole && quotient(weights.up, whole),
    derivation,
    checking: whole ? { rule: overWorkingStates(weights.each.slice(0, spec.spares + 1), whole) } : undefined,
  });
  const Kp = subject.chance("Kp", undefined, opposite(odds), {
    formula: whole && quotient(weights.down, whole),
    derivation,
    checking: whole ? { rule: oneMinus(K) } : undefined,
  });
  const life = spec.spares === 0 ? quotient(1, leaving) : weights && quotient(weights.up, leaving);
  const T0 = subject.mean("T0", odds.P / flow, { formula: life, derivation });
  const delay =
    ladder.length === spec.spares + 1 ? lastRepair(group) : weights && quotient(weights.down, leaving);
  const Tv = subject.mean("Tv", odds.Q / flow, { formula: delay, derivation });
  return {
    steady: { K, Kp, T0, Tv, working: [...(weights?.working ?? []), K, Kp, T0, Tv] },
    formulaOf: (state, [first]) =>
      first ? weights && product(weights.each[state] ?? NaN, first) : whole && quotient(1, whole),
  };
}

/** The way of a student who finds the working states' probabilities first, rounds them, and adds them up. */
function overWorkingStates(weights: readonly Expression[], whole: Expression): Expression {
  const state = (formula: Expression, index: number): Quantity =>
    unprintedChance({ letter: "P", index: String(index) }, formula);
  const first = state(quotient(1, whole), 0);
  return sum(first, ...weights.slice(1).map((weight, at) => state(product(weight, first), at + 1)));
}

/** The mean stay in the only down state. */
function lastRepair(group: Group): Expression {
  const { unit, ladder } = group;
  const crews = ladder.at(-1)?.repaired ?? 1;
  if (!unit.restore.exact) return quotient(1, group.mending(ladder.length));
  return crews === 1 ? unit.restore : quotient(unit.restore, crews);
}
