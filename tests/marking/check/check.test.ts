import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { Checker } from "../../../src/marking/check/check.js";
import { readValue } from "../../../src/marking/check/written-value.js";
import { solveVariant } from "../../../src/course/solve.js";
import { openCourse } from "../../../src/apps/node/open-course.js";

async function checker(name: string, variant?: number) {
  const course = await openCourse(name);
  const solution = solveVariant(
    course,
    course.variants.find(({ number }) => number === variant) ?? course.variants[0],
  );
  const checking = new Checker(course);
  return (lines: Record<string, string>) =>
    checking.check(
      solution,
      Object.entries(lines).map(([id, value]) => ({ name: id, value })),
    );
}

const independent = (name: string): Record<string, number> =>
  JSON.parse(readFileSync(`tests/cases/${name}.json`, "utf8")).answers;
/** By Simpson's rule. */
function normalCdf(z: number): number {
  const heights = Array.from({ length: 101 }, (_, at) => Math.exp(-(((z * at) / 100) ** 2) / 2));
  const weighted = heights.map((height, at) => height * (at % 100 === 0 ? 1 : 2 + 2 * (at % 2)));
  return 0.5 + (weighted.reduce((all, each) => all + each) * z) / 300 / Math.sqrt(2 * Math.PI);
}
const verdicts = ({ results }) => results.map(({ verdict }) => verdict);
const kgtu = await checker("kgtu-example");
const bgau = await checker("bgau", 1);

describe("the solution printed in the kgtu manual", () => {
  // Element, P, Q, f·10⁵ and T·10⁻⁵.
  const ELEMENTS = [
    "11 0,961 0,039 0,7688 1,25",
    "12 0,956 0,044 0,8604 1,11",
    "13 0,951 0,049 0,951 1,0",
    "21 0,905 0,095 1,81 0,5",
    "22 0,961 0,039 0,7688 1,25",
    "23 0,913 0,087 1,6434 0,56",
    "2 0,861 0,139 2,583 0,33",
    "31 0,839 0,161 2,9365 0,29",
    "32 0,861 0,139 2,583 0,33",
    "33 0,869 0,131 2,4332 0,36",
    "4 0,952 0,048 0,9330 1,02",
  ].map((row) => row.split(" "));
  const BLOCKS = { A: "0,974", B: "0,861", C: "0,997", D: "0,952", ABC: "0,836", S: "0,992" };
  const sheet = (name: (letter: string, label: string) => string) =>
    Object.fromEntries([
      ...ELEMENTS.flatMap(([label, P, Q, f, T]) => [
        [name("P", label), P],
        [name("Q", label), Q],
        [name("f", label), `${f}·10⁻⁵`],
        [name("T", label), `${T}·10⁵`],
      ]),
      ...Object.entries(BLOCKS).map(([label, P]) => [name("P", label), P]),
    ]);
  const byId = sheet((letter, label) => `system.${letter}.${label}${letter === "T" ? "" : "@5000"}`);
  const cyrillic = (text: string) => text.replace(/[PTABC]/g, (letter) => "РТАВС"["PTABC".indexOf(letter)]);

  test.each([
    ["ids", byId],
    ["the note's symbols", sheet((letter, label) => `${letter}_${label}${letter === "T" ? "" : "(5000)"}`)],
    [
      "the manual's symbols in Cyrillic",
      sheet((letter, label) => cyrillic(letter === "T" ? `Tср ${label}` : `${letter}${label}(t)`)),
    ],
  ])("is right in every line, named by %s", (_, lines) => {
    expect(verdicts(kgtu(lines))).toEqual(Array(50).fill("right"));
  });

  test("is wrong with 0,985 for its 0,992, and the report gives the working", () => {
    const { firstMistake, results } = kgtu({ ...byId, "system.P.S@5000": "0,985" });
    expect(results.filter(({ verdict }) => verdict !== "right")).toEqual([firstMistake]);
    expect(firstMistake).toMatchObject({ id: "system.P.S@5000", verdict: "wrong" });
    expect(firstMistake.working).toMatch(/^P_S\(5000\) = 1 − .*P_ABC.* = 1 − .*0,83.* = 0,9921\d*$/);
  });
});

