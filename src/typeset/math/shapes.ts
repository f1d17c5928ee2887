import { Cache } from "../../text/cache.js";
import type { Fonts } from "../fonts.js";
import type { GlyphMark, Mark, MathBox } from "./box.js";
import { MathJaxOutput } from "./mathjax-output.js";

/** A digit in a length, such as 2em, is not printed and changes the layout. */
const LENGTH = /\d\s*(em|ex|pt|pc|px|mu|mm|cm|in)/;

/** The layout of all terms that differ only in digits. */
interface Shape {
  readonly box: MathBox;
  /** For each mark, which of the term's digits it shows. Absent if that can't be told. */
  readonly digitIndices?: readonly (number | null)[];
}

/** Plain data, which JSON keeps. */
export type Shapes = readonly (readonly [key: string, shape: Shape])[];

/** Lays terms out. Notes repeat few shapes of term, so MathJax is seldom called. */
export class TermShapes {
  private output: MathJaxOutput | undefined;
  private adopted: ReadonlyMap<string, Shape> = new Map();
  private readonly known = new Cache<Shape>(2000);

  constructor(private readonly fonts: Fonts) {}

  /** The shapes that were needed lately. */
  all(): Shapes {
    return this.known.entries();
  }

  /** Takes over what another run laid out in the same fonts. */
  adopt(shapes: Shapes): void {
    this.adopted = new Map(shapes);
  }

  box(tex: string, display: boolean): MathBox {
    if (LENGTH.test(tex)) return this.layOut(tex, display);
    const digits = tex.match(/\d/g) ?? [];
    const key = `${Number(display)}${tex.replace(/\d/g, "0")}`;
    const { box, digitIndices } =
      this.adopted.get(key) ?? this.known.get(key, () => this.shape(tex, digits.length, display));
    if (digits.length === 0) return box;
    if (!digitIndices) return this.layOut(tex, display);
    const marks = box.marks.map((mark, at) => {
      const char = digits[digitIndices[at] ?? digits.length];
      return char === undefined ? mark : { ...mark, char };
    });
    return { ...box, marks };
  }

  /**
   * Marks don't follow the order of the source, so the term is set with each digit replaced by the units
   * of its own index, then by the tens, and so on: the marks spell out where they came from.
   */
  private shape(tex: string, count: number, display: boolean): Shape {
    const digitIndices: (number | null)[] = [];
    for (let unit = 1; ; unit *= 10) {
      let index = 0;
      const box = this.layOut(
        tex.replace(/\d/g, () => String(Math.floor(index++ / unit) % 10)),
        display,
      );
      if (box.marks.filter(isDigit).length !== count) return { box };
      for (const [at, mark] of box.marks.entries())
        digitIndices[at] = isDigit(mark) ? (digitIndices[at] ?? 0) + Number(mark.char) * unit : null;
      if (unit * 10 >= count) return { box, digitIndices };
    }
  }

  private layOut(tex: string, display: boolean): MathBox {
    return (this.output ??= new MathJaxOutput(this.fonts)).box(tex, display);
  }
}

function isDigit(mark: Mark): mark is GlyphMark {
  return mark.type === "glyph" && /\d/.test(mark.char);
}
