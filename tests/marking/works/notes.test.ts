import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { zipSync } from "fflate";
import { openCourse } from "../../../src/apps/node/open-course.js";
import { Marker } from "../../../src/marking/works/marker.js";
import { gatherWorks } from "../../../src/marking/works/submissions.js";
import { PROGRAM, scratchFolders, zapiska } from "../../support/cli.js";
import { marked, verdicts } from "../../support/notes.js";
import { wordFile, wordParagraph, wordTable } from "../../support/sheets.js";
import { submission } from "../../support/works.js";

const scratch = scratchFolders();

const word = (...lines: string[]) =>
  wordFile(lines.map((line) => (line.startsWith("<") ? line : wordParagraph(line))).join(""));
const comma = (value: number, decimals: number) => value.toFixed(decimals).replace(".", ",");

/** The kgtu manual's example: rates in 10⁻⁵ 1/h, and what it prints for P, Q, f·10⁵ and T/10⁵. */
const ELEMENTS = `
  11 0,8 0,961 0,039 0,7688 1,25 | 12 0,9 0,956 0,044 0,8604 1,11 | 13 1,0 0,951 0,049 0,951 1,0
  21 2,0 0,905 0,095 1,81 0,5 | 22 0,8 0,961 0,039 0,7688 1,25 | 23 1,8 0,913 0,087 1,6434 0,56
  2 3,0 0,861 0,139 2,583 0,33 | 31 3,5 0,839 0,161 2,9365 0,29 | 32 3,0 0,861 0,139 2,583 0,33
  33 2,8 0,869 0,131 2,4332 0,36 | 4 0,98 0,952 0,048 0,9330 1,02`
  .trim()
  .split(/\s*[|\n]\s*/)
  .map((row) => row.split(" "));

describe("the manuals' examples", () => {
  test("kgtu's passes", async () => {
    const note = word(
      ...ELEMENTS.flatMap(([i, rate, p, q, f, life]) => [
        `P_{${i}}(t) = exp(−${rate}·10^{−5}·5000) = ${p}; Q_{${i}}(t) = 1 − P_{${i}}(t) = 1 − ${p} = ${q};`,
        `f_{${i}}(t) = ${rate}·10^{−5}·${p} = ${f}·10^{−5}; Т_{ср ${i}} = 1/λ_{${i}} = ${life}·10^{5}`,
      ]),
      "Р_{А}(t) = 1 − (1 − 0,961·0,956·0,951)·(1 − 0,905·0,961·0,913) = 0,974",
      "Р_{В}(t) = Р_{2}(t) = 0,861; Р_{С}(t) = 1 − 0,161·0,139·0,131 = 0,997; P_{D}(t) = 0,952",
      "Р_{АВС}(t) = 0,974·0,861·0,997 ≈ 0,836",
      "Р(t) = 1 − (1 − 0,836)·(1 − 0,952) = 0,992",
    );
    const found = await verdicts("kgtu-example", note);
    expect(Object.values(found)).toEqual(Array(50).fill("right"));
  });

  test.each([
    ["ventilation", "Q(А) = 0,279", "failure.Q.А@10000"],
    ["ventilation", "Риск для работника R = 8,2·10^-4", "risk.Q.А"],
    ["dust", "Q(A) = 0,45 = 4,5·10⁻¹", "failure.Q.А@16000"],
    ["dust", "Оно наступит, когда произойдет хотя бы одно из событий.\nQ(A) = 0,45", "failure.Q.А@16000"],
    ["saw", "P(A) = 0,29·(1220430 + 385230) = 235325 руб./год", "risk.loss"],
    ["welding", "Вероятность утечки газа в цехе: Р_А = 1,1·10⁻⁵.", "leak.Q.А"],
    ["welding", "Риск до мероприятий: R = 2,8·10⁻⁴.\nРиск после мероприятий: R = 1,8·10⁻⁴.", "risk.Q.А"],
    ["paint-line", "P(A) = 0,00026", "failure.P.А@20000"],
    ["gas", "R_A = 2,08·10⁻³", "risk.Q.А"],
    ["saw", "Ожидаемый ущерб R(А) = 235325 руб./год", "risk.loss"],
    ["rolling-mill", "Q_A = 1 - 0,993·0,655 = 0,65", "failure.Q.А@15000"],
    ["rolling-mill", "R(A′) = (1 - 0,123)·(1 - 0,05)·(1 - 0,51)·(1 - 0,59) = 0,17", "risk.Q.А"],
    ["rolling-mill", "Риск травмирования вальцовщика R = 0,17", "risk.Q.А"],
  ])("bgau-%s's «%s» is caught", async (example, text, id) => {
    expect(await verdicts(`bgau-${example}`, text)).toEqual({ [id]: "wrong" });
  });

  test("a probability is not taken for a loss of the same letter", async () => {
    expect(await verdicts("bgau-saw", "R(A′) = P(1) + P(B) - P(1)·P(B) = 0,079")).toEqual({
      "risk.after.Q.А": "right",
    });
    expect(await verdicts("bgau-saw", "Ожидаемый ущерб после мероприятий R′ = 0,52")).toEqual({});
  });
});

