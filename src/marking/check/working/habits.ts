import { Answer, type Quantity } from "../../../answers/quantity.js";

/** How a student rounds an intermediate result before going on from it. */
export interface Habit {
  readonly round: (value: number, quantity: Quantity) => number;
  /** For the operations within one formula, if those are rounded too. */
  readonly roundWithin?: (value: number) => number;
  /** What is used of a result that has been written down, if not the written number itself. */
  readonly carry?: (calculated: number, written: number, quantity: Quantity) => number;
}

export interface Manner {
  readonly digits: number;
  /** Whether the last digit is cut and not rounded. */
  readonly cuts: boolean;
  /** Whether the digits of a fraction are counted from the comma, and a large number keeps its units. */
  readonly decimals: boolean;
}

/** Whether a probability is taken as one minus its rounded complement. */
type ByComplement = (value: number, letter: string, digits: number) => boolean;

const BY_COMPLEMENT: readonly ByComplement[] = [
  () => false,
  // Where the nines would leave no digits, and as the note does.
  (value) => value > 0.99,
  (value) => value > 0.9,
  // One student always finds Q first, and another P; neither does where that would leave a single digit.
  (value, letter, digits) => letter === "P" && value > 10 ** (1 - digits),
  (value, letter, digits) => letter === "Q" && value > 10 ** (1 - digits),
];

/** The steady habits of a manner. Each gives one result, so a wrong number seldom meets any by chance. */
export function steadyHabits(manner: Manner): Habit[] {
  return BY_COMPLEMENT.flatMap((byComplement) => {
    const round = rounding(manner, byComplement);
    // The steps between the answers may stay in the calculator.
    const ofAnswers: Habit["round"] = (value, quantity) =>
      quantity instanceof Answer ? round(value, quantity) : value;
    return [{ round }, { round: ofAnswers }, { round, carry: withSpareDigits(round) }];
  });
}

/** One who works with more digits than they write. */
function withSpareDigits(round: Habit["round"]): Habit["carry"] {
  return (calculated, written, quantity) => {
    const rounded = round(calculated, quantity);
    return Math.abs(rounded - calculated) < Math.abs(written - calculated) ? rounded : written;
  };
}

/** One who rounds some results and not others, and some to a digit more. */
export function unsteadyHabit(manner: Manner, random: () => number): Habit {
  const byComplement = BY_COMPLEMENT[Math.floor(random() * BY_COMPLEMENT.length)] as ByComplement;
  const ofLonger = random() - 0.5;
  const longer = { ...manner, digits: manner.digits + 1 };
  const some = (): Manner => (random() < ofLonger ? longer : manner);
  const ofResults = 0.5 + random();
  const ofOperations = 2 * random() - 0.5;
  return {
    round: (value, quantity) =>
      random() < ofResults ? rounding(some(), byComplement)(value, quantity) : value,
    carry: (calculated, written) => (random() < 0.4 ? calculated : written),
    // Rounding the product in 1 − P₁·P₂ must not wipe out a small Q.
    roundWithin: (value) => (random() < ofOperations ? shortenNearOne(value, some()) : value),
  };
}

function rounding(manner: Manner, byComplement: ByComplement): Habit["round"] {
  return (value, { complement, sign }) => {
    if (complement !== undefined && byComplement(value, sign.letter, manner.digits))
      return 1 - shorten(1 - value, manner);
    return shorten(value, complement === undefined ? forAnyNumber(value, manner) : manner);
  };
}

function shortenNearOne(value: number, manner: Manner): number {
  const isNearOne = Math.abs(1 - Math.abs(value)) < 5 * 10 ** -manner.digits;
  return isNearOne ? value : shorten(value, forAnyNumber(value, manner));
}

/** A probability is kept to so many decimals however small it is, but a rate of 0,00021 is not. */
function forAnyNumber(value: number, manner: Manner): Manner {
  return Math.abs(value) < 0.01 ? { ...manner, decimals: false } : manner;
}

function shorten(value: number, { digits, cuts, decimals }: Manner): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const order = Math.floor(Math.log10(Math.abs(value)) + 1e-12);
  // Nobody keeps decimals that leave no digit.
  const fromComma = decimals && order < 0 && order >= -digits;
  const place = fromComma ? -digits : order - digits + 1;
  const unit = 10 ** (decimals ? Math.min(0, place) : place);
  // The nudge keeps binary noise from turning 0,29 into 0,28.
  const units = (value / unit) * (1 + 1e-10);
  return (cuts ? Math.trunc(units) : Math.round(units)) * unit;
}
