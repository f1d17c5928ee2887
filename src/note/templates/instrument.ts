import { inputError, type Place } from "../../files/faults.js";
import { suggestion } from "../../files/suggest.js";
import { lineMark } from "./marks.js";

type Program = hbs.AST.Program;
type Statement = hbs.AST.Statement;
type Expression = hbs.AST.Expression;
type Call = hbs.AST.SubExpression | hbs.AST.MustacheStatement | hbs.AST.BlockStatement;
type Location = hbs.AST.SourceLocation;

/** What a helper gets as its `loc`. */
export type CallPlace = readonly [templateId: string, line: number];

export const INSERTED_HELPERS = ["$print", "$need", "$partial", "$spend"] as const;

/** Helpers that take no argument. Any other lone name is a field, even `count` or `formula`. */
const BARE_HELPERS = new Set(["end", "endLine", "endItem", "contents", "sources", "pageBreak", "volume"]);
/** Helpers for which a missing value is an answer, not a fault. */
const LENIENT_HELPERS = new Set([
  "if",
  "unless",
  "with",
  "eq",
  "ne",
  "and",
  "or",
  "not",
  "field",
  "cell",
  "lookup",
]);

/**
 * Rewrites a parsed template so that every printed value goes through `$print`, every other needed one through
 * `$need`, every partial through `$partial`, and every block reports its size to `$spend`.
 */
export class Instrumenter {
  private readonly inlinePartials = new Set(["@partial-block"]);

  constructor(
    private readonly file: string,
    private readonly helpers: ReadonlySet<string>,
  ) {}

  program(program: Program | undefined): void {
    if (!program) return;
    for (const statement of program.body) this.declareInlinePartial(statement);
    program.body = program.body.map((statement) => this.statement(statement));
    const [first] = program.body;
    // Handlebars takes the first statement of an `else if` for its block.
    if (!first || (program as { chained?: boolean }).chained) return;
    const size = program.body.reduce(
      (total, statement) => total + 1 + ((statement as hbs.AST.ContentStatement).value?.length ?? 0),
      0,
    );
    program.body.unshift(mustache("$spend", [literal(size, first.loc)], first.loc));
  }

  private declareInlinePartial(statement: Statement): void {
    if (!statement.type.startsWith("Decorator")) return;
    const { path, params } = statement as hbs.AST.BlockStatement;
    const [name] = params as hbs.AST.StringLiteral[];
    if (statement.type !== "DecoratorBlock" || path.original !== "inline" || name?.type !== "StringLiteral") {
      throw inputError('Из декораторов допустим только {{#*inline "имя"}}.', this.place(statement.loc));
    }
    this.inlinePartials.add(name.value);
  }

  private statement(statement: Statement): Statement {
    switch (statement.type) {
      case "ContentStatement":
        return this.content(statement as hbs.AST.ContentStatement);
      case "MustacheStatement":
        return this.printing(statement as hbs.AST.MustacheStatement);
      case "BlockStatement": {
        const block = statement as hbs.AST.BlockStatement;
        this.call(block);
        this.program(block.program);
        this.program(block.inverse);
        return block;
      }
      case "PartialStatement":
      case "PartialBlockStatement":
        return this.partial(statement as hbs.AST.PartialBlockStatement);
      case "DecoratorBlock":
        this.program((statement as hbs.AST.DecoratorBlock).program);
        return statement;
      default:
        return statement;
    }
  }

  private content(content: hbs.AST.ContentStatement): Statement {
    const original = String(content.original);
    const stripped = original.slice(0, Math.max(0, original.indexOf(content.value)));
    let line = content.loc.start.line + stripped.split("\n").length - 1;
    content.value = content.value.replaceAll("\n", () => `${lineMark(content.loc.source, line++)}\n`);
    return content;
  }

  private printing(statement: hbs.AST.MustacheStatement): Statement {
    const { path, params, hash, loc } = statement;
    const isCall = params.length > 0 || hash !== undefined || BARE_HELPERS.has(nameOf(path));
    if (!isCall) {
      const name = path.type === "PathExpression" ? [literal(nameOf(path), loc)] : [];
      return mustache("$print", [this.argument(path, false), ...name], loc);
    }
    const call = { type: "SubExpression", path, params, hash, loc } as hbs.AST.SubExpression;
    return mustache("$print", [this.argument(call, true)], loc);
  }

  private partial(partial: hbs.AST.PartialBlockStatement): Statement {
    const { name, loc } = partial;
    if (name.type === "SubExpression" || !this.inlinePartials.has(nameOf(name))) {
      const wanted = name.type === "SubExpression" ? this.argument(name, true) : literal(nameOf(name), loc);
      partial.name = subExpression("$partial", [wanted], loc);
    }
    partial.params = partial.params.map((context) => this.argument(context, true));
    for (const pair of partial.hash?.pairs ?? []) pair.value = this.argument(pair.value, false);
    this.program(partial.program);
    return partial;
  }

  private call(call: Call): void {
    const name = nameOf(call.path);
    if (!this.helpers.has(name)) {
      throw inputError(
        `Неизвестная функция шаблона «${name}».${suggestion(name, this.helpers)}`,
        this.place(call.loc),
      );
    }
    call.loc = shortened(call.loc);
    const needed = !LENIENT_HELPERS.has(name);
    call.params = call.params.map((param) => this.argument(param, needed));
    for (const pair of call.hash?.pairs ?? []) pair.value = this.argument(pair.value, needed);
  }

  private argument(value: Expression, needed: boolean): Expression {
    if (value.type === "SubExpression") this.call(value as hbs.AST.SubExpression);
    if (value.type !== "PathExpression" || !needed) return value;
    return subExpression("$need", [value, literal(nameOf(value), value.loc)], value.loc);
  }

  private place({ start }: Location): Place {
    return { file: this.file, line: start.line };
  }
}

/** Handlebars writes a call's location into the code as JSON. In full, those would be a third of the code. */
function shortened(loc: Location): Location {
  const toJSON = (): CallPlace => [loc.source, loc.start.line];
  return { ...loc, toJSON } as Location;
}

function nameOf(path: Expression): string {
  return String((path as hbs.AST.PathExpression).original);
}

function literal(value: string | number, loc: Location): Expression {
  return {
    type: typeof value === "string" ? "StringLiteral" : "NumberLiteral",
    value,
    original: value,
    loc,
  } as Expression;
}

function subExpression(helper: string, params: Expression[], loc: Location): hbs.AST.SubExpression {
  const path = { type: "PathExpression", data: false, depth: 0, parts: [helper], original: helper, loc };
  return { type: "SubExpression", path, params, loc: shortened(loc) } as hbs.AST.SubExpression;
}

function mustache(helper: string, params: Expression[], loc: Location): Statement {
  const strip = { open: false, close: false };
  return {
    ...subExpression(helper, params, loc),
    type: "MustacheStatement",
    escaped: false,
    strip,
  } as Statement;
}