describe("a number", () => {
  test("under a symbol that a block shares with the system is the block's, if it is worked from its elements", async () => {
    const text = "Рс = 0,839·0,861·0,869 = 0,628";
    expect(await verdicts("kgtu-example", text)).toEqual({ "system.P.C@5000": "wrong" });
  });

  test.each([
    ["Р1.1(t)=е^(-0,8*10^-5*5000)=0,961", "P.11@5000"],
    ["P₁₁(t = 5000 ч) ≈ 0.9608", "P.11@5000"],
    ["Тср1.2=1/(0,9*10-5)=111 111ч", "T.12"],
    ["f_4 = 9,33E-06 (1/ч)", "f.4@5000"],
    ["Элемент 2.1\nQ = 1 – 0,905 = 0,095", "Q.21@5000"],
    ["Рс = 1 - 0,161*0,139*0,131 = 0,997", "P.C@5000"],
    ["Рс = 1 - 0,164*0,048 = 0,992", "P.S@5000"],
    ["Робщ = 1 - (1 - 0,836)·\n·(1 - 0,952) =\n= 0,9921 ≈ 1", "P.S@5000"],
    ["Р_АВС = 0,974 х 0,861 х 0,997 = 0,836", "P.ABC@5000"],
    ["Qсист= 1-Рсист =0,0078", "Q.S@5000"],
    ["Р_АВС = 0,974 0,861 0,997 = 0,836", "P.ABC@5000"],
    ["T_{элемента 4} = 1 : (0,98 * 10^-5) = 102 041 часов", "T.4"],
    ["№ п/п\tЭлемент\tP(5000)\n2\tДроссель\t0,861", "P.2@5000"],
    ["№ п/п\tЭлемент\tP(5000)\n2\t1.2\t0,956", "P.12@5000"],
    ["P_C = 1 - (1 - 0,874)(1 - 0,794) = 0,974", "P.A@5000"],
    ["ВБР блока А – 0,974.", "P.A@5000"],
    ["Вероятность безотказной работы цепочки АВС:\n0,974 × 0,861 × 0,997 = 0,836", "P.ABC@5000"],
    ["Итак, вероятность безотказной работы всей схемы за 5000 часов составила 99,2%.", "P.S@5000"],
  ])("is found in «%s»", async (text, id) => {
    expect(await verdicts("kgtu-example", text)).toEqual({ [`system.${id}`]: "right" });
  });

  test.each([
    ["a demand", "По заданию требуется P(t) = 0,9."],
    [
      "an illustration",
      "Например, если вероятность безотказной работы системы равна 0,9, откажет каждая десятая.",
    ],
    ["another quantity's letter", "Давление P = 0,6 МПа, цикл T = 24 ч."],
    ["another time", "P_11(1000) = 0,992"],
    ["another time in words", "При t = 20000 ч получаем\nP_11 = 0,852; P_12 = 0,835"],
    ["a changed system", "После модернизации P_A = 0,999"],
    ["a block that is lettered otherwise", "P_C = 0,974"],
    ["a formula with no result", "P_A = 0,961·0,956·0,951\nλ_2 = 3·10⁻⁵"],
    ["a part of a formula", "1 - P_11 = 0,039; ln P_12 = -0,045; λ_2 = 3·10⁻⁵"],
  ])("of %s is left missing", async (_, text) => {
    expect(await verdicts("kgtu-example", text)).toEqual({});
  });

  test("of the working counts before a table's, and the quotation is its chain", async () => {
    const table = wordTable([
      ["Элемент", "P(t)", "f(t)·10^{5}, 1/ч"],
      ["1.1", "0,961", "0,769"],
    ]);
    const { report } = await marked(
      "kgtu-example",
      word("Отсюда P_{11} = exp(−0,8·10^{−5}·5000) = 0,916.", table),
    );
    expect(report.firstMistake).toMatchObject({
      id: "system.P.11@5000",
      written: "0,916",
      passage: "P_11 = exp(-0,8·10⁻⁵·5000) = 0,916",
    });
  });

  test("belongs to the task and the time that the note is at", async () => {
    // bgau 12: λ₁ = 4,4·10⁻⁶, and events 1 and 2 of the risk have 4,6 and 2,2·10⁻⁴.
    const late = comma(Math.exp(-4.4e-6 * 20000), 4);
    const text = `Для t = 10000 ч:\nP(1) = ${late}\nДля t = 20000 ч:\nP(1) = ${late}
      Расчёт риска утечки газа\nP(1) = 4,6·10⁻⁴\nP(Б) = 4,6·10⁻⁴ + 2,2·10⁻⁴ = 6,8·10⁻⁴`;
    expect(await verdicts("bgau", text, "12")).toEqual({
      "failure.P.1@10000": "wrong",
      "failure.P.1@20000": "right",
      "risk.Q.1": "right",
      "risk.Q.Б": "right",
    });
  });

  test("in a table of times serves all the elements of its row", async () => {
    // The tgu manual's example: elements 2 to 6 have λ = 10⁻⁶.
    const rows = [
      ["Элемент", "Наработка t, 10^{6} ч", "←"],
      ["↑", "0,5", "1,0"],
      ["2–6", "0,6065", "0,3679"],
    ];
    const found = await verdicts(
      "tgu-example",
      word("Таблица 3 — Вероятность безотказной работы", wordTable(rows)),
    );
    expect(found).toEqual(Object.fromEntries([2, 3, 4, 5, 6].map((i) => [`system.P.${i}@1000000`, "right"])));
  });
});

