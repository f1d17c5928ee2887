import { formatExact } from "../../text/numbers.js";
import type { Canvas, Drawing, Shape, TextShape } from "../../typeset/drawing.js";
import { boundsOf } from "../bounds.js";
import { abridged } from "../phrase.js";
import { placeText, type TextBlock, textBlock } from "../text.js";
import {
  assemble,
  bottomAxis,
  EDGE,
  isLevel,
  LABEL_GAP,
  labelsAreClear,
  leftAxis,
  overhang,
  plotHeight,
  plotPoint,
  plotShapes,
  verticalScale,
} from "./frame.js";
import { drawRanking } from "./ranking.js";
import { barAxis, barSpan, numberOf, type Scale } from "./scales.js";
import type { Plot } from "./scene.js";
import { NO_ROWS } from "./spec.js";
import type { Axis, ColumnChart, Histogram, Value } from "./types.js";

const HEIGHT_SHARE = 0.34;
const WIDEST_COLUMN = 56;
const MOST_NAME_LINES = 4;
const VALUE_GAP = 2.5;

/** `reach` is a value that the axis must take in besides those of the columns. */
type ValueAxis = Axis & { readonly reach?: number };

interface Column {
  readonly from: number;
  readonly to: number;
  readonly value: Value;
  readonly emphasised?: boolean;
}

export async function drawColumns(chart: ColumnChart, canvas: Canvas): Promise<Drawing[]> {
  const { columns } = chart;
  const frame = verticalFrame(chart.y, columns, canvas);
  const slot = frame.room / columns.length;
  const nameWidth = slot - LABEL_GAP;
  const crowded = columns.some(({ name, value }) => {
    const text = textBlock(abridged(name), canvas, { width: nameWidth, stretch: canvas.width });
    return (
      Math.max(text.width, textBlock(value, canvas).width) > nameWidth || text.lines.length > MOST_NAME_LINES
    );
  });
  if (crowded || columns.length === 0) return drawRanking({ axis: chart.y, bars: columns }, canvas);
  const ticks = columns.map(({ name }, index) => ({ value: index + 0.5, label: abridged(name) }));
  const half = Math.min(0.6, WIDEST_COLUMN / slot) / 2;
  const spans = columns.map((column, index) => ({
    ...column,
    from: index + 0.5 - half,
    to: index + 0.5 + half,
  }));
  const plot = plotOf(spans, { log: false, domain: [0, columns.length], ticks }, frame, frame.room);
  const values = spans.flatMap((column) => {
    const text = textBlock(column.value, canvas);
    const [x, y] = topOf(column, plot);
    return placeText(text, x, y - text.height, "middle");
  });
  return finished(
    plot,
    [...frame.shapes, ...values, ...bottomAxis(chart.x, plot, canvas, nameWidth)],
    canvas,
  );
}

export async function drawHistogram(chart: Histogram, canvas: Canvas): Promise<Drawing[]> {
  const { intervals } = chart;
  const lay = (axis: ValueAxis): ReturnType<typeof histogramLayout> =>
    histogramLayout(axis, intervals, canvas);
  const plain = lay(chart.y);
  const reach = chart.y.log ? undefined : reachOverTop(plain.values, plain.plot, canvas);
  const { frame, plot, values } = reach === undefined ? plain : lay({ ...chart.y, reach });
  return finished(plot, [...frame.shapes, ...values, ...bottomAxis(chart.x, plot, canvas)], canvas);
}

/** What the axis must reach to hold the labels, if its top line would pass through one of them. */
function reachOverTop(labels: readonly Shape[], { y, height }: Plot, canvas: Canvas): number | undefined {
  const bounds = labels.map((label) => boundsOf([label], canvas.fonts));
  if (!bounds.some(({ top, bottom }) => top < VALUE_GAP && bottom > 0)) return undefined;
  const tallest = 1 - Math.min(...bounds.map(({ bottom }) => bottom)) / height;
  const room = Math.max(...bounds.map(({ top, bottom }) => bottom - top)) + VALUE_GAP;
  return (y.domain[1] * tallest) / Math.max(0.5, 1 - room / height);
}

