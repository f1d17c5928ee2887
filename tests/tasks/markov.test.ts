import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { composeYaml, faultsOf, noteText, solveYaml } from "../support/courses.js";
import { answersOf, oneTask, soundNote } from "../support/task-notes.js";

const markov = (...keys) => oneTask("markov", ...keys);
const moves = (key, list) =>
  `transitions: [${list.map(([from, to, x]) => `{ from: ${from}, to: ${to}, ${key}: ${x} }`).join(", ")}]`;
const inTime = (list, ...keys) => markov("states: [1, 2, 3]", "up: [1, 2]", moves("rate", list), ...keys);

describe("answers", () => {
  test("a cold standby pair has a double root", async () => {
    const course = inTime(
      [
        [1, 2, 0.001],
        [2, 3, 0.001],
      ],
      "times: [500]",
    );
    expect(await answersOf(course)).toMatchObject({
      "x.R@500": expect.closeTo(1.5 * Math.exp(-0.5), 12),
      "x.T": expect.closeTo(2000, 8),
      "x.K": 0,
    });
    expect(await soundNote(course)).toContain("Его корни совпадают");
  });

  test("repair raises availability and leaves reliability alone", async () => {
    const course = markov(
      "states: [работа, ремонт]",
      "up: работа",
      "times: [10]",
      moves("rate", [
        ["работа", "ремонт", 0.01],
        ["ремонт", "работа", 0.09],
      ]),
    );
    expect(await answersOf(course)).toMatchObject({
      "x.R@10": expect.closeTo(Math.exp(-0.1), 12),
      "x.K@10": expect.closeTo(0.9 + 0.1 * Math.exp(-1), 12),
      "x.steady.P.ремонт": expect.closeTo(0.1, 12),
      "x.K": expect.closeTo(0.9, 12),
    });
    expect(await soundNote(course)).toContain("2 | ремонт | Неработоспособное | 0");
  });

  test("a tiny Q keeps its digits", async () => {
    const course = inTime(
      [
        [1, 2, 2e-9],
        [2, 3, 1e-9],
      ],
      "times: [1]",
    );
    expect((await answersOf(course))["x.Q@1"] / 1e-18).toBeCloseTo(1, 7);
    await soundNote(course);
  });

  test("the linear approximation is P(0)[I + Λt] over the up states", async () => {
    const course = inTime(
      [
        [1, 2, 0.004],
        [1, 3, 0.001],
        [2, 3, 0.003],
      ],
      "initial: { 1: 0.7, 2: 0.2, 3: rest }",
      "times: [100, 1000]",
      "linear: true",
    );
    expect(await answersOf(course)).toMatchObject({
      "x.linear.R@100": expect.closeTo(0.9 - (0.7 * 0.001 + 0.2 * 0.003) * 100, 12),
      "x.linear.R@1000": expect.closeTo(-0.4, 12),
    });
    expect(await soundNote(course)).toContain("даёт отрицательное число и теряет смысл");
  });

  test("a list of probabilities, a matrix and `rest` say the same", async () => {
    const chain = (key) => answersOf(markov("states: [1, 2]", "up: [1]", "steps: [3, 1000]", key));
    const answers = await chain("matrix: [[0,9, 0,1], [0,4, 0,6]]");
    expect(answers).toMatchObject({
      "x.R@3": expect.closeTo(0.729, 12),
      "x.P.1@1000": expect.closeTo(0.8, 12),
    });
    expect(await chain("matrix: [[rest, 10%], [0.4, rest]]")).toEqual(answers);
    expect(
      await chain(
        moves("p", [
          [1, 2, 0.1],
          [2, 1, 0.4],
        ]),
      ),
    ).toEqual(answers);
  });

  test("an object that may never fail has no mean life", async () => {
    const course = inTime(
      [
        [1, 2, 0.3],
        [1, 3, 0.1],
      ],
      "times: [5]",
    );
    const answers = await answersOf(course);
    expect(answers["x.T"]).toBeUndefined();
    expect(answers["x.K"]).toBeCloseTo(0.75, 12);
    expect(await soundNote(course)).toContain("средняя наработка до отказа бесконечна");
  });
});

