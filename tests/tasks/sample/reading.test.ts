import { expect, test } from "@jest/globals";
import { answerValues, solveVariant } from "../../../src/course/solve.js";
import { splitNumbers } from "../../../src/files/number-series.js";
import { seededRandom } from "../../../src/reliability/seeded-random.js";
import { faultsOf, loadYaml, solveYaml } from "../../support/courses.js";
import { FORMATS, xlsx } from "../../support/sheets.js";
import { oneTask } from "../../support/task-notes.js";

const task = (...keys: string[]) => oneTask("sample", "file: data", ...keys);

/** The number of lives and their sum. */
async function read(data: string | Uint8Array, ...keys: string[]) {
  const found = answerValues(await solveYaml(task(...keys), { data }));
  return [Math.round(found["x.S"] / found["x.mean"]), found["x.S"]];
}

test.each([
  ["a column", "120\r\n1300,5\r\n40\r\n"],
  ["a column under a head with a comma", "Наработка, ч\n120\n1300,5\n40"],
  ["a line", "120 1300.5  40"],
  ["a sentence", "120, 1300,5, 40."],
  ["tight commas", "120,1300.5,40"],
  ["a ragged block", "120\t1300,5\n40"],
  ["grouped thousands", "120\n1 300,5\n40"],
  ["numbered rows", "№;Наработка\n1;120\n2;1300,5\n3;40"],
  ["numbered rows of an English CSV", "№,t\n1,120\n2,1300.5\n3,40"],
  ["a table on its side", "№;1;2;3\nНаработка, ч;120;1300,5;40"],
  ["commas with spaces", "№, t\n1, 120\n2, 1300.5\n3, 40"],
  ["named items", "Насос А;120\nНасос Б;1300,5\nНасос В;40"],
  ["a title and a total", "Журнал испытаний\n\n№;t, ч\n1;120\n2;1300,5\n3;40\nИтого;1460,5"],
  ["a block with its numbers twice", "№;t;№;t\n1;120;3;40\n2;1300,5;;"],
  ["numbers of the columns' own", "№;1;2;3\nt;120;1300,5;40"],
])("%s is read", async (_, text) => expect(await read(text)).toEqual([3, 1460.5]));

test.each(Object.keys(FORMATS))("a column of %s is read", async (format) => {
  const rows = [
    ["№ п/п", "Наработка"],
    [1, 120],
    [2, 1300.5],
    [3, 40],
  ];
  expect(await read(FORMATS[format]({ rows }))).toEqual([3, 1460.5]);
});

test("a head's unit is honoured", async () => {
  expect(await read("Наработка, сут\n1\n2,5")).toEqual([2, 84]);
  const { warnings } = await solveYaml(task(), { data: "Пробег, тыс. км\n1\n2,5" });
  expect(warnings[0].message).toContain("«unit»");
});

test("a column is chosen by its head or letter, and a sheet by its name", async () => {
  const text = "Вариант 1;Вариант 2\n10;300\n25;700";
  for (const head of ["Вариант 2", "2", "B"]) expect(await read(text, `head: ${head}`)).toEqual([2, 1000]);
  const book = xlsx({ name: "А", rows: [[5], [7]] }, { name: "Б", rows: [[50], [70]] });
  expect(await read(book, "sheet: Б")).toEqual([2, 120]);
  expect(await faultsOf(task(), { data: book })).toEqual([expect.stringContaining("«sheet»")]);
});

test("what is left out is said", async () => {
  const { warnings } = await solveYaml(task(), { data: "1;50\n2;70\n3;20\n4;90\nСреднее;57,5" });
  expect(warnings.map(({ message }) => message).join()).toMatch(/строка итогов.*с номерами по порядку/);
});

test.each([
  ["Наработка;Ремонт\n10;3\n25;7", "«head»"],
  ["10\n2О\n30", "data:2"],
  ["10\n01.май\n30", "дата"],
  ["950 1 020 1 100", "точку с запятой"],
  ["419 766\n120 300", "точку с запятой"],
  ["120\n1.300,5", "разделителей разрядов"],
  ["№;t\n1;\n2;", "кроме номеров"],
  ["нет данных", "нет чисел"],
])("%j is refused", async (data, cause) => {
  expect(await faultsOf(task(), { data })).toEqual([expect.stringContaining(cause)]);
});

test("each variant may have a file of its own", async () => {
  const files = { "variants.csv": "Вариант;Файл\n1;a.txt\n2;b.txt", "a.txt": "1 2", "b.txt": "30 40" };
  const course = await loadYaml(`variants: {}\n${oneTask("sample", "file: { column: Файл }")}`, files);
  expect(course.variants.map((variant) => answerValues(solveVariant(course, variant))["x.S"])).toEqual([
    3, 70,
  ]);
  expect([...course.dataFiles.keys()]).toEqual(["a.txt", "b.txt"]);
});

test("numbers joined in any usual way come apart as they were", () => {
  const random = seededRandom(38);
  for (let round = 0; round < 300; round++) {
    const point = random() < 0.5 ? "," : ".";
    const numbers = Array.from({ length: 3 + (round % 9) }, () =>
      (5000 * random()).toFixed(1).replace(".", point),
    );
    const separator = ["; ", ";", " ", ", ", "\t", "\n"][round % 6];
    expect(splitNumbers([numbers.join(separator)])).toEqual([numbers]);
  }
});

test("a course with a file of lives still counts as its variant's", async () => {
  const course = `title: Испытания\nvariants: { table: v.csv }\ntasks:\n  s: { kind: sample, file: lives.csv, times: [{ column: t }] }\n`;
  const lives = Array.from({ length: 20 }, (_, at) => 100 + 37 * at).join("\n");
  const { isEdited } = await solveYaml(course, { "v.csv": "Вариант;t\n1;300\n", "lives.csv": lives });
  expect(isEdited).toBe(false);
});
