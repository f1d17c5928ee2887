import type { Sign } from "../../answers/quantity.js";
import { described, type Field, optional, text } from "../../files/fields.js";
import { number } from "../../files/number-fields.js";
import { child } from "../../files/tree.js";

// What fault trees and event trees have in common.

export const treeKeys = {
  period: optional(described("Срок, к которому относятся вероятности, после слова «за»: год, смену", text)),
  index: optional(
    described("Буква перед индексами величин, которая отличает их от величин других задач", text),
  ),
};

export const moneyKeys = {
  unit: optional(described("Единица ущерба; по умолчанию «руб.»", text)),
  per: optional(described("Срок в единице ожидаемого ущерба: «год» даёт «руб./год»", text)),
};

const ROUBLES = "руб.";

// Reading is synchronous, so the currency need not be handed down through every field.
let currencyInForce = ROUBLES;

/** Reads a task with its damages in the unit that its `money` names. */
export function inCurrency<T>(task: Field<T>): Field<T> {
  return {
    ...task,
    read(node, faults) {
      const named = child(child(node, "money"), "unit");
      currencyInForce = named?.type === "scalar" ? named.text : ROUBLES;
      return task.read(node, faults);
    },
  };
}

const damageIn = (unit: string): Field<number> => number({ name: "Ущерб", unit, min: 0, max: 1e18 });

/** `2 млн` or `300 тыс. руб.`, within a task that is read `inCurrency`. */
export const damageAmount: Field<number> = {
  ...damageIn(ROUBLES),
  read: (node, faults) => damageIn(currencyInForce).read(node, faults),
};

/** The units of a damage and of an expected loss. */
export function lossUnits(money?: { readonly unit?: string; readonly per?: string }): {
  currency: string;
  unit: string;
} {
  const currency = money?.unit ?? ROUBLES;
  return { currency, unit: money?.per === undefined ? currency : `${currency}/${money.per}` };
}

/** Letters that read as digits in a small subscript. */
const LIKE_A_DIGIT = /^[ЗО]$/;

/** A label as a subscript: after the task's `index` if it has one, and in quotes if it looks like a number. */
export function subscript(label: string, taskIndex: string | undefined): Pick<Sign, "index" | "shown"> {
  const plain = LIKE_A_DIGIT.test(label) ? `«${label}»` : label;
  const shown = taskIndex === undefined ? plain : `${taskIndex}.${plain}`;
  return shown === label ? { index: label } : { index: label, shown };
}
