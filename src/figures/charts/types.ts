import type { Quantity } from "../../answers/quantity.js";
import type { Phrase } from "../phrase.js";

/** A chart prints a quantity with the digits that the note gives it. */
export type Value = number | Quantity;

/** Titled as «Наработка t, ч». */
export interface Axis {
  readonly title: string;
  /** `{ letter: "t" }`, or `functionOf({ letter: "P" })` for P(t). */
  readonly symbol?: Phrase;
  readonly unit?: string;
  /** Values that are not positive have no place on a logarithmic axis and are left out. */
  readonly log?: boolean;
  /** The ends of the axis. By default they are round numbers that take in the data and, if linear, zero. */
  readonly min?: number;
  readonly max?: number;
  /** False lets a linear axis start near the data, as for probabilities near 1. */
  readonly zero?: boolean;
  /** Ticks at whole numbers only. */
  readonly whole?: boolean;
}

export interface Series {
  /** For the legend, which lists the series that have a name. */
  readonly name?: Phrase;
  /** In the order of x. Points that are not finite are left out. */
  readonly points: readonly (readonly [x: number, y: number])[];
  /** `curve` (the default) for a densely sampled function; `steps` holds each value until the next point. */
  readonly style?: "curve" | "marked" | "points" | "steps";
}

/** A point to be read off the chart, with dashed lines to both axes. */
export interface MarkedPoint {
  readonly x: number;
  readonly y: number;
  readonly label?: Phrase;
}

/** A horizontal line across the chart. */
export interface Level {
  readonly y: number;
  readonly label?: Phrase;
}

export interface LineChart {
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** Too many curves for a legend: each is named where it ends. */
  readonly namesAtEnds?: boolean;
  readonly marks?: readonly MarkedPoint[];
  readonly levels?: readonly Level[];
  /** Shading between two bounds. Give the bounds as series too, to have them drawn and named. */
  readonly band?: readonly (readonly [x: number, low: number, high: number])[];
  /** A histogram behind the curves. */
  readonly columns?: readonly { readonly from: number; readonly to: number; readonly value: number }[];
}

export interface Bar {
  readonly name: Phrase;
  readonly value: Value;
  /** Drawn darker than the others: an accident, the weakest element. */
  readonly emphasised?: boolean;
}

/** Horizontal bars, in the order given. */
export interface RankingChart {
  readonly axis: Axis;
  readonly bars: readonly Bar[];
}

/** A column for each category. Too many to stand side by side are drawn as a ranking. */
export interface ColumnChart {
  readonly x?: Axis;
  readonly y: Axis;
  readonly columns: readonly Bar[];
}

export interface Histogram {
  readonly x: Axis;
  readonly y: Axis;
  readonly intervals: readonly { readonly from: number; readonly to: number; readonly value: Value }[];
}
