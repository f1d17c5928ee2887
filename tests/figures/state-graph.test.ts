import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { given } from "../../src/answers/quantity.js";
import { crosses, pathEdges } from "../../src/figures/bounds.js";
import { drawStateGraph } from "../../src/figures/state-graph/draw.js";
import { MOST_GRAPH_STATES } from "../../src/figures/state-graph/index.js";
import { drawingFaults, drawingTexts, testCanvas } from "../support/drawing.js";

function draw(size, pairs, compact = false) {
  const states = Array.from({ length: size }, (_, state) => ({
    mark: String(state),
    shaded: state === size - 1,
  }));
  const arcs = pairs.map(([from, to]) => ({
    from,
    to,
    value: given({ letter: "λ", index: `${from},${to}` }, 0.002, ""),
  }));
  return drawStateGraph({ states, arcs }, { ...testCanvas(), compact });
}

const ladder = (size) =>
  Array.from({ length: size - 1 }, (_, i) => [
    [i, i + 1],
    [i + 1, i],
  ]).flat();

test.each([2, 3, 6, 7, 10])("a ladder of %d states shows every rate", (size) => {
  const drawing = draw(size, ladder(size));
  expect(drawingFaults(drawing)).toEqual([]);
  expect(drawingTexts(drawing).filter((text) => text.endsWith("= 0,002"))).toHaveLength(2 * (size - 1));
});

test("any graph fits its canvas, with no text touched and no arrow through a state", () => {
  const state = fc.nat(MOST_GRAPH_STATES - 1);
  fc.assert(
    fc.property(
      fc.integer({ min: 2, max: MOST_GRAPH_STATES }),
      fc.array(fc.tuple(state, state), { maxLength: 20, size: "max" }),
      fc.boolean(),
      (size, pairs, compact) => {
        const unique = new Map(pairs.map(([a, b]) => [`${a % size} ${b % size}`, [a % size, b % size]]));
        const drawing = draw(
          size,
          [...unique.values()].filter(([from, to]) => from !== to),
          compact,
        );
        expect(drawingFaults(drawing)).toEqual([]);
        const paths = drawing.shapes.filter((shape) => shape.type === "path");
        const edges = paths.filter(({ fill }) => fill === undefined).flatMap(pathEdges);
        for (const { segments } of paths.filter(({ fill }) => fill > 0)) {
          const [, x, top] = segments[0];
          const inside = { left: x - 10, right: x + 10, top: top + 5, bottom: top + 25 };
          expect(edges.filter((edge) => crosses(edge, inside))).toEqual([]);
        }
      },
    ),
    { seed: 2012, numRuns: 60 },
  );
});
