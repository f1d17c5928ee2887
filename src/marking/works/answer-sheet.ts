import { inputError, type Place } from "../../files/faults.js";
import { parseNumber } from "../../files/numbers.js";
import {
  type Cell,
  cellAt,
  columnLetter,
  type Grid,
  type GridRow,
  ownTexts,
  rowText,
} from "../../files/tables/grid.js";
import { headLetters, numbersTheColumns } from "../../files/tables/heads.js";
import { findOnSheets, sheetNames, sheetPlace, shiftedCells } from "../../files/tables/read.js";
import { describeNumbers } from "../../course/variant-choice.js";
import type { Entry } from "../check/check.js";
import { isBlank } from "../check/written-value.js";
import { withReferencesResolved } from "./typed-formula.js";
import type { Work } from "./work.js";

const HEADS = {
  id: /^(id|код|идентификатор|имя)$/,
  symbol: /^((условное)?обозн(ач(ение)?)?(величины)?|символ|symbol)$/,
  value:
    /^((ваше?|мой|мое|полученн..|числ(ов|енн)ое|расчетное)?(значение|ответ|результат)(величины|расчета|студента)?|value|answer)$/,
  unit: /^(ед(иниц[аы])?(изм(ерения)?)?|размерность|units?)$/,
} as const;

type Columns = Readonly<Record<keyof typeof HEADS, number>>;

/** The name of a blank's own sheet. */
const BLANK_SHEET = "ответы";
const FEWEST_TELLING_DIGITS = 3;

export const WANTED_HEADS = "нужны столбцы «id» или «Обозначение» и столбец «Значение» («value»)";

export interface AnswerTable {
  readonly grid: Grid;
  readonly header: GridRow;
  readonly fit: number;
  /** Whether it names its answers by id, as only a blank does. */
  readonly hasIds: boolean;
}

export function findAnswerTables(grids: readonly Grid[]): AnswerTable[] {
  return findOnSheets(grids, (grid) => {
    const has = (row: GridRow, head: RegExp): boolean => columnsHeaded(row, head).length > 0;
    const header = grid.rows.find(
      (row) =>
        row.cells.filter(mayBeHead).length > 1 &&
        has(row, HEADS.value) &&
        (has(row, HEADS.id) || has(row, HEADS.symbol)),
    );
    return header && { grid, header, fit: header.cells.length, hasIds: has(header, HEADS.id) };
  });
}

/** Whether a line starts as the head of our blank does. */
export function isBlankHead([first = "", second = ""]: readonly string[]): boolean {
  return (
    headLetters(first) === "id" && [HEADS.symbol, HEADS.value].some((head) => head.test(headLetters(second)))
  );
}

/** Matching a head is slow, and a note has hundreds of rows of numbers. */
function mayBeHead({ text }: GridRow["cells"][number]): boolean {
  return /\p{L}{2}/u.test(text);
}

function columnsHeaded({ cells }: GridRow, head: RegExp): number[] {
  return cells.flatMap(({ text, merged }, column) => (!merged && head.test(headLetters(text)) ? column : []));
}

/** Of several sheets with answers, the blank's own is read, or else the only one that is filled in. */
export function readAnswerSheet(tables: readonly AnswerTable[], file: string): Work {
  const grids = tables.map(({ grid }) => grid);
  const sheets = tables.map((table) => ({
    ...table,
    ...readRows(table, sheetPlace(file, table.grid, grids)),
  }));
  const filled = sheets.filter(({ entries }) => entries.some(({ value, fault }) => fault ?? !isBlank(value)));
  const candidates = filled.length > 0 ? filled : sheets.slice(0, 1);
  const own = candidates.filter(({ grid }) => grid.sheet?.trim().toLowerCase() === BLANK_SHEET);
  const [chosen, another] = own.length > 0 ? own : candidates;
  if (another) {
    const names = sheetNames(candidates.map(({ grid }) => grid));
    throw inputError(
      `Ответы есть на нескольких листах: ${names}. Назовите нужный «Ответы» или укажите его: --sheet "${chosen?.grid.sheet}".`,
      { file },
    );
  }
  if (!chosen || chosen.entries.length === 0)
    throw inputError("В таблице нет ни одной строки с ответом.", { file });
  const { grid, header, entries, hiddenLines } = chosen;
  const others = grids.filter((each) => each !== grid);
  const notices = [
    others.length > 0 && `Проверен лист «${grid.sheet}», а не ${sheetNames(others)}.`,
    hiddenLines.length > 0 && `Скрытые строки не проверены: ${describeNumbers(hiddenLines)}.`,
  ].filter((notice) => notice !== false);
  const preamble = grid.rows.filter(({ number }) => number < header.number).map(rowText);
  const field = (pattern: RegExp): string | undefined =>
    preamble.map((row) => pattern.exec(row)?.[1]).find(Boolean);
  return {
    student: field(/^(?:студент(?:ка)?|выполнила?|ф\.? ?и\.? ?о\.?(?: студента)?)[: ]+(.+)$/i),
    course: field(/^курс (?!\d+$)(.+)$/i),
    table: field(/^таблица (.+\.(?:csv|xlsx?|ods|docx|tsv|txt))$/i),
    variant: field(/вариант[а:№ ]*(\d+)/i),
    notices,
    mark: (_, check) => ({ report: check(entries), notices: [] }),
  };
}