describe("a lone number", () => {
  // P = exp(−0,09) = 0,913931.
  test.each([
    ["0,914", "right"],
    ["0.913", "right"],
    ["0,91", "right"],
    ["91,4 %", "right"],
    ["9,139*10^-1", "right"],
    ["e^(-0,09) = 0,9139", "right"],
    ["0,915", "wrong"],
    ["0,912", "wrong"],
    ["0,9140", "right"],
    ["0,9150", "wrong"],
    ["0,92", "wrong"],
    ["0,9", "unreadable"],
    ["около единицы", "unreadable"],
    ["0,914 кг", "unreadable"],
    ["", "missing"],
  ])("«%s» is %s", (value, verdict) => {
    expect(verdicts(kgtu({ "system.P.23@5000": value }))).toEqual([verdict]);
  });

  test("too few digits are said to be so", () => {
    expect(kgtu({ "system.P.S@5000": "1" }).results[0].cause).toBe("too-few-digits");
  });

  test("a power of ten is not a lower number to two digits", () => {
    const { fits } = readValue("10000", { unit: "" });
    expect([9500, 9960, 10400].map((value) => fits(value))).toEqual([false, true, true]);
  });

  test("a count has no rounding", () => {
    expect(verdicts(bgau({ "failure.cuts": "15", "risk.cuts": "7" }))).toEqual(["right", "wrong"]);
  });

  test("a heading with no value is no mistake", () => {
    expect(verdicts(kgtu({ "Блок А": "" }))).toEqual(["missing"]);
  });

  test("an unknown or ambiguous name is explained", () => {
    const { results } = bgau({ "risk.Q.99": "0,1", Q1: "0,5" });
    expect(verdicts({ results })).toEqual(["unreadable", "unreadable"]);
    expect(results[0].explanation).toMatch(/нет/);
  });

  test("any answer rounded or cut to 2–7 digits is right, and an event's P three units off is not", () => {
    const answers = Object.entries(independent("bgau-variant-1")).filter(
      ([, value]) => !Number.isInteger(value),
    );
    const property = fc.property(
      fc.constantFrom(...answers),
      fc.integer({ min: 2, max: 6 }),
      ([id, value], digits) => {
        const exponent = Math.floor(Math.log10(value)) - digits + 1;
        const units = Number((value / 10 ** exponent).toPrecision(12));
        const written = [Math.round(units), Math.floor(units), Math.floor(units) + 3];
        // Zeros at the end of a whole mantissa would count for nothing.
        fc.pre(written.every((whole) => whole % 10 !== 0));
        const found = written.map((whole) => verdicts(bgau({ [id]: `${whole}e${exponent}` }))[0]);
        expect(found.slice(0, 2)).toEqual(["right", "right"]);
        // A gate's number may be that far off from honest rounding of the events' values.
        if (/\.P\.\d/.test(id)) expect(found[2]).toMatch(/wrong|unreadable/);
      },
    );
    fc.assert(property, { seed: 5, numRuns: 80 });
  });
});

