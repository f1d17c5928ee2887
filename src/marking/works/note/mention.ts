import type { DocumentTable } from "../../../files/documents/document.js";
import type { WrittenSymbol } from "./notation.js";

/** A number that a note gives as the value of something. */
export interface Mention {
  readonly symbol?: WrittenSymbol;
  /** The words that lead up to it or explain it. */
  readonly words: string;
  /** Its section's, or its table's caption. */
  readonly heading: string;
  /** The case that the text has turned to: the «γ = 0,99» of «при γ = 0,99». */
  readonly conditions?: string;
  /** The label of the element, block or event that the text or the table's line is about. */
  readonly subject?: string;
  /** The table that it is a cell of. Its line names a subject or a time, so the number belongs to no other. */
  readonly table?: DocumentTable;
  /** Its row and its column in that table, or its vector: the same objects for all their numbers. */
  readonly lines?: readonly object[];
  readonly time?: number;
  /** It is one of a table's values for several times. */
  readonly variesInTime?: boolean;
  /** Its place says too little to call it wrong, so it counts only if it agrees with an answer. */
  readonly isTentative?: boolean;
  /** With their units. A chain may end in several: «= 8760 ч = 1 год». */
  readonly results: readonly string[];
  /** The power of ten that a table's head takes out of its numbers; heads differ on its sign. */
  readonly scale?: number;
  /** The formula and the substitution before the result. */
  readonly working: string;
  readonly passage: string;
}

/** Words that say what the numbers after them belong to. */
export interface Cue {
  readonly heading?: string;
  /** In hours. */
  readonly times: readonly number[];
}

export type Finding = Mention | Cue;

export function isMention(finding: Finding): finding is Mention {
  return "results" in finding;
}
