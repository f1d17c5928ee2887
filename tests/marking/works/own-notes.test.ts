import { expect, test } from "@jest/globals";
import { scratchFolders, zapiska } from "../../support/cli.js";

const scratch = scratchFolders();
const STUDENT = "Фамилия И. О.";

test.each([
  ["agz", 11, 1],
  ["bgau", 9, 24],
  ["kgtu", 4, 5],
  ["rgotups", 5, 6],
  ["tgu", 9, 1],
])("%s's notes, full and brief, PDF and Word, pass variant %i and fail %i", (course, variant, another) => {
  const folder = scratch();
  const run = (...args: string[]) => zapiska(args, folder);
  for (const form of ["full", "brief"]) {
    const options = ["--form", form, "--format", "pdf,docx", "--student", STUDENT, "--out", `работы/${form}`];
    expect(run("build", course, "--variant", String(variant), ...options).status).toBe(0);
  }
  const check = (...options: string[]) =>
    JSON.parse(run("check", course, "работы", "--json", ...options).stdout).files;
  const own = check();
  const other = check("--variant", String(another));
  expect(own).toHaveLength(4);

  own.forEach((work, at) => {
    const found = work.results.filter(({ verdict }) => verdict !== "missing");
    expect(work).toMatchObject({ variant, student: STUDENT, isNote: true });
    expect(found.filter(({ verdict, passage }) => verdict !== "right" || !passage)).toEqual([]);
    expect(found.length).toBeGreaterThan(10);

    // Only an answer that the two variants share may be right for both.
    const values = new Map<string, number>(work.results.map(({ id, expected }) => [id, expected]));
    const falselyRight = other[at].results.filter(
      ({ id, verdict, expected }) =>
        verdict === "right" && Math.abs(expected - values.get(id)) > 0.02 * expected,
    );
    expect(falselyRight).toEqual([]);
    expect(other[at].firstMistake).toBeDefined();
  });
});
