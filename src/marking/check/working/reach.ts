import type { Precision } from "../../../answers/precision.js";
import { seededRandom } from "../../../reliability/seeded-random.js";
import { numeralValue } from "../../../text/numbers.js";
import type { Leeway } from "./approximations.js";
import { chanceAmong, chanceOfSlip } from "./chance.js";
import { operationsIn } from "./functions.js";
import { isProbability, sizeOf } from "./gates.js";
import { type Habit, type Manner, steadyHabits, unsteadyHabit } from "./habits.js";
import { CAREFUL_DIGITS, type Claim, type Manners } from "./manners.js";
import type { OwnWorking } from "./own-working.js";
import { allBehind, type Change, type OwnValue, ruleOf } from "./pass.js";
import { byOtherRoute } from "./routes.js";

export interface Span {
  readonly low: number;
  readonly high: number;
}

const UNSTEADY_STUDENTS = 96;
const WEIGHED_STUDENTS = 200;
/** The share of students whose order of operations is none of those tried. */
const OTHER_ORDERS = 0.1;
/** Such as those of exp(−λt), which can be done in one order only. */
const FEW_OPERATIONS = 3;
/** Enough of them to see that a line is out of their reach. */
const FIRST_STUDENTS = 24;
/** An unknown formula may round a few probabilities, and so lose this many units of the last decimal kept. */
const LOST_DECIMALS = 2;
/** And it may magnify rounding so many times more than the solution's formula does. */
const MAGNIFIED = 2;
/** Rounding seldom spreads a product or a quotient over this share of it. */
const SENSITIVE = 0.02;

/** Where honest work may lead from the lines above to this one, given that the sheet doesn't show every rounding. */
export class Reach {
  private unsteady: readonly number[] | undefined;

  constructor(
    private readonly claim: Claim,
    private readonly own: OwnWorking,
    private readonly manners: Manners,
    private readonly precision: () => Precision,
  ) {}

  /** What each steady habit of rounding gives, the coarsest first. */
  *steadyResults(change?: Change): Generator<OwnValue> {
    const { answer } = this.claim;
    const plain = this.own.result(answer, change).value;
    const precise = this.own.preciseResult(answer, change).value;
    for (const manners of this.manners.likely()) {
      const results = manners.flatMap((manner) => this.resultsIn(manner, change));
      yield* results;
      // More digits only come nearer to the unrounded result.
      if (this.isFarFrom([plain, precise, ...results.map(({ value }) => value)])) break;
    }
    const asPrinted: Habit["round"] = (value, quantity) =>
      value === quantity.value ? numeralValue(this.precision().numeral(quantity)) : value;
    yield this.own.resultBy(answer, { round: asPrinted }, change);
  }

  private resultsIn(manner: Manner, change?: Change): OwnValue[] {
    const { answer, written } = this.claim;
    const partner = this.own.complementOf(answer);
    const { drifts } = this.manners;
    return steadyHabits(manner).flatMap((habit) => {
      const result = this.own.resultBy(answer, habit, change);
      if (!partner || (manner.cuts && !drifts)) return result;
      // Either of P and Q may have been found first.
      const value = 1 - habit.round(1 - result.value, partner);
      // The zero of 0,9140 claims a digit that 1 − 0,086 does not have.
      const isPadded = written.endsInZero && Math.abs(value - written.value) < written.lastUnit / 100;
      return isPadded && !drifts ? result : [result, { ...result, value }];
    });
  }

  /** Whether more results like these could not reach the line. */
  private isFarFrom(values: readonly number[]): boolean {
    const { value, lastUnit } = this.claim.written;
    const { low, high } = spanOf(values);
    const margin = 2 * (high - low + lastUnit);
    return value < low - margin || value > high + margin;
  }

