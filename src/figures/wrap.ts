import russian from "hyphen/ru/index.js";
import type { TextRun } from "../typeset/drawing.js";

type Measure = (runs: readonly TextRun[]) => number;

const SOFT_HYPHEN = "\u00ad";
/** A preposition or a conjunction shouldn't end a line. */
const SHORT_WORD = /^[а-яё]$|^(?:на|не|по|из|от|до|за|со|во)$/i;

/** Breaks text at spaces into lines no wider than `width`. Only a word that fits no line is hyphenated. */
export function wrapRuns(runs: readonly TextRun[], width: number, measure: Measure): TextRun[][] {
  const fits = (line: readonly TextRun[]): boolean => measure(line) <= width + 1e-6;
  const words = splitWords(runs);
  const whole = merged(words.flatMap((word, at) => (at === 0 ? word : [{ text: " " }, ...word])));
  if (whole.length > 0 && fits(whole)) return [whole];
  const lines: TextRun[][] = [];
  let line: TextRun[] = [];
  for (let word of withShortWordsBound(words, fits)) {
    const mustBreak = !fits(word);
    while (word.length > 0) {
      const start = line;
      line = spaced(start, word);
      if (fits(line)) break;
      const [head, tail] =
        mustBreak && (start.length === 0 || !fits(word))
          ? breakWord(word, (part) => fits(spaced(start, part)), start.length === 0)
          : [[], word];
      lines.push(spaced(start, head));
      [line, word] = [[], tail];
    }
  }
  return line.length > 0 ? [...lines, line] : lines;
}

export function widestWord(runs: readonly TextRun[], measure: Measure): number {
  return splitWords(runs).reduce((widest, word) => Math.max(widest, measure(word)), 0);
}

function splitWords(runs: readonly TextRun[]): TextRun[][] {
  const words: TextRun[][] = [[]];
  for (const run of runs) {
    const parts = run.script ? [run.text] : run.text.replaceAll(SOFT_HYPHEN, "").split(/[^\S\u00a0\u202f]+/);
    parts.forEach((text, index) => {
      if (index > 0) words.push([]);
      if (text !== "") words.at(-1)?.push({ ...run, text });
    });
  }
  return words.filter((word) => word.length > 0);
}

function withShortWordsBound(words: readonly TextRun[][], fits: (line: TextRun[]) => boolean): TextRun[][] {
  const bound: TextRun[][] = [];
  for (const word of words) {
    const last = bound.at(-1);
    const binds = last && (SHORT_WORD.test(plain(last)) || /^[—–]$/.test(plain(word)));
    if (binds && fits(spaced(last, word))) bound[bound.length - 1] = spaced(last, word);
    else bound.push(word);
  }
  return bound;
}

function plain(runs: readonly TextRun[]): string {
  return runs.map(({ text }) => text).join("");
}

function spaced(first: readonly TextRun[], second: readonly TextRun[]): TextRun[] {
  return merged(
    first.length > 0 && second.length > 0 ? [...first, { text: " " }, ...second] : [...first, ...second],
  );
}

function merged(runs: readonly TextRun[]): TextRun[] {
  const result: TextRun[] = [];
  for (const run of runs) {
    const last = result.at(-1);
    const alike = last && !last.italic === !run.italic && last.script === run.script;
    if (alike) result[result.length - 1] = { ...last, text: last.text + run.text };
    else result.push(run);
  }
  return result;
}

/** The longest head that fits, and the rest. If `anywhere`, a word with no syllable that fits is cut all the same. */
function breakWord(
  word: readonly TextRun[],
  fits: (head: TextRun[]) => boolean,
  anywhere: boolean,
): [head: TextRun[], tail: TextRun[]] {
  const text = plain(word);
  const head = (end: number, hyphen: boolean): TextRun[] =>
    hyphen ? [...slice(word, 0, end), { text: "-" }] : slice(word, 0, end);
  let best: [end: number, hyphen: boolean] = [0, false];
  for (const end of breakPoints(text)) {
    const hyphen = /\p{L}/u.test(text.charAt(end - 1));
    if (!fits(head(end, hyphen))) break;
    // A compound word reads better when broken at its own hyphen.
    if (!hyphen || best[1] || best[0] === 0 || end - best[0] > 4) best = [end, hyphen];
  }
  if (best[0] === 0 && anywhere) {
    for (const { length } of text) {
      if (best[0] > 0 && !fits(head(best[0] + length, false))) break;
      best = [best[0] + length, false];
    }
  }
  return [head(...best), slice(word, best[0], text.length)];
}

function breakPoints(word: string): number[] {
  const points: number[] = [];
  for (const { 0: letters, index } of word.matchAll(/[а-яё]{5,40}/gi)) {
    let end = index;
    for (const syllable of russian
      .hyphenateSync(letters, { minWordLength: 5 })
      .split(SOFT_HYPHEN)
      .slice(0, -1)) {
      points.push((end += syllable.length));
    }
  }
  for (const { index } of word.matchAll(/(?<=.)[-/](?=.)/g)) points.push(index + 1);
  return points.sort((a, b) => a - b);
}

function slice(runs: readonly TextRun[], from: number, to: number): TextRun[] {
  let offset = 0;
  return runs.flatMap((run) => {
    const text = run.text.slice(Math.max(0, from - offset), Math.max(0, to - offset));
    offset += run.text.length;
    return text === "" ? [] : [{ ...run, text }];
  });
}
