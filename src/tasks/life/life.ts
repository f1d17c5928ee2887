import { oneMinus, quotient } from "../../answers/expression.js";
import { type Derivation, given, type Quantity, type QuantityData, signTex } from "../../answers/quantity.js";
import type { Worksheet } from "../../answers/worksheet.js";
import { HOURS, type LifeUnit } from "../../files/life-unit.js";
import { doubtAbout } from "../../reliability/handbook/entry.js";
import type { LifeLaw } from "../../reliability/life-laws.js";
import { normalQuantile } from "../../reliability/special-functions.js";
import { formatExact, givenNumeral, NO_BREAK_SPACE } from "../../text/numbers.js";
import { unitAfter } from "../../text/russian.js";
import { canSubtract, type LawName, type Level } from "./formulas.js";
import type { Owner } from "./parameter-sheet.js";
import { type Parameters, parametersInUse, parametersOf, type Usage } from "./parameters.js";
import type { LifeSpec } from "./schema.js";

export function givenTime(time: number, unit = HOURS): Quantity {
  return given({ letter: "t" }, time, "Наработка", unit.time);
}

/** «5000 ч». */
export function timeText(time: number, unit = HOURS): string {
  return `${formatExact(time)}${NO_BREAK_SPACE}${unitAfter(givenNumeral(time), unit.time)}`;
}

/** «при 5000 ч». A unit that is a whole word can't follow «при» in the nominative. */
function atTime(time: number, unit: LifeUnit): string {
  return `при ${/^(год|года|лет|\p{L}{5,})$/u.test(unit.time) ? "наработке " : ""}${timeText(time, unit)}`;
}

/** « за 5000 ч», to end a description. */
export function during(time: number | undefined, unit = HOURS): string {
  return time === undefined ? "" : ` за ${timeText(time, unit)}`;
}

/** All but the value and the formula of f(t). */
export function densityHead({ label, of, unit = HOURS }: Owner, at: number): Omit<QuantityData, "value"> {
  const description = `Плотность распределения наработки до отказа ${of} ${atTime(at, unit)}`;
  return { sign: { letter: "f", index: label, at }, description, unit: unit.rate };
}

/** The same for λ(t). */
export function hazardHead({ label, of, unit = HOURS }: Owner, at: number): Omit<QuantityData, "value"> {
  const description = `Интенсивность отказов ${of} ${atTime(at, unit)}`;
  return { sign: { letter: "λ", index: label, at }, description, unit: unit.rate };
}

/** One item of the owner's, whose symbols have a zero before the label: λ₀₃. */
function itemOf(owner: Owner, { count }: Usage): Owner {
  const single = owner.of === "системы" ? "одного элемента" : `одного экземпляра ${owner.of}`;
  const of = count ? single : `${owner.of} в номинальных условиях`;
  return { ...owner, label: `0${owner.label ?? ""}`, of };
}

/** `index` tells one γ from another. */
export function levelOf(percent: number, sheet: Worksheet, index = "γ"): Level {
  return levelAt(given({ letter: "P", index }, percent / 100, "Уровень γ в долях единицы"), sheet);
}

export function levelAt(share: Quantity, sheet: Worksheet): Level {
  const quantile = sheet.step({
    sign: { letter: "u", index: share.sign.index },
    description: "Квантиль нормального распределения",
    value: normalQuantile(share.value),
    derivation: { tex: `\\Phi(u) = ${signTex(share.sign)}`, from: [share] },
  });
  return { share, quantile };
}

/** How the time at which P falls to a level is found, where there is no formula for it. */
export function levelEquation(
  label: string | undefined,
  { share }: Level,
  data: readonly Quantity[],
): Derivation {
  const tex = `${signTex({ letter: "P", index: label })}(t) = ${signTex(share.sign)}`;
  return { words: "численным решением уравнения", tex, from: [...data, share] };
}

/** The same for a mean life. */
export function meanIntegral(label: string | undefined, data: readonly Quantity[]): Derivation {
  const symbol = (letter: string): string => signTex({ letter, index: label });
  const tex = `${symbol("T")} = \\int_0^{\\infty} ${symbol("P")}(t)\\,dt`;
  return { words: "численным интегрированием", tex, from: data };
}

