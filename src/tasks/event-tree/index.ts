import { taskKind } from "../common/task-kind.js";
import { eventTreeAnswers } from "./answers.js";
import { eventTreeTask } from "./schema.js";
import { eventTreeView } from "./view.js";

const TOTALS = ["Q", "after.R", "approx.Q", "approx.R"];
const UNMARKED = "Ни один исход не отмечен как авария («accident: true»), поэтому риск аварии равен нулю.";

export const eventTree = taskKind("event-tree", eventTreeTask, (task, sheet) => {
  const answers = eventTreeAnswers(task, sheet);
  const needsMarks = task.acceptableRisk !== undefined || TOTALS.some((name) => sheet.isAsked(name));
  return {
    warnings: needsMarks && !answers.isMarked ? [UNMARKED] : [],
    view: () => eventTreeView(task, answers, sheet),
    degenerate: answers.isMarked && answers.R.value === 0 ? "риск аварии равен нулю" : undefined,
  };
});
