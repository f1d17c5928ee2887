import { Figure } from "../typeset/drawing.js";
import { translate } from "./shapes.js";

const GAP = 14;

/** Two one-sheet figures as one, each in half of the width. */
export function sideBySide(left: Figure, right: Figure): Figure {
  return new Figure(async (canvas) => {
    const width = (canvas.width - GAP) / 2;
    const [first] = await left.draw({ ...canvas, width });
    const [second] = await right.draw({ ...canvas, width });
    if (!first || !second) return [];
    const offset = first.width + GAP;
    return [
      {
        width: offset + second.width,
        height: Math.max(first.height, second.height),
        shapes: [...first.shapes, ...translate(second.shapes, offset, 0)],
      },
    ];
  });
}
