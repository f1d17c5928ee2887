import { type Answer, signTex } from "../../../answers/quantity.js";
import type { Solution, TaskSolution } from "../../../course/solve.js";
import type { Block } from "../../../note/document/tree.js";
import { type Accepted, type AcceptedFor, accepts, NUMBER_ADVICE } from "./accuracy.js";
import { mathHtml, questionText, tableHtml, textHtml } from "./html.js";
import { categoryXml, questionXml } from "./xml.js";

/** Apart from the categories of `moodle.xml`, so that a random question can be only a whole variant. */
export function clozeCategory(courseName: string): string {
  return categoryXml(`${courseName}: варианты целиком`);
}

/** A whole variant as one question: its assignment sheet, then a field for each main answer. */
export function clozeQuestion(
  solution: Solution,
  assignment: readonly Block[],
  acceptedFor: AcceptedFor,
): string {
  const { variant, tasks } = solution;
  // Moodle stops a whole import at a question with no field.
  if (tasks.every(({ asked }) => asked.length === 0)) return "";
  const { html, files } = questionText(assignment);
  const rows = tasks.flatMap((task, index) =>
    taskRows(task, acceptedFor, tasks.length > 1 ? index + 1 : undefined),
  );
  const fields = `<h4>Ответы</h4><p>${NUMBER_ADVICE}</p>${tableHtml(rows)}`;
  // The question bank sorts by name.
  const name = `Вариант ${String(variant.number).padStart(2, "0")}`;
  return questionXml("cloze", name, { html: html + fields, files });
}

function taskRows({ asked }: TaskSolution, acceptedFor: AcceptedFor, number: number | undefined): string[] {
  const head = number && asked.length > 0 ? [`<tr><th colspan="3">Задача ${number}</th></tr>`] : [];
  const rows = asked.map((answer) => {
    const { description, sign, unit } = answer;
    const cells = [
      textHtml(description),
      mathHtml(signTex(sign)),
      `${field(answer, acceptedFor(answer))} ${textHtml(unit)}`,
    ];
    return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
  });
  return [...head, ...rows];
}

/** Cloze has no escapes that all versions of Moodle share, so a label with other signs is asked for by its number. */
const PLAIN_LABEL = /^[\p{L}\p{N}][\p{L}\p{N} .,+-]*$/u;

function field(answer: Answer, accepted: readonly Accepted[]): string {
  const labels = answer.checking?.labels ?? [];
  if (labels.length > 1 && labels.every((label) => PLAIN_LABEL.test(label))) {
    const choices = labels.map((label, index) => (accepts(accepted, index + 1) ? `=${label}` : label));
    return `{1:MULTICHOICE:${choices.join("~")}}`;
  }
  const numbers = accepted.map(({ value, tolerance }) => `=${value}:${tolerance}`);
  return `{1:NUMERICAL:${numbers.join("~")}}`;
}
