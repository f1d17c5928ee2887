import type { LifeLaw } from "./life-laws.js";
import { positiveRoot } from "./roots.js";
import { logNormalDistribution } from "./special-functions.js";

/** Lives that ended in a failure, and those of items taken off the test while they still worked. Both ascend. */
export interface Lives {
  readonly failed: readonly number[];
  readonly suspended: readonly Tally[];
}

export interface Tally {
  readonly time: number;
  readonly count: number;
}

/** The distinct times of an ascending series, each with how often it comes. */
export function tally(times: readonly number[]): Tally[] {
  const counts = new Map<number, number>();
  for (const time of times) counts.set(time, (counts.get(time) ?? 0) + 1);
  return [...counts].map(([time, count]) => ({ time, count }));
}

/** Σ term(t) over all the items, failed or not. */
function overAll({ failed, suspended }: Lives, term: (time: number) => number): number {
  const ofFailed = failed.reduce((sum, time) => sum + term(time), 0);
  return suspended.reduce((sum, { time, count }) => sum + count * term(time), ofFailed);
}

/** By maximum likelihood. The lives must be above zero and not all equal. */
export function weibullFit(lives: Lives): { readonly shape: number; readonly scale: number } {
  const { failed, suspended } = lives;
  // Powers of the shares of the longest life can't overflow.
  const longest = Math.max(failed.at(-1) ?? 0, suspended.at(-1)?.time ?? 0);
  const log = (time: number): number => Math.log(time / longest);
  const meanLog = failed.reduce((sum, time) => sum + log(time), 0) / failed.length;
  const powers = (shape: number): number => overAll(lives, (time) => (time / longest) ** shape);
  const shape = positiveRoot(
    (b) => overAll(lives, (time) => (time / longest) ** b * log(time)) / powers(b) - 1 / b - meanLog,
    1,
  );
  return { shape, scale: longest * (powers(shape) / failed.length) ** (1 / shape) };
}

/**
 * The normal law of `scale(t)`, by maximum likelihood; the failures must not all be equal. In z = b·x − a the
 * log-likelihood is concave, so a for each b, and then b, is the root of a monotone function.
 */
export function normalFit(
  { failed, suspended }: Lives,
  scale: (time: number) => number = (time) => time,
): { readonly mean: number; readonly sd: number } {
  const origin = scale(failed[0] ?? 0);
  const span = scale(Math.max(failed.at(-1) ?? 0, suspended.at(-1)?.time ?? 0)) - origin;
  const reduced = (time: number): number => (scale(time) - origin) / span;
  const ends = failed.map(reduced);
  const cuts = suspended.map(({ time, count }) => ({ x: reduced(time), count }));
  const hazard = (z: number): number =>
    Math.exp(-(z * z + Math.log(2 * Math.PI)) / 2 - logNormalDistribution(-z));
  const score = (a: number, b: number, weight: (x: number) => number): number =>
    ends.reduce((sum, x) => sum + (b * x - a) * weight(x), 0) +
    cuts.reduce((sum, { x, count }) => sum + count * hazard(b * x - a) * weight(x), 0);
  // The mean lies above the first failure, so a is positive.
  const shiftAt = (b: number): number => positiveRoot((a) => -score(a, b, () => 1), b);
  const b = positiveRoot((b) => score(shiftAt(b), b, (x) => x) - failed.length / b, 1);
  return { mean: origin + (span * shiftAt(b)) / b, sd: span / b };
}

export function logLikelihood(lives: Lives, law: LifeLaw): number {
  const ofFailures = lives.failed.reduce((sum, time) => sum + Math.log(law.hazard(time)), 0);
  return ofFailures + overAll(lives, law.logSurvival);
}

/** A fall of the empirical P(t). */
export interface Fall {
  readonly time: number;
  readonly atRisk: number;
  readonly failed: number;
  readonly before: number;
  readonly after: number;
}

/** Kaplan and Meier's estimate, which with no suspensions is the share of survivors. A tie fails first. */
export function survivalFalls(lives: Lives): Fall[] {
  const falls: Fall[] = [];
  let atRisk = overAll(lives, () => 1);
  let gone = 0;
  for (const { time, count: failed } of tally(lives.failed)) {
    for (let next; (next = lives.suspended[gone]) && next.time < time; gone++) atRisk -= next.count;
    const before = falls.at(-1)?.after ?? 1;
    falls.push({ time, atRisk, failed, before, after: (before * (atRisk - failed)) / atRisk });
    atRisk -= failed;
  }
  return falls;
}

/** A value of the empirical P(t); at a fall it has two. */
export interface Observed {
  readonly time: number;
  readonly survival: number;
}

/** Where the law lies farthest from the empirical P(t): Kolmogorov's distance. */
export function farthest(
  observed: readonly Observed[],
  law: LifeLaw,
): Observed & { readonly distance: number } {
  return observed
    .map((point) => ({ ...point, distance: Math.abs(point.survival - law.survival(point.time)) }))
    .reduce((worst, each) => (each.distance > worst.distance ? each : worst));
}

export function sturgesClasses(size: number): number {
  return Math.ceil(1 + Math.log2(size));
}

/** How many lives each class holds. It includes its lower bound, and the last its upper one too. */
export function classCounts(lives: readonly number[], bounds: readonly number[]): number[] {
  const below = [0, ...bounds.slice(1, -1).map((edge) => lives.filter((life) => life < edge).length)];
  return below.map((count, at) => (below[at + 1] ?? lives.length) - count);
}

/** A class of the χ² test. The first is open below and the last above, so the chances sum to 1. */
export interface TestClass {
  readonly from: number;
  readonly to: number;
  readonly observed: number;
  readonly chance: number;
  readonly expected: number;
}

/** From the left, classes are joined until they expect `least`; what is left over joins the last. */
export function testClasses(
  edges: readonly number[],
  counts: readonly number[],
  law: LifeLaw,
  least: number,
): TestClass[] {
  const size = counts.reduce((sum, count) => sum + count, 0);
  const spanning = (from: number, to: number, observed: number): TestClass => {
    const failure = (time: number): number => (time === -Infinity ? 0 : law.failure(time));
    const survival = (time: number): number => (time === Infinity ? 0 : law.survival(time));
    const isLate = to === Infinity || failure(from) > 0.5;
    const chance = isLate
      ? (from === -Infinity ? 1 : survival(from)) - survival(to)
      : failure(to) - failure(from);
    return { from, to, observed, chance, expected: size * chance };
  };
  const classes: TestClass[] = [];
  const joinLast = ({ to, observed }: TestClass): TestClass => {
    const last = classes.pop();
    return spanning(last?.from ?? -Infinity, to, observed + (last?.observed ?? 0));
  };
  const isThin = (): boolean => (classes.at(-1)?.expected ?? Infinity) < least;
  counts.forEach((count, at) => {
    const own = spanning(edges[at - 1] ?? -Infinity, edges[at] ?? Infinity, count);
    classes.push(isThin() ? joinLast(own) : own);
  });
  const thin = classes.length > 1 && isThin() ? classes.pop() : undefined;
  if (thin) classes.push(joinLast(thin));
  return classes;
}

export function chiSquareTerm({ observed, expected }: TestClass): number {
  return observed === 0 ? expected : (observed - expected) ** 2 / expected;
}
