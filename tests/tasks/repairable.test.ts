import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { AnswerNames } from "../../src/marking/check/answer-names.js";
import { faultsOf, noteText, sharedComposer, solveYaml } from "../support/courses.js";
import { GOST } from "../support/pdf-notes.js";
import { firstLife, type Pool, randomness, steadyRun } from "../support/simulation.js";
import { answersOf, oneTask, soundNote } from "../support/task-notes.js";

const task = (groups: object, ...keys: string[]) =>
  oneTask("repairable", `groups: ${JSON.stringify(groups)}`, ...keys);
const near = (found: number, expected: number, share = 1e-9) =>
  expect(Math.abs(found / expected - 1)).toBeLessThan(share);

const pools = fc
  .record({
    working: fc.integer({ min: 1, max: 3 }),
    spares: fc.integer({ min: 0, max: 2 }),
    mode: fc.constantFrom("hot", "warm", "cold"),
    crews: fc.integer({ min: 1, max: 3 }),
    stops: fc.boolean(),
    rate: fc.constantFrom(0.2, 0.3, 0.5),
    repair: fc.constantFrom(0.6, 1),
  })
  .map((pool) => (pool.mode === "warm" ? { ...pool, idle: 0.1 } : pool));

describe("a simulation of every unit and crew", () => {
  const systems = fc.sample(
    fc.tuple(
      fc.array(pools, { minLength: 1, maxLength: 2 }),
      fc.constantFrom("series", "parallel", "stopped"),
    ),
    { seed: 3, numRuns: 12 },
  );

  test.each(systems)("agrees for %j in %s", async (groups, joint) => {
    const key = joint === "stopped" ? "stops: true" : `connection: ${joint}`;
    const found = await answersOf(task({ ...groups }, key, "times: [1.5]"));
    const system = { pools: groups as Pool[], parallel: joint === "parallel", stops: joint === "stopped" };
    const random = randomness(1);
    const run = steadyRun(system, 60_000, random);
    near(found["x.Kp"], run.down / (run.up + run.down), 0.12);
    near(found["x.T0"], run.up / run.failures, 0.12);
    near(found["x.Tv"], run.down / run.failures, 0.12);
    const lives = Array.from({ length: 1000 }, () => firstLife(system, random));
    near(found["x.T"], lives.reduce((a, b) => a + b) / lives.length, 0.1);
    expect(found["x.R@1.5"]).toBeCloseTo(lives.filter((life) => life > 1.5).length / lives.length, 1);
  });
});

test("with a crew for each hot unit, the units are independent and the group is binomial", async () => {
  const found = await answersOf(
    task({ A: { working: 2, spares: 1, crews: 3, rate: 0.1, repair: 0.4 } }, "times: [2]"),
  );
  const twoOfThree = (p: number) => 3 * p * p - 2 * p ** 3;
  near(found["x.K"], twoOfThree(0.8));
  near(found["x.K@2"], twoOfThree(0.8 + 0.2 * Math.exp(-1)));
  near(found["x.P3"], 0.2 ** 3);
  near(found["x.failed"], 3 * 0.2);
});

test("a line that stops for repair has the textbook's lives and availabilities", async () => {
  const groups = [9e-4, 7e-4, 8e-4, 3e-4].map((rate, at) => ({ rate, restore: [10, 24, 16, 20][at] }));
  const found = await answersOf(task({ ...groups }, "stops: true", "times: [100]", "gamma: [90, 99]"));
  const expected = {
    "Tgamma@90": 39.0224,
    "Tgamma@99": 3.72235,
    Tv: 16.5185,
    K: 0.957304,
    "Kog@100": 0.730786,
  };
  for (const [id, value] of Object.entries(expected)) near(found[`x.${id}`], value, 3e-6);
});

test("operational availability is also given with the spares that a random moment finds failed", async () => {
  const { answers } = await solveYaml(task({ A: { spares: 1, rate: 0.1, repair: 0.5 } }, "times: [5]"));
  // SciPy: the steady vector of the up states times expm of their generator.
  near(answers.get("x.exact.Kog@5").value, 0.8283508346, 1e-8);
  expect(answers.get("x.Kog@5").alternative.id).toBe("x.exact.Kog@5");
});

test("an availability stands for either rate, and count multiplies the rate", async () => {
  const byRestore = await answersOf(task({ A: { availability: 0.9, restore: 100 } }, "times: [12]"));
  near(byRestore["x.K@12"], 0.9 + 0.1 * Math.exp(-12 / 90));
  near((await answersOf(task({ A: { availability: 0.9, mttf: 900 } })))["x.Tv"], 100);
  near((await answersOf(task({ A: { mttf: 900, count: 9, restore: 25 } })))["x.K"], 0.8);
});

test("a tiny unavailability keeps its digits", async () => {
  const pair = { spares: 2, crews: 3, rate: 1e-6, repair: 1 };
  const found = await answersOf(task({ A: pair, B: pair }));
  near(found["x.Kp"], 2 * (1e-6 / (1 + 1e-6)) ** 3);
  near(found["x.Tv"], 1 / 3);
});

