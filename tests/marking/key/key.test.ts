import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { readSheet } from "read-excel-file/node";
import { keyFiles } from "../../../src/marking/key/key-files.js";
import { openCourse } from "../../../src/apps/node/open-course.js";
import { diskRenderer } from "../../../src/apps/node/renderer.js";
import { BUILT_INS, loadYaml } from "../../support/courses.js";
import { questionsIn } from "../../support/moodle.js";
import { readPdf, runningText } from "../../support/pdf.js";

const renderer = diskRenderer();

async function keyOf(course, variants = course.variants) {
  const files = new Map<string, Uint8Array>();
  for await (const [path, bytes] of keyFiles(course, variants, renderer)) files.set(path, bytes);
  return files;
}

async function pdfText(bytes: Uint8Array) {
  return runningText((await readPdf(bytes)).flatMap(({ lines }) => lines));
}

describe("the key of bgau's variants 1 and 17", () => {
  const independent = (variant: number) =>
    JSON.parse(readFileSync(`tests/cases/bgau-variant-${variant}.json`, "utf8")).answers;
  let files;
  beforeAll(async () => {
    const course = await openCourse("bgau");
    files = await keyOf(course, [course.variants[0], course.variants[16]]);
  });

  test("has a row of real numbers for each variant", async () => {
    const [ids, ...rest] = await readSheet(Buffer.from(files.get("key.xlsx")), "Все ответы");
    expect(rest.slice(2).map(([variant]) => variant)).toEqual([1, 17]);
    for (const row of rest.slice(2)) {
      for (const [id, value] of Object.entries<number>(independent(Number(row[0])))) {
        expect((row[ids.indexOf(id)] as number) / value).toBeCloseTo(1, 6);
      }
    }
  });

  test("prints the main answers, which the assignments leave out", async () => {
    const answer = independent(17)["failure.Q.А@10000"].toFixed(4).replace(".", ",");
    expect(await pdfText(files.get("key.pdf"))).toContain(answer);
    const assignment = await pdfText(files.get("assignments/variant-17.pdf"));
    expect(assignment).toContain("ВАРИАНТ 17");
    expect(assignment).not.toContain(answer.slice(0, -1));
  });

  test("sets the whole work, with its drawings, and has what the sheet asks for", async () => {
    const assignment = await pdfText(files.get("assignments/variant-17.pdf"));
    for (const part of ["Передвижной пост", "Параметрический отказ", "значимость — это", "графическую часть"])
      expect(assignment).toContain(part);
    const key = await pdfText(files.get("key.pdf"));
    expect(key).toContain("наибольшая критическая значимость");
    expect(key).toContain("вероятность безотказной работы системы за 20 000 ч");
  });

  test("asks in Moodle for each main answer, with the tasks that it needs and a tolerance", async () => {
    const questions = questionsIn(files.get("moodle.xml"), "numerical");
    const risk = questions.find((question) => /^Вариант 17: .*\(accident\.R\)/.test(question.name));
    const expected = independent(17)["accident.R"];
    expect(Number(risk.at("answer", "text")) / expected).toBeCloseTo(1, 6);
    expect(Number(risk.at("answer", "tolerance")) / expected).toBeCloseTo(0.01, 3);
    expect(risk.html.match(/<h4>/g)).toHaveLength(2);
  });
});

test.each(BUILT_INS.filter(({ exampleOf }) => !exampleOf).map(({ name }) => name))(
  "an assignment of %s takes at most five pages",
  async (name) => {
    const course = await openCourse(name);
    const [[, sheet]] = await keyOf(course, course.variants.slice(-1));
    expect((await readPdf(sheet)).length).toBeLessThanOrEqual(5);
  },
);

