import type { Quantity } from "../../answers/quantity.js";
import type { Figure } from "../../typeset/drawing.js";
import type { Place } from "../../files/faults.js";
import type { PaperFormat } from "../../typeset/style.js";

// A template's output holds marks where values were printed, and the values wait beside it. That is how a
// user's text gets past the Markdown and TeX parsers untouched. Marks are private-use characters.

export type Printed =
  | { readonly type: "text"; readonly text: string }
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "quantity"; readonly quantity: Quantity; readonly withUnit: boolean }
  /** Like a quantity, it is written out only when the note's tables have had their say in the digits. */
  | { readonly type: "tex"; readonly tex: () => string }
  | { readonly type: "figure"; readonly figure: Figure }
  | { readonly type: "volume" | "contents" | "sources" | "pageBreak" }
  | SheetOrder;

export interface SheetOrder {
  readonly type: "sheet";
  readonly figure: Figure;
  readonly title: string;
  readonly code: string | undefined;
  readonly format: PaperFormat;
  readonly landscape: boolean;
}

/** Markdown from a helper of ours, which needs no mark. */
export class Markup {
  constructor(readonly source: string) {}
}

/** What a helper gives for a value that plain data can't express. */
export class Special {
  constructor(readonly printed: Printed) {}
}

export const RESERVED_CHARACTERS = /[\ue000-\ue003]/;
export const VALUE_MARK = /\ue000(\d+)\ue001/g;
const LINE_MARK = /\ue002([^:]*):(\d+)\ue003/g;

export class PrintedValues {
  private readonly values: Printed[] = [];

  mark(printed: Printed): string {
    return `\ue000${this.values.push(printed) - 1}\ue001`;
  }

  at(index: string): Printed {
    return this.values[Number(index)] ?? { type: "text", text: "" };
  }

  /** The value, if the source is one mark and nothing else. */
  sole(source: string): Printed | undefined {
    const index = /^\s*\ue000(\d+)\ue001\s*$/.exec(source)?.[1];
    return index === undefined ? undefined : this.at(index);
  }
}

/** A line of Markdown, and the line of the template that ended it. */
export interface Line {
  readonly text: string;
  readonly place: Place;
}

/** Names a template in its compiled code and in marks, with no character that Markdown would notice. */
export function templateId(name: string): string {
  return name.replace(/[^\w/-]/g, (char) => `%${char.charCodeAt(0)}%`);
}

/** Every line of a template ends in a mark, so that a fault in the Markdown names the template's line. */
export function lineMark(id: string, line: number): string {
  return `\ue002${id}:${line}\ue003`;
}

export function markedLines(
  output: string,
  start: Place,
  placeOf: (id: string, line: number) => Place,
): Line[] {
  let place = start;
  return output.split("\n").map((marked) => {
    const text = marked.replace(LINE_MARK, (_, id: string, line: string) => {
      place = placeOf(id, Number(line));
      return "";
    });
    return { text: text.trimEnd(), place };
  });
}
