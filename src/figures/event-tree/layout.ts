import type { Canvas } from "../../typeset/drawing.js";
import { abridged, type Phrase } from "../phrase.js";
import { dot, line, OUTLINE, type Paint, SHADED, THICK } from "../shapes.js";
import { placeText, type TextBlock } from "../text.js";
import { area, type Block, extent, joined, moved, packedOffsets, withRegion } from "../trees/block.js";
import {
  byWidth,
  type Card,
  card,
  drawCard,
  labelledCard,
  largest,
  paragraph,
  valueParagraph,
} from "../trees/card.js";
import { isDeveloped, type Subtree, TRANSFER, transferTriangle } from "../trees/pieces.js";
import type { PathEnd, TreeBranch } from "./types.js";

export type Node = Subtree<TreeBranch>;

/** One of the ways to trade a tree's width for its height. */
export interface Setting {
  readonly branchWidth: number;
  readonly outcomeWidth: number;
  /** The initiator stands above the first fork, not to the left of it. */
  readonly headAbove: boolean;
}

const GAP = 9;
/** Between a branch's text and the forks at its ends. */
const INSET = 5;
const ABOVE_LINE = 1.5;
const BELOW_LINE = 3;
const LEAST_BRANCH = 30;
const HEAD_WIDTH = { beside: 75, above: 260 } as const;
const ACCIDENT: Paint = { ...SHADED, ...THICK };

/** Lays out pieces of one event tree, from left to right. */
export class EventTreeLayout {
  private readonly texts: (branch: TreeBranch, width: number) => [name: TextBlock, value: TextBlock];
  private readonly outcomeCard: (outcome: PathEnd, width: number) => Card;

  constructor(
    private readonly canvas: Canvas,
    private readonly branchGap = GAP,
  ) {
    this.texts = byWidth(({ name = "", value }, width) => [
      paragraph(abridged(name), width, canvas),
      valueParagraph(value, width, canvas),
    ]);
    this.outcomeCard = byWidth(({ label, name, values = [], accident }, width) => {
      const inLine = valueParagraph(
        values.map((value, index): Phrase => [index > 0 ? "; " : "", value]),
        width,
        canvas,
      );
      const lines =
        inLine.lines.length > 1 ? values.map((value) => valueParagraph(value, width, canvas)) : [inLine];
      const title = outcomeTitle(name, accident);
      return labelledCard(
        label,
        title === undefined ? lines : [paragraph(title, width, canvas), ...lines],
        width,
        canvas,
      );
    });
  }

  piece(root: Node, setting: Setting): Block {
    const { forks, end, outcomes } = this.columns(root, setting);
    const boxWidth = largest(outcomes).width;

    const fork = (node: Node, depth: number): Block => {
      const x = forks[depth] ?? 0;
      const branches = node.children.map((child) => {
        if (!isDeveloped(child)) {
          const tip = moved(this.tip(child, boxWidth, setting), end, 0);
          return withRegion(joined(this.branch(child, x, end, end - x - 2 * INSET), tip), child.item.id);
        }
        const next = forks[depth + 1] ?? end;
        return joined(
          withRegion(this.branch(child, x, next, setting.branchWidth), child.item.id),
          fork(child, depth + 1),
        );
      });
      const offsets = packedOffsets(branches, "down", this.branchGap);
      const height = offsets.at(-1) ?? 0;
      const centre = offsets.find((offset) => Math.abs(offset - height / 2) < 2 * GAP) ?? height / 2;
      const entered = depth > 0 || !setting.headAbove;
      const bar: Block = {
        areas: [area(x, 0, 1, height)],
        draw: (dx, dy) => [
          line([
            [dx + x, dy],
            [dx + x, dy + height],
          ]),
          ...(entered ? [dot(dx + x, dy + centre)] : []),
        ],
      };
      const placed = branches.map((branch, index) => moved(branch, 0, offsets[index] ?? 0));
      return moved(joined(bar, ...placed), 0, entered ? -centre : 0);
    };

    const body = fork(root, 0);
    return joined(this.head(root, setting.headAbove ? extent(body).top - GAP : undefined), body);
  }