describe("a course whose variants differ in time", () => {
  const course = loadYaml(
    `title: Насос
variants: { table: v.csv }
tasks:
  pump:
    kind: block-diagram
    title: '<script>$$x$$ \\(y\\)'
    times: [{ column: t }]
    elements:
      1: { rate: 1e-6 }
      2: { rate: 1e-6 }
    blocks: { S: { series: [1, 2] } }
    top: S`,
    { "v.csv": "Вариант;t\n1;1000\n2;2000" },
  );
  let files;
  beforeAll(async () => {
    files = await keyOf(await course);
  });

  test("keeps one column for an answer", async () => {
    const [ids, , , ...rows] = await readSheet(Buffer.from(files.get("key.xlsx")));
    expect(rows.map((row) => row[ids.indexOf("pump.P.S@t")])).toEqual(
      [0.002, 0.004].map((x) => expect.closeTo(Math.exp(-x), 12)),
    );
  });

  test("gives Moodle a name as text, and a tolerance that tells 0,998 from 1", async () => {
    const question = questionsIn(files.get("moodle.xml"), "numerical").find((each) =>
      each.name.includes("pump.P.S@1000"),
    );
    expect(question.html).toContain("&lt;script&gt;");
    expect(question.html).not.toMatch(/<script|\$\$|\\\(y/);
    expect(Number(question.at("answer", "tolerance"))).toBeCloseTo(2e-5, 7);
  });
});

describe("a course whose variants differ in wording and in what the manual gets wrong", () => {
  const course = loadYaml(
    `title: Насос
variants: { table: v.csv }
differences: [В пособии насос назван помпой.]
misprints:
  - { answer: pump.P.S, gives: { answer: pump.P.1 }, cause: Пособие забывает второй элемент. }
  - { answer: pump.P.1, gives: { answer: pump.P.2 }, cause: В пособии элементы переставлены. }
tasks:
  pump:
    kind: block-diagram
    times: [1000]
    elements: { 1: { rate: 1e-6 }, 2: { rate: { column: L } } }
    blocks: { S: { series: [1, 2] } }
    top: S
  flow:
    kind: renewal
    life: { rate: 1e-3 }
    times: [2000]
    span: { column: tau }`,
    { "v.csv": "Вариант;L;tau\n1;1e-6;150\n2;2e-6;100" },
  );
  let files;
  beforeAll(async () => {
    files = await keyOf(await course);
  });

  test("describes a column in words that hold for every variant", async () => {
    const description = "на интервале от 2000 до 2100 ч или 2150 ч (по варианту)";
    const [ids, descriptions] = await readSheet(Buffer.from(files.get("key.xlsx")));
    expect(String(descriptions[ids.indexOf("flow.R@2000")]).replace(/\s/g, " ")).toContain(description);
    expect(await pdfText(files.get("key.pdf"))).toContain(description);
  });

  test("lists the differences, and a misprint for the variants whose answers it changes", async () => {
    const [, ...rows] = await readSheet(Buffer.from(files.get("key.xlsx")), "Расхождения с пособием");
    expect(rows).toEqual([
      [1, "В пособии насос назван помпой.", null, "все"],
      [2, "Пособие забывает второй элемент.", "pump.P.S@1000", "все"],
      [3, "В пособии элементы переставлены.", "pump.P.1@1000", "2"],
    ]);
    expect(await pdfText(files.get("key.pdf"))).toMatch(/РАСХОЖДЕНИЯ С ПОСОБИЕМ.*помпой.*переставлены/s);
  });
});

test("the values of one function at times that vary by variant have heads of their own", async () => {
  const course = await loadYaml(
    [
      "title: Выборка",
      "variants: { table: variants.csv }",
      "tasks: { x: { kind: sample, lives: [6, 9, 13], times: [{ column: a }, { column: b }], ask: [P] } }",
    ].join("\n"),
    { "variants.csv": "Вариант;a;b\n1;7;10\n2;8;12" },
  );
  const text = await pdfText((await keyOf(course)).get("key.pdf"));
  expect(text).toMatch(/\(t₁\) — .*за t₁\sч.*\(t₂\) — .*за t₂\sч/);
});
