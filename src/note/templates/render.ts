import type Handlebars from "handlebars";
import type { Precision } from "../../answers/precision.js";
import { type Answer, Quantity } from "../../answers/quantity.js";
import { Figure } from "../../typeset/drawing.js";
import { InputError, inputError } from "../../files/faults.js";
import { suggestion } from "../../files/suggest.js";
import { Tex } from "../../text/tex.js";
import type { CallPlace, INSERTED_HELPERS } from "./instrument.js";
import { type Line, markedLines, Markup, type Printed, PrintedValues, Special } from "./marks.js";
import type { TemplateSet } from "./template-set.js";
import { asText, ownField, VALUE_HELPERS } from "./value-helpers.js";

type Options = Handlebars.HelperOptions & { readonly loc: CallPlace };
type Helper = (values: readonly unknown[], options: Options, context: unknown) => unknown;

export interface TaskContext {
  readonly id: string;
  readonly kind: string;
  readonly title: string;
}

/** What the templates of one document may draw on. */
export interface Material {
  readonly context: object;
  readonly tasks: readonly TaskContext[];
  readonly answers: ReadonlyMap<string, Answer>;
  readonly precision: Precision;
}

/** About a hundred times a long note; a template that loops without end stops here. */
const MOST_OUTPUT = 10_000_000;
const PRINTED_VALUE_COST = 10;

const STRUCTURE_HELPERS = [
  "answer",
  "alike",
  "task",
  "eachTask",
  "part",
  "once",
  "end",
  "endLine",
  "endItem",
  "contents",
  "sources",
  "pageBreak",
  "volume",
  "sheet",
] as const;
type StructureHelper = (typeof STRUCTURE_HELPERS | typeof INSERTED_HELPERS)[number];

export const HELPER_NAMES: ReadonlySet<string> = new Set([
  ...["if", "unless", "each", "with", "lookup"],
  ...STRUCTURE_HELPERS,
  ...Object.keys(VALUE_HELPERS),
]);

/** Runs the templates of one document. */
export class Rendering {
  readonly values = new PrintedValues();
  /** Quantities that a template wants printed alike, as a table's column is. */
  readonly series: Quantity[][] = [];
  /** The texts that helpers gave, which may hold a quantity's digits, and how to get each again. */
  private readonly worded: { readonly text: string; readonly again: () => unknown }[] = [];
  private readonly said = new Set<unknown>();
  private readonly helpers: Record<string, Handlebars.HelperDelegate> = {};
  private spent = 0;
  private location?: CallPlace;
  private task?: TaskContext;

  constructor(
    private readonly templates: TemplateSet,
    private readonly material: Material,
  ) {
    for (const [name, helper] of Object.entries(VALUE_HELPERS)) {
      this.register(name, (values, { hash }) => this.word(() => helper(values, hash, material.precision)));
    }
    for (const [name, helper] of Object.entries(this.structureHelpers())) this.register(name, helper);
  }

  render(name: string): Line[] {
    const { file, run } = this.templates.get(name);
    try {
      const options = {
        helpers: this.helpers,
        allowProtoPropertiesByDefault: false,
        allowProtoMethodsByDefault: false,
      };
      return markedLines(run(this.material.context, options), { file, line: 1 }, (id, line) =>
        this.templates.placeOf(id, line),
      );
    } catch (error) {
      // The helper that ran last is the one that failed, or stands next to what did.
      const { location } = this;
      const place = location ? this.templates.placeOf(...location) : { file };
      return InputError.at(place, () => {
        if (error instanceof InputError) throw error;
        const { name: kind, message } = error as Error;
        throw inputError(
          kind === "RangeError" ? "Шаблон без конца включает сам себя." : `Ошибка в шаблоне: ${message}.`,
        );
      });
    }
  }

  /** Whether a text has digits that the precision no longer gives. */
  isOutdated(): boolean {
    return this.worded.some(({ text, again }) => again() !== text);
  }

  private word<Result>(again: () => Result): Result {
    const result = again();
    if (typeof result === "string") this.worded.push({ text: result, again });
    return result;
  }

  private register(name: string, helper: Helper): void {
    const run = (context: unknown, values: unknown[]): unknown => {
      const options = values.pop() as Options;
      this.location = options.loc;
      return helper(values, options, context);
    };
    this.helpers[name] = function (this: unknown, ...values: unknown[]) {
      return run(this, values);
    };
  }

