import { inputError } from "../../files/faults.js";
import { TooComplexError } from "../../reliability/boolean/index.js";
import { formatExact } from "../../text/numbers.js";
import { enumerate } from "../../text/russian.js";
import { taskKind } from "../common/task-kind.js";
import { type FaultTreeAnswers, faultTreeAnswers } from "./answers.js";
import { type FaultTreeTask, faultTreeTask } from "./schema.js";
import { faultTreeView } from "./view.js";

export const faultTree = taskKind("fault-tree", faultTreeTask, (task, sheet) => {
  sheet.implyLabels(["Q", "P"], [task.top.label]);
  const answers = withinLimit(task, () => faultTreeAnswers(task, sheet));
  return {
    view: () => withinLimit(task, () => faultTreeView(task, answers)),
    degenerate: degeneracy(task, answers),
    warnings: warningsOn(answers),
  };
});

function withinLimit<T>({ place }: FaultTreeTask, calculate: () => T): T {
  try {
    return calculate();
  } catch (error) {
    if (!(error instanceof TooComplexError)) throw error;
    const limit = formatExact(error.nodeLimit);
    throw inputError(`Дерево слишком сложно: диаграмме решений нужно больше ${limit} узлов.`, place);
  }
}

function degeneracy({ measures }: FaultTreeTask, { tree, numbers }: FaultTreeAnswers): string | undefined {
  if (!numbers) return undefined;
  const { Q, P } = numbers.horizon.of(tree.top);
  if (Q.value === 0) return "вершинное событие невозможно";
  if (P.value < 1e-6) return "вершинное событие практически достоверно";
  if (measures && numbers.removed?.length === 0) return "мероприятия не могут улучшить класс риска";
  return undefined;
}

const MOST_NAMED = 10;

function warningsOn({ tree: { unused }, cuts, paths, numbers }: FaultTreeAnswers): string[] {
  const warnings = [
    ...new Set([...(numbers?.sources.values() ?? [])].flatMap(({ life }) => life?.warning ?? [])),
  ];
  if (unused.length > 0) {
    const named = unused.slice(0, MOST_NAMED).map((label) => `«${label}»`);
    const labels = enumerate(unused.length > MOST_NAMED ? [...named, "другие"] : named);
    warnings.push(`С вершинным событием не связаны и в расчёт не входят: ${labels}.`);
  }
  if (!cuts) warnings.push("Минимальных сечений слишком много, чтобы их сосчитать.");
  if (!paths) warnings.push("Минимальных путей слишком много, чтобы их сосчитать.");
  return warnings;
}
