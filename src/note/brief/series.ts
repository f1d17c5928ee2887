// An answer that is asked for at many times is one line of «Найти» and a column of a table.
import { type Answer, labelOf, type Quantity, signTex, splitId } from "../../answers/quantity.js";
import { unitAfter } from "../../text/russian.js";
import { Tex } from "../../text/tex.js";

const FEWEST_IN_SERIES = 4;
const FOLDED = { fewestRows: 12, mostColumns: 3 } as const;
const MOMENT = / (за|при( наработке| γ\s=)?|в момент|к моменту|после шага)\s\d[\d,\s]*(?<=\d)(\u00a0\S+)?$/;
const STATE = /(?<=ероятность) состояния \S+/;

export interface Series {
  /** P(t). */
  readonly sign: Tex;
  readonly description: string;
  readonly unit: string;
  readonly members: readonly Quantity[];
}

export interface SeriesTable {
  readonly timeUnit?: string;
  readonly columns: readonly Series[];
  readonly rows: readonly Row[];
  /** The rows as they are printed: those of a long and narrow table stand in two halves, side by side. */
  readonly lines: readonly (readonly Row[])[];
}

interface Row {
  readonly time: number | string;
  readonly cells: readonly (Quantity | string)[];
}

export function seriesAmong(asked: readonly Answer[]): SeriesTable | undefined {
  const byStem = new Map<string, Answer[]>();
  for (const answer of asked) {
    const { stem, time } = splitId(answer.id);
    if (time !== undefined && answer.sign.at === Number(time))
      byStem.set(stem, [...(byStem.get(stem) ?? []), answer]);
  }
  const columns = [...byStem.values()].flatMap((members): Series[] => {
    const [first] = members;
    if (!first || members.length < FEWEST_IN_SERIES) return [];
    const sign = new Tex(`${signTex({ ...first.sign, at: undefined })}(t)`);
    return [{ sign, description: withoutTime(first.description), unit: first.unit, members }];
  });
  const times = new Set(columns.flatMap(({ members }) => members.map(({ sign }) => sign.at ?? 0)));
  const rows = [...times]
    .sort((a, b) => a - b)
    .map((time) => ({
      time,
      cells: columns.map(({ members }) => members.find(({ sign }) => sign.at === time) ?? "—"),
    }));
  // A description ends in its time: «…за 500 тыс. км».
  const written = /\d\u00a0(\D+?)(?: (?:по|для|после) .*)?$/.exec(
    columns[0]?.members[0]?.description ?? "",
  )?.[1];
  const timeUnit = written && unitAfter({ mantissa: "0" }, written);
  return columns.length > 0 ? { timeUnit, columns, rows, lines: linesOf(rows, columns) } : undefined;
}

function linesOf(rows: readonly Row[], columns: readonly Series[]): Row[][] {
  if (rows.length < FOLDED.fewestRows || columns.length > FOLDED.mostColumns) return rows.map((row) => [row]);
  const half = Math.ceil(rows.length / 2);
  const blank = { time: "—", cells: columns.map(() => "—") };
  return rows.slice(0, half).map((row, at) => [row, rows[half + at] ?? blank]);
}

function withoutTime(description: string): string {
  return description
    .replace(/ на интервале от \d.*/, " на каждом интервале")
    .replace(/ (за|при( наработке)?|в момент|к моменту|через|после шага) \d.*/, "");
}

export interface SoughtLine {
  readonly sign?: Tex;
  readonly description: string;
}

/** What is asked, with a line for each series and for each other answer. A choice has no symbol. */
export function soughtLines(asked: readonly Answer[]): SoughtLine[] {
  const columns = seriesAmong(asked)?.columns ?? [];
  const single = asked.filter((answer) => !columns.some(({ members }) => members.includes(answer)));
  return [
    ...columns,
    ...single.map((answer) => ({
      sign: labelOf(answer) === undefined ? new Tex(signTex(answer.sign)) : undefined,
      description: answer.description,
    })),
  ];
}

/** The same, where answers that differ only in their time or their state share a line. */
export function sharedLines(lines: readonly SoughtLine[]): SoughtLine[] {
  const kinds = new Map<unknown, SoughtLine[]>();
  for (const line of lines) {
    const key = line.sign ? line.description.replace(MOMENT, "").replace(STATE, "") : line;
    kinds.set(key, [...(kinds.get(key) ?? []), line]);
  }
  return [...kinds.values()].flatMap((members) => {
    const [first, second] = members;
    if (!first || !second) return members;
    const moments = new Set(members.map(({ description }) => MOMENT.exec(description)?.[0]));
    const states = new Set(members.map(({ description }) => STATE.exec(description)?.[0]));
    if (moments.size === 1 && states.size === 1) return members;
    const timeless = moments.size > 1 ? first.description.replace(MOMENT, "") : first.description;
    const description = states.size > 1 ? timeless.replace(STATE, " каждого состояния") : timeless;
    return { sign: new Tex(members.map(({ sign }) => sign?.source).join(",\\ ")), description };
  });
}