test("property: however the elements are typed, each is found, and only the slip is wrong", async () => {
  const habits = fc.record({
    letter: fc.constantFrom("P", "Р", "p"),
    index: fc.constantFrom("_{#}", "#", "_#", "(#)"),
    dotted: fc.boolean(),
    time: fc.constantFrom("", "(t)", "(5000)", " (t)"),
    working: fc.constantFrom(
      "",
      "exp(-λt)=",
      "e^{−R·10^{−5}·5000} = ",
      "е^(-R*10^-5*5000) = ",
      "exp(-Re-5×5000)≈",
    ),
    equals: fc.constantFrom("=", " = ", "\u00a0=\u00a0"),
    between: fc.constantFrom("; ", ", ", "\n", ";\n", "\t", "   ", ". "),
    point: fc.constantFrom(",", "."),
    decimals: fc.integer({ min: 3, max: 6 }),
    slip: fc.nat(10),
    inWord: fc.boolean(),
  });
  const property = fc.asyncProperty(habits, async (habit) => {
    const chains = ELEMENTS.map(([label, rate], at) => {
      const value = Math.exp(-Number(rate.replace(",", ".")) * 0.05) - (at === habit.slip ? 0.0237 : 0);
      const symbol =
        habit.letter + habit.index.replace("#", habit.dotted ? [...label].join(".") : label) + habit.time;
      return (
        symbol +
        habit.equals +
        habit.working.replace("R", rate) +
        value.toFixed(habit.decimals).replace(".", habit.point)
      );
    });
    const text = `Вероятности безотказной работы элементов:\n${chains.join(habit.between)}.`;
    const expected = ELEMENTS.map(([label], at) => [
      `system.P.${label}@5000`,
      at === habit.slip ? "wrong" : "right",
    ]);
    const note = habit.inWord ? word(...text.split("\n")) : text;
    expect(await verdicts("kgtu-example", note)).toEqual(Object.fromEntries(expected));
  });
  await fc.assert(property, { seed: 15, numRuns: 120 });
});

