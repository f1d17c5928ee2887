import type { Precision } from "../../answers/precision.js";
import { unitTex, valueText } from "../../answers/printing.js";
import type { Faults, Place } from "../../files/faults.js";
import { formatExact, givenNumeral, NO_BREAK_SPACE, numeralTex, numeralText } from "../../text/numbers.js";
import { texText } from "../../text/tex.js";
import type { Numbering } from "./numbering.js";
import { type Printed, type PrintedValues, VALUE_MARK } from "../templates/marks.js";
import type { Inline } from "../document/tree.js";
import { printable, tieSpaces } from "./typography.js";

/** An escaped sign, a formula, a reference, a citation, a printed value, a star, or a lone dollar. */
const TOKEN = /\\([\\$*@[\]|#{}_<^-])|\$([^$]+)\$|@\[([^\]]+)\]|\[(@[^\]]+)\]|\ue000(\d+)\ue001|(\*)|\$/g;

/** Turns a line of Markdown into text, formulas and resolved references. */
export class InlineReader {
  constructor(
    private readonly values: PrintedValues,
    private readonly precision: Precision,
    private readonly numbering: Numbering,
    private readonly faults: Faults,
  ) {}

  read(source: string, place: Place): Inline[] {
    const inlines: Inline[] = [];
    let from = 0;
    let italic = false;
    const add = (...added: Inline[]): void => {
      for (const inline of added)
        append(inlines, inline.type === "text" && italic ? { ...inline, italic } : inline);
    };
    for (const token of source.matchAll(TOKEN)) {
      add({ type: "text", text: source.slice(from, token.index) });
      from = token.index + token[0].length;
      const { 1: escaped, 2: math, 3: label, 4: keys, 5: value, 6: star } = token;
      if (escaped) add({ type: "text", text: escaped });
      else if (math) add({ type: "math", tex: this.tex(math, place) });
      else if (label) add(this.numbering.reference(label, place));
      else if (keys) add(...this.numbering.citation(keys, place));
      else if (value) add(...this.printed(this.values.at(value), place));
      else if (star && (italic || /^[^\s*][^*]*\*/.test(source.slice(from)))) italic = !italic;
      else if (star) add({ type: "text", text: star });
      else this.faults.add(place, "Формула не закрыта знаком «$». Сам этот знак пишут как «\\$».");
    }
    add({ type: "text", text: source.slice(from) });
    return inlines.map((inline, index) =>
      inline.type === "text" ? tied(inline, inlines[index + 1]) : inline,
    );
  }

  tex(source: string, place: Place): string {
    const filled = source.trim().replace(VALUE_MARK, (_, index: string, at: number, whole: string) => {
      const printed = this.values.at(index);
      const tex = this.printedTex(printed, place);
      // After _ or ^ only a group is taken whole; and a letter must not run into the command before it.
      return /[_^]/.test(whole.charAt(at - 1))
        ? `{${tex}}`
        : /[a-z]/i.test(whole.charAt(at - 1))
          ? ` ${tex}`
          : tex;
    });
    // As in text, a unit such as «чел.» also ends the sentence.
    return filled.replace(/(?<=\.\})\s*\.$/, "");
  }

  private printedTex(printed: Printed, place: Place): string {
    switch (printed.type) {
      case "text":
        return texText(printable(printed.text));
      case "number":
        return numeralTex(givenNumeral(printed.value));
      case "quantity":
        return (
          numeralTex(this.precision.numeral(printed.quantity)) +
          (printed.withUnit ? unitTex(printed.quantity.unit) : "")
        );
      case "tex":
        return printed.tex();
      default:
        this.faults.add(place, "В формулу можно вставить только текст, число или величину.");
        return "";
    }
  }

  private printed(printed: Printed, place: Place): Inline[] {
    switch (printed.type) {
      case "text":
        return [{ type: "text", text: printable(printed.text) }];
      case "number":
        return [{ type: "text", text: formatExact(printed.value) }];
      case "quantity": {
        const { quantity, withUnit } = printed;
        const text = withUnit
          ? valueText(quantity, this.precision)
          : numeralText(this.precision.numeral(quantity));
        return [{ type: "text", text }];
      }
      case "tex":
        return [{ type: "math", tex: printed.tex() }];
      case "volume":
        return this.numbering.volume();
      case "figure":
        this.faults.add(place, "Рисунок вставляют так: ![Название]({{рисунок}}) {#метка}.");
        return [];
      default:
        this.faults.add(place, `Функция ${printed.type} должна стоять на отдельной строке.`);
        return [];
    }
  }
}

function append(inlines: Inline[], inline: Inline): void {
  const last = inlines.at(-1);
  if (inline.type !== "text") {
    inlines.push(inline);
    return;
  }
  if (inline.text === "") return;
  // A sentence that ends in «руб.» or in a user's own full stop takes no second one.
  const hasStop =
    last?.type === "math" ? last.tex.endsWith(".}") : last?.type === "text" && last.text.endsWith(".");
  const text = hasStop ? inline.text.replace(/^\.(?!\.)/, "") : inline.text;
  if (last?.type === "text" && last.italic === inline.italic) {
    inlines[inlines.length - 1] = { ...last, text: last.text + text };
  } else if (text !== "") inlines.push({ ...inline, text });
}

function tied(inline: Inline & { type: "text" }, next: Inline | undefined): Inline {
  if (!inline.text.includes(" ")) return inline;
  const text = tieSpaces(inline.text.replace(/ {2,}/g, " "));
  return {
    ...inline,
    text: next?.type === "reference" ? text.replace(/(?<=\p{L}) (?=[([]?$)/u, NO_BREAK_SPACE) : text,
  };
}
