import { Ask, askedAnswers } from "../answers/ask.js";
import { Answer, type Quantity } from "../answers/quantity.js";
import { type Working, Worksheet } from "../answers/worksheet.js";
import { type Fault, Faults, InputError, inputError, type Place } from "../files/faults.js";
import { checkLabel } from "../files/fields.js";
import { child, type TreeNode } from "../files/tree.js";
import type { ReadTask } from "../tasks/any-task.js";
import type { SolvedTask, TaskView } from "../tasks/common/task-kind.js";
import { bindVariant } from "./bind.js";
import type { CourseFile } from "./course.js";
import { withDataFiles } from "./data-files.js";
import { type Edits, withEdits } from "./inputs.js";
import { type CourseKeys, courseKeys } from "./keys.js";
import { checkMisprints, manualWarnings } from "./manual/names.js";
import type { Variant } from "./variant-table.js";

/** What a task's partials see, and the steps that were worked out for them alone. */
export interface Presentation {
  readonly view: TaskView;
  readonly steps: readonly Quantity[];
}

export interface TaskSolution extends Omit<SolvedTask, "view"> {
  present(): Presentation;
  readonly id: string;
  readonly kind: string;
  readonly title?: string;
  readonly statement: readonly string[];
  /** Its answers and steps, in the order of working. */
  readonly written: readonly Quantity[];
  /** Its main answers. */
  readonly asked: readonly Answer[];
  /** They are those that its `ask` names, and not its kind's usual ones. */
  readonly hasAsk: boolean;
  /** Its statement and `ask` say what is to be done, in place of its kind's usual demands. */
  readonly isStated: boolean;
  readonly place: Place;
}

/** One variant of a course, solved. */
export interface Solution {
  readonly course: CourseFile;
  readonly variant: Variant;
  /** The course file with the variant's cells in it, as parsed and as read. */
  readonly tree: TreeNode;
  readonly keys: CourseKeys;
  /** Some of its data were changed, and are no longer the variant's. */
  readonly isEdited: boolean;
  readonly tasks: readonly TaskSolution[];
  readonly answers: ReadonlyMap<string, Answer>;
  /** The answers and the steps between them. */
  readonly quantities: readonly Quantity[];
  readonly warnings: readonly Fault[];
}

export function solveVariant(course: CourseFile, variant: Variant, edits?: Edits): Solution {
  const { tree, keys, isEdited } = readVariant(course, variant, edits);
  const working: Working = { answers: new Map(), quantities: [] };
  const tasks = [...keys.tasks].flatMap(([id, task]) => solveTask(id, task, working) ?? []);
  Object.freeze(working.quantities);
  for (const { id, value } of working.answers.values()) {
    if (Number.isFinite(value)) continue;
    const place = tasks.find((task) => id.startsWith(`${task.id}.`))?.place;
    throw inputError(`При таких данных величину «${id}» вычислить нельзя: проверьте порядки чисел.`, place);
  }
  checkMisprints(keys.misprints, working.answers);
  const warnings: Fault[] = tasks.flatMap(({ place, warnings = [] }) =>
    warnings.map((message) => ({ place, message })),
  );
  warnings.unshift(...course.warnings, ...(variant.warnings ?? []));
  warnings.push(...manualWarnings(keys.manual, working));
  return { course, variant, tree, keys, isEdited, tasks, ...working, warnings };
}

function solveTask(
  id: string,
  { solve, ask, ...task }: ReadTask,
  working: Working,
): TaskSolution | undefined {
  if (!solve) return undefined;
  const sheet = new Worksheet(
    id,
    working,
    ask?.map((use) => new Ask(use)),
  );
  const earlierCount = working.quantities.length;
  const { view, ...solved } = InputError.at(task.place, () => solve(sheet));
  const written = working.quantities.slice(earlierCount);
  sheet.linkBorrowed(written);
  const answers = written.filter((quantity) => quantity instanceof Answer);
  const { asks } = sheet;
  const asked = asks ? askedAnswers(asks, answers) : answers.filter(({ main }) => main);
  let presentation: Presentation | undefined;
  const present = (): Presentation => {
    const { result, steps } = InputError.at(task.place, () => sheet.aside(view));
    return { view: result, steps };
  };
  return {
    ...solved,
    ...task,
    id,
    written,
    asked,
    hasAsk: asks !== undefined,
    isStated: asks !== undefined && task.statement.length > 0,
    present: () => (presentation ??= present()),
  };
}

/** Finds the faults of all the variants before any is used. Solutions aren't kept: a batch may be long. */
export function checkVariants(course: CourseFile, variants: readonly Variant[]): void {
  const faults = new Faults();
  for (const variant of variants) {
    try {
      readVariant(course, variant);
    } catch (error) {
      faults.absorb(error);
    }
  }
  faults.throwIfAny();
}

export function readVariant(
  course: CourseFile,
  variant: Variant,
  edits?: Edits,
): Pick<Solution, "tree" | "keys" | "isEdited"> {
  const faults = new Faults(course.faults);
  const bound = bindVariant(course.tree, variant, course.table?.columns ?? new Map(), faults);
  const edited = edits ? withEdits(bound, edits) : bound;
  const tree = withDataFiles(edited, course.dataFiles);
  // What stands in for a missing cell would only bring false faults.
  if (faults.count > course.faults.length) faults.throwIfAny();
  const keys = courseKeys.read(tree, faults);
  const remarks = child(tree, "remarks");
  for (const [label, { place }] of remarks?.type === "mapping" ? remarks.entries : []) {
    checkLabel({ label, place }, new Set(keys.tasks.keys()), "Неизвестная задача", faults);
  }
  faults.throwIfAny();
  return { tree, keys, isEdited: edited !== bound };
}

export function answerValues({ answers }: Solution): Record<string, number> {
  return Object.fromEntries([...answers].map(([id, { value }]) => [id, value]));
}
