import { taskOf } from "../../../answers/quantity.js";
import type { Course } from "../../../course/course.js";
import { answerValues, type Solution, solveVariant } from "../../../course/solve.js";
import type { Variant } from "../../../course/variant-table.js";
import { InputError } from "../../../files/faults.js";
import type { Claim } from "../working/manners.js";
import type { WrongLine } from "./likeliest.js";

/** A sheet's judged lines, in the order of working. */
export interface Marked {
  readonly lines: readonly Claim[];
  readonly wrong: readonly WrongLine[];
  /** Right, or possibly so. */
  readonly excused: readonly Claim[];
}

export interface Likeness {
  readonly variant: number;
  /** Those that have its data, in the order of working. */
  readonly lines: readonly Claim[];
}

type Values = Readonly<Record<string, number>>;

/** Each is solved to compare with, so a huge table is searched only near the student's own variant. */
const MOST_VARIANTS = 100;
/** Data are short numbers from a narrow range, so however many digits agree, one line does so by chance this often. */
const LEAST_CHANCE = 1 / 40;
/** The most that chance may have of giving the agreement with any of the variants. */
const FALSE_ALARM = 0.01;
/** Of the lines in the tasks concerned, the share that the other variant must give. */
const AGREEING_SHARE = 0.75;

/** Finds the variant whose data a student has used instead of their own. */
export class OtherVariants {
  private readonly values = new Map<number, Values>();

  constructor(private readonly course: Course) {}

  /** `slips` are wrong lines, grouped so that those which one slip could spoil count as one piece of evidence. */
  likeliest(
    own: Solution,
    slips: readonly (readonly WrongLine[])[],
    { lines, wrong, excused }: Marked,
  ): Likeness | undefined {
    const others = this.nearest(own.variant);
    const tasks = new Set(wrong.map(({ answer }) => taskOf(answer.id)));
    const passed = excused.filter(({ answer }) => tasks.has(taskOf(answer.id)) && !answer.exact);
    // Solving every variant takes longer than all the rest of a check, so it is done only where it could tell.
    if (others.length * LEAST_CHANCE ** slips.length > FALSE_ALARM) return undefined;
    if (wrong.length * 4 < passed.length) return undefined;

    const candidates = others.map((variant) => ({ variant, values: this.valuesOf(variant) }));
    const all = candidates.map(({ values }) => values);
    let best: Likeness | undefined;
    let leastChance = FALSE_ALARM / others.length;
    for (const { variant, values } of candidates) {
      const matched = wrong.filter((line) => agrees(line, values, line.drift));
      const concerned = new Set(matched.map(({ answer }) => taskOf(answer.id)));
      const isConcerned = ({ answer }: Claim): boolean => concerned.has(taskOf(answer.id));
      const claims = [...wrong, ...passed].filter(isConcerned);
      const agreeing =
        matched.length + passed.filter((claim) => isConcerned(claim) && agrees(claim, values, 0)).length;
      if (agreeing < AGREEING_SHARE * claims.length) continue;
      let chance = 1;
      for (const group of slips) {
        const evidence = group.filter((line) => matched.includes(line));
        chance *= Math.min(1, ...evidence.map((line) => chanceOfAgreeing(line, all)));
      }
      if (chance >= leastChance) continue;
      leastChance = chance;
      const mistaken = excused.filter(
        (claim) => isRatherOf(claim, values) && (isConcerned(claim) || isTaskOf(claim, excused, values)),
      );
      const foreign = new Set([...matched, ...mistaken]);
      best = { variant: variant.number, lines: lines.filter((line) => foreign.has(line)) };
    }
    return best;
  }

  private nearest(own: Variant): Variant[] {
    const distance = ({ number }: Variant): number => Math.abs(number - own.number);
    const others = this.course.variants.filter((variant) => variant.number !== own.number);
    return others.sort((a, b) => distance(a) - distance(b)).slice(0, MOST_VARIANTS);
  }

  private valuesOf(variant: Variant): Values {
    let values = this.values.get(variant.number);
    if (!values) {
      try {
        values = answerValues(solveVariant(this.course, variant));
      } catch (error) {
        // A fault in another variant's row is no concern of this student's.
        if (!(error instanceof InputError)) throw error;
        values = {};
      }
      this.values.set(variant.number, values);
    }
    return values;
  }
}

function agrees({ answer, written }: Claim, values: Values, drift: number): boolean {
  const value = values[answer.id] ?? NaN;
  return written.fits(value) || Math.abs(written.value - value) <= drift + written.lastUnit / 2;
}

/** Whether a line that passed by some allowance needs none as the other variant's. */
function isRatherOf(claim: Claim, values: Values): boolean {
  const { answer, written } = claim;
  const miss = (value = NaN): number => Math.abs(written.value - value);
  const shortfall = (answer.value - written.value) / written.lastUnit;
  // A datum or a count is copied, not rounded, and a last 5 is rounded up.
  const isRounded = !answer.exact && Math.abs(shortfall + 1e-6) < 0.5;
  return agrees(claim, values, 0) && !isRounded && miss(answer.value) > miss(values[answer.id]) * (1 + 1e-6);
}

/** Whether the line's task has the other variant's numbers throughout, though allowances have excused them all. */
function isTaskOf({ answer }: Claim, claims: readonly Claim[], values: Values): boolean {
  const peers = claims.filter((each) => taskOf(each.answer.id) === taskOf(answer.id) && !each.answer.exact);
  const telling = peers.filter((each) => isRatherOf(each, values));
  return telling.length > 1 && peers.every((each) => agrees(each, values, 0));
}

/** By the line's width against the variants' range, and by how many variants besides one it fits. */
function chanceOfAgreeing(line: WrongLine, variants: readonly Values[]): number {
  const values = variants.flatMap((each) => each[line.answer.id] ?? []);
  const range = Math.max(...values) - Math.min(...values);
  const width = 1.5 * line.written.lastUnit + 2 * line.drift;
  const fitting = variants.filter((each) => agrees(line, each, line.drift)).length;
  return Math.max(LEAST_CHANCE, range > 0 ? width / range : 0, (fitting - 1) / variants.length);
}