describe("rounding that the sheet doesn't show", () => {
  test.each([
    // 0,8·10⁻⁵·0,961 and 0,98·10⁻⁵·0,952, as the manual has them.
    ["system.f.11@5000", "0,7688e-5"],
    ["system.f.4@5000", "0,9330e-5"],
  ])("is allowed for within two units of the last digit: %s = %s", (id, value) => {
    expect(verdicts(kgtu({ [id]: value }))).toEqual(["right"]);
  });

  test.each([
    // 1 − 0,164·0,048 for the true 0,992154.
    ["system.P.S@5000", "0,99213"],
    // 1 − 0,95 for the true 0,0478.
    ["system.Q.4@5000", "0,050"],
  ])("is allowed for further off, if a steady habit gives the very number: %s = %s", (id, value) => {
    expect(verdicts(kgtu({ [id]: value }))).toEqual(["right"]);
  });

  test("may be cutting only in one whose other lines are cut", () => {
    // 0,973·0,860·0,997 = 0,834 for the true 0,8360.
    expect(verdicts(kgtu({ P_11: "0,960", P_ABC: "0,834" }))).toEqual(["right", "right"]);
    expect(verdicts(kgtu({ P_11: "0,9608", P_ABC: "0,834" }))).toEqual(["right", "wrong"]);
  });

  test("may hide behind the zeros of a formatted column, which one line alone doesn't prove", () => {
    // 0,956, 0,905 and 0,839 to two decimals.
    const { results } = kgtu({ P_12: "0,960", P_21: "0,900", P_31: "0,840" });
    expect(verdicts({ results })).toEqual(Array(3).fill("right"));
    expect(results[1].remark).toContain("нули в конце");
    expect(kgtu({ P_S: "0,990" }).results[0]).toMatchObject({ verdict: "unreadable", cause: "rounding" });
    expect(verdicts(kgtu({ P_11: "0,96", P_A: "1,000" }))).toEqual(["right", "wrong"]);
  });

  test("may leave one digit, which passes with a remark if it loses little", async () => {
    // Q = 0,0478 and 0,161.
    const { results } = kgtu({ P_11: "0,961", Q_4: "0,05", Q_31: "0,2" });
    expect(results.slice(1)).toMatchObject([{ verdict: "right" }, { cause: "too-few-digits" }]);
    // Φ(2,68) = 0,9963.
    const strength = await checker("problems/factors/load-strength.yaml");
    expect(strength({ "strength.u": "2,68", "strength.P": "1" }).results[1]).toMatchObject({
      verdict: "right",
      remark: expect.stringContaining("одной цифры"),
    });
  });

  test("is allowed for in a step that has no line", async () => {
    // 2660·0,00140.
    const check = await checker("tests/cases/maintenance.yaml");
    expect(verdicts(check({ "upkeep.T": "2660", "upkeep.Tv": "3,72" }))).toEqual(["right", "right"]);
  });

  test("does not pass a number because a divisor was rounded to zero", async () => {
    const check = await checker("tests/cases/repeated-event.yaml");
    expect(verdicts(check({ "rare.P.А": "1,000", "rare.importance.2": "0,0333" }))).toEqual([
      "right",
      "wrong",
    ]);
  });

  test("a single digit that follows from the student's own value is right, and any other is not", () => {
    expect(verdicts(kgtu({ P_12: "0,95", Q_12: "0,05" }))).toEqual(["right", "right"]);
    expect(verdicts(kgtu({ P_12: "0,95", Q_12: "0,07" }))).toEqual(["right", "wrong"]);
    expect(verdicts(kgtu({ P_12: "0,956", Q_12: "0" }))).toEqual(["right", "unreadable"]);
  });
});

