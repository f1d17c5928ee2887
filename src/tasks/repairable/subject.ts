import { evaluate, type Expression } from "../../answers/expression.js";
import type { Answer, Checking, Derivation, Quantity, QuantityData, Sign } from "../../answers/quantity.js";
import type { AnswerData, Worksheet } from "../../answers/worksheet.js";
import type { LifeUnit } from "../../files/life-unit.js";
import type { Odds } from "../../reliability/blocks/lifetime.js";
import { canSubtract } from "../life/formulas.js";
import { during, timeText } from "../life/life.js";

/** How a value is found: by its formula, or else by the derivation. */
export interface Way {
  readonly formula?: Expression;
  readonly derivation?: Derivation;
  readonly checking?: Checking;
}

export interface Naming {
  /** In symbols and ids; the system has none. */
  readonly label?: string;
  /** The only group is the system, but its answers go by its label too. */
  readonly alias?: string;
  /** «системы», «группы A». */
  readonly of: string;
  /** Whether the task is about it, so that its chief answers are the main ones. */
  readonly isMain: boolean;
}

const CHANCES = {
  K: { letter: "K", index: "г", name: "Коэффициент готовности" },
  Kp: { letter: "K", index: "п", name: "Коэффициент простоя" },
  Kog: { letter: "K", index: "ог", name: "Коэффициент оперативной готовности" },
  R: { letter: "P", index: "", name: "Вероятность безотказной работы" },
  Q: { letter: "Q", index: "", name: "Вероятность отказа" },
} as const;

const MEANS = {
  T0: { index: "0", name: "Средняя наработка на отказ" },
  Tv: { index: "в", name: "Среднее время восстановления" },
  T: { index: "ср", name: "Средняя наработка до первого отказа" },
} as const;

const CHIEF = ["K", "T0", "Tv", "R"];

/** A group or the whole system, as that which results are about. It names them and writes them down. */
export class Subject {
  constructor(
    readonly sheet: Worksheet,
    readonly unit: LifeUnit,
    readonly naming: Naming,
  ) {}

  sign(letter: string, index = "", rest: Partial<Sign> = {}): Sign {
    const owner = this.naming.label;
    return { letter, index: `${index}${owner ?? ""}` || undefined, owner, ...rest };
  }

  step(sign: Sign, description: string, formula: Expression, unit?: string): Quantity {
    return this.sheet.step({ sign, description, unit, formula, value: evaluate(formula) });
  }

  answer(name: string, at: number | undefined, data: AnswerData): Answer {
    const { label, alias, isMain } = this.naming;
    const main = isMain && CHIEF.includes(name);
    const answer = this.sheet.answer(label === undefined ? name : `${name}.${label}`, at, { ...data, main });
    if (alias !== undefined) this.sheet.answer(`${name}.${alias}`, at, { ...data, onRequest: true });
    return answer;
  }

  /** `odds.P` is the value. */
  chance(name: keyof typeof CHANCES, at: number | undefined, odds: Odds, way: Way): Answer {
    return this.answer(name, at, this.chanceData(name, at, odds, way));
  }

  chanceData(name: keyof typeof CHANCES, at: number | undefined, odds: Odds, way: Way): QuantityData {
    const { letter, index, name: words } = CHANCES[name];
    const isInstant = at !== undefined && (name === "K" || name === "Kp");
    const when = isInstant ? ` в момент ${timeText(at, this.unit)}` : during(at, this.unit);
    return {
      sign: this.sign(letter, index, { at }),
      description: `${words} ${this.naming.of}${when}`,
      value: odds.P,
      complement: odds.Q,
      ...wayOf(way),
    };
  }

  mean(name: keyof typeof MEANS, value: number, way: Way): Answer {
    return this.answer(name, undefined, {
      sign: this.sign("T", MEANS[name].index),
      description: `${MEANS[name].name} ${this.naming.of}`,
      unit: this.unit.time,
      value,
      ...wayOf(way),
    });
  }
}

function wayOf({ formula, derivation, checking }: Way): Way {
  return formula === undefined ? { derivation, checking } : { formula, checking };
}

/** The formula, unless it takes a difference too small for a calculator. */
export function unlessLost(difference: number, formula: Expression | undefined): Expression | undefined {
  return canSubtract(difference) ? formula : undefined;
}
