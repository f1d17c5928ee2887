import { expect, test } from "@jest/globals";
import { marked, verdicts } from "../../support/notes.js";

// In tgu 13 element 10 has λ = 3,5·10⁻⁶, so P₁₀ = 0,970; the note has 5,3·10⁻⁶.
const ELEMENTS = `Элемент\tT, ч\n1\t769000\n2\t16900\n4\t58800\n10\t189000
р10 = exp(-5,3·10^-6·8640) = 0,955
Рсист(8640) = 0,989·0,824·0,955 = 0,778`;

test("a slip that one result proves is marked at another, though its right value stands there by chance", async () => {
  expect(await verdicts("tgu", `${ELEMENTS}\nКПД привода 0,970.`, "13")).toMatchObject({
    "system.P.10@8640": "wrong",
    "system.T.10": "wrong",
    "system.P.S@8640": "carried",
  });
});

test("results with no name are found by the student's own numbers", async () => {
  const text = `${ELEMENTS}\nОстановка линии: 0,222·0,7 = 0,155, ущерб 0,155·60 = 9,30`;
  expect(await verdicts("tgu", text, "13")).toMatchObject({
    "accident.R.1": "carried",
    "accident.loss.1": "carried",
  });
});

test("a number that follows from nothing is not made a mistake by a slip elsewhere", async () => {
  const found = await verdicts("tgu", `${ELEMENTS}\nУ соседа ущерб 0,171·60 = 10,26`, "13");
  expect(Object.keys(found).filter((id) => id.startsWith("accident."))).toEqual([]);
});

// In tgu 27 the tree starts from Q = 0,16733; the note starts it from P = 0,83267.
const OUTCOMES = `Исход\tБезусловная вероятность\tОжидаемый ущерб, тыс. руб.
Перерыв питания\t0,5829\t87,44
Аварийный спуск груза\t0,2448\t97,92
Падение груза\t0,003997\t9,99
Тяжелая травма\t0,0009992\t9,99`;

test("a slip in a table of outcomes is marked there if a main answer follows from it", async () => {
  const text = `${OUTCOMES}\nРиск аварии R = 0,83267·0,006 = 0,00500`;
  expect(await verdicts("tgu", text, "27")).toMatchObject({
    "accident.R.1": "wrong",
    "accident.R": "carried",
    "accident.loss.2": "carried",
  });
});

test("the same table beside a right answer is no mistake", async () => {
  const text = `${OUTCOMES}\nРиск аварии R = 0,16733·0,006 = 0,001004`;
  expect(await verdicts("tgu", text, "27")).toEqual({ "accident.R": "right" });
});

test("what follows from a number that was taken back is judged without it", async () => {
  const text = `Т5 = 38800 ч; Т10 = 1/(5,3·10^-6) = 189000 ч; Т1 = 769000 ч; Т4 = 58800 ч
Наработка на отказ Т = 1/(1/769000 + 4/16900 + 2/58800 + 2/38800 + 1/189000) = 3041 ч`;
  expect(await verdicts("tgu", text, "13")).toMatchObject({ "upkeep.T": "carried" });
});

test("a part's life by the manual's table is right with a remark, under the part's number alone", async () => {
  const text = "Кг = 0,996\nТγ3 = 61000/0,887·(ln(1/0,9))^(1/2,4) = 26927 ч\nКти = 0,985";
  const { results } = (await marked("tgu", text, "13")).report;
  expect(results.find(({ id }) => id === "upkeep.Tgamma.Д3")).toMatchObject({
    verdict: "right",
    remark: expect.stringContaining("Вейбулла"),
  });
});

test("a given time is not the answer that happens to equal it", async () => {
  const text = "Для смесителей задана вероятность 0,8 за 8640 ч.\nКг = 0,9974";
  expect(await verdicts("tgu", text, "4")).toEqual({ "upkeep.Kg": "right" });
});
