import type { Fonts } from "../fonts.js";
import { InputError, type Place } from "../../files/faults.js";
import type { MathBox, MathRow } from "./box.js";
import { Cache, oncePer } from "../../text/cache.js";
import { TermShapes } from "./shapes.js";
import { type Joint, splitTerms, type Term } from "./terms.js";
import { formulaError, parseTex } from "./tex-parser.js";

/** TeX's spaces on each side of an operator, in ems. */
const OPERATOR_SPACE = { gap: 0, relation: 5 / 18, sum: 4 / 18, product: 3 / 18 } as const;

/** Without these, a term looks the same in a line of text and on display, and is laid out once for both. */
const STYLED = /[\^']|\\(?!text\b|lambda\b|cdot\b|[ ,])/;

const EMPTY: MathBox = { width: 0, ascent: 0, descent: 0, marks: [] };

/** Sets formulas term by term. */
export class Typesetter {
  readonly shapes: TermShapes;
  private readonly splits = new Cache<readonly Term[]>(1000);
  /** Inline, and displayed. */
  private readonly boxes = [new Cache<MathBox>(2000), new Cache<MathBox>(2000)] as const;

  constructor(fonts: Fonts) {
    this.shapes = new TermShapes(fonts);
  }

  /** The formula's terms, each of which can be set. Otherwise an `InputError` at `place`. */
  terms(tex: string, display: boolean, place?: Place): readonly Term[] {
    const terms = this.split(tex);
    try {
      for (const term of terms) this.box(term.tex, display);
      return terms;
    } catch {
      // The whole formula either reads, where a cut has parted a command from its argument, or is quoted.
      return [{ tex: this.checked(tex, display, place) }];
    }
  }

  row(terms: readonly Term[], display: boolean): MathRow {
    const boxes: { x: number; box: MathBox }[] = [];
    let width = 0;
    let ascent = 0;
    let descent = 0;
    const append = (box: MathBox): void => {
      boxes.push({ x: width, box });
      width += box.width;
      ascent = Math.max(ascent, box.ascent);
      descent = Math.max(descent, box.descent);
    };
    for (const { joint, tex } of terms) {
      if (joint?.tex) {
        if (width > 0) width += OPERATOR_SPACE[joint.kind];
        append(this.operator(joint));
        if (tex !== "") width += OPERATOR_SPACE[joint.kind];
      }
      append(this.box(tex, display));
    }
    return { width, ascent, descent, boxes };
  }

  /** With the spaces round it. */
  jointWidth(joint: Joint | undefined): number {
    return joint?.tex ? this.operator(joint).width + 2 * OPERATOR_SPACE[joint.kind] : 0;
  }

  box(tex: string, display: boolean): MathBox {
    if (tex === "") return EMPTY;
    const isDisplayed = display && STYLED.test(tex);
    return this.boxes[isDisplayed ? 1 : 0].get(tex, () => this.shapes.box(tex, isDisplayed));
  }

  /** Digits don't move the cuts, so a formula takes those of its shape. */
  private split(tex: string): Term[] {
    const shape = tex.replace(/\d/g, "0");
    const digits = tex.match(/\d+/g) ?? [];
    let next = 0;
    const terms = this.splits.get(shape, () => splitTerms(shape));
    return terms.map((term) => ({
      joint: term.joint,
      tex: term.tex.replace(/0+/g, () => digits[next++] ?? ""),
    }));
  }

  private operator(joint: Joint): MathBox {
    return this.box(`{${joint.tex}}`, false);
  }

  private checked(tex: string, display: boolean, place?: Place): string {
    parseTex(tex, display, place);
    try {
      this.box(tex, display);
      return tex;
    } catch (error) {
      throw formulaError(tex, error instanceof InputError ? error.message : "её не удаётся набрать", place);
    }
  }
}

/** Shared by all notes of a run. */
export const typesetterFor = oncePer((fonts: Fonts) => new Typesetter(fonts));
