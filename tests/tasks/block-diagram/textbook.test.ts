import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { faultsOf, solveYaml } from "../../support/courses.js";
import { firstLife, randomness } from "../../support/simulation.js";
import { answersOf, oneTask, soundNote } from "../../support/task-notes.js";

const TEXTBOOK = readFileSync("tests/tasks/block-diagram/textbook.yaml", "utf8");
const task = (keys: object) =>
  oneTask("block-diagram", ...Object.entries(keys).map(([key, value]) => `${key}: ${JSON.stringify(value)}`));
const near = (found: number, expected: number, share = 1e-9) =>
  expect(Math.abs(found / expected - 1)).toBeLessThan(share);
const warningsOf = async (keys: object) => JSON.stringify((await solveYaml(task(keys))).warnings);

test("textbook problems have their published answers", async () => {
  const found = await answersOf(TEXTBOOK);
  const expected = {
    "exponential.P.1@120": 0.829029,
    "exponential.f.1@120": 1.295358e-3,
    "normal.P.1@45": 0.987776,
    "normal.interval.Q": 0.308305,
    "level.time.S": 215.91,
    "parallel.P.S@550": 0.680047,
    "parallel.T.S": 1102.778,
    "shared.P.B": 0.9477,
    "shared.P.C": 0.99144,
    "voter.P.S": 0.985375,
    "weakest.required.weakest": 0.862069,
    "levels.Tgamma.S@95": 18.9975,
    "parts.lambda.S": 9.365153e-4,
    "doubled.P.A@500": 0.838956,
    "doubled.P.B@500": 0.867791,
    "doubled.required.equal": 0.989794,
  };
  expect(Object.entries(expected).filter(([id, value]) => !(Math.abs(found[id] / value - 1) < 3e-6))).toEqual(
    [],
  );
});

test("their notes come out on a calculator, in full and in brief", async () => {
  expect(await soundNote(TEXTBOOK)).toContain("Сравнение схем");
  expect(await soundNote(`form: brief\n${TEXTBOOK}`)).toContain("каждого с нагруженным резервом кратности 1");
});

test("a cold copy is shown as (1 + λt)·exp(−λt), and every law's working comes out", async () => {
  const text = await soundNote(readFileSync("tests/cases/laws.yaml", "utf8"));
  expect(text).toContain("(1 + 0{,}01 \\cdot 50) \\cdot e^{-0{,}01 \\cdot 50}");
});

describe("a reserve agrees with a simulation of its units", () => {
  const sizes = fc.sample(fc.tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 4 })), {
    seed: 5,
    numRuns: 3,
  });
  const cases = ["hot", "warm", "cold"].flatMap((mode) =>
    [[1, 2], ...sizes].map(([working, spares]) => ({ mode, working, spares })),
  );

  test.each(cases)("%j", async (keys) => {
    const reserve = { ...keys, ...(keys.mode === "warm" && { idle: 0.004 }) };
    const time = Math.round((80 * keys.spares) / keys.working);
    const times = [time, time - 0.01, time + 0.01];
    const found = await answersOf(
      task({ times, elements: { 1: { rate: 0.01 } }, blocks: { S: { reserve: { of: 1, ...reserve } } } }),
    );
    const random = randomness(2);
    const lives = Array.from({ length: 4000 }, () =>
      firstLife({ pools: [{ ...reserve, rate: 0.01 }] }, random),
    );
    const [P, before, after] = times.map((each) => found[`x.P.S@${each}`]);
    expect(Math.abs(P - lives.filter((life) => life > time).length / lives.length)).toBeLessThan(0.03);
    near(found["x.T.S"], lives.reduce((a, b) => a + b) / lives.length, 0.04);
    near(found[`x.f.S@${time}`], (before - after) / 0.02, 1e-5);
    near(found[`x.lambda.S@${time}`], found[`x.f.S@${time}`] / P);
  });
});