test("fuzz: any run of a note's pieces gives a report or a message", async () => {
  const piece = fc.constantFrom(
    ..."P Р Q T t λ _ _{ ^{ } ( ) = ≈ · - 1 11 0,96 10 5000 ч ; : | \t \n равна блока А".split(" "),
    " ",
  );
  const marker = new Marker(await openCourse("kgtu-example"));
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 60, size: "max" }), async (pieces) => {
    for await (const { checked } of marker.markAll([submission("з.txt", pieces.join(""))]))
      expect(checked.report ?? checked.error).toBeDefined();
  });
  await fc.assert(property, { seed: 15, numRuns: 200 });
});

test.each([
  [["Вариант №3", "Выполнила: студентка гр. 21-ТБ Фамилия И.О.", "Проверил: Другая Н.А."], "Фамилия И.О."],
  [["Руководитель Другая Н. А.", "3 вариант", "Студент группы ТБ-21", "И. О. Фамилия"], "И. О. Фамилия"],
  [
    [
      wordTable([
        ["Принял", "Выполнил"],
        ["Другая Н. А.", "Фамилия Имя Отчество"],
      ]),
      "Шифр 201043",
    ],
    "Фамилия Имя Отчество",
  ],
  [["Выполнил ________", "Проверил Другая Н. А.", "Введение", "Исходные данные варианта 3"], undefined],
  [["В-3", "Выполнил Фамилия И.О."], "Фамилия И.О."],
  [["Группа", "В-21", "на тему «Надёжность схемы» В-3", "Выполнил Фамилия И.О."], "Фамилия И.О."],
])("the title page %j gives the variant and the student", async (lines, student) => {
  expect(await marked("kgtu", word(...lines, "Вариант 1 дороже.", "P_{2} = 0,861"))).toMatchObject({
    variant: 3,
    student,
  });
});

test("a table typed with spaces in Word is read, and so are letters that macOS has taken apart", async () => {
  const lines = ["Вариант 3", "Выполнил Фамилий И. О.", "Элемент   P(t)   Q(t)", "2   0,861   0,139"];
  const note = word(...lines.map((line) => line.normalize("NFD")));
  expect(await verdicts("kgtu", note)).toEqual({ "system.P.2@5000": "right", "system.Q.2@5000": "right" });
  expect((await marked("kgtu", note)).student).toBe("Фамилий И. О.");
});

test("a note in which nothing is tied says so", async () => {
  const { notices } = await marked("kgtu-example", "Давление равно 0,6 МПа.");
  expect(notices).toEqual([expect.stringMatching(/^Ни одно число/)]);
});

test("Word's equations are read, and pictures and MathType objects are counted", async () => {
  const run = (text: string) => `<m:r><m:t>${text}</m:t></m:r>`;
  const life = `<m:sSub><m:e>${run("T")}</m:e><m:sub>${run("ср11")}</m:sub></m:sSub>`;
  const fraction = `<m:f><m:num>${run("1")}</m:num><m:den>${run("0,000008")}</m:den></m:f>`;
  const note = word(
    `<w:p><m:oMath>${life}${run("=")}${fraction}${run("=125000")}</m:oMath></w:p>`,
    "<w:p><w:r><w:t>P_A = </w:t></w:r><w:r><w:object/></w:r><w:r><w:object/></w:r></w:p>",
    "<w:p><w:r><w:drawing><a:blip/></w:drawing></w:r></w:p>",
  );
  expect(await verdicts("kgtu-example", note)).toEqual({ "system.T.11": "right" });
  expect((await marked("kgtu-example", note)).notices).toEqual([
    expect.stringMatching(/MathType.*: 2\./),
    expect.stringMatching(/рисунки: 1\./),
    expect.stringMatching(/^Балл может быть занижен/),
  ]);
});

