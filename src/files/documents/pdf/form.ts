import type { Block, DocumentRow } from "../document.js";
import { textOf, withoutMargins } from "./blocks.js";
import { type Line, linesOf, type Piece } from "./lines.js";

/** In points: wider than any gap within a cell. */
const GUTTER = 100;

/** A printed form: all that follows its head is one table with a row to a line, even where cells are empty. */
export function formOf(
  pages: readonly (readonly Piece[])[],
  isHead: (texts: readonly string[]) => boolean,
): Block[] | undefined {
  const firstPage = linesOf(pages[0] ?? []);
  const at = firstPage.findIndex(({ parts }) => isHead(parts.map(({ text }) => text.trim())));
  const heads = firstPage[at]?.parts;
  if (!heads) return undefined;
  // A long text may run right up to the next filled cell, so the columns are moved apart.
  const spread = (piece: Piece): Piece => {
    const shift = GUTTER * heads.filter(({ left, size }) => piece.left > left - size / 2).length;
    return { ...piece, left: piece.left + shift, right: piece.right + shift };
  };
  const columns = heads.map(spread);
  const [first = [], ...others] = pages.map((page) => linesOf(page.map(spread)));
  const body = withoutMargins([first.slice(at + 1), ...others]);
  const rows = [{ parts: columns }, ...body].map((line) => rowOf(line, columns));
  const above = firstPage.slice(0, at).map((line): Block => ({ type: "paragraph", text: textOf(line) }));
  return [...above, { type: "table", rows }];
}

function rowOf({ parts }: Pick<Line, "parts">, columns: readonly Piece[]): DocumentRow {
  const columnOf = (part: Piece): Piece =>
    columns.findLast(({ left, size }) => part.left > left - size / 2) ?? (columns[0] as Piece);
  const textIn = (column: Piece): string =>
    parts.flatMap((part) => (columnOf(part) === column ? part.text.trim() : [])).join(" ");
  return { cells: columns.map((column) => ({ text: textIn(column) })) };
}
