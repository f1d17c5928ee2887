import type { Block, DocumentRow } from "../document.js";
import type { Line, Piece } from "./lines.js";

/** A frame's words stand at one place on so many pages. */
const RUNNING_PAGES = 3;
const NUMBER = /^[−–-]?\d[\d\s.,]*(?:[eE][−+-]?\d+|\s*[·⋅∙×*]\s*10\S+|%)?$|^[—–-]$/;
const MOST_HEAD_LINES = 8;

/** A PDF knows only lines. Joins them into paragraphs, and into tables where numbers stand in columns. */
export function blocksOf(pages: readonly (readonly Line[])[]): Block[] {
  const lines = withoutMargins(pages);
  const edges = lines.map(({ cells }) => cells.at(-1)?.right ?? 0).sort((a, b) => a - b);
  const margin = edges[Math.floor(0.9 * edges.length)] ?? 0;
  const blocks: Block[] = [];
  let done = 0;
  for (let at = 0; at < lines.length; at++) {
    if (!isRowOfNumbers(lines[at])) continue;
    const top = headStart(lines, at, done);
    const end = tableEnd(lines, at);
    blocks.push(...paragraphs(lines.slice(done, top), margin));
    const rows = tableRows(lines.slice(top, at), lines.slice(at, end));
    const last = blocks.at(-1);
    const isOverleaf = top === at && (lines[at] as Line).baseline < (lines[at - 1]?.baseline ?? 0);
    if (isOverleaf && last?.type === "table" && isSequelOf(last.rows, rows))
      blocks[blocks.length - 1] = { type: "table", rows: [...last.rows, ...rows] };
    else blocks.push({ type: "table", rows });
    done = end;
    at = end - 1;
  }
  return [...blocks, ...paragraphs(lines.slice(done), margin)];
}

/** Whether the rows have the same columns, and don't start with the head over again. */
function isSequelOf([head]: readonly DocumentRow[], [next]: readonly DocumentRow[]): boolean {
  return head?.cells.length === next?.cells.length && head?.cells[0]?.text !== next?.cells[0]?.text;
}

/** Without page numbers and the words of frames, which would break a formula that goes on overleaf. */
export function withoutMargins(pages: readonly (readonly Line[])[]): Line[] {
  const key = ({ text, left, baseline }: Piece): string =>
    `${Math.round(left)} ${Math.round(baseline)} ${text}`;
  const counts = new Map<string, number>();
  for (const cell of pages.flat().flatMap(({ cells }) => cells))
    counts.set(key(cell), (counts.get(key(cell)) ?? 0) + 1);
  const isOwn = (cell: Piece): boolean =>
    (counts.get(key(cell)) ?? 0) < Math.max(RUNNING_PAGES, pages.length / 2);
  return pages.flatMap((page) =>
    page
      .map((line) => ({ ...line, cells: line.cells.filter(isOwn), parts: line.parts.filter(isOwn) }))
      .filter(({ cells }) => cells.length > 0)
      .filter(
        (line, at, all) => (at > 0 && at < all.length - 1) || !/^[\s–—-]*\d{1,3}[\s–—-]*$/.test(textOf(line)),
      ),
  );
}

export function textOf({ cells }: Line): string {
  return cells.map(({ text }) => text.trim()).join("\t");
}

function isRowOfNumbers(line: Line | undefined): boolean {
  const [name = "", ...others] = line?.cells.map(({ text }) => text.trim()) ?? [];
  if (!/[=≈]/.test(name + others.join())) return others.some((text) => NUMBER.test(text));
  // A table may have a column of formulas between those of names and of values.
  const [formula = "", value = ""] = others.slice(-2);
  return /^[^=≈]*[а-яё]{4}[^=≈]*$/.test(name) && /=.*[\p{L}\d)}]$/u.test(formula) && NUMBER.test(value);
}

function isCaption(line: Line): boolean {
  return /^(таблица|продолжение|окончание)/i.test(textOf(line));
}

function isApart(above: Line, below: Line): boolean {
  const gap = below.baseline - above.baseline;
  return gap < 0 || gap > 2.6 * below.size;
}

/** Whether a line runs across the columns of a row, as prose does. */
function crosses({ parts: [first] }: Line, row: Line): boolean {
  return (
    first !== undefined &&
    first.left < (row.cells[0] as Piece).right &&
    first.right > (row.cells[1] as Piece).left
  );
}

