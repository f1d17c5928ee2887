import { formatExact, NO_BREAK_SPACE, type Numeral } from "./numbers.js";

/** The forms of a noun after 1, 2 and 5: отказ, отказа, отказов. */
export type PluralForms = readonly [string, string, string];

/** The letters that number appendices and list items. */
export const NUMBERING_LETTERS = "АБВГДЕЖИКЛМНПРСТУФХЦШЩЭЮЯ";

export function pluralForm(count: number, [one, few, many]: PluralForms): string {
  if (!Number.isInteger(count)) return few;
  const units = Math.abs(count) % 10;
  const tens = Math.floor(Math.abs(count) / 10) % 10;
  if (tens === 1 || units === 0 || units > 4) return many;
  return units === 1 ? one : few;
}

export function counted(count: number, forms: PluralForms): string {
  return `${formatExact(count)}${NO_BREAK_SPACE}${pluralForm(count, forms)}`;
}

/** «А, Б и В». */
export function enumerate(items: readonly string[], conjunction = "и"): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** A name as it stands within a sentence. An abbreviation such as «ГХК» keeps its capitals. */
export function lowerFirst(name: string): string {
  return /^\p{Lu}\p{Ll}/u.test(name) ? name.charAt(0).toLowerCase() + name.slice(1) : name;
}

export function upperFirst(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

const YEARS: PluralForms = ["год", "года", "лет"];

/** A unit as it follows a number: «1 год», «3,3 года», «5 лет». Abbreviations stay as they are. */
export function unitAfter({ mantissa, exponent }: Numeral, unit: string): string {
  if (!YEARS.includes(unit)) return unit;
  if (exponent !== undefined) return YEARS[2];
  return mantissa.includes(".") ? YEARS[1] : pluralForm(Number(mantissa), YEARS);
}
