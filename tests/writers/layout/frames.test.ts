import { expect, test } from "@jest/globals";
import { library } from "../../../src/apps/node/disk-folder.js";
import { loadStyle } from "../../../src/typeset/style-files.js";
import { findLine, MM, type PdfPage, readRules } from "../../support/pdf.js";
import { ABOUT, filler, paragraph, PROSE, sheet, titleLine } from "../../support/pdf-notes.js";
import { bytesOf, wholePages } from "../../support/typeset.js";

const ESKD = loadStyle(library, undefined, "eskd");

/** The page's lines as "left top right bottom", in whole millimetres. */
async function rulesOf(bytes: Uint8Array, page: number) {
  const rules = await readRules(bytes, page);
  return rules.map(({ left, top, right, bottom }) =>
    [left, top, right, bottom].map((x) => Math.round(x / MM)).join(" "),
  );
}

/** The text within a cell, given in millimetres from the paper's bottom right corner. */
function cellText(
  { lines, width, height }: PdfPage,
  right: number,
  bottom: number,
  across: number,
  down: number,
) {
  const [x, y] = [width - right * MM, height - bottom * MM];
  const items = lines.flatMap((line) => line.items);
  return items
    .filter(
      (item) =>
        item.left > x - across * MM && item.right < x && item.baseline > y - down * MM && item.baseline < y,
    )
    .map(({ text }) => text)
    .join(" ");
}

test("the frame is 20 mm from the left edge and 5 from the others, on the title page too", async () => {
  const bytes = await bytesOf(filler(1), ESKD, { titlePage: [[titleLine("Работа")]] });
  expect(await rulesOf(bytes, 1)).toEqual(["20 5 205 5", "205 5 205 292", "20 292 205 292", "20 5 20 292"]);
  expect(await rulesOf(bytes, 2)).toEqual(expect.arrayContaining(await rulesOf(bytes, 1)));
});

test("the first page of text has form 2, 40 mm high, and the rest form 2а, 15 mm high", async () => {
  const bytes = await bytesOf(filler(40), ESKD);
  expect(await rulesOf(bytes, 1)).toContain("20 252 205 252");
  const columns = [27, 37, 60, 75, 85, 195].map((x) => `${x} 277 ${x} 292`);
  expect(await rulesOf(bytes, 2)).toEqual(expect.arrayContaining(["20 277 205 277", ...columns]));
});

test("text keeps 3 mm from the frame's sides, and 10 from its top and from the title block", async () => {
  const pages = await wholePages([paragraph(PROSE.repeat(25))], ESKD);
  for (const [at, blockTop] of [252, 277].entries()) {
    const lines = pages[at].lines.filter(({ baseline }) => baseline < blockTop * MM);
    expect(lines[0].baseline - 0.7 * 14).toBeGreaterThan(15 * MM);
    expect(lines.at(-1).baseline + 0.22 * 14).toBeLessThan((blockTop - 10) * MM);
    for (const { left, right } of lines) expect([left > 23 * MM, right < 202 * MM]).toEqual([true, true]);
  }
});

test("title blocks hold the designation, the names and the true numbers of sheets", async () => {
  const [, first, second] = await wholePages(filler(40), ESKD, { titlePage: [[titleLine("Работа")]] });
  expect(cellText(first, 5, 30, 120, 15)).toBe(ABOUT.code);
  expect(cellText(first, 55, 5, 70, 25)).toBe(ABOUT.title);
  expect(cellText(first, 150, 20, 23, 10)).toBe("Фамилия Проверяющий");
  expect([cellText(first, 25, 20, 15, 5), cellText(first, 5, 20, 20, 5)]).toEqual(["2", "3"]);
  expect([cellText(second, 15, 5, 110, 15), cellText(second, 5, 5, 10, 8)]).toEqual([ABOUT.code, "3"]);
});

test("a long title stays within its cell", async () => {
  const [page] = await wholePages(filler(1), ESKD, { about: { ...ABOUT, title: PROSE.trim() } });
  expect(cellText(page, 55, 5, 70, 25)).toBe(PROSE.trim());
});

test("graphic sheets follow the note on their own paper, and are not among its pages", async () => {
  const sheets = [sheet(), sheet({ format: "A3", landscape: true })];
  const count = paragraph([{ type: "pageCount", forms: ["страница", "страницы", "страниц"] }]);
  const pages = await wholePages([count], {}, { sheets });
  const sizes = pages.map(({ width, height }) => `${Math.round(width / MM)}×${Math.round(height / MM)}`);
  expect(sizes).toEqual(["210×297", "210×297", "420×297"]);
  expect(findLine(pages, "1 страница").page).toBe(1);
});

test("a graphic sheet has form 1, 185 by 55 mm, with its name and designation", async () => {
  const rest = { sheets: [sheet({ format: "A3", landscape: true })] };
  expect(await rulesOf(await bytesOf(filler(1), {}, rest), 2)).toEqual(
    expect.arrayContaining(["230 237 415 237", "20 5 415 5"]),
  );
  const [, page] = await wholePages(filler(1), {}, rest);
  expect([cellText(page, 5, 45, 120, 15), cellText(page, 55, 20, 70, 25)]).toEqual([
    "КР 20.03.01 Д1",
    "Дерево отказов",
  ]);
});
