import type { VNode } from "preact";
import type { Report, Result } from "../../../../marking/check/check.js";
import { type CheckedFile, isFault, tally, VERDICT_WORDS } from "../../../../marking/check/summary.js";
import { withSymbols } from "../common/formula.js";
import { useHeldCourse } from "../common/held-course.js";
import type { Texts } from "../common/hooks.js";
import { forPage } from "./for-page.js";

interface ResultsTableProps {
  readonly checked: readonly CheckedFile[];
  readonly variants: Texts;
  readonly onVariant: (file: string, variant: string) => void;
}

export function ResultsTable({ checked, variants, onVariant }: ResultsTableProps): VNode {
  const { course } = useHeldCourse();
  return (
    <table class="marks" aria-label="Результаты">
      <thead>
        <tr>
          <th scope="col">Работа</th>
          <th scope="col">Вариант</th>
          <th scope="col">Балл из 100</th>
          <th scope="col">Замечания</th>
        </tr>
      </thead>
      <tbody>
        {checked.map(({ file, student, variant, report, error, isNote, notices = [] }) => {
          const fileName = file.slice(file.lastIndexOf("/") + 1);
          return (
            <tr key={file}>
              <th scope="row" title={file}>
                {student ?? fileName}
                {student && <small class="hint">{fileName}</small>}
              </th>
              <td data-label="Вариант">
                <select
                  aria-label={`Вариант: ${student ?? fileName}`}
                  value={variants[file] || String(variant ?? "")}
                  onChange={({ currentTarget }) => onVariant(file, currentTarget.value)}
                >
                  <option value="">—</option>
                  {course.variants.map((number) => (
                    <option key={number}>{number}</option>
                  ))}
                </select>
              </td>
              <td data-label="Балл из 100" class="score">
                {report?.score ?? "—"}
              </td>
              <td class="remarks">
                {error && (
                  <p class="error">{forPage(error.replaceAll(`${file}: `, "").replaceAll(file, fileName))}</p>
                )}
                {report && <Remarks {...report} isNote={isNote} />}
                {notices.map((notice) => (
                  <p class="caution">{forPage(notice)}</p>
                ))}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Remarks({ results, firstMistake, isNote }: Report & { readonly isNote?: boolean }): VNode {
  const remarks = results.filter((result) => isFault(result) || result.remark !== undefined);
  if (remarks.length === 0) return <p>{tally(results, isNote)}</p>;
  return (
    <>
      {firstMistake && (
        <p>
          Первая ошибка — {withSymbols(firstMistake.symbol ?? firstMistake.id)}.{" "}
          {withSymbols(firstMistake.explanation ?? "")}
        </p>
      )}
      <details>
        <summary>{tally(results, isNote)}</summary>
        {remarks.map((result) => (
          <Remark {...result} />
        ))}
      </details>
    </>
  );
}

function Remark({ id, symbol, verdict, written, working, explanation, remark, passage }: Result): VNode {
  return (
    <p class="remark">
      <strong>
        {withSymbols(symbol ?? id)}: {VERDICT_WORDS[verdict]}.
      </strong>{" "}
      Записано «{written}». {withSymbols(explanation ?? remark ?? "")}
      {passage && <span class="hint">В работе: «{passage}»</span>}
      {working && <span class="hint">Должно быть: {withSymbols(working)}</span>}
    </p>
  );
}
