import {
  described,
  type Field,
  flag,
  type LabelUse,
  labelUse,
  mappingOr,
  NOWHERE,
  oneOf,
  optional,
  record,
  refined,
} from "../files/fields.js";
import { number } from "../files/number-fields.js";
import type { Style } from "./style.js";

export const DEFAULT_STYLE = "gost-7.32";

const between = (name: string, min: number, max: number): Field<number> =>
  described(name, number({ name, min, max }));

export const STYLE_KEYS: { readonly [K in keyof Style]: Field<Style[K]> } = {
  landscape: described("Альбомная ориентация", flag),
  marginLeft: between("Левое поле, мм", 5, 40),
  marginRight: between("Правое поле, мм", 5, 30),
  marginTop: between("Верхнее поле, мм", 10, 35),
  marginBottom: between("Нижнее поле, мм", 10, 35),
  indent: between("Абзацный отступ, мм", 0, 25),
  fontSize: between("Кегль текста, пт", 10, 16),
  tableFontSize: between("Кегль таблиц, пт", 8, 14),
  lineSpacing: between("Межстрочный интервал", 1, 2),
  boldHeadings: described("Полужирные заголовки", flag),
  sectionCapitals: described("Заголовки разделов прописными буквами", flag),
  sectionStartsPage: described("Каждый раздел с новой страницы", flag),
  spaceBeforeHeading: between("Отбивка перед заголовком, пт", 0, 60),
  spaceAfterHeading: between("Отбивка после заголовка, пт", 0, 60),
  spaceRoundFormula: between("Свободных строк над формулой и под ней", 0, 2),
  pageNumber: described(
    "Место номера страницы",
    oneOf("bottom-center", "bottom-right", "top-center", "top-right"),
  ),
  numbering: described("Нумерация рисунков, таблиц и формул", oneOf("continuous", "by-section")),
  captionDash: described("Тире в подписях", oneOf("—", "–", "-")),
  tableCaption: described("Место слова «Таблица»", oneOf("left", "right")),
  appendices: described("Обозначение приложений", oneOf("letters", "digits")),
  frame: described("Рамки и основные надписи ЕСКД", flag),
};

/** A built-in style, and the values that a course sets otherwise. */
export interface StyleChoice {
  readonly base: LabelUse;
  readonly overrides: Partial<Style>;
}

const overridable = Object.fromEntries(
  Object.entries(STYLE_KEYS).map(([key, field]) => [key, optional(field as Field<unknown>)]),
);

export const styleChoice: Field<StyleChoice> = mappingOr(
  refined(record({ ...overridable, base: optional(described("Стиль-основа", labelUse)) }), (keys) => ({
    base: keys.base ?? { label: DEFAULT_STYLE, place: NOWHERE },
    overrides: Object.fromEntries(
      Object.entries(keys).filter(([key, value]) => key in STYLE_KEYS && value !== undefined),
    ),
  })),
  refined(described("Стиль оформления", labelUse), (base) => ({ base, overrides: {} })),
);
