import { withOperands } from "../answers/expression.js";
import { Precision } from "../answers/precision.js";
import { Answer, type Quantity } from "../answers/quantity.js";
import { conversionsIn, fractionsIn } from "../course/conversions.js";
import type { Solution } from "../course/solve.js";
import { schemeFigure, schemePoster } from "../figures/scheme/index.js";
import { child } from "../files/tree.js";
import { soughtLines } from "./brief/series.js";
import { printable } from "./markdown/typography.js";
import type { Material } from "./templates/render.js";
import type { About } from "./document/tree.js";

/** Who the note is by and for. What is left out stays a rule to fill in by hand. */
export interface Names {
  readonly student?: string;
  readonly group?: string;
  readonly teacher?: string;
  readonly year?: string;
}

const BRIEF_WORK = "Контрольная работа";
const FEWEST_KEYWORDS = 5;
const MOST_KEYWORDS = 15;
const GENERAL_KEYWORDS = ["надёжность", "техническая система", "отказ", "вероятность", "расчёт"];

/** What the templates see of a solved variant, and what the writers are told about it. */
export function noteMaterial(solution: Solution, names: Names): Material & { readonly about: About } {
  const { keys, variant } = solution;
  const views = solution.tasks.map((task) => ({ task, ...task.present() }));
  const conversions = conversionsIn(solution.tree);
  const tasks = views.map(({ task: { id, kind, title, statement, isStated, asked }, view }, index) => {
    const namesakes = views.some(
      (other) => other.view !== view && !other.task.title && other.view.heading === view.heading,
    );
    const heading = namesakes ? `${view.heading} (задача ${index + 1})` : view.heading;
    return {
      ...view,
      id,
      kind,
      ordinal: index + 1,
      title: title ?? heading,
      shortTitle: title ?? view.heading,
      statement,
      soughtLines: soughtLines(asked),
      sought: isStated ? asked : undefined,
      conversions: conversions.get(id),
      remark: keys.remarks.get(id),
    };
  });
  const student = tidy(names.student);
  const group = tidy(names.group);
  const teacher = tidy(names.teacher);
  const year = tidy(names.year);
  const about: About = {
    title: printable(keys.topic ?? keys.title),
    work: printable(keys.form === "brief" && !child(solution.tree, "work") ? BRIEF_WORK : keys.work),
    ...{ student, group, teacher, year },
    keywords: (keys.keywords ?? ownKeywords(views.flatMap(({ view }) => view.keywords))).slice(
      0,
      MOST_KEYWORDS,
    ),
    code: printable(keys.code)
      .replaceAll("{variant}", String(variant.number).padStart(3, "0"))
      .replaceAll("{year}", year || "____")
      .replaceAll("{yy}", year.slice(-2) || "__"),
    organisation: printable(keys.institution?.short ?? ""),
  };
  const schemeList = [...keys.schemes].map(([name, { scheme, title, legend }]) => ({
    name,
    title,
    legend,
    figure: schemeFigure(scheme),
    poster: schemePoster(scheme, legend),
  }));
  const context = {
    ...about,
    title: keys.title,
    topic: about.title,
    discipline: keys.discipline,
    institution: keys.institution ?? { lines: [], city: "", short: "" },
    description: keys.description,
    demands: keys.assignment,
    data: keys.data,
    variant: variant.place && !solution.isEdited ? String(variant.number) : undefined,
    schemes: Object.fromEntries(schemeList.map(({ name, figure }) => [name, figure])),
    schemeList,
    taskCount: tasks.length,
    tasks: Object.fromEntries(tasks.map((task) => [task.id, task])),
  };
  const precision = new Precision(
    [...unlistedSteps(solution), ...solution.quantities, ...views.flatMap(({ steps }) => steps)],
    [...conversions.values()].flat(),
    fractionsIn(solution.tree),
  );
  return { about, context, tasks, answers: solution.answers, precision };
}

/** An answer that is given only on request is still printed where an asked one rests on it. */
function unlistedSteps({ tasks }: Solution): Quantity[] {
  const needed = withOperands(tasks.flatMap(({ asked }) => asked));
  return [...needed].filter((quantity) => quantity instanceof Answer && !quantity.listed);
}

function tidy(name = ""): string {
  return printable(name).trim();
}

function ownKeywords(ofTasks: readonly string[]): string[] {
  const keywords = new Set([...GENERAL_KEYWORDS.slice(0, 1), ...ofTasks]);
  for (const general of GENERAL_KEYWORDS) if (keywords.size < FEWEST_KEYWORDS) keywords.add(general);
  return [...keywords];
}
