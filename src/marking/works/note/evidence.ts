import { sourcesOf, withOperands } from "../../../answers/expression.js";
import { isMain, type Quantity } from "../../../answers/quantity.js";
import { parseNumber } from "../../../files/numbers.js";
import { oncePer } from "../../../text/cache.js";
import { isProbability, sizeOf } from "../../check/working/gates.js";
import { calculated } from "../../check/written-value.js";
import { chainsIn } from "./chains.js";
import type { Meaning, Meanings } from "./meanings.js";
import type { Mention } from "./mention.js";
import { numbersIn, parseSymbol, SYMBOL } from "./notation.js";
import { Wording } from "./wording.js";

export interface Tie {
  readonly mention: Mention;
  readonly meaning: Meaning;
  /** The number is off, and has no name of ours. */
  readonly isGuess?: boolean;
}

export const NAMING_POINTS = { full: 2, letter: 1, loose: 0 } as const;
const POINTS = {
  described: 1.5,
  topic: 1,
  worked: 0.5,
  mainResult: 0.5,
  near: 0.75,
  agrees: 0.25,
  othersWords: -1,
} as const;
/** A number is taken for an answer only on so much evidence, unless its own digits are evidence enough. */
export const ENOUGH_POINTS = 2;
/** So many digits don't agree by chance. */
export const TELLING_DIGITS = 3;
export const NEAR = 0.25;
/** Further than a slip of one power of ten takes a number. */
const FAR = 2.5;
/** How far rounded operands may take a number from its exact value. */
const OPERAND_DRIFT = 0.02;
const LARGE = 100;
const SMALL_WHOLE = 10;
const OPERANDS = new RegExp(String.raw`(?<![\p{L}\d]|_\{)${SYMBOL}`, "gu");

export function isWorked({ working }: Mention): boolean {
  return numbersIn(working).length > 0;
}

export function operandsIn({ working }: Mention): number[] {
  return numbersIn(working).filter((number) => number !== 1);
}

/** Whether its own substitution comes to the answer, so that nothing but the result is off. */
export function isMiscalculated({ mention, meaning: { known, written } }: Tie): boolean {
  const { quantity } = known;
  const miss = Math.abs(written.value - quantity.value);
  return mention.working.split(" = ").some((side) => {
    const value = numbersIn(side).length > 1 ? calculated(side.replace(/[eе]\^/g, "exp")) : "";
    if (typeof value === "string") return false;
    const drift = Math.abs(value - quantity.value);
    const isAnswer = drift <= OPERAND_DRIFT * sizeOf(quantity, quantity.value) && drift < miss / 4;
    return isAnswer && Math.abs(value - written.value) > 1.5 * written.lastUnit;
  });
}

/** Weighs what says that a number is meant for a quantity. */
export class Evidence {
  /** `own` are the quantities as the student's numbers have them, where that is known. */
  constructor(
    private readonly meanings: Meanings,
    private readonly own: ReadonlyMap<Quantity, Quantity> = new Map(),
  ) {}

  isMoved(quantity: Quantity): boolean {
    return this.own.has(quantity);
  }

  asOwn(quantity: Quantity): Quantity {
    return this.own.get(quantity) ?? quantity;
  }

  points({ mention, meaning }: Tie): number {
    const { known, naming, distance, agrees, isDescribed } = meaning;
    const { quantity, description } = known;
    if (!agrees && this.isRuledOut({ mention, meaning })) return 0;
    if (distance > FAR && this.isWorkedFromOthers(mention, quantity)) return 0;
    const words = Wording.of(mention.words);
    const worked = isWorked(mention);
    const isMainLetter = naming === "letter" && isMain(quantity) && isProbability(quantity);
    const signs: Record<keyof typeof POINTS, boolean> = {
      described: mention.symbol !== undefined && isDescribed,
      topic: isMainLetter && description.sharesTopic(words),
      worked,
      mainResult: isMainLetter && numbersIn(mention.working).length > 2,
      near: distance < NEAR && (worked || agrees),
      agrees,
      othersWords:
        naming !== "full" && words.subjects.length > 0 && !words.subjects.includes(description.subject ?? ""),
    };
    const earned = Object.entries(POINTS).filter(([sign]) => signs[sign as keyof typeof POINTS]);
    return earned.reduce(
      (total, [, points]) => total + points,
      NAMING_POINTS[naming] + this.sharedOperands(mention, quantity),
    );
  }

  /** The share of the working's symbols, or of its numbers, that go into the quantity. */
  sharedOperands(mention: Mention, quantity: Quantity): number {
    const numbers = this.ownNumbers(mention, quantity);
    return numbers === 1 ? 1 : Math.max(numbers, this.ownSymbols(mention, quantity));
  }

  private isWorkedFromOthers(mention: Mention, quantity: Quantity): boolean {
    return operandsIn(mention).length > 1 && this.sharedOperands(mention, quantity) === 0;
  }