describe("another way than the note's", () => {
  // kgtu 5: λt is 0,11 for element 21, and 0,175, 0,155 and 0,135 for elements 31 to 33.
  const byTable = (exponent: number) => Math.exp(-exponent).toFixed(4);

  test("a table of e⁻ˣ is right, with a remark, but one coarse exponent among exact ones is a slip", async () => {
    const check = await checker("kgtu", 5);
    const { results } = check({ P_31: byTable(0.18), P_32: byTable(0.16), P_33: byTable(0.14) });
    for (const result of results)
      expect(result).toMatchObject({ verdict: "right", remark: expect.stringContaining("по таблице") });
    const report = check({ P_31: byTable(0.18), P_32: byTable(0.155), P_33: byTable(0.135) });
    expect(verdicts(report)).toEqual(["wrong", "right", "right"]);
  });

  test.each([
    // (9/(161·100))/(77/161) is 0,0011688, and 0,00056/0,48 is 0,0011667.
    ["λ = f/P", { "test.P@400": "0,48", "test.f@400": "0,00056", "test.lambda@400": "0,0011667" }],
    ["λ by the mean number of survivors, 9/(72,5·100)", { "test.lambda@400": "0,001241" }],
    // 68/77 is 0,8831, and 0,422/0,478 is 0,8828.
    ["the chance to survive a step as a ratio of P", { "test.P@400": "0,478", "test.survive@400": "0,8828" }],
    // Σλt = 0,225, read at the row 0,23.
    ["a series by the sum of its rates", { "series.P.S@1000": byTable(0.23) }],
    ["a mean life of 2551,5 h integrated by hand", { "bridge.T.S": "2560" }],
  ])("is right: %s", async (_, lines) => {
    expect(new Set(verdicts((await checker("agz", 3))(lines)))).toEqual(new Set(["right"]));
  });

  test("a χ² statistic follows the student's own parameter", async () => {
    const check = await checker("problems/samples/exponential-fit.yaml");
    const survival = [0, 30, 60, 100, 150, 220, Infinity].map((time) => Math.exp(-time / 123));
    const chi2 = [14, 8, 13, 9, 6, 10].reduce((total, count, at) => {
      const expected = 60 * (survival[at] - survival[at + 1]);
      return total + (count - expected) ** 2 / expected;
    }, 0);
    const lines = { "fit.mean": "123", "fit.exponential.rate": "0,0081301" };
    expect(verdicts(check({ ...lines, "fit.exponential.chi2": chi2.toFixed(4) }))).toEqual(
      Array(3).fill("right"),
    );
    expect(verdicts(check({ ...lines, "fit.exponential.chi2": "3,34" })).at(-1)).toBe("wrong");
  });

  test.each([
    ["a table of Φ", "right", (z: number) => Number(normalCdf(Number(z.toFixed(2))).toFixed(4))],
    ["probabilities cut to three digits", "right", (z: number) => Math.trunc(normalCdf(z) * 1000) / 1000],
    // They give 0,99 for 0,56, which a slip could as well.
    ["probabilities of two decimals", "unreadable", (z: number) => Number(normalCdf(z).toFixed(2))],
  ])("a χ² statistic that magnifies the errors of %s is %s", async (_, verdict, below) => {
    const check = await checker("problems/samples/grouped-normal-fit.yaml");
    const F = [0, ...[60, 80, 100, 120, 140].map((edge) => below((edge - 101) / 25.5)), 1];
    const chi2 = [6, 14, 27, 31, 15, 7].reduce((total, count, at) => {
      const expected = 100 * (F[at + 1] - F[at]);
      return total + (count - expected) ** 2 / expected;
    }, 0);
    const lines = { "wear.mean": "101", "wear.sd": "25,5", "wear.normal.chi2": chi2.toFixed(3) };
    expect(verdicts(check(lines))).toEqual(["right", "right", verdict]);
  });

  test("a formula may be rearranged to take one of the student's own results", async () => {
    // f = P/T = 0,961/(1,3·10⁵), where λP is 7,686·10⁻⁶.
    const density = { P_11: "0,961", f_11: "7,392e-6" };
    expect(verdicts(kgtu({ ...density, T_11: "1,3e5" }))).toEqual(Array(3).fill("right"));
    expect(verdicts(kgtu({ ...density, T_11: "125000" }))).toEqual(["right", "wrong", "right"]);
    // T·2r/χ² = 1700·12/21, where 2S/χ² is 952.
    const bounds = await checker("problems/estimates/mean-life-bounds.yaml");
    const report = bounds({ "bounds.T": "1700", "bounds.χ2_н": "21", "bounds.T_н": "971,4" });
    expect(verdicts(report)).toEqual(Array(3).fill("right"));
  });

  test("Q ≈ λt is right beside a P that has too few digits to show it", async () => {
    // tgu 10: λt = 10⁻⁶·8640.
    const report = (await checker("tgu", 10))({ "system.P.9@8640": "0,99", "system.Q.9@8640": "0,00864" });
    expect(verdicts(report)).toEqual(["right", "right"]);
  });

  test("the slow root of a chain may come from the minus before a rounded square root", async () => {
    // agz 20: 0,8236, and 0,827 with three digits in each step.
    expect(verdicts((await checker("agz", 20))({ "rates.R@200": "0,827" }))).toEqual(["right"]);
  });

  test("a mean life may come from a rounded rate, where the note finds it first", async () => {
    // tgu 4: λ = −ln 0,8/8640 = 25,83·10⁻⁶, and T = 38 719 h.
    const check = await checker("tgu", 4);
    for (const value of ["38715", "38800"])
      expect(verdicts(check({ "system.T.5": value }))).toEqual(["right"]);
    expect(verdicts(check({ "system.T.5": "39400" }))).toEqual(["wrong"]);
  });

  test.each([
    // 10 120 thousand km.
    ["a long sum of hours, rounded", "problems/samples/grouped-normal-fit.yaml", 1, { "wear.S": "10100" }],
    // √(64 256/100).
    ["σ over N in a large sample", "problems/samples/grouped-normal-fit.yaml", 1, { "wear.sd": "25,349" }],
    // Half way between the table's 11,0 and 13,4, for 12,027.
    ["χ² between a table's columns", "rgotups", 3, { "estimate.chi1": "12,2" }],
    // ln 0,5609/ln 0,94, where the exact P* is 0,9315.
    ["a factor from a P* read off a graph", "tgu", 6, { "system.improve.factor": "9,345" }],
    // Two spares are enough up to about 12 400 h.
    [
      "spares for a time read off a graph",
      "tgu",
      15,
      { "system.Tgamma.S": "8300", "system.improve.time": "12450", "system.improve.pooled": "3" },
    ],
  ])("is right: %s", async (_, course, variant, lines) => {
    expect(new Set(verdicts((await checker(course, variant))(lines)))).toEqual(new Set(["right"]));
  });

  test("a nested integral is taken as found numerically", async () => {
    // ∫exp(−10⁻⁴t − 10⁻⁷t²)dt = 2365 h.
    const check = await checker("problems/laws/given-rate.yaml");
    expect(verdicts(check({ "ageing.T": "2371" }))).toEqual(["right"]);
    expect(verdicts(check({ "ageing.T": "2900" }))).toEqual(["wrong"]);
  });

  test("a step may have fewer digits than the result, if it gives the very number", async () => {
    // tgu 3: λt = 68·10⁻⁶·8640 = 0,58752, and exp(−0,5875) = 0,555715.
    const check = await checker("tgu", 3);
    expect(verdicts(check({ "system.P.2@8640": "0,555715" }))).toEqual(["right"]);
    expect(verdicts(check({ "system.P.2@8640": "0,555761" }))).toEqual(["wrong"]);
  });

  test("short lines don't excuse a number that is far off, and that no rounding gives", async () => {
    // As the bgau manual prints them; the risk is 1,602·10⁻³.
    const lines = {
      "failure.Q.А@20000": "0,26",
      "risk.Q.Б": "2,5e-4",
      "risk.Q.Ж": "5e-4",
      "risk.Q.А": "2,08e-3",
    };
    expect(verdicts((await checker("bgau-gas"))(lines)).at(-1)).toBe("wrong");
  });

  test("a result that coarse rounding has taken far off is right only with a remark", async () => {
    // The bgau manual's 0,13 for 0,1394. Its events to two decimals give 1 − 0,98²·0,99⁴·0,97² = 0,132.
    const [result] = (await checker("bgau-gas"))({ "failure.Q.А@10000": "0,13" }).results;
    expect(result).toMatchObject({ verdict: "right", remark: expect.stringContaining("грубого округления") });
  });
});