  /** Where the forks of each depth stand, and where the outcomes start. */
  private columns(root: Node, setting: Setting): { forks: number[]; end: number; outcomes: Card[] } {
    const length = ({ item }: Node): number =>
      Math.max(LEAST_BRANCH, largest(this.texts(item, setting.branchWidth)).width + 2 * INSET);
    const forks: number[] = [];
    const outcomes: Card[] = [];
    let x = 0;
    let end = 0;
    for (let level = root.children; level.length > 0;) {
      forks.push(x);
      for (const node of level) {
        end = Math.max(end, x + length(node));
        if (node.item.outcome) outcomes.push(this.outcomeCard(node.item.outcome, setting.outcomeWidth));
      }
      const developed = level.filter(isDeveloped);
      x += Math.max(0, ...developed.map(length));
      level = developed.flatMap(({ children }) => children);
    }
    return { forks, end, outcomes };
  }

  private branch({ item }: Node, from: number, to: number, textWidth: number): Block {
    const [name, value] = this.texts(item, textWidth);
    const above = name.height + ABOVE_LINE;
    return {
      areas: [area(from, -above, to - from, above + BELOW_LINE + value.height)],
      draw: (x, y) => [
        line([
          [x + from, y],
          [x + to, y],
        ]),
        ...placeText(name, x + from + INSET, y - above),
        ...placeText(value, x + from + INSET, y + BELOW_LINE),
      ],
    };
  }

  /** What ends a branch: its outcome, or a transfer. */
  private tip(node: Node, width: number, setting: Setting): Block {
    const { outcome } = node.item;
    if (node.detached) {
      const triangle = moved(this.triangle(node), TRANSFER.width / 2, -TRANSFER.height / 2);
      return joined(link([0, 0], [TRANSFER.width / 4, 0]), triangle);
    }
    const text = outcome ? this.outcomeCard(outcome, setting.outcomeWidth) : card([]);
    const paint = outcome?.accident ? ACCIDENT : OUTLINE;
    return {
      areas: [area(0, -text.height / 2, width, text.height)],
      draw: (x, y) => drawCard(text, x, y - text.height / 2, { width, height: text.height }, paint),
    };
  }

  /** The initiator, or the transfer that a piece continues. `bottom` is given if it stands above the fork. */
  private head(root: Node, bottom: number | undefined): Block {
    const text = card(this.texts(root.item, bottom === undefined ? HEAD_WIDTH.beside : HEAD_WIDTH.above));
    const { width, height } = root.detached ? TRANSFER : text;
    const symbol: Block = root.detached
      ? moved(this.triangle(root), width / 2, 0)
      : withRegion(
          { areas: [area(0, 0, width, height)], draw: (x, y) => drawCard(text, x, y, text) },
          root.item.id,
        );
    if (bottom !== undefined) {
      const overhang = root.detached ? width / 2 : GAP;
      return joined(moved(symbol, -overhang, bottom - height), link([0, bottom], [0, 0]));
    }
    const reach = 1.5 * GAP + (root.detached ? width / 4 : 0);
    return joined(moved(symbol, -1.5 * GAP - width, -height / 2), link([-reach, 0], [0, 0]));
  }

  private triangle(node: Node): Block {
    return {
      areas: [area(-TRANSFER.width / 2, 0, TRANSFER.width, TRANSFER.height)],
      draw: (x, y) => transferTriangle(node, x, y, this.canvas),
    };
  }
}

function outcomeTitle(name: string | undefined, accident: boolean | undefined): string | undefined {
  if (name === undefined && accident === undefined) return undefined;
  if (name === undefined) return accident ? "Авария" : "Без аварии";
  return abridged(name) + (accident && !/авари/i.test(name) ? " (авария)" : "");
}

function link([x0, y0]: [number, number], [x1, y1]: [number, number]): Block {
  return {
    areas: [],
    draw: (x, y) => [
      line([
        [x + x0, y + y0],
        [x + x1, y + y1],
      ]),
    ],
  };
}
