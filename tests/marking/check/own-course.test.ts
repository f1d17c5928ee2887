import { expect, test } from "@jest/globals";
import { openCourse } from "../../../src/apps/node/open-course.js";
import { solveVariant } from "../../../src/course/solve.js";
import { Checker } from "../../../src/marking/check/check.js";

const course = await openCourse("tests/marking/check/textbook.yaml");
const solution = solveVariant(course, course.variants[0]);
const check = (name: string, value: string) =>
  new Checker(course).check(solution, [{ name, value }]).results[0];

// u = 1500/1700 = 0,88235 and Φ(u) = 0,81121; the 90 % life is 8000 − 1,28155·1700 = 5821,4 h.
test.each([
  ["Φ(0,88)", "wear.P", "0,8106"],
  ["Φ(0,9)", "wear.P", "0,8159"],
  ["u = 1,28", "wear.T_γ", "5824"],
])("%s from a textbook's table is right", (_, id, value) => {
  expect(check(id, value).verdict).toBe("right");
});

test("a number between the table's rows that no row gives doesn't pass", () => {
  expect(check("wear.P", "0,8135").verdict).toBe("unreadable");
  expect(check("wear.P", "0,8335").verdict).toBe("wrong");
});

test.each([
  ["wear.P", "0,3112", "formula", "Лапласа"],
  ["wear.P", "0,1888", "complement", "противоположного"],
  // 64/1250 and 64/√48.
  ["strength.z", "0,0512", "formula", "корень"],
  // −lg 0,85/λ.
  ["term.t", "3069", "formula", "десятичный логарифм"],
  // exp(−2·10⁻⁵·2).
  ["pump.P.S", "0,99996", "unit", "не переведены"],
])("%s = %s is put down to %s", (id, value, cause, words) => {
  expect(check(id, value)).toMatchObject({
    verdict: "wrong",
    cause,
    explanation: expect.stringContaining(words),
  });
});
