import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { openCourse } from "../../../src/apps/node/open-course.js";
import { diskRenderer } from "../../../src/apps/node/renderer.js";
import { solveVariant } from "../../../src/course/solve.js";
import { keyFiles } from "../../../src/marking/key/key-files.js";
import { acceptedIn, accepts } from "../../../src/marking/key/moodle/accuracy.js";
import { clozeQuestion } from "../../../src/marking/key/moodle/cloze.js";
import { portableTex } from "../../../src/marking/key/moodle/tex.js";
import { seededRandom } from "../../../src/reliability/seeded-random.js";
import { loadYaml } from "../../support/courses.js";
import { fieldAccepts, fieldsIn, questionsIn } from "../../support/moodle.js";
import { byManual, MANUALS } from "../../support/students/manuals.js";
import { Student } from "../../support/students/student.js";

async function quizOf(course, variants = course.variants, file = "moodle-quiz.xml") {
  for await (const [path, bytes] of keyFiles(course, variants, diskRenderer())) {
    if (path === file) return bytes;
  }
}

describe("the quiz of bgau's variants 1 and 17", () => {
  let quiz: Uint8Array;
  beforeAll(async () => {
    const course = await openCourse("bgau");
    quiz = await quizOf(course, [course.variants[0], course.variants[16]]);
  });

  test("has a question a variant, in one category", () => {
    const categories = questionsIn(quiz, "category").map(({ at }) => at("category", "text"));
    expect(categories).toEqual(["$course$/top/bgau: варианты целиком"]);
    expect(questionsIn(quiz, "cloze").map(({ name }) => name)).toEqual(["Вариант 01", "Вариант 17"]);
  });

  test("carries each drawing that it shows", () => {
    const [{ html, files }] = questionsIn(quiz, "cloze");
    const shown = [...html.matchAll(/src="@@PLUGINFILE@@\/([^"]+)"/g)].map(([, name]) => name);
    expect(shown).toHaveLength(4);
    expect([...files.keys()]).toEqual(shown);
    expect(files.get(shown[1])).toMatch(/^<svg .*Параметрический.*<\/svg>$/);
  });

  test("accepts the independent answers to three digits, and offers the classes by name", () => {
    const { answers } = JSON.parse(readFileSync("tests/cases/bgau-variant-17.json", "utf8"));
    const fields = fieldsIn(questionsIn(quiz, "cloze")[1].html);
    const takes = (position: number, typed: number) => fieldAccepts(fields[position], typed);
    const positions = { "failure.Q.А@10000": 0, "failure.P.А@20000": 3, "risk.Q.А": 5, "accident.R": 9 };
    for (const [id, position] of Object.entries(positions)) {
      const typed = Number(answers[id].toPrecision(3));
      expect([id, takes(position, typed), takes(position, 1.02 * typed)]).toEqual([id, true, false]);
    }
    expect(fields[6]).toEqual({ type: "MULTICHOICE", alternatives: ["I", "II", "=III"] });
  });
});

test.each([
  // Variant 9's sum of the manual is 0,01 + 0,011 + 0,4·0,009 for the exact 0,02441.
  ["rgotups", 9, 2, 0.0248, 0.0252],
  // A graph gives variant 4's 8404 h to 3 %.
  ["tgu", 4, 2, 8650, 8900],
])("%s accepts what its manual's own method gives", async (name, number, position, near, far) => {
  const course = await openCourse(name);
  const variants = course.variants.filter((variant) => variant.number === number);
  const [{ html }] = questionsIn(await quizOf(course, variants), "cloze");
  const field = fieldsIn(html)[position];
  expect([fieldAccepts(field, near), fieldAccepts(field, far)]).toEqual([true, false]);
});

test("moodle.xml too accepts the manual's sum", async () => {
  const course = await openCourse("rgotups");
  const variants = course.variants.filter(({ number }) => number === 9);
  expect(Buffer.from(await quizOf(course, variants, "moodle.xml")).toString()).toContain(
    '<answer fraction="100"><text>0.0246</text>',
  );
});

