import { type Answer, signTex, signText } from "../../../answers/quantity.js";
import type { Solution } from "../../../course/solve.js";
import { child, type TreeNode } from "../../../files/tree.js";
import type { Block } from "../../../note/document/tree.js";
import { lowerFirst } from "../../../text/russian.js";
import { type Accepted, type AcceptedFor, NUMBER_ADVICE } from "./accuracy.js";
import { mathHtml, type QuestionText, questionText, textHtml } from "./html.js";
import { categoryXml, questionXml } from "./xml.js";

/** A variant's category, with a numerical question for each main answer. `statement` gives tasks' texts. */
export async function numericalQuestions(
  solution: Solution,
  statement: (taskIds: readonly string[]) => Promise<readonly Block[]>,
  acceptedFor: AcceptedFor,
): Promise<string> {
  const { course, variant, tasks } = solution;
  let xml = categoryXml(course.name, `Вариант ${variant.number}`);
  for (const { id, asked } of tasks) {
    const text = questionText(await statement(neededTasks(solution, id)));
    for (const answer of asked) xml += question(answer, acceptedFor(answer), variant.number, text);
  }
  return xml;
}

function question(
  answer: Answer,
  accepted: readonly Accepted[],
  variant: number,
  statement: QuestionText,
): string {
  const { id, sign, unit, description } = answer;
  const asked = `${textHtml(lowerFirst(description))}, ${mathHtml(signTex(sign))}${unit && `, ${textHtml(unit)}`}`;
  const html = `${statement.html}<p><b>Введите в ответ:</b> ${asked}. ${NUMBER_ADVICE}</p>`;
  const answers = accepted.map(
    ({ value, tolerance }) =>
      `  <answer fraction="100"><text>${value}</text><tolerance>${tolerance}</tolerance></answer>\n`,
  );
  const grading = `  <defaultgrade>1</defaultgrade>\n${answers.join("")}  <showunits>3</showunits>\n`;
  return questionXml(
    "numerical",
    `Вариант ${variant}: ${signText(sign)} (${id})`,
    { ...statement, html },
    grading,
  );
}

/** The task, and before it those whose answers or structure it takes. */
function neededTasks({ tree, tasks }: Solution, id: string): string[] {
  const needed = new Set([id]);
  const ids = tasks.map((task) => task.id);
  for (const [index, each] of [...ids.entries()].reverse()) {
    if (!needed.has(each)) continue;
    const texts = textsIn(child(child(tree, "tasks"), each));
    for (const earlier of ids.slice(0, index)) {
      if (texts.some((text) => text === earlier || text.startsWith(`${earlier}.`))) needed.add(earlier);
    }
  }
  return ids.filter((each) => needed.has(each));
}

function textsIn(node: TreeNode | undefined): string[] {
  if (node?.type === "mapping") return [...node.entries.values()].flatMap(({ value }) => textsIn(value));
  return node?.type === "sequence" ? node.items.flatMap(textsIn) : node ? [node.text] : [];
}
