import { withOperands } from "../../answers/expression.js";
import { type Answer, listedAnswers, taskOf } from "../../answers/quantity.js";
import { manualSteps } from "../../course/manual/symbols.js";
import type { Solution } from "../../course/solve.js";
import { shortAnswers } from "./blank.js";
import type { Result } from "./check.js";
import { linesOf, partedMistakes } from "./mistakes.js";
import { declaredShortcuts } from "./working/approximations.js";
import { OwnWorking } from "./working/own-working.js";
import { allBehind } from "./working/pass.js";

export const FULL_SCORE = 100;
/** However many lines a task has, a slip costs at least this share of it. */
const LEAST_COST = 0.1;

/** Every task weighs the same. A slip counts once, and one that follows the manual's misprint costs nothing. */
export function scoreOf(results: readonly Result[], solution: Solution): number {
  const filled = results.filter(({ id, verdict }) => verdict !== "missing" && solution.answers.has(id));
  const { own } = partedMistakes(filled);
  // Another variant's work is not one slip: none of it is the student's own task.
  const foreign = own.filter(({ first }) => first.cause === "variant").flatMap(linesOf);
  const slips = own.map(({ first }) => first).filter((first) => !foreign.includes(first));
  const accepted = filled.filter((result) => result.verdict !== "unreadable" && !foreign.includes(result));
  const credited = new Set(accepted.map(({ id }) => id));
  const due = [...new Set([...filled, ...undone(filled, solution)].map(({ id }) => id))];

  const shares = [...new Set(due.map(taskOf))].map((task) => {
    const lines = due.filter((id) => taskOf(id) === task);
    const done = lines.filter((id) => credited.has(id)).length / lines.length;
    const slipCount = slips.filter(({ id }) => taskOf(id) === task).length;
    return Math.max(0, done - slipCount * Math.max(LEAST_COST, 1 / lines.length));
  });
  const mean = shares.reduce((total, share) => total + share, 0) / Math.max(1, shares.length);
  // Rounding down keeps the full score for work with no fault.
  return Math.floor(FULL_SCORE * mean + 1e-9);
}

/** The main answers that the work doesn't have. Those that the course adds to its manual's own are not demanded. */
export function lackingAnswers(results: readonly Result[], solution: Solution): Answer[] {
  const written = results.flatMap(({ id, verdict }) =>
    verdict === "missing" ? [] : (solution.answers.get(id) ?? []),
  );
  const main = listedAnswers(solution.answers).filter((answer) => answer.main);
  const steps = manualSteps(solution);
  const ofManual = main.filter((answer) => steps?.has(answer));
  const absent = (ofManual.length > 0 ? ofManual : main).filter((answer) => !written.includes(answer));
  if (absent.length === 0) return absent;
  const standsFor = equivalence(solution);
  return absent.filter((answer) => !written.some((other) => standsFor(other, answer)));
}

/** One answer stands for another if it is its complement, or if the manual's method makes them the same. */
function equivalence(solution: Solution): (one: Answer, other: Answer) => boolean {
  const working = OwnWorking.of(solution.answers);
  const methods = declaredShortcuts(solution);
  const becomes = (from: Answer, to: Answer): boolean =>
    methods.some(({ change, of }) => {
      if (!allBehind(from).some((quantity) => of?.has(quantity))) return false;
      return Math.abs(working.result(from, change).value - to.value) <= 1e-9 * Math.abs(to.value);
    });
  return (one, other) => {
    if (working.complementOf(one) === other) return true;
    const isAlike = taskOf(one.id) === taskOf(other.id) && one.sign.letter === other.sign.letter;
    return isAlike && (becomes(one, other) || becomes(other, one));
  };
}

/** The lacking answers, and the short blank's steps towards them. */
function undone(results: readonly Result[], solution: Solution): Answer[] {
  const behind = withOperands(lackingAnswers(results, solution));
  return shortAnswers(solution).filter((answer) => behind.has(answer));
}
