import { joinScripts, scripted } from "../document.js";

/** Text with its place, in points from the page's top left corner. */
export interface Piece {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly baseline: number;
  readonly size: number;
}

export interface Line {
  readonly baseline: number;
  readonly size: number;
  /** From the left; wide gaps part them. */
  readonly cells: readonly Piece[];
  /** Parted by narrower gaps too, which in a table's head are between columns and in prose may be spaces. */
  readonly parts: readonly Piece[];
}

/** Lengths are in sizes of the type. */
const SAME_BASELINE = 0.12;
const SPACE = 0.15;
const PART_GAP = 0.55;
const CELL_GAP = 0.9;
const SCRIPT_SIZE = 0.88;
const FRACTION_REACH = 1.25;
/** A formula within a line may be set smaller and a little higher; an exponent stands higher still. */
const LEAST_RISE = 0.2;

/** Each with the gaps that it may stand in. */
const LATE_SCRIPTS: readonly (readonly [RegExp, RegExp])[] = [
  [/^⁻$/, / (?=[¹²³])/g],
  [/^[₀-₉]+$/, /(?<=(?<!\p{L})[^\P{L}а-яё]) /gu],
];

const OPERATOR = "=≈+−–·⋅∙×*-";
const OPEN_ENDED = new RegExp(String.raw`([(√⌊${OPERATOR}]|ln|exp)\s*$`);
const CONTINUING = new RegExp(String.raw`^\s*[)${OPERATOR}]`);

/** A page's lines from the top, with indices, exponents and stacked fractions written out. */
export function linesOf(pieces: readonly Piece[]): Line[] {
  const rows: Piece[][] = [];
  for (const run of withFractions(runsOf(pieces)).sort((a, b) => a.baseline - b.baseline)) {
    const row = rows.at(-1);
    if (row?.[0] && run.baseline - row[0].baseline < 0.3 * run.size) row.push(run);
    else rows.push([run]);
  }
  return rows.map((row) => {
    const { baseline, size } = row[0] as Piece;
    const runs = withLateScripts(row.sort((a, b) => a.left - b.left));
    return { baseline, size, cells: partedBy(CELL_GAP, runs), parts: partedBy(PART_GAP, runs) };
  });
}

/** A font may have ³ and no ⁻ or ₁. Such a sign is drawn later, in another font, into a gap that reads as a space. */
function withLateScripts(row: readonly Piece[]): Piece[] {
  const runs: Piece[] = [];
  for (const run of row) {
    const host = runs.at(-1);
    const gaps = host && run.right < host.right && LATE_SCRIPTS.find(([sign]) => sign.test(run.text))?.[1];
    if (host && gaps) runs[runs.length - 1] = withGapFilled(host, run, gaps);
    else runs.push(run);
  }
  return runs;
}

function withGapFilled(host: Piece, sign: Piece, gaps: RegExp): Piece {
  const place = (host.text.length * (sign.left - host.left)) / (host.right - host.left);
  const [gap] = [...host.text.matchAll(gaps)]
    .map(({ index }) => index)
    .sort((a, b) => Math.abs(a - place) - Math.abs(b - place));
  return gap === undefined
    ? host
    : { ...host, text: host.text.slice(0, gap) + sign.text + host.text.slice(gap + 1) };
}

function partedBy(gap: number, runs: readonly Piece[]): Piece[] {
  const parts: Piece[] = [];
  for (const run of runs) {
    const last = parts.at(-1);
    if (last && run.left - last.right < gap * run.size) parts[parts.length - 1] = joined(last, run);
    else parts.push(run);
  }
  return parts;
}

function joined(one: Piece, next: Piece, text = next.text): Piece {
  const space = next.left - one.right > SPACE * one.size && text === next.text ? " " : "";
  return { ...one, text: one.text + space + text, right: Math.max(one.right, next.right) };
}