  private structureHelpers(): Record<StructureHelper, Helper> {
    const { answers, tasks, precision } = this.material;
    return {
      $print: ([value, name]) => this.print(name === undefined ? value : needed(value, name)),
      $need: ([value, name]) => needed(value, name),
      $partial: ([name]) => this.templates.get(String(name)).run,
      $spend: ([size]) => this.spend(Number(size)),
      answer([id]) {
        const answer = answers.get(String(id));
        if (!answer) throw inputError(`Нет ответа «${id}».${suggestion(String(id), answers.keys())}`);
        return answer;
      },
      alike: (values, { hash: { by } }) => {
        const items = values.flat().map((item) => (by === undefined ? item : ownField(item, String(by))));
        this.series.push(items.filter((item) => item instanceof Quantity));
        return "";
      },
      task: ([id], options) => {
        const task = tasks.find((each) => each.id === String(id));
        if (!task)
          throw inputError(
            `Нет задачи «${id}».${suggestion(
              String(id),
              tasks.map((each) => each.id),
            )}`,
          );
        return this.within(task, options, options.data);
      },
      eachTask: (_, options) =>
        tasks
          .map((task, index) =>
            this.within(task, options, {
              ...options.data,
              index,
              first: index === 0,
              last: index === tasks.length - 1,
            }),
          )
          .join(""),
      part: ([name]) => {
        if (!this.task) throw inputError("Функция part работает только внутри {{#task}} или {{#eachTask}}.");
        const own = `${this.task.kind}/${name}`;
        return !this.templates.has(own) && this.templates.has(String(name)) ? name : own;
      },
      once: ([key], options, context) => {
        const repeated = this.said.has(key);
        this.said.add(key);
        return (repeated ? options.inverse : options.fn)(context);
      },
      end: (_, { data }) => new Markup(data.last ? "." : ";"),
      endLine: (_, { data }) => new Markup(data.last ? "." : "; \\\\ "),
      endItem: (_, { data }) => new Markup(data.last ? "." : "; \\quad "),
      contents: () => new Special({ type: "contents" }),
      sources: () => new Special({ type: "sources" }),
      pageBreak: () => new Special({ type: "pageBreak" }),
      volume: () => new Special({ type: "volume" }),
      sheet: ([figure], { hash: { title = "", code, format = "A4", landscape = false } }) => {
        if (!(figure instanceof Figure)) throw inputError("Функции sheet нужен рисунок.");
        if (format !== "A4" && format !== "A3")
          throw inputError("Формат листа — A4 или A3, латинской буквой.");
        const texts = {
          title: this.word(() => asText(title, precision)),
          code: code === undefined ? undefined : this.word(() => asText(code, precision)),
        };
        return new Special({ type: "sheet", figure, format, landscape: Boolean(landscape), ...texts });
      },
    };
  }

  private spend(size: number): string {
    this.spent += size;
    if (this.spent > MOST_OUTPUT)
      throw inputError("Шаблон даёт слишком длинный текст: проверьте вложенные циклы.");
    return "";
  }

  private print(value: unknown): string {
    if (value instanceof Markup) return value.source;
    this.spend(PRINTED_VALUE_COST + (typeof value === "string" ? value.length : 0));
    return value === "" ? "" : this.values.mark(toPrinted(value));
  }

  /** Runs a block on a task's view, and makes the labels in it the task's own: `@[data]` becomes `@[risk/data]`. */
  private within(task: TaskContext, options: Options, data: unknown): string {
    const outer = this.task;
    this.task = task;
    const output = options.fn(task, { data });
    this.task = outer;
    const scope = this.values.mark({ type: "text", text: task.id });
    return output.replace(/(@\[|\{(?:\.[\w-]+ +)*#)(?=[^\s./\]{}]+[\]} ])/g, `$1${scope}/`);
  }
}

function needed(value: unknown, name: unknown): unknown {
  if (value === undefined || value === null) throw inputError(`В шаблоне не определено значение «${name}».`);
  return value;
}

function toPrinted(value: unknown): Printed {
  if (typeof value === "string") return { type: "text", text: value };
  if (typeof value === "number") return { type: "number", value };
  if (value instanceof Quantity) return { type: "quantity", quantity: value, withUnit: true };
  if (value instanceof Tex) return { type: "tex", tex: () => value.source };
  if (value instanceof Figure) return { type: "figure", figure: value };
  if (value instanceof Special) return value.printed;
  throw inputError("Это значение нельзя напечатать: нужен текст, число, величина или формула.");
}
