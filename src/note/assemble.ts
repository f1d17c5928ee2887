import type { Precision } from "../answers/precision.js";
import type { Canvas, Drawing, Figure } from "../typeset/drawing.js";
import type { Fonts } from "../typeset/fonts.js";
import { Faults, InputError, type Place } from "../files/faults.js";
import { numeralText } from "../text/numbers.js";
import { NUMBERING_LETTERS } from "../text/russian.js";
import { CellReader } from "./markdown/cells.js";
import type {
  Draft,
  FigureDraft,
  FormulaDraft,
  HeadingDraft,
  ListDraft,
  OrderDraft,
  TableDraft,
} from "./markdown/drafts.js";
import { InlineReader } from "./markdown/inlines.js";
import { BlockParser } from "./markdown/parse.js";
import { readTitlePage } from "./markdown/title-page.js";
import { printable, tieSpaces } from "./markdown/typography.js";
import { Numbering } from "./markdown/numbering.js";
import { sheetArea, SINGLE_LINE, type Size, type Style, textArea } from "../typeset/style.js";
import type { Line, PrintedValues, SheetOrder } from "./templates/marks.js";
import type {
  About,
  Block,
  Formula,
  GraphicSheet,
  Heading,
  Illustration,
  Inline,
  List,
  Note,
  Table,
} from "./document/tree.js";

export interface Setting {
  readonly style: Style;
  readonly about: About;
  readonly sources: ReadonlyMap<string, string>;
  readonly values: PrintedValues;
  readonly precision: Precision;
  readonly fonts: Fonts;
  /** Figures are drawn low. */
  readonly compact?: boolean;
}

/** Gets the note without its figures and sheets, before they are drawn. It may still turn out to have faults. */
export type TextListener = (text: Note) => void;

/** Lines kept free under a figure besides its caption and legend: the gaps, and «, лист 1». */
const SPARE_CAPTION_LINES = 3;

/** Makes the note tree from the Markdown of the title page and of the body. */
export class Assembly {
  private readonly faults = new Faults();
  private readonly numbering: Numbering;
  private readonly inlines: InlineReader;
  private readonly cells: CellReader;
  private readonly sheets: GraphicSheet[] = [];
  /** Figures and sheets are drawn once all the text has been read. */
  private readonly undrawn: (() => Promise<unknown>)[] = [];

  constructor(private readonly setting: Setting) {
    const { style, sources, values, precision } = setting;
    this.numbering = new Numbering(style, sources, values, this.faults);
    this.inlines = new InlineReader(values, precision, this.numbering, this.faults);
    this.cells = new CellReader(this.inlines, this.faults);
  }

  async assemble(
    titleLines: readonly Line[],
    bodyLines: readonly Line[],
    onText?: TextListener,
  ): Promise<Note> {
    const { style, about, values } = this.setting;
    const drafts = new BlockParser(bodyLines, values, this.faults).parse();
    this.numbering.count(drafts, bodyLines);
    const titlePage = readTitlePage(titleLines, this.inlines, this.faults);
    const blocks: Block[] = [];
    // One at a time, since a figure's reference must have been read before the figure.
    for (const draft of drafts) {
      const block = await this.block(draft);
      if (block) blocks.push(block);
    }
    if (
      this.numbering.cited.size > 0 &&
      !drafts.some((draft) => draft.type === "order" && draft.order.type === "sources")
    ) {
      this.faults.add(
        bodyLines.at(-1)?.place,
        "В тексте есть ссылки на источники, но нет их списка {{sources}}.",
      );
    }
    if (this.faults.count === 0)
      onText?.({
        style,
        about,
        titlePage,
        blocks: blocks.filter(({ type }) => type !== "figure"),
        sheets: [],
      });
    for (const draw of this.undrawn) await draw();
    this.faults.throwIfAny();
    return { style, about, titlePage, blocks, sheets: this.sheets };
  }