function readRows({ grid, header }: AnswerTable, where: Place): { entries: Entry[]; hiddenLines: number[] } {
  const columns = locateColumns(header, where);
  // A long list often repeats its header on each printed page.
  const rows = grid.rows.filter(
    (row) => row.number > header.number && rowText(row) !== rowText(header) && !numbersTheColumns(row),
  );
  const entries = rows
    .filter(({ hidden }) => !hidden)
    .flatMap((row) => entryOf(row, columns, grid, header) ?? []);
  const hidden = rows.filter((row) => row.hidden && cellAt(row, columns.value).text !== "");
  return { entries, hiddenLines: hidden.map(({ number }) => number) };
}

function locateColumns(header: GridRow, where: Place): Columns {
  const locate = (head: RegExp): number => {
    const [first = -1, second] = columnsHeaded(header, head);
    if (second === undefined) return first;
    const [one, other] = [first, second].map((column) => cellAt(header, column).text);
    throw inputError(`Непонятно, какой из столбцов брать: «${one}» или «${other}».`, {
      ...where,
      line: header.number,
    });
  };
  return {
    id: locate(HEADS.id),
    symbol: locate(HEADS.symbol),
    value: locate(HEADS.value),
    unit: locate(HEADS.unit),
  };
}

function entryOf(row: GridRow, columns: Columns, grid: Grid, header: GridRow): Entry | undefined {
  const name = cellAt(row, columns.id).text || cellAt(row, columns.symbol).text;
  const cell = cellAt(row, columns.value);
  const isHeading = cell.merged === "across" && cell.text === name;
  const isLowerHead =
    cellAt(row, Math.max(columns.id, columns.symbol)).merged === "down" && !/\d/.test(rowText(row));
  if (isHeading || isLowerHead || (name === "" && cell.text === "")) return undefined;
  const line = { name, row: row.number };
  const stray = isBlank(cell.text) ? strayColumn(row, columns, header) : undefined;
  if (stray !== undefined) {
    const head = cellAt(header, stray).text;
    const fault = `Число стоит в столбце ${head ? `«${head}»` : columnLetter(stray)}. Перенесите его в столбец «${cellAt(header, columns.value).text}».`;
    return { ...line, value: cellAt(row, stray).text, fault };
  }
  const fault = shiftedCells(grid, row, header.cells.length) ?? cell.fault;
  if (fault) return { ...line, value: cell.text, fault };
  const written = cell.text.startsWith("=") ? withReferencesResolved(cell.text, grid) : claimed(cell);
  // The unit's column counts only where it changes the number's meaning.
  const inPercent = cellAt(row, columns.unit).text === "%" && /\d$/.test(written);
  return { ...line, value: inPercent ? `${written} %` : written };
}

/** Where a number was typed beside the column meant for it: in the unit's, or in one with no head. */
function strayColumn(row: GridRow, { unit, value }: Columns, header: GridRow): number | undefined {
  const holdsNumber = (column: number): boolean =>
    ownTexts([cellAt(row, column)]).some(
      (text) => !/^1 ?\//.test(text) && (text.startsWith("=") || parseNumber(text)),
    );
  const headless = row.cells.flatMap((_, column) =>
    column > value && cellAt(header, column).text === "" ? column : [],
  );
  return [unit, ...headless].find(holdsNumber);
}

/** What the cell shows, unless its format has rounded the number away: 0,00 for 0,0004. */
function claimed({ text, shown }: Cell): string {
  const written = shown === undefined ? undefined : parseNumber(shown);
  if (shown === undefined || !written) return text;
  if (written.value === parseNumber(text)?.value) return shown;
  const isNearlyOne = written.value === (written.unit === "%" ? 100 : 1);
  return written.digits >= FEWEST_TELLING_DIGITS && !isNearlyOne ? shown : text;
}
