import type { Course } from "../../course/course.js";
import { variantByRecordBook } from "../../course/record-book.js";
import { solveVariant } from "../../course/solve.js";
import { chooseVariant } from "../../course/variant-choice.js";
import { tableName, type Variant } from "../../course/variant-table.js";
import { type Fault, InputError } from "../../files/faults.js";
import { LIMITS } from "../../files/limits.js";
import { Checker } from "../check/check.js";
import type { CheckedFile, MarkedFile } from "../check/summary.js";
import { authorOf, mayBeOnePerson, variantInPath } from "./authors.js";
import { readWork } from "./read-work.js";
import { readWithin, type Submission } from "./submissions.js";
import type { Work } from "./work.js";

/** What the user said of all the works. */
export interface MarkingChoices {
  readonly variant?: string;
  readonly sheet?: string;
  /** What the group's roster gives this student. */
  readonly listedVariant?: (student: string) => number | undefined;
}

export interface Outcome<File extends CheckedFile = CheckedFile> {
  readonly checked: File;
  /** Why the work could not be read, if it couldn't. */
  readonly faults: readonly Fault[];
  readonly warnings: readonly Fault[];
}

/** Reads students' works and has them checked. */
export class Marker {
  private readonly checker: Checker;

  constructor(
    private readonly course: Course,
    private readonly choices: MarkingChoices = {},
  ) {
    this.checker = new Checker(course);
  }

  /** A work that can't be read is an `InputError`. */
  async mark(submission: Submission): Promise<Outcome<MarkedFile>> {
    const { file, path } = submission;
    const work = await readWork({
      file,
      bytes: readWithin(submission, LIMITS.noteBytes),
      sheet: this.choices.sheet,
    });
    const student = authorOf(path, work.student);
    const listed = student === undefined ? undefined : this.choices.listedVariant?.(student);
    const own = InputError.at({ file }, () => this.variantOf(work, path));
    const variant =
      own ?? InputError.at({ file }, () => chooseVariant(this.course.variants, listed?.toString()));
    const solution = solveVariant(this.course, variant);
    const { report, notices: doubts } = work.mark(solution, (entries) =>
      this.checker.check(solution, entries),
    );
    const notices = [...this.mismatches(work, variant, student), ...work.notices, ...doubts];
    if (!own) notices.unshift(`Вариант ${listed} взят из списка группы.`);
    else if (listed !== undefined && listed !== own.number)
      notices.unshift(`По списку группы у студента вариант ${listed}, а проверен вариант ${own.number}.`);
    return {
      checked: { file, student, variant: variant.number, report, notices, isNote: work.isNote },
      faults: [],
      warnings: [...(variant.warnings ?? []), ...notices.map((message) => ({ place: { file }, message }))],
    };
  }

  /** One outcome for each work, as soon as it is ready; a work that can't be read doesn't stop the others. */
  async *markAll(works: readonly Submission[]): AsyncGenerator<Outcome> {
    for (const submission of works) {
      try {
        yield await this.mark(submission);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const { file, path } = submission;
        const checked = { file, student: authorOf(path, undefined), error: error.message };
        yield { checked, faults: error.faults, warnings: [] };
      }
    }
  }

  /** The one that the user chose, or else that the work, its file's name or its record book gives. */
  private variantOf(work: Work, path: readonly string[]): Variant | undefined {
    const { course, choices } = this;
    if (choices.variant !== undefined || course.variants.length === 1)
      return chooseVariant(course.variants, choices.variant);
    const named = work.variant ?? variantInPath(path);
    if (named !== undefined) return chooseVariant(course.variants, named);
    return work.recordBook === undefined ? undefined : variantByRecordBook(course, work.recordBook);
  }

  /** Where the work says that it was made for other data than it is checked against, or by someone else. */
  private mismatches(work: Work, variant: Variant, student: string | undefined): string[] {
    const { name } = this.course;
    const table = tableName(variant);
    return [
      work.course !== undefined &&
        work.course !== name &&
        `Бланк выдан для курса «${work.course}», а проверяется по курсу «${name}».`,
      work.table !== undefined &&
        table !== undefined &&
        work.table !== table &&
        `Бланк выдан по таблице вариантов «${work.table}», а проверяется по «${table}». Таблицу задаёт параметр --variants.`,
      work.variant !== undefined &&
        Number(work.variant) !== variant.number &&
        `В работе указан вариант ${work.variant}, а проверяется вариант ${variant.number}.`,
      work.student !== undefined &&
        student !== undefined &&
        !mayBeOnePerson(work.student, student) &&
        `Работа подписана «${work.student}», а лежит под именем «${student}».`,
    ].filter((message) => message !== false);
  }
}
