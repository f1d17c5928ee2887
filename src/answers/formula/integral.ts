import { inputError } from "../../files/faults.js";
import { integrateBetween } from "../../reliability/integration.js";
import { Cache } from "../../text/cache.js";
import { type Callee, evaluate, type Expression, quantitiesIn } from "../expression.js";
import { Quantity, signTex } from "../quantity.js";
import { tabularIntegral } from "./antiderivative.js";
import { type GuardedCallee, isGuarded } from "./callees.js";
import { inBrackets, isOperation, letter, notation } from "./notation.js";
import { substituted } from "./substitution.js";

/** Each level multiplies the work by hundreds. Two give the mean life from a failure rate. */
const MOST_NESTED = 2;
const AGREEMENT = 1e-6;
const KEPT_AREAS = 500;

interface IntegralCallee extends GuardedCallee {
  readonly depth: number;
  /** Its substitution is a closed form. */
  readonly isTabular: boolean;
}

export const INTEGRAL = "integral";

/** Its operands are the bounds and the quantities under the sign, so a student's numbers are followed through it. */
export function integral(body: Expression, variable: Quantity, from: Expression, to: Expression): Expression {
  const running = new Quantity({ sign: { ...variable.sign, at: undefined }, description: "", value: NaN });
  const integrand = substituted(body, variable, running);
  const depth = depthOf(integrand) + 1;
  if (depth > MOST_NESTED) throw inputError(`Интегралы вложены глубже ${MOST_NESTED} уровней.`);
  const constants = [...quantitiesIn(integrand)].filter((each) => each !== running);
  const name = signTex(running.sign);
  const shown = substituted(integrand, running, letter(name));
  const write = (inside: string, lower: string, upper: string): string =>
    `\\int_{${lower}}^{${upper}} ${inside}\\,d${name}`;
  const printed = notation(
    write,
    isOperation(shown, "sum", "negative") ? inBrackets(shown) : shown,
    from,
    to,
  );
  const integrate = ([lower = NaN, upper = NaN, ...values]: readonly number[]): number => {
    const known = new Map(constants.map((constant, at) => [constant, values[at]]));
    const area = integrateBetween((x) => evaluate(integrand, (each) => known.get(each) ?? x), lower, upper);
    // The last digits are noise, which would print a density's integral as 1 − 10⁻¹⁶.
    return Number(area.toPrecision(12));
  };
  // A check asks for the same integral hundreds of times, as it tries one way of rounding after another.
  const areas = new Cache<number>(KEPT_AREAS);
  const compute = (...values: number[]): number => areas.get(values.join(), () => integrate(values));
  const operands = [from, to, ...constants];
  const closed = tabularIntegral(integrand, running, from, to);
  // The data may put the closed form out of its domain, as a zero rate does.
  const isTabular =
    closed !== undefined &&
    Math.abs(evaluate(closed) / compute(...operands.map((operand) => evaluate(operand))) - 1) < AGREEMENT;
  const callee: IntegralCallee = { name: INTEGRAL, domains: [], depth, isTabular, write, compute };
  return { operator: "call", callee, operands, inSymbols: printed, inNumbers: isTabular ? closed : printed };
}

export function isTabular(callee: Callee | undefined): boolean {
  return (callee as Partial<IntegralCallee> | undefined)?.isTabular === true;
}

/** Such a formula takes about a second to evaluate. */
export function hasNestedIntegral(formula: Expression): boolean {
  return depthOf(formula) > 1;
}

function depthOf(formula: Expression): number {
  if (!isOperation(formula)) return 0;
  const { callee, operands } = formula;
  const own = isGuarded(callee) && callee.name === INTEGRAL ? (callee as IntegralCallee).depth : 0;
  return Math.max(own, ...operands.map(depthOf));
}
