import { withOperands } from "../../../answers/expression.js";
import { splitId, taskOf } from "../../../answers/quantity.js";
import type { Solution } from "../../../course/solve.js";
import type { Judgement } from "../judging/rulings.js";
import type { Claim } from "../working/manners.js";
import { ruleOf } from "../working/pass.js";
import { type Finding, findCauses, type WrongLine } from "./likeliest.js";
import type { Likeness, Marked, OtherVariants } from "./other-variant.js";

/** The causes of so many lines are enough to tell one slip in them all from another variant's data. */
const SAMPLE = 6;

/**
 * Gives each wrong line its cause, and the first line of the slip that it belongs to. Accepted lines that prove to be
 * another variant's are among the results too.
 */
export function diagnose(
  marked: Marked,
  solution: Solution,
  otherVariants: OtherVariants,
): Map<Claim, Judgement> {
  const { wrong } = marked;
  const likenessBy = (slips: readonly WrongLine[][]): Likeness | undefined =>
    otherVariants.likeliest(solution, independent(slips), marked);
  if (wrong.length > 2 * SAMPLE) {
    const sample = spreadOver(wrong, SAMPLE);
    const likeness = likenessBy(bySlip(sample, findCauses(sample)));
    if (likeness && wrong.every((line) => likeness.lines.includes(line))) return asForeign(likeness);
  }
  const findings = findCauses(wrong);
  const slips = bySlip(wrong, findings);
  const judgements = new Map<Claim, Judgement>();
  for (const lines of slips) {
    for (const line of lines) {
      const { cause, explanation } = findings.get(line) ?? {};
      judgements.set(line, { verdict: "wrong", cause, explanation, slip: lines[0]?.answer.id });
    }
  }
  for (const line of wrong) {
    const earlier = possibleSource(line, wrong);
    if (earlier && !findings.get(line)?.cause)
      judgements.set(line, { verdict: "wrong", slip: judgements.get(earlier)?.slip });
  }
  const likeness = likenessBy(slips);
  return likeness ? new Map([...judgements, ...asForeign(likeness)]) : judgements;
}

function spreadOver(lines: readonly WrongLine[], count: number): WrongLine[] {
  const step = Math.floor(lines.length / count);
  return lines.filter((_, index) => index % step === 0).slice(0, count);
}

function bySlip(lines: readonly WrongLine[], findings: ReadonlyMap<WrongLine, Finding>): WrongLine[][] {
  const slips = new Map<string, WrongLine[]>();
  for (const line of lines) {
    const identity = findings.get(line)?.identity ?? mannerOfMissing(line);
    slips.set(identity, [...(slips.get(identity) ?? []), line]);
  }
  return [...slips.values()];
}

function asForeign({ variant, lines }: Likeness): Map<Claim, Judgement> {
  const explanation = `Такое значение дают данные варианта ${variant}.`;
  const judgement: Judgement = { verdict: "wrong", cause: "variant", explanation, slip: lines[0]?.answer.id };
  return new Map(lines.map((line) => [line, judgement]));
}

/** A quantity that misses to the same side at several times, from the same data, shows one slip. */
function mannerOfMissing({ answer, written }: WrongLine): string {
  const data = [...withOperands([answer])].filter(({ exact, sign }) => exact && sign.letter !== "t");
  return [splitId(answer.id).stem, written.value > answer.value, ...data.map(({ value }) => value)].join();
}

/** No formula carries a mistake into a result found numerically, so it is put down to the task's first slip. */
function possibleSource(line: WrongLine, wrong: readonly WrongLine[]): WrongLine | undefined {
  if (ruleOf(line.answer) !== undefined) return undefined;
  const first = wrong.find(({ answer }) => taskOf(answer.id) === taskOf(line.answer.id));
  return first === line ? undefined : first;
}

/** One quantity at two times rests on the same data, whatever cause each line is given. */
function independent(slips: readonly (readonly WrongLine[])[]): WrongLine[][] {
  const groups: WrongLine[][] = [];
  for (const lines of slips) {
    const stems = new Set(lines.map(({ answer }) => splitId(answer.id).stem));
    const akin = groups.find((group) => group.some(({ answer }) => stems.has(splitId(answer.id).stem)));
    if (akin) akin.push(...lines);
    else groups.push([...lines]);
  }
  return groups;
}
