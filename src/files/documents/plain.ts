import { decodeText } from "../decode.js";
import type { Block, DocumentRow, TextDocument } from "./document.js";

const RULE = /^[\s|:+-]*$/;

/** Plain text or Markdown. Lines in a row that tabs, bars or runs of spaces divide are a table. */
export function readPlainText(bytes: Uint8Array, file: string): TextDocument {
  const lines = decodeText(bytes, file)
    .split("\n")
    .filter((line) => !RULE.test(line));
  return { blocks: typedBlocks(lines, 2), pictures: 0, objects: 0 };
}

/** Paragraphs, and tables of at least so many filled columns. */
export function typedBlocks(lines: readonly string[], columns: number): Block[] {
  const split = lines.map(cellsOf);
  const blocks: Block[] = [];
  let rows: DocumentRow[] = [];
  const isRow = (cells: readonly string[] = []): boolean =>
    cells.filter((text) => text.trim() !== "").length >= columns;
  split.forEach((cells, at) => {
    if (!isRow(cells) || !(isRow(split[at - 1]) || isRow(split[at + 1])))
      return void blocks.push({ type: "paragraph", text: cells.join("\t") });
    if (!isRow(split[at - 1])) blocks.push({ type: "table", rows: (rows = []) });
    rows.push({ cells: cells.map((text) => ({ text: text.trim() })) });
  });
  return blocks;
}

function cellsOf(line: string): string[] {
  // The bar of a conditional probability, P(E|I), divides nothing.
  const barred = line.replace(/^\s*\||\|\s*$/g, "").split(/(?<!\([^()|]{1,12})\||\|(?![^()|]{1,12}\))/);
  if (barred.length > 1) return barred;
  const aligned = line.trim().split(/[ \u00a0]{2,}/);
  return aligned.length > 2 && !/[\t=]/.test(line) ? aligned : (barred[0] as string).split("\t");
}
