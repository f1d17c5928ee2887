import { expect, test } from "@jest/globals";
import { verdicts } from "../../support/notes.js";

// The numbers follow by hand from the data of bgau 12, agz 9 and variant 6 of the other courses.
const VARIANTS = { bgau: "12", kgtu: "6", rgotups: "6", tgu: "6", agz: "9" };
const LEAK = "Риск утечки R_А = 2,746·10^-3.";
const LINEAR = "Задача 3. Метод интенсивностей переходов\nR(200) ≈ 1 - 0,0002·200 = 0,96";
const SPARES = "Задача 8. Оптимальное резервирование\nR(X) = 0,929";
const BRIDGE = `Задача 7. Мостиковое соединение
R_5 = 0,771
Разложим по элементу 5. Если он работает:
R_раб = (1 - 0,336·0,362)(1 - 0,197·0,281) = 0,830
Если он отказал:
R_отк = 1 - (1 - 0,664·0,803)(1 - 0,638·0,719) = 0,747`;

/** The verdicts that the last line adds to those of the text before it. */
async function addedBy(course: string, before: string, line: string) {
  const earlier = before === "" ? {} : await verdicts(course, before, VARIANTS[course]);
  const all = await verdicts(course, `${before}\n${line}`, VARIANTS[course]);
  return Object.fromEntries(Object.entries(all).filter(([id]) => !(id in earlier)));
}

test.each([
  ["bgau", LEAK, "Условия труда опасные (класс III).", "risk.class"],
  ["bgau", LEAK, "Это выше допустимого, значит, 3 класс.", "risk.class"],
  ["bgau", LEAK, "Условия относятся к третьему классу.", "risk.class"],
  ["bgau", `${LEAK} Это III класс.`, "Теперь это II класс.", "risk.after.class"],
  ["bgau", LEAK, "Без учёта мероприятий взрыв даёт 4,37·10^-5.", "accident.R.2"],
  ["bgau", "", "Продолжение таблицы 1\nЭлемент\tQ(10000)\n1\t0,043", "failure.Q.1@10000"],
  ["agz", LINEAR, "Точный расчёт даёт 0,9119.", "rates.R@200"],
  ["agz", "", "R(X) = 0,929", "budget.R"],
  ["agz", SPARES, "C(X) = 20", "budget.greedy.cost"],
  ["agz", SPARES, "Запас куплен, стоимость 20 у.е.", "budget.greedy.cost"],
  ["agz", SPARES, "Во втором случае R = 0,958.", "target.R"],
  ["agz", "", "m*_ср(2000) = 14/5 = 2,8", "flow.observed.m"],
  ["agz", "", "R(2000, 2100) = 0,90", "flow.R@2000"],
  ["agz", "", "Параметр потока w = 3/(5·500) = 0,0012 1/ч", "flow.observed.omega"],
  ["agz", "", "№7. Структура, t = 1000 ч\nR = 0,81", "bridge.P.S@1000"],
  ["agz", BRIDGE, "R = 0,771·0,830 + 0,229·0,747 = 0,811", "bridge.P.S@1000"],
  ["agz", LINEAR, "Для мостика выходит 0,811.", "bridge.P.S@1000"],
  ["agz", "ω* = 3/(5·500) = 0,0012 1/ч", "mср = 2,8", "flow.observed.m"],
  ["agz", "R*(400) = 0,415", "R*(400, 500 | 400) = 52/61 = 0,852", "test.survive@400"],
  ["kgtu", "P4 = 0,953", "Ответ: 0,992", "system.P.S@5000"],
  ["rgotups", "χ1 = 18,55", "0,702 < P < 0,914", "estimate.lower estimate.upper"],
  ["rgotups", "χ1 = 18,55", "Интервал: [0,702; 0,914].", "estimate.lower estimate.upper"],
  ["tgu", "p_D = 0,9649", "Гамма-процентная наработка равна 9,9 тыс. ч.", "system.Tgamma.S"],
  ["tgu", "p_D = 0,9649", "Т70 = 9900 ч", "system.Tgamma.S"],
  ["tgu", "", "70%-ная наработка системы составляет 9900 часов.", "system.Tgamma.S"],
  ["tgu", "", "3. Повышение надежности\nПо графику T_γ = 9,9·10^3 ч.", "system.Tgamma.S"],
  ["tgu", "", "Показатель\tФормула\tЗначение\nРемонт, ч\tТв = Т·Σ(Твi/Тi)\t6,6", "upkeep.Tv"],
])("%s: after «%s», «%s» gives %s", async (course, before, line, ids) => {
  const expected = Object.fromEntries(ids.split(" ").map((id) => [id, "right"]));
  expect(await addedBy(course, before, line)).toEqual(expected);
});

test.each([
  ["a scale of classes", "bgau", LEAK, "Различают I класс, II класс и III класс."],
  ["a line of a scale", "bgau", LEAK, "III класс – опасные условия."],
  ["a scale in a sentence", "bgau", LEAK, "Выше 10^-3 это III класс, а от 10^-4 до 10^-3 – II класс."],
  ["a design of one's own", "tgu", "p_D = 0,9649", "Число резервных элементов равно 2."],
  ["a substance's class", "bgau", LEAK, "Газ относится к 3 классу опасности."],
  ["a demanded class", "bgau", LEAK, "Риск не должен достигать III класса."],
  ["a number in another task's section", "agz", SPARES, "Вышло бы 0,9119."],
  ["a number with few digits", "agz", LINEAR, "У соседа вышло 0,91."],
  ["a number of a changed system", "agz", LINEAR, "После модернизации выйдет 0,9119."],
  ["a number that is called the opposite", "agz", LINEAR, "Вероятность отказа тут 0,9119."],
  ["a limit of costs", "agz", SPARES, "Допустимые затраты 20 ед."],
  ["a limit's symbol", "agz", SPARES, "C_0 = 20"],
  ["the cost of a step", "agz", SPARES, "C(X) = 4 + 4 + 4 = 12"],
])("%s is no answer", async (_, course, before, line) => {
  expect(await addedBy(course, before, line)).toEqual({});
});

test("a value before the measures is not taken for an equal one after them", async () => {
  const table = "Событие\tДо мероприятий\tПосле мероприятий\nПрочее\t9,996E-04\t0";
  expect(await addedBy("bgau", LEAK, table)).toEqual({});
});

test("a slip after the cases of a decomposition is the system's", async () => {
  const swapped = "R(1000) = 0,771·0,747 + 0,229·0,830 = 0,766";
  expect(await addedBy("agz", BRIDGE, swapped)).toEqual({ "bridge.P.S@1000": "wrong" });
});

test("the words of one tree don't take a near number from another", async () => {
  const working = `Для t = 10000 ч:
Р_4 = 0,959; Р_5 = 0,962; Р_6 = 0,974; Р_7 = 0,970; Р_8 = 0,971; Р_9 = 0,972
Р_10 = 0,971; Р_11 = 0,987; Р_12 = 0,952; Р_13 = 0,982; Р_14 = 0,970; Р_15 = 0,953
Р_Ж = 0,823; Р_З = 0,828
Вероятность отказа подсистемы Е:
Q_Е = 1 - 0,823·0,828 = 0,319`;
  const found = await verdicts("bgau", `${working}\nР_Е = 1 - Q_Е = 1 - 0,319 = 0,681`, "3");
  expect(found["failure.P.Е@10000"]).toBe("right");
});