test.each([
  ["system.P.11", "0,961", "system.P.11@5000"],
  ["system.P.11@5000.0", "0,961", "system.P.11@5000"],
  ["P1.1(t)", "0,961", "system.P.11@5000"],
  ["Pсист(t)", "0,992", "system.P.S@5000"],
  ["Pс", "0,992", "system.P.S@5000"],
  ["Pс", "0,997", "system.P.C@5000"],
])("the name %s with %s is %s", (name, value, id) => {
  expect(kgtu({ [name]: value }).results[0]).toMatchObject({ id, verdict: "right" });
});

describe("a slip", () => {
  test("of a loaded reserve's formula for a cold one is named", async () => {
    // λt = 0,5: cold, 1,5·e^−0,5 = 0,9098; loaded, 1 − 0,3935².
    const { firstMistake } = (await checker("problems/reserves/cold-standby.yaml"))({
      "cold.P.S@50": "0,8452",
    });
    expect(firstMistake).toMatchObject({
      cause: "connection",
      explanation: expect.stringContaining("нагруженного"),
    });
  });

  test("is looked for in the manual's own formula too", async () => {
    // rgotups 5: P(E₁) + P(E₂) without the third term.
    expect((await checker("rgotups", 5))({ "derailment.Q": "0,01300" }).firstMistake.cause).toBe("omission");
  });

  test("in the time is named, though the task has only one", () => {
    // exp(−0,8·10⁻⁵·10 000) and exp(−0,9·10⁻⁵·10 000).
    expect(kgtu({ P_11: "0,9231", P_12: "0,9139" }).firstMistake.cause).toBe("time");
  });

  test("that no known slip gives has no cause", () => {
    expect(kgtu({ f_2: "2,7129e-5" }).firstMistake.cause).toBeUndefined();
    // T = 125 000 h: these are not its digits, however far off the order is.
    expect(kgtu({ T_11: "14" }).firstMistake.cause).toBeUndefined();
  });

  test("that a known slip gives by a likely chance has only a possibility", () => {
    // Some other rate than 2,0·10⁻⁵ gives nearly any three digits.
    const { cause, explanation } = kgtu({ P_21: "0,878" }).firstMistake;
    expect(cause).toBeUndefined();
    expect(explanation).toMatch(/^Причина не установлена\. Возможно, /);
  });

  test("is carried through later lines, and leads the report wherever it stands", () => {
    // 0,974·0,761·0,997 = 0,739 and 1 − 0,261·0,048 = 0,987.
    const report = kgtu({
      P_S: "0,987",
      P_ABC: "0,739",
      P_A: "0,974",
      P_2: "0,761",
      P_C: "0,997",
      P_D: "0,952",
    });
    expect(verdicts(report)).toEqual(["carried", "carried", "right", "wrong", "right", "right"]);
    expect(report.firstMistake.id).toBe("system.P.2@5000");
    expect(report.results[0].from).toBe("system.P.2@5000");
  });

  test("is carried from one task into the next", () => {
    // 0,531·0,0042 = 0,00223.
    expect(verdicts(bgau({ "risk.Q.А": "0,0042", "accident.R": "0,00223" }))).toEqual(["wrong", "carried"]);
  });

  test("does not excuse a second one", () => {
    expect(verdicts(kgtu({ P_2: "0,761", P_ABC: "0,702" }))).toEqual(["wrong", "wrong"]);
  });

  const variant1 = independent("bgau-variant-1");
  test.each([
    ["complement", kgtu, { "system.P.A@5000": "0,026" }],
    // 0,839·0,861·0,869.
    ["connection", kgtu, { "system.P.C@5000": "0,628" }],
    ["power-of-ten", kgtu, { "system.T.11": "12500" }],
    // exp(−0,4): the rate taken as 0,8·10⁻⁴.
    ["power-of-ten", kgtu, { "system.P.11@5000": "0,670" }],
    ["time", bgau, { "failure.Q.А@10000": variant1["failure.Q.А@20000"].toFixed(3) }],
  ])("is put down to its cause: %s", (cause, check, lines) => {
    expect(check(lines).firstMistake).toMatchObject({ verdict: "wrong", cause });
  });

  test("that follows the manual's misprint is told so", async () => {
    const answers = independent("rgotups-variant-0");
    // The misprint puts 1 − P(E₃₁) for P(E₃₁), and P₂ + P₃ = P₁·P(E₃₁)/(1 − P(E₃₁)).
    const [P1, P2, P3] = [1, 2, 3].map((outcome) => answers[`derailment.P.${outcome}`]);
    const { firstMistake } = (await checker("rgotups", 0))({
      "derailment.P.3": ((P3 * P1) / (P2 + P3)).toPrecision(3),
    });
    expect(firstMistake).toMatchObject({
      cause: "misprint",
      explanation: expect.stringContaining("опечатка"),
    });
  });
});

