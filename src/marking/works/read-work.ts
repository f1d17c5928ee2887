import type { TextDocument } from "../../files/documents/document.js";
import { inputError } from "../../files/faults.js";
import { fileKind } from "../../files/file-kind.js";
import { LIMITS, tooLargeFile } from "../../files/limits.js";
import { documentGrid } from "../../files/tables/grid.js";
import { readGrids, type TableFile } from "../../files/tables/read.js";
import {
  type AnswerTable,
  findAnswerTables,
  isBlankHead,
  readAnswerSheet,
  WANTED_HEADS,
} from "./answer-sheet.js";
import type { Work } from "./work.js";

const TABLE_FILE = /\.(csv|tsv|xls)$/i;
const SPLIT_BLANK =
  "Бланк не поместился по ширине, и столбец «Значение» попал на другие страницы PDF. Нужен сам файл бланка: XLSX, ODS или CSV.";

/** An answer sheet, in whatever file it came, or else a note. */
export async function readWork(source: TableFile): Promise<Work> {
  const { file, bytes } = source;
  if (bytes.length === 0) throw inputError("Файл пуст.", { file });
  const kind = await fileKind(bytes, file);
  if (kind === "docx") {
    const document = (await import("../../files/documents/docx.js")).readDocx(bytes, file);
    return sheetOrNote(document, findAnswerTables([documentGrid(document, file)]), file);
  }
  if (kind === "pdf") return readPdfWork(bytes, file);
  const mayBeNote = (kind === "text" || kind === "html") && !TABLE_FILE.test(file);
  if (mayBeNote && bytes.length > LIMITS.fileBytes) throw inputError(tooLargeFile(), { file });
  if (mayBeNote) {
    const read =
      kind === "html"
        ? (await import("../../files/documents/html.js")).readHtml
        : (await import("../../files/documents/plain.js")).readPlainText;
    // Prose need not split into cells.
    const grids = await readGrids(source).catch(() => []);
    return sheetOrNote(read(bytes, file), findAnswerTables(grids), file);
  }
  const tables = findAnswerTables(await readGrids(source));
  if (tables.length === 0) throw inputError(`Не найдена строка заголовков: ${WANTED_HEADS}.`, { file });
  return readAnswerSheet(tables, file);
}

async function readPdfWork(bytes: Uint8Array, file: string): Promise<Work> {
  const document = await (
    await import("../../files/documents/pdf/read.js")
  ).readPdf(bytes, file, isBlankHead);
  const tables = document.isForm ? findAnswerTables([documentGrid(document, file)]) : [];
  if (document.isForm && tables.length === 0) throw inputError(SPLIT_BLANK, { file });
  return sheetOrNote(document, tables, file);
}

/** A note may have a table headed «Обозначение» and «Значение» too, but it has working beside it. */
async function sheetOrNote(
  document: TextDocument,
  tables: readonly AnswerTable[],
  file: string,
): Promise<Work> {
  if (tables.some(({ hasIds }) => hasIds)) return readAnswerSheet(tables, file);
  const { readNote } = await import("./note/note.js");
  const hasWorking = document.blocks.some(
    (block) => block.type === "paragraph" && /=[^=;]+[=≈]/.test(block.text),
  );
  return tables.length > 0 && !hasWorking ? readAnswerSheet(tables, file) : readNote(document, file);
}
