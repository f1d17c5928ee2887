import { basename } from "node:path";
import type { Report, Result } from "../../../marking/check/check.js";
import { partedMistakes } from "../../../marking/check/mistakes.js";
import { FULL_SCORE } from "../../../marking/check/score.js";
import {
  type CheckedFile,
  hasMistake,
  type MarkedFile,
  tally,
  VERDICT_WORDS,
} from "../../../marking/check/summary.js";
import type { Skipped } from "../../../marking/works/submissions.js";
import { columns, EXIT, say, sayJson } from "../io/terminal.js";

export interface ResultArgs {
  readonly json?: boolean;
}

/** Where a group's results were written. */
interface Written {
  readonly summary: string;
  readonly reviews?: string;
}

/** `review` is the path of the review, if one was written. */
export function showWork(
  { variant, report, student, notices, isNote }: MarkedFile,
  review: string | undefined,
  args: ResultArgs,
): void {
  if (hasMistake(report)) process.exitCode = EXIT.mistake;
  if (args.json) return sayJson({ variant, student, ...reportJson(report), notices, review });
  say(describeReport(report, variant, isNote));
  if (review !== undefined) say(`Отзыв: ${review}`);
}

export function showGroup(
  checked: readonly CheckedFile[],
  skipped: readonly Skipped[],
  { summary, reviews }: Written,
  args: ResultArgs,
): void {
  if (checked.some(({ report }) => report && hasMistake(report))) process.exitCode ??= EXIT.mistake;
  if (args.json) {
    const files = checked.map(({ report, ...rest }) => ({ ...rest, ...(report && reportJson(report)) }));
    return sayJson({ summary, reviews, files, skipped });
  }
  const rows = checked.map(({ file, student, variant, report, isNote }) => [
    student ?? basename(file),
    String(variant ?? "—"),
    String(report?.score ?? "—"),
    report?.firstMistake?.symbol ?? "—",
    report ? tally(report.results, isNote) : "файл не прочитан",
  ]);
  say(`${columns([["Работа", "Вариант", "Балл", "Первая ошибка", "Итог"], ...rows])}\n\nСводка: ${summary}`);
  say(reviews === undefined ? "Отзывы для студентов запишет параметр --reviews." : `Отзывы: ${reviews}`);
}

function reportJson({ firstMistake, score, results }: Report): object {
  const { own, misprints } = partedMistakes(results);
  return { firstMistake: firstMistake?.id, score, slips: own.length, misprints: misprints.length, results };
}

function describeReport({ results, firstMistake, score }: Report, variant: number, isNote = false): string {
  const filled = results.filter(({ verdict }) => verdict !== "missing");
  const others = filled.filter((result) => result !== firstMistake && result.verdict !== "right");
  const lead = firstMistake
    ? `Первая ошибка — ${describeResult(firstMistake)}`
    : filled.length === 0
      ? isNote
        ? "В записке не найдено ни одного результата этого варианта."
        : "В таблице не заполнено ни одно значение."
      : others.length > 0
        ? "Ошибок в расчёте не найдено, но не все строки удалось проверить."
        : `Все ${isNote ? "найденные в записке" : "записанные"} значения верны.`;
  const remarks = others.map((result) => `${VERDICT_WORDS[result.verdict]} — ${describeResult(result)}`);
  const total = `Итог по варианту ${variant}: ${tally(results, isNote)}. Балл: ${score} из ${FULL_SCORE}.`;
  return [lead, ...remarks, ...describeApproximations(results), total].join("\n\n");
}

function describeApproximations(results: readonly Result[]): string[] {
  return [...new Set(results.flatMap(({ remark }) => remark ?? []))].map((remark) => {
    const symbols = results.filter((result) => result.remark === remark).map(({ symbol }) => symbol);
    return `Зачтено с замечанием: ${symbols.join(", ")}.\n  ${remark}`;
  });
}

function describeResult({
  id,
  symbol,
  row,
  description,
  written,
  passage,
  working,
  explanation,
  cause,
  verdict,
}: Result): string {
  return [
    `${symbol ?? id}${row === undefined ? "" : `, строка ${row}`}${description ? `. ${description}` : ""}`,
    `  Записано:     ${written}`,
    ...(passage ? [`  В работе:     «${passage}»`] : []),
    ...(working ? [`  Должно быть:  ${working}`] : []),
    ...(explanation ? [`  ${verdict === "wrong" && cause ? "Вероятная причина. " : ""}${explanation}`] : []),
  ].join("\n");
}
