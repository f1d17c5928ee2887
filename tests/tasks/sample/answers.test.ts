import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { valueFor } from "../../../src/marking/check/lines.js";
import { seededRandom } from "../../../src/reliability/seeded-random.js";
import { faultsOf, solveYaml } from "../../support/courses.js";
import { answersOf, oneTask, soundNote } from "../../support/task-notes.js";

const sample = (...keys: string[]) => oneTask("sample", ...keys);
const random = seededRandom(35);
const weibull = (size: number, shape: number) =>
  Array.from({ length: size }, () => Math.ceil(1000 * (-Math.log(random())) ** (1 / shape)));
const livesOf = (lives: readonly number[]) => `lives: ${lives.join("; ")}`;

describe("by simulation", () => {
  const ROUNDS = 150;
  const shareOf = async (holds: () => Promise<boolean>) => {
    let count = 0;
    for (let round = 0; round < ROUNDS; round++) count += Number(await holds());
    return count / ROUNDS;
  };

  test("χ² rejects a true law about as often as it says, and Kolmogorov's test less often", async () => {
    let byKolmogorov = 0;
    const byPearson = await shareOf(async () => {
      const found = await answersOf(sample(livesOf(weibull(80, 1)), "fit: exponential", "significance: 0.2"));
      byKolmogorov += Number(found["x.exponential.kolmogorov"] > found["x.kolmogorov.critical"]) / ROUNDS;
      return found["x.exponential.chi2"] > found["x.exponential.critical"];
    });
    expect(Math.abs(byPearson - 0.2)).toBeLessThan(0.1);
    expect(byKolmogorov).toBeLessThan(0.1);
  });

  test("the bounds of a test that ends on a failure hold the true mean as often as they say", async () => {
    const held = await shareOf(async () => {
      const first = weibull(20, 1)
        .sort((a, b) => a - b)
        .slice(0, 6);
      const keys = ["tested: 20", "fit: exponential", "confidence: 80", "bounds: two-sided"];
      const found = await answersOf(sample(livesOf(first), ...keys));
      return found["x.exponential.T.lower"] < 1000 && found["x.exponential.T.upper"] > 1000;
    });
    expect(Math.abs(held - 0.8)).toBeLessThan(0.1);
  });

  test.each([
    [1, 1],
    [1.8, 3],
  ])("lives of the shape %d are mostly given their own law", async (shape, law) => {
    const task = () => sample(livesOf(weibull(50, shape)), "fit: [exponential, weibull]");
    expect(await shareOf(async () => (await answersOf(task()))["x.law"] === law)).toBeGreaterThan(0.8);
  });
});

test("the histogram gives the γ-percent life and P between its bounds", async () => {
  // Classes of 100 hold 4, 3, 2 and 1: 0.16/0.4·100, and 0.1·(1 − 50/100).
  const keys = ["classes: 4", "from: 0", "gamma: 84", "times: 350"];
  const found = await answersOf(sample("lives: 0 20 50 70 100 150 190 210 260 400", ...keys));
  expect(found["x.histogram.Tgamma"]).toBeCloseTo(40, 9);
  expect(found["x.histogram.P@350"]).toBeCloseTo(0.05, 9);
  expect(found["x.P@350"]).toBe(0.1);
});

test("counts, marks of suspension and a list of suspended items are ways to say the same", async () => {
  const marked = await answersOf(sample("lives: [10, 10, 30+, 40, 70*, 90]"));
  expect(await answersOf(sample("lives: [10, 40, 90]", "counts: [2, 1, 1]", "suspended: [30, 70]"))).toEqual(
    marked,
  );
  expect(marked["x.exponential.rate"]).toBe(4 / 250);
});

describe("a life beyond three sigmas", () => {
  const USUAL = Array.from({ length: 40 }, (_, at) => 800 + 10 * at);

  test("is named, and counted unless the task drops it", async () => {
    const task = sample(livesOf([...USUAL, 9500]));
    expect((await solveYaml(task)).warnings[0].message).toContain("9500");
    expect(await soundNote(task)).toMatch(/9500 ч — вероятный выброс/);
    expect((await answersOf(task))["x.mean"]).toBeCloseTo((40 * 995 + 9500) / 41, 9);
    expect((await answersOf(sample(livesOf([...USUAL, 9500]), "outliers: drop")))["x.mean"]).toBe(995);
  });

  test("is no outlier where the law has such a tail", async () => {
    const quantiles = Array.from({ length: 100 }, (_, at) => Math.ceil(-100 * Math.log((at + 0.5) / 100)));
    const task = sample(livesOf(quantiles));
    expect((await solveYaml(task)).warnings).toEqual([]);
    expect(await soundNote(task)).toMatch(/выбросами их не считаем[^]*Принимаем экспоненциальный закон/);
  });
});

