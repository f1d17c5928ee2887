// Results that are no numbers: a class of risk («к III классу», «(класс 3)», «к третьему классу») and a law.
import { ORDINALS } from "./wording.js";

const ROMAN = ["I", "II", "III", "IV", "V"];
const LABEL = String.raw`(?:IV|V|I{1,3}|[1-5])`;
const IN_WORDS = String.raw`(?:${ORDINALS.slice(0, ROMAN.length).join("|")})(?:ь?[ео]му|ь?[ео]го|[ыои]й)`;
const CLASS = new RegExp(
  String.raw`(?<![\p{L}\d]|\d[.,])(?:[Кк]ласс\p{Ll}{0,2}(?: риска| условий(?: труда)?)?(?::| [—-])? (${LABEL}|${IN_WORDS})(?![\p{L}\d]|[.,]\d)|(${LABEL}(?=(?:-?\p{Ll}{1,3})? )|${IN_WORDS})\S{0,4} класс\p{Ll}{0,2}(?!\p{L}| опасност| точност))`,
  "gu",
);
const LAW = /(?<=[Зз]акон[^:.;]{0,60}: )[А-яЁё][а-яё -]{3,40}(?=[.;]|$)/gu;

export interface ToldChoice {
  /** Where the words that lead up to it end. */
  readonly start: number;
  readonly end: number;
  readonly label: string;
}

export function choicesIn(text: string): ToldChoice[] {
  const laws = text.includes("акон") ? [...text.matchAll(LAW)] : [];
  return [
    ...(text.includes("ласс") ? classesIn(text) : []),
    ...laws.map(({ index, 0: label }) => ({ start: index, end: index + label.length, label })),
  ];
}

/** The classes that a text gives as results: not those of a scale that it quotes, in one line or in a line each. */
function classesIn(text: string): ToldChoice[] {
  const found = [...text.matchAll(CLASS)];
  const told = found.map(({ index, 0: whole, 1: after, 2: before }) => ({
    start: index + whole.length,
    end: index + whole.length,
    label: romanOf((after ?? before) as string),
  }));
  const [first] = told;
  const isDefinition =
    first &&
    !/\p{L}/u.test(text.slice(0, found[0]?.index)) &&
    /^ ?[—:(-]/.test(text.slice(first.end)) &&
    !found[0]?.[0].includes(":");
  const count = new Set(told.map(({ label }) => label)).size;
  const isScale = count > 2 || (count === 2 && /от 10\S+ до 10/.test(text));
  return isDefinition || isScale ? [] : told;
}

function romanOf(label: string): string {
  const ordinal = ORDINALS.findIndex((stem) => label.startsWith(stem));
  return ROMAN[ordinal < 0 ? Number(label) - 1 : ordinal] ?? label;
}

export function isClass([result = ""]: readonly string[]): boolean {
  return ROMAN.includes(result);
}
