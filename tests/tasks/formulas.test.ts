import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { solveVariant } from "../../src/course/solve.js";
import { Checker } from "../../src/marking/check/check.js";
import { faultsOf, loadYaml, noteText, sharedComposer, solveYaml } from "../support/courses.js";
import { GOST } from "../support/pdf-notes.js";
import { answersOf, oneTask, soundNote } from "../support/task-notes.js";

const task = (...keys: string[]) => oneTask("formulas", ...keys);

describe("answers", () => {
  test("come in any order, and lists work item by item", async () => {
    const course = task(
      "given: { n: [2, 3], λ: [0,001, 0,002], t: { unit: ч, value: 2 сут } }",
      "find: { P: exp(-Λ*t), Λ: sum(L), L: n·λ, c: cumsum(n), F: tailsum(λ; -n) }",
    );
    expect(await answersOf(course)).toEqual({
      ...{ "x.L@1": 0.002, "x.L@2": 0.006, "x.Λ": 0.008, "x.P": Math.exp(-0.384) },
      ...{ "x.c@1": 2, "x.c@2": 5, "x.F@1": 0.001, "x.F@2": 0.003 },
    });
  });

  test("do not depend on the order of the formulas", async () => {
    const formulas = ["a: x + 1", "b: a * a", "c: b - a", "d: c / b + a"];
    const property = fc.asyncProperty(fc.shuffledSubarray(formulas, { minLength: 4 }), async (shuffled) => {
      const answers = await answersOf(task("given: { x: 3 }", `find: { ${shuffled.join(", ")} }`));
      expect(answers).toEqual({ "x.a": 4, "x.b": 16, "x.c": 12, "x.d": 4.75 });
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test.each([
    ["exp(-a * x)", (a, x) => Math.exp(-a * x)],
    ["1 - a / (a + sqrt(x))", (a, x) => 1 - a / (a + Math.sqrt(x))],
    ["a^ln(x)", (a, x) => a ** Math.log(x)],
    ["(a - x)^3", (a, x) => (a - x) ** 3],
    ["(x - 20)^2", (_, x) => (x - 20) ** 2],
    ["(1 + a * x) * exp(-a * x)", (a, x) => (1 + a * x) * Math.exp(-a * x)],
  ])("a root of %s = y is the number that gave y", async (side, compute) => {
    const tenths = (min, max) => fc.integer({ min, max }).map((count) => count / 10);
    const property = fc.asyncProperty(tenths(11, 30), tenths(31, 90), async (a, x) => {
      const course = task(
        `given: { a: ${a}, y: ${compute(a, x)} }`,
        `find: { x: { solve: ${side} = y, within: [0, 10] } }`,
      );
      expect((await answersOf(course))["x.x"]).toBeCloseTo(x, 8);
    });
    await fc.assert(property, { seed: 1, numRuns: 15 });
  });

  test("a tiny root is found in a wide range", async () => {
    const course = task("find: { x: { solve: x * exp(x) = 1e-9, within: [0, 100] } }");
    expect((await answersOf(course))["x.x"] / 1e-9).toBeCloseTo(1, 6);
  });

  test("a probability above 1 brings a warning", async () => {
    const { warnings } = await solveYaml(task("find: { P: { name: Вероятность отказа, formula: 3 / 2 } }"));
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining("Вероятность P равна 1,5"),
    ]);
  });
});

test.each([
  ["y: λt", /Если это произведение, пишите λ\*t/],
  ["y: Р * 2", /латинская «P»/],
  ["y: z + 1\n      z: y", /y → z → y/],
  ["y: y + 1", /y → y/],
  ["y: 1 / (t - 5)", /«1 \/ \(t - 5\)». Деление на ноль/],
  ["y: 2 t", /нет знака действия/],
  ["y: z = 2 * t", /только правую часть/],
  ["y: u * v", /разное число значений: 2 и 3/],
  ["t: 1", /«t» уже введено в строке 5/],
  ["lambda: 1", /как «λ»/],
  ["2P: 1", /не годится как обозначение/],
  ["y: { solve: y^2 = -t, within: [0, 9] }", /нет корня от 0 до 9/],
  ["y: { solve: 1 / (y - 1.234) = 0, within: [0, 9] }", /нет корня/],
  ["y: { solve: y^2 = t - 1, within: [-9, 9] }", /не один корень .* −2 и 2/],
  ["y: { solve: y = u, within: [0, 9] }", /получается список/],
  ["y: { solve: t = 5, within: [0, 9] }", /нет искомой величины «y»/],
  ["y: { solve: y = t }", /нужен ключ within/],
  ["y: { formula: t, at: w }", /В at нужно число/],
  ["y: integral(1/x; x; 0; 1)", /расходится/],
  ["y: integral(1/(1 + x); x; 0; inf)", /расходится/],
  ["y: sum(1/i; i; 1; λ)", /целыми/],
  ["y: sum(1/i; i; 0; t)", /не определено/],
  ["y: u[3]", /нет элемента с номером 3/],
  ["y: sum(u[i + 1]; i; 1; 2)", /нет элемента с номером 3/],
  ["y: t[λ + 1]", /только после списка/],
  ["y: diff(λ; t)", /не зависит/],
  ["y: diff(Gamma(t); t)", /Производную можно взять/],
])("%s is refused at its line", async (entry, cause) => {
  const faults = await faultsOf(
    task("given: { λ: 0.1, t: 5, P: 0.9, u: [1, 2], v: [1, 2, 3] }", "find:", `  ${entry}`),
  );
  expect(faults).toEqual([expect.stringMatching(cause)]);
  expect(faults[0]).toMatch(/^course.yaml:7: /);
});

test.each([
  ["chart: { of: y, over: s, from: 0, to: 1 }", /не зависит от «s»/],
  ["chart: { of: y, over: t }", /from и to/],
  ["chart: { of: y, over: t, from: 0, to: 9, log: x }", /больше нуля/],
  ["table: { of: y, over: t, from: 0, to: 1e9, step: 1 }", /больше 100 строк/],
  ["table: { of: z, over: t, values: [1] }", /Неизвестная величина «z»/],
  ["verdict: { if: y }", /две части/],
  ["verdict: { if: y < 2 * t }", /вынесите выражение/],
])("%s is refused at its line", async (key, cause) => {
  const faults = await faultsOf(task("given: { t: 5, s: 1 }", "find: { y: 2 * t }", key));
  expect(faults).toEqual([expect.stringMatching(cause)]);
  expect(faults[0]).toMatch(/^course.yaml:7: /);
});

describe("the note", () => {
  test("has Σ in a formula and the terms in its substitution", async () => {
    const text = await soundNote(task("given: { t: [200, 422], k: 2 }", "find: { T: sum(t) * k }"));
    expect(text).toContain("T = (\\sum_{i=1}^{2} t_{i}) \\cdot k = (200 + 422) \\cdot 2 = 1244");
  });

  test("rearranges an equation where it can, and checks the root", async () => {
    const text = await soundNote(
      task("given: { P: 0.81, n: 2 }", "find: { p: { solve: P = p^n, within: [0, 1] } }"),
    );
    expect(text).toMatch(/p = P\^\{1\/n\} = .*\nПроверка:\n\$0\{,\}9\^\{2\} = 0\{,\}81/);
  });

  test("tabulates a result, with a dash where it has no value", async () => {
    const keys = [
      "given: { t: 4 }",
      "find: { y: 8 / t, z: y + 1 }",
      "table: { of: z, over: t, from: 0, to: t, step: t / 2 }",
    ];
    expect(await soundNote(task(...keys))).toContain("$t$ | 0 | 2 | 4\n$z$ | — | 5 | 3");
  });

  test.each([
    [3, "Да, так как $x_{2} \\le m$"],
    [2, "Нет, так как $x_{2} > m$"],
  ])("judges a list against %d by its worst item", async (most, words) => {
    const keys = [
      `given: { x: [1, 3, 2], m: ${most} }`,
      "find: { s: sum(x) }",
      "verdict: { if: x <= m, then: Да, else: Нет }",
    ];
    expect(await soundNote(task(...keys))).toContain(words);
  });
});

test("the assignment names an earlier task's answer without giving it away", async () => {
  const solution = await solveYaml(`title: Задание
tasks:
  a: { kind: formulas, given: { x: 7 }, find: { y: 111 * x } }
  b: { kind: formulas, given: { u: { answer: a.y }, v: [1, { answer: a.y }] }, rows: [А, Б], find: { z: u + sum(v) } }`);
  const compose = (await sharedComposer()).documents(solution);
  const text = noteText(await compose({ body: "assignment", style: GOST }));
  expect(text.match(/y\\text\{ из задачи выше/g)).toHaveLength(2);
  expect(text).not.toContain("777");
});

test("a slip is carried through a list, an equation and a later task", async () => {
  const course = await loadYaml(`title: Проверка
tasks:
  a:
    kind: formulas
    given: { n: [2, 4], λ: [0.001, 0.002] }
    find:
      L: n * λ
      Λ: sum(L)
      t: { solve: (1 + Λ * t) * exp(-Λ * t) = 0.9, within: [0, 1000] }
  b: { kind: formulas, given: { t: { answer: a.t } }, find: { τ: t / 2 } }`);
  // With L₂ doubled, Λ is 0,018; the root of (1 + x)·exp(−x) = 0,9 is 0,531812.
  const lines = { "a.L@1": "0,002", "a.L@2": "0,016", "a.Λ": "0,018", "a.t": "29,55", "b.τ": "14,77" };
  const entries = Object.entries(lines).map(([name, value]) => ({ name, value }));
  const { results } = new Checker(course).check(solveVariant(course, course.variants[0]), entries);
  expect(results.map(({ verdict }) => verdict)).toEqual(["right", "wrong", "carried", "carried", "carried"]);
});

describe("as a textbook has it", () => {
  const near = (found: number, expected: number) => expect(found / expected).toBeCloseTo(1, 7);

  test("a name has its argument, a number its unit, and a formula its left side", async () => {
    const given = "given: { λ: 2e-4 1/ч, t: 2 сут, N: 14 тыс., P(100): 0.9 }";
    const course = task(given, "find:", "  Q(t): Q(t) = 1 - exp(-λ*t)", "  n(t): N * Q(t) * P(100)");
    near((await answersOf(course))["x.n"], 14_000 * 0.9 * -Math.expm1(-2e-4 * 48));
    expect(await soundNote(course)).toMatch(/P\(100\) = 0\{,\}9[^]*Q\(48\) = /);
  });

  test("data of one kind are brought to one unit, and a lone year is not guessed at", async () => {
    expect(await answersOf(task("given: { a: 5 млн руб., b: 300 тыс. руб. }", "find: { c: a + b }"))).toEqual(
      { "x.c": 5.3 },
    );
    expect(await answersOf(task("given: { λ: 0.2 1/год, t: 5 лет }", "find: { a: λ * t }"))).toEqual({
      "x.a": 1,
    });
    expect(await faultsOf(task("given: { λ: 1e-4, t: 2 года }", "find: { a: λ * t }"))).toEqual([
      expect.stringContaining("«unit»"),
    ]);
  });

  test("P(t) gives the density and the mean life", async () => {
    const find = ["P(t): 1 - (1 - exp(-λ*t))^3", "f(t): -diff(P; t)", "T: integral(P(t); t; 0; ∞)"];
    const course = task("given: { λ: 1e-3, t: 400 }", "find:", ...find.map((line) => `  ${line}`));
    const found = await answersOf(course);
    near(found["x.f"], 3e-3 * Math.exp(-0.4) * (1 - Math.exp(-0.4)) ** 2);
    near(found["x.T"], 1000 * (1 + 1 / 2 + 1 / 3));
    expect(await soundNote(course)).toContain("\\int_{0}^{\\infty}");
  });

  test("λ(t) gives P(t) and the mean life", async () => {
    const find = ["P: exp(-integral(k*x; x; 0; t))", "T: integral(P; t; 0; inf)"];
    const found = await answersOf(
      task("given: { k: 2e-6, t: 500 }", "find:", ...find.map((line) => `  ${line}`)),
    );
    near(found["x.P"], Math.exp(-0.25));
    near(found["x.T"], Math.sqrt(Math.PI / 4e-6));
  });

  test("a list's item is taken by its number", async () => {
    const find = ["d: t[k] - t[2]", "S: sum((t[i + 1] - t[i])^2; i; 1; 3)"].map((line) => `  ${line}`);
    const course = task("given: { t: [0, 2, 5, 9], k: 4 }", "find:", ...find);
    expect(await answersOf(course)).toEqual({ "x.d": 7, "x.S": 29 });
    expect(await soundNote(course)).toContain("(2 - 0)^{2} + (5 - 2)^{2} + (9 - 5)^{2}");
  });

  test.each([
    ["1 - (1 - exp(-a*x))^3; x; 0; inf", 2 * (1 + 1 / 2 + 1 / 3)],
    ["a^2 * x * exp(-a*x); x; 0; inf", 1],
    ["(1 + a*x) * e^(-a*x); x; 0; inf", 4],
    ["exp(-x/b) * exp(-a*x); x; 1; b", (Math.exp(-0.75) - Math.exp(-3)) / 0.75],
    ["a + b*x^1.5; x; 0; b", 2 + (4 * 32) / 2.5],
    ["(1 - x/b)^2; x; 0; b", 4 / 3],
  ])("the integral of %s is worked for a calculator", async (inside, value) => {
    const course = task("given: { a: 0.5, b: 4 }", "find:", `  y: integral(${inside})`);
    near((await answersOf(course))["x.y"], value);
    expect(await soundNote(course)).not.toContain("численно");
  });

  test.each(["exp(-x^2); x; 0; 1", "1/x; x; 1; 2", "exp(-a*x); x; 0; 1"])(
    "the integral of %s is said to be numerical",
    async (inside) => {
      expect(await soundNote(task("given: { a: 0 }", "find:", `  y: integral(${inside})`))).toContain(
        "численно",
      );
    },
  );

  test("a sum runs over its index", async () => {
    const course = task("given: { n: 4, p: 0.9 }", "find:", "  P: sum(C(n; i)*p^i*(1-p)^(n-i); i; 3; n)");
    near((await answersOf(course))["x.P"], 0.9477);
    expect(await soundNote(course)).toContain("\\sum_{i=3}^{n}");
  });

  test("the integral of any formula's derivative is its growth", async () => {
    const { tree } = fc.letrec<{ tree: string }>((tie) => ({
      tree: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("t", "a", "2"),
        fc
          .tuple(tie("tree"), fc.constantFrom("+", "*", "/"), tie("tree"))
          .map((parts) => `(${parts.join("")})`),
        fc
          .tuple(
            fc.constantFrom(
              "exp(-#)",
              "sqrt(#)",
              "ln(1+#)",
              "Phi(#)",
              "(#)^a",
              "(a^(1/(1+#)))",
              "(2-cos(#))",
            ),
            tie("tree"),
          )
          .map(([outer, inner]) => `(${outer.replace("#", inner)})`),
      ),
    }));
    const property = fc.asyncProperty(tree, async (formula) => {
      const find = [`y: t * ${formula}`, "d: diff(y; t)", "g: integral(d; t; 1; t)"].map(
        (line) => `  ${line}`,
      );
      const [from, to] = await Promise.all(
        [1, 2].map((t) => answersOf(task(`given: { t: ${t}, a: 1.5 }`, "find:", ...find))),
      );
      expect(to["x.g"]).toBeCloseTo(to["x.y"] - from["x.y"], 6);
    });
    await fc.assert(property, { seed: 2, numRuns: 60 });
  });
});
