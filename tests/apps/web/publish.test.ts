import { expect, test } from "@jest/globals";
import { library } from "../../../src/apps/node/disk-folder.js";
import { ownFiles } from "../../../src/apps/scaffold/own-files.js";
import { publishedFiles } from "../../../src/apps/web/publish/published.js";
import { builtIns } from "../../../src/course/catalogue.js";
import { loadCourse } from "../../../src/course/course.js";
import { problemTypes } from "../../../src/course/problems/book.js";
import { answerValues, solveVariant } from "../../../src/course/solve.js";
import { tableName } from "../../../src/course/variant-table.js";
import { memoryFolder } from "../../../src/files/folder.js";
import { toXlsx } from "../../../src/files/output/spreadsheet.js";
import { unzipFiles } from "../../../src/files/output/zip.js";
import { Composer } from "../../../src/note/compose.js";
import { loadStyle } from "../../../src/typeset/style-files.js";
import { loadYaml, solveYaml } from "../../support/courses.js";

const PUMP = `title: Насос
variants: { table: старая.csv }
tasks:
  pump:
    kind: block-diagram
    times: [10000]
    elements: { 1: { rate: { column: L } }, 2: { p: 0,5 } }
    blocks: { S: { series: [1, 2] } }
    top: S
`;
const OLD_TABLE = { "старая.csv": "Вариант;L\n1;1e-5" };

async function libraryOf(publication) {
  const files = await publishedFiles(library, { isAlone: false, checkOnly: true, ...publication });
  const packs = [...files].filter(([name]) => name.endsWith(".zip"));
  return memoryFolder(new Map(packs.flatMap(([, bytes]) => [...unzipFiles(bytes)])));
}

const assignment = (composer, solution) =>
  composer.documents(solution)({ body: "assignment", style: loadStyle(library) });

test("a check-only page has no template of a note or a key, and yet sets every course's assignment", async () => {
  const published = await libraryOf({ first: "bgau" });
  const solving = /(^|\/)(note|section|conclusion|working|key|brief|review|title-page)\.hbs$/;
  expect(published.list("templates").filter((path) => solving.test(path))).toEqual([]);
  expect(published.list("problems")).toEqual([]);

  const composer = new Composer(published);
  const courses = await Promise.all(builtIns(published).map((source) => loadCourse(source)));
  const solutions = courses.map((course) => solveVariant(course, course.variants.at(-1)));
  // One problem for each kind of task.
  const byKind = new Map(problemTypes(library).map(({ source }) => [/kind: (\S+)/.exec(source)[1], source]));
  for (const source of byKind.values()) solutions.push(await solveYaml(source));
  for (const solution of solutions)
    expect((await assignment(composer, solution)).blocks.length).toBeGreaterThan(2);
});

test.each([
  [{ "свои/note.hbs": "Решение" }, ["свои/left-out.hbs"]],
  [
    {
      "свои/note.hbs": "Решение",
      "свои/assignment.hbs": "{{> моё/условие}}",
      "свои/моё/условие.hbs": "Условие",
    },
    ["свои/assignment.hbs", "свои/моё/условие.hbs"],
  ],
])("of own templates, check-only keeps those of the assignment: %#", async (templates, kept) => {
  const course = await loadYaml(`${PUMP}templates: свои`, { ...OLD_TABLE, ...templates });
  const published = await libraryOf({ first: "насос", own: await ownFiles(course), isAlone: true });
  expect(published.list("variants")).toEqual(
    ["course.yaml", ...kept, "старая.csv"].map((path) => `насос/${path}`),
  );
  const again = await loadCourse(builtIns(published)[0]);
  const { blocks } = await assignment(new Composer(published), solveVariant(again, again.variants[0]));
  expect(blocks).not.toEqual([]);
});

test("a course stands alone with the chosen sheet of another table, and without the other sheets", async () => {
  const sheet = (name: string, rate: number) => ({ name, head: [["Вариант", "L"]], body: [[1, rate]] });
  const table = {
    file: "год/новая.xlsx",
    sheet: "Осень",
    bytes: await toXlsx([sheet("Весна", 3e-5), sheet("Осень", 2e-5)]),
  };
  const course = await loadCourse(await loadYaml(PUMP, OLD_TABLE), table);
  const { files } = await ownFiles(course, table, [[["institution", "city"], "Энск: #1"]]);
  expect([...files.keys()]).toEqual(["course.yaml", "новая.xlsx"]);

  const solution = await solveYaml(files.get("course.yaml"), Object.fromEntries(files));
  expect(answerValues(solution)["pump.P.S@10000"]).toBeCloseTo(0.5 * Math.exp(-0.2), 12);
  expect([solution.keys.institution.city, tableName(solution.variant)]).toEqual(["Энск: #1", "новая.xlsx"]);
});

test("a key that stands within cases is changed for every variant", async () => {
  const cases = "data: { column: K, cases: { а: { unit: Первая, own: 1 }, б: { unit: Вторая, own: 2 } } }";
  const course = await loadYaml(PUMP + cases, { "старая.csv": "Вариант;L;K\n1;1e-5;а\n2;2e-5;б" });
  const { files } = await ownFiles(course, undefined, [[["data", "unit"], "Общая"]]);
  const changed = await loadYaml(files.get("course.yaml"), Object.fromEntries(files));
  expect(changed.variants.map((variant) => solveVariant(changed, variant).keys.data)).toEqual([
    { unit: "Общая", own: "1" },
    { unit: "Общая", own: "2" },
  ]);
});
