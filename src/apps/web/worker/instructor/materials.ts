import type { Course } from "../../../../course/course.js";
import { checkVariants, solveVariant } from "../../../../course/solve.js";
import type { Variant } from "../../../../course/variant-table.js";
import { Faults, type Place } from "../../../../files/faults.js";
import { toXlsx } from "../../../../files/output/spreadsheet.js";
import { blankSheet } from "../../../../marking/check/blank.js";
import { assignmentSheet } from "../../../../marking/key/assignment-sheet.js";
import { answerKey, type NamedFile } from "../../../../marking/key/key-files.js";
import { MoodleBank } from "../../../../marking/key/moodle/bank.js";
import type { Names } from "../../../../note/context.js";
import { loadStyle } from "../../../../typeset/style-files.js";
import { openCourse } from "../courses.js";
import { library, loadRenderer } from "../library.js";
import { packed } from "./packed.js";
import type { Download, Material, MaterialsOrder, Progress } from "./protocol.js";
import { openRoster } from "./roster.js";

/** A student of the roster or, with no roster, a variant. */
interface Recipient {
  readonly variant: Variant;
  readonly names: Names;
  readonly fileName: string;
  readonly place?: Place;
}

/** One step of the progress bar. A piece that fails is reported, and the others are still made. */
interface Piece {
  readonly place?: Place;
  make(): Promise<NamedFile[]>;
}

const FOLDERS: Readonly<Record<Material, string>> = {
  list: "Студентам",
  assignments: "Студентам/Задания",
  blanks: "Студентам/Бланки",
  notes: "Преподавателю/Записки",
  key: "Преподавателю/Ключ",
  moodle: "Преподавателю/Moodle",
};

export async function materials(order: MaterialsOrder, progress: Progress): Promise<Download> {
  const course = await openCourse(order.course);
  checkVariants(course, course.variants);
  const roster = order.roster && (await openRoster(order.roster, course, order.options));
  const recipients =
    roster?.students ??
    course.variants.map((variant) => ({
      variant,
      names: order.options,
      fileName: `Вариант ${String(variant.number).padStart(2, "0")}`,
    }));
  const makers = piecesOf(course, recipients, order);
  const pieces = order.materials.flatMap((material) =>
    makers[material]().map((piece) => ({ ...piece, material })),
  );

  const files = new Map<string, Uint8Array>();
  const faults = new Faults(
    order.materials.some((each) => each !== "key" && each !== "moodle") ? roster?.faults : [],
  );
  for (const [done, { material, place, make }] of pieces.entries()) {
    progress(done, pieces.length);
    const folder = order.materials.length > 1 ? `${FOLDERS[material]}/` : "";
    try {
      for (const [path, bytes] of await make()) files.set(folder + path, bytes);
    } catch (error) {
      faults.absorb(error, place);
    }
  }
  if (files.size === 0) faults.throwIfAny();
  return { ...packed(`${course.name} — ${order.name}`, files), faults: faults.all };
}

function piecesOf(
  course: Course,
  recipients: readonly Recipient[],
  { formats, options, shortBlanks }: MaterialsOrder,
): Record<Material, () => Piece[]> {
  const forEach = (make: (recipient: Recipient) => Promise<NamedFile[]>) => (): Piece[] =>
    recipients.map((recipient) => ({ place: recipient.place, make: () => make(recipient) }));
  return {
    list: () => [{ make: async () => [["Кому какой вариант.xlsx", await variantList(recipients)]] }],
    assignments: forEach(async ({ variant, fileName }) => {
      const renderer = await loadRenderer();
      const sheet = await assignmentSheet(solveVariant(course, variant), renderer);
      return [[`${fileName}.pdf`, await renderer.write(sheet, "pdf")]];
    }),
    blanks: forEach(async ({ variant, names, fileName }) => {
      const sheet = blankSheet(solveVariant(course, variant), { short: shortBlanks, student: names.student });
      return [[`${fileName}.xlsx`, await toXlsx([sheet])]];
    }),
    notes: forEach(async ({ variant, names, fileName }) => {
      const renderer = await loadRenderer();
      const note = await renderer.compose(solveVariant(course, variant), { ...options, ...names });
      const files: NamedFile[] = [];
      for (const format of formats) files.push([`${fileName}.${format}`, await renderer.write(note, format)]);
      return files;
    }),
    key: () => [
      {
        make: async () =>
          answerKey(
            course.variants.map((variant) => solveVariant(course, variant)),
            await loadRenderer(),
          ),
      },
    ],
    moodle: () => moodlePieces(course),
  };
}

function variantList(recipients: readonly Recipient[]): Promise<Uint8Array> {
  const body = recipients.map(({ names, variant }) => [names.student, names.group, variant.number]);
  return toXlsx([{ name: "Варианты", head: [["ФИО", "Группа", "Вариант"]], body }]);
}

function moodlePieces(course: Course): Piece[] {
  const bank = new MoodleBank(course.name, loadStyle(library));
  const questions = course.variants.map((variant) => ({
    place: variant.place,
    async make(): Promise<NamedFile[]> {
      const renderer = await loadRenderer();
      const solution = solveVariant(course, variant);
      const document = renderer.documents(solution);
      await bank.add(solution, await assignmentSheet(solution, renderer, document), document);
      return [];
    },
  }));
  return [...questions, { make: async () => bank.files() }];
}
