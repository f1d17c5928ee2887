import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { strFromU8, unzipSync } from "fflate";
import { blocksOf } from "../../../src/files/documents/pdf/blocks.js";
import { linesOf } from "../../../src/files/documents/pdf/lines.js";
import { toXlsx } from "../../../src/files/output/spreadsheet.js";
import { marked } from "../../support/notes.js";

const sample = (name: string) => readFileSync(`tests/files/samples/notes/${name}.pdf`);
const piece = (text: string, left: number, baseline = 100) => ({
  text,
  left,
  right: left + 5 * text.length,
  baseline,
  size: 10,
});

test("a minus that is drawn later, in another font, goes back into its exponent", () => {
  const pieces = [piece("2,21×10 ³ и 1×10 ³: класс", 0), piece("⁻", 35), piece("⁻", 80)];
  expect(blocksOf([linesOf(pieces)])).toEqual([{ type: "paragraph", text: "2,21×10⁻³ и 1×10⁻³: класс" }]);
});

test("a late index goes back to its letter", () => {
  const pieces = [piece("Если в ряду T * = 344 ч", 0), piece("₁", 65)];
  expect(blocksOf([linesOf(pieces)])).toEqual([{ type: "paragraph", text: "Если в ряду T₁* = 344 ч" }]);
});

test("a formula that is set smaller and a little higher than its line is no exponent", () => {
  const pieces = [piece("поэтому", 0), { ...piece("P=0,958", 38, 98.5), size: 8.5 }];
  expect(blocksOf([linesOf(pieces)])).toEqual([{ type: "paragraph", text: "поэтому P=0,958" }]);
});

test("a table goes on overleaf under the same head, with a column of formulas", () => {
  const row = (baseline: number, ...texts: string[]) =>
    texts.map((text, at) => piece(text, 100 * at, baseline));
  const texts = [
    ["Показатель", "Формула", "Значение"],
    ["Наработка", "Т = 1/λ", "3188"],
    ["Готовность", "К = Т/(Т + Тв)", "0,997"],
  ];
  const pages = [[...row(700, ...texts[0]), ...row(712, ...texts[1])], row(50, ...texts[2])];
  const rows = texts.map((cells) => ({ cells: cells.map((text) => ({ text })) }));
  expect(blocksOf(pages.map(linesOf))).toEqual([{ type: "table", rows }]);
});

test("columns of per cent are a table", () => {
  const pieces = [piece("t", 0, 88), piece("Г", 80, 88), piece("10 000", 0), piece("7,8 %", 80)];
  expect(blocksOf([linesOf(pieces)])).toMatchObject([
    { rows: [{ cells: [{ text: "t" }, { text: "Г" }] }, { cells: [{ text: "10 000" }, { text: "7,8 %" }] }] },
  ]);
});

// LibreOffice printed the blank of bgau 6 on five pages, with every seventh row left empty.
test("a filled blank is read from a PDF, even where a description runs up to its value", async () => {
  const { variant, student, isNote, report } = await marked("bgau", sample("blank"));
  const written = Object.fromEntries(report.results.map(({ id, written }) => [id, written]));
  expect([variant, student, isNote]).toEqual([6, "Фамилия И. О.", undefined]);
  expect(written).toMatchObject({
    "failure.paths": "",
    "failure.P.1@10000": "0,9831",
    "failure.P.Е@20000": "0,5477",
  });
  expect(report.results.filter(({ verdict }) => verdict === "right")).toHaveLength(160);
});

test("a blank whose columns fell on different pages is refused with that cause", async () => {
  await expect(marked("rgotups", sample("split-blank"))).rejects.toThrow(/не поместился по ширине/);
});

test("a sheet to fill in prints one page wide", async () => {
  const book = await toXlsx([{ name: "Ответы", head: [["id", "Значение"]], body: [], inputColumn: 1 }]);
  const sheet = strFromU8(unzipSync(book)["xl/worksheets/sheet1.xml"]);
  expect(sheet).toMatch(
    /<worksheet[^>]*><sheetPr><pageSetUpPr fitToPage="1"\/>.*fitToHeight="0"\/><\/worksheet>/s,
  );
});
