import type { Answer } from "../../../answers/quantity.js";
import { type Claim, Manners } from "../working/manners.js";
import { type OwnValue, ruleOf } from "../working/pass.js";
import { Reach, type Span } from "../working/reach.js";
import type { WrittenValue } from "../written-value.js";
import { inherit, RIGHT, type Ruling, type Sheet } from "./rulings.js";

/** One line on its sheet, and whether its number is this or that result. */
export class Case implements Claim {
  readonly answer: Answer;
  readonly written: WrittenValue;
  // Most lines are plainly right, and need neither.
  private knownManners: Manners | undefined;
  private knownReach: Reach | undefined;

  constructor(
    { answer, written }: Claim,
    readonly sheet: Sheet,
  ) {
    this.answer = answer;
    this.written = written;
  }

  get reach(): Reach {
    return (this.knownReach ??= new Reach(this, this.sheet.own, this.manners, this.sheet.precision));
  }

  get manners(): Manners {
    return (this.knownManners ??= new Manners(
      this,
      this.sheet.claims.filter((other) => other.answer !== this.answer),
    ));
  }

  /** The same line with its number written otherwise. */
  rewritten(written: WrittenValue): Case {
    return new Case({ answer: this.answer, written }, this.sheet);
  }

  /** If the line is one of these results. One that owes nothing to a mistake is preferred. */
  byResults(results: Iterable<OwnValue>): Ruling | undefined {
    let inherited: OwnValue | undefined;
    for (const result of results) {
      if (!this.gives(result)) continue;
      if (!result.mistake) return RIGHT;
      inherited ??= result;
    }
    return inherited && inherit(inherited, this.sheet);
  }

  /** Whether the line is this result, to the digits written. */
  gives({ value, isOwn }: OwnValue, complement?: number): boolean {
    const { written } = this;
    if (isOwn && this.equals(value)) return true;
    if (this.isCount()) return this.equals(value);
    if (!written.fits(value, complement)) return false;
    if (written.digits > 1) return true;
    // A single digit is believed only where the sheet shows why there is just one.
    if (!this.isRounded(value) && !this.manners.looksCut()) return false;
    if (this.manners.keepsDecimals())
      return written.value !== 0 || this.sheet.own.complementOf(this.answer) !== undefined;
    return isOwn === true && written.value !== 0 && written.value !== 1;
  }

  isRounded(value: number): boolean {
    return Math.abs(this.written.value - value) <= this.written.lastUnit * (0.5 + 1e-9);
  }

  isWithin({ low, high }: Span): boolean {
    return this.gives({ value: Math.min(Math.max(this.written.value, low), high) });
  }

  equals(value: number, tolerance = 1e-9): boolean {
    return Math.abs(this.written.value - value) <= tolerance * Math.abs(this.written.value);
  }

  /** Whether the answer, or a step behind it that the sheet doesn't show, is found numerically, by no one formula. */
  isNumerical(): boolean {
    return this.sheet.own
      .unshownBehind(this.answer)
      .some((step) => !step.exact && ruleOf(step) === undefined);
  }

  /** A count has no rounding; a sum of many hours has. */
  isCount(): boolean {
    const { exact, value, unit } = this.answer;
    return exact && Number.isInteger(value) && value < (unit === "" ? 1e6 : 1e4);
  }
}
