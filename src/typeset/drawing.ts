import type { Quantity } from "../answers/quantity.js";
import type { Metrics } from "./fonts.js";

/** A black-and-white vector picture at its printed size: points from the top left corner. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export type Shape = PathShape | TextShape;

export type Segment =
  | readonly ["M" | "L", x: number, y: number]
  | readonly ["C", x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly ["Z"];

/** From 0 for black to 1 for white. */
export type Grey = number;

export interface PathShape {
  readonly type: "path";
  readonly segments: readonly Segment[];
  readonly stroke?: { readonly width: number; readonly grey?: Grey; readonly dash?: readonly number[] };
  readonly fill?: Grey;
  /** An unseen outline round the part of a picture that has this `id`, where an editor lets it be chosen. */
  readonly region?: string;
}

/** One line of black text. `y` is its baseline. */
export interface TextShape {
  readonly type: "text";
  readonly x: number;
  readonly y: number;
  readonly runs: readonly TextRun[];
  readonly size: number;
  readonly anchor: "start" | "middle" | "end";
  /** Turned a quarter about (x, y), to be read from the bottom up. */
  readonly vertical?: boolean;
}

export interface TextRun {
  readonly text: string;
  readonly italic?: boolean;
  readonly script?: "sub" | "sup";
}

/** The size of a script, and how far down its baseline moves, as shares of the text's size. */
export const SCRIPT = { scale: 0.82, sub: 0.25, sup: -0.38 } as const;

/** The room that a figure may take, and what it needs in order to set text. */
export interface Canvas {
  readonly width: number;
  readonly height: number;
  readonly fonts: Metrics;
  /** The figure should be as low as it can be and still be read. */
  readonly compact?: boolean;
  /** A quantity's number with the digits that the note's text gives it. */
  print(quantity: Quantity): string;
}

type Draw = (canvas: Canvas) => readonly Drawing[] | Promise<readonly Drawing[]>;

/** A picture that is drawn only if a template places it. One too large for a canvas takes several sheets. */
export class Figure {
  // A template reaches any own property, and would call a function.
  readonly #draw: Draw;

  constructor(draw: Draw) {
    this.#draw = draw;
  }

  draw(canvas: Canvas): ReturnType<Draw> {
    return this.#draw(canvas);
  }
}
