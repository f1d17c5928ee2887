import type { Metrics } from "../typeset/fonts.js";
import type { Drawing, PathShape, Shape, TextShape } from "../typeset/drawing.js";
import { type Point, translate } from "./shapes.js";
import { lineExtent, runsWidth } from "./text.js";

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const ANCHOR_SHARE = { start: 0, middle: 0.5, end: 1 } as const;
const CURVE_STEPS = 8;

export function textBounds({ x, y, runs, size, anchor, vertical }: TextShape, fonts: Metrics): Bounds {
  const width = runsWidth(runs, size, fonts);
  const before = width * ANCHOR_SHARE[anchor];
  const { above, below } = lineExtent(runs, size);
  return vertical
    ? { left: x - above, right: x + below, top: y + before - width, bottom: y + before }
    : { left: x - before, right: x - before + width, top: y - above, bottom: y + below };
}

/** A path as straight pieces. */
export function pathEdges({ segments }: PathShape): [Point, Point][] {
  const edges: [Point, Point][] = [];
  let start: Point = [0, 0];
  let pen = start;
  const drawTo = (point: Point): void => {
    edges.push([pen, point]);
    pen = point;
  };
  for (const segment of segments) {
    if (segment[0] === "Z") drawTo(start);
    else if (segment[0] === "M") start = pen = [segment[1], segment[2]];
    else if (segment[0] !== "C") drawTo([segment[1], segment[2]]);
    else {
      const [x0, y0] = pen;
      const [, x1, y1, x2, y2, x3, y3] = segment;
      for (let step = 1; step <= CURVE_STEPS; step++) {
        const t = step / CURVE_STEPS;
        const rest = 1 - t;
        const a = rest * rest * rest;
        const b = 3 * t * rest * rest;
        const c = 3 * t * t * rest;
        const d = t * t * t;
        drawTo([a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3]);
      }
    }
  }
  return edges;
}

/** What the shapes' ink covers. */
export function boundsOf(shapes: readonly Shape[], fonts: Metrics): Bounds {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  const cover = (x: number, y: number, margin = 0): void => {
    left = Math.min(left, x - margin);
    right = Math.max(right, x + margin);
    top = Math.min(top, y - margin);
    bottom = Math.max(bottom, y + margin);
  };
  for (const shape of shapes) {
    if (shape.type === "text") {
      const text = textBounds(shape, fonts);
      cover(text.left, text.top);
      cover(text.right, text.bottom);
    } else {
      const margin = (shape.stroke?.width ?? 0) / 2;
      for (const { 0: from, 1: to } of pathEdges(shape)) {
        cover(from[0], from[1], margin);
        cover(to[0], to[1], margin);
      }
    }
  }
  return left > right ? { left: 0, top: 0, right: 0, bottom: 0 } : { left, top, right, bottom };
}

/** The blank edge of a cropped drawing, which takes sharp corners and the overhang of italics. */
export const CROP_MARGIN = 1;

/** A drawing just large enough for the shapes, wherever they lie: their bounds and `CROP_MARGIN` all round. */
export function crop(shapes: readonly Shape[], fonts: Metrics): Drawing {
  const { left, top, right, bottom } = boundsOf(shapes, fonts);
  return {
    width: right - left + 2 * CROP_MARGIN,
    height: bottom - top + 2 * CROP_MARGIN,
    shapes: translate(shapes, CROP_MARGIN - left, CROP_MARGIN - top),
  };
}

export function grown({ left, top, right, bottom }: Bounds, by: number): Bounds {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by };
}

export function overlap(a: Bounds, b: Bounds): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** Whether a straight piece of line passes through the rectangle. */
export function crosses(edge: readonly [Point, Point], bounds: Bounds): boolean {
  return !isBeside(edge[0], edge[1], bounds) && partWithin(edge, bounds) !== undefined;
}

export function partWithin(edge: readonly [Point, Point], bounds: Bounds): [Point, Point] | undefined {
  const [[x0, y0], [x1, y1]] = edge;
  const [enterX, leaveX] = span(x0, x1, bounds.left, bounds.right);
  const [enterY, leaveY] = span(y0, y1, bounds.top, bounds.bottom);
  const enter = Math.max(0, enterX, enterY);
  const leave = Math.min(1, leaveX, leaveY);
  if (!(enter < leave)) return undefined;
  const at = (share: number): Point => [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share];
  return [enter === 0 ? edge[0] : at(enter), leave === 1 ? edge[1] : at(leave)];
}

/** Most edges lie wholly on one side, and this tells so without making garbage. */
function isBeside(from: Point, to: Point, { left, top, right, bottom }: Bounds): boolean {
  return (
    Math.max(from[0], to[0]) <= left ||
    Math.min(from[0], to[0]) >= right ||
    Math.max(from[1], to[1]) <= top ||
    Math.min(from[1], to[1]) >= bottom
  );
}

/** The shares of the way from `from` to `to` at which a coordinate enters and leaves an interval. */
function span(from: number, to: number, low: number, high: number): [number, number] {
  if (from === to) return from > low && from < high ? [0, 1] : [1, 0];
  const a = (low - from) / (to - from);
  const b = (high - from) / (to - from);
  return a < b ? [a, b] : [b, a];
}
