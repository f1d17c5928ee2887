import {
  type Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  parseDocument,
  type YAMLMap,
} from "yaml";
import { type Faults, inputError, type Place } from "./faults.js";
import { type Folder, readText } from "./folder.js";
import { LIMITS } from "./limits.js";
import type { Entry, Mapping, Sequence, TreeNode } from "./tree.js";

const SYNTAX_CAUSES: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: "отступ сделан табуляцией, а нужны пробелы",
  BAD_INDENT: "неверный отступ или не закрыта скобка выше",
  MISSING_CHAR: "не хватает кавычки, скобки, запятой или двоеточия с пробелом",
  BLOCK_AS_IMPLICIT_KEY: "неверный отступ или двоеточие в тексте; такой текст берут в кавычки",
  BLOCK_IN_FLOW: "внутри скобок пропущена запятая или стоит лишнее двоеточие",
  MULTILINE_IMPLICIT_KEY: "после ключа нет двоеточия с пробелом или сбит отступ",
  MULTIPLE_DOCS: "в файле несколько документов, разделённых «---»",
  BAD_DQ_ESCAPE: "обратная косая черта в двойных кавычках; возьмите текст в одинарные",
  BAD_SCALAR_START: "текст начинается со служебного знака; возьмите его в кавычки",
  UNEXPECTED_TOKEN: "лишний знак; текст со скобками или кавычками целиком берут в одинарные кавычки",
  RESOURCE_EXHAUSTION: `вложенность глубже ${LIMITS.nesting} уровней`,
};

/** With its key, its spaces and its end of line. */
const TOKENS_PER_VALUE = 6;

/** Reads YAML or JSON. Bad syntax is thrown; a fault that leaves the file readable goes to `faults`. */
export function parseYaml(written: string, file: string, faults: Faults): TreeNode {
  return parseYamlDocument(written, file, faults).tree;
}

export function readYaml(folder: Folder, path: string, faults: Faults): TreeNode {
  const text = readText(folder, path);
  return folder.parsed?.(path, text) ?? parseYaml(text, folder.locate(path), faults);
}

