import { evaluate, type Expression, product, sum } from "../../answers/expression.js";
import { given, type Quantity, type QuantityData, type Sign } from "../../answers/quantity.js";
import type { Worksheet } from "../../answers/worksheet.js";
import { lowerFirst } from "../../text/russian.js";
import { lossUnits, subscript } from "../fault-tree/shared-keys.js";
import type { Outcome } from "./answers.js";
import { isWordLabel } from "./paths.js";
import type { EventTreeTask } from "./schema.js";

export interface OutcomeLoss extends Pick<Outcome, "label" | "name" | "P" | "R"> {
  readonly damage: Quantity;
  readonly W: Quantity;
}

/** The expected loss: the sum of each outcome's probability times its damage. */
export interface Loss {
  readonly currency: string;
  /** Those that have a damage. */
  readonly outcomes: readonly OutcomeLoss[];
  readonly W: Quantity;
}

export function lossAnswers(
  task: EventTreeTask,
  all: readonly Outcome[],
  sheet: Worksheet,
): Loss | undefined {
  const { currency, unit } = lossUnits(task.money);
  const outcomes = all.flatMap(({ label, name, P, R, damage: amount }): OutcomeLoss[] => {
    if (amount === undefined) return [];
    const index = subscript(label, task.index);
    const named = isWordLabel(label) ? `«${lowerFirst(label)}»` : label;
    const damage = given({ letter: "C", ...index }, amount, `Ущерб при исходе ${named}`, currency);
    const data = expectedLoss(index, ` от исхода ${named}`, product(R, damage));
    return [{ label, name, P, R, damage, W: sheet.answer(`loss.${label}`, undefined, { ...data, unit }) }];
  });
  if (outcomes.length === 0) return undefined;
  const total = expectedLoss({}, "", sum(...outcomes.map(({ W }) => W)));
  return { currency, outcomes, W: sheet.answer("loss", undefined, { ...total, unit, main: true }) };
}

export function lossAfter({ outcomes, W }: Loss, initiator: Quantity, sheet: Worksheet): Quantity {
  const formula = product(initiator, sum(...outcomes.map(({ P, damage }) => product(P, damage))));
  const data = expectedLoss({ upper: "′" }, " после мероприятий", formula);
  return sheet.answer("after.loss", undefined, { ...data, unit: W.unit, main: true });
}

function expectedLoss(sign: Partial<Sign>, what: string, formula: Expression): QuantityData {
  return {
    sign: { letter: "W", ...sign },
    description: `Ожидаемый ущерб${what}`,
    value: evaluate(formula),
    formula,
  };
}
