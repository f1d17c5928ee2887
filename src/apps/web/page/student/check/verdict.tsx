import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Result } from "../../../../../marking/check/check.js";
import { VERDICT_WORDS } from "../../../../../marking/check/summary.js";
import type { Choice } from "../../../protocol.js";
import { Formula, withSymbols } from "../../common/formula.js";
import { useHeldCourse } from "../../common/held-course.js";
import { useFollowing } from "../../common/hooks.js";
import { calculator } from "../../common/workers.js";
import { Waiting } from "../waiting.js";

export function isOff({ verdict }: Result): boolean {
  return verdict !== "right" && verdict !== "missing";
}

export function verdictWord(mark: Result | undefined, isFirstMistake: boolean): string {
  if (!mark || mark.verdict === "missing") return "";
  return isFirstMistake ? "первая ошибка" : VERDICT_WORDS[mark.verdict];
}

/** The cause of a verdict, and behind a button the solution. */
export function Why({ mark, choice }: { readonly mark: Result; readonly choice: Choice }): VNode {
  const { checkOnly } = useHeldCourse().catalogue;
  const [isShown, setShown] = useState(false);
  const { id, verdict, cause, explanation, remark } = mark;
  const hasSolution = !checkOnly && (verdict === "wrong" || verdict === "carried");
  return (
    <>
      {explanation && (
        <p>
          {verdict === "wrong" && cause && "Вероятная причина. "}
          {withSymbols(explanation)}
        </p>
      )}
      {remark && <p>{withSymbols(remark)}</p>}
      {hasSolution && (
        <button type="button" class="link" aria-expanded={isShown} onClick={() => setShown(!isShown)}>
          {isShown ? "Скрыть решение" : "Показать решение"}
        </button>
      )}
      {hasSolution && isShown && <Working {...{ choice, id }} />}
    </>
  );
}

function Working({ choice, id }: { readonly choice: Choice; readonly id: string }): VNode {
  const { value, faults } = useFollowing(
    () => calculator.ask((service) => service.working(choice, id)),
    [choice, id],
    0,
  );
  if (!value) return <Waiting faults={faults} />;
  return (
    <div class="working">
      {value.map((parts) => (
        <p>
          <Formula parts={parts} />
        </p>
      ))}
    </div>
  );
}