test("the note says that Kolmogorov's test is lenient", async () => {
  expect(await soundNote(readFileSync("tests/cases/sample.yaml", "utf8"))).toContain("снисходителен");
});

describe.each(["full", "brief"])("the %s form is sound for", (form) => {
  test.each([
    ["two lives", "lives: [1, 2]"],
    ["one failure", "lives: [350]", "tested: 10", "until: 1000", "confidence: 0,9"],
    ["a zero", "lives: [0, 5, 9, 14, 30]", "times: [0, 1000]", "gamma: 99"],
    ["no law", "lives: 3,5; 4,25; 9", "fit: []", "unit: тыс. циклов"],
    ["a rejected law", "counts: [40, 1, 1, 1, 40]", "step: 10", "fit: normal", "times: 15"],
    ["only rejected laws", "counts: [40, 1, 1, 1, 40]", "step: 10"],
    ["survivors of classes", "counts: [20, 12, 9, 7]", "edges: [0, 10, 20, 40, 80]", "tested: 60"],
    ["suspensions", "lives: 10 20+ 35 50+ 60", "times: [5, 40, 500]", "confidence: 95"],
    ["the last failure", "lives: [10, 25, 70]", "tested: 12", "step: 20", "lambda: mean-survivors"],
  ])("%s", async (_, ...keys) => {
    expect(await soundNote(`form: ${form}\n${sample(...keys)}`)).toContain("Испытаны");
  });
});

test.each([
  [["fit: normal"], "Нужны данные"],
  [["lives: [5, 5, 5]"], "две разные наработки"],
  [["lives: [5, -1]"], "неотрицательным"],
  [["lives: [5, 9]", "tested: 1"], "больше, чем испытанных"],
  [["lives: [5, 9]", "until: 20"], "«tested»"],
  [["lives: [5, 9]", "tested: 4", "until: 7"], "больше продолжительности"],
  [["lives: [5]", "tested: 4", "fit: normal"], "две разные наработки"],
  [["lives: [0, 9]", "fit: weibull"], "есть нуль"],
  [["lives: [5, 9]", "edges: [8, 6]"], "возрастать"],
  [["lives: [5, 9000]", "step: 1"], "Слишком много интервалов"],
  [["lives: [5, 9]", "counts: [4000, 4000]"], "Слишком много наработок"],
  [["lives: [5, 9]", "from: 6"], "«from»"],
  [["counts: [5, 9]"], "«step»"],
  [["file: lives.txt"], "не найден"],
])("%j is refused with its line", async (keys, cause) => {
  const faults = await faultsOf(sample(...keys));
  expect(faults).toEqual([expect.stringContaining(cause)]);
  expect(faults[0]).toMatch(/^course\.yaml:\d/);
});

test.each([
  ["показательное распределение", 1],
  ["гипотеза не отвергается", 1],
  ["экспоненциальный закон отвергнут", 5],
  ["логарифмически нормальный", 4],
  ["закон Вейбулла — Гнеденко", 3],
])("a student's «%s» is understood as the law %d", async (words, law) => {
  const { answers } = await solveYaml(sample("lives: [5, 40, 90, 200]", "fit: exponential"));
  expect(valueFor({ value: words }, answers.get("x.law"))).toMatchObject({ value: law });
});

// The likelihood's maxima, found by SciPy's simplex search.
test.each([
  [
    ["lives: 410; 520+; 640; 700; 810+; 905; 1010; 1100+; 1230; 1400+"],
    [1014.067732, 375.318918, 6.880855, 0.461577],
  ],
  [
    ["lives: [310, 920, 1480]", "tested: 1000", "until: 2000"],
    [11414.726684, 3428.670844, 16.216032, 3.136601],
  ],
])("the normal and lognormal laws are fitted to the censored %j", async (keys, expected) => {
  const course = sample(...keys, "fit: [normal, lognormal]", "times: [600]");
  const found = await answersOf(course);
  ["normal.mean", "normal.sd", "lognormal.mu", "lognormal.sigma"].forEach((name, at) =>
    expect(found[`x.${name}`] / expected[at]).toBeCloseTo(1, 5),
  );
  expect(await soundNote(course)).toContain("Для логнормального закона метод максимального правдоподобия");
});
