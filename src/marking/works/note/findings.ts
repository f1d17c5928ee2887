import type { Block, TextDocument } from "../../../files/documents/document.js";
import { typedBlocks } from "../../../files/documents/plain.js";
import { joinedLines } from "./long-lines.js";
import type { Finding } from "./mention.js";
import { respelled } from "./notation.js";
import { ProseReader } from "./prose.js";
import { readTable } from "./tables.js";

/** The numbers that a note states and the cues between them, in its order. It needs no course. */
export function findingsIn({ blocks }: TextDocument): Finding[] {
  const prose = new ProseReader();
  const findings: Finding[][] = [];
  let paragraphs: string[] = [];
  const readParagraphs = (): void => {
    findings.push(joinedLines(paragraphs).flatMap((text) => prose.read(text)));
    paragraphs = [];
  };
  for (const block of withTypedTables(blocks)) {
    if (block.type === "paragraph") {
      paragraphs.push(respelled(block.text));
      continue;
    }
    // The last line of a long formula may stand in a table, beside its number.
    const [first, ...rest] = block.rows.flatMap(({ cells }) => cells);
    if (first && rest.length === 1 && /^\([^()]*\)$/.test(rest[0]?.text ?? ""))
      paragraphs.push(respelled(first.text));
    else {
      readParagraphs();
      findings.push(readTable(block, prose));
    }
  }
  readParagraphs();
  return findings.flat();
}

/** In Word, too, a table may be typed with tabs or spaces. */
function withTypedTables(blocks: readonly Block[]): Block[] {
  const parts: Block[][] = [];
  let lines: string[] = [];
  for (const block of blocks) {
    if (block.type === "paragraph" && /\S(?:\t| {2})/.test(block.text) && !/[=≈\n]/.test(block.text))
      lines.push(block.text);
    else {
      parts.push(typedBlocks(lines, 3), [block]);
      lines = [];
    }
  }
  return [...parts.flat(), ...typedBlocks(lines, 3)];
}
