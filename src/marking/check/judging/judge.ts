// Looks for an honest way to one line's number, from the plainest to the most lenient.
import type { Quantity } from "../../../answers/quantity.js";
import { sizeOf } from "../working/gates.js";
import { CAREFUL_DIGITS, type Claim } from "../working/manners.js";
import { allBehind, type Change, inputsOf, jumps, type OwnValue, ruleOf } from "../working/pass.js";
import type { Case } from "./case.js";
import { inherit, RIGHT, type Ruling, tooFewDigits, undecided } from "./rulings.js";

/** A result that has no formula was found numerically, and another sound method may differ by this share. */
const NUMERICAL_AGREEMENT = 1e-5;
/** And a method done by hand, with a table of a dozen points, by this share. */
const BY_HAND = 0.02;
/** No slip worth naming moves a result by so small a share. */
const NEGLIGIBLE = 5e-5;
/** How far rounding that no steady habit explains is trusted, if it gives the very number and if only numbers round it. */
export const TRUSTED_DRIFT = { met: 0.1, between: 0.02 };
/** Rounding to two digits never moves a value by more than this share. */
const COARSE = 0.05;

/** `partner` is the answer's complement, if the student gave it and it comes later in the working. */
export function judge(line: Case, partner?: Claim): Ruling {
  const plainly = byTrueValue(line) ?? byOwnNumbers(line, partner);
  if (plainly) return plainly;
  const { answer, reach, sheet } = line;
  const behind = allBehind(answer);
  return (
    byShortcut(line, behind, (change) => sheet.own.results(answer, change)) ??
    line.byResults(reach.steadyResults()) ??
    byShortcut(line, behind, (change) => reach.steadyResults(change)) ??
    line.byResults(sheet.own.rearrangedResults(answer, sheet.claims)) ??
    byLeeway(line) ??
    byNumericalMethod(line) ??
    byLastDigit(line) ??
    byDroppedZeros(line, partner) ??
    byLoneDigit(line) ??
    byUnsteadyRounding(line) ?? { verdict: "wrong", mistake: answer }
  );
}

/** A number that is honest but far off is not passed in silence, unless the lines above it show why it is so. */
export function remarkOn(line: Case, { verdict, remark }: Ruling): string | undefined {
  const { answer, written, sheet } = line;
  if (verdict !== "right" || remark || answer.exact) return remark;
  const isCoarse = ({ value }: OwnValue): boolean =>
    Math.abs(written.value - value) > COARSE * sizeOf(answer, value) && !line.isRounded(value);
  if (!isCoarse(answer) || !sheet.own.results(answer).every(isCoarse)) return undefined;
  return "Из-за грубого округления значение заметно отличается от точного. Сохраняйте больше цифр.";
}

function byTrueValue(line: Case): Ruling | undefined {
  const { answer, written } = line;
  const { value, complement, exact } = answer;
  const isNumerical = ruleOf(answer) === undefined && !exact;
  const tolerance = isNumerical ? NUMERICAL_AGREEMENT * Math.min(1, complement ?? 1) : 1e-12;
  // The 1 of a probability that only nearly is 1 says nothing of it.
  const isBareOne = written.digits < 2 && written.value === 1 && Boolean(complement);
  if (line.equals(value, tolerance) && !isBareOne) return RIGHT;
  return line.gives({ value }, complement) ? RIGHT : undefined;
}

function byOwnNumbers(line: Case, partner?: Claim): Ruling | undefined {
  const results = line.sheet.own.results(line.answer);
  if (partner) {
    // The student may have found the complement first, and this as one minus it.
    const { written } = partner;
    const sources: OwnValue[] = [{ value: line.answer.value }, ...results];
    const source = sources.find(({ value }) => written.fits(1 - value, value));
    if (source && written.digits > 1) results.push({ ...source, value: 1 - written.value, isOwn: true });
  }
  return line.byResults(results);
}

/** `behind` are the quantities in which a shortcut may have been taken. */
function byShortcut(
  line: Case,
  behind: readonly Quantity[],
  resultsWith: (change: Change) => Iterable<OwnValue>,
): Ruling | undefined {
  for (const { change, of, upTo, remark } of line.sheet.shortcuts()) {
    if (of && !behind.some((quantity) => of.has(quantity))) continue;
    if (upTo !== undefined && !isHarmless(line, change, upTo)) continue;
    const ruling = line.byResults(resultsWith(change));
    if (ruling) return { ...ruling, remark };
  }
  return undefined;
}

