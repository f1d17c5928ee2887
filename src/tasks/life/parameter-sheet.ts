import { evaluate, type Expression } from "../../answers/expression.js";
import { type Checking, given, type Quantity, type QuantityData } from "../../answers/quantity.js";
import type { Worksheet } from "../../answers/worksheet.js";
import { HOURS, type LifeUnit } from "../../files/life-unit.js";

/** Whose life it is. */
export interface Owner {
  /** The subscript of its symbols, if it needs one. */
  readonly label?: string;
  /** In the genitive, for descriptions: «элемента 3». */
  readonly of: string;
  /** Hours by default. */
  readonly unit?: LifeUnit;
}

interface Parameter {
  readonly letter: string;
  /** Stands before the owner's label in the subscript. */
  readonly mark?: string;
  /** The owner ends the description. */
  readonly words: string;
  readonly unit?: keyof LifeUnit;
}

const PARAMETERS = {
  rate: { letter: "λ", words: "Интенсивность отказов", unit: "rate" },
  mean: { letter: "T", words: "Средняя наработка до отказа", unit: "time" },
  variation: { letter: "ν", words: "Коэффициент вариации наработки" },
  deviation: { letter: "σ", words: "Среднее квадратическое отклонение наработки", unit: "time" },
  weibullShape: { letter: "b", words: "Параметр формы закона Вейбулла для" },
  weibullScale: { letter: "a", words: "Параметр масштаба закона Вейбулла для", unit: "time" },
  coefficient: { letter: "α", words: "Множитель в показателе закона надёжности" },
  rayleighScale: { letter: "σ", words: "Параметр закона Рэлея для", unit: "time" },
  parentMean: { letter: "m", words: "Среднее нормального закона до усечения для", unit: "time" },
  parentDeviation: { letter: "σ", words: "Среднее квадратическое отклонение до усечения для", unit: "time" },
  norm: { letter: "c", words: "Нормирующий множитель усечённого закона для" },
  logMean: { letter: "μ", words: "Среднее логарифма наработки" },
  logDeviation: { letter: "s", words: "Среднее квадратическое отклонение логарифма наработки" },
  gammaShape: { letter: "k", words: "Параметр формы гамма-распределения для" },
  gammaScale: { letter: "θ", words: "Параметр масштаба гамма-распределения для", unit: "time" },
  gammaRate: { letter: "β", words: "Параметр интенсивности гамма-распределения для", unit: "rate" },
  least: { letter: "t", mark: "н", words: "Наименьшая наработка до отказа", unit: "time" },
  most: { letter: "t", mark: "в", words: "Наибольшая наработка до отказа", unit: "time" },
  knownTime: { letter: "t", mark: "з", words: "Наработка, для которой задана надёжность", unit: "time" },
  knownChance: { letter: "P", mark: "з", words: "Заданная вероятность безотказной работы" },
  analogueMean: { letter: "T", mark: "а", words: "Средняя наработка до отказа аналога", unit: "time" },
  size: { letter: "M", words: "Масштаб" },
} as const satisfies Record<string, Parameter>;

export type ParameterName = keyof typeof PARAMETERS;

/** Writes down the parameters of one item's law, and keeps them in order. */
export class ParameterSheet {
  readonly given: Quantity[] = [];
  readonly derived: Quantity[] = [];

  constructor(
    private readonly sheet: Worksheet,
    private readonly owner: Owner,
  ) {}

  datum(name: ParameterName, value: number): Quantity {
    const datum = this.quantity(name, value);
    this.given.push(datum);
    return datum;
  }

  step(name: ParameterName, formula: Expression, checking?: Checking): Quantity {
    return this.found(name, evaluate(formula), { formula, checking });
  }

  found(
    name: ParameterName,
    value: number,
    how: Pick<QuantityData, "formula" | "derivation" | "checking">,
  ): Quantity {
    const step = this.sheet.step({ ...this.quantity(name, value), exact: false, ...how });
    this.derived.push(step);
    return step;
  }

  private quantity(name: ParameterName, value: number): Quantity {
    const { letter, mark, words, unit }: Parameter = PARAMETERS[name];
    const { label, of, unit: units = HOURS } = this.owner;
    const index = mark === undefined ? label : mark + (label ?? "");
    return given({ letter, index }, value, `${words} ${of}`, unit && units[unit]);
  }
}