  /** One digit fits many values, so it proves nothing if it was worked out from other numbers than the variant's. */
  isChanceFit({ mention, meaning: { written, known } }: Tie): boolean {
    const { quantity } = known;
    const isRough =
      written.digits < 2 &&
      written.fitsRoughly(quantity.value) &&
      Math.abs(written.value - quantity.value) > 1e-9 * written.value;
    return isRough && isWorked(mention) && this.ownNumbers(mention, quantity) < 0.8;
  }

  /** The share of the working's symbols that go into the quantity. */
  ownSymbols({ working }: Mention, quantity: Quantity): number {
    const named = (working.match(OPERANDS) ?? [])
      .map((symbol) =>
        this.meanings.symbols.named(parseSymbol(symbol)).filter(({ naming }) => naming === "full"),
      )
      .filter((each) => each.length > 0);
    return shareOf(named, (meanings) =>
      meanings.some(({ known }) =>
        operandsOf(quantity).some(({ value }) => Math.abs(value - known.quantity.value) < 1e-12),
      ),
    );
  }

  /** The share of the working's numbers that go into the quantity. */
  ownNumbers(mention: Mention, quantity: Quantity): number {
    return shareOf(operandsIn(mention), (number) =>
      // Deep in a working, a small whole number meets its like by chance.
      Number.isInteger(number) && number < SMALL_WHOLE
        ? sourcesOf(quantity).some(({ value }) => value === number)
        : operandsOf(quantity).some(
            ({ value, source }) =>
              isNear(number, value, source) ||
              (this.isMoved(source) && isNear(number, this.asOwn(source).value, source)),
          ),
    );
  }

  /** The share of them that its own formula takes, with no step between. */
  directNumbers(mention: Mention, quantity: Quantity): number {
    const sources = sourcesOf(quantity);
    return shareOf(operandsIn(mention), (number) =>
      sources.some((source) => isNear(number, source.value, source)),
    );
  }

  /** Whether the note says that the number is of some other case, or it can't be this quantity's at all. */
  isRuledOut({ mention, meaning: { known, written } }: Tie): boolean {
    const { quantity, description } = known;
    const cases = [mention.words, mention.heading].map((text) => description.otherCase(Wording.of(text)));
    if (cases.includes("changed")) return true;
    if (cases.includes("supposed") && this.sharedOperands(mention, quantity) < 1) return true;
    if (this.hasOtherData(mention, quantity)) return true;
    // R is a probability as often as a loss, and a bare 0,079 is not thousands of roubles.
    if (!isProbability(quantity)) return quantity.value > LARGE && written.value < 1 && !isWorked(mention);
    // One element's probability isn't worked out from half a dozen others.
    const operands = new Set(numbersIn(mention.working).filter((number) => number > 0.1 && number < 1));
    const isTooLong = quantity.formula !== undefined && operands.size > withOperands([quantity]).size;
    return isTooLong || (written.value > 1 && !isWorked(mention));
  }

  /** A section on improving the system starts from the system as it is, and its heading can't outweigh a symbol and a value. */
  isBeforeChange({ mention, meaning }: Tie): boolean {
    const isDefinite = meaning.naming === "full" && meaning.agrees && meaning.written.tellingDigits > 1;
    return isDefinite && !this.isRuledOut({ mention: { ...mention, heading: "" }, meaning });
  }

  /** «При γ = 0,99 …» studies another case than the variant's. */
  private hasOtherData({ conditions = "" }: Mention, quantity: Quantity): boolean {
    const data = withOperands([quantity]);
    return chainsIn(conditions).some(({ symbols: [symbol], results: [result = ""] }) => {
      const value = parseNumber(result)?.value;
      if (symbol === undefined || value === undefined) return false;
      const named = this.meanings.symbols.named(parseSymbol(symbol)).map(({ known }) => known.quantity);
      const given = named.filter(
        (each) => each.exact && each.unit === "" && !isProbabilityDatum(each) && data.has(each),
      );
      return (
        given.length > 0 && given.every((each) => ![value, value / 100, value * 100].includes(each.value))
      );
    });
  }
}

/** The values that a quantity rests on, however deep, with the complements of probabilities. */
const operandsOf = oncePer((quantity: Quantity) =>
  [...withOperands(sourcesOf(quantity))].flatMap((source) =>
    (isProbability(source) ? [source.value, 1 - source.value] : [source.value]).map((value) => ({
      value,
      source,
    })),
  ),
);

function isNear(number: number, value: number, source: Quantity): boolean {
  return Math.abs(number - value) <= Math.max(OPERAND_DRIFT * sizeOf(source, value), value > 0.5 ? 0.001 : 0);
}

function shareOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter(test).length / Math.max(1, items.length);
}

/** A wrong one of these is a slip in copying the data, and no other case. */
function isProbabilityDatum({ sign }: Quantity): boolean {
  return /^[PQ]/i.test(sign.letter);
}