/** `parseYaml`, with the document that holds the file's comments and styles. */
export function parseYamlDocument(
  written: string,
  file: string,
  faults: Faults,
): { tree: TreeNode; document: Document } {
  const text = withPlainIndents(written);
  refuseDeepBrackets(text, file);
  refuseManyTokens(text, file);
  const lines = new LineCounter();
  // The failsafe schema leaves every scalar as text.
  const options = { schema: "failsafe", uniqueKeys: false, prettyErrors: false, lineCounter: lines } as const;
  const document = parseDocument(text, options);
  const placeAt = (offset: number): Place => ({ file, line: lines.linePos(offset).line });
  // One slip makes the parser complain of every line after it, so only the first complaint is sound.
  const [error] = document.errors;
  if (error) {
    const cause = SYNTAX_CAUSES[error.code] ?? "проверьте отступы, скобки и кавычки";
    throw inputError(`Нарушен синтаксис YAML: ${cause}.`, placeAt(error.pos[0]));
  }
  const isJson = /^\s*\{\s*"/.test(text);
  const builder = new TreeBuilder(aliasTargets(document), isJson ? "" : text, placeAt, faults);
  return { tree: builder.build(document.contents, { file, line: 1 }, 0), document };
}

/** Text copied from a web page or from Word has no-break spaces where YAML needs plain ones. */
function withPlainIndents(text: string): string {
  return text.replace(/^[ \u00a0\u2007\u202f-]*(?:[^\s:"'#]+:\u00a0+)?/gm, (spaces) =>
    spaces.replace(/[\u00a0\u2007\u202f]/g, " "),
  );
}

/** The parser takes seconds and gigabytes to find out the same. */
function refuseDeepBrackets(text: string, file: string): void {
  const run = new RegExp(String.raw`(?:[[{] *(?:[^\s[\]{},:]{1,40}: *)?|[-?] +){${LIMITS.nesting + 1}}`).exec(
    text,
  );
  if (run) throw tooDeep({ file, line: text.slice(0, run.index).split("\n").length });
}

/** The parser would hold them all before a value could be counted. */
function refuseManyTokens(text: string, file: string): void {
  const most = TOKENS_PER_VALUE * LIMITS.yamlValues;
  if (text.length < most / 2) return;
  const tokens = new Lexer().lex(text);
  for (let count = 0; !tokens.next().done; count++) {
    if (count > most) throw inputError(`В файле больше ${LIMITS.yamlValues} значений или строк.`, { file });
  }
}

function tooDeep(place: Place): Error {
  return inputError(`Вложенность глубже ${LIMITS.nesting} уровней или ссылка «*» ведёт сама на себя.`, place);
}

/** In one pass, where the package's own `resolve` would walk the whole document for each alias. */
function aliasTargets(document: Document): Map<Node, Node | undefined> {
  const anchors = new Map<string, Node>();
  const targets = new Map<Node, Node | undefined>();
  const walk = (node: unknown, depth: number): void => {
    // Building the tree refuses what lies deeper.
    if (depth > 2 * LIMITS.nesting + 2) return;
    if (isAlias(node)) targets.set(node, anchors.get(node.source));
    else if (isNode(node) && node.anchor) anchors.set(node.anchor, node);
    const inner = isPair(node) ? [node.key, node.value] : isCollection(node) ? node.items : [];
    for (const each of inner) walk(each, depth + 1);
  };
  walk(document.contents, 0);
  return targets;
}

class TreeBuilder {
  private values = 0;

  constructor(
    private readonly aliased: ReadonlyMap<Node, Node | undefined>,
    /** Empty where a comma is never decimal. */
    private readonly text: string,
    private readonly placeAt: (offset: number) => Place,
    private readonly faults: Faults,
  ) {}

  build(node: unknown, fallback: Place, depth: number): TreeNode {
    const place = this.placeOf(node) ?? fallback;
    if (depth > LIMITS.nesting) throw tooDeep(place);
    if (++this.values > LIMITS.yamlValues) {
      throw inputError(`С учётом ссылок «*» в файле больше ${LIMITS.yamlValues} значений.`, place);
    }
    if (isAlias(node)) {
      const target = this.aliased.get(node);
      if (target) return this.build(target, place, depth + 1);
      throw inputError(
        `Для ссылки «*${node.source}» выше нет метки; текст со звёздочкой берут в кавычки.`,
        place,
      );
    }
    if (isMap(node)) return this.mapping(node, place, depth);
    if (isSeq(node)) return this.sequence(node.items, place, depth);
    return { type: "scalar", place, text: isScalar(node) ? String(node.source ?? "") : "" };
  }

  private sequence(items: readonly unknown[], place: Place, depth: number): Sequence {
    return {
      type: "sequence",
      place,
      items: items.map((item, index) => {
        const built = this.build(item, place, depth + 1);
        const split = built.type === "scalar" && this.splitAtComma(items[index - 1], item);
        return split ? { ...built, afterTightComma: true } : built;
      }),
    };
  }

  private mapping(map: YAMLMap, place: Place, depth: number): Mapping {
    const entries = new Map<string, Entry>();
    const merged: TreeNode[] = [];
    let previous: { key: string; node: unknown } | undefined;
    for (const pair of map.items) {
      const keyPlace = this.placeOf(pair.key) ?? place;
      if (!isScalar(pair.key)) {
        this.faults.add(keyPlace, "Ключом должно быть слово или число; текст с «{» берут в кавычки.");
        continue;
      }
      const key = String(pair.key.source ?? "").trim();
      const value = this.build(pair.value, keyPlace, depth + 1);
      const before = previous && entries.get(previous.key);
      if (
        previous &&
        before?.value.type === "scalar" &&
        pair.value === null &&
        this.splitAtComma(previous.node, pair.key)
      ) {
        // { p: 0,25 } is, to YAML, p: 0 and a key 25 with no value.
        entries.set(previous.key, {
          ...before,
          value: { ...before.value, text: `${before.value.text},${key}` },
        });
        previous = { key: previous.key, node: pair.key };
        continue;
      }
      const twin = entries.get(key);
      if (key === "<<") merged.push(...(value.type === "sequence" ? value.items : [value]));
      else if (twin)
        this.faults.add(keyPlace, `Ключ «${key}» повторяется: он уже есть в строке ${twin.place.line}.`);
      // A block of keys starts on the next line, but people look for it by its own key.
      else
        entries.set(key, {
          place: keyPlace,
          value: value.type === "mapping" ? { ...value, place: keyPlace } : value,
        });
      previous = twin ? undefined : { key, node: pair.value };
    }
    for (const source of merged) {
      if (source.type !== "mapping") this.faults.add(source.place, "После «<<» ожидается набор ключей.");
      else for (const [key, entry] of source.entries) if (!entries.has(key)) entries.set(key, entry);
    }
    return { type: "mapping", place, entries };
  }

  /** Whether only a comma, with a digit on each side, parts two scalars. */
  private splitAtComma(left: unknown, right: unknown): boolean {
    if (!isScalar(left) || !isScalar(right) || !left.range || !right.range) return false;
    const end = left.range[1];
    return right.range[0] === end + 1 && /^\d,\d$/.test(this.text.slice(end - 1, end + 2));
  }

  private placeOf(node: unknown): Place | undefined {
    const start = (node as Node | null)?.range?.[0];
    return start === undefined ? undefined : this.placeAt(start);
  }
}