/**
 * One item's life law. The methods return data for `sheet.answer` or `sheet.step`; spread it to change the
 * description or the sign.
 */
export class LawOfLife {
  readonly name: LawName;
  readonly law: LifeLaw;
  readonly unit: LifeUnit;

  constructor(
    readonly parameters: Parameters,
    readonly owner: Owner,
  ) {
    this.unit = owner.unit ?? HOURS;
    ({ name: this.name, law: this.law } = parameters.formulas);
  }

  P(time: Quantity): QuantityData {
    return {
      sign: { letter: "P", index: this.owner.label, at: time.value },
      description: `Вероятность безотказной работы ${this.owner.of}${during(time.value, this.unit)}`,
      value: this.law.survival(time.value),
      complement: this.law.failure(time.value),
      formula: this.parameters.formulas.survival(time),
    };
  }

  /** As 1 − P where `P` is given and a calculator can subtract it; otherwise from the law. */
  Q(time: Quantity, P?: Quantity): QuantityData {
    const value = this.law.failure(time.value);
    const { formulas } = this.parameters;
    const direct = formulas.failure(time);
    const survival = P ?? (direct ? undefined : formulas.survival(time));
    return {
      sign: { letter: "Q", index: this.owner.label, at: time.value },
      description: `Вероятность отказа ${this.owner.of}${during(time.value, this.unit)}`,
      value,
      complement: this.law.survival(time.value),
      formula: survival && canSubtract(value) ? oneMinus(survival) : direct,
    };
  }

  /** The value is infinite at time 0 for a Weibull shape under 1. */
  f(time: Quantity, P?: Quantity): QuantityData {
    const { formulas } = this.parameters;
    const survival = P ?? formulas.survival(time);
    return {
      ...densityHead(this.owner, time.value),
      value: this.law.density(time.value),
      formula: survival && formulas.density(time, survival),
    };
  }

  /** From the law where that is simple, and otherwise as f/P. The value may not be finite. */
  lambda(time: Quantity, P: Quantity, f?: Quantity): QuantityData {
    const ratio = f && P.value > 0 ? quotient(f, P) : undefined;
    return {
      ...hazardHead(this.owner, time.value),
      value: this.law.hazard(time.value),
      formula: this.parameters.formulas.hazard?.(time) ?? ratio,
    };
  }

  T(): QuantityData {
    const { mean, formulas } = this.parameters;
    if (mean) return { ...mean };
    return {
      sign: { letter: "T", index: this.owner.label },
      description: `Средняя наработка до отказа ${this.owner.of}`,
      unit: this.unit.time,
      value: this.law.mean,
      formula: formulas.mean,
      derivation: formulas.mean ? undefined : meanIntegral(this.owner.label, this.data()),
    };
  }

  Tgamma(level: Level): QuantityData {
    const value = this.law.percentLife(level.share.value);
    const formula = value > 0 ? this.parameters.formulas.percentLife?.(level) : undefined;
    return {
      sign: { letter: "T", index: this.owner.label === undefined ? "γ" : `γ${this.owner.label}` },
      description: `Гамма-процентная наработка до отказа ${this.owner.of}`,
      unit: this.unit.time,
      value,
      formula,
      derivation: formula ? undefined : levelEquation(this.owner.label, level, this.data()),
    };
  }

  /** The law's parameters, given and worked out. */
  data(): Quantity[] {
    return [...this.parameters.given, ...this.parameters.derived];
  }
}

/** A law as a course file states it. */
export class Life extends LawOfLife {
  /** Of one item in nominal conditions; the same as `parameters` unless a `Usage` is given. */
  readonly item: Parameters;
  /** What a task should pass on to the user about the data. */
  readonly warning: string | undefined;

  constructor(
    readonly spec: LifeSpec,
    sheet: Worksheet,
    owner: Owner,
    readonly usage?: Usage,
  ) {
    const item = parametersOf(spec, sheet, usage ? itemOf(owner, usage) : owner);
    super(usage ? parametersInUse(item, usage, sheet, owner) : item, owner);
    this.item = item;
    this.warning = spec.key === "rate" && spec.entry ? doubtAbout(spec.entry.row) : undefined;
  }
}