test("any small chain gets a note whose working can be repeated", async () => {
  const arcs = fc.uniqueArray(
    fc.tuple(fc.nat(6), fc.nat(6), fc.constantFrom(1e-7, 0.002, 0.002, 0.05, 0.16)),
    { minLength: 4, maxLength: 16 },
  );
  const chains = fc.record({
    size: fc.constantFrom(2, 3, 3, 3, 4, 7),
    down: fc.constantFrom(1, 1, 2),
    discrete: fc.boolean(),
    last: fc.constantFrom(3, 200),
    arcs,
  });
  await fc.assert(
    fc.asyncProperty(chains, async ({ size, down, discrete, last, arcs }) => {
      const states = [...Array(size).keys()];
      const unique = new Map(
        arcs.map(([from, to, x]) => [`${from % size} ${to % size}`, [from % size, to % size, x]]),
      );
      const list = [...unique.values()].filter(([from, to]) => from !== to);
      fc.pre(list.length > 0 && down < size);
      const moments = discrete ? [`steps: [0, ${last}]`] : [`times: [0, ${last}]`, "linear: true"];
      await soundNote(
        markov(
          `states: [${states.join(", ")}]`,
          `up: [${states.slice(0, -down).join(", ")}]`,
          moves(discrete ? "p" : "rate", list),
          ...moments,
        ),
      );
    }),
    { seed: 2012, numRuns: 12 },
  );
});

describe("bad input", () => {
  test("all the faults of a chain in time come at once, each on its line", async () => {
    const course = markov(
      "states: [A, B, B]",
      "up: [А]",
      "initial: { A: 0.5, B: 0.4 }",
      "times: [5, 5]",
      "transitions:",
      "  - { from: A, to: A, rate: 1 }",
      "  - { from: A, to: B, rate: -1 }",
      "  - { from: A, to: B, p: 0.1 }",
    );
    expect(await faultsOf(course)).toEqual([
      expect.stringMatching(/:5:.*«B» указано дважды/),
      expect.stringMatching(/:6:.*Неизвестное состояние «А».*латин/),
      expect.stringMatching(/:7:.*меньше единицы: 0,9/),
      expect.stringMatching(/:8:.*5 указано дважды/),
      expect.stringMatching(/:10:.*в то же состояние/),
      expect.stringMatching(/:11:.*неотрицательным/),
      expect.stringMatching(/:12:.*«rate»/),
    ]);
  });

  test("each wrong row of a matrix is named", async () => {
    const course = markov(
      "states: [1, 2, 3]",
      "up: [1]",
      "steps: 2",
      "matrix:",
      "  - [0.9, 0.2, 0]",
      "  - [0.5, 0.5]",
      "  - [rest, rest, 0.5]",
    );
    expect(await faultsOf(course)).toEqual([
      expect.stringMatching(/:9:.*больше единицы: 1,1/),
      expect.stringMatching(/:10:.*состояний \(3\), а их 2/),
      expect.stringMatching(/:11:.*только одну/),
    ]);
  });

  test.each([
    [["up: [1]", "times: 5", "matrix: [[0.9, 0.1], [0, 1]]"], "замените «times» на «steps»"],
    [["up: [1]", "linear: true", "transitions: [{ from: 1, to: 2, rate: 1 }]"], "нужны наработки"],
    [["up: [1]", "transitions: [{ from: 1, to: 2, rate: 1, mean: 1 }]"], "либо интенсивностью"],
    [["up: [1]", "times: 1", "steps: 1", "matrix: [[0.9, 0.1], [0, 1]]"], "«times» (наработки) или «steps»"],
    [["up: [1]", "steps: 5"], "«transitions» или «matrix»"],
    [["up: [1, 2]", "steps: 5", "matrix: [[0.9, 0.1], [0, 1]]"], "Все состояния работоспособны"],
    [["up: [2]", "steps: 5", "matrix: [[0.9, 0.1], [0, 1]]"], "неработоспособен с самого начала"],
  ])("%j is refused", async (keys, cause) => {
    expect(await faultsOf(markov("states: [1, 2]", ...keys))).toEqual([expect.stringContaining(cause)]);
  });

  test("too many states are refused, and one out of reach is pointed out", async () => {
    const chain = (size) =>
      markov(
        `states: [${[...Array(size).keys()].join(", ")}]`,
        "up: 0",
        "times: 5",
        moves("rate", [[0, 1, 1]]),
      );
    expect(await faultsOf(chain(101))).toEqual([expect.stringContaining("101 при пределе 100")]);
    expect((await solveYaml(chain(3))).warnings).toMatchObject([
      { message: expect.stringContaining("недостижимы: 2") },
    ]);
  });
});

