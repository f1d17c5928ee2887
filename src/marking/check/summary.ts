import type { Spreadsheet } from "../../files/output/spreadsheet.js";
import { upperFirst } from "../../text/russian.js";
import type { Report, Result, Verdict } from "./check.js";
import { linesOf, partedMistakes } from "./mistakes.js";
import { FULL_SCORE } from "./score.js";

export const VERDICT_WORDS: Readonly<Record<Verdict, string>> = {
  right: "верно",
  wrong: "ошибка",
  carried: "следствие ошибки",
  unreadable: "не принято",
  missing: "не заполнено",
};

const VERDICTS = Object.keys(VERDICT_WORDS) as Verdict[];

export interface CheckedFile {
  readonly file: string;
  readonly student?: string;
  readonly variant?: number;
  /** Absent if the file could not be read. */
  readonly report?: Report;
  readonly error?: string;
  /** A note, and not an answer sheet: its `missing` answers were not found in it. */
  readonly isNote?: boolean;
  /** What in the work was not read, or doesn't agree with what it is checked against. */
  readonly notices?: readonly string[];
}

export interface MarkedFile extends CheckedFile {
  readonly variant: number;
  readonly report: Report;
}

export function isMarked(file: CheckedFile): file is MarkedFile {
  return file.report !== undefined && file.variant !== undefined;
}

export function countOf(results: readonly Pick<Result, "verdict">[], verdict: Verdict): number {
  return results.filter((result) => result.verdict === verdict).length;
}

/** «верно — 12, ошибка — 1». */
export function tally(results: readonly Pick<Result, "verdict">[], isNote = false): string {
  const words = isNote ? { ...VERDICT_WORDS, missing: "не найдено" } : VERDICT_WORDS;
  const present = VERDICTS.filter((verdict) => countOf(results, verdict) > 0);
  return present.map((verdict) => `${words[verdict]} — ${countOf(results, verdict)}`).join(", ");
}

/** A line left empty is no mistake. */
export function hasMistake({ results }: Report): boolean {
  return results.some(isFault);
}

export function isFault({ verdict }: Result): boolean {
  return verdict !== "right" && verdict !== "missing";
}

/** An overview with a row for each work, the remarks, and apart from them what the manual's misprints caused. */
export function groupSummary(files: readonly CheckedFile[]): Spreadsheet[] {
  const marked = files.filter(isMarked);
  return [overview(files), remarks(marked), misprints(marked)];
}

function overview(files: readonly CheckedFile[]): Spreadsheet {
  const counts = VERDICTS.map((verdict) => upperFirst(VERDICT_WORDS[verdict]));
  const body = files.map(({ file, student, variant, report, error, notices }) => {
    const mistakes = report && partedMistakes(report.results);
    return [
      ...[file, student, variant],
      ...VERDICTS.map((verdict) => report && countOf(report.results, verdict)),
      ...[report?.score, mistakes?.own.length, mistakes?.misprints.length, notices?.join(" ") || undefined],
      ...[report?.firstMistake?.symbol, error ?? report?.firstMistake?.explanation],
    ];
  });
  const head = [
    ...["Файл", "Студент", "Вариант", ...counts],
    ...[`Балл из ${FULL_SCORE}`, "Своих ошибок", "Из-за опечаток пособия", "Примечания"],
    ...["Первая ошибка", "Причина"],
  ];
  const widths = [24, 22, 9, 8, 9, 11, 9, 11, 8, 9, 11, 36, 13, 60];
  return { name: "Сводка", head: [head], body, widths, wrapped: true };
}

function remarks(files: readonly MarkedFile[]): Spreadsheet {
  const body = files.flatMap(({ file, student, report: { results } }) => {
    const misled = new Set(partedMistakes(results).misprints.flatMap(linesOf));
    return results
      .filter((result) => (isFault(result) || result.remark !== undefined) && !misled.has(result))
      .map(({ row, id, written, expected, verdict, explanation, remark, working, symbol, passage }) => [
        ...[file, row, id, written, expected, VERDICT_WORDS[verdict], explanation ?? remark, working],
        ...[student, symbol, passage],
      ]);
  });
  const head = [
    ...["Файл", "Строка", "id", "Записано", "Верное значение", "Оценка", "Причина", "Расчёт"],
    ...["Студент", "Величина", "Место в работе"],
  ];
  const widths = [24, 8, 22, 12, 13, 12, 45, 60, 22, 13, 50];
  return { name: "Замечания", head: [head], body, widths, wrapped: true };
}

function misprints(files: readonly MarkedFile[]): Spreadsheet {
  const body = files.flatMap(({ file, student, report }) =>
    partedMistakes(report.results).misprints.map(({ first, repeated, carried }) => [
      ...[file, student, first.symbol, first.written, first.expected, first.explanation],
      [...repeated, ...carried].map(({ symbol }) => symbol).join(", ") || undefined,
    ]),
  );
  const head = ["Файл", "Студент", "Величина", "Записано", "Верное значение", "Опечатка", "Затронуты также"];
  return {
    name: "Опечатки пособия",
    head: [head],
    body,
    widths: [24, 22, 13, 12, 13, 60, 30],
    wrapped: true,
  };
}
