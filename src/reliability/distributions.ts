import { positiveRoot } from "./roots.js";
import { logGamma } from "./special-functions.js";

/** The chances below and above a point, each to full relative accuracy. */
export interface Tails {
  readonly below: number;
  readonly above: number;
}

const MOST_TERMS = 1_000_000;

/** The tails of the gamma law of unit scale: the regularised incomplete Γ function and its complement. */
export function gammaTails(shape: number, x: number): Tails {
  if (x <= 0) return { below: 0, above: 1 };
  if (x === Infinity) return { below: 1, above: 0 };
  const front = Math.exp(shape * Math.log(x) - x - logGamma(shape));
  if (x > shape + 1) {
    const above = front / continuedFraction(x + 1 - shape, (k) => [k * (shape - k), x + 2 * k + 1 - shape]);
    return { below: 1 - above, above };
  }
  let term = 1 / shape;
  let series = term;
  for (let k = 1; term > series * Number.EPSILON && k < MOST_TERMS; k++) {
    term *= x / (shape + k);
    series += term;
  }
  return { below: front * series, above: 1 - front * series };
}

/** The tails of the beta law at x. `rest` is 1 − x, for a caller that knows it better than a subtraction would. */
export function betaTails(a: number, b: number, x: number, rest = 1 - x): Tails {
  if (x <= 0) return { below: 0, above: 1 };
  if (rest <= 0) return { below: 1, above: 0 };
  // The fraction converges quickly only to the left of the mode.
  if (x < (a + 1) / (a + b + 2)) {
    const below = leftBetaTail(a, b, x, rest);
    return { below, above: 1 - below };
  }
  const above = leftBetaTail(b, a, rest, x);
  return { below: 1 - above, above };
}

function leftBetaTail(a: number, b: number, x: number, rest: number): number {
  const logFront = a * Math.log(x) + b * Math.log(rest) + logGamma(a + b) - logGamma(a) - logGamma(b);
  const fraction = continuedFraction(1, (k) => {
    const half = Math.floor(k / 2);
    const top = k % 2 === 0 ? half * (b - half) : -(a + half) * (a + b + half);
    return [(top * x) / ((a + k - 1) * (a + k)), 1];
  });
  return Math.exp(logFront) / (a * fraction);
}

/** first + a₁/(b₁ + a₂/(b₂ + …)), by Lentz's method. */
function continuedFraction(first: number, level: (k: number) => readonly [a: number, b: number]): number {
  const tiny = 1e-300;
  let value = first;
  let numerators = first;
  let denominators = 0;
  for (let k = 1; k < MOST_TERMS; k++) {
    const [a, b] = level(k);
    numerators = b + a / numerators || tiny;
    denominators = 1 / (b + a * denominators || tiny);
    const change = numerators * denominators;
    value *= change;
    if (!(Math.abs(change - 1) > 2 * Number.EPSILON)) break;
  }
  return value;
}

/** The x > 0 with `level` of a law below it, sought in the smaller tail. */
function positiveQuantile(tailsAt: (x: number) => Tails, level: number, guess: number): number {
  if (level <= 0) return 0;
  if (level >= 1) return Infinity;
  return positiveRoot((x) => (level < 0.5 ? tailsAt(x).below - level : 1 - level - tailsAt(x).above), guess);
}

export function chiSquareDistribution(x: number, degrees: number): number {
  return gammaTails(degrees / 2, x / 2).below;
}

export function chiSquareQuantile(level: number, degrees: number): number {
  if (degrees === 0) return 0;
  return positiveQuantile((x) => gammaTails(degrees / 2, x / 2), level, degrees);
}

export function studentQuantile(level: number, degrees: number): number {
  if (level < 0.5) return -studentQuantile(1 - level, degrees);
  const ofSize = (t: number): Tails =>
    betaTails(0.5, degrees / 2, (t * t) / (degrees + t * t), degrees / (degrees + t * t));
  return positiveQuantile(ofSize, 2 * level - 1, 1);
}

/** The chance of exactly `count` events in the trials. */
export function binomialProbability(count: number, trials: number, chance: number): number {
  if (count < 0 || count > trials) return 0;
  if (chance === 0 || chance === 1) return count === chance * trials ? 1 : 0;
  const logWays = logGamma(trials + 1) - logGamma(count + 1) - logGamma(trials - count + 1);
  return Math.exp(logWays + count * Math.log(chance) + (trials - count) * Math.log1p(-chance));
}

/** The chance of at most `count` events in the trials. `rest` is 1 − `chance`. */
export function binomialDistribution(
  count: number,
  trials: number,
  chance: number,
  rest = 1 - chance,
): number {
  if (count < 0) return 0;
  return count >= trials ? 1 : betaTails(count + 1, trials - count, chance, rest).above;
}

export function binomialQuantile(level: number, trials: number, chance: number): number {
  return leastCount((count) => binomialDistribution(count, trials, chance), level);
}

/** The chance of exactly `count` events where `mean` are expected. */
export function poissonProbability(count: number, mean: number): number {
  if (count < 0) return 0;
  if (mean === 0) return count === 0 ? 1 : 0;
  return Math.exp(count * Math.log(mean) - mean - logGamma(count + 1));
}

/** The chance of at most `count` events where `mean` are expected. */
export function poissonDistribution(count: number, mean: number): number {
  return count < 0 ? 0 : gammaTails(count + 1, mean).above;
}

export function poissonQuantile(level: number, mean: number): number {
  return leastCount((count) => poissonDistribution(count, mean), level);
}

/** The least count at which a distribution reaches the level. A tie that rounding has spoilt still counts. */
function leastCount(distribution: (count: number) => number, level: number): number {
  const reaches = (count: number): boolean => distribution(count) >= level * (1 - 1e-13);
  let short = -1;
  let enough = 1;
  while (!reaches(enough)) {
    if (enough > Number.MAX_SAFE_INTEGER / 4) return Infinity;
    enough *= 2;
  }
  while (enough - short > 1) {
    const middle = Math.floor((short + enough) / 2);
    if (reaches(middle)) enough = middle;
    else short = middle;
  }
  return enough;
}

/** The level at which a two-sided interval has the bound that a one-sided one has at `level`. */
export function twoSidedLevel(level: number): number {
  return level > 0.5 ? (1 + level) / 2 : level / 2;
}
