import { described, type Field, optional, refined, text } from "./fields.js";
import { type Measure, parseNumber, periodOf, splitMultiple, unitFactor } from "./numbers.js";
import { child } from "./tree.js";

/** What a task counts lives in, as it is printed: «тыс. км», and «(тыс. км)⁻¹» for a rate. */
export interface LifeUnit {
  readonly time: string;
  readonly rate: string;
}

export const HOURS: LifeUnit = { time: "ч", rate: "ч⁻¹" };

const LONGEST_NAME = 30;
/** «1000 циклов», but «цикл⁻¹». */
const SINGULARS = new Map([
  ["лет", "год"],
  ["суток", "сут"],
  ["дней", "день"],
  ["месяцев", "месяц"],
]);

function unitNamed(name: string): LifeUnit {
  if (factorWithin(HOURS.time, spelling(name)) === 1) return HOURS;
  if (/[ .-]/.test(name)) return { time: name, rate: `(${name})⁻¹` };
  return { time: name, rate: `${SINGULARS.get(name) ?? name.replace(/ов$/, "")}⁻¹` };
}

/** The key `unit` of a task whose field is wrapped in `inLifeUnit`. */
export const lifeUnitKey: Field<LifeUnit> = optional(
  described(
    "Единица наработки, если это не часы: тыс. км, циклов, лет",
    refined(text, (name, faults, place) => {
      if (name.length > LONGEST_NAME || !/^(\p{L}[\p{L}. -]*)?$/u.test(name)) {
        faults.add(place, `Единицу наработки пишут словами, например «тыс. км», а задано «${name}».`);
      }
      return unitNamed(name);
    }),
  ),
  HOURS,
);

// Reading is synchronous, so the unit of the task being read need not be handed down through every field.
let unitInForce: string | undefined;

/** Reads a task with its times and rates in the unit that its key `unit` names. */
export function inLifeUnit<T>(task: Field<T>): Field<T> {
  return {
    ...task,
    read(node, faults) {
      const named = child(node, "unit");
      unitInForce = named?.type === "scalar" ? named.text : undefined;
      try {
        return task.read(node, faults);
      } finally {
        unitInForce = undefined;
      }
    },
  };
}

/** `unitFactor`, but towards the unit of the task being read where that is not the hour. */
export function factorInTask(unit: string, measure: Measure): number | undefined {
  if (unitInForce === undefined || unit === "") return unitFactor(unit, measure);
  if (measure === "time") return factorWithin(unitInForce, unit);
  if (measure !== "rate") return unitFactor(unit, measure);
  const period = factorWithin(unitInForce, periodOf(unit));
  return period === undefined ? undefined : 1 / period;
}

/** How a written unit, and that of the task being read, are printed. */
export function printedUnits(written: string, measure: keyof LifeUnit): { unit: string; taskUnit: string } {
  const name = (measure === "time" ? written : periodOf(written)).replace(/^(тыс\.?|млн)(?=\p{L})/u, "$1 ");
  return { unit: unitNamed(name)[measure], taskUnit: taskUnit(measure) };
}

/** As printed, for the task being read. */
export function taskUnit(measure: keyof LifeUnit): string {
  return (unitInForce === undefined ? HOURS : unitNamed(unitInForce))[measure];
}

/** How many of the task's units there are in a written one. */
export function factorWithin(unit: string, written: string): number | undefined {
  const own = sizeOf(spelling(unit));
  const other = sizeOf(written);
  return own.base === other.base ? other.size / own.size : undefined;
}

/** As `parseNumber` spells a unit. */
function spelling(name: string): string {
  return parseNumber(`1 ${name}`)?.unit ?? name;
}

/** «тыс.км» is a thousand of «км», and «сут» 24 of «ч». A word loses its ending, so that its cases match. */
function sizeOf(unit: string): { readonly base: string; readonly size: number } {
  const { multiple, word } = splitMultiple(unit);
  if (word !== "" && unitFactor(word, "money")) return { base: "руб", size: multiple };
  const hours = word === "" ? undefined : unitFactor(word, "time");
  const base = hours ? HOURS.time : word.replace(/(ов|ев|ей|и[йея]|[аыи])$/, "");
  return { base, size: multiple * (hours ?? 1) };
}
