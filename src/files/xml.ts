import sax from "sax";
import { inputError, type Place } from "./faults.js";
import { LIMITS } from "./limits.js";

export interface XmlElement {
  readonly tag: string;
  readonly place: Place;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  /** Its own text, without its children's. */
  text: string;
  /** How much of its parent's text stands before it. */
  readonly offset: number;
}

/** The parser's messages, by how they start, and what to tell a user. */
const CAUSES: readonly (readonly [RegExp, (openTag: string) => string])[] = [
  [/^(Unclosed root|Unexpected end)/, () => "файл обрывается раньше, чем закрыты все элементы"],
  [/^Unexpected close/, (tag) => `закрывающий тег не соответствует открытому элементу <${tag}>`],
  [/^Unmatched closing/, () => "у закрывающего тега нет открывающего"],
  [/^Invalid character (in )?entity/, () => "неизвестная сущность; сам знак & записывают как &amp;"],
  [/^Unencoded </, () => "знак < в тексте записывают как &lt;"],
  [/attribute/i, () => 'атрибуты записывают через пробел в виде имя="значение"'],
  [/^(Non-whitespace before|Text data outside)/, () => "текст стоит вне корневого элемента"],
];

/** The root element of a document. Entities that a DTD declares are never expanded or fetched. */
export function parseXml(text: string, file: string, mostElements: number = LIMITS.yamlValues): XmlElement {
  const parser = sax.parser(true);
  const lineAt = lineCounter(text);
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let count = 0;
  const refuse = (message: string): never => {
    throw inputError(message, { file, line: parser.line + 1 });
  };

  parser.onerror = ({ message }) => {
    const cause = CAUSES.find(([start]) => start.test(message))?.[1](open.at(-1)?.tag ?? "");
    refuse(`Ошибка в записи XML: ${cause ?? "тег или комментарий записан неверно"}.`);
  };
  parser.ondoctype = (doctype) => {
    if (doctype.includes("[")) refuse("Объявления внутри <!DOCTYPE> не поддерживаются: удалите их.");
  };
  parser.onopentag = ({ name, attributes }) => {
    if (open.length >= LIMITS.nesting) refuse(`Элементы вложены глубже ${LIMITS.nesting} уровней.`);
    if (++count > mostElements) refuse(`В файле больше ${mostElements} элементов XML.`);
    if (root && open.length === 0) refuse(`Ошибка в записи XML: <${name}> стоит вне корневого элемента.`);
    const element: XmlElement = {
      tag: name,
      place: { file, line: lineAt(parser.startTagPosition) },
      // Attributes are objects only when the parser tracks namespaces.
      attributes: attributes as Record<string, string>,
      children: [],
      text: "",
      offset: open.at(-1)?.text.length ?? 0,
    };
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  };
  parser.onclosetag = () => open.pop();
  parser.ontext = parser.oncdata = (piece) => {
    const element = open.at(-1);
    if (element) element.text += piece;
  };
  parser.write(text).close();
  return root ?? refuse("В файле нет ни одного элемента XML.");
}

/** The line of a position; positions must come in ascending order. */
function lineCounter(text: string): (position: number) => number {
  let line = 1;
  let lineEnd = text.indexOf("\n");
  return (position) => {
    for (; lineEnd >= 0 && lineEnd < position; line++) lineEnd = text.indexOf("\n", lineEnd + 1);
    return line;
  };
}

export function attribute(element: XmlElement, name: string): string {
  return element.attributes[name]?.trim() ?? "";
}

/** The element at the end of a path of tags, taking the first child at each step. */
export function childAt(element: XmlElement | undefined, ...tags: string[]): XmlElement | undefined {
  return tags.reduce((parent, tag) => parent?.children.find((child) => child.tag === tag), element);
}

/** The outermost elements with that tag, at any depth. */
export function descendants(element: XmlElement, tag: string): XmlElement[] {
  return element.children.flatMap((child) => (child.tag === tag ? [child] : descendants(child, tag)));
}
