import { foldLookAlikes, toCyrillicLookAlikes } from "../suggest.js";
import { cellAt, type GridRow, ownTexts } from "./grid.js";

/** What a column's head is compared by: no case, spaces, dots or ё, and look-alike letters made one. */
export function headKey(head: string): string {
  return foldLookAlikes(head.toUpperCase().replaceAll("Ё", "Е")).replace(/[\s.:_]/g, "");
}

/** A head for a pattern to match: only its letters in lower case, digits and «№», so «Вари- ант» is «вариант». */
export function headLetters(head: string): string {
  // Heads are looked for among all the cells, and most of those are numbers.
  if (/^[\d,.]*$/.test(head)) return head.replace(/\D/g, "");
  return head
    .replace(/\^\{[^{}]*\}/g, "")
    .replace(/\p{L}+/gu, (word) => (/[А-я]/.test(word) ? toCyrillicLookAlikes(word) : word))
    .toLowerCase()
    .replaceAll("ё", "е")
    .replace(/^(#|n[o°º]?(?!\p{L}))/u, "№")
    .replace(/[^\p{L}\d№]/gu, "");
}

/** For each column, what the rows of a header say of it, from the top. */
export function stackedHeads(rows: readonly GridRow[]): string[][] {
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  const heads: string[][] = [];
  for (let column = 0; column < width; column++) {
    const texts = rows.map((row) => cellAt(row, column).text);
    const before = heads.at(-1) ?? [];
    // A CSV file has lost its merges: a top head goes on over the columns that have only a lower one.
    if (texts[0] === "" && texts.some(Boolean) && before.length > 1) texts[0] = before[0] ?? "";
    heads.push([...new Set(texts.filter(Boolean))]);
  }
  return heads;
}

/** The row «1 2 3 4» that printed forms put under their heads. */
export function numbersTheColumns({ cells }: GridRow): boolean {
  const numbers = ownTexts(cells).map(Number);
  return numbers.length > 1 && numbers.every((number, index) => number === index + 1);
}