describe("a separate reserve", () => {
  const p = Math.exp(-0.05);
  const elements = { 1: { mttf: 1000, count: 10 } };

  test("opens a counted element, which stays whole for a general one", async () => {
    const blocks = {
      A: { reserve: { of: 1, spares: 1, mode: "cold" } },
      B: { reserve: { of: 1, spares: 1, each: true } },
      C: { reserve: { of: 1, spares: 1, each: true, mode: "cold" } },
      D: { count: 10, reserve: { of: "1.1", spares: 1 } },
    };
    const { D: byCount, ...compared } = blocks;
    const course = task({ times: [50], compare: [1, "A", "B", "C"], elements, blocks: compared });
    const found = await answersOf(course);
    near(found["x.P.1@50"], p ** 10);
    near(found["x.P.A@50"], 1.5 * p ** 10);
    near(found["x.P.B@50"], (1 - (1 - p) ** 2) ** 10);
    near(found["x.P.C@50"], (1.05 * p) ** 10);
    expect(await soundNote(course)).toContain("последовательное соединение 10 блоков");
    const counted = await answersOf(
      task({ times: [50], elements: { "1.1": { mttf: 1000 } }, blocks: { D: byCount } }),
    );
    near(counted["x.P.D@50"], found["x.P.B@50"]);
  });

  test("goes through nested series, and leaves its pattern unused without a warning", async () => {
    const keys = {
      elements: { 1: { p: 0.9, count: 2 }, 2: { p: 0.8 }, 3: { p: 0.7 } },
      blocks: { A: { series: [1, { series: [2, 3] }] }, S: { reserve: { of: "A", spares: 1, each: true } } },
    };
    near((await answersOf(task(keys)))["x.P.S"], 0.99 ** 2 * 0.96 * 0.91);
    expect(await warningsOf(keys)).toBe("[]");
  });

  test("of anything but a series is refused", async () => {
    const blocks = { S: { reserve: { of: { parallel: [1, 2] }, spares: 1, each: true } } };
    expect(await faultsOf(task({ elements: { 1: { p: 0.9 }, 2: { p: 0.9 } }, blocks }))).toEqual([
      expect.stringContaining("Раздельно (each)"),
    ]);
  });
});

test("copies in series have a constant rate, and so may wait in a warm reserve", async () => {
  const blocks = {
    A: { count: 3, series: [1, 2] },
    S: { reserve: { of: "A", spares: 1, mode: "warm", idle: 0.001 } },
  };
  const course = task({ times: [50], elements: { 1: { rate: 0.001 }, 2: { rate: 0.002 } }, blocks });
  near((await answersOf(course))["x.T.S"], 1 / 0.009 + 1 / 0.01);
  expect(await soundNote(course)).toContain("3 \\cdot (0{,}001 + 0{,}002)");
});

test("unlike units in standby have a closed form of f", async () => {
  const keys = {
    times: [500],
    ask: ["f.S"],
    elements: { 1: { rate: 0.001 }, 2: { rate: 0.002 } },
    blocks: { S: { standby: [1, 2] } },
  };
  near((await answersOf(task(keys)))["x.f.S@500"], 0.002 * (Math.exp(-0.5) - Math.exp(-1)));
  expect(await soundNote(`form: brief\n${task(keys)}`)).not.toContain("дифференцированием");
});

test("a label repeated in one connection, and a fixed chance where a life is asked, bring warnings", async () => {
  expect(
    await warningsOf({ elements: { 1: { p: 0.96 } }, blocks: { S: { atLeast: 2, of: [1, 1, 1] } } }),
  ).toContain("один и тот же элемент");
  const mixed = {
    elements: { 1: { p: 0.95 }, 2: { rate: 0.001 } },
    blocks: { S: { series: [1, 2] } },
    ask: ["T.S"],
  };
  expect(await warningsOf(mixed)).toContain("survival");
});

test("the brief form shows the charts if the task says so", async () => {
  const keys = {
    times: [100],
    ask: ["lambda.1"],
    charts: true,
    elements: { 1: { rayleigh: { sigma: 300 } } },
  };
  expect(await soundNote(`form: brief\n${task(keys)}`)).toContain(
    "Рисунок 2 — Плотность распределения наработки и интенсивность отказов",
  );
});

test("a list where one value is expected names its key", async () => {
  expect(await faultsOf(task({ elements: { 1: { rate: [1, 2] } } }))).toEqual([
    expect.stringContaining("«rate»"),
  ]);
});