function histogramLayout(
  axis: ValueAxis,
  intervals: readonly Column[],
  canvas: Canvas,
): { frame: VerticalFrame; plot: Plot; values: Shape[] } {
  const frame = verticalFrame(axis, intervals, canvas);
  const ends = [...new Set(intervals.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const domain = [ends[0] ?? 0, ends.at(-1) ?? 1] as const;
  let x: Scale = { log: false, domain, ticks: ends.map((value) => ({ value, label: formatExact(value) })) };
  const width = frame.room - overhang(x, canvas);
  const everyEnd = x.ticks;
  for (let stride = 2; !labelsAreClear(x, width, canvas); stride++) {
    x = { ...x, ticks: everyEnd.filter((_, index) => index % stride === 0) };
  }
  const plot = plotOf(intervals, x, frame, width);
  return { frame, plot, values: intervalValues(intervals, plot, canvas) };
}

/** Level if all have room, else upright; the columns of a fine histogram go without. */
function intervalValues(intervals: readonly Column[], plot: Plot, canvas: Canvas): Shape[] {
  const labels = intervals.map((column) => ({
    text: textBlock(column.value, canvas),
    top: topOf(column, plot),
  }));
  const narrowest = Math.min(
    ...intervals.map(({ from, to }) => plotPoint(plot, to, 1)[0] - plotPoint(plot, from, 1)[0]),
  );
  const allFit = (side: (text: TextBlock) => number): boolean =>
    labels.every(({ text }) => side(text) + 3 <= narrowest);
  if (allFit(({ width }) => width)) {
    return labels.flatMap(({ text, top: [x, y] }) => placeText(text, x, y - text.height, "middle"));
  }
  if (!allFit(({ height }) => height)) return [];
  return labels.flatMap(({ text, top: [x, y] }) =>
    placeText(text, 0, -text.height / 2).map((shape): TextShape => ({
      ...shape,
      x: x + shape.y,
      y: y - 1,
      vertical: true,
    })),
  );
}

interface VerticalFrame {
  readonly y: Scale;
  readonly height: number;
  readonly shapes: readonly Shape[];
  /** The width that is left beside the axis. */
  readonly room: number;
}

function verticalFrame(axis: ValueAxis, columns: readonly { value: Value }[], canvas: Canvas): VerticalFrame {
  const values = columns.map(({ value }) => numberOf(value));
  const height = plotHeight(canvas, HEIGHT_SHARE);
  const y = verticalScale(
    barAxis(axis, values),
    axis.reach === undefined ? values : [...values, axis.reach],
    height,
  );
  const { shapes, width } = leftAxis(axis, y, height, canvas);
  return { y, height, shapes, room: canvas.width - EDGE - width };
}

function plotOf(columns: readonly Column[], x: Scale, { y, height }: VerticalFrame, width: number): Plot {
  const bars = columns.map(({ from, to, value, emphasised = false }) => {
    const [bottom, top] = barSpan(value, y);
    return { x: from, x2: to, y: top, y2: bottom, emphasised };
  });
  return { x, y, width, height, rows: { ...NO_ROWS, bars } };
}

/** The point over a column on which its value stands. */
function topOf({ from, to, value }: Column, plot: Plot): [number, number] {
  const [x, y] = plotPoint(plot, (from + to) / 2, barSpan(value, plot.y)[1]);
  return [x, y - VALUE_GAP];
}

async function finished(plot: Plot, texts: readonly Shape[], canvas: Canvas): Promise<Drawing[]> {
  const shapes = await plotShapes(plot);
  return [assemble({ ...shapes, grid: shapes.grid.filter(isLevel) }, texts, canvas)];
}
