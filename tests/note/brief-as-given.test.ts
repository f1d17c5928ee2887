import { expect, test } from "@jest/globals";
import { stringify } from "yaml";
import { pagesOf } from "../courses/pages.js";
import { formulasOf, misses, substitutionsIn } from "../support/calculator.js";
import { composeYaml, noteText, solveYaml } from "../support/courses.js";

const course = (task: object) => stringify({ title: "Задача", form: "brief", tasks: { x: task } });
const textOf = async (task: object) => noteText(await composeYaml(course(task)));
const valueOf = async (task: object, id: string) =>
  (await solveYaml(course(task))).answers.get(`x.${id}`).value;

const leak = {
  kind: "event-tree",
  initiator: { p: 0.001 },
  branches: [
    { p: 0.1, outcome: "Факел", damage: "2 млн рублей" },
    { p: "rest", outcome: "Рассеяние", damage: "300 тыс. руб." },
  ],
};

test("damages are brought to the task's money", async () => {
  // 10⁻⁴ · 2·10⁶ + 9·10⁻⁴ · 3·10⁵.
  expect(await valueOf(leak, "loss")).toBeCloseTo(470, 9);
  expect(await valueOf({ ...leak, money: { unit: "тыс. руб." } }, "loss")).toBeCloseTo(0.47, 9);
  const tree = {
    kind: "fault-tree",
    events: { 1: { p: 0.1, damage: "2 млн" }, 2: { p: 0.2 } },
    gates: { A: { or: [1, 2] } },
  };
  expect(await valueOf(tree, "loss")).toBeCloseTo(2e5, 6);
  await expect(valueOf({ ...tree, money: { unit: "тыс. руб." } }, "loss")).rejects.toThrow(/млн/);
  await expect(valueOf({ ...leak, money: { unit: "долл." } }, "loss")).rejects.toThrow(/не подходит/);
});

test("a tree that marks no accident answers for its outcomes, and warns if asked for the accident", async () => {
  const solved = (keys: object) => solveYaml(course({ ...leak, ...keys }));
  const asked = async (keys: object) => (await solved(keys)).tasks[0].asked.map(({ id }) => id);
  expect(await asked({})).toEqual(["x.R.Факел", "x.R.Рассеяние", "x.loss"]);
  expect(await asked({ ask: ["R"] })).toEqual(["x.R.Факел", "x.R.Рассеяние"]);
  expect((await solved({})).warnings).toEqual([]);
  expect((await solved({ ask: ["Q"] })).warnings[0].message).toContain("accident");
});

test.each([
  ["5 тыс. ч", 5000],
  ["6 месяцев", 4380],
  ["3 недели", 504],
  ["30 минут", 0.5],
])("a life of %s is %d hours", async (mttf, hours) => {
  expect(await valueOf({ kind: "block-diagram", elements: { 1: { mttf } } }, "T.1")).toBeCloseTo(hours, 9);
});

test("years stay years beside a speed per year, and only there", async () => {
  const wear = (v: string) => ({ kind: "formulas", given: { v, t: "1,5 года" }, find: { h: "v * t" } });
  expect(await valueOf(wear("2 мм/год"), "h")).toBe(3);
  await expect(valueOf(wear("2 мм/ч"), "h")).rejects.toThrow(/unit/);
});

test("a lone number of months stays in months", async () => {
  expect(await valueOf({ kind: "formulas", given: { t: "6 мес", n: 12 }, find: { w: "n / t" } }, "w")).toBe(
    2,
  );
});

test("a life test answers within a step", async () => {
  const ask = ["P@3050", "Q@3050", "f@3050", "lambda@3050"];
  const task = { kind: "life-test", tested: "400 шт.", steps: [3000, 100], failed: [200, 100], ask };
  // On average 150 of the 400 work in the second step.
  const expected = [150 / 400, 250 / 400, 100 / (400 * 100), 100 / (150 * 100)];
  for (const [at, id] of ask.entries()) expect(await valueOf(task, id)).toBeCloseTo(expected[at], 12);
});

test("a fraction is given as it was typed", async () => {
  const text = await textOf({ kind: "repairable", groups: { A: { rate: 0.01, repair: "1/24" } } });
  expect(text).toContain("1/24 = 0{,}04167");
});

test("years agree with their numbers", async () => {
  const task = {
    kind: "block-diagram",
    unit: "лет",
    times: [1],
    elements: { 1: { rate: 0.3 } },
    ask: ["f", "T"],
  };
  const text = await textOf(task);
  expect(text).toMatch(/при наработке 1.год[^а]/);
  expect(text).toMatch(/3\{,\}333\S* \S*года/);
});

test("the cut sets that are asked for are in the answer", async () => {
  const events = { 1: { p: 0.1 }, 2: { p: 0.2 }, 3: { p: 0.3 } };
  const text = await textOf({
    kind: "fault-tree",
    events,
    gates: { A: { or: [1, { and: [2, 3] }] } },
    ask: ["cuts"],
  });
  expect(text).toMatch(/Ответ[^]*\(1\); \(2,.3\)/);
});

test.each([
  {
    kind: "sample",
    statement: "Проверить нормальный закон и оценить показатели надёжности.",
    lives: Array.from({ length: 30 }, (_, at) => 100 + ((at * 7) % 31) + ((at * 11) % 29)),
    ...{ fit: "normal", gamma: 90, times: [120], confidence: 90 },
  },
  { kind: "life-test", step: 5, failed: Array(16).fill(3), ask: ["P", "f", "lambda", "T"], charts: true },
])("a $kind with all its results takes two pages", async (task) => {
  const note = await composeYaml(course(task));
  expect(formulasOf(note).flatMap(substitutionsIn).filter(misses)).toEqual([]);
  expect(noteText(note)).toContain(task.kind === "sample" ? "Рисунок 1" : "Рисунок 2");
  expect(await pagesOf(note)).toHaveLength(2);
});
