import { type Answer, Quantity } from "../../../answers/quantity.js";
import type { Solution } from "../../../course/solve.js";
import type { Entry, Report, Result } from "../../check/check.js";
import { sizeOf } from "../../check/working/gates.js";
import { OwnWorking } from "../../check/working/own-working.js";
import type { Check } from "../work.js";
import type { Tie } from "./evidence.js";
import type { Mention } from "./mention.js";
import type { Proof } from "./proof.js";
import type { Ties } from "./ties.js";
import { ROUNDING_DRIFT } from "./values.js";

export interface Judged {
  readonly report: Report;
  /** By answer id. */
  readonly ties: ReadonlyMap<string, Tie>;
  /** The numbers that were taken back. */
  readonly doubts: readonly Mention[];
}

/** After a slip or a table's value, the results that follow agree with the student's numbers and not with ours. */
export function judgeTies(found: Ties, proof: Proof, solution: Solution, check: Check): Judged {
  const judge = (ties: readonly Tie[], unsure: readonly Tie[]): Judged =>
    settle(ties, new Set(unsure), proof, solution, check);
  const first = judge([...found.tied.values()], []);
  const isPlain = first.report.results.every(({ verdict, remark }) => verdict !== "wrong" && !remark);
  const following = isPlain ? [] : found.following(ownQuantities(first, solution));
  if (following.length === 0) return first;
  const second = judge([...first.ties.values(), ...following], following);
  const mistakes = ({ report }: Judged): string =>
    report.results.flatMap(({ id, verdict }) => (verdict === "wrong" ? id : [])).join();
  return mistakes(second) === mistakes(first) ? { ...second, doubts: first.doubts } : first;
}

/** A number whose verdict can't be trusted is taken back. Those that follow from it are then `unsure`: never mistakes. */
function settle(
  all: readonly Tie[],
  unsure: Set<Tie>,
  proof: Proof,
  solution: Solution,
  check: Check,
): Judged {
  const ties = new Map(all.map((tie) => [(tie.meaning.known.quantity as Answer).id, tie]));
  const doubts: Mention[] = [];
  for (;;) {
    const report = check(entriesOf(ties, solution));
    const isUnproven = (result: Result): boolean => {
      const tie = ties.get(result.id);
      if (!tie) return false;
      const isAccepted = result.verdict === "right" || result.verdict === "carried";
      return (unsure.has(tie) && !isAccepted) || !proof.holds(tie, result, report.results);
    };
    const unproven = new Set(report.results.filter(isUnproven).map(({ id }) => id));
    if (unproven.size === 0) return { report, ties, doubts };
    for (const { id, from = id } of report.results) {
      const tie = ties.get(id) as Tie;
      if (unproven.has(from)) unsure.add(tie);
      if (!unproven.has(id)) continue;
      doubts.push(tie.mention);
      ties.delete(id);
    }
  }
}

function entriesOf(ties: ReadonlyMap<string, Tie>, { answers }: Solution): Entry[] {
  return [...answers.values()].flatMap(({ id, listed }): Entry[] => {
    const tie = ties.get(id);
    if (!tie) return listed ? [{ name: id, value: "" }] : [];
    return [{ name: id, value: tie.meaning.text, passage: tie.mention.passage }];
  });
}

/** The answers that the student's numbers move, with the values that they then have. */
function ownQuantities({ report, ties }: Judged, { answers }: Solution): Map<Quantity, Quantity> {
  const working = OwnWorking.of(answers);
  for (const { id, verdict, from } of report.results) {
    const answer = answers.get(id);
    const written = ties.get(id)?.meaning.written;
    if (answer && written)
      working.record({ answer, written }, verdict === "wrong" ? answer : answers.get(from ?? ""));
  }
  const own = new Map<Quantity, Quantity>();
  for (const answer of answers.values()) {
    const { value } = ties.get(answer.id)?.meaning.written ?? working.result(answer);
    const complement = answer.complement === undefined ? undefined : 1 - value;
    if (Math.abs(value - answer.value) > ROUNDING_DRIFT * sizeOf(answer, answer.value))
      own.set(answer, new Quantity({ ...answer, value, complement }));
  }
  return own;
}
