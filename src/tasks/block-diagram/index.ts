import { inputError } from "../../files/faults.js";
import { unlessTooComplex } from "../../reliability/boolean/index.js";
import { taskKind } from "../common/task-kind.js";
import { Diagram } from "./diagram.js";
import { blockDiagramTask, type Model } from "./model.js";
import { degeneracyOf, solve, warningsOf } from "./solution.js";
import { blockDiagramView } from "./view/index.js";

export const blockDiagram = taskKind("block-diagram", blockDiagramTask, (model, sheet) => {
  const systems = model.systems.flatMap(({ label }) => label ?? []);
  sheet.implyLabels(["P", "Q", "f", "lambda", "T", "Tgamma", "time"], systems);
  const solution = withinLimit(model, () => solve(new Diagram(model, sheet)));
  return {
    view: () => withinLimit(model, () => blockDiagramView(solution)),
    degenerate: degeneracyOf(solution),
    warnings: warningsOf(solution),
  };
});

function withinLimit<T extends object>({ written }: Model, calculate: () => T): T {
  const result = unlessTooComplex(calculate);
  if (result) return result;
  throw inputError(
    "Схема слишком сложна для точного расчёта: уменьшите число повторяющихся элементов или связей сети.",
    written.place,
  );
}
