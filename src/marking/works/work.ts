import type { Solution } from "../../course/solve.js";
import type { Entry, Report } from "../check/check.js";

/** A student's work as read: an answer sheet, or a note. */
export interface Work {
  readonly isNote?: boolean;
  /** What it says of itself, if it does. */
  readonly student?: string;
  readonly variant?: string;
  readonly recordBook?: string;
  readonly course?: string;
  readonly table?: string;
  /** What in it was not read, or was read in one of several possible ways. */
  readonly notices: readonly string[];
  /** A note's numbers can be told only by the variant's symbols. */
  mark(solution: Solution, check: Check): Marking;
}

export type Check = (entries: readonly Entry[]) => Report;

export interface Marking {
  readonly report: Report;
  readonly notices: readonly string[];
}
