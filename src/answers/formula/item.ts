import { inputError } from "../../files/faults.js";
import { formatTrimmed } from "../../text/numbers.js";
import { evaluate, type Expression } from "../expression.js";
import { formulaTex } from "../printing.js";
import { type GuardedCallee, isGuarded } from "./callees.js";
import { List, type Value } from "./lists.js";
import { isOperation } from "./notation.js";
import { withParts } from "./substitution.js";

export const ITEM = "item";

/** Its operands are the number and then all the items, so that the number may vary. */
const PICK: GuardedCallee = {
  name: ITEM,
  domains: [],
  isAtom: true,
  write: () => "",
  compute: (place = NaN, ...items) => items[place - 1] ?? NaN,
};

/** `t[3]`, `t[k]`, or `t[i + 1]` under a sum over i. */
export function itemOf(list: Value, place: Expression): Expression {
  if (!(list instanceof List))
    throw inputError("Номер в квадратных скобках ставят только после списка; для умножения нужен знак «*».");
  const { items, general } = list;
  if (typeof place === "number") return itemAt(items, place);
  const inSymbols = general(formulaTex(place).replaceAll(" ", ""));
  const number = evaluate(place);
  const inNumbers = Number.isNaN(number) ? inSymbols : itemAt(items, number);
  return { operator: "call", callee: PICK, operands: [place, ...items], inSymbols, inNumbers };
}

/** Once a running index has its value, the items that it names. */
export function withItemsPicked(formula: Expression): Expression {
  if (!isOperation(formula)) return formula;
  if (!isGuarded(formula.callee) || formula.callee.name !== ITEM) return withParts(formula, withItemsPicked);
  const [place = NaN, ...items] = formula.operands;
  return itemAt(items, evaluate(place));
}

function itemAt(items: readonly Expression[], place: number): Expression {
  const item = items[place - 1];
  if (item !== undefined) return item;
  throw inputError(
    `В списке нет элемента с номером ${formatTrimmed(place)}: номера идут от 1 до ${items.length}.`,
  );
}
