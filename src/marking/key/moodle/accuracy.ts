import type { Answer } from "../../../answers/quantity.js";
import type { Solution } from "../../../course/solve.js";
import { oncePer } from "../../../text/cache.js";
import { declaredShortcuts, leewaysOf } from "../../check/working/approximations.js";
import { OwnWorking } from "../../check/working/own-working.js";
import { allBehind, type Change, jumps } from "../../check/working/pass.js";

/** Three significant digits, rounded or cut, stay within it. */
const TOLERANCE = 0.01;
const NEAR_ONE = 0.1;
const ADVISED_DIGITS = 3;
/** Students round every step to so many digits, as do manuals, which print 0,992 for 0,99239. */
const STEP_DIGITS = [3, 4, 5, 6];
/** A result that rounding has moved by a greater share could as well come from a slip or a guess. */
const MOST_DRIFT = 0.2;

/** An English interface takes a comma for a separator of thousands, and 0,25 for 25; a point works in any. */
export const NUMBER_ADVICE =
  "Вводите только число, без единицы, с точкой вместо запятой: 0.836. Степень десяти пишите через латинскую " +
  'букву e: 2,5·10⁻⁴ — это <span style="white-space: nowrap">2.5e-4</span>. В ответе сохраняйте не менее трёх ' +
  "значащих цифр, а в вероятности, близкой к единице, — трёх цифр после девяток: 0.99712. В промежуточных " +
  "результатах оставляйте на две цифры больше.";

/** A right number, and how far from it a typed one may be. */
export interface Accepted {
  readonly value: number;
  readonly tolerance: number;
}

/** The numbers that honest work gives for an answer, the exact one first. */
export type AcceptedFor = (answer: Answer) => Accepted[];

/** By any sound method, by the manual's own approximations, tables and graphs, and with the steps rounded. */
export function acceptedIn(solution: Solution): AcceptedFor {
  const working = OwnWorking.of(solution.answers);
  const shortcuts = declaredShortcuts(solution).map(({ change }) => change);
  const leeways = leewaysOf(solution).map(({ ends }) => ends);
  return oncePer((answer: Answer) => {
    const by = (change: Change): number => working.result(answer, change).value;
    // No value lies between the two sides of a jump.
    const isSmooth = !allBehind(answer).some(jumps);
    const shifts = leeways.map((ends) => Math.max(...ends.map((end) => Math.abs(by(end) - answer.value))));
    const margin = isSmooth ? shifts.filter(Number.isFinite).reduce((total, shift) => total + shift, 0) : 0;
    const tolerance = TOLERANCE * scaleOf(answer);
    const sound = answer.alternative ? [answer, answer.alternative] : [answer];
    const all = sound.map((each) => accepted(each.value, TOLERANCE * scaleOf(each) + margin));
    for (const value of [...shortcuts, ...(isSmooth ? [] : leeways.flat())].map(by)) {
      const isNew = all.every((each) => Math.abs(value - each.value) > tolerance / 4);
      if (isNew && Number.isFinite(value)) all.push(accepted(value, tolerance));
    }
    const methods = [EXACTLY, ...shortcuts.filter((shortcut) => by(shortcut) !== answer.value)];
    // These are single numbers: a range around them would let in slips that were calculated precisely.
    for (const value of methods.flatMap((method) => roundedResults(answer, method, by))) {
      const single = accepted(value, 0);
      if (!accepts(all, single.value)) all.push(single);
    }
    return all;
  });
}

export function accepts(all: readonly Accepted[], typed: number): boolean {
  return all.some(({ value, tolerance }) => Math.abs(typed - value) <= tolerance);
}

const EXACTLY: Change = () => undefined;

/** What the method gives with all its steps rounded or only the last, typed with as many digits or as advised. */
function roundedResults(answer: Answer, method: Change, by: (change: Change) => number): number[] {
  const unrounded = by(method);
  const { complement } = answer;
  const asAdvised = (value: number): number =>
    (complement ?? 1) < NEAR_ONE ? 1 - rounded(1 - value, ADVISED_DIGITS) : rounded(value, ADVISED_DIGITS);
  const results = STEP_DIGITS.flatMap((digits) => {
    const fromSteps = by((quantity, valueOf) => {
      const value = method(quantity, valueOf) ?? valueOf(quantity);
      return quantity.exact || quantity === answer ? value : rounded(value, digits);
    });
    const fromComplement = complement === undefined ? [] : [1 - rounded(1 - unrounded, digits)];
    const ends = [fromSteps, unrounded, ...fromComplement].map((value) => rounded(value, digits));
    return [...ends, asAdvised(fromSteps)];
  });
  return results.filter((value) => Math.abs(value - unrounded) < MOST_DRIFT * scaleOf(answer));
}

function accepted(value: number, tolerance: number): Accepted {
  return { value: rounded(value, 15), tolerance: rounded(tolerance, 3) };
}

function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

/** What an error is measured against; nothing for a count, which must be exact. */
function scaleOf({ value, complement = 1, exact }: Answer): number {
  if (exact && Number.isInteger(value)) return 0;
  // One per cent of 0,9995 would let any answer pass.
  return complement < NEAR_ONE ? complement : Math.abs(value);
}
