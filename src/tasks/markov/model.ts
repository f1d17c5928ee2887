import type { Faults, Place } from "../../files/faults.js";
import { checkLabel, type Field, type LabelUse, refined } from "../../files/fields.js";
import { LIMITS } from "../../files/limits.js";
import { decimalSum } from "../../files/numbers.js";
import { type Chain, total, type Transitions } from "../../reliability/markov/chain.js";
import { formatExact } from "../../text/numbers.js";
import { type MarkovKeys, markovKeys, type Share } from "./schema.js";

/** A transition as the course file gives it. Those between the same states add. */
export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly value: number;
  /** The mean time that a rate is given by. */
  readonly mean?: number;
  readonly name?: string;
}

export interface MarkovTask {
  readonly states: readonly { readonly label: string; readonly name?: string }[];
  readonly chain: Chain;
  /** Empty for a matrix. */
  readonly arcs: readonly Arc[];
  /** Times or steps; with none, only the long run is asked. */
  readonly moments: readonly number[];
  readonly linear: boolean;
  readonly charts?: boolean;
}

/** A state's number; undefined, with a fault, if there is no such state. */
type Find = (use: LabelUse) => number | undefined;
type Moves = Pick<Chain, "transitions" | "stays">;

const SUM_TOLERANCE = 1e-9;

export const markovTask: Field<MarkovTask> = refined(markovKeys, (keys, faults, place) => {
  const states = keys.states.map((state) => ({
    label: state.label,
    name: "value" in state ? state.value : undefined,
  }));
  const numbers = new Map<string, number>();
  keys.states.forEach(({ label, place }, index) => {
    if (numbers.has(label)) faults.add(place, `Состояние «${label}» указано дважды.`);
    else numbers.set(label, index);
  });
  if (states.length > LIMITS.states) {
    faults.add(place, `Слишком много состояний: ${states.length} при пределе ${LIMITS.states}.`);
  }
  const known = new Set(numbers.keys());
  const find: Find = (use) =>
    known.size > 0 && checkLabel(use, known, "Неизвестное состояние", faults)
      ? numbers.get(use.label)
      : undefined;

  const discrete = isDiscrete(keys, faults);
  const working = new Set<number | undefined>(keys.up?.map(find) ?? states.keys());
  const up = states.map((_, state) => working.has(state));
  const initial = initialOf(keys, find, faults);
  const arcs = arcsOf(keys, discrete, find, faults);
  const moves = keys.matrix ? fromMatrix(keys, faults) : fromArcs(keys, arcs, discrete, faults);
  if (keys.up && up.length > 0 && !up.includes(false)) {
    faults.add(keys.up[0]?.place, "Все состояния работоспособны: хотя бы одно должно означать отказ.");
  }
  if (keys.linear && !keys.up) faults.add(place, "Для линейного приближения («linear») нужен ключ «up».");
  const startsDown = total(initial) > 0 && initial.every((chance, state) => chance === 0 || !up[state]);
  if (startsDown && up.includes(true) && !working.has(undefined)) {
    faults.add(place, "Объект неработоспособен с самого начала: проверьте ключи «initial» и «up».");
  }
  const moments = keys.steps ?? keys.times ?? [];
  const { linear, charts } = keys;
  return { states, chain: { discrete, initial, up, ...moves }, arcs, moments, linear, charts };
});

function isDiscrete(
  { times, steps, matrix, transitions, linear, place }: MarkovKeys,
  faults: Faults,
): boolean {
  if (times && steps) {
    faults.add(place, "Оставьте один из ключей: «times» (наработки) или «steps» (номера шагов).");
  } else if (matrix && times) {
    faults.add(
      place,
      "В «matrix» стоят вероятности переходов за шаг: замените «times» на «steps» или задайте интенсивности в «transitions».",
    );
  } else if (linear && steps) {
    faults.add(place, "Линейное приближение («linear») строится только по интенсивностям переходов.");
  } else if (linear && !times) {
    faults.add(place, "Для линейного приближения («linear») нужны наработки в «times».");
  }
  if (!matrix === !transitions) faults.add(place, "Нужен ровно один из ключей: «transitions» или «matrix».");
  if (!times !== !steps) return Boolean(steps);
  const [first] = transitions ?? [];
  return (first?.rate ?? first?.mean) === undefined;
}

