import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "@jest/globals";
import { load, render, solve } from "../../../src/index.js";
import { builtCourse, builtNotes } from "../../support/built-notes.js";
import { PROGRAM, scratchFolders, zapiska } from "../../support/cli.js";
import { BUILT_INS } from "../../support/courses.js";
import { readPdf, runningText } from "../../support/pdf.js";

const scratch = scratchFolders();
const titlePage = async (path: string) => runningText((await readPdf(readFileSync(path)))[0].lines);
const VARIANT_COUNTS = { bgau: 30, kgtu: 10, rgotups: 10, tgu: 30, agz: 30 };

test.each(BUILT_INS.map(({ name }) => name))("every variant of %s builds with no warning", async (name) => {
  const { status, stderr, stdout, notes } = await builtCourse(name);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/^Готово/);
  expect(notes).toHaveLength(VARIANT_COUNTS[name] ?? 1);
  for (const { file, bytes } of notes) {
    expect(file).toMatch(/^variant-\d\d\.pdf$/);
    expect(bytes.length).toBeLessThanOrEqual(300_000);
  }
});

test("a note has the same bytes alone and in a batch, on any number of threads", () => {
  const [alone, ...batches] = [["9"], ["5-9", "--jobs", "1"], ["5-9", "--jobs", "3"]].map((args) => {
    const out = scratch();
    zapiska(["build", "--format", "pdf,docx", "--out", out, "--variant", ...args]);
    return ["pdf", "docx"].map((format) => readFileSync(join(out, "bgau", `variant-09.${format}`)));
  });
  for (const batch of batches)
    expect(batch.map((bytes, index) => bytes.equals(alone[index]))).toEqual([true, true]);
});

test.each(Object.keys(VARIANT_COUNTS))(
  "the bundle, which leaves out parts of its packages and has work done ahead, gives the source's bytes for %s",
  async (name) => {
    const { bytes } = (await builtNotes(name)).find(({ variant }) => variant === 2);
    const fromSource = await render(solve(await load(name), 2), { year: 2030 });
    expect(bytes.equals(fromSource)).toBe(true);
  },
);

test("the title page takes its names as typed", async () => {
  const out = scratch();
  zapiska([
    "build",
    "--variant",
    "7",
    "--out",
    out,
    "--student",
    "Студент *А* $1$",
    "--group",
    "007",
    "--teacher",
    "{{year}}",
    "--year",
    "2031",
  ]);
  const text = await titlePage(join(out, "bgau/variant-07.pdf"));
  for (const name of ["Студент *А* $1$", "007", "{{year}}", "2031"]) expect(text).toContain(name);
});

test("a roster gives a note for each good row, says whence each variant, and ends with status 2", async () => {
  const folder = scratch();
  writeFileSync(
    join(folder, "группа.csv"),
    "ФИО;Вариант;Зачётка;Группа\nСтудент А;3;;ГР-1\nСтудент А;;105;ГР-2\nСтудент Б;44;;\n../Студент В;;;\n",
  );
  const { status, stdout, stderr } = zapiska(
    ["build", "kgtu", "--roster", "группа.csv", "--teacher", "Преподаватель П."],
    folder,
  );
  expect(status).toBe(2);
  expect(stderr).toMatch(/группа\.csv:4: Студент Б\. Варианта «44» нет/);
  expect(stdout).toMatch(/3, из столбца[^]*5, по последней цифре[^]*4, по месту в списке/);
  expect(readdirSync(join(folder, "out/kgtu")).sort()).toEqual([
    "Студент А (2).pdf",
    "Студент А.pdf",
    "Студент В.pdf",
  ]);
  const text = await titlePage(join(folder, "out/kgtu/Студент А (2).pdf"));
  for (const name of ["Студент А", "ГР-2", "Преподаватель П."]) expect(text).toContain(name);
});

describe("bad input", () => {
  test.each([
    [["--variant", "31"], /Варианта 31 нет.*1–30/],
    [["bgua"], /Неизвестный курс «bgua».*bgau/],
    [["--style", "gost"], /Неизвестный стиль «gost»/],
    [["--format", "odt"], /Неизвестный формат «odt»/],
    [["--varaint", "1"], /Неизвестный параметр: varaint/],
    [["--out", "файл/внутри"], /Не удалось создать папку/],
    [["--variant", "1", "--student", "漢"], /В шрифте нет знака «漢»/],
  ])("%j gets its cause, and earlier output stays whole", (args, cause) => {
    const folder = scratch();
    mkdirSync(join(folder, "out/bgau"), { recursive: true });
    for (const path of ["файл", "out/bgau/variant-01.pdf"]) writeFileSync(join(folder, path), "прежний");
    const { status, stderr } = zapiska(["build", ...args], folder);
    expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
    expect(readdirSync(join(folder, "out/bgau"))).toEqual(["variant-01.pdf"]);
    expect(readFileSync(join(folder, "out/bgau/variant-01.pdf"), "utf8")).toBe("прежний");
  });

  test("a file that can't be replaced is named, and the others are written", () => {
    const out = scratch();
    mkdirSync(join(out, "bgau/variant-01.pdf"), { recursive: true });
    const { status, stderr, stdout } = zapiska(["build", "--variant", "1,2", "--out", out]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/variant-01\.pdf: Не удалось записать файл/)]);
    expect(stdout).toContain("1 из 2");
    expect(readdirSync(join(out, "bgau")).sort()).toEqual(["variant-01.pdf", "variant-02.pdf"]);
  });
});

test("an interrupted batch leaves only whole files", async () => {
  const out = scratch();
  const child = spawn(process.execPath, [PROGRAM, "build", "--out", out, "--jobs", "1"]);
  const exit = once(child, "exit");
  while (child.exitCode === null && !existsSync(join(out, "bgau/variant-01.pdf"))) await setTimeout(5);
  child.kill("SIGINT");
  await exit;
  const files = readdirSync(join(out, "bgau")).filter(
    (file) => process.platform !== "win32" || file.endsWith(".pdf"),
  );
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) expect(readFileSync(join(out, "bgau", file), "latin1")).toMatch(/%%EOF\s*$/);
});
