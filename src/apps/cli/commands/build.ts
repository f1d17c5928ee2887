import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { Course } from "../../../course/course.js";
import { parseForm } from "../../../course/forms.js";
import { checkVariants } from "../../../course/solve.js";
import { chooseVariants, variantFileName } from "../../../course/variant-choice.js";
import type { Variant } from "../../../course/variant-table.js";
import { Faults, type Place } from "../../../files/faults.js";
import { runBatch } from "../../node/batch.js";
import type { Outcome } from "../../node/outcome.js";
import { library, readInput } from "../../node/disk-folder.js";
import { openCourse } from "../../node/open-course.js";
import { makeFolder, writeOutput } from "../../node/write-file.js";
import type { RosterChoices } from "../../../marking/roster/roster.js";
import type { Names } from "../../../note/context.js";
import { loadStyle } from "../../../typeset/style-files.js";
import { WORD_ADVICE } from "../../../writers/formats.js";
import { fixedNumeral, numeralText } from "../../../text/numbers.js";
import { counted } from "../../../text/russian.js";
import { wholeNumber } from "../io/options.js";
import { columns, ProgressBar, reportFaults, reportWarnings, say } from "../io/terminal.js";
import type { Output } from "./build-output.js";

interface BuildArgs extends Names, RosterChoices {
  readonly course: string;
  readonly parts?: readonly string[];
  readonly variant?: string;
  readonly variants?: string;
  readonly roster?: string;
  readonly sheet?: string;
  readonly out: string;
  readonly style?: string;
  readonly form?: string;
}

/** One note to write. */
interface Order {
  readonly variant: Variant;
  readonly names: Names;
  /** Without the ending. */
  readonly fileName: string;
  /** The roster's row. */
  readonly place?: Place;
}

/** A second pair of threads takes as long to warm up as to set this many notes. */
const NOTES_WORTH_A_PAIR = 20;
const MOST_DEFAULT_THREADS = 4;

export async function build(args: BuildArgs, output: Output): Promise<void> {
  const course = await openCourse(args.course, args.variants, args.parts);
  const year = String(
    args.year === undefined ? new Date().getFullYear() : wholeNumber("year", args.year, 1900, 2999),
  );
  const names = { student: args.student, group: args.group, teacher: args.teacher, year };
  if (args.roster !== undefined) return writeRoster(args.roster, course, names, args, output);
  const orders = chooseVariants(course.variants, args.variant).map((variant) => ({
    variant,
    names,
    fileName: variantFileName(variant),
  }));
  await writeNotes(course, orders, args, output);
}

async function writeRoster(
  file: string,
  course: Course,
  shared: Names,
  args: BuildArgs,
  output: Output,
): Promise<void> {
  const { describeVariant, readRoster } = await import("../../../marking/roster/roster.js");
  const { describeReading } = await import("../../../marking/roster/reading.js");
  const table = { file, bytes: readInput(file), sheet: args.sheet };
  const { students, faults, warnings, reading } = await readRoster(table, course, shared, args);
  if (faults.length > 0) reportFaults(faults);
  reportWarnings(warnings);
  if (students.length === 0) return;
  const rows = students.map((student) => [
    student.fileName,
    student.names.group ?? "—",
    describeVariant(student, course),
  ]);
  say(`${describeReading(reading).join("\n")}\n\n${columns([["Студент", "Группа", "Вариант"], ...rows])}\n`);
  await writeNotes(course, students, args, output);
  if (faults.length > 0)
    say(`Пропущены строки списка: ${faults.map(({ place }) => place?.line).join(", ")}.`);
}

async function writeNotes(
  course: Course,
  orders: readonly Order[],
  args: BuildArgs,
  { formats, threads = defaultThreads(orders.length), writer }: Output,
): Promise<void> {
  const form = parseForm(args.form);
  if (args.style !== undefined) loadStyle(library, undefined, args.style);
  const folder = join(args.out, course.name);
  const prepare = (): void => {
    checkVariants(course, [...new Set(orders.map(({ variant }) => variant))]);
    makeFolder(folder);
  };

  const faults = new Faults();
  const warnings = new Faults();
  const written: string[] = [];
  const progress = new ProgressBar(orders.length);
  const take = (outcome: Outcome): void => {
    for (const { place, message } of outcome.faults) faults.add(place ?? orders[outcome.job]?.place, message);
    for (const { place, message } of outcome.warnings) warnings.add(place, message);
    outcome.files.forEach((bytes, index) => {
      const path = join(folder, `${orders[outcome.job]?.fileName}.${formats[index]}`);
      try {
        writeOutput(path, bytes);
        written.push(path);
      } catch (error) {
        faults.absorb(error);
      }
    });
    progress.advance();
  };
  const jobs = orders.map(({ variant, names }) => ({
    variant: course.variants.indexOf(variant),
    options: { ...names, style: args.style, form },
  }));
  try {
    await runBatch(
      { course: args.course, table: args.variants, parts: args.parts, formats, jobs },
      course,
      threads,
      writer,
      { prepare, take },
    );
  } finally {
    progress.clear();
  }

  reportWarnings(warnings.all);
  if (faults.count > 0) reportFaults(faults.all);
  if (written.some((path) => path.endsWith(".docx"))) say(WORD_ADVICE);
  say(summary(written, orders.length * formats.length, folder));
}

function defaultThreads(notes: number): number {
  return Math.min(availableParallelism(), notes < NOTES_WORTH_A_PAIR ? 2 : MOST_DEFAULT_THREADS);
}

function summary(written: readonly string[], wanted: number, folder: string): string {
  if (written.length < wanted)
    return `Записано файлов: ${written.length} из ${wanted}. Остальные файлы в папке ${folder} не изменены.`;
  const seconds = numeralText(fixedNumeral(process.uptime(), 1));
  const what =
    written.length === 1
      ? written[0]
      : `${counted(written.length, ["файл", "файла", "файлов"])} в папке ${folder}`;
  return `Готово за ${seconds} с: ${what}`;
}
