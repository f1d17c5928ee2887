import { formatExact } from "../text/numbers.js";
import { type Field, text } from "./fields.js";
import { factorInTask, factorWithin, printedUnits, taskUnit } from "./life-unit.js";
import { decimalProduct, type Measure, parseFraction, parseNumber, type WrittenNumber } from "./numbers.js";
import type { TreeNode } from "./tree.js";

export interface NumberRule {
  /** How a message starts: «Интенсивность отказов». */
  readonly name: string;
  readonly measure?: Measure;
  /** A bare number under 1 is a fraction of a hundred per cent. */
  readonly orFraction?: boolean;
  /** The unit that the value is counted in, where it is none of a measure's: «тыс. руб.». */
  readonly unit?: string;
  readonly whole?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
}

const rulesApplied = new WeakMap<TreeNode, NumberRule>();

/** What the node was read as, if as a number: only reading tells the number 1 from the label 1. */
export function numberRuleOf(node: TreeNode): NumberRule | undefined {
  return rulesApplied.get(node);
}

const taskUnits = new WeakMap<TreeNode, string>();

/** What a time or a rate is counted in when it names no unit, as printed. */
export function taskUnitOf(node: TreeNode): string | undefined {
  return taskUnits.get(node);
}

/** A time or a rate that was given in a unit other than its task's. Units are as printed. */
export interface ForeignDatum {
  readonly amount: number;
  readonly unit: string;
  readonly factor: number;
  readonly value: number;
  readonly taskUnit: string;
}

const foreignData = new WeakMap<TreeNode, ForeignDatum>();

export function foreignDatumOf(node: TreeNode): ForeignDatum | undefined {
  return foreignData.get(node);
}

const awaited = new WeakSet<TreeNode>();

/** Lets this `{ answer: id }` pass for a number, with the stand-in, until the answer is known. */
export function awaitAnswer(node: TreeNode): void {
  awaited.add(node);
}

/** A number in any form that `parseNumber` reads, in hours, 1/h or fractions. The stand-in is NaN. */
export function number(rule: NumberRule): Field<number> {
  return {
    schema: { type: ["number", "string", "object"], required: ["answer"] },
    discrete: rule.whole,
    read(node, faults) {
      if (node && awaited.has(node)) {
        rulesApplied.set(node, rule);
        return NaN;
      }
      const source = text.read(node, faults);
      if (source === "" || node?.type !== "scalar") return NaN;
      rulesApplied.set(node, rule);
      if (rule.measure === "time" || rule.measure === "rate") taskUnits.set(node, taskUnit(rule.measure));
      const refuse = (cause: string): number => {
        faults.add(node.place, `${rule.name}: ${cause}.`);
        return NaN;
      };
      const written = parseNumber(source) ?? parseFraction(source, rule.measure);
      if (!written) return refuse(`«${source}» — не число`);
      const factor = factorOf(written, rule);
      if (factor === undefined) {
        const cure = rule.unit === "" ? "; укажите в «unit», в какой единице вести расчёт" : "";
        return refuse(`единица «${written.unit}» здесь не подходит${cure}`);
      }
      const value = decimalProduct(written.value, factor * (node.scale ?? 1));
      if (factor !== 1 && value !== 0 && (rule.measure === "time" || rule.measure === "rate")) {
        const amount = decimalProduct(written.value, node.scale ?? 1);
        foreignData.set(node, { amount, factor, value, ...printedUnits(written.unit, rule.measure) });
      }
      const demand = brokenDemand(value, rule);
      return demand ? refuse(`значение должно быть ${demand}, а задано ${formatExact(value)}`) : value;
    },
  };
}

function factorOf({ value, unit }: WrittenNumber, rule: NumberRule): number | undefined {
  if (rule.orFraction && unit === "" && value < 1) return 100;
  const usual = factorInTask(unit, rule.measure ?? "plain");
  const counted = rule.unit ?? (rule.measure === "money" ? "руб." : rule.whole ? "шт." : undefined);
  if (usual !== undefined || counted === undefined) return usual;
  // A bare «тыс.» multiplies whatever is counted, unless that is counted in thousands already.
  return (
    factorWithin(counted, unit) ?? (/^(тыс|млн|млрд)/.test(counted) ? undefined : factorWithin("", unit))
  );
}

function brokenDemand(value: number, { whole, min, max, above, below }: NumberRule): string | undefined {
  if (whole && !Number.isInteger(value)) return "целым";
  if (min !== undefined && value < min)
    return min === 0 ? "неотрицательным" : `не меньше ${formatExact(min)}`;
  if (max !== undefined && value > max) return `не больше ${formatExact(max)}`;
  if (above !== undefined && value <= above) return `больше ${formatExact(above)}`;
  if (below !== undefined && value >= below) return `меньше ${formatExact(below)}`;
  return undefined;
}

export const probability = number({ name: "Вероятность", measure: "probability", min: 0, max: 1 });
export const rate = number({ name: "Интенсивность", measure: "rate", above: 0 });
export const time = number({ name: "Время", measure: "time", min: 0 });
export const duration = number({ name: "Время", measure: "time", above: 0 });
/** γ in per cent. The lower bound catches 0,9 written for 90 %. */
export const gamma = number({ name: "Уровень γ в процентах", measure: "percent", above: 1, below: 100 });
