import { taskKind } from "../common/task-kind.js";
import { solveLifeTest } from "./answers.js";
import { solveReadings } from "./readings.js";
import { lifeTestTask } from "./schema.js";
import { lifeTestView } from "./view.js";

export const lifeTest = taskKind("life-test", lifeTestTask, (task, sheet) => {
  const test = solveLifeTest(task, sheet);
  const readings = solveReadings(task, test, sheet);
  const poor = test.intervals.length < task.failed.length || test.last.n.value === 0;
  return {
    view: () => ({ ...lifeTestView(test, readings, sheet), left: task.working, showsCharts: task.charts }),
    degenerate: poor ? "Отказов нет вовсе или все объекты отказали до последнего интервала." : undefined,
  };
});