function isHarmless({ answer, written, sheet: { own } }: Case, change: Change, share: number): boolean {
  const holds = (resultWith: (change?: Change) => OwnValue): boolean => {
    const plain = resultWith().value;
    const allowed = share * sizeOf(answer, plain);
    const shift = Math.abs(resultWith(change).value - plain);
    return shift <= allowed && Math.abs(written.value - plain) <= allowed + written.lastUnit;
  };
  return holds((each) => own.result(answer, each)) || holds((each) => own.freshResult(answer, each));
}

function byLeeway(line: Case): Ruling | undefined {
  const { answer, reach, sheet } = line;
  const unshown = sheet.own.unshownBehind(answer);
  const leeways = sheet.leeways().filter(({ quantity }) => unshown.includes(quantity));
  if (leeways.length === 0) return undefined;
  const remark = [...new Set(leeways.map((leeway) => leeway.remark))].join(" ");
  if (line.isWithin(reach.spanWith(leeways))) return { ...inherit(sheet.own.result(answer), sheet), remark };
  // A table's row and a rounding may together carry a count over a whole number, though neither does alone.
  const ends = unshown.some(jumps) ? leeways.flatMap((leeway) => leeway.ends) : [];
  const ruling = line.byResults(ends.flatMap((end) => [...reach.steadyResults(end)]));
  return ruling && { ...ruling, remark };
}

function byNumericalMethod(line: Case): Ruling | undefined {
  const { answer, sheet } = line;
  if (answer.exact || !line.isNumerical()) return undefined;
  const plain = sheet.own.result(answer);
  const allowed = BY_HAND * sizeOf(answer, plain.value);
  if (!line.isWithin({ low: plain.value - allowed, high: plain.value + allowed })) return undefined;
  const remark = "В решении есть численный расчёт; отличие в пределах погрешности ручного счёта.";
  return { ...inherit(plain, sheet), remark };
}

/** There are more orders of working than can be tried, and they differ in the last of several digits. */
function byLastDigit({ answer, written, sheet }: Case): Ruling | undefined {
  const inputs = inputsOf(answer);
  const isOneStepFromData = inputs.length > 0 && inputs.every((input) => input.exact);
  if (answer.exact || isOneStepFromData || written.tellingDigits < CAREFUL_DIGITS) return undefined;
  const allowed = Math.max(1.5 * written.lastUnit, NEGLIGIBLE * sizeOf(answer, written.value));
  const close = sheet.own.results(answer).find(({ value }) => Math.abs(written.value - value) < allowed);
  return close && inherit(close, sheet);
}

/** An ordinary cell of a spreadsheet turns 0,90 into 0,9. */
function byDroppedZeros(line: Case, partner?: Claim): Ruling | undefined {
  const zeros = line.manners.droppedZeros();
  if (zeros === 0 || line.isCount()) return undefined;
  const restored = line.rewritten(line.written.withZeros(zeros));
  if (restored.written.digits < 2) return undefined;
  const ruling = judge(restored, partner);
  return ruling.verdict === "right" || ruling.verdict === "carried" ? ruling : undefined;
}

function byLoneDigit(line: Case): Ruling | undefined {
  const { answer, written, manners, sheet } = line;
  if (line.isCount()) return undefined;
  const results = written.digits < 2 ? sheet.own.results(answer) : [];
  const meant = [answer, ...results].filter(({ value }) => written.fitsRoughly(value));
  if (meant.length === 0) return undefined;
  // A 1 is near a probability that it follows from the student's numbers to two decimals.
  const isNear = ({ value, isOwn }: OwnValue): boolean =>
    Math.abs(written.value - value) <= COARSE * sizeOf(answer, value) ||
    (isOwn === true && written.value === 1 && Math.abs(1 - value) <= 0.005);
  const near = manners.hasLongerLines() ? meant.find(isNear) : undefined;
  if (!near) return tooFewDigits(answer);
  return { ...inherit(near, sheet), remark: "Значение округлено до одной цифры. Сохраняйте больше цифр." };
}

function byUnsteadyRounding(line: Case): Ruling | undefined {
  const { answer, written, reach, sheet } = line;
  const isMet = reach.unsteadyResults().some((value) => line.gives({ value }));
  const isBetween = reach.hasManyRoundings() && line.isWithin(reach.unsteadySpan());
  if (!isMet && !isBetween) return undefined;
  const plain = sheet.own.result(answer);
  const trusted = Math.max(
    (isMet ? TRUSTED_DRIFT.met : TRUSTED_DRIFT.between) * sizeOf(answer, plain.value),
    (written.digits >= CAREFUL_DIGITS ? 2 : 1.5) * written.lastUnit,
  );
  const precise = sheet.own.preciseResult(answer).value;
  const low = Math.min(plain.value, precise) - trusted;
  const high = Math.max(plain.value, precise) + trusted;
  if (plain.mistake || (written.value >= low && written.value <= high)) return inherit(plain, sheet);
  return undecided(answer);
}
