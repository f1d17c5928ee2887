import { expect, test } from "@jest/globals";
import { openCourse } from "../../../src/apps/node/open-course.js";
import { solveVariant } from "../../../src/course/solve.js";
import { Checker } from "../../../src/marking/check/check.js";

async function checker(problem: string, keys = {}) {
  const course = await openCourse(`problems/${problem}.yaml`);
  const solved = solveVariant(course, course.variants[0]);
  const solution = { ...solved, keys: { ...solved.keys, ...keys } };
  return (lines: Record<string, string>) =>
    new Checker(course).check(
      solution,
      Object.entries(lines).map(([name, value]) => ({ name, value })),
    ).results;
}

const bounds = await checker("estimates/mean-life-bounds");
const pair = await checker("repair/repaired-pair");

// The solution has 2S/χ² = 20000/6,3038 = 3172,7 h, and the student T·(2r/χ²) = 1667·1,90 = 3167 h.
const upperBound = (value: string) => ({ "bounds.T": "1667", "bounds.χ2_в": "6,30", "bounds.T_в": value });

test("slight rounding within an equivalent formula is right, with a remark", () => {
  expect(bounds(upperBound("3167")).at(-1)).toMatchObject({
    verdict: "right",
    remark: expect.stringContaining("равносильной"),
  });
});

test("a number that another textbook's approximation may give is undecided, and one further off is wrong", () => {
  expect(bounds(upperBound("3240")).at(-1)).toMatchObject({ verdict: "unreadable", cause: "rounding" });
  expect(bounds(upperBound("3440")).at(-1)?.verdict).toBe("wrong");
});

test("a course with a manual is held to the manual's routes", async () => {
  const byManual = await checker("estimates/mean-life-bounds", { manual: {} });
  expect(byManual(upperBound("3167")).at(-1)?.verdict).toBe("wrong");
});

// K = 1,04/1,0408 = 0,99923. Cut to three digits, P₀ + P₁ = 0,960 + 0,0384.
test("availability may be the sum of the working states' rounded probabilities", () => {
  expect(pair({ "pair.K": "0,9984", "pair.R@100": "0,963" })[0]?.verdict).toBe("right");
});

test("a first-order formula for a probability near 1 passes with a remark", async () => {
  // −ln 0,97/(200·1000) = 1,523·10⁻⁷, and 0,03/(200·1000) = 1,5·10⁻⁷.
  const [result] = (await checker("systems/element-requirement"))({ "norm.λ": "1,500e-7" });
  expect(result).toMatchObject({ verdict: "right", remark: expect.stringContaining("ln P ≈ −Q") });
});

test("wrong degrees of freedom are named in any formula", () => {
  // χ²(0,9; 12) = 18,549 where 14 degrees are due.
  expect(bounds({ "bounds.T_н": "1078,2" })[0]).toMatchObject({ verdict: "wrong", cause: "quantile" });
});

test("a small probability is not allowed the drift of a large one", () => {
  expect(pair({ "pair.P2": "0,000912" })[0]?.verdict).toBe("wrong");
});

test("the downtime factor may be one minus the student's availability", () => {
  const results = pair({ "pair.P1": "0,0384", "pair.K": "0,9991", "pair.Kp": "0,0009" });
  expect(results.at(-1)?.verdict).toBe("right");
});
