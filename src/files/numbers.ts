import { Cache } from "../text/cache.js";

/** A number as a person wrote it. */
export interface WrittenNumber {
  readonly value: number;
  /** What follows the digits, in lower case and with no spaces: "", "%", "1/ч". */
  readonly unit: string;
  /** Significant digits, trailing zeros included. */
  readonly digits: number;
  /** The power of ten of the last digit written: −3 for 0,250. */
  readonly lastPlace: number;
}

export type Measure = "plain" | "probability" | "percent" | "time" | "rate" | "money";

export const HOURS_IN_YEAR = 8760;
const HOURS: Readonly<Record<string, number>> = Object.fromEntries(
  (
    [
      [1, "ч час часа часов h"],
      [1 / 60, "мин минута минуты минут"],
      [24, "сут сутки суток день дня дней"],
      [7 * 24, "нед неделя недели недель неделю"],
      [HOURS_IN_YEAR / 12, "мес месяц месяца месяцев"],
      [HOURS_IN_YEAR, "г год года лет"],
    ] as const
  ).flatMap(([hours, names]) => names.split(" ").map((name) => [name, hours])),
);

const MULTIPLES = new Map([
  ["тыс", 1e3],
  ["млн", 1e6],
  ["млрд", 1e9],
]);

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const MANTISSA = String.raw`(?<whole>\d{1,3}(?: \d{3})+(?!\d)|\d*)(?:[.,](?<fraction>\d*))?`;
const POWER = String.raw`10 ?(?:(?:\^|\*\*) ?[({]? ?(?<raised>[+-]? ?\d+) ?[)}]?|(?<flat>-\d+))`;
const ORDINARY = new RegExp(
  String.raw`^(?<sign>[+-]?) ?${MANTISSA}(?:[eе](?<e>[+-]?\d+)| ?[*·∙⋅•×xх] ?${POWER})?(?<unit>.*)$`,
  "s",
);
const BARE_POWER = new RegExp(`^${POWER}`);
// After a mantissa, "·106" can only be a million whose exponent lost its raised position.
const FLATTENED_POWER = /([*·∙⋅•×xх] ?10)([1-9]\d?)(?![\d.,^])/;
const UNIT = /^(?:|%|‰|(?:1?\/)?[a-zа-яё₽][a-zа-яё./]*(?:\^?\(?-1\)?|(?<=м)\^[23]|·ч)?)$/;

/** A note's number is tried against many answers, and a course's is read for every variant. */
const parsed = new Cache<WrittenNumber | false>(5000);

/** Reads `0,8e-5`, `0,8·10⁻⁵`, `4∙10-4`, `2*10^-6 1/ч`, `10 000`, `90%`. Undefined if it is no number. */
export function parseNumber(text: string): WrittenNumber | undefined {
  if (text.length > 400) return undefined;
  return parsed.get(text, () => readNumber(text) ?? false) || undefined;
}

function readNumber(text: string): WrittenNumber | undefined {
  const plain = normalise(text);
  const parts = ORDINARY.exec(BARE_POWER.test(plain) ? `1*${plain}` : plain)?.groups;
  if (!parts) return undefined;
  const whole = (parts.whole ?? "").replaceAll(" ", "");
  const fraction = parts.fraction ?? "";
  const unit = (parts.unit ?? "").replaceAll(" ", "").replace(/\.$/, "");
  if (whole + fraction === "" || !UNIT.test(unit) || /^[eеxх]$/.test(unit)) return undefined;
  const exponent = Number((parts.e ?? parts.raised ?? parts.flat ?? "0").replaceAll(" ", ""));
  const value = Number(`${parts.sign}${whole || "0"}.${fraction || "0"}e${exponent}`);
  if (!Number.isFinite(value)) return undefined;
  // The 1 of «1/год» is the number when it stands alone, and «21/год» is twenty-one a year.
  return {
    value,
    unit: unit.startsWith("/") ? `1${unit}` : unit,
    digits: (whole + fraction).replace(/^0+/, "").length,
    lastPlace: exponent - fraction.length,
  };
}

