import { CsvError, parse } from "csv-parse/sync";
import { decodeText } from "../decode.js";
import { type InputError, inputError } from "../faults.js";
import { textCell } from "./cells.js";
import { cleanCell, type Grid, type GridRow, SheetBuilder } from "./grid.js";

const SEPARATORS = [";", "\t", "|", ","];
const FEWEST_SURE_COLUMNS = 5;

/** The text split at each separator that it holds, the likeliest first; the caller keeps the one that shows its table. */
export function csvGrids(bytes: Uint8Array, file: string): Grid[] {
  const text = decodeText(bytes, file);
  const present = SEPARATORS.filter((separator) => text.includes(separator));
  // A list of one column holds no separator, or only the commas of its own text.
  const possible = present.includes(";") ? present : [...present, ";"];
  const separators = isEvenTable(text) ? [";"] : possible;
  return separators.flatMap((separator, index) => {
    try {
      return [{ separator, rows: split(text, separator, file) }];
    } catch (error) {
      if (!(error instanceof OpenQuote)) throw error;
      if (index === 0) throw error.fault(file);
      return [];
    }
  });
}

/** Excel's own CSV: every line has the same semicolons, and too many for them to be punctuation. */
function isEvenTable(text: string): boolean {
  const [first = 0, ...others] = text
    .trimEnd()
    .split("\n")
    .map((line) => line.split(";").length);
  return first >= FEWEST_SURE_COLUMNS && others.length > 0 && others.every((count) => count === first);
}

class OpenQuote extends Error {
  constructor(private readonly line: number) {
    super();
  }

  fault(file: string): InputError {
    const message =
      'В строке не закрыта кавычка ("), и следующие строки слились с ней. Закройте или удалите её.';
    return inputError(message, { file, line: this.line });
  }
}

function split(text: string, separator: string, file: string): GridRow[] {
  const sheet = new SheetBuilder(file);
  let row = 0;
  let width = 0;
  const take = (record: string[]): null => {
    if (holdsWholeRows(record, separator, width)) throw new OpenQuote(row + 1);
    record.forEach((cell, column) => sheet.set(row, column, textCell(cleanCell(withoutExcelGuard(cell)))));
    row++;
    width = Math.max(width, record.length);
    return null;
  };
  try {
    parse(text, {
      delimiter: separator,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record: take,
    });
  } catch (error) {
    throw error instanceof CsvError ? new OpenQuote(row + 1) : error;
  }
  return sheet.finish();
}

/** A cell may have several lines, but they don't each have all the table's columns, as those that a stray quote took in do. */
function holdsWholeRows(record: readonly string[], separator: string, width: number): boolean {
  const lines = record.join(separator).split("\n").filter(Boolean);
  if (lines.length < 2 || width < 2) return false;
  return lines.filter((line) => line.split(separator).length >= width).length > 1;
}

/** `="007"` and `'=1` are how a CSV file tells Excel to keep text as it is. */
function withoutExcelGuard(cell: string): string {
  return cell.replace(/^="(.*)"$/, "$1").replace(/^'(?=[=+\-@\d])/, "");
}
