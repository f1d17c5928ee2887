import { describe, expect, test } from "@jest/globals";
import { evaluate } from "../../src/answers/expression.js";
import { faultsOf, solveYaml } from "../support/courses.js";
import { answersOf, oneTask, soundNote } from "../support/task-notes.js";

const pair = (...keys: string[]) =>
  oneTask(
    "block-diagram",
    "times: [100, 500]",
    "elements: { 1: { rate: 2e-4 }, 2: { mttf: 2 года } }",
    "blocks: { S: { series: [1, 2] } }",
    "top: S",
    ...keys,
  );

describe("ask", () => {
  test("makes the main answers, in its order, and an id with no time covers all times", async () => {
    const { tasks, answers } = await solveYaml(pair("ask: [T.S, P.1, Q.2@5e2]"));
    const asked = ["x.T.S", "x.P.1@100", "x.P.1@500", "x.Q.2@500"];
    expect(tasks[0].asked.map(({ id }) => id)).toEqual(asked);
    expect([...answers.values()].flatMap(({ id, main }) => (main ? id : [])).sort()).toEqual(asked.sort());
  });

  test("names an answer that the task lacks, at its line", async () => {
    expect(await faultsOf(pair("ask: [P.S@200]"))).toEqual([
      expect.stringMatching(/^course.yaml:9: У задачи нет ответа «P.S@200».*P.S@100/),
    ]);
  });
});

describe("a statement", () => {
  const statementOf = async (text: string) =>
    (await solveYaml(pair(`statement: "${text}"`))).tasks[0].statement.map((line) =>
      line.replaceAll("\u00a0", " "),
    );

  test("prints the task's own values in Russian", async () => {
    expect(await statementOf("λ = {rate}, T = {2.mttf}.\\nЧерез {times|час|часа|часов} {{и}} всё.")).toEqual([
      "λ = 2·10⁻⁴, T = 2 года.",
      "Через 100 и 500 часов {и} всё.",
    ]);
  });

  test.each([
    ["{скорость}", "такого значения в задаче нет"],
    ["{elements}", "это не число"],
    ["{times|час}", "нужны три формы"],
  ])("refuses %s", async (text, cause) => {
    expect(await faultsOf(pair(`statement: "${text}"`))).toEqual([expect.stringContaining(cause)]);
  });
});

describe("an earlier answer in place of a number", () => {
  const next = (element: string) =>
    `${pair()}\n  y:\n    kind: block-diagram\n    times: [300]\n    elements: { 1: ${element} }\n    top: 1`;
  const rate = 2e-4 + 1 / 17520;

  test("gives its value, and is printed rounded", async () => {
    const course = next("{ mttf: { answer: x.T.S } }");
    expect((await answersOf(course))["y.P.1@300"]).toBeCloseTo(Math.exp(-300 * rate), 9);
    expect(await soundNote(course)).not.toMatch(/\d{9}/);
  });

  test("carries a slip in its source", async () => {
    const { answers } = await solveYaml(next("{ p: { answer: x.P.S@100 } }"));
    const source = answers.get("x.P.S@100");
    const slipped = (quantity) =>
      quantity === source ? 0.5 : quantity.formula ? evaluate(quantity.formula, slipped) : quantity.value;
    expect(slipped(answers.get("y.Q.1@300"))).toBe(0.5);
  });

  test.each([
    ["{ p: { answer: x.T.S } }", "единица «ч» здесь не подходит"],
    ["{ p: { answer: x.R } }", "Среди ответов предыдущих задач нет «x.R»"],
  ])("refuses %s at its line", async (element, cause) => {
    expect(await faultsOf(next(element))).toEqual([
      expect.stringMatching(new RegExp(`^course.yaml:12: .*${cause}`)),
    ]);
  });
});

test.each([
  ["1/24", 1 / 24],
  ["1/24 ч", 1 / 24],
  ["1/(2 года)", 1 / 17520],
  ["0,5/12 1/ч", 1 / 24],
])("the fraction %s is a rate", async (written, rate) => {
  const course = oneTask("block-diagram", "times: [10]", `elements: { 1: { rate: "${written}" } }`, "top: 1");
  expect((await answersOf(course))["x.P.1@10"]).toBeCloseTo(Math.exp(-10 * rate), 12);
});

test("a value of the wrong type is reported with its key", async () => {
  expect(await faultsOf(pair("title: [а, б]"))).toEqual([
    "course.yaml:9: После «title» ожидается одно значение, а не список.",
  ]);
});

test.each([
  ["block-diagram", ["times: [5]", "elements: { 1: { rate: 0.1 } }", "ask: [P@5, T]"], ["P.1@5", "T.1"]],
  [
    "fault-tree",
    ["events: { 1: { p: 0.1 }, 2: { p: 0.2 } }", "gates: { A: { or: [1, 2] } }", "ask: [Q]"],
    ["Q.A"],
  ],
  [
    "markov",
    ["states: [1, 2]", "steps: [1]", "matrix: [[0.9, 0.1], [0, 1]]", "ask: [P]"],
    ["P.1@1", "P.2@1"],
  ],
  [
    "repairable",
    ["connection: compare", "groups: { A: { rate: 1, repair: 9 }, B: { rate: 1, repair: 5 } }", "ask: [K]"],
    ["K.A", "K.B"],
  ],
])("a %s may be asked with no labels", async (kind, keys, ids) => {
  const { tasks } = await solveYaml(oneTask(kind, ...keys));
  expect(tasks[0].asked.map(({ id }) => id)).toEqual(ids.map((id) => `x.${id}`));
});