/** The unit as it was typed, for printing: what follows the longest start of the text that is a bare number. */
export function typedUnit(text: string): string {
  let end = text.length;
  while (end > 0 && parseNumber(text.slice(0, end))?.unit !== "") end--;
  return text.slice(end).trim().replace(/^\//, "1/");
}

export interface WrittenFraction extends WrittenNumber {
  readonly terms: readonly [number, number];
}

/** Reads `1/24` and `2/3 ч`. Under a rate's fraction bar a time is a period: `1/24 ч` is once in 24 hours. */
export function parseFraction(text: string, measure: Measure = "plain"): WrittenFraction | undefined {
  const [, above = "", below = ""] = /^([^/]+)\/\s*\(?([^)]+)\)?$/.exec(text.trim()) ?? [];
  const dividend = parseNumber(above);
  const divisor = parseNumber(below);
  if (!dividend || !divisor || dividend.unit !== "" || divisor.value <= 0) return undefined;
  const isPeriod = measure === "rate" && Object.hasOwn(HOURS, divisor.unit);
  const unit = isPeriod ? `1/${divisor.unit}` : divisor.unit;
  const terms = [dividend.value, divisor.value] as const;
  return { value: dividend.value / divisor.value, terms, unit, digits: Infinity, lastPlace: -Infinity };
}

function normalise(text: string): string {
  return text
    .toLowerCase()
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/[−–—‒‑‐]/g, "-")
    .replace(/[⁺⁻]?[⁰¹²³⁴-⁹]+/g, (raised) =>
      [...raised].reduce(
        (power, char) => power + (char === "⁻" ? "-" : char === "⁺" ? "" : SUPERSCRIPTS.indexOf(char)),
        "^",
      ),
    )
    .replace(/\s+/g, " ")
    .trim()
    .replace(FLATTENED_POWER, "$1^$2");
}

/** What to multiply by to get hours, 1/h, a fraction or per cent. Undefined if the unit doesn't fit. */
export function unitFactor(unit: string, measure: Measure): number | undefined {
  if (unit === "") return 1;
  const hours = (name: string): number | undefined => {
    const { multiple, word } = splitMultiple(name);
    return Object.hasOwn(HOURS, word) ? multiple * (HOURS[word] ?? 1) : undefined;
  };
  switch (measure) {
    case "probability":
      return unit === "%" ? 0.01 : undefined;
    case "percent":
      return unit === "%" ? 1 : undefined;
    case "money":
      return /^(р|руб|рубль|рубля|рублей|₽)$/.test(unit) ? 1 : undefined;
    case "time":
      return hours(unit);
    case "rate": {
      const period = hours(periodOf(unit));
      return period === undefined ? undefined : 1 / period;
    }
    case "plain":
      return undefined;
  }
}

/** «тыс.км» is a thousand of «км». */
export function splitMultiple(unit: string): { readonly multiple: number; readonly word: string } {
  const [prefix = "", multiple = 1] = [...MULTIPLES].find(([name]) => unit.startsWith(name)) ?? [];
  return { multiple, word: unit.slice(prefix.length).replace(/^\./, "") };
}

/** «год» of «1/год» or «год^-1»; empty if the unit is not that of a rate. */
export function periodOf(unit: string): string {
  const [, divisor, base] = /^(?:1\/(.+)|(.+?)\^?\(?-1\)?)$/.exec(unit) ?? [];
  return divisor ?? base ?? "";
}

/** A product of decimal numbers without the binary noise: 2,2 × 10⁻⁶ is exactly `2.2e-6`. */
export function decimalProduct(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}

/** A sum without binary noise: 0,1 + 0,2 is 0,3. */
export function decimalSum(values: readonly number[]): number {
  return Number(values.reduce((sum, value) => sum + value, 0).toPrecision(15));
}

/** «5,0» is the same as «5». */
export function isSameNumber(one: string, other: string): boolean {
  const [first, second] = [one, other].map(parseNumber);
  return (
    one === other || (first !== undefined && first.value === second?.value && first.unit === second.unit)
  );
}
