import type { Answer } from "../../../answers/quantity.js";
import type { Solution } from "../../../course/solve.js";
import { declaredShortcuts, leewaysOf } from "../../check/working/approximations.js";
import { OwnWorking } from "../../check/working/own-working.js";
import { allBehind, type Change, jumps } from "../../check/working/pass.js";

/** Three significant digits, rounded or cut, stay within it. */
const TOLERANCE = 0.01;
const NEAR_ONE = 0.1;

/** An English interface takes a comma for a separator of thousands, and 0,25 for 25; a point works in any. */
export const NUMBER_ADVICE =
  "Вводите только число, без единицы, с точкой вместо запятой: 0.836. Степень десяти пишите через латинскую " +
  "букву e: 2,5·10⁻⁴ — это 2.5e-4. Сохраняйте не менее трёх значащих цифр, а в вероятности, близкой к единице, — " +
  "трёх цифр после девяток: 0.99712.";

/** A right number as Moodle's importer reads it. */
export interface Accepted {
  readonly value: string;
  readonly tolerance: string;
}

/** The answer, and what another sound method gives for it. */
export function acceptedFor(answer: Answer, margin = 0): Accepted[] {
  const sound = answer.alternative ? [answer, answer.alternative] : [answer];
  return sound.map((each) => accepted(each.value, toleranceOf(each) + margin));
}

/** Those too that the manual's own approximations, tables and graphs give, as in a check. */
export function acceptedByManual(solution: Solution): (answer: Answer) => Accepted[] {
  const working = OwnWorking.of(solution.answers);
  const shortcuts = declaredShortcuts(solution).map(({ change }) => change);
  const leeways = leewaysOf(solution).map(({ ends }) => ends);
  return (answer) => {
    const by = (change: Change): number => working.result(answer, change).value;
    // No value lies between the two sides of a jump.
    const isSmooth = !allBehind(answer).some(jumps);
    const shifts = leeways.map((ends) => Math.max(...ends.map((end) => Math.abs(by(end) - answer.value))));
    const margin = isSmooth ? shifts.reduce((total, shift) => total + (shift || 0), 0) : 0;
    const tolerance = toleranceOf(answer);
    const others = [...shortcuts, ...(isSmooth ? [] : leeways.flat())]
      .map(by)
      .filter((value) => Math.abs(value - answer.value) > tolerance / 4);
    const all = [...acceptedFor(answer, margin), ...others.map((value) => accepted(value, tolerance))];
    return all.filter((each, place) => all.findIndex(({ value }) => value === each.value) === place);
  };
}

function accepted(value: number, tolerance: number): Accepted {
  return {
    value: String(Number(value.toPrecision(15))),
    tolerance: String(Number(tolerance.toPrecision(3))),
  };
}

function toleranceOf({ value, complement = 1, exact }: Answer): number {
  if (exact && Number.isInteger(value)) return 0;
  // One per cent of 0,9995 would let any answer pass.
  return TOLERANCE * (complement < NEAR_ONE ? complement : Math.abs(value));
}
