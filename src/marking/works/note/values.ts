import type { Answer, Quantity } from "../../../answers/quantity.js";
import { valueFor } from "../../check/lines.js";
import { isProbability, sizeOf } from "../../check/working/gates.js";
import type { WrittenValue } from "../../check/written-value.js";
import type { Mention } from "./mention.js";
import { readable } from "./notation.js";

export const ROUNDING_DRIFT = 0.005;
/** As close as the best of three digits. */
const CLOSE = 0.0005;

/** A mention's number, read as that of some quantity. */
export interface Value {
  /** The value as it goes to the check. */
  readonly text: string;
  readonly written: WrittenValue;
  /** Whether the number is the quantity's, but for rounding on the way. */
  readonly agrees: boolean;
  /** Whether it is the quantity's to its last digit, or to more digits than meet by chance. */
  readonly fits: boolean;
  /** How far off it is, in natural logarithms: of the odds, for a probability. */
  readonly distance: number;
}

/** Nothing if the unit is another quantity's. */
export function valueOf(
  { results, scale }: Pick<Mention, "results" | "scale">,
  quantity: Quantity,
): Value | undefined {
  const scaled = (result: string, power: number): string =>
    result.replace(/^[\d ,.-]*\d(?= \D|$| 1\/)/, `$&·10^{${power}}`);
  const texts =
    scale === undefined ? results : [scale, -scale].map((power) => scaled(results[0] ?? "", power));
  // A probability in a year is often given as a frequency.
  const plain = (text: string): string =>
    isProbability(quantity) ? text.replace(/ (?:1 ?)?\/ ?год$| год(?:\^\{-1\}|-1)$/, "") : text;
  const values = texts
    .map(plain)
    .map(readable)
    .flatMap((text) => {
      const written = valueFor({ value: text }, quantity as Answer);
      // A count is worked out as a fraction, and rounded in words or not at all.
      const isUnrounded = (number: number): boolean =>
        Boolean(quantity.exact) &&
        quantity.unit === "" &&
        Number.isInteger(quantity.value) &&
        !Number.isInteger(number) &&
        Math.abs(number - quantity.value) < 1;
      return typeof written === "string" || isUnrounded(written.value)
        ? []
        : { text, written, ...nearness(written, quantity) };
    });
  if (scale !== undefined) return values.sort((a, b) => a.distance - b.distance)[0];
  // «= 0,99706 ≈ 1» and «= 43 800 ч = 5 лет» end in a number for the reader, not for the working.
  const isPlain = ({ text, written }: Value): boolean =>
    written.tellingDigits > 1 && !/%|лет|год|сут/.test(text);
  return values.findLast(isPlain) ?? values[0];
}

function nearness(written: WrittenValue, quantity: Quantity): Pick<Value, "agrees" | "fits" | "distance"> {
  const { value, complement } = quantity;
  const drift = Math.max(
    ROUNDING_DRIFT * sizeOf(quantity, value),
    written.digits > 1 && !quantity.exact ? 1.5 * written.lastUnit : 0,
  );
  const agrees =
    (written.digits > 1 && written.fits(value, complement)) || Math.abs(written.value - value) <= drift;
  const scale = (number: number): number => {
    const least = Math.min(written.lastUnit, 1e-3) / 2;
    const size = Math.log(Math.abs(number) || least);
    return isProbability(quantity) ? size - Math.log(Math.abs(1 - number) || least) : size;
  };
  const fits = written.fits(value) || Math.abs(written.value - value) <= CLOSE * sizeOf(quantity, value);
  return { agrees, fits, distance: agrees ? 0 : Math.abs(scale(written.value) - scale(value)) };
}
