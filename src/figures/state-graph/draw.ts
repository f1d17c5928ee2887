import { Quantity } from "../../answers/quantity.js";
import { crop } from "../bounds.js";
import type { Canvas, Drawing, Shape } from "../../typeset/drawing.js";
import { equation, type Phrase } from "../phrase.js";
import { Obstacles } from "../placement.js";
import { arrowHead, circle, OPAQUE, path, type Point, SHADED } from "../shapes.js";
import { centreText, type TextBlock, textBlock } from "../text.js";
import { layoutOf, ROW_PITCH } from "./layout.js";
import type { StateGraph } from "./types.js";

/** A parabola: its start, its control point and its end. */
type Curve = readonly [Point, Point, Point];

const MARK_SIZE = 12;
const LEAST_RADIUS = 15;
const LABEL_GAP = 4.5;
/** Where along its arc a label may stand, the best places first. */
const LABEL_PLACES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];
/** From the fullest label to the shortest. If even those don't fit, the note's table alone gives the values. */
const LABELS: readonly ((value: Quantity) => Phrase)[] = [equation, ({ sign }) => sign];
const TITLE_GAP = 10;

export function drawStateGraph({ states, arcs, shape }: StateGraph, canvas: Canvas): Drawing {
  const marks = states.map(({ mark, ...look }) => ({
    ...look,
    text: textBlock(mark, canvas, { size: MARK_SIZE }),
  }));
  const radius = Math.max(LEAST_RADIUS, ...marks.map(({ text }) => text.width / 2 + 5));
  const rows = typeof shape === "object" ? shape : [];
  const titles = rows.map(({ title }) =>
    title === undefined ? undefined : textBlock(title, canvas, { width: canvas.width / 5 }),
  );
  const margin = Math.max(0, ...titles.map((title) => (title ? title.width + TITLE_GAP : 0)));
  const { centre, control } = layoutOf({ states, arcs, shape }, radius, {
    ...canvas,
    width: canvas.width - margin,
  });
  const curves = arcs.map(({ from, to, value }) => {
    const bend = control(from, to);
    const curve: Curve = [towards(centre(from), bend, radius), bend, towards(centre(to), bend, radius)];
    return { curve, value };
  });
  const graph: Shape[] = [
    ...curves.flatMap(({ curve }) => arrowAlong(curve)),
    ...marks.flatMap(({ shaded, bare, text }, state) => [
      ...(bare ? [] : [circle(...centre(state), radius, shaded ? SHADED : OPAQUE)]),
      ...centreText(text, ...centre(state)),
    ]),
    ...titles.flatMap((title, row) =>
      title ? centreText(title, -radius - margin, row * ROW_PITCH, "start") : [],
    ),
  ];
  for (const phrase of LABELS) {
    const obstacles = new Obstacles(canvas.fonts);
    obstacles.add(graph);
    const labels: Shape[] = [];
    const allPlaced = curves.every(({ curve, value }) => {
      const text = textBlock(value instanceof Quantity ? phrase(value) : value, canvas);
      const label = placesBeside(curve, text).find((shapes) => obstacles.admit(shapes));
      obstacles.add(label ?? []);
      labels.push(...(label ?? []));
      return label !== undefined;
    });
    const drawing = crop([...graph, ...labels], canvas.fonts);
    if (allPlaced && drawing.width <= canvas.width && drawing.height <= canvas.height) return drawing;
  }
  return crop(graph, canvas.fonts);
}

function between([x0, y0]: Point, [x1, y1]: Point, share: number): Point {
  return [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share];
}

function towards(from: Point, to: Point, distance: number): Point {
  return between(from, to, distance / Math.hypot(to[0] - from[0], to[1] - from[1]));
}

function arrowAlong([start, bend, end]: Curve): Shape[] {
  return [
    path([
      ["M", ...start],
      ["C", ...between(start, bend, 2 / 3), ...between(end, bend, 2 / 3), ...end],
    ]),
    arrowHead(bend, end),
  ];
}

/** The text just clear of the curve: at each place to its left, and then at each to its right. */
function placesBeside([start, bend, end]: Curve, text: TextBlock): Shape[][] {
  return [1, -1].flatMap((side) =>
    LABEL_PLACES.map((share) => {
      const back = between(start, bend, share);
      const ahead = between(bend, end, share);
      const [x, y] = between(back, ahead, share);
      const length = side * Math.hypot(ahead[0] - back[0], ahead[1] - back[1]);
      const dx = (ahead[1] - back[1]) / length;
      const dy = (back[0] - ahead[0]) / length;
      const distance = LABEL_GAP + (Math.abs(dx) * text.width + Math.abs(dy) * text.height) / 2;
      return centreText(text, x + dx * distance, y + dy * distance);
    }),
  );
}
