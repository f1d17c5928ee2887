import { NO_BREAK_SPACE } from "../../text/numbers.js";

/** What stands before a space, and what after it. */
const TIES: readonly (readonly [RegExp, RegExp?])[] = [
  [/[^]?/u, /[—–%]/u],
  [/(?:^|[\s(«])(?:[вВкКоОсСуУаиИ]|№|ГОСТ|ГОСТ\sР)/u],
  // In a legend, a position stays with its name.
  [/(?:^|;\s)\d+\p{Lu}?\s—/u],
  // Initials stay together.
  [/(?:^|\s)\p{Lu}\./u, /\p{Lu}\./u],
  // So do initials and the surname after them, in the description of a source.
  [/(?:\/|[,;]|редакцией) \p{Lu}\.\s\p{Lu}\./u, /\p{Lu}\p{Ll}+(?:[,.]| [;[]|$)/u],
  // A day stays with its month.
  [
    /(?:^|\s)\d\d?/u,
    /(?:января|февраля|марта|апреля|мая|июня|июля|августа|(?:сент|окт|но)ября|декабря)(?!\p{L})/u,
  ],
  [/[\d⁰¹²³⁴-⁹]/u, /(?:°[СC]|ч|с\.|г\.|год|года|лет|мм|м[²³]|[кМ]?Па|шт\.|чел\.|тыс\.|руб\.)(?!\p{L})/u],
  [/тыс\./u],
  // The groups of a number's digits, «385 230».
  [/(?<![\d,.])\d{1,3}/u, /\d{3}(?!\d)/u],
  // An equality in plain text, «γ = 90», stays whole.
  [/(?:^|\s)\p{L}/u, /= \d/u],
  [/(?:^|\s)\p{L}\s=/u, /\d/u],
];

/** It starts with the space, so that nothing else is tried at other characters. */
const TIED_SPACE = new RegExp(
  ` (?:${TIES.map(([before, after]) => `(?=${after?.source ?? ""})(?<=${before.source} )`).join("|")})`,
  "gu",
);

/** Makes no-break the spaces at which Russian typesetting allows no new line. */
export function tieSpaces(text: string): string {
  return text.replace(TIED_SPACE, NO_BREAK_SPACE);
}

/** A user's text on one line, without what can't be printed. */
export function printable(text: string): string {
  if (!/[^ -~А-яЁё\u00a0«»—–]/.test(text)) return text;
  return text
    .replace(/[\t\n\r\u2028\u2029]+/g, " ")
    .replace(/[\p{Cc}\p{Cf}]/gu, "")
    .normalize("NFC");
}
