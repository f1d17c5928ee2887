import { expect, test } from "@jest/globals";
import { verdicts } from "../../support/notes.js";

// The numbers follow by hand from the data of bgau 12, agz 9 and variant 6 of the other courses.
const VARIANTS = { bgau: "12", kgtu: "6", rgotups: "6", tgu: "6", agz: "9" };
const OUTCOMES = "Исход\tЧастота, 1/год\tРиск, руб./год\nГорение факела\t1,41E-03\t142,6";

test.each([
  ["a spaced index", "kgtu", "Р 2.1 (5000) = 0,887; Т ср.12 = 109,9 тыс. ч", "system.P.21@5000 system.T.12"],
  ["a letter of one's own", "kgtu", "То21 = 41667 часов", "system.T.21"],
  ["a working with no name", "kgtu", "1.3) exp(-1,4*10^-5*5000) = 0,932", "system.P.13@5000"],
  [
    "a short word before a label",
    "kgtu",
    "Элемент\tэ11\tэ12\nP\t0,959\t0,956",
    "system.P.11@5000 system.P.12@5000",
  ],
  ["an index in full", "rgotups", "Рверх = 1 − 4,87/56,435 = 0,914", "estimate.upper"],
  ["a row of dots", "tgu", "Коэффициент готовности ........ 0,99897", "upkeep.Kg"],
  ["a sum under a name of one's own", "tgu", "М(У) = 14,2 тыс. руб.", "accident.loss"],
  ["an ordinal", "kgtu", "Вероятность отказа четвёртого элемента равна 0,047.", "system.Q.4@5000"],
  [
    "a list in words",
    "kgtu",
    "Для элемента 3.1 вероятность безотказной работы равна 0,844, наработка 29412 ч.",
    "system.P.31@5000 system.T.31",
  ],
  [
    "columns of spaces",
    "kgtu",
    "Эл-т   P(t)   Тср, 105 ч\n1.1   0,959   1,19",
    "system.P.11@5000 system.T.11",
  ],
  [
    "an event's probability as P",
    "bgau",
    "При t = 10000 ч\nР(А) = 1-0,903·0,715 = 0,354",
    "failure.Q.А@10000",
  ],
  ["3 for З", "bgau", "Q3(10000) = 1 - 0,959·0,976·0,986·0,978·0,958·0,988 = 0,146", "failure.Q.З@10000"],
  [
    "words and times in a head",
    "bgau",
    "Событие\t10000 ч\t10000 ч\n\tВБР\tВер. отказа\nХ1\t0,957\t0,043",
    "failure.P.1@10000 failure.Q.1@10000",
  ],
  ["outcomes by name", "bgau", `R = 0,00146\n${OUTCOMES}`, "accident.R.1 accident.R accident.loss.1"],
  [
    "before and after",
    "bgau",
    "Q1 = 4,6·10-4\nПоказатель\tБыло\tСтало\nРиск аварии\t0,00146\t0,00053",
    "risk.Q.1 accident.R accident.after.R",
  ],
  ["a condition in brackets", "rgotups", "R(I0) = 0,004·0,0183 = 7,32·10-5", "derailment.R"],
  ["х for χ", "rgotups", "х2 = qchisq(1-γ, k2) = 4.865", "estimate.chi2"],
  [
    "a count in words",
    "rgotups",
    "Получили 12 минимальных сечений.\nP5 = 0,007",
    "shock.cuts derailment.P.5",
  ],
  ["a count that is rounded in words", "tgu", "dк = 4320/21600 = 0,2, принимаем 0", "upkeep.repairs.capital"],
  ["a short word for a head", "kgtu", "Элемент\tВБР\n1.1\t0,959", "system.P.11@5000"],
  ["labels after a name", "kgtu", "Элемент\tP(t)\nДроссель (2)\t0,869", "system.P.2@5000"],
  [
    "a column known only by its numbers",
    "kgtu",
    "P4 = 0,953\nЭлемент\tMTTF\n1.1\t119048\n1.2\t109890\n2\t35714",
    "system.P.4@5000 system.T.11 system.T.12 system.T.2",
  ],
  ["thousands a year", "bgau", "Ожидаемый ущерб W = 0,162 тыс. руб./год", "accident.loss"],
  ["a vector", "agz", "P(1) = (0,803; 0,161; 0,036)", "chain.P.1@1 chain.P.2@1 chain.P.3@1"],
  ["a label under another letter", "bgau", "R_Г = (4 + 3,5)·10^-4 = 7,5·10^-4", "risk.Q.Г"],
  [
    "a word of an event's name, and per cent in a caption",
    "bgau",
    "Q1(10000) = 0,043\nТаблица 2. Вероятность отказа, %\nНаработка, ч\tЛиния кислорода\tСистема\n10000\t14,6\t35,4",
    "failure.Q.1@10000 failure.Q.З@10000 failure.Q.А@10000",
  ],
  ["another answer's symbol", "tgu", "Р1 = 0,257·0,9 = 0,231", "accident.R.1"],
  [
    "an interval's start in a head",
    "agz",
    "tн, ч\tf*·10^3, 1/ч\n100\t1,633\n300\t0,544",
    "test.f@100 test.f@300",
  ],
  [
    "a time in steps",
    "agz",
    "P2(3τ) = 0,7308·0,11 + 0,1882·0,62 = 0,1971\nP2(4τ) = 0,1963; Q(τ) = 0,0360",
    "chain.Q@1 chain.P.2@4",
  ],
  [
    "a vector with no symbol",
    "agz",
    "P1(1) = 0,803\nВ конце получаем (0,625; 0,196; 0,178)",
    "chain.P.1@1 chain.P.1@4 chain.P.2@4 chain.P.3@4",
  ],
  [
    "a set of spares after a trial one",
    "agz",
    "№8\nX = (2; 1; 1)\nX = (2; 1; 2), R(X) = 0,9285",
    "budget.spares.1 budget.spares.2 budget.spares.3 budget.R",
  ],
  [
    "a column of short numbers at their times",
    "agz",
    "P1(2) = 0,99377\nt, ч\tR прибл.\n2\t0,9996\n20\t0,996\n200\t0,96",
    "rates.P.1@2 rates.linear.R@2 rates.linear.R@20 rates.linear.R@200",
  ],
  [
    "an answer under its step's symbol",
    "agz",
    "Задача 3\nT1 = (0,0295 + 0,003)/(0,0032·0,0295 - 0,003·0,026) = 1982 ч",
    "rates.T",
  ],
  [
    "the system before its spares",
    "agz",
    "Задача 8\nБез резерва R = 0,64·0,87·0,79 = 0,4399",
    "budget.bare.R",
  ],
  [
    "a clause of its own",
    "agz",
    "P1(4) = 0,6253\nВероятность отказа 0,18, безотказной работы 0,822.",
    "chain.P.1@4 chain.R@4",
  ],
  [
    "a block of one element",
    "kgtu",
    "P2 = 0,869\nБлок B состоит из него одного, и у блока B надёжность тоже 0,869.",
    "system.P.2@5000 system.P.B@5000",
  ],
  ["an exact sum of one digit", "tgu", "Qав = 0,0045 + 0,0005 = 0,005", "accident.Q"],
  [
    "a sum that rounding has moved in its fifth digit",
    "tgu",
    "R = 0,00128\nВсего 14,227 тыс. руб.",
    "accident.R accident.loss",
  ],
  ["a shortened head", "kgtu", "Элемент\tСр. наработка, ч\nЛампа 220 В (1.1)\t119048", "system.T.11"],
])("%s is read", async (_, course, text, ids) => {
  const expected = Object.fromEntries(ids.split(" ").map((id) => [id, "right"]));
  expect(await verdicts(course, text, VARIANTS[course])).toEqual(expected);
});