test("a bare K asks for the steady value, and K@t for those in time", async () => {
  const asked = async (ask: string) => {
    const { tasks } = await solveYaml(
      task({ A: { mttf: 100, restore: 5 } }, "times: [1, 2]", `ask: [${ask}]`),
    );
    return tasks[0].asked.map(({ id, main }) => main && id);
  };
  expect(await asked("K")).toEqual(["x.K"]);
  expect(await asked("K@t")).toEqual(["x.K@1", "x.K@2"]);
});

test("the check knows answers by the symbols that the note prints", async () => {
  const names = new AnswerNames(
    await solveYaml(task({ A: { mttf: 100, restore: 5 } }, "times: [20]", "gamma: [90, 95]")),
  );
  const first = (symbol: string) => names.find(symbol)[0]?.id;
  expect(["Kг(20)", "Tγ(95 %)", "Tγ(90)"].map(first)).toEqual(["x.K@20", "x.Tgamma@95", "x.Tgamma@90"]);
});

describe("notes", () => {
  const unit = { rate: 0.004, restore: 20 };
  const pair = { ...unit, spares: 1 };
  const courses = {
    "a unit": task({ A: { mttf: 100, restore: 5 } }, "times: [0, 20]", "gamma: 90"),
    "a pair": task(
      { A: pair },
      "times: [0, 30]",
      "gamma: [90, 95]",
      "ask: [K@t, R, Kog, Tgamma, downtime, failed]",
    ),
    "a warm group": task(
      { A: { ...unit, working: 2, spares: 2, mode: "warm", idle: 0.001, crews: 2 } },
      "times: [50]",
    ),
    "a long chain": task({ A: { ...unit, working: 20, spares: 12, crews: 4 } }, "times: [50]"),
    "a very reliable series": task(
      { A: { rate: 1e-7, repair: 1, spares: 1 }, B: { rate: 1e-9, repair: 2 } },
      "times: [10]",
    ),
    "a stopped series": task({ A: pair, B: { ...unit, working: 3 } }, "times: [30]", "stops: true"),
    "many units": task({ ...Array(8).fill(unit) }, "times: [30]", "unit: сут"),
    "unlike groups in parallel": task(
      { A: pair, B: { availability: 0.9, mttf: 90 } },
      "times: [30]",
      "connection: parallel",
    ),
    variants: task({ A: pair, B: { ...pair, mode: "cold" } }, "times: [30]", "connection: compare"),
  };

  test.each(Object.entries(courses))(
    "on %s come out on a calculator, in full and in brief",
    async (_, course) => {
      expect(await soundNote(course)).toContain("Коэффициент готовности");
      expect(await soundNote(`form: brief\n${course}`)).toContain("Граф");
    },
  );

  test("call availability by its name, with no word of a year", async () => {
    const text = await soundNote(`form: brief\n${task({ A: { mttf: 100, restore: 5 } }, "ask: [K]")}`);
    expect(text).toContain("\\frac{100}{100 + 5} = 0{,}95238");
    expect(text).not.toMatch(/год|безотказн/);
  });

  test("in brief show the charts only if the task says so", async () => {
    const brief = `form: brief\n${courses["a unit"]}`;
    expect(await soundNote(brief)).not.toContain("Рисунок 2");
    expect(await soundNote(`${brief}\n    charts: true`)).toContain(
      "Рисунок 2 — Коэффициент готовности и вероятность безотказной работы",
    );
  });

  test("have an assignment that gives the data and no answer", async () => {
    const text = noteText(
      await (await sharedComposer()).documents(await solveYaml(courses.variants))({
        body: "assignment",
        style: GOST,
      }),
    );
    expect(text).toMatch(/ненагруженный резерв[^]+0,004[^]+для каждого варианта/);
    expect(text).not.toContain("0,99");
  });
});

test.each([
  [{ rate: 0.1 }, "Не задано восстановление"],
  [{ rate: 0.1, mttf: 10, repair: 1 }, "Отказы заданы дважды"],
  [{ availability: 0.9 }, "Вместе с availability"],
  [{ rate: 0.1, repair: 1, spares: 1, mode: "warm" }, "idle"],
  [{ rate: 0.1, repair: 1, working: 100 }, "при пределе 99"],
  [{ rate: 1e-9, repair: 1, spares: 50, mode: "cold" }, "почти никогда не отказывает"],
])("%j is refused at its line", async (group, message) => {
  expect(await faultsOf(task({ A: group }))).toEqual([expect.stringMatching(new RegExp(`:5: .*${message}`))]);
});

test("likely slips bring warnings", async () => {
  const { warnings } = await solveYaml(
    task({ A: { rate: 5, repair: 0.1 }, B: { rate: 0.1, repair: 1, stops: true } }),
  );
  expect(JSON.stringify(warnings)).toMatch(/дольше, чем он работает.*задайте stops у задачи/);
});