function initialOf({ states, initial }: MarkovKeys, find: Find, faults: Faults): number[] {
  if (!initial) return states.map((_, state) => (state === 0 ? 1 : 0));
  const entries = Array.isArray(initial) ? initial : [{ ...initial, value: 1 }];
  const shares = entries.map(({ value }) => value);
  const chances = completed(shares, "начальных вероятностей", entries[0]?.place, faults);
  const byState = new Map(entries.map((entry, index) => [find(entry), chances[index]]));
  return states.map((_, state) => byState.get(state) ?? 0);
}

function fromMatrix({ states, matrix = [], place }: MarkovKeys, faults: Faults): Moves {
  const size = states.length;
  if (size > 0 && matrix.length !== size) {
    faults.add(
      place,
      `Строк в матрице должно быть столько же, сколько состояний (${size}), а их ${matrix.length}.`,
    );
  }
  const rows = matrix.map(({ shares, place }) => {
    if (size === 0 || shares.length === size)
      return completed(shares, "вероятностей в строке", place, faults);
    faults.add(
      place,
      `Чисел в строке должно быть столько же, сколько состояний (${size}), а их ${shares.length}.`,
    );
    return [];
  });
  return {
    transitions: new Map(
      rows.map((row, from) => [from, new Map([...row.entries()].filter(([to, p]) => to !== from && p > 0))]),
    ),
    stays: rows.map((row, state) => row[state] ?? 0),
  };
}

function arcsOf({ transitions = [] }: MarkovKeys, discrete: boolean, find: Find, faults: Faults): Arc[] {
  return transitions.flatMap(({ rate, mean, p, name, place, ...ends }) => {
    const from = find(ends.from);
    const to = find(ends.to);
    const value = discrete ? p : mean === undefined ? rate : 1 / mean;
    if (value === undefined || [rate, mean, p].filter((each) => each !== undefined).length > 1) {
      faults.add(
        place,
        discrete
          ? "В модели с шагами переход задаётся вероятностью «p», и только ею."
          : "В модели с непрерывным временем переход задаётся либо интенсивностью «rate», либо средним временем «mean».",
      );
    }
    if (from === undefined || to === undefined) return [];
    if (from !== to) return [{ from, to, value: value ?? NaN, mean, name }];
    faults.add(place, `Переход из «${ends.from.label}» в то же состояние указывать не нужно.`);
    return [];
  });
}

function fromArcs(keys: MarkovKeys, arcs: readonly Arc[], discrete: boolean, faults: Faults): Moves {
  const written = keys.states.map(() => new Map<number, number>());
  for (const { from, to, value } of arcs) {
    const earlier = written[from]?.get(to);
    written[from]?.set(to, earlier === undefined ? value : decimalSum([earlier, value]));
  }
  const transitions: Transitions = new Map(
    written.map((exits, from) => [
      from,
      new Map([...exits].filter(([, x]) => x > 0).sort(([a], [b]) => a - b)),
    ]),
  );
  if (!discrete) return { transitions };
  const stays = keys.states.map(({ label, place }, state) => {
    const exits = [...(written[state]?.values() ?? [])];
    return completed([...exits, "rest"], `вероятностей переходов из «${label}»`, place, faults).at(-1) ?? 1;
  });
  return { transitions, stays };
}

/** The shares with `rest` worked out; a fault unless they come to 1. */
function completed(
  shares: readonly Share[],
  what: string,
  place: Place | undefined,
  faults: Faults,
): number[] {
  const rests = shares.filter((share) => share === "rest").length;
  const stated = total(shares.map((share) => (share === "rest" ? 0 : share)));
  if (rests > 1) faults.add(place, "Слово «rest» может заменять только одну из вероятностей.");
  else if (stated > 1 + SUM_TOLERANCE)
    faults.add(place, `Сумма ${what} больше единицы: ${formatExact(stated)}.`);
  else if (rests === 0 && shares.length > 0 && stated < 1 - SUM_TOLERANCE) {
    faults.add(
      place,
      `Сумма ${what} меньше единицы: ${formatExact(stated)}. Одну из них можно заменить словом «rest».`,
    );
  }
  const rest = Math.max(0, Number((1 - stated).toFixed(15)));
  return shares.map((share) => (share === "rest" ? rest : share));
}
