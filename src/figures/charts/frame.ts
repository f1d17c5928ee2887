import { boundsOf, crop, grown, partWithin, textBounds, type Bounds } from "../bounds.js";
import type { Canvas, Drawing, PathShape, Segment, Shape, TextShape } from "../../typeset/drawing.js";
import { abridged, type Phrase } from "../phrase.js";
import { type Paint, path, OUTLINE, type Point } from "../shapes.js";
import { placeText, type TextBlock, textBlock } from "../text.js";
import { type Scale, scaleFor, shareOf } from "./scales.js";
import { type Edge, type PlotShapes, sceneShapes } from "./scene-shapes.js";
import { type Plot, withScene } from "./scene.js";
import type { Axis } from "./types.js";

// Vega places the axes, the grid and the marks. Text is set here, as Vega has no indices and no wrapping.

export const LABEL_GAP = 6;
/** What strokes, markers and a drawing's blank edge add to a chart's width. */
export const EDGE = 6;
const GRID: Paint = { stroke: { width: 0.4, grey: 0.78 } };
const TICK_SPACING = { across: 42, down: 19 } as const;

const COMPACT_HEIGHT = 115;

/** The usual height of a plot on this canvas. */
export function plotHeight({ width, height, compact }: Canvas, share: number): number {
  return Math.min(compact ? COMPACT_HEIGHT : width * share, height * 0.55);
}

export function axisTitle({ title, symbol, unit }: Axis): Phrase {
  return [abridged(title), symbol === undefined ? "" : [" ", symbol], unit ? `, ${unit}` : ""];
}

export function verticalScale(axis: Axis, values: readonly number[], height: number): Scale {
  return scaleFor(axis, values, Math.max(2, Math.min(10, Math.floor(height / TICK_SPACING.down))));
}

/** The scale with the most ticks whose labels stand clear of one another. */
export function horizontalScale(axis: Axis, values: readonly number[], width: number, canvas: Canvas): Scale {
  for (let steps = Math.max(2, Math.min(12, Math.floor(width / TICK_SPACING.across))); ; steps--) {
    const scale = scaleFor(axis, values, steps);
    // The last label's overhang will come out of the width.
    if (labelsAreClear(scale, width - overhang(scale, canvas), canvas)) return scale;
    if (steps === 2) return { ...scale, ticks: scale.ticks.filter((_, index) => index % 2 === 0) };
  }
}

export function labelsAreClear(scale: Scale, width: number, canvas: Canvas): boolean {
  let taken = -Infinity;
  return scale.ticks.every(({ value, label }) => {
    const middle = shareOf(value, scale) * width;
    const half = textBlock(label, canvas).width / 2;
    const clear = middle - half >= taken + LABEL_GAP;
    taken = middle + half;
    return clear;
  });
}

/** How far the last label of a horizontal axis may stick out of the plot. */
export function overhang({ ticks }: Scale, canvas: Canvas): number {
  return textBlock(ticks.at(-1)?.label ?? "", canvas).width / 2;
}

/** The labels and the title to the left of a plot, and the width that they take. */
export function leftAxis(
  axis: Axis,
  scale: Scale,
  height: number,
  canvas: Canvas,
): { shapes: Shape[]; width: number } {
  const labels = scale.ticks.flatMap(({ value, label }) => {
    const block = textBlock(label, canvas);
    const baseline = block.lines[0]?.baseline ?? 0;
    return placeText(
      block,
      -LABEL_GAP,
      (1 - shareOf(value, scale)) * height + block.size / 3 - baseline,
      "end",
    );
  });
  const title = textBlock(axisTitle(axis), canvas, { width: height + 2 * LABEL_GAP });
  const width = LABEL_GAP + title.height - boundsOf(labels, canvas.fonts).left;
  const turned = placeText(title, 0, 0, "middle").map((text): TextShape => ({
    ...text,
    x: text.y - width,
    y: height / 2,
    vertical: true,
  }));
  return { shapes: [...labels, ...turned], width };
}

/** The labels and the title under a plot. `labelWidth` wraps the labels. */
export function bottomAxis(axis: Axis | undefined, plot: Plot, canvas: Canvas, labelWidth?: number): Shape[] {
  const blocks = plot.x.ticks.map(({ label }) => textBlock(label, canvas, { width: labelWidth }));
  const rise = ({ lines }: TextBlock): number => lines[0]?.baseline ?? 0;
  const baseline = plot.height + LABEL_GAP + 1 + Math.max(0, ...blocks.map(rise));
  const labels = blocks.flatMap((block, index) => {
    const x = shareOf(plot.x.ticks[index]?.value ?? 0, plot.x) * plot.width;
    return placeText(block, x, baseline - rise(block), "middle");
  });
  if (!axis) return labels;
  const top = Math.max(baseline, boundsOf(labels, canvas.fonts).bottom) + LABEL_GAP;
  const title = textBlock(axisTitle(axis), canvas, { width: plot.width });
  return [...labels, ...placeText(title, plot.width / 2, top, "middle")];
}

export function plotPoint(
  { x, y, width, height }: Omit<Plot, "rows">,
  valueX: number,
  valueY: number,
): Point {
  return [shareOf(valueX, x) * width, (1 - shareOf(valueY, y)) * height];
}

export function plotShapes(plot: Plot): Promise<PlotShapes> {
  return withScene(plot, (scene) =>
    sceneShapes(scene, { left: 0, top: 0, right: plot.width, bottom: plot.height }),
  );
}

/** The finished chart. The grid is broken where it would run through one of the `others`' texts. */
export function assemble(
  { band, grid, axes, data }: PlotShapes,
  others: readonly Shape[],
  canvas: Canvas,
): Drawing {
  const gaps = others.flatMap((shape) =>
    shape.type === "text" ? [grown(textBounds(shape, canvas.fonts), 1.5)] : [],
  );
  const broken = gaps.reduce((edges, gap) => edges.flatMap((edge) => outside(edge, gap)), grid);
  const shapes = [...band, edgesPath(broken, GRID), edgesPath(axes, OUTLINE), ...data, ...others];
  return crop(
    shapes.filter((shape) => shape.type === "text" || shape.segments.length > 0),
    canvas.fonts,
  );
}

export function edgesPath(edges: readonly Edge[], paint: Paint): PathShape {
  return path(
    edges.flatMap(([from, to]): Segment[] => [
      ["M", ...from],
      ["L", ...to],
    ]),
    paint,
  );
}

function outside(edge: Edge, gap: Bounds): Edge[] {
  const within = partWithin(edge, gap);
  if (!within) return [edge];
  const parts: Edge[] = [
    [edge[0], within[0]],
    [within[1], edge[1]],
  ];
  return parts.filter(([from, to]) => from !== to);
}

export function isLevel([from, to]: Edge): boolean {
  return from[1] === to[1];
}