test.each([
  ["a difference of results", "bgau", "Снижение ожидаемого ущерба составило 103,1 руб./год."],
  ["another level in words", "rgotups", "Возьмем доверительную вероятность 95%:\nχ1 = 21,026; χ2 = 3,94"],
  [
    "a case that only its numbers announce",
    "bgau",
    "РБ = 4,6·10-4 + 2,2·10-4 = 6,8·10-4\nРБ = 2·10-4, РД = 2,5·10-4",
  ],
  ["a comparison", "kgtu", "Для сравнения, при последовательном соединении Pсист = 0,35."],
  ["a line that starts with another level", "rgotups", "γ = 0,8   Рн = 0,740   Рв = 0,892"],
  ["changed data", "rgotups", "Увеличим число отказов до 10:\nPn = 0,514; Pv = 0,775"],
  ["outcomes numbered otherwise", "rgotups", "R1 = 0,004·0,007 = 2,8·10-5; R3 = 0,004·0,0033 = 1,32·10-5"],
  ["a count left as a fraction", "tgu", "Число отказов m = 4303/6406 = 0,67"],
  ["a far number from other operands", "tgu", "Р1 = 0,31·0,4 = 0,124"],
])("%s is no mistake", async (_, course, text) => {
  const found = Object.values(await verdicts(course, text, VARIANTS[course]));
  expect(found.filter((verdict) => verdict !== "right")).toEqual([]);
});

