import { describe, expect, test } from "@jest/globals";
import { openCourse } from "../../../src/apps/node/open-course.js";
import { solveVariant } from "../../../src/course/solve.js";
import { blankSheet } from "../../../src/marking/check/blank.js";
import { Checker, withoutRightValues } from "../../../src/marking/check/check.js";
import { groupSummary } from "../../../src/marking/check/summary.js";
import { byManual } from "../../support/students/manuals.js";
import { type PlannedSlip, Student } from "../../support/students/student.js";

const course = await openCourse("rgotups");
const checker = new Checker(course);
const [own, another] = [3, 6].map((place) => solveVariant(course, course.variants[place]));
const STYLE = { digits: 4, varies: false, decimalsFrom: 1, cuts: false, approximates: false } as const;

function reportOn(slip?: PlannedSlip, data = own, keeps: (id: string) => boolean = () => true) {
  const student = new Student({ ...STYLE, rounds: "each step" }, Math.random, slip);
  byManual("rgotups")(student, data);
  const entries = [...student.lines]
    .filter(([name]) => keeps(name))
    .map(([name, value]) => ({ name, value }));
  return checker.check(own, entries);
}

const slipIn = (place: string) => reportOn({ kind: "arithmetic", place });

describe("the score", () => {
  test("is the same for a slip that spoils three lines as for one that spoils one", () => {
    const [early, late] = [slipIn("derailment.P.5"), slipIn("derailment.R")];
    expect(early.results.filter(({ verdict }) => verdict === "carried")).toHaveLength(2);
    // One of the seven lines of one of the two tasks.
    expect([early.score, late.score]).toEqual([92, 92]);
  });

  test("loses a task that was not done", () => {
    expect(reportOn(undefined, own, (id) => id.startsWith("estimate")).score).toBe(50);
    expect(reportOn(undefined, own, () => false).score).toBe(0);
  });

  test("needs no steps where the main answers are right", () => {
    expect(reportOn(undefined, own, (id) => own.answers.get(id).main).score).toBe(100);
  });

  test("takes the manual's approximate result for the exact one that it stands for", () => {
    const student = new Student({ ...STYLE, approximates: true, rounds: "each step" }, Math.random);
    byManual("rgotups")(student, own);
    const entries = [...student.lines].map(([id, value]) => ({
      name: id.replace(/^derailment\.(?=[QR]$)/, "derailment.approx."),
      value,
    }));
    expect(checker.check(own, entries).score).toBe(100);
  });

  test("does not demand P beside Q", async () => {
    const kgtu = await openCourse("kgtu-example");
    const scoreWith = (name: string, value: string) =>
      new Checker(kgtu).check(solveVariant(kgtu, kgtu.variants[0]), [{ name, value }]).score;
    expect(scoreWith("system.Q.S@5000", "0,0078")).toBe(100);
    expect(scoreWith("system.Q.4@5000", "0,048")).toBeLessThan(50);
  });

  test("does not take another variant's work for a single slip", () => {
    const { firstMistake, score } = reportOn(undefined, another);
    expect(firstMistake.cause).toBe("variant");
    expect(score).toBeLessThan(15);
  });
});

test("the summary shows a misprint apart from the student's own slips", () => {
  const files = [reportOn({ kind: "misprint", place: "" }), slipIn("derailment.R")].map((report, index) => ({
    file: `${index}.csv`,
    variant: 3,
    report,
  }));
  const [overview, remarks, misprints] = groupSummary(files);
  const column = (head: string) => overview.body.map((row) => row[overview.head[0].indexOf(head)]);
  expect(column("Балл из 100")).toEqual([100, 92]);
  expect(column("Своих ошибок")).toEqual([0, 1]);
  // The manual misprints both P₂ and P₃.
  expect(column("Из-за опечаток пособия")).toEqual([2, 0]);
  expect(new Set(remarks.body.map(([file]) => file))).toEqual(new Set(["1.csv"]));
  expect(new Set(misprints.body.map(([file]) => file))).toEqual(new Set(["0.csv"]));
});

test("a report without right values keeps its verdicts and causes", () => {
  const report = reportOn({ kind: "complement", place: "lower" });
  const withheld = withoutRightValues(report);
  expect(withheld.firstMistake).toMatchObject({
    id: "estimate.lower",
    verdict: "wrong",
    cause: "complement",
  });
  const digits = report.firstMistake.expected.toFixed(4).slice(2, 5);
  expect(JSON.stringify(report.firstMistake)).toContain(digits);
  expect(JSON.stringify(withheld.firstMistake)).not.toContain(digits);
  expect(JSON.stringify(withheld)).not.toMatch(/expected|working/);
});

test.each(["bgau", "kgtu", "rgotups", "tgu", "agz", "tests/marking/check/textbook.yaml"])(
  "the short blank of %s has every main answer, and its symbols alone name its lines",
  async (name) => {
    const opened = await openCourse(name);
    const solution = solveVariant(opened, opened.variants[0]);
    const rows = blankSheet(solution, { short: true }).body as string[][];
    const main = [...solution.answers.values()].filter((answer) => answer.main && answer.listed);
    expect(rows.map(([id]) => id)).toEqual(expect.arrayContaining(main.map(({ id }) => id)));
    expect(rows.length).toBeLessThanOrEqual(60);
    const entries = rows.map(([id, symbol]) => ({
      name: symbol,
      value: String(solution.answers.get(id).value),
    }));
    const { results } = new Checker(opened).check(solution, entries);
    expect(results.filter(({ verdict }) => verdict !== "right")).toEqual([]);
  },
);