test("a table of probabilities is printed only where the working leaves some out", async () => {
  const chain = (steps) => `title: Насос
tasks:
  m: { kind: markov, states: [1, 2], up: [1], steps: [${steps}], matrix: [[0.9, 0.1], [0, 1]] }`;
  expect(noteText(await composeYaml(chain("2")))).not.toContain("Результаты сведены");
  expect(noteText(await composeYaml(chain("2, 30")))).toContain("Результаты сведены");
});

describe("a problem as it is set", () => {
  const unit = (...keys) => markov("states: [1, 2]", "up: [1]", ...keys);

  test("mean times and no times give the steady availability alone", async () => {
    const course = unit("transitions: [{ from: 1, to: 2, mean: 100 }, { from: 2, to: 1, mean: 5 }]");
    expect(await answersOf(course)).toEqual({
      "x.K": expect.closeTo(100 / 105, 12),
      "x.T": expect.closeTo(100, 9),
      "x.steady.P.1": expect.closeTo(100 / 105, 12),
      "x.steady.P.2": expect.closeTo(5 / 105, 12),
    });
    const text = await soundNote(course);
    expect(text).toContain("Стационарный коэффициент готовности равен 0,952");
    expect(text).not.toContain("Вероятность безотказной работы");
  });

  test("the conclusion tells availability from the chance of no failure", async () => {
    const course = unit(
      "times: 43800",
      "transitions: [{ from: 1, to: 2, mean: 43800 }, { from: 2, to: 1, mean: 24 }]",
    );
    expect(await soundNote(course)).toMatch(
      /Коэффициент готовности в момент 43\s800 ч равен 0,999452.*безотказной работы за 43\s800 ч равна 0,3679/,
    );
  });

  test("transitions between the same states add", async () => {
    const course = unit(
      "times: 10",
      "transitions: [{ from: 1, to: 2, rate: 0.01, name: Износ }, { from: 1, to: 2, mean: 50, name: Удар }]",
    );
    expect((await answersOf(course))["x.R@10"]).toBeCloseTo(Math.exp(-0.3), 12);
    const text = await soundNote(course);
    expect(text).toContain("износ или удар");
    expect(text).not.toContain("готовности");
  });

  test("each of 11 states has its equation and its curve", async () => {
    const arcs = [...Array(10).keys()].flatMap((state) => [
      [state, state + 1, 0.02],
      [state + 1, state, 0.05],
    ]);
    const text = await soundNote(
      markov(
        `states: [${[...Array(11).keys()]}]`.replaceAll(",", ", "),
        "up: [0, 1, 2]",
        moves("rate", arcs),
      ),
    );
    expect(text.match(/\\frac\{dP_\{\d+\}\}\{dt\}/g)).toHaveLength(11);
    expect(
      text
        .match(/Рисунок \d — Вероятности состояний .*/g)
        ?.join()
        .match(/\d+(?! —)/g),
    ).toHaveLength(11);
  });

  test("a chain in steps needs no steps for its mean life", async () => {
    const course = unit("matrix: [[0.9, 0.1], [0, 1]]");
    expect(await answersOf(course)).toEqual({ "x.T": expect.closeTo(10, 9) });
    expect(await soundNote(course)).toContain("Среднее число шагов до отказа равно 10");
  });
});

test("a chain with no failed state has just its states' probabilities", async () => {
  const arcs = [
    [0, 1, 1],
    [0, 2, 2],
    [1, 0, 2],
    [1, 3, 2],
    [2, 0, 3],
    [2, 3, 1],
    [3, 1, 3],
    [3, 2, 2],
  ];
  const keys = ["states: [0, 1, 2, 3]", moves("rate", arcs)];
  // Two independent units, up for 2/3 and 3/5 of the time.
  const found = await answersOf(markov(...keys));
  expect(Object.keys(found)).toEqual([0, 1, 2, 3].map((state) => `x.steady.P.${state}`));
  [6, 3, 4, 2].forEach((share, state) => expect(found[`x.steady.P.${state}`]).toBeCloseTo(share / 15, 12));
  for (const course of [markov(...keys), markov(...keys, "times: [1]"), `form: brief\n${markov(...keys)}`])
    expect(await soundNote(course)).not.toMatch(/до отказа|работоспособн|коэффициент готовности/i);
});
