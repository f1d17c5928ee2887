import type { Solution } from "../../../course/solve.js";
import type { TextDocument } from "../../../files/documents/document.js";
import { inputError } from "../../../files/faults.js";
import { LIMITS } from "../../../files/limits.js";
import { lackingAnswers } from "../../check/score.js";
import type { Check, Marking, Work } from "../work.js";
import { findingsIn } from "./findings.js";
import { type Finding, isMention, type Mention } from "./mention.js";
import { valuesIn } from "./notation.js";
import { Proof } from "./proof.js";
import { tieAnswers } from "./ties.js";
import { readTitlePage } from "./title-page.js";
import { judgeTies } from "./verdicts.js";

const QUOTED_DOUBTS = 3;
const NOTHING_TIED =
  "Ни одно число не удалось связать с величинами варианта, так что балл ничего не значит. Проверьте, тот ли выбран курс.";

/** A student's own note as a work to check. */
export function readNote(document: TextDocument, file: string): Work {
  const tooLong = inputError(
    "Документ слишком велик для записки: в нём сотни страниц или многие тысячи чисел.",
    { file },
  );
  if (textOf(document).length > LIMITS.noteCharacters) throw tooLong;
  const findings = findingsIn(document);
  if (findings.length > LIMITS.noteNumbers) throw tooLong;
  const notices = unreadParts(document);
  if (!findings.some((finding) => isMention(finding) && !finding.isTentative)) {
    const message = ["В работе не найдено ни одного числового результата.", ...notices].join(" ");
    throw inputError(message, { file });
  }
  return {
    ...readTitlePage(document),
    isNote: true,
    notices,
    mark: (solution, check) => markNote(document, findings, solution, check),
  };
}

function textOf({ blocks }: TextDocument): string {
  const parts = blocks.flatMap((block): readonly { text: string }[] =>
    block.type === "table" ? block.rows.flatMap(({ cells }) => cells) : [block],
  );
  return parts.map(({ text }) => text).join("\n");
}

function unreadParts({ pictures, objects }: TextDocument): string[] {
  return [
    objects > 0 &&
      `Не прочитаны формулы MathType и другие вставленные объекты: ${objects}. Читаются текст и формулы Word («Вставка → Уравнение»).`,
    pictures > 0 && `Не прочитаны рисунки: ${pictures}. Числа на рисунках и снимках не проверяются.`,
  ].filter((notice) => notice !== false);
}

function markNote(
  document: TextDocument,
  findings: readonly Finding[],
  solution: Solution,
  check: Check,
): Marking {
  const found = tieAnswers(findings, solution);
  const proof = new Proof(found, () => valuesIn(textOf(document)));
  const { report, ties, doubts } = judgeTies(found, proof, solution, check);
  const onScore =
    ties.size === 0 ? [NOTHING_TIED] : describeLack(lackingAnswers(report.results, solution).length);
  const used = new Set([...ties.values()].map(({ mention }) => mention));
  const unchecked = [...doubts, ...found.doubtful].filter((mention) => !used.has(mention));
  return { report, notices: [...onScore, ...describeDoubts(unchecked)] };
}

function describeLack(count: number): string[] {
  if (count === 0) return [];
  return [
    `Балл может быть занижен: главные ответы, не найденные в записке (${count}), считаются невыполненными.`,
  ];
}

function describeDoubts(doubtful: readonly Mention[]): string[] {
  if (doubtful.length === 0) return [];
  const passages = [...new Set(doubtful.map(({ passage }) => `«${passage}»`))];
  const more = passages.length > QUOTED_DOUBTS ? " и другие" : "";
  return [
    `Числа, которые не удалось уверенно связать с величинами варианта, не проверены (${passages.length}): ${passages.slice(0, QUOTED_DOUBTS).join("; ")}${more}.`,
  ];
}
