import { Answer, type Quantity } from "../../../answers/quantity.js";
import type { Habit } from "./habits.js";
import type { Claim } from "./manners.js";
import { allBehind, type Change, inputsOf, type OwnValue, Pass, type Reading, type ValueOf } from "./pass.js";
import { recoveredOperands } from "./recovery.js";

/** Follows the student's own numbers through the formulas of the answers. */
export class OwnWorking {
  /** Some accepted line has not come from the lines above it just as they are written. */
  strays = false;

  private constructor(
    private readonly partners: ReadonlyMap<Quantity, Answer>,
    private readonly written: Map<Quantity, OwnValue>,
  ) {}

  static of(answers: ReadonlyMap<string, Answer>): OwnWorking {
    const partners = new Map<Quantity, Answer>();
    for (const answer of answers.values()) {
      const partner = findComplement(answer, answers);
      if (partner) partners.set(answer, partner);
    }
    return new OwnWorking(partners, new Map());
  }

  /** A copy that later records leave alone. */
  soFar(): OwnWorking {
    const copy = new OwnWorking(this.partners, new Map(this.written));
    copy.strays = this.strays;
    return copy;
  }

  record({ answer, written }: Claim, mistake?: Answer): void {
    const { value } = written;
    if (!mistake && !written.fits(this.result(answer).value)) this.strays = true;
    if (!this.written.has(answer)) this.written.set(answer, { value, mistake, isOwn: true });
  }

  /** The Q of a P or the downtime factor of an availability, and the reverse. */
  complementOf(quantity: Quantity): Answer | undefined {
    return this.partners.get(quantity);
  }

  /** What the numbers recorded so far give for the answer, taken as they are written. */
  result(answer: Answer, change?: Change): OwnValue {
    return new Pass(this.asWritten, { change }).calculate(answer);
  }

  /** What they give in each way of reading them. */
  results(answer: Answer, change?: Change): OwnValue[] {
    const readings = [this.asWritten, this.asComplement, this.unrounded, this.pastBlocks, this.afresh];
    const results = readings.map((reading) => new Pass(reading, { change }).calculate(answer));
    const fromComplement = this.fromComplement(answer);
    if (fromComplement) results.push(fromComplement);
    return results;
  }

  /** What they give if kept at full precision, as in a spreadsheet. */
  preciseResult(answer: Answer, change?: Change): OwnValue {
    return new Pass(this.precise, { change }).calculate(answer);
  }

  /** What the data give, but for the mistakes among those numbers. */
  freshResult(answer: Answer, change?: Change): OwnValue {
    return new Pass(this.afresh, { change }).calculate(answer);
  }

  /** What the sheet's sound lines give in a rearranged formula: P(2t) as P(t)², f as P/T, or T·2r/χ² for 2S/χ². */
  rearrangedResults(answer: Answer, claims: readonly Claim[]): OwnValue[] {
    const needed = new Set(this.unshownBehind(answer).flatMap(inputsOf));
    const sound = claims.filter((claim) => {
      const judged = this.written.get(claim.answer);
      return claim.answer !== answer && (judged ? !judged.mistake : claim.written.fits(claim.answer.value));
    });
    const valueOf: ValueOf = (quantity) => new Pass(this.asWritten).read(quantity).value;
    return recoveredOperands(sound, needed, valueOf).map((recovered) => {
      const reading: Reading = (operand, pass) => {
        const value = recovered.get(operand);
        return value === undefined ? this.asWritten(operand, pass) : { value, isOwn: true };
      };
      return new Pass(reading).calculate(answer);
    });
  }

  /** What they give if the results that were not written down were rounded by the habit. */
  resultBy(answer: Answer, habit: Habit, change?: Change): OwnValue {
    const { round, roundWithin, carry } = habit;
    const reading: Reading = (operand, pass) => {
      const shown = this.shown(operand);
      if (shown?.mistake) return shown;
      const written = this.written.get(operand);
      if (written && (!carry || operand.exact)) return written;
      const result = pass.calculate(operand);
      if (written && carry) {
        const value = carry(result.value, written.value, operand);
        return value === written.value ? written : { ...result, value };
      }
      return isKeptWhole(operand) ? result : { ...result, value: round(result.value, operand) };
    };
    return new Pass(reading, { change, roundWithin }).calculate(answer);
  }

  /** The answer, and all the results and data behind it back to the lines that the sheet has. */
  unshownBehind(answer: Answer): Quantity[] {
    return allBehind(answer, (input) => !this.shown(input));
  }

  private readonly asWritten: Reading = (operand, pass) => this.shown(operand) ?? pass.calculate(operand);

  /** 1 − Q where the note has P. */
  private readonly asComplement: Reading = (operand, pass) =>
    this.fromComplement(operand) ?? this.asWritten(operand, pass);

  /** Still in the calculator, from what was written before it. */
  private readonly unrounded: Reading = (operand, { method }) =>
    new Pass(this.asWritten, method).calculate(operand);

  /** In one long formula over the elements' values, past the blocks that were written between. */
  private readonly pastBlocks: Reading = (operand, pass) => {
    const shown = this.shown(operand);
    if (shown?.mistake) return shown;
    if (shown && !joinsAnswers(operand)) return shown;
    return pass.calculate(operand);
  };

  /** Worked out again from the data, at full precision, unless it was a mistake. */
  private readonly afresh: Reading = (operand, pass) => {
    const shown = this.shown(operand);
    if (shown?.mistake) return shown;
    return pass.method.change ? pass.calculate(operand) : this.precise(operand, pass);
  };

  /** At its true value, unless it was a mistake. */
  private readonly precise: Reading = (operand, pass) => {
    const shown = this.shown(operand);
    if (!shown) return pass.calculate(operand);
    return shown.mistake ? shown : { value: operand.value, isOwn: true };
  };

  /** What the sheet says of the quantity, in its own line or its complement's. */
  private shown(quantity: Quantity): OwnValue | undefined {
    return this.written.get(quantity) ?? this.fromComplement(quantity);
  }

  private fromComplement(quantity: Quantity): OwnValue | undefined {
    const partner = this.complementOf(quantity);
    const own = partner && this.written.get(partner);
    return own && { ...own, value: 1 - own.value };
  }
}

function findComplement(answer: Answer, answers: ReadonlyMap<string, Answer>): Answer | undefined {
  for (const name of ["P", "Q", "R", "K", "Kp"]) {
    const other = answers.get(answer.id.replace(/\.(?:[PQRK]|Kp)(?=[.@]|$)/, `.${name}`));
    if (other && other !== answer && areComplements(answer, other)) return other;
  }
  return undefined;
}

/** R is a reliability in some kinds and a risk in others, so the values decide. */
function areComplements(one: Answer, other: Answer): boolean {
  const hasFailure = [one, other].some(({ id, sign }) => sign.letter === "Q" || /\.Kp\b/.test(id));
  return hasFailure && Math.abs(one.value + other.value - 1) < 1e-9;
}

/** A datum is copied as it stands, unless another unit has made it endless: 0,2 a year is 2,283…·10⁻⁵ an hour. */
function isKeptWhole({ exact, value }: Quantity): boolean {
  return exact && Math.abs(Number(value.toPrecision(9)) - value) <= 1e-13 * Math.abs(value);
}

function joinsAnswers(quantity: Quantity): boolean {
  return inputsOf(quantity).some((operand) => operand instanceof Answer);
}
