import { boundsOf } from "../bounds.js";
import type { Canvas, Drawing, Shape } from "../../typeset/drawing.js";
import { abridged } from "../phrase.js";
import { OUTLINE, translate } from "../shapes.js";
import { placeText, textBlock } from "../text.js";
import { annotations } from "./annotations.js";
import { EndNames } from "./end-names.js";
import {
  assemble,
  bottomAxis,
  EDGE,
  edgesPath,
  horizontalScale,
  LABEL_GAP,
  leftAxis,
  overhang,
  plotHeight,
  plotPoint,
  plotShapes,
  verticalScale,
} from "./frame.js";
import { hiddenCurves } from "./overlaps.js";
import { clamped, isDrawable, type Scale } from "./scales.js";
import type { Plot } from "./scene.js";
import { curve, marker } from "./scene-shapes.js";
import { DASHES, MARKERS, NO_ROWS, type Rows } from "./spec.js";
import type { LineChart, Series } from "./types.js";

const HEIGHT_SHARE = 0.41;
const SAMPLE_LENGTH = 28;
const LEGEND_GAP = { across: 16, down: 3 } as const;
/** More markers than this on one line would run together. */
const MOST_MARKERS = 50;

export async function drawLines(chart: LineChart, canvas: Canvas): Promise<Drawing[]> {
  const series = chart.series.map((each) => ({
    ...each,
    points: each.points.filter(([x, y]) => isDrawable(x, chart.x) && isDrawable(y, chart.y)),
  }));
  const band = (chart.band ?? []).filter(([x]) => isDrawable(x, chart.x));
  const bars = (chart.columns ?? []).map(({ from, to, value }) => ({
    x: from,
    x2: to,
    y: value,
    y2: 0,
    emphasised: false,
  }));
  const points = [
    ...bars.flatMap(({ x, x2, y }) => [[x, y] as const, [x2, y] as const]),
    ...series.flatMap((each) => each.points),
    ...(chart.marks ?? []).map(({ x, y }) => [x, y] as const),
  ];
  const heights = [
    ...points.map(([, y]) => y),
    ...band.flatMap(([, ...ends]) => ends),
    ...(chart.levels ?? []).map(({ y }) => y),
  ];

  const ends = new EndNames(chart.namesAtEnds ? series : [], canvas);
  const height = Math.max(plotHeight(canvas, HEIGHT_SHARE), ends.height);
  const y = verticalScale(chart.y, heights, height);
  const left = leftAxis(chart.y, y, height, canvas);
  const room = canvas.width - EDGE - left.width - ends.width;
  const x = horizontalScale(
    chart.x,
    [...points, ...band].map(([value]) => value),
    room,
    canvas,
  );
  const frame = { x, y, height, width: room - overhang(x, canvas) };
  const looks = chart.namesAtEnds
    ? series.map((_, at) => ({ dash: at % DASHES.length }))
    : looksOf(series, frame);
  const plot = { ...frame, rows: { ...rowsOf(series, looks, band, x, y), bars } };

  const shapes = await plotShapes(plot);
  const axes = [...left.shapes, ...bottomAxis(chart.x, plot, canvas)];
  const notes = annotations(chart, plot, [...shapes.data, edgesPath(shapes.axes, OUTLINE), ...axes], canvas);
  const legendTop = boundsOf(axes, canvas.fonts).bottom + LABEL_GAP;
  const key = chart.namesAtEnds
    ? ends.shapes(plot)
    : translate(legend(series, looks, plot.width, canvas), plot.width / 2, legendTop);
  return [assemble(shapes, [...notes, ...axes, ...key], canvas)];
}

/** What tells a series from the others, as indices into `DASHES` and `MARKERS`. */
interface Look {
  readonly dash?: number;
  readonly marker?: number;
}

