import type { Canvas } from "../../typeset/drawing.js";
import type { Point } from "../shapes.js";
import { gridCentres, type Link } from "./grid.js";
import type { Arc, Row, StateGraph } from "./types.js";

/** Where the states stand, and the control point of the parabola that joins two of them. */
export interface Layout {
  centre(state: number): Point;
  control(from: number, to: number): Point;
}

const MOST_IN_ROW = 6;
const WIDEST_PITCH = 150;
/** How far the control point of an arc between neighbours lies from their line, and what each state passed adds. */
const BEND = { first: 30, further: 92 } as const;
/** The room round a ring for its outer labels. */
const RING_MARGIN = 62;
const RING_PITCH = 115;

export const ROW_PITCH = 66;
const WIDEST_IN_ROWS = 100;
const STAR = { pitch: 110, drop: 85, bend: 16 } as const;

const GRID = {
  rowPitch: 90,
  lowRowPitch: 64,
  margin: 32,
  clearance: 7,
  pairBend: 17,
  mostLinksPerState: 2.5,
} as const;
const DETOURS = [30, 50, 70, 90];

export function layoutOf({ states, arcs, shape }: StateGraph, radius: number, canvas: Canvas): Layout {
  const count = states.length;
  if (shape === "star") return star(count - 1, radius, canvas);
  if (shape) return rows(shape, radius, canvas);
  // An arc over several states makes a row tall.
  const isTall = canvas.compact && count > 3 && arcs.some(({ from, to }) => Math.abs(to - from) > 1);
  if (count <= MOST_IN_ROW && !isTall) return row(count, radius, canvas);
  return (
    grid(count, arcs, radius, canvas) ??
    (count <= MOST_IN_ROW ? row(count, radius, canvas) : ring(count, canvas))
  );
}

/** Undefined if the arrows are too many, or one can't be led round the states in its way. */
function grid(count: number, arcs: readonly Arc[], radius: number, canvas: Canvas): Layout | undefined {
  const isPaired = ({ from, to }: Arc): boolean => arcs.some((arc) => arc.from === to && arc.to === from);
  const links = arcs.flatMap((arc): Link[] =>
    isPaired(arc) && arc.from > arc.to ? [] : [[arc.from, arc.to]],
  );
  if (links.length > GRID.mostLinksPerState * count) return undefined;
  const clearance = radius + GRID.clearance;
  const centres = gridCentres(count, links, {
    width: canvas.width - 2 * (radius + GRID.margin),
    rowPitch: canvas.compact ? GRID.lowRowPitch : GRID.rowPitch,
    clearance: clearance + GRID.pairBend / 2,
  });
  const centre = (state: number): Point => centres[state] ?? [0, 0];
  const controls = new Map<string, Point>();
  for (const arc of arcs) {
    const { from, to } = arc;
    const others = centres.filter((_, state) => state !== from && state !== to);
    const bends = isPaired(arc)
      ? [GRID.pairBend, ...DETOURS]
      : [0, ...DETOURS.flatMap((bend) => [bend, -bend])];
    const control = bends
      .map((bend) => beside(centre(from), centre(to), bend))
      .find((point) =>
        others.every((other) => distanceTo([centre(from), point, centre(to)], other) > clearance),
      );
    if (!control) return undefined;
    controls.set(`${from} ${to}`, control);
  }
  return { centre, control: (from, to) => controls.get(`${from} ${to}`) ?? centre(from) };
}

/** From a parabola to a point. */
function distanceTo([start, control, end]: readonly [Point, Point, Point], point: Point): number {
  const samples = 40;
  const distances = Array.from({ length: samples }, (_, sample) => {
    const u = sample / samples;
    const offset = (axis: 0 | 1): number =>
      (1 - u) ** 2 * start[axis] + 2 * u * (1 - u) * control[axis] + u ** 2 * end[axis] - point[axis];
    return Math.hypot(offset(0), offset(1));
  });
  return Math.min(...distances);
}

/** Arcs to the right pass above the row, and arcs to the left below it. */
function row(count: number, radius: number, { width }: Canvas): Layout {
  const pitch = Math.min(WIDEST_PITCH, (width - 2 * radius - 4) / (count - 1));
  return {
    centre: (state) => [state * pitch, 0],
    control: (from, to) => [
      ((from + to) / 2) * pitch,
      Math.sign(from - to) * (BEND.first + BEND.further * (Math.abs(to - from) - 1)),
    ],
  };
}

function rows(all: readonly Row[], radius: number, { width }: Canvas): Layout {
  const longest = Math.max(...all.map(({ length }) => length));
  const pitch = Math.min(WIDEST_IN_ROWS, (width - 2 * radius - 4) / (longest - 1));
  const centres = all.flatMap(({ length }, row) =>
    Array.from({ length }, (_, at): Point => [at * pitch, row * ROW_PITCH]),
  );
  const centre = (state: number): Point => centres[state] ?? [0, 0];
  return { centre, control: (from, to) => beside(centre(from), centre(to), pitch / 5) };
}

/** The hub above, and the other states on an arc round it. */
function star(rays: number, radius: number, { width }: Canvas): Layout {
  const reach = Math.min(width / 2 - radius - 2, (STAR.pitch * rays) / Math.PI + 2 * radius);
  const centre = (state: number): Point => {
    const angle = (Math.PI * (state - 1)) / (rays - 1);
    return state === 0
      ? [0, 0]
      : [-reach * Math.cos(angle), Math.max(STAR.drop, 0.7 * reach) * Math.sin(angle)];
  };
  return { centre, control: (from, to) => beside(centre(from), centre(to), STAR.bend) };
}

/** So far to the left of the middle of the way. */
function beside([x0, y0]: Point, [x1, y1]: Point, distance: number): Point {
  const aside = distance / Math.hypot(x1 - x0, y1 - y0);
  return [(x0 + x1) / 2 + (y1 - y0) * aside, (y0 + y1) / 2 - (x1 - x0) * aside];
}

/** Clockwise from the top. Each arc bends to its left, so that opposite ones part. */
function ring(count: number, { width, height }: Canvas): Layout {
  const radius = Math.min((RING_PITCH * count) / (2 * Math.PI), Math.min(width, height) / 2 - RING_MARGIN);
  const centre = (state: number): Point => {
    const angle = (2 * Math.PI * state) / count;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  };
  return {
    centre,
    control(from, to) {
      const [x0, y0] = centre(from);
      const [x1, y1] = centre(to);
      const aside = (0.6 * BEND.first) / Math.hypot(x1 - x0, y1 - y0);
      // A chord is drawn towards the middle, clear of the states that it passes.
      const reach = [1, count - 1].includes(Math.abs(to - from)) ? 0.5 : 0.2;
      return [(x0 + x1) * reach + (y1 - y0) * aside, (y0 + y1) * reach - (x1 - x0) * aside];
    },
  };
}
