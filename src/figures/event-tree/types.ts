import type { Phrase } from "../phrase.js";

/** The end of a path. Paths that share an outcome repeat its label and name. */
export interface PathEnd {
  readonly label: string;
  readonly name?: string;
  /** A line each, such as `equation(P)` and `equation(R)`. */
  readonly values?: readonly Phrase[];
  /** Drawn shaded, in a thick frame. */
  /** Absent where the tree doesn't tell accidents from other outcomes. */
  readonly accident?: boolean;
}

/** It leads either to a fork or to an outcome. */
export interface TreeBranch {
  /** Asks for a `region`. */
  readonly id?: string;
  /** Above the branch. */
  readonly name?: Phrase;
  /** Under the branch: its probability, as a bare quantity or an `equation`. */
  readonly value?: Phrase;
  readonly branches?: readonly TreeBranch[];
  readonly outcome?: PathEnd;
}

export interface EventTreePicture {
  readonly initiator: { readonly name: Phrase; readonly value?: Phrase };
  readonly branches: readonly TreeBranch[];
}