  private block(draft: Draft): Block | Promise<Block> | undefined {
    const { place } = draft;
    switch (draft.type) {
      case "heading":
        return this.heading(draft);
      case "paragraph":
        return { type: "paragraph", place, form: draft.form, content: this.inlines.read(draft.text, place) };
      case "formula":
        return this.formula(draft);
      case "list":
        return this.list(draft);
      case "table":
        return this.table(draft);
      case "figure":
        return this.figure(draft);
      case "order":
        return this.order(draft);
    }
  }

  private async table(draft: TableDraft): Promise<Table> {
    const { place, columns } = draft;
    const { anchor, number } = this.numbering.of(draft);
    if (number !== "") this.requireReference(draft, `таблицу ${number}`);
    const title = this.inlines.read(draft.title ?? "", place);
    const pictures = await this.cellPictures(draft);
    const head = this.cells.read(draft.head, pictures);
    const body = this.cells.read(draft.body, pictures);
    return { type: "table", place, anchor, number: number || undefined, title, columns, head, body };
  }

  /** The drawings of the cells that hold a figure and nothing else, by the cell's source. */
  private async cellPictures({ head, body, columns, place }: TableDraft): Promise<Map<string, Drawing>> {
    const pictures = new Map<string, Drawing>();
    const page = textArea(this.setting.style);
    for (const source of [...head, ...body].flatMap(({ cells }) => cells)) {
      const printed = this.setting.values.sole(source);
      if (printed?.type !== "figure") continue;
      const area = { width: page.width / columns.length, height: page.height / 2 };
      const [drawing, more] = await this.draw(printed.figure, area, place);
      if (more) this.faults.add(place, "Рисунок не помещается в ячейку таблицы.");
      if (drawing) pictures.set(source, drawing);
    }
    return pictures;
  }

  private requireReference(draft: Draft & { readonly label?: string }, what: string): void {
    if (this.numbering.wasReferredTo(draft)) return;
    this.faults.add(draft.place, `Выше в тексте нет ссылки на ${what}: нужны метка {#имя} и ссылка @[имя].`);
  }

  private heading(draft: HeadingDraft): Heading {
    const { place, level, classes } = draft;
    const { style } = this.setting;
    const { anchor, number } = this.numbering.of(draft);
    const role = classes.includes("element")
      ? "element"
      : classes.includes("appendix")
        ? "appendix"
        : "section";
    if (role === "appendix") this.requireReference(draft, `приложение ${number}`);
    const written = this.inlines.read(draft.title, place);
    const capitals = role === "element" || (role === "section" && level === 1 && style.sectionCapitals);
    const title = written.map((inline) =>
      capitals && inline.type === "text" ? { ...inline, text: inline.text.toUpperCase() } : inline,
    );
    const status = classes.includes("required") ? "(обязательное)" : "(справочное)";
    const words =
      style.appendices === "letters" ? { word: "ПРИЛОЖЕНИЕ", status } : { word: "Приложение", status: "" };
    return {
      ...{ type: "heading", place, anchor, role, level, number, title },
      appendix: role === "appendix" ? words : undefined,
      startsPage: level === 1 && (role !== "section" || style.sectionStartsPage),
      inContents: !classes.includes("unlisted"),
    };
  }

