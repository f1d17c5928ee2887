import { inputError } from "../../files/faults.js";
import { evaluate, type Expression, quantitiesIn } from "../expression.js";
import { type Quantity, signTex } from "../quantity.js";
import { type GuardedCallee, isGuarded } from "./callees.js";
import { withItemsPicked } from "./item.js";
import { abridged } from "./lists.js";
import { bigOperator, isOperation, letter, notation } from "./notation.js";
import { substituted } from "./substitution.js";

export const INDEXED = "indexed";
const MOST_TERMS = 1000;

/** Σ or Π of a term over an index. The bounds are operands, so a table or an equation may vary them. */
export function overIndex(
  operator: "sum" | "product",
  term: Expression,
  index: Quantity,
  from: Expression,
  to: Expression,
): Expression {
  const indices = range(evaluate(from), evaluate(to));
  if (!indices)
    throw inputError(`Границы индекса должны быть целыми, а слагаемых — не больше ${MOST_TERMS}.`);
  if (isIndexed(term)) throw inputError("Вложенные суммы по индексу не поддерживаются.");
  const constants = [...quantitiesIn(term)].filter((each) => each !== index);
  const identity = operator === "sum" ? 0 : 1;
  const callee: GuardedCallee = {
    name: INDEXED,
    domains: [],
    write: () => "",
    compute(lower = NaN, upper = NaN, ...values) {
      const known = new Map(constants.map((constant, at) => [constant, values[at]]));
      const terms = range(lower, upper)?.map((at) => evaluate(term, (each) => known.get(each) ?? at));
      return terms ? evaluate({ operator, operands: [identity, ...terms] }) : NaN;
    },
  };
  const name = signTex(index.sign);
  const start = notation((lower) => `${name}=${lower}`, from);
  const written = abridged(indices).map((at) =>
    typeof at === "number" ? withItemsPicked(substituted(term, index, at)) : at,
  );
  return {
    operator: "call",
    callee,
    operands: [from, to, ...constants],
    inSymbols: bigOperator(
      operator === "sum" ? "sum" : "prod",
      start,
      to,
      substituted(term, index, letter(name)),
    ),
    inNumbers: written.length > 0 ? { operator, operands: written } : identity,
  };
}

function range(from: number, to: number): number[] | undefined {
  if (!Number.isInteger(from) || !Number.isInteger(to) || to - from >= MOST_TERMS) return undefined;
  return Array.from({ length: to - from + 1 }, (_, at) => from + at);
}

function isIndexed(formula: Expression): boolean {
  if (!isOperation(formula)) return false;
  return (isGuarded(formula.callee) && formula.callee.name === INDEXED) || formula.operands.some(isIndexed);
}
