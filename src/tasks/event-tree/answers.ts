import { evaluate, type Expression, product, sum } from "../../answers/expression.js";
import type { Quantity } from "../../answers/quantity.js";
import type { Worksheet } from "../../answers/worksheet.js";
import { lowerFirst } from "../../text/russian.js";
import { subscript } from "../fault-tree/shared-keys.js";
import { type Loss, lossAfter, lossAnswers } from "./loss.js";
import {
  initiatorProbabilities,
  isWordLabel,
  type Path,
  pathsOf,
  type Weighed,
  weighBranches,
} from "./paths.js";
import { type EventTreeTask, marksAccidents } from "./schema.js";

export interface Sequence extends Path {
  readonly P: Quantity;
}

export interface Outcome {
  readonly label: string;
  readonly name: string | undefined;
  readonly state: string | undefined;
  readonly accident: boolean;
  readonly damage: number | undefined;
  readonly sequences: readonly Sequence[];
  readonly P: Quantity;
  readonly R: Quantity;
}

/** The accidents together: given the initiator, and with it. */
export interface Total {
  readonly Q: Quantity;
  readonly R: Quantity;
}

export interface EventTreeAnswers extends Total {
  readonly initiator: Quantity;
  readonly fork: readonly Weighed[];
  /** Whether the task says which outcomes are accidents. */
  readonly isMarked: boolean;
  readonly outcomes: readonly Outcome[];
  readonly approx: Total | undefined;
  readonly loss: Loss | undefined;
  readonly after: AfterMeasures | undefined;
}

/** Measures change the initiator's probability, and leave the branches' as they are. */
export interface AfterMeasures {
  readonly initiator: Quantity;
  readonly R: Quantity;
  readonly loss: Quantity | undefined;
}

export function eventTreeAnswers(task: EventTreeTask, sheet: Worksheet): EventTreeAnswers {
  const { before: initiator, after: lowered } = initiatorProbabilities(task, sheet);
  const fork = weighBranches(task, sheet);
  const paths = pathsOf(fork);
  const labels = new Set([...(task.outcomes?.keys() ?? []), ...paths.map(({ outcome }) => outcome)]);
  const isMarked = marksAccidents(task);
  sheet.implyLabels(isMarked ? ["P"] : ["P", "R"], [...labels]);
  const outcomes = [...labels].map((label) =>
    outcomeAnswers(label, task, { paths, initiator, isMarked }, sheet),
  );
  const accidents = outcomes.filter(({ accident }) => accident);
  const Q = sheet.answer("Q", undefined, {
    sign: { letter: "Q" },
    description: "Условная вероятность аварии",
    value: Math.min(1, totalOf(accidents.map(({ P }) => P))),
    complement: totalOf(outcomes.filter(({ accident }) => !accident).map(({ P }) => P)),
    formula: sum(...accidents.map(({ P }) => P)),
    main: isMarked,
  });
  const R = sheet.answer("R", undefined, {
    sign: { letter: "R" },
    description: "Риск аварии",
    ...withInitiator(initiator, Q),
    checking: { rule: sum(...accidents.map((outcome) => outcome.R)) },
    main: isMarked,
  });
  const hasRest = paths.some(({ steps }) => steps.some(isRest));
  const sequences = accidents.flatMap((outcome) => outcome.sequences);
  const approx = hasRest ? approximate(sequences, initiator, sheet) : undefined;
  const loss = lossAnswers(task, outcomes, sheet);
  const after = lowered && {
    initiator: lowered,
    R: sheet.answer("after.R", undefined, {
      sign: { letter: "R", upper: "′" },
      description: "Риск аварии после мероприятий",
      ...withInitiator(lowered, Q),
      main: isMarked,
    }),
    loss: loss && lossAfter(loss, lowered, sheet),
  };
  return { initiator, fork, isMarked, outcomes, Q, R, approx, loss, after };
}

function outcomeAnswers(
  label: string,
  task: EventTreeTask,
  { paths, initiator, isMarked }: { paths: readonly Path[]; initiator: Quantity; isMarked: boolean },
  sheet: Worksheet,
): Outcome {
  const own = paths.filter(({ outcome }) => outcome === label);
  const declared = task.outcomes?.get(label);
  const ends = own.map(({ steps }) => steps.at(-1)?.branch);
  const name =
    declared?.name ?? (new Set(ends.map((end) => end?.name)).size === 1 ? ends[0]?.name : undefined);
  // An outcome that is labelled with a word needs no name from its last branch.
  const isWord = isWordLabel(label) && declared?.name === undefined;
  const named = isWord ? `«${lowerFirst(label)}»` : name ? `${label} «${lowerFirst(name)}»` : label;
  const parts = (own.length > 1 ? own : []).map((path, index) =>
    sheet.step({
      sign: { letter: "P", ...subscript(label, task.index), upper: `(${index + 1})` },
      description: `Условная вероятность ${index + 1}-го сценария исхода ${label}`,
      value: path.value,
      complement: totalOf(paths.filter((other) => other !== path)),
      formula: productOf(path.steps),
    }),
  );
  const P = sheet.answer(`P.${label}`, undefined, {
    sign: { letter: "P", ...subscript(label, task.index) },
    description: `Условная вероятность исхода ${named}`,
    value: Math.min(1, totalOf(own)),
    complement: totalOf(paths.filter(({ outcome }) => outcome !== label)),
    formula: sum(...own.map((path, index) => parts[index] ?? productOf(path.steps))),
  });
  const R = sheet.answer(`R.${label}`, undefined, {
    sign: { letter: "R", ...subscript(label, task.index) },
    description: `Вероятность исхода ${named} с учётом инициирующего события`,
    ...withInitiator(initiator, P),
    main: !isMarked,
  });
  return {
    label,
    name,
    state: declared?.state,
    accident: declared?.accident ?? ends.some((end) => end?.accident),
    damage: declared?.damage ?? ends.find((end) => end?.damage !== undefined)?.damage,
    sequences: own.map((path, index) => ({ ...path, P: parts[index] ?? P })),
    P,
    R,
  };
}

function approximate(accidents: readonly Path[], initiator: Quantity, sheet: Worksheet): Total {
  const formula = sum(...accidents.map(({ steps }) => productOf(steps.filter((step) => !isRest(step)))));
  const Q = sheet.answer("approx.Q", undefined, {
    sign: { letter: "Q", upper: "*" },
    description: "Условная вероятность аварии, приближённая оценка",
    value: evaluate(formula),
    formula,
  });
  const R = sheet.answer("approx.R", undefined, {
    sign: { letter: "R", upper: "*" },
    description: "Риск аварии, приближённая оценка",
    value: initiator.value * Q.value,
    formula: product(initiator, Q),
  });
  return { Q, R };
}

function withInitiator(
  initiator: Quantity,
  conditional: Quantity,
): { value: number; complement: number; formula: Expression } {
  const { value, complement = 1 - value } = initiator;
  return {
    value: value * conditional.value,
    complement: complement + value * (conditional.complement ?? 0),
    formula: product(initiator, conditional),
  };
}

export function isRest({ branch }: Weighed): boolean {
  return branch.p === "rest";
}

function productOf(steps: readonly Weighed[]): Expression {
  return product(...steps.map(({ factor }) => factor));
}

function totalOf(items: readonly { readonly value: number }[]): number {
  return items.reduce((total, { value }) => total + value, 0);
}
