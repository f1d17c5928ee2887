// The integrals that a student takes from a table: of powers and exponentials, and their sums and products.
import {
  difference,
  EXP,
  exp,
  type Expression,
  negative,
  power,
  product,
  quantitiesIn,
  quotient,
  sum,
} from "../expression.js";
import { formulaTex } from "../printing.js";
import { Quantity } from "../quantity.js";
import { isGuarded } from "./callees.js";
import { isOperation } from "./notation.js";

/** number · Π above / Π below, which doesn't depend on x. */
interface Factor {
  readonly number: number;
  readonly above: readonly Expression[];
  readonly below: readonly Expression[];
}

/** factor · x^degree · exp(−x · Σ rates). */
interface Term extends Factor {
  readonly degree: number;
  readonly rates: readonly Factor[];
}

const MOST_TERMS = 12;
const HIGHEST_POWER = 8;
const ONE: Term = { number: 1, above: [], below: [], degree: 0, rates: [] };

/** The integral in a closed form, if it has one of these. Whether it converges is for the caller to check. */
export function tabularIntegral(
  integrand: Expression,
  x: Quantity,
  from: Expression,
  to: Expression,
): Expression | undefined {
  const parts = termsOf(integrand, x)?.map((term) => integralOf(term, from, to));
  return parts?.every((part) => part !== undefined) ? sum(...parts) : undefined;
}

function termsOf(formula: Expression, x: Quantity): Term[] | undefined {
  if (typeof formula === "number") return [{ ...ONE, number: formula }];
  if (formula === x) return [{ ...ONE, degree: 1 }];
  const isFixed = (part: Expression): boolean => !quantitiesIn(part).has(x);
  const isPlain = isOperation(formula, "negative", "product", "quotient") && formula.inSymbols === undefined;
  if (formula instanceof Quantity || (isFixed(formula) && !isPlain)) return [{ ...ONE, above: [formula] }];
  const operands = formula.operands.map((operand) => termsOf(operand, x));
  if (!operands.every((terms) => terms !== undefined)) return undefined;
  const [first = [], second = []] = operands;
  switch (formula.operator) {
    case "sum":
      return collected(operands.flat());
    case "negative":
      return first.map((term) => ({ ...term, number: -term.number }));
    case "product":
      return multiplied(operands);
    case "quotient":
      return multiplied([first, raised(second, -1)]);
    case "power":
      return typeof formula.operands[1] === "number" ? raised(first, formula.operands[1]) : undefined;
    case "call": {
      const { callee } = formula;
      const isExp = callee === EXP || (isGuarded(callee) && callee.name === "exp");
      if (!isExp || first.some(({ degree, rates }) => degree !== 1 || rates.length > 0)) return undefined;
      return [{ ...ONE, rates: first.map((term) => ({ ...term, number: -term.number })) }];
    }
  }
}

function raised(terms: readonly Term[], exponent: number): Term[] | undefined {
  const [only, other] = terms;
  if (only && !other) {
    const own = (factors: readonly Expression[]): Expression[] =>
      factors.map((each) => power(each, Math.abs(exponent)));
    const [above, below] = exponent > 0 ? [only.above, only.below] : [only.below, only.above];
    const isWhole = Number.isInteger(only.number ** exponent);
    const number = isWhole ? [] : own([only.number]);
    return [
      {
        number: isWhole ? only.number ** exponent : 1,
        above: [...(exponent > 0 ? number : []), ...own(above)],
        below: [...(exponent > 0 ? [] : number), ...own(below)],
        degree: only.degree * exponent,
        rates: only.rates.map((rate) => ({ ...rate, number: rate.number * exponent })),
      },
    ];
  }
  if (!Number.isInteger(exponent) || exponent < 1 || exponent > HIGHEST_POWER) return undefined;
  return multiplied(Array<readonly Term[]>(exponent).fill(terms));
}

function multiplied(factors: readonly (readonly Term[] | undefined)[]): Term[] | undefined {
  const times = (a: Term, b: Term): Term => ({
    number: a.number * b.number,
    above: [...a.above, ...b.above],
    below: [...a.below, ...b.below],
    degree: a.degree + b.degree,
    rates: added([...a.rates, ...b.rates], keyOf),
  });
  return factors.reduce<Term[] | undefined>(
    (all, terms) => all && terms && collected(all.flatMap((a) => terms.map((b) => times(a, b)))),
    [ONE],
  );
}

function collected(terms: readonly Term[]): Term[] | undefined {
  const rateKeys = ({ rates }: Term): string[] => rates.map((rate) => `${rate.number} ${keyOf(rate)}`).sort();
  const all = added(terms, (term) => JSON.stringify([keyOf(term), term.degree, rateKeys(term)]));
  return all.length > MOST_TERMS ? undefined : all;
}

/** With the numbers of like items added up. */
function added<Item extends Factor>(items: readonly Item[], key: (item: Item) => string): Item[] {
  const like = new Map<string, Item>();
  for (const item of items)
    like.set(key(item), { ...item, number: item.number + (like.get(key(item))?.number ?? 0) });
  return [...like.values()].filter(({ number }) => number !== 0);
}

function keyOf({ above, below }: Factor): string {
  return JSON.stringify([above, below].map((factors) => factors.map((each) => formulaTex(each)).sort()));
}

function integralOf(term: Term, from: Expression, to: Expression): Expression | undefined {
  const { degree, rates } = term;
  const scaled = (above: Expression[], below: Expression[], number = 1): Expression =>
    written({
      number: term.number * number,
      above: [...term.above, ...above],
      below: [...term.below, ...below],
    });
  if (rates.length === 0) {
    const rise = Number((degree + 1).toPrecision(12));
    return scaled([from === 0 ? power(to, rise) : difference(power(to, rise), power(from, rise))], [rise]);
  }
  const rate = sum(...rates.map(written));
  if (from === 0 && to === Infinity && Number.isInteger(degree) && degree >= 0 && degree <= HIGHEST_POWER) {
    const factorial = Array.from({ length: degree }, (_, at) => at + 1).reduce((a, b) => a * b, 1);
    return scaled([], [power(rate, degree + 1)], factorial);
  }
  if (degree !== 0) return undefined;
  const at = (bound: Expression): Expression => (bound === 0 ? 1 : exp(negative(product(rate, bound))));
  return scaled([to === Infinity ? at(from) : difference(at(from), at(to))], [rate]);
}

/** As one fraction with its sign in front, and without the quantities that cancel. */
function written({ number, above, below }: Factor): Expression {
  const divisors = below.filter((each) => each !== 1);
  const factors = [Number(Math.abs(number).toPrecision(14)), ...above].filter((each) => {
    const at = divisors.indexOf(each);
    if (at >= 0) divisors.splice(at, 1);
    return at < 0 && each !== 1;
  });
  const size =
    divisors.length > 0 ? quotient(product(...factors), product(...divisors)) : product(...factors);
  return number < 0 ? negative(size) : size;
}
