import { visited } from "../../reliability/markov/chain.js";
import { taskKind } from "../common/task-kind.js";
import { type Solution, solve } from "./answers.js";
import { type MarkovTask, markovTask } from "./model.js";
import { Process } from "./process.js";
import { markovView } from "./view.js";

export const markov = taskKind("markov", markovTask, (task, sheet) => {
  const labels = task.states.map(({ label }) => label);
  sheet.implyLabels(["P", "steady.P"], labels);
  const process = new Process(task, sheet);
  const solution = solve(process);
  return {
    view: () => markovView(process, solution),
    degenerate: process.fails ? flaw(solution) : undefined,
    warnings: warningsOn(task),
  };
});

function flaw({ moments, life }: Solution): string | undefined {
  const { R, linear } = moments.at(-1) ?? {};
  if (!life) return "Объект может никогда не отказать.";
  if (R && R.value < 0.01) return "Отказ к последнему моменту почти достоверен.";
  return linear && linear.value <= 0 ? "Линейное приближение даёт отрицательную вероятность." : undefined;
}

function warningsOn({ states, chain }: MarkovTask): string[] {
  const reached = new Set(visited(chain));
  const idle = states.flatMap(({ label }, state) => (reached.has(state) ? [] : [label]));
  return idle.length === 0
    ? []
    : [`Из начального состояния недостижимы: ${idle.join(", ")}. Проверьте переходы.`];
}
