import { normalDensity } from "../../../reliability/special-functions.js";
import type { WrittenValue } from "../written-value.js";

/** A slip of no known cause is as likely to miss by 1 % as by 100 %, either way: about ten e-fold steps in all. */
const SCATTER = 10;

/** That a slip of no known cause gives just these digits in place of `due`. */
export function chanceOfSlip({ value, lastUnit }: WrittenValue, due: number): number {
  // A number many times too small is as likely to be of any order, so there its own size sets the scale.
  const scale = Math.min(Math.abs(value - due) || 0, 2 * Math.abs(value) || Infinity);
  return lastUnit / (SCATTER * Math.max(scale, 2 * lastUnit));
}

/**
 * That one more of the students who got `results` writes just these digits. The share of results that came only once
 * is the chance of a new one (Good and Turing's estimate), and that is spread as the results are. So is the `untried` share.
 */
export function chanceAmong(
  written: WrittenValue,
  results: readonly number[],
  isMet: (result: number) => boolean,
  untried: number,
): number {
  const counts = new Map<number, number>();
  for (const result of results) {
    const digits = Math.round(result / written.lastUnit);
    counts.set(digits, (counts.get(digits) ?? 0) + 1);
  }
  const lone = [...counts.values()].filter((count) => count === 1).length;
  const centre = mean(results);
  const deviation = Math.sqrt(mean(results.map((result) => (result - centre) ** 2)));
  const nearby = scatterDensity(written.value - centre, deviation) * written.lastUnit || 0;
  return (results.filter(isMet).length + lone * nearby) / results.length + untried * nearby;
}

export function scatterDensity(offset: number, deviation: number): number {
  return normalDensity(offset / deviation) / deviation;
}

function mean(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}