/** Stretches that were drawn in one go along a baseline, each with its scripts. */
function runsOf(pieces: readonly Piece[]): Piece[] {
  const runs: Piece[] = [];
  let start = 0;
  while (start < pieces.length) {
    const { run, end } = runFrom(pieces, start, 0);
    runs.push({ ...run, text: joinScripts(run.text) });
    start = end;
  }
  return runs;
}

/** A script is a run of its own, which may have scripts too: e^{−2·10^{−6}}. */
function runFrom(pieces: readonly Piece[], start: number, depth: number): { run: Piece; end: number } {
  let run = pieces[start] as Piece;
  // An index and an exponent both start where their letter ends.
  let letterEnd = run.right;
  let end = start + 1;
  for (let next = pieces[end]; next; next = pieces[end]) {
    if (next.left < letterEnd - 0.5 * run.size || next.left - run.right > PART_GAP * run.size) break;
    const role = /^[′″]+$/.test(next.text) ? "prime" : roleOf(next, run, depth);
    if (role === undefined) break;
    if (role === "^" || role === "_") {
      const script = runFrom(pieces, end, depth + 1);
      run = joined(run, script.run, scripted(role, script.run.text));
      end = script.end;
    } else {
      run = joined(run, next);
      if (role === "level") letterEnd = run.right;
      end++;
    }
  }
  return { run, end };
}

/** What a piece is to the run before it, if it belongs to it. */
function roleOf(next: Piece, run: Piece, depth: number): "level" | "^" | "_" | undefined {
  const drop = (next.baseline - run.baseline) / run.size;
  const gap = (next.left - run.right) / run.size;
  const isSmaller = next.size < SCRIPT_SIZE * run.size;
  const isLarger = SCRIPT_SIZE * next.size > run.size;
  const isLevel = isSmaller ? drop < 0.05 && drop > -LEAST_RISE : Math.abs(drop) < SAME_BASELINE;
  if (isLevel) return depth > 0 && isLarger ? undefined : "level";
  if (isLarger || depth > 1 || drop < -0.8 || drop > 0.5) return undefined;
  // A script's own script follows it; what stands over or under it is its letter's other script.
  if (depth > 0) return gap > -0.5 && (isSmaller || drop < 0) ? (drop < 0 ? "^" : "_") : undefined;
  // Text may be raised without being made smaller.
  const isShifted = Math.abs(gap) < 0.1 && drop > -0.6 && /[\p{L}\d)]$/u.test(run.text);
  return isSmaller || isShifted ? (drop < 0 ? "^" : "_") : undefined;
}

/** Two runs, one over the other, beside a formula's sign at a height between theirs, are a fraction. */
function withFractions(runs: readonly Piece[]): Piece[] {
  const left = new Set(runs);
  const pending = runs.filter(({ text }) => OPEN_ENDED.test(text) || CONTINUING.test(text));
  for (const host of pending) {
    const reach = FRACTION_REACH * host.size;
    const near = [...left].filter(({ baseline }) => Math.abs(baseline - host.baseline) < reach);
    const level = near.filter(({ baseline }) => Math.abs(baseline - host.baseline) < 0.3 * host.size);
    const from = host.right - 0.2 * host.size;
    const to = Math.min(...level.map((run) => run.left).filter((edge) => edge > from)) + 0.2 * host.size;
    const within = near.filter((run) => !level.includes(run) && run.left >= from && run.right <= to);
    const over = within.filter(({ baseline }) => baseline < host.baseline);
    const under = within.filter(({ baseline }) => baseline > host.baseline);
    const start = Math.min(...within.map((run) => run.left));
    if (
      !OPEN_ENDED.test(host.text) ||
      over.length === 0 ||
      within.some(({ text }) => text.includes("=")) ||
      under.length === 0 ||
      start - host.right > host.size
    )
      continue;
    const part = (parts: Piece[]): string => parts.map(({ text }) => text).join(" ");
    for (const run of within) left.delete(run);
    const right = Math.max(...within.map((run) => run.right));
    left.add({ ...host, text: `(${part(over)})/(${part(under)})`, left: start, right });
  }
  return [...left];
}