describe("another variant's data", () => {
  const causes = ({ results }) => results.map(({ verdict, cause }) => cause ?? verdict);
  // Variant 11: 0,9·0,84 + 0,1·0,4, 0,9·0,13 + 0,1·0,41 and 0,9·0,03 + 0,1·0,19.
  const FIRST_STEP = { "chain.P.1@1": "0,796", "chain.P.2@1": "0,158", "chain.P.3@1": "0,046" };

  test("is not excused as rounding", async () => {
    // 0,9·16,98 + 0,1·13,21. Variant 4's 18,24 comes to this too, if its steps are cut to two digits.
    const report = (await checker("agz", 4))({ ...FIRST_STEP, "chain.T": "16,60" });
    expect(causes(report)).toEqual(["variant", "variant", "variant", "variant"]);
  });

  test("is not excused as the manual's method, which stays open in the other tasks", async () => {
    const check = await checker("agz", 4);
    // Steepest ascent gives variant 4 the set (4; 2; 1), which is variant 11's best.
    const spares = { "budget.spares.1": "4", "budget.spares.2": "2", "budget.spares.3": "1" };
    expect(causes(check({ ...FIRST_STEP, ...spares })).slice(3)).toEqual(["right", "right", "right"]);
    // At variant 11's prices the set costs 2·4 + 4·2 + 7·1.
    const { results } = check({ ...FIRST_STEP, ...spares, "budget.cost": "23" });
    expect(results.filter(({ cause }) => cause !== "variant")).toEqual([]);
  });

  test("is found in a task whose lines rounding would all excuse", async () => {
    const course = await openCourse("agz");
    const copied = [...solveVariant(course, course.variants[4]).answers.values()].filter(
      ({ listed }) => listed,
    );
    const check = await checker("agz", 1);
    const { results } = check(Object.fromEntries(copied.map(({ id, value }) => [id, value.toPrecision(4)])));
    expect(results.find(({ id }) => id === "rates.P.1@200")).toMatchObject({ cause: "variant" });
  });

  test("does not pass as a sum of terms that were cut to one digit", async () => {
    // Variant 7's risk; variant 11's is 0,002607.
    expect(verdicts((await checker("bgau", 11))({ "risk.Q.А": "0,002198" }))).toEqual(["wrong"]);
  });

  test("is no sign that its author cuts digits", async () => {
    // Variant 28's first step; variant 4's P₃ is 0,8·0,01 + 0,2·0,2 = 0,048.
    const lines = { "chain.P.1@1": "0,77", "chain.P.2@1": "0,19", "chain.P.3@1": "0,04" };
    expect(verdicts((await checker("agz", 4))(lines))).not.toContain("right");
  });

  test("is told from one slip in many lines", async () => {
    const answers = Object.entries(independent("bgau-variant-1"));
    const elements = answers.filter(([id]) => /^failure\.P\.\d+@/.test(id));
    expect(elements.length).toBeGreaterThan(12);
    const lines = Object.fromEntries(elements.map(([id, value]) => [id, value.toFixed(5)]));
    expect(new Set(causes((await checker("bgau", 2))(lines)))).toContain("variant");
    // Every rate taken ten times too large.
    const slipped = Object.fromEntries(elements.map(([id, value]) => [id, (value ** 10).toFixed(5)]));
    expect(new Set(causes(bgau(slipped)))).toEqual(new Set(["power-of-ten"]));
  });
});
