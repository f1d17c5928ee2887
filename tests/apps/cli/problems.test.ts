import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { scratchFolders, zapiska } from "../../support/cli.js";

const scratch = scratchFolders();

test("problems shows a found type with its statement", () => {
  const { status, stdout } = zapiska(["problems", "подшипники"]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^bearing-life — .+\n.*грузоподъёмностью 35/)]);
});

test("new writes one file, which solves at once and then takes drawn variants through blank and check", () => {
  const cwd = scratch();
  const run = (...args: string[]) => zapiska(args, cwd);
  expect(run("new", "работа", "availability", "exponential").status).toBe(0);
  expect(readdirSync(join(cwd, "работа"))).toEqual(["course.yaml"]);
  expect(JSON.parse(run("solve", "работа", "--json").stdout).answers["availability.K_г"]).toBeCloseTo(
    100 / 105,
    12,
  );

  expect(
    run("variants", "работа", "--count", "3", "--seed", "1", "--out", "работа/variants.csv").status,
  ).toBe(0);
  expect(run("blank", "работа", "--variant", "3", "--out", "бланк.csv").status).toBe(0);
  const [, up, down] = readFileSync(join(cwd, "работа/variants.csv"), "utf8")
    .split("\n")[3]
    .split(";")
    .map((cell) => Number(cell.replace(",", ".")));
  const blank = readFileSync(join(cwd, "бланк.csv"), "utf8");
  const check = (value: number) => {
    writeFileSync(
      join(cwd, "бланк.csv"),
      blank.replace(/^availability\.K_г;.*;/m, (row) => row + value.toFixed(4)),
    );
    return run("check", "работа", "бланк.csv").status;
  };
  expect([check(up / (up + down)), check(0.5)]).toEqual([0, 1]);
});

test("new overwrites nothing, and writes nothing for an unknown type", () => {
  const cwd = scratch();
  expect(zapiska(["new", "a", "weibull", "weibul"], cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("«weibull»"),
  });
  expect(readdirSync(cwd)).toEqual([]);
  writeFileSync(join(cwd, "course.yaml"), "своё");
  expect(zapiska(["new", ".", "weibull"], cwd).status).toBe(2);
  expect(readFileSync(join(cwd, "course.yaml"), "utf8")).toBe("своё");
});

test("the example in the help of new runs as it stands", () => {
  const [example] = /new контрольная( [a-z-]+)+/.exec(zapiska(["new", "--help"]).stdout);
  expect(zapiska(example.split(" "), scratch())).toMatchObject({ status: 0, stderr: "" });
});