/** Markers show a curve that lies on another, and one whose dashes have come round again. */
function looksOf(series: readonly Series[], frame: Omit<Plot, "rows">): Look[] {
  const curves = series.map((each) => lineOf(each).map(([x, y]) => plotPoint(frame, x, y)));
  const hidden = hiddenCurves(curves, frame.height);
  return series.map(({ style }, index) => {
    const round = Math.floor(index / DASHES.length);
    const marked = style === "marked" || style === "points" || round > 0 || hidden[index];
    return {
      dash: style === "points" ? undefined : index % DASHES.length,
      marker: marked ? (index + round) % MARKERS.length : undefined,
    };
  });
}

function lineOf({ style, points }: Series): Series["points"] {
  if (style === "points") return [];
  return style === "steps" ? staircase(points) : points;
}

function rowsOf(
  all: readonly Series[],
  looks: readonly Look[],
  band: NonNullable<LineChart["band"]>,
  xScale: Scale,
  yScale: Scale,
): Rows {
  const lines = all.flatMap((each, series) => {
    const look = looks[series]?.dash;
    return look === undefined ? [] : lineOf(each).map(([x, y]) => ({ x, y, series, look }));
  });
  const points = all.flatMap((each, series) => {
    const look = looks[series]?.marker;
    const most = each.style === "points" ? Infinity : each.style === "marked" ? MOST_MARKERS : 10;
    const stride = Math.ceil(each.points.length / most) || 1;
    // Markers of different curves take turns, so that they don't cover one another.
    const phase = Math.floor((stride * series) / all.length);
    const shown = each.points.filter(
      ([x, y], index) => index % stride === phase && clamped(x, xScale) === x && clamped(y, yScale) === y,
    );
    return look === undefined ? [] : shown.map(([x, y]) => ({ x, y, look }));
  });
  const shading = band.map(([x, low, high]) => ({
    x: clamped(x, xScale),
    y: clamped(high, yScale),
    y2: clamped(low, yScale),
  }));
  return { ...NO_ROWS, band: shading, lines, points };
}

function staircase(points: Series["points"]): Series["points"] {
  return points.flatMap((point, index) => {
    const before = points[index - 1];
    return before ? [[point[0], before[1]] as const, point] : [point];
  });
}

/** In rows that are centred on x = 0. */
function legend(series: readonly Series[], looks: readonly Look[], width: number, canvas: Canvas): Shape[] {
  const rows: { shapes: Shape[]; width: number }[] = [];
  series.forEach((each, index) => {
    if (each.name === undefined) return;
    const text = textBlock(abridged(each.name), canvas, { width: width - SAMPLE_LENGTH - LABEL_GAP });
    const length = SAMPLE_LENGTH + LABEL_GAP + text.width;
    let row = rows.at(-1);
    if (!row || row.width + LEGEND_GAP.across + length > width)
      rows.push((row = { shapes: [], width: -LEGEND_GAP.across }));
    const x = row.width + LEGEND_GAP.across;
    const y = -text.size / 3;
    const look = looks[index] ?? {};
    if (look.dash !== undefined)
      row.shapes.push(
        curve(
          [
            ["M", x, y],
            ["L", x + SAMPLE_LENGTH, y],
          ],
          DASHES[look.dash],
        ),
      );
    if (look.marker !== undefined) row.shapes.push(marker(MARKERS[look.marker], x + SAMPLE_LENGTH / 2, y));
    row.shapes.push(...placeText(text, x + SAMPLE_LENGTH + LABEL_GAP, -(text.lines[0]?.baseline ?? 0)));
    row.width = x + length;
  });
  let y = 0;
  return rows.flatMap((row) => {
    const { top, bottom } = boundsOf(row.shapes, canvas.fonts);
    const shapes = translate(
      row.shapes,
      -(rows.length > 1 ? Math.max(...rows.map((each) => each.width)) : row.width) / 2,
      y - top,
    );
    y += bottom - top + LEGEND_GAP.down;
    return shapes;
  });
}
