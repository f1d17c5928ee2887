import type { Course } from "../../course/course.js";
import { type Solution, solveVariant } from "../../course/solve.js";
import { variantFileName } from "../../course/variant-choice.js";
import type { Variant } from "../../course/variant-table.js";
import { loadStyle } from "../../typeset/style-files.js";
import { toXlsx } from "../../files/output/spreadsheet.js";
import type { Renderer } from "../../writers/renderer.js";
import { answerTable } from "./answer-table.js";
import { assignmentSheet } from "./assignment-sheet.js";
import { compactStyle } from "./compact-style.js";
import { keyDifferences } from "./differences.js";
import { MoodleBank } from "./moodle/bank.js";
import { printedKey } from "./printed-key.js";
import { keySheets } from "./workbook.js";

export type NamedFile = readonly [path: string, bytes: Uint8Array];

/** Besides an assignment sheet for each variant. */
export const COMMON_KEY_FILES = 4;

const KEY_FONT_SIZE = 10;

/** The assignment sheets, the answer key and the Moodle questions, each as soon as it is ready. */
export async function* keyFiles(
  course: Course,
  variants: readonly Variant[],
  renderer: Renderer,
): AsyncGenerator<NamedFile> {
  const solutions = variants.map((variant) => solveVariant(course, variant));
  const bank = new MoodleBank(course.name, loadStyle(renderer.library));
  for (const solution of solutions) {
    const document = renderer.documents(solution);
    const sheet = await assignmentSheet(solution, renderer, document);
    yield [`assignments/${variantFileName(solution.variant)}.pdf`, await renderer.write(sheet, "pdf")];
    await bank.add(solution, sheet, document);
  }
  yield* await answerKey(solutions, renderer);
  yield* bank.files();
}

/** All the answers as a workbook, and the main ones to print. */
export async function answerKey(solutions: readonly Solution[], renderer: Renderer): Promise<NamedFile[]> {
  const table = answerTable(solutions);
  const differences = keyDifferences(solutions, table);
  const files: NamedFile[] = [["key.xlsx", await toXlsx(keySheets(table, differences))]];
  for (const solution of solutions.slice(0, 1)) {
    const style = compactStyle(renderer.library, KEY_FONT_SIZE);
    const key = await renderer.documents(solution)({
      body: "key",
      style,
      values: printedKey(table, differences),
    });
    files.push(["key.pdf", await renderer.write(key, "pdf")]);
  }
  return files;
}
