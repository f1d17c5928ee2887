import Handlebars from "handlebars";
import { inputError, type Place } from "../../files/faults.js";
import { INSERTED_HELPERS, Instrumenter } from "./instrument.js";
import { RESERVED_CHARACTERS, templateId } from "./marks.js";

export interface TemplateSource {
  readonly name: string;
  readonly text: string;
  /** Only for the faults of compiling: the code itself suits a copy of the template anywhere. */
  readonly file: string;
}

/** What `precompile` made of the very same name and text, if anything. */
export type Precompiled = (source: TemplateSource) => TemplateSpecification | undefined;

export function compile(
  source: TemplateSource,
  helpers: ReadonlySet<string>,
  precompiled?: Precompiled,
): Handlebars.TemplateDelegate {
  const ready = precompiled?.(source);
  return ready
    ? Handlebars.template(ready)
    : Handlebars.compile(programOf(source, helpers), options(helpers));
}

/** The template as a JavaScript expression. */
export function precompile(source: TemplateSource, helpers: ReadonlySet<string>): string {
  return String(Handlebars.precompile(programOf(source, helpers), options(helpers)));
}

function options(helpers: ReadonlySet<string>): CompileOptions {
  return {
    noEscape: true,
    // Parsing has already dropped the lines on which a block's tag stands alone.
    ignoreStandalone: true,
    // Handlebars calls these directly, and so generates less code.
    knownHelpers: Object.fromEntries([...helpers, ...INSERTED_HELPERS].map((name) => [name, true])),
  };
}

function programOf(source: TemplateSource, helpers: ReadonlySet<string>): hbs.AST.Program {
  const program = parse(source);
  new Instrumenter(source.file, helpers).program(program);
  return program;
}

function parse({ name, text, file }: TemplateSource): hbs.AST.Program {
  if (RESERVED_CHARACTERS.test(text))
    throw inputError("В шаблоне есть служебные символы U+E000–U+E003.", { file });
  try {
    return Handlebars.parse(text.endsWith("\n") ? text : `${text}\n`, { srcName: templateId(name) });
  } catch (error) {
    const { message, lineNumber } = error as { message: string; lineNumber?: number };
    const line = lineNumber ?? Number(/on line (\d+)/.exec(message)?.[1]);
    const place: Place = { file, line: line || undefined };
    const [, opened, closed] = /^(\S+) doesn't match (\S+)/.exec(message) ?? [];
    if (opened) throw inputError(`Блок «${opened}» закрыт как «${closed}».`, place);
    const cause = message.includes("got 'EOF'")
      ? "не закрыт блок {{#…}}"
      : "проверьте парность «{{» и «}}»; в формулах ставьте пробел между скобкой TeX и скобками шаблона";
    throw inputError(`Нарушен синтаксис шаблона: ${cause}.`, place);
  }
}
