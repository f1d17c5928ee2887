import { assignmentSheet } from "../../../../marking/key/assignment-sheet.js";
import type { Block, Inline, Row } from "../../../../note/document/tree.js";
import { loadStyle } from "../../../../typeset/style-files.js";
import { hyphenationPoints } from "../../../../writers/layout/text/hyphenation.js";
import type { Choice } from "../../protocol.js";
import { solveChoice } from "../courses.js";
import { library, loadRenderer } from "../library.js";

/** For the page to set, as a sheet of A4 can't be read on a phone. */
export async function assignmentBlocks(choice: Choice): Promise<readonly Block[]> {
  const [renderer, solution] = await Promise.all([loadRenderer(), solveChoice(choice)]);
  const { blocks } = await renderer.documents(solution)({ body: "assignment", style: loadStyle(library) });
  return blocks.map((block) =>
    block.type === "table"
      ? { ...block, head: block.head.map(narrowable), body: block.body.map(narrowable) }
      : block,
  );
}

/** A long word must not push the column of numbers out of sight, and not every browser hyphenates Russian. */
function narrowable(row: Row): Row {
  const hyphenated = (inline: Inline): Inline => {
    if (inline.type !== "text") return inline;
    const cuts = [0, ...hyphenationPoints(inline.text)];
    return { ...inline, text: cuts.map((from, at) => inline.text.slice(from, cuts[at + 1])).join("\u00ad") };
  };
  return row.map((cell) => cell && { ...cell, content: cell.content.map(hyphenated) });
}

export async function assignmentFile(choice: Choice): Promise<Uint8Array> {
  const [renderer, solution] = await Promise.all([loadRenderer(), solveChoice(choice)]);
  return renderer.write(await assignmentSheet(solution, renderer), "pdf");
}
