// The hyphenation patterns take 30 ms to load: reach this module by `import()` from what `solve` loads.
import type { Metrics } from "../typeset/fonts.js";
import { Cache, oncePer } from "../text/cache.js";
import { type Canvas, SCRIPT, type TextRun, type TextShape } from "../typeset/drawing.js";
import { type Phrase, phraseKey, phraseRuns } from "./phrase.js";
import { widestWord, wrapRuns } from "./wrap.js";

/** In points. At 11 pt a script is still 9 pt, the least that a figure may print. */
export const TEXT_SIZE = { normal: 11, small: 10, least: 9 } as const;

/** As shares of the size: how far capitals rise above the baseline, tails hang below it, and lines lie apart. */
export const TEXT_METRICS = { ascent: 0.7, descent: 0.22, leading: 1.12 } as const;

export type Anchor = TextShape["anchor"];

export function runWidth({ text, italic, script }: TextRun, size: number, fonts: Metrics): number {
  return fonts.width(text, script ? size * SCRIPT.scale : size, italic ? "Italic" : "Regular");
}

export function runsWidth(runs: readonly TextRun[], size: number, fonts: Metrics): number {
  return runs.reduce((width, run) => width + runWidth(run, size, fonts), 0);
}

/** How far a line reaches above and below its baseline. */
export function lineExtent(runs: readonly TextRun[], size: number): { above: number; below: number } {
  const { ascent, descent } = TEXT_METRICS;
  const has = (script: TextRun["script"]): boolean => runs.some((run) => run.script === script);
  return {
    above: size * (has("sup") ? ascent * SCRIPT.scale - SCRIPT.sup : ascent),
    below: size * (has("sub") ? descent * SCRIPT.scale + SCRIPT.sub : descent),
  };
}

/** Text that is measured and broken into lines, but has no place yet. An empty phrase has no lines and no size. */
export interface TextBlock {
  readonly lines: readonly { readonly runs: readonly TextRun[]; readonly baseline: number }[];
  readonly size: number;
  readonly width: number;
  readonly height: number;
}

export interface TextOptions {
  /** `TEXT_SIZE.normal` by default, and never less where there is a script. */
  readonly size?: number;
  /** Lines are broken, and long words hyphenated, so that none is wider. */
  readonly width?: number;
  /** A block may grow to this width to keep a long word whole. */
  readonly stretch?: number;
}

/** A tree tries its names at many widths, and a batch repeats them in every note. */
const knownBlocks = oncePer<Metrics, Cache<TextBlock>>(() => new Cache(3000));

export function textBlock(phrase: Phrase, canvas: Canvas, options: TextOptions = {}): TextBlock {
  const { size, width = Infinity, stretch } = options;
  const known = knownBlocks(canvas.fonts);
  const key = `${size} ${phraseKey(phrase, canvas)}`;
  const set = (chosen: TextOptions): TextBlock => setBlock(phraseRuns(phrase, canvas), canvas.fonts, chosen);
  const unbroken = known.get(key, () => set({ size }));
  return unbroken.width <= width ? unbroken : known.get(`${width}/${stretch} ${key}`, () => set(options));
}

function setBlock(runs: readonly TextRun[], fonts: Metrics, options: TextOptions): TextBlock {
  const wanted = options.size ?? TEXT_SIZE.normal;
  const size = runs.some((run) => run.script) ? Math.max(wanted, TEXT_SIZE.normal) : wanted;
  const measure = (line: readonly TextRun[]): number => runsWidth(line, size, fonts);
  const gap = size * (TEXT_METRICS.leading - TEXT_METRICS.ascent - TEXT_METRICS.descent);
  const wordWidth = options.stretch ? Math.min(options.stretch, widestWord(runs, measure)) : 0;
  let width = 0;
  let height = 0;
  const lines = wrapRuns(runs, Math.max(options.width ?? Infinity, wordWidth), measure).map((line, index) => {
    const { above, below } = lineExtent(line, size);
    const baseline = height + (index === 0 ? 0 : gap) + above;
    [width, height] = [Math.max(width, measure(line)), baseline + below];
    return { runs: line, baseline };
  });
  return { lines, size, width, height };
}

/** Sets a block with its top at `top`; `anchor` says which point of each line lies at `x`. */
export function placeText(block: TextBlock, x: number, top: number, anchor: Anchor = "start"): TextShape[] {
  const { lines, size } = block;
  return lines.map(({ runs, baseline }) => ({ type: "text", x, y: top + baseline, runs, size, anchor }));
}

/** Sets a block with the middle of its height at `y`. */
export function centreText(block: TextBlock, x: number, y: number, anchor: Anchor = "middle"): TextShape[] {
  // Tails take less ink than capitals, so the optical middle is above the true one.
  return placeText(block, x, y - block.height / 2 + block.size * 0.08, anchor);
}
