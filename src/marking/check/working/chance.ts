import { normalDensity } from "../../../reliability/special-functions.js";
import type { WrittenValue } from "../written-value.js";

/** A slip of no known cause is as likely to miss by 1 % as by 100 %, either way: about ten e-fold steps in all. */
const SCATTER = 10;
/** So many results show how others like them are spread. */
const ENOUGH_TO_SPREAD = 20;

/** That a slip of no known cause gives just these digits in place of `due`. */
export function chanceOfSlip({ value, lastUnit }: WrittenValue, due: number): number {
  // A number many times too small is as likely to be of any order, so there its own size sets the scale.
  const scale = Math.min(Math.abs(value - due) || 0, 2 * Math.abs(value) || Infinity);
  return lastUnit / (SCATTER * Math.max(scale, 2 * lastUnit));
}

/**
 * That one more of the students who got `results` writes just these digits. The share of results that came only once
 * is the chance of a new one (Good and Turing's estimate), and that is spread as they are. The `untried` share is spread as all are.
 */
export function chanceAmong(
  written: WrittenValue,
  results: readonly number[],
  isMet: (result: number) => boolean,
  untried: number,
): number {
  const digitsOf = (result: number): number => Math.round(result / written.lastUnit);
  const counts = new Map<number, number>();
  for (const digits of results.map(digitsOf)) counts.set(digits, (counts.get(digits) ?? 0) + 1);
  const lone = results.filter((result) => counts.get(digitsOf(result)) === 1);
  const ofNew = lone.length * chanceNear(written, lone.length < ENOUGH_TO_SPREAD ? results : lone);
  return (results.filter(isMet).length + ofNew) / results.length + untried * chanceNear(written, results);
}

function chanceNear({ value, lastUnit }: WrittenValue, results: readonly number[]): number {
  const centre = mean(results);
  const deviation = Math.sqrt(mean(results.map((result) => (result - centre) ** 2)));
  return scatterDensity(value - centre, deviation) * lastUnit || 0;
}

export function scatterDensity(offset: number, deviation: number): number {
  return normalDensity(offset / deviation) / deviation;
}

function mean(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}
