import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { openCourse } from "../../../src/apps/node/open-course.js";
import { diskRenderer } from "../../../src/apps/node/renderer.js";
import { keyFiles } from "../../../src/marking/key/key-files.js";
import { portableTex } from "../../../src/marking/key/moodle/tex.js";
import { loadYaml } from "../../support/courses.js";
import { fieldsIn, questionsIn } from "../../support/moodle.js";

async function quizOf(course, variants = course.variants) {
  for await (const [path, bytes] of keyFiles(course, variants, diskRenderer())) {
    if (path === "moodle-quiz.xml") return bytes;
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
    const accepts = (position: number, typed: number) => {
      const [value, tolerance] = fields[position].alternatives[0].slice(1).split(":").map(Number);
      return Math.abs(typed - value) <= tolerance;
    };
    const positions = { "failure.Q.А@10000": 0, "failure.P.А@20000": 3, "risk.Q.А": 5, "accident.R": 9 };
    for (const [id, position] of Object.entries(positions)) {
      const typed = Number(answers[id].toPrecision(3));
      expect([id, accepts(position, typed), accepts(position, 1.02 * typed)]).toEqual([id, true, false]);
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
  const ranges = fieldsIn(html)[position].alternatives.map((each) => each.slice(1).split(":").map(Number));
  const accepts = (typed: number) =>
    ranges.some(([value, tolerance]) => Math.abs(typed - value) <= tolerance);
  expect([accepts(near), accepts(far)]).toEqual([true, false]);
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