// None of these has a word that marks it as a side calculation. Element 1.2 has P = 0,956, and 1.3 has 0,932.
test.each([
  ["whose answer the note has under another name", "kgtu", "Вышло 0,992.\nУ соседа Pсист = 0,971."],
  ["with nothing to show that its symbol is ours", "kgtu", "У соседа P12 = 0,9127; P13 = 0,8811"],
  ["that is its like's value", "kgtu", "P11 = 0,959; P12 = 0,932; P4 = 0,953"],
  [
    "under a head that has slid",
    "kgtu",
    "Элемент\tλ\tP(t)\tQ(t)\n1.1\t0,84\t0,041\t0,806\n1.2\t0,91\t0,044\t0,870",
  ],
  ["in thousands", "kgtu", "T11 = 119048 ч; T12 = 109,9; T4 = 104167 ч"],
  ["in per cent", "kgtu", "Pсист = 100·(1 - 0,161·0,047) = 99,24"],
])("a number %s is no mistake", async (_, course, text) => {
  const found = Object.values(await verdicts(course, text, VARIANTS[course]));
  expect(found.filter((verdict) => verdict !== "right")).toEqual([]);
});

test.each(["X = (2; 1; 1)", "x1 = 0; x2 = 1; x3 = 1"])(
  "the set %s gives none of the optimal one's counts",
  async (set) => {
    expect(await verdicts("agz", `Задача 8\n${set}`, "9")).toEqual({});
  },
);

test.each([
  ["a neighbour's rate", "kgtu", "P12 = exp(-1,4·10^-5·5000) = 0,932; P13 = 0,932", "system.P.12@5000"],
  ["a stray number among right ones", "kgtu", "P11 = 0,959; P12 = 0,9127; P13 = 0,932", "system.P.12@5000"],
  ["an outcome known by its name", "bgau", "Взрыв: 0,00275·0,159 = 4,37·10^-4", "accident.R.2"],
  ["AND for OR under an event's P", "bgau", "P_Е = 2,3·10^-4·4,9·10^-4 = 1,13·10^-7", "risk.Q.Е"],
  [
    "a result that the conclusion rounds to nearly the right one",
    "kgtu",
    "Pобщ = 1 - 0,0222 = 0,9778\nНадёжность схемы составила 0,98.",
    "system.P.S@5000",
  ],
  ["a miscalculation", "kgtu", "P12 = е^(-0,91·10^-5·5000) = 0,9127. Вышло 0,956.", "system.P.12@5000"],
  ["Q given as P", "kgtu", "PC = 0,156·0,139·0,131 = 0,00284", "system.P.C@5000"],
  [
    "failure called reliability",
    "bgau",
    "Вероятность безотказной работы Р(А, 10000) = 0,354",
    "failure.P.А@10000",
  ],
])("%s is still a slip", async (_, course, text, id) => {
  const found = Object.entries(await verdicts(course, text, VARIANTS[course]));
  expect(found.filter(([, verdict]) => verdict !== "right")).toEqual([[id, "wrong"]]);
});
