import { NUMBER, SYMBOL, UNIT } from "./notation.js";

/** `P_{A}(t) = P_{1}·P_{2} = 0,97·0,86 ≈ 0,836`, found in a text. */
export interface Chain {
  readonly start: number;
  readonly end: number;
  /** The sides that are a lone symbol. There are none if it starts from the numbers. */
  readonly symbols: readonly string[];
  readonly working: string;
  /** The last sides, which are a lone number. There are none if it is only a formula. */
  readonly results: readonly string[];
}

const EQUALS = /[=≈]/g;
const HEAD = new RegExp(String.raw`(?<![\p{L}\d_{}^′″.]|\d,)(${SYMBOL})\s*$`, "u");
const LONE_SYMBOL = new RegExp(`^${SYMBOL}$`, "u");
const RESULT = new RegExp(
  String.raw`^\s*((?:1 ?- ?(?=[\d,.]+ ?· ?10\^\{-(?:[5-9]|\d\d)\})|-)?${NUMBER})(?:,? ?[([]?(${UNIT})[)\]]?)?`,
  "u",
);
/** What follows a number that is only the start of a formula. A dash before words is no minus. */
const GOES_ON =
  /^ ?(?:(?:[·/+^:÷…]|\.\.\.) ?[^\s.;]|- ?(?![А-яЁё]{3}| )|\((?![^()]*[А-яЁё%]{3}|[\dП.]+\)\s*$|[^()]*%\))|[\p{L}√_])/u;
/** Numbers that run up to the next «=» are its formula, even if the signs between them were lost. */
const MORE_NUMBERS = /^(?![,.;] )[^\p{L};]*\d[^\p{L};]*$/u;
/** So is a dash and a symbol that looks like a word: 1 - Рсист = 0,02. */
const MINUS_SYMBOL = new RegExp(String.raw`^ ?- ?(?=\p{Lu})${SYMBOL}\s*$`, "u");
const WORDS_AFTER = /^ (?:\p{L}|\(\p{L})|^: /u;
/** The end of a formula: a stop, or a word that is no index or function. */
const BREAK =
  /[;\n\ufffc]|[,.:](?=\s|$)|(?<=\s)(?:[а-яё]{2,}|[А-ЯЁ][а-яё]{4,}|[аиву])(?=[\s,.:])(?! ?[=≈·(])/gu;
const AFTER_OPERATOR = /(?:[·/+^√∑∏∫]|(?:[\d)}]|(?<!\p{L})\p{L}) ?-|\bln|\blg)[ (]*$/u;
const AFTER_LABEL = /[а-яё]{3} [\p{Lu}\d.]+ - $/u;
const LONGEST_HEAD = 70;

export function chainsIn(text: string): Chain[] {
  const signs = [...text.matchAll(EQUALS)]
    .map(({ index }) => index)
    // Not the i=1 under a sum, nor ≤ typed as <=.
    .filter((at) => !/(?:[_^]\{[^{}]*|[<>!])$/.test(text.slice(Math.max(0, at - 12), at)));
  const chains: Chain[] = [];
  let from = 0;
  for (let next = 0; next < signs.length;) {
    const first = signs[next] as number;
    const head = headBefore(text, Math.max(from, first - LONGEST_HEAD), first);
    const sides: Side[] = [];
    do {
      const start = (signs[next++] as number) + 1;
      sides.push(sideOf(text, start, signs[next] ?? text.length));
    } while (next < signs.length && sides.at(-1)?.isLinked);
    from = (sides.at(-1) as Side).end;
    const lastWorked = sides.findLastIndex(({ result }) => result === undefined);
    const worked = sides.slice(0, lastWorked + 1).map((side) => side.text);
    chains.push({
      start: head.start,
      end: from,
      symbols: head.symbol ? [head.symbol, ...worked.filter((side) => LONE_SYMBOL.test(side))] : [],
      working: [...(head.symbol ? [] : [text.slice(head.start, first)]), ...worked].join(" = "),
      results: sides.slice(lastWorked + 1).map(({ result }) => result as string),
    });
  }
  return chains;
}

/** The symbol before a chain's first sign, or else the arithmetic that stands there. */
function headBefore(text: string, from: number, sign: number): { start: number; symbol?: string } {
  const before = text.slice(from, sign);
  const found = HEAD.exec(before);
  const lead = before.slice(0, found?.index);
  if (found && (!AFTER_OPERATOR.test(lead) || AFTER_LABEL.test(lead))) {
    const isWord =
      /^[А-яЁё][а-яё]{4,}(?![\d(_])|^[а-яё]{3,}\s*$/.test(found[0]) &&
      !/^.(сист|общ|верх|нижн)/.test(found[0]);
    if (!isWord) return { start: from + found.index, symbol: found[1] };
  }
  const arithmetic = /(?<=^|[\s:])(?![\d.]+\) )[\d(e][^А-яЁё:]*$/.exec(before);
  return { start: arithmetic && /[·+/^-]/.test(arithmetic[0]) ? from + arithmetic.index : sign };
}

interface Side {
  readonly text: string;
  readonly result?: string;
  readonly end: number;
  /** Whether it reaches the next sign, which then goes on with the same chain. */
  readonly isLinked: boolean;
}

function sideOf(whole: string, start: number, limit: number): Side {
  const text = whole.slice(start, limit);
  const [found, number, unit] = RESULT.exec(text) ?? [];
  const rest = text.slice(found?.length);
  const goesOn =
    (!WORDS_AFTER.test(rest) && GOES_ON.test(rest)) ||
    (limit < whole.length && (MORE_NUMBERS.test(rest) || (number === "1" && MINUS_SYMBOL.test(rest))));
  if (found !== undefined && !goesOn) {
    const result = unit === undefined ? number : `${number} ${unit}`;
    return { text: found, result, end: start + found.length, isLinked: /^\.?\s*$/.test(rest) };
  }
  const stop = [...text.matchAll(BREAK)].find(({ index, 0: sign }) => {
    const before = text.slice(0, index);
    return sign === "\n" || before.split(/[({]/).length <= before.split(/[)}]/).length;
  });
  // A formula may be followed by the next chain with nothing but a space between them.
  const nextHead = limit < whole.length ? HEAD.exec(text.slice(-LONGEST_HEAD)) : null;
  const headAt = nextHead ? text.length - nextHead[0].length : 0;
  const isNext =
    /[\p{L}\d)}]\s+$/u.test(text.slice(0, headAt)) && !/(ln|lg|exp|[∑∏∫].*)\s+$/.test(text.slice(0, headAt));
  const length = stop?.index ?? (isNext ? headAt : text.length);
  return { text: text.slice(0, length).trim(), end: start + length, isLinked: length === text.length };
}
