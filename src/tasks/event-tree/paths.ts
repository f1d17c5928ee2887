import { difference, type Expression } from "../../answers/expression.js";
import { given, type Quantity, type Sign } from "../../answers/quantity.js";
import type { Worksheet } from "../../answers/worksheet.js";
import type { LabelUse } from "../../files/fields.js";
import { inputError } from "../../files/faults.js";
import { lowerFirst } from "../../text/russian.js";
import { earlierProbability } from "../fault-tree/earlier.js";
import { allBranches, type Branch, type EventTreeTask, forkFault } from "./schema.js";

/** A branch with its probability. */
export interface Weighed {
  readonly branch: Branch;
  readonly p: Quantity;
  /** What stands for the branch in a product: its symbol or, for `rest`, one minus the others'. */
  readonly factor: Expression;
  readonly next: readonly Weighed[];
}

/** A sequence of events from the initiator to an outcome. */
export interface Path {
  readonly outcome: string;
  readonly steps: readonly Weighed[];
  readonly value: number;
}

/** A letter and digits make the symbol P(E₃₁); any other label is an index. */
function labelSign(label: string, letter: string): Sign {
  const [, event, digits = ""] = /^([A-Za-zА-Яа-я])(\d{0,3})$/.exec(label) ?? [];
  if (event === undefined) return { letter, index: label };
  return { letter: `P(${event}${digits.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)))})` };
}

function stated(sign: Sign, p: number | LabelUse, description: string, sheet: Worksheet): Quantity {
  if (typeof p === "number") return given(sign, p, description);
  const earlier = earlierProbability(p, sheet);
  const { value, complement = 1 - value, exact } = earlier;
  return sheet.step({ sign, description, value, complement, exact, formula: earlier });
}

/** As it is and, if the task has measures, after them. */
export function initiatorProbabilities(
  { initiator: { label, p, after } }: EventTreeTask,
  sheet: Worksheet,
): { before: Quantity; after: Quantity | undefined } {
  const sign = label === undefined ? { letter: "P", index: "ин" } : labelSign(label, "p");
  const description = "Вероятность инициирующего события";
  return {
    before: stated(sign, p, description, sheet),
    after:
      after === undefined
        ? undefined
        : stated({ ...sign, upper: "′" }, after, `${description} после мероприятий`, sheet),
  };
}

export function weighBranches(task: EventTreeTask, sheet: Worksheet): Weighed[] {
  const taken = new Set([task.initiator, ...allBranches(task.branches)].map(({ label }) => label));
  const byLabel = new Map<string, Quantity>();
  let number = 0;

  const probabilityOf = ({ label, name }: Branch, p: number | LabelUse): Quantity => {
    if (label === undefined) while (taken.has(String(++number)));
    const key = label ?? String(number);
    const description = `Условная вероятность события «${lowerFirst(name ?? key)}»`;
    const quantity = byLabel.get(key) ?? stated(labelSign(key, "p"), p, description, sheet);
    byLabel.set(key, quantity);
    return quantity;
  };

  const weighFork = (branches: readonly Branch[]): Weighed[] => {
    const own = branches.map((branch) => (branch.p === "rest" ? undefined : probabilityOf(branch, branch.p)));
    const others = own.filter((p) => p !== undefined);
    const values = others.map(({ value }) => value);
    const fault = forkFault(values, others.length < own.length);
    if (fault) throw inputError(fault, branches[0]?.place);
    return branches.map((branch, index) => {
      const p = own[index] ?? remainder(others, sheet);
      const next = branch.branches ? weighFork(branch.branches) : [];
      return { branch, p, factor: own[index] ?? p.formula ?? p, next };
    });
  };
  return weighFork(task.branches);
}

function remainder(others: readonly Quantity[], sheet: Worksheet): Quantity {
  const complement = others.reduce((total, { value }) => total + value, 0);
  // What is left of 1 − 0,7 − 0,3 is the error of binary fractions.
  const left = 1 - complement > 2 * Number.EPSILON ? 1 - complement : 0;
  return sheet.step({
    sign: { letter: "p" },
    description: "Вероятность остальных случаев",
    value: (others.length === 1 ? others[0]?.complement : undefined) ?? left,
    complement,
    formula: difference(1, ...others),
  });
}

export function pathsOf(fork: readonly Weighed[], before: readonly Weighed[] = []): Path[] {
  return fork.flatMap((weighed) => {
    const steps = [...before, weighed];
    const { outcome } = weighed.branch;
    if (!outcome) return pathsOf(weighed.next, steps);
    return [{ outcome: outcome.label, steps, value: steps.reduce((total, { p }) => total * p.value, 1) }];
  });
}

/** Whether an outcome's label is a name in itself, as «Взрыв». */
export function isWordLabel(label: string): boolean {
  return /^\p{L}{4,}$/u.test(label);
}
