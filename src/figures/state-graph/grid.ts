// States in a few rows, arranged so that arrows are short and seldom cross.
import { seededRandom } from "../../reliability/seeded-random.js";
import type { Point } from "../shapes.js";

export type Link = readonly [from: number, to: number];

const MOST_COLUMNS = 6;
const WIDEST_PITCH = 130;
const STARTS = 8;
/** What a crossing, and a state in an arrow's way, are worth in points of the arrows' length. */
const PENALTY = { crossing: 150, obstacle: 260, row: 120 } as const;

/** The states' centres. `links` has each pair of joined states once. */
export function gridCentres(count: number, links: readonly Link[], room: Room): Point[] {
  const random = seededRandom(count);
  const fewest = Math.max(2, Math.ceil(count / MOST_COLUMNS));
  const trials = [fewest, fewest + 1].flatMap((rows) => {
    const cells = snake(rows, Math.ceil(count / fewest), room);
    const cost = (centres: readonly Point[]): number =>
      costOf(centres, count, links, room) + PENALTY.row * rows;
    return Array.from({ length: STARTS }, (_, start) => {
      const shuffled = cells.map((cell) => ({ cell, key: start === 0 ? 0 : random() }));
      return improved(
        shuffled.sort((a, b) => a.key - b.key).map(({ cell }) => cell),
        count,
        cost,
      );
    });
  });
  return trials.reduce((best, trial) => (trial.cost < best.cost - 1 ? trial : best)).centres.slice(0, count);
}

export interface Room {
  /** Between the centres of the outer columns, and of neighbouring rows. */
  readonly width: number;
  readonly rowPitch: number;
  /** How near an arrow may pass a state's centre. */
  readonly clearance: number;
}

/** Left to right and back, so that a chain needs no rearranging. */
function snake(rows: number, columns: number, { width, rowPitch }: Room): Point[] {
  const pitch = Math.min(WIDEST_PITCH, width / (columns - 1));
  return Array.from({ length: rows * columns }, (_, cell) => {
    const row = Math.floor(cell / columns);
    const column = row % 2 === 0 ? cell % columns : columns - 1 - (cell % columns);
    return [column * pitch, row * rowPitch];
  });
}

/** Swaps a state with another, or with a free cell, for as long as that helps. */
function improved(
  start: Point[],
  count: number,
  costOf: (centres: readonly Point[]) => number,
): { centres: Point[]; cost: number } {
  let best = { centres: start, cost: costOf(start) };
  for (let before = Infinity; best.cost < before;) {
    before = best.cost;
    for (let state = 0; state < count; state++) {
      for (let other = state + 1; other < start.length; other++) {
        const centres = best.centres
          .with(state, at(best.centres, other))
          .with(other, at(best.centres, state));
        const cost = costOf(centres);
        if (cost < best.cost - 1) best = { centres, cost };
      }
    }
  }
  return best;
}

function at(centres: readonly Point[], state: number): Point {
  return centres[state] ?? [0, 0];
}

function costOf(
  centres: readonly Point[],
  count: number,
  links: readonly Link[],
  { clearance }: Room,
): number {
  let cost = 0;
  links.forEach(([from, to], index) => {
    const a = at(centres, from);
    const b = at(centres, to);
    const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
    // A step down costs as much as a step aside, or a chain would fold into a zigzag.
    cost += Math.max(length, WIDEST_PITCH);
    for (let state = 0; state < count; state++) {
      const c = at(centres, state);
      const isBetween = (c[0] - a[0]) * (c[0] - b[0]) + (c[1] - a[1]) * (c[1] - b[1]) < 0;
      if (isBetween && Math.abs(turn(a, b, c)) < clearance * length) cost += PENALTY.obstacle;
    }
    for (const [start, end] of links.slice(0, index)) {
      const c = at(centres, start);
      const d = at(centres, end);
      if (turn(a, b, c) * turn(a, b, d) < -1 && turn(c, d, a) * turn(c, d, b) < -1) cost += PENALTY.crossing;
    }
  });
  return cost;
}

/** Twice the signed area of a triangle. */
function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}