function headStart(lines: readonly Line[], firstRow: number, least: number): number {
  const row = lines[firstRow] as Line;
  let top = firstRow;
  for (; top > Math.max(least, firstRow - MOST_HEAD_LINES); top--) {
    const above = lines[top - 1] as Line;
    const isFormula = /[=≈]/.test(textOf(above).replace(/[tт]\S* ?= ?\d/g, ""));
    if (isCaption(above) || isFormula || isApart(above, lines[top] as Line) || crosses(above, row)) break;
  }
  return top;
}

/** The lines of a long name may stand between the rows. */
function tableEnd(lines: readonly Line[], firstRow: number): number {
  let last = firstRow;
  for (let at = firstRow + 1; at < lines.length && at - last <= 4; at++) {
    const line = lines[at] as Line;
    if (isCaption(line) || isApart(lines[at - 1] as Line, line)) break;
    if (isRowOfNumbers(line)) last = at;
    else if (/[=≈]/.test(textOf(line)) || crosses(line, lines[last] as Line)) break;
  }
  return last + 1;
}

interface Column {
  left: number;
  right: number;
}

function overlap(one: Column, other: Column): number {
  return Math.min(one.right, other.right) - Math.max(one.left, other.left);
}

function columnsOf(rows: readonly Line[]): Column[] {
  const columns: Column[] = [];
  for (const { left, right } of rows.flatMap(({ parts }) => parts).sort((a, b) => a.left - b.left)) {
    const last = columns.at(-1);
    if (last && left < last.right) last.right = Math.max(last.right, right);
    else columns.push({ left, right });
  }
  return columns;
}

function tableRows(head: readonly Line[], body: readonly Line[]): DocumentRow[] {
  const rows = body.filter(isRowOfNumbers);
  const columns = columnsOf(body);
  const textsIn = (lines: readonly Line[]): string[] =>
    columns.map((column) =>
      lines
        .flatMap(({ parts }) => parts.filter((cell) => standsOver(cell, columns).includes(column)))
        .map(({ text }) => text.trim())
        .join("\n")
        .replace(/(?<=\p{Ll})-\n(?=\p{Ll})/gu, ""),
    );
  const nearestRow = (line: Line): Line =>
    rows.reduce((best, row) =>
      Math.abs(row.baseline - line.baseline) < Math.abs(best.baseline - line.baseline) ? row : best,
    );
  const groups = rows.map((row) => body.filter((line) => nearestRow(line) === row));
  return [head, ...groups]
    .filter((lines) => lines.length > 0)
    .map((lines) => ({ cells: textsIn(lines).map((text) => ({ text })) }));
}

/** A head that stands between two columns spans both. */
function standsOver(cell: Piece, columns: readonly Column[]): Column[] {
  const overlaps = columns.map((column) => overlap(cell, column));
  const best = Math.max(...overlaps);
  return columns.filter((_, at) => (overlaps[at] as number) > Math.min(0, best - 0.5 * cell.size));
}

/** A line that reaches the margin goes on in the next, unless it ends a sentence or a formula. */
function paragraphs(lines: readonly Line[], margin: number): Block[] {
  const texts: string[] = [];
  let goesOn = false;
  for (const line of lines) {
    const isFull = (line.cells.at(-1)?.right ?? 0) > margin - 6 * line.size;
    // Justifying may have stretched its spaces.
    const text = isFull && line.cells.length > 3 ? textOf(line).replaceAll("\t", " ") : textOf(line);
    // A title page has its author in the right half, and the teacher beside.
    if (
      line.cells.length === 1 &&
      (line.cells[0] as Piece).left > 0.55 * margin &&
      texts.at(-1)?.includes("\t")
    ) {
      texts.push(`\t${text}`);
      continue;
    }
    const isSequel = goesOn || (/^\p{Ll}{2}/u.test(text) && !texts.at(-1)?.includes("\t"));
    const before = isSequel && !text.includes("\t") ? texts.pop() : undefined;
    texts.push(
      before === undefined
        ? text
        : `${before}\n${text}`.replace(/(?<=\p{Ll})[-\u00ad]\n(?=\p{Ll})/u, "").replace("\n", " "),
    );
    goesOn = isFull && !text.includes("\t") && !/[.;:]$/.test(text);
  }
  return texts.map((text) => ({ type: "paragraph", text }));
}
