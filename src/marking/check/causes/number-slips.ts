import type { Quantity } from "../../../answers/quantity.js";
import { formatExact, superscript } from "../../../text/numbers.js";
import { at, type Change, inputsOf } from "../working/pass.js";
import { type Scope, sharing, type Slip, timelessName } from "./slip.js";

const POWERS = [1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6];
/** With more data behind a line, some other value of one of them would fit any number. */
const MOST_MISREAD_DATA = 3;

/** Slips in taking the data from the assignment. */
export function dataSlips({ answer, unshown }: Scope, suspects: readonly Quantity[]): Slip[] {
  const isDatum = (quantity: Quantity): boolean =>
    quantity !== answer && quantity.exact && inputsOf(quantity).length === 0;
  const data = suspects.filter(isDatum);
  const letters = new Set(
    unshown
      .filter(isDatum)
      .filter(hasZeros)
      .map(({ sign }) => sign.letter),
  );
  // A table's heading such as «λ·10⁻⁶» is misread for all its values at once.
  const ofFamilies = [...letters].flatMap((letter) =>
    POWERS.map((power) =>
      scaled(letter, power, (quantity) => isDatum(quantity) && quantity.sign.letter === letter),
    ),
  );
  const ofOne = data
    .filter((datum) => hasZeros(datum) && datum.sign.index !== undefined)
    .flatMap((datum) =>
      [1, -1].map((power) => scaled(timelessName(datum), power, (other) => other === datum)),
    );
  const misread = data.length <= MOST_MISREAD_DATA ? data.flatMap(misreadDatum) : [];
  const ofTime = data.some(isTime) ? [2, 0.5].map(otherTime) : [];
  return [...ofFamilies, ...sharing(0.3, ofOne), ...sharing(0.6, misread), ...ofTime];
}

function isTime({ exact, sign }: Quantity): boolean {
  return exact && sign.letter === "t";
}

function otherTime(factor: number): Slip {
  return {
    cause: "time",
    key: `times ${factor}`,
    explanation: `Такое значение выходит при вдвое ${factor > 1 ? "большей" : "меньшей"} наработке.`,
    weight: 0.05,
    change: (quantity) => (isTime(quantity) ? factor * quantity.value : undefined),
  };
}

/** Slips in writing a result down. */
export function numberSlips({ answer, written }: Scope, suspects: readonly Quantity[]): Slip[] {
  const ofOrder = POWERS.map((power): Slip => {
    const how = power > 0 ? "завышено" : "занижено";
    const isGrouping = power === -3 && answer.value >= 1000;
    const advice = isGrouping ? " Запятая и точка читаются как десятичные: тысячи отделяют пробелом." : "";
    return {
      cause: "power-of-ten",
      key: `result ${answer.sign.letter} ${power}`,
      explanation: `Цифры верны, но порядок нет: значение ${how} в ${tens(power)} раз.${advice}`,
      weight: Math.abs(power) === 1 ? 0.3 : 0.1,
      change: at(answer, (valueOf) => valueOf(answer) * 10 ** power),
    };
  });
  const inverse: Slip = {
    cause: "inverse",
    key: answer.sign.letter,
    explanation: "Записана обратная величина: перепутаны числитель и знаменатель.",
    weight: 0.1,
    change: at(answer, (valueOf) => 1 / valueOf(answer)),
  };
  const swaps = Array.from({ length: Math.max(0, Math.min(written.digits, 6) - 1) }, (_, place): Slip => ({
    cause: "digits",
    key: answer.id,
    explanation: "В записи числа переставлены две соседние цифры.",
    weight: 1,
    change: at(answer, (valueOf) => withDigitsSwapped(valueOf(answer), written.lastUnit, place)),
  }));
  const ofSteps = suspects
    .filter((step) => step !== answer && !step.exact)
    .flatMap((step) => [1, -1].map((power) => scaledStep(step, power)));
  return [...ofOrder, ...sharing(0.2, ofSteps), inverse, ...sharing(0.3, swaps)];
}

function scaledStep(step: Quantity, power: number): Slip {
  const name = timelessName(step);
  return {
    cause: "power-of-ten",
    key: `step ${name} ${power}`,
    explanation: `Промежуточная величина ${name} ${power > 0 ? "завышена" : "занижена"} в 10 раз.`,
    weight: 1,
    change: at(step, (valueOf) => valueOf(step) * 10 ** power),
  };
}

function hasZeros({ value, unit }: Quantity): boolean {
  return value < 0.1 || unit !== "";
}

function scaled(letter: string, power: number, isMisread: (quantity: Quantity) => boolean): Slip {
  const how = power > 0 ? "завышена" : "занижена";
  const explain = (letters: readonly string[]): string =>
    `Ошибка в порядке исходных данных: величина ${letters.join(" или ")} ${how} в ${tens(power)} раз.`;
  const change: Change = (quantity) => (isMisread(quantity) ? quantity.value * 10 ** power : undefined);
  return {
    cause: "power-of-ten",
    key: `${letter} ${power}`,
    explanation: explain([letter]),
    data: { letter, power, explain },
    weight: Math.abs(power) === 1 ? 0.2 : 0.03,
    change,
  };
}

/** Any other number of two digits and about the same size, as from the next row or column of a table. */
function misreadDatum(datum: Quantity): Slip[] {
  if (!(datum.value > 0) || datum.sign.letter === "t") return [];
  const name = timelessName(datum);
  const others = twoDigitNumbers(datum.value / 4, datum.value * 4).filter((value) => value !== datum.value);
  return others.map((value) => ({
    cause: "data",
    key: `${name} ${value}`,
    explanation: `Такое значение выходит при ${name} = ${formatExact(value)}, а задано ${formatExact(datum.value)}.`,
    vague: "Такое значение выходит при других исходных данных: сверьте их с заданием.",
    // A neighbour in the table is seldom far off.
    weight: Math.min(value / datum.value, datum.value / value) ** 2,
    change: at(datum, () => value),
  }));
}

function twoDigitNumbers(least: number, most: number): number[] {
  const numbers: number[] = [];
  for (let order = Math.floor(Math.log10(least)); order <= Math.log10(most); order++) {
    for (let digits = 10; digits < 100; digits++) numbers.push(Number(`${digits}e${order - 1}`));
  }
  return numbers.filter((number) => number >= least && number <= most);
}

/** `place` counts from the last digit. */
function withDigitsSwapped(value: number, lastUnit: number, place: number): number {
  const units = Math.round(value / lastUnit);
  const low = Math.floor(units / 10 ** place) % 10;
  const high = Math.floor(units / 10 ** (place + 1)) % 10;
  return (units + 9 * (low - high) * 10 ** place) * lastUnit;
}

function tens(power: number): string {
  return Math.abs(power) <= 3 ? String(10 ** Math.abs(power)) : `10${superscript(Math.abs(power))}`;
}
