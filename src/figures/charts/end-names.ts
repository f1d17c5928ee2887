import type { Canvas, Shape } from "../../typeset/drawing.js";
import { line } from "../shapes.js";
import { centreText, type TextBlock, textBlock } from "../text.js";
import { plotPoint } from "./frame.js";
import type { Plot } from "./scene.js";
import type { Series } from "./types.js";

const LEADER = { length: 22, gap: 2, paint: { stroke: { width: 0.4, grey: 0.35 } } } as const;
const PITCH = 13;

/** Curves' names in a column to the right of the plot, each with a line to its curve's end. */
export class EndNames {
  private readonly names: { readonly text: TextBlock; readonly end: readonly [number, number] }[];

  constructor(series: readonly Series[], canvas: Canvas) {
    this.names = series.flatMap(({ name, points }) => {
      const end = points.at(-1);
      return name === undefined || !end ? [] : [{ text: textBlock(name, canvas), end }];
    });
  }

  get width(): number {
    return Math.max(0, ...this.names.map(({ text }) => text.width + LEADER.length + 2 * LEADER.gap));
  }

  get height(): number {
    return PITCH * (this.names.length - 1);
  }

  shapes(plot: Plot): Shape[] {
    const placed = this.names
      .map(({ text, end }) => {
        const [x, y] = plotPoint(plot, ...end);
        return { text, x, y, level: y };
      })
      .sort((a, b) => a.y - b.y);
    // Pushed down clear of one another, and then up clear of the axis.
    placed.reduce((above, name) => (name.level = Math.max(name.level, above + PITCH)), -PITCH);
    placed.reduceRight(
      (below, name) => (name.level = Math.min(name.level, below - PITCH)),
      plot.height + PITCH / 2,
    );
    const left = plot.width + LEADER.length;
    return placed.flatMap(({ text, x, y, level }) => [
      line(
        [
          [x, y],
          [plot.width + LEADER.gap, y],
          [left, level],
        ],
        LEADER.paint,
      ),
      ...centreText(text, left + LEADER.gap, level, "start"),
    ]);
  }
}