test("a PDF that LibreOffice made of a typed note is read with its indices and its table", async () => {
  const { variant, student, report } = await marked(
    "kgtu",
    readFileSync("tests/files/samples/notes/typed.pdf"),
  );
  const found = report.results.filter(({ verdict }) => verdict !== "missing");
  expect([variant, student]).toEqual([3, "Фамилия Имя Отчество"]);
  expect(found.map(({ verdict }) => verdict)).toEqual(Array(50).fill("right"));
});

test("what can't be read is listed with its cause, and the others are marked", async () => {
  const good = word("Вариант 3", "P_{2} = 0,861");
  const oldWord = Buffer.concat([
    Buffer.from("d0cf11e0a1b11ae1", "hex"),
    Buffer.from("WordDocument\0", "utf16le"),
  ]);
  const files = {
    "1.docx": good,
    "2.docx": good.slice(0, 200),
    "3.pdf": Buffer.from("%PDF-1.7\n1 0 obj"),
    "4.doc": oldWord,
    "5.rtf": Buffer.from("{\\rtf1 P}"),
    "6.odt": zipSync({ mimetype: Buffer.from("application/vnd.oasis.opendocument.text") }),
    "7.txt": Buffer.from("P_2 = 0,861; ".repeat(100_000)),
    "8.docx": word("Вариант 3", "<w:p><w:r><w:object/></w:r></w:p>"),
    "9.docx": zipSync({
      "[Content_Types].xml": Buffer.from("<Types/>"),
      "word/styles.xml": Buffer.from("<w:styles/>"),
    }),
  };
  const { works } = await gatherWorks([submission("группа.zip", zipSync(files))]);
  const outcomes = [];
  for await (const { checked } of new Marker(await openCourse("kgtu")).markAll(works))
    outcomes.push(checked.error ?? checked.variant);
  const causes = [
    /повреждён/,
    /PDF повреждён/,
    /как DOCX/,
    /как DOCX/,
    /как DOCX/,
    /слишком велик/,
    /ни одного.*MathType/,
    /Документ повреждён/,
  ];
  expect(outcomes).toEqual([3, ...causes.map((cause) => expect.stringMatching(cause))]);
});

test("Ctrl+C stops a long check, and no summary is written", async () => {
  const folder = scratch();
  const pdf = readFileSync("tests/files/samples/notes/typed.pdf");
  for (let copy = 0; copy < 500; copy++) writeFileSync(join(folder, `${copy}.pdf`), pdf);
  // That this one is skipped is said just before the check starts.
  writeFileSync(join(folder, "фото.png"), "");
  const child = spawn(process.execPath, [PROGRAM, "check", "kgtu", "."], { cwd: folder });
  const exit = once(child, "exit");
  await once(child.stderr, "data");
  child.kill("SIGINT");
  expect((await exit)[0]).not.toBe(0);
  expect(existsSync(join(folder, "out"))).toBe(false);
});

test("the command checks a PDF, and prints nothing but its JSON", () => {
  const folder = scratch();
  writeFileSync(join(folder, "з.pdf"), readFileSync("tests/files/samples/notes/typed.pdf"));
  const { status, stdout, stderr } = zapiska(["check", "kgtu", "з.pdf", "--json"], folder);
  expect([status, stderr]).toEqual([0, ""]);
  expect(JSON.parse(stdout)).toMatchObject({ variant: 3, student: "Фамилия Имя Отчество" });
});
