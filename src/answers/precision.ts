import type { WrittenFraction } from "../files/numbers.js";
import { decimalsOf, inNotation, type Notation, type Numeral } from "../text/numbers.js";
import type { Conversion } from "./conversion.js";
import { Digits, fewestDigits } from "./digits.js";
import { endsExactly, isPrintedInFull, paddedNumeral, shortestNumeral } from "./numerals.js";
import type { Quantity } from "./quantity.js";

/** Evening a column out by more than this would bury its numbers in digits that mean nothing. */
const MOST_ADDED_DIGITS = 1;
/** A column is written out, 0,0009869 under 0,001337, if no number in it is smaller. */
const SMALLEST_WRITTEN_OUT = 1e-4;
/** Or this small, where a power of ten would make another into 2,5·10⁻¹. */
const SMALLEST_BESIDE_TENTHS = 1e-7;
const LARGEST_WRITTEN_OUT = 1e7;

/** How each quantity is printed, decided once for a whole note: in the working, the tables and the text alike. */
export class Precision {
  private readonly digits: Digits;
  private readonly notations = new Map<object, Notation>();
  /** Numbers that keep zeros at the end for the sake of a column. */
  private readonly paddings = new Map<object, Numeral>();

  /** A note asks for each many times. Forgotten whenever a column changes the digits. */
  private readonly numerals = new Map<Quantity, Numeral>();

  constructor(
    quantities: readonly Quantity[] = [],
    private readonly conversions: readonly Conversion[] = [],
    private readonly fractions: ReadonlyMap<number, WrittenFraction> = new Map(),
  ) {
    this.digits = new Digits(quantities);
  }

  numeral(quantity: Quantity): Numeral {
    let numeral = this.numerals.get(quantity);
    if (!numeral) this.numerals.set(quantity, (numeral = this.writtenOut(quantity)));
    return numeral;
  }

  private writtenOut(quantity: Quantity): Numeral {
    const identity = this.digits.identity(quantity);
    const numeral = this.paddings.get(identity) ?? shortestNumeral(quantity, this.digits.of(quantity));
    return inNotation(numeral, this.notations.get(identity));
  }

  /** How the datum was written, if in a unit other than the working's. */
  conversionOf(quantity: Quantity): Conversion | undefined {
    if (!quantity.exact) return undefined;
    return this.conversions.find(
      ({ converted }) => converted.value === quantity.value && converted.unit === quantity.unit,
    );
  }

  /** The fraction that the datum was typed as, if its decimals have no end. */
  fractionOf({ exact, value }: Quantity): WrittenFraction | undefined {
    return exact ? this.fractions.get(value) : undefined;
  }

  /** Gives each column one notation and, where no substitution suffers, the same decimals. */
  alignColumns(columns: readonly (readonly Quantity[])[]): void {
    const alignable = columns.map((column) =>
      column.filter((quantity) => quantity.value !== 0 && !this.numeral(quantity).fromOne),
    );
    for (const linked of this.linkedColumns(alignable)) this.unifyNotation(linked);
    for (const column of alignable) this.evenDecimals(column.filter((each) => !isPrintedInFull(each)));
  }

  /** Columns that share a quantity share its notation, and so are joined. */
  private linkedColumns(columns: readonly (readonly Quantity[])[]): Quantity[][] {
    let groups: Quantity[][] = [];
    for (const column of columns) {
      const identities = new Set(column.map((quantity) => this.digits.identity(quantity)));
      const linked = groups.filter((group) =>
        group.some((each) => identities.has(this.digits.identity(each))),
      );
      groups = groups.filter((group) => !linked.includes(group));
      groups.push([...linked.flat(), ...column]);
    }
    return groups;
  }

  private unifyNotation(column: readonly Quantity[]): void {
    const scaled = column.filter((quantity) => this.numeral(quantity).exponent !== undefined);
    if (scaled.length === 0 || scaled.length === column.length) return;
    const notation = notationFor(column.map(({ value }) => Math.abs(value)));
    for (const quantity of column) {
      // A whole number, such as the 1 that ends a column of probabilities, suits either notation.
      if (notation === "scaled" && quantity.value === 1) continue;
      this.notations.set(this.digits.identity(quantity), notation);
    }
    this.numerals.clear();
  }

  /** To the most decimals that a number of the column has, or else to the most that can be given. */
  private evenDecimals(column: readonly Quantity[]): void {
    const decimals = column.map((quantity) => decimalsOf(this.numeral(quantity)));
    const fewest = Math.min(...decimals);
    for (let wanted = Math.max(...decimals); wanted >= fewest; wanted -= 1) {
      if (this.tryDecimals(column, wanted)) return;
    }
  }

  private tryDecimals(column: readonly Quantity[], wanted: number): boolean {
    const changes = column.map((quantity) => {
      const digits = this.digits.of(quantity);
      const notation = this.notations.get(this.digits.identity(quantity));
      const decimals = decimalsOf(inNotation(paddedNumeral(quantity, digits), notation));
      return { quantity, digits: digits + wanted - decimals };
    });
    const isUnfit = ({ quantity, digits }: (typeof changes)[number]): boolean =>
      endsExactly(quantity, paddedNumeral(quantity, Math.max(digits, 1)))
        ? digits < 1
        : digits > quantity.digits + MOST_ADDED_DIGITS ||
          digits < Math.min(this.digits.of(quantity), fewestDigits(quantity));
    if (changes.some(isUnfit) || !this.digits.trySettling(changes)) return false;
    for (const { quantity, digits } of changes) {
      this.paddings.set(this.digits.identity(quantity), paddedNumeral(quantity, digits));
    }
    this.numerals.clear();
    return true;
  }
}

function notationFor(magnitudes: readonly number[]): Notation {
  const smallest = Math.min(...magnitudes);
  const largest = Math.max(...magnitudes);
  const limit = largest >= 0.1 ? SMALLEST_BESIDE_TENTHS : SMALLEST_WRITTEN_OUT;
  return smallest >= limit && largest < LARGEST_WRITTEN_OUT ? "plain" : "scaled";
}