  private formula(draft: FormulaDraft): Formula {
    const { place } = draft;
    const { anchor, number } = this.numbering.of(draft);
    const equations = splitEquations(draft.tex).map((source) => this.inlines.tex(source, place));
    if (equations.length === 0) this.faults.add(place, "Формула пуста.");
    const where = draft.where.map((line) => this.inlines.read(line.text, line.place));
    // A unit such as «руб.» brings its own full stop.
    const ended = equations.map((tex) => tex.replace(/(?<=\.\})\s*\.$/, ""));
    return { type: "formula", place, anchor, number: number || undefined, equations: ended, where };
  }

  private list({ place, items }: ListDraft): List {
    const counts: number[] = [];
    return {
      type: "list",
      place,
      items: items.map(({ numbering, depth, text, place: itemPlace }) => {
        counts.length = depth + 1;
        const count = (counts[depth] = (counts[depth] ?? 0) + 1);
        const letter = NUMBERING_LETTERS.charAt(count - 1).toLowerCase();
        if (numbering === "letters" && letter === "")
          this.faults.add(itemPlace, "Для такого длинного списка не хватает букв.");
        const marker = numbering === "dash" ? "–" : `${numbering === "digits" ? count : letter})`;
        return { numbering, depth, marker, content: this.inlines.read(text, itemPlace) };
      }),
    };
  }

  private figure(draft: FigureDraft): Illustration {
    const { place } = draft;
    const { style, values, fonts } = this.setting;
    const { anchor, number } = this.numbering.of(draft);
    this.requireReference(draft, `рисунок ${number}`);
    const title = this.inlines.read(draft.title, place);
    const legend = this.inlines.read(draft.legend, place);
    const { width, height } = textArea(style);
    const linesOf = (content: readonly Inline[]): number => {
      const text = content.map((inline) => (inline.type === "text" ? inline.text : "0000")).join("");
      return Math.ceil(fonts.width(text, style.fontSize) / (0.85 * width));
    };
    const captions = (linesOf(title) + linesOf(legend) + SPARE_CAPTION_LINES) * style.fontSize * SINGLE_LINE;
    const printed = values.sole(draft.source);
    if (printed?.type !== "figure")
      this.faults.add(place, "В круглых скобках должен стоять рисунок задачи или схема курса.");
    const area = { width, height: Math.max(height - captions, height / 2) };
    const sheets: Drawing[] = [];
    if (printed?.type === "figure")
      this.undrawn.push(async () => sheets.push(...(await this.draw(printed.figure, area, place))));
    return { type: "figure", place, anchor, number, title, legend, sheets };
  }

  private order({ order, place }: OrderDraft): Block | undefined {
    if (order.type === "contents" || order.type === "pageBreak") return { type: order.type, place };
    if (order.type === "sheet") return void this.undrawn.push(() => this.addSheets(order, place));
    const items = [...this.numbering.cited.values()].map(({ anchor, number, description }) => ({
      numbering: "sources" as const,
      marker: `${number}.`,
      depth: 0,
      anchor,
      // The prescribed signs of a description stay with the word before them.
      content: [
        { type: "text" as const, text: tieSpaces(printable(description)).replace(/ (?=[:;/]+ )/g, "\u00a0") },
      ],
    }));
    return { type: "list", place, items };
  }

  private async addSheets(
    { figure, format, landscape, title, code }: SheetOrder,
    place: Place,
  ): Promise<void> {
    const drawings = await this.draw(figure, sheetArea(format, landscape), place);
    const common = {
      place,
      format,
      landscape,
      title: printable(title),
      code: printable(code ?? this.setting.about.code),
    };
    drawings.forEach((drawing, index) =>
      this.sheets.push({ ...common, drawing, sheet: index + 1, sheetCount: drawings.length }),
    );
  }

  private async draw(figure: Figure, area: Size, place: Place): Promise<readonly Drawing[]> {
    const { fonts, precision, compact } = this.setting;
    const canvas: Canvas = {
      ...area,
      fonts,
      compact,
      print: (quantity) => numeralText(precision.numeral(quantity)),
    };
    try {
      return await figure.draw(canvas);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const fault of error.faults) this.faults.add(fault.place ?? place, fault.message);
      return [];
    }
  }
}

/** Splits at each `\\` that is not within braces or an environment such as a matrix. */
function splitEquations(tex: string): string[] {
  const equations: string[] = [];
  let depth = 0;
  let from = 0;
  for (const { 0: token, index } of tex.matchAll(/\\begin\b|\\end\b|\\.|[{}]/g)) {
    if (token === "{" || token === "\\begin") depth++;
    else if (token === "}" || token === "\\end") depth--;
    else if (token === "\\\\" && depth === 0) {
      equations.push(tex.slice(from, index));
      from = index + token.length;
    }
  }
  return [...equations, tex.slice(from)].filter((equation) => equation.trim() !== "");
}