  /** What students get who round here and there. They are the same students every time. */
  unsteadyResults(): readonly number[] {
    if (this.unsteady) return this.unsteady;
    const random = seededRandom(1);
    const manners = this.manners.evident();
    const { answer, written } = this.claim;
    const plain = this.own.result(answer).value;
    const precise = this.own.preciseResult(answer).value;
    const hasTwoDecimals = written.lastUnit > 0.009;
    const values = new Set([plain]);
    // After P = 1,00 a Q anywhere from 0 to its true value would pass.
    if (!hasTwoDecimals && Math.abs(precise - plain) < sizeOf(answer, precise) / 4) values.add(precise);
    for (let student = 0; student < UNSTEADY_STUDENTS; student++) {
      if (student === FIRST_STUDENTS && this.isFarFrom([...values])) break;
      const manner = manners[student % manners.length] as Manner;
      const habit = unsteadyHabit(manner, random);
      // With two decimals, a mix of written and unwritten values would excuse a dropped event.
      const mayMix = manner.digits >= CAREFUL_DIGITS || this.own.strays || !hasTwoDecimals;
      const used = mayMix ? habit : { ...habit, carry: undefined };
      values.add(this.own.resultBy(answer, used, random() < 0.5 ? byOtherRoute : undefined).value);
    }
    this.unsteady = [...values].filter(Number.isFinite);
    return this.unsteady;
  }

  /** The odds that rounding gave the line in place of `due`, against 1 for a slip of no known cause. */
  oddsOfRounding(isMet: (result: number) => boolean, due: number, change?: Change): number {
    const { answer, written } = this.claim;
    const random = seededRandom(2);
    const operations = this.own.unshownBehind(answer).flatMap((step) => operationsIn(ruleOf(step)));
    const untried = operations.length > FEW_OPERATIONS ? OTHER_ORDERS : 0;
    let chance = 0;
    for (const { manners, odds } of this.manners.possible()) {
      const results: number[] = [];
      for (let student = 0; student < WEIGHED_STUDENTS; student++) {
        if (student === FIRST_STUDENTS && this.isFarFrom(results)) break;
        const manner = manners[student % manners.length] as Manner;
        const habit = unsteadyHabit(manner, random);
        const { value } = this.own.resultBy(answer, habit, random() < 0.3 && !change ? byOtherRoute : change);
        // The result itself may be one minus its rounded complement, but a last zero claims a digit more.
        const isRounded = random() < 0.5 && (!written.endsInZero || manner.digits >= written.digits);
        if (Number.isFinite(value)) results.push(isRounded ? habit.round(value, answer) : value);
      }
      if (results.length <= FIRST_STUDENTS) continue;
      chance += odds * chanceAmong(written, results, isMet, untried);
    }
    return chance / chanceOfSlip(written, due);
  }

  unsteadySpan(): Span {
    return spanOf(this.unsteadyResults());
  }

  /** Whether the line is made of small differences, in which the errors of rounding grow many times. */
  magnifies(): boolean {
    const { answer } = this.claim;
    const { low, high } = this.unsteadySpan();
    return !isProbability(answer) && high - low > SENSITIVE * Math.abs(answer.value);
  }

  /** After many roundings, any value between their results is as possible as those; after one or two, it is not. */
  hasManyRoundings(): boolean {
    return allBehind(this.claim.answer).filter(({ exact }) => !exact).length > 2;
  }

  /** How far from `plain` any equivalent formula may lead, if its operands are rounded to the sheet's digits. */
  driftByAnyRoute(plain: number): number {
    const { answer, written } = this.claim;
    const manners = this.manners.evident();
    const unit = 10 ** -Math.min(...manners.map(({ digits }) => digits));
    // Half a unit of the last digit is the largest share of a number that begins with 1, and cutting loses a whole unit.
    const ofFactor = (manners.some(({ cuts }) => cuts) ? 10 : 5) * unit * Math.abs(plain);
    const ofTerms = LOST_DECIMALS * unit;
    // A small probability with more decimals than the sheet keeps is not what is left of a large one.
    const mayBeSum = plain > 0.5 || written.lastUnit > unit / 2;
    const ofOperands = isProbability(answer) && mayBeSum ? ofTerms : ofFactor;
    const { low, high } = this.unsteadySpan();
    return Math.max(ofOperands, MAGNIFIED * Math.max(high - plain, plain - low));
  }

  /** The span if some values were also read from tables or graphs. */
  spanWith(leeways: readonly Leeway[]): Span {
    const { answer } = this.claim;
    const plain = this.own.result(answer).value;
    let { low, high } = this.unsteadySpan();
    for (const { ends } of leeways) {
      const shifts = ends.map((end) => this.own.result(answer, end).value - plain);
      low += Math.min(0, ...shifts);
      high += Math.max(0, ...shifts);
    }
    return { low, high };
  }
}

function spanOf(values: readonly number[]): Span {
  return { low: Math.min(...values), high: Math.max(...values) };
}