test("a list accepts the class that the manual's sum leads to", async () => {
  // 1 − 0,9·0,8 = 0,28 is of class I, and 0,1 + 0,2 of class II.
  const course = await loadYaml(`title: Насос
manual:
  approximations:
    - { answer: t.Q.A, gives: { sum: [0.1, 0.2] }, remark: Сумма. }
tasks:
  t:
    kind: fault-tree
    events: { 1: { p: 0.1 }, 2: { p: 0.2 } }
    gates: { A: { or: [1, 2] } }
    top: A
    classes:
      - { label: I, name: малый, below: 0.29 }
      - { label: II, name: средний, below: 0.5 }
      - { label: III, name: большой }
    ask: [class]`);
  const [{ html }] = questionsIn(await quizOf(course), "cloze");
  expect(fieldsIn(html)).toEqual([{ type: "MULTICHOICE", alternatives: ["=I", "=II", "III"] }]);
});

describe("rounded work", () => {
  const fieldsOf = (solution) => fieldsIn(clozeQuestion(solution, [], acceptedIn(solution)));

  test("passes as kgtu's manual prints it, though no precise number near it does", async () => {
    const course = await openCourse("kgtu");
    const [P, Q] = fieldsOf(solveVariant(course, course.variants[0]));
    const taken = (field, typed: number[]) => typed.filter((each) => fieldAccepts(field, each));
    expect(taken(P, [0.992, 0.9924, 0.9921, 0.993, 0.99, 1, 0.008])).toEqual([0.992, 0.9924]);
    expect(taken(Q, [0.008, 0.00761, 0.0079, 0.007, 0.08, 0.992])).toEqual([0.008, 0.00761]);
  });

  test("fails once nothing is left of 1 − P", async () => {
    const course = await loadYaml(`title: Насос
tasks:
  t:
    kind: fault-tree
    events: { 1: { p: 0.02 }, 2: { p: 0.032 } }
    gates: { A: { and: [1, 2] } }
    top: A
    ask: [P.A]`);
    const [field] = fieldsOf(solveVariant(course, course.variants[0]));
    expect([0.99936, 0.9994, 0.999, 1].map((typed) => fieldAccepts(field, typed))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test.each(Object.keys(MANUALS))("of %s passes with four digits in every step", async (name) => {
    const course = await openCourse(name);
    for (const variant of course.variants.slice(0, 8)) {
      const solution = solveVariant(course, variant);
      const acceptedFor = acceptedIn(solution);
      const style = { digits: 4, varies: false, decimalsFrom: 1, cuts: false, approximates: true };
      const student = new Student({ ...style, rounds: "each step" }, seededRandom(1));
      byManual(name)(student, solution);
      const written = solution.tasks.flatMap(({ asked }) => asked).filter(({ id }) => student.lines.has(id));
      const refused = written.filter(
        (answer) => !accepts(acceptedFor(answer), Number(student.lines.get(answer.id))),
      );
      expect(written).not.toHaveLength(0);
      expect(refused.map(({ id }) => `${variant.number}: ${id}`)).toEqual([]);
    }
  });
});

test("a user's text opens no field", async () => {
  const course = await loadYaml(`title: "Насос {1:SA:=а} {#1}"
tasks:
  t:
    kind: fault-tree
    events: { 1: { p: 0.5 }, 2: { p: 0.25 } }
    gates: { "1:SA:=б": { and: [1, 2] } }
    top: "1:SA:=б"
    ask: ["Q.1:SA:=б"]`);
  const [{ html }] = questionsIn(await quizOf(course), "cloze");
  expect(fieldsIn(html)).toEqual([{ type: "NUMERICAL", alternatives: ["=0.125:0.00125"] }]);
  expect(html).not.toContain("{#");
});

test.each([
  [String.raw`Q_{\text{Top_Event}}`, String.raw`Q_{{\text{Top}{\_}\text{Event}}}`],
  [String.raw`90\ \text{%}`, String.raw`90\ {\%}`],
  [String.raw`\left\{ \tg x \right.`, String.raw`\left\lbrace  \operatorname{tg} x \right.`],
])("%s is written as MathJax 3 and 4 both read it", (tex, portable) => {
  expect(portableTex(tex)).toBe(portable);
});
