// One spelling for the many ways in which formulas are typed.
import { GREEK } from "../../../answers/quantity.js";
import { joinScripts } from "../../../files/documents/document.js";
import { parseNumber } from "../../../files/numbers.js";
import { Cache } from "../../../text/cache.js";
import { superscript } from "../../../text/numbers.js";

const TEX_WORDS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Object.entries(GREEK).map(([letter, name]) => [name, letter])),
  cdot: "·",
  times: "·",
  approx: "≈",
  dots: "…",
  quad: " ",
  qquad: " ",
  left: "",
  right: "",
  prod: "∏",
  sum: "∑",
};

/** A pattern that starts with what it replaces, and only then looks behind, is several times faster. */
const RESPELLINGS: readonly (readonly [RegExp, string | ((found: string, part: string) => string)])[] = [
  [/[⁺⁻]?[⁰¹²³⁴-⁹]+/g, (run) => `^{${run.normalize("NFKC")}}`],
  [/[₀-₉ₐ-ₜᵢ-ᵪⱼ]+/g, (run) => `_{${run.normalize("NFKC")}}`],
  [/[\u{1d400}-\u{1d7ff}ℎµ]/gu, (letter) => letter.normalize("NFKC")],
  [/[\p{Cf}$]|\u0302|\u0304|\*\*(?<![\d)]..)|\*\*(?![\d(-])/gu, ""],
  [/\\(?:text|mathrm)\s*\{([^{}]*)\}/g, "$1"],
  [/\\([a-zA-Z]+)/g, (_, name) => TEX_WORDS[name] ?? name],
  [/\{,\}/g, ","],
  [/\\[\\,;! ]|[^\S\t\n]/g, " "],
  [/ {2,}/g, " "],
  // What is left of a line break in TeX, with its sign repeated.
  [/= =/g, "="],
  [/[−–‒‑‐]/g, "-"],
  [/[⋅∙•×]|[*∗](?<=[\d)] ?.)(?! ?[=_])|[xхХ](?<=[\d)}] ?.)(?= ?[\d(])/g, "·"],
  [/ : (?<=[\d)]...)(?=[\d(λ])/g, "/"],
  [/∗/g, "*"],
  [/∆/g, "Δ"],
  [/л[яа]мбда/gi, "λ"],
  [/([а-яё]) ?\.{5,200} ?(?=\d+[.,]\d|\d{3})/g, "$1: "],
  [
    /[xхXХ](?<![\p{L}\d] ?.)(?=(?:\^\{?2\}?)?_?\{?[12]\}? ?:?= ?(?:qchisq|ХИ2))|[Хх]и(?<!\p{L}..)(?=[\d^_])/gu,
    "χ",
  ],
  // An index that lost its lowering often stands apart: «Р 2.1 (t) =», «Т ср.12 =».
  [/([PРQTТf]) (?<!\p{L}..)(?=(?:ср\.? ?[\d.]{0,4}|\d[\d.]{0,3})(?: ?\([^()]{1,12}\))? ?=)/gu, "$1"],
  [/([=≈] ?\d+[.,]\d+)[,.;]? (?:[Пп]ринимаем|[Оо]кругляем до) (?=\d+(?![.,]?\d))/g, "$1 ≈ "],
  [/[≅≃]|:=|~=/g, (sign) => (sign === ":=" ? "=" : "≈")],
  [/['’`´ʹ]/g, "′"],
  [/′′/g, "″"],
  [/\^\{ ?([′″*]) ?\}/g, "$1"],
  // A raised run often takes in the space or the stop after it, or leaves out its minus.
  [/(?=[ ;,.=]+\})(?<=[_^]\{[^{}]{1,20}?)([ ;,.=]+)\}/g, "}$1"],
  [/10-\^\{(?=\d)/g, "10^{-"],
  [/(10(?= \^)|\^\{-?) /g, "$1"],
  [/\( ?[tт](?:_\{\d\}|\d)? ?= ?(?=[^()=]{1,20}\))/g, "("],
];

/** Scripts become `^{…}` and `_{…}`, every minus `-` and every times `·`. */
export function respelled(text: string): string {
  // Most cells of most tables.
  if (/^[\d,]*$/.test(text)) return text;
  return joinScripts(
    RESPELLINGS.reduce(
      (result, [typed, spelling]) => result.replace(typed, spelling as string),
      text.normalize(),
    ),
  );
}

/** For a person to read: `P_11 = 2·10⁻⁵`. */
export function readable(text: string): string {
  if (!/[{\s]/.test(text)) return text;
  return text
    .replace(/\^\{(-?\d+)\}/g, (_, power: string) => superscript(Number(power)))
    .replace(/_\{([^{}]*)\}/g, "_$1")
    .replace(/\^\{([^{}]*)\}/g, "^($1)")
    .replace(/\s+/g, " ")
    .trim();
}

const LONGEST_QUOTE = 300;

export function quote(text: string): string {
  const plain = readable(text).replace(/^[,.;:] /, "");
  const half = LONGEST_QUOTE / 2;
  return plain.length > LONGEST_QUOTE ? `${plain.slice(0, half)} … ${plain.slice(-half)}` : plain;
}

const POWER = String.raw`10(?: ?(?:\^|\*\*) ?(?:\{[+-]?\d+\}|\( ?[+-]?\d+ ?\)|[+-]?\d+))`;
const MANTISSA = String.raw`(?:[1-9]\d{0,2}(?: \d{3})+(?![\d^])|\d+)(?:[.,]\d+)?`;
/** Here and below, sources of patterns with the flag `u`. */
export const NUMBER = String.raw`(?:${POWER}|${MANTISSA}(?:[eEеЕ][+-]?\d+| ?· ?(?:${POWER}|10-\d+|10[1-9](?![\d.,]\d|\d)))?)(?![\d^]|[.,]\d)`;

const PERIOD = String.raw`(?:час(?:а|ов)?|ч|года?|лет|сут(?:ок|ки)?|мин|дн(?:я|ей))`;
/** Those of other quantities too, so that a pressure P is not taken for a probability. */
const MEASURE = String.raw`(?:${PERIOD}|руб(?:л(?:ь|я|ей))?|₽|[кМ]?(?:Па|Вт(?:·ч)?|Дж|Гц)|[кмс]?м(?:\^\{[23]\})?|кг|кН|°[CС])`;
export const UNIT = String.raw`(?:%|(?:1 ?)?/ ?${PERIOD}|(?:тыс|млн)\.?(?: ?${MEASURE}(?:\.? ?/ ?${PERIOD})?)?|${MEASURE}(?:\^\{-1\}|\^\(-1\)|\^?-1|\.? ?/ ?${PERIOD})?)(?![\p{L}\d])`;

export const VALUE = new RegExp(String.raw`^(-?${NUMBER})(?: ?(${UNIT}))?$`, "u");

const SCRIPT = String.raw`[_^]\{[^{}]{1,24}\}`;
const FLAT_INDEX = String.raw`_?[\p{L}\d]{1,8}(?:\.[\p{L}\d]{1,4}){0,2}(?:(?<=[сc][рp])\.? ?[\dA-Z][\d.]{0,3})?`;
const MARK = String.raw`[′″*]`;
/** `P_{A}(t)`, `Р1.1`, `Тср 11`, `Q′(А)`, `χ^{2}_{1}`. */
export const SYMBOL = String.raw`Δ?\p{L}${MARK}?(?:\^2)?(?:${FLAT_INDEX})?(?: ?${SCRIPT}|${MARK}){0,4}(?:(?<=\})\d[\d.]{0,3})?\.?(?: ?\((?:[^()=+·]{1,24})\)){0,2}`;

export interface WrittenSymbol {
  readonly letter: string;
  readonly upper: string;
  readonly index: string;
  /** Its prime stands at a label, and may be part of that: a second tree's events are A′ and B′. */
  readonly isLabelPrimed?: boolean;
  /** The 4 of P(4τ). */
  readonly step?: number;
  /** What stands in its brackets, but for a bare t: a label or a time. */
  readonly brackets: readonly string[];
}

export function parseSymbol(text: string): WrittenSymbol {
  const [letter = ""] = /^Δ?\p{L}/u.exec(text) ?? [];
  let upper = "";
  const brackets: string[] = [];
  const index = text
    .slice(letter.length)
    .replace(/\^\{([^{}]*)\}|\^(2)|([′″*])/g, (...parts: string[]) => {
      upper += parts[1] ?? parts[2] ?? parts[3];
      return "";
    })
    .replace(/\(([^()]*)\)/g, (_, inside: string) => {
      brackets.push(...inside.split(/[;|]|, |(?<=\D),|,(?=\D)/).map((part) => part.trim()));
      return "";
    })
    .replace(/[_{}]/g, "")
    .replace(/^(?:блока?|бл\.|эл(?:емента?|\.)) ?/, "")
    .replace(/^(н)иж\S*$|^(в)ерх\S*$/, "$1$2")
    .trim();
  const steps = /^(\d*)[ ·]?(?:τ|Δt)$/.exec(brackets.join())?.[1];
  return {
    letter,
    upper,
    index,
    step: steps === undefined ? undefined : Number(steps || 1),
    isLabelPrimed: text.includes("′)"),
    brackets: brackets.filter((part) => !/^[tт]$/i.test(part)),
  };
}

const NUMBERS = new RegExp(String.raw`(?<![\p{L}\d.,_]|_\{[^{}]{0,9})${NUMBER}`, "gu");

/** A working is weighed against each answer that it may be of. */
const OPERANDS = new Cache<readonly number[]>(2000);

/** The numbers of a substitution, without those that are indices. */
export function numbersIn(text: string): readonly number[] {
  return OPERANDS.get(text, () =>
    (text.match(NUMBERS) ?? []).flatMap((number) => parseNumber(number)?.value ?? []),
  );
}

const VALUES = new RegExp(`${NUMBERS.source}(?: ?${UNIT})?`, "gu");

/** Each number of a text as it was typed, with its unit. */
export function valuesIn(typed: string): string[] {
  return [...new Set(respelled(typed).match(VALUES))].map(readable);
}
