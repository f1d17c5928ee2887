import {
  difference,
  type Expression,
  ln,
  power,
  quotient,
  sqrt,
  withOperands,
} from "../../answers/expression.js";
import type { Quantity } from "../../answers/quantity.js";
import type { AnswerData } from "../../answers/worksheet.js";
import { inputError } from "../../files/faults.js";
import { normalFit, weibullFit } from "../../reliability/sample.js";
import {
  exponentialFormulas,
  type LawFormulas,
  type Level,
  lognormalFormulas,
  normalFormulas,
  weibullFormulas,
} from "../life/formulas.js";
import { givenTime, LawOfLife } from "../life/life.js";
import { type Moments, overFailures, type Sample, worked } from "./moments.js";
import { type FittedName, LAW_NAMES, type SampleTask } from "./schema.js";

interface LawWords {
  /** Under the head «Закон». */
  readonly title: string;
  readonly phrase: string;
  /** «для …» */
  readonly of: string;
  /** The subscript of its results. */
  readonly index: string;
}

export const LAWS: Readonly<Record<FittedName, LawWords>> = {
  exponential: {
    title: "экспоненциальный",
    phrase: "экспоненциальный закон",
    of: "экспоненциального закона",
    index: "э",
  },
  normal: { title: "нормальный", phrase: "нормальный закон", of: "нормального закона", index: "норм" },
  weibull: { title: "Вейбулла", phrase: "закон Вейбулла", of: "закона Вейбулла", index: "В" },
  lognormal: {
    title: "логнормальный",
    phrase: "логнормальный закон",
    of: "логнормального закона",
    index: "лн",
  },
};

export interface Fit extends LawWords {
  readonly name: FittedName;
  readonly formulas: LawFormulas;
  readonly parameters: readonly Quantity[];
  /** The same, after the sums that only they need. */
  readonly estimates: readonly Quantity[];
  readonly T: Quantity;
  readonly Tgamma?: Quantity;
  readonly moments: readonly LawMoment[];
}

export type LawMoment = Readonly<Record<"P" | "Q", Quantity> & Partial<Record<"f" | "lambda", Quantity>>>;

/** Why the law can't be fitted to the sample, if it can't. */
export function obstacleTo(name: FittedName, { data }: Sample): string | undefined {
  if (data.failed[0] === 0 && (name === "weibull" || name === "lognormal"))
    return "для оценки его параметров нужны логарифмы наработок, а в выборке есть нуль";
  if (data.failed[0] === data.failed.at(-1) && name !== "exponential")
    return "для оценки его параметров нужны хотя бы две разные наработки до отказа";
  return undefined;
}

/** The others have no estimate that a calculator gives, and are fitted only if the task names them. */
const USUAL_IF_CENSORED: readonly FittedName[] = ["exponential", "weibull"];

export function lawsToFit({ fit }: SampleTask, sample: Sample): FittedName[] {
  for (const name of fit ?? []) {
    const obstacle = obstacleTo(name, sample);
    if (obstacle) throw inputError(`Из «fit» придётся убрать ${LAWS[name].phrase}: ${obstacle}.`);
  }
  const usual = sample.data.plan === "complete" ? LAW_NAMES : USUAL_IF_CENSORED;
  return [...new Set(fit ?? usual)].filter((name) => !obstacleTo(name, sample));
}

export interface Grounds {
  readonly sample: Sample;
  readonly total: Quantity;
  readonly moments?: Moments;
  readonly times: readonly number[];
  readonly level?: Level;
  /** With no rival, the law's own results are the main ones. */
  readonly isAlone: boolean;
}

export function fitLaw(name: FittedName, grounds: Grounds): Fit {
  const { sample, times, level, isAlone } = grounds;
  const { sheet, unit } = sample;
  const words = LAWS[name];
  const parameters: Quantity[] = [];
  const formulas = estimate(name, grounds, (key, data) => {
    const description = `${data.description} ${words.of}`;
    parameters.push(sheet.answer(`${name}.${key}`, undefined, { ...data, description, main: isAlone }));
    return parameters.at(-1) as Quantity;
  });
  const life = new LawOfLife(
    { formulas, given: [], derived: parameters },
    { label: isAlone ? undefined : words.index, of: `для ${words.of}`, unit },
  );
  const answer = (key: string, time: number | undefined, data: AnswerData, main = false): Quantity =>
    sheet.answer(`${name}.${key}`, time, { ...data, main: main && isAlone, onRequest: !main });
  const finite = (key: string, time: number, data: AnswerData): Quantity | undefined =>
    Number.isFinite(data.value) ? answer(key, time, data) : undefined;
  const moments = times.map((time): LawMoment => {
    const t = givenTime(time, unit);
    const P = answer("P", time, life.P(t), true);
    const Q = answer("Q", time, life.Q(t, P));
    const f = finite("f", time, life.f(t, P));
    return { P, Q, f, lambda: finite("lambda", time, life.lambda(t, P, f)) };
  });
  const T = answer("T", undefined, life.T(), true);
  const Tgamma = level && answer("Tgamma", undefined, life.Tgamma(level), true);
  const isShared = (quantity: Quantity): boolean =>
    !parameters.includes(quantity) && quantity.sign.index !== words.index;
  const estimates = [...withOperands(parameters, isShared)].filter((each) => !isShared(each));
  return { ...words, name, formulas, parameters, estimates, moments, T, Tgamma };
}

type Write = (key: string, data: AnswerData) => Quantity;

const WEIBULL_SHAPE =
  "\\frac{1}{b} + \\frac{1}{R}\\sum_{i} \\ln t_i = \\frac{\\sum_{j} t_j^{b} \\ln t_j}{\\sum_{j} t_j^{b}}";
const WEIBULL_SCALE = "a = \\left(\\frac{1}{R}\\sum_{j} t_j^{b}\\right)^{1/b}";

function censoredNormal(ofLogs: boolean, { data, unit }: Sample, write: Write): LawFormulas {
  const fit = normalFit(data, ofLogs ? Math.log : undefined);
  const own = ofLogs ? undefined : unit.time;
  const z = ofLogs ? "(\\ln t - \\mu)/\\sigma_{\\text{лн}}" : "(t - m)/\\sigma";
  const hazard = "\\frac{\\varphi(z_j)}{\\Phi(-z_j)}";
  const mean = write(ofLogs ? "mu" : "mean", {
    sign: { letter: ofLogs ? "μ" : "m" },
    description: ofLogs ? "Среднее логарифма наработки для" : "Математическое ожидание",
    unit: own,
    value: fit.mean,
    derivation: {
      words:
        "численно из двух уравнений правдоподобия; первые суммы в них — по отказавшим объектам, вторые — по исправным",
      tex: `z = ${z}, \\quad \\sum_{i} z_i + \\sum_{j} ${hazard} = 0`,
    },
  });
  const sd = write(ofLogs ? "sigma" : "sd", {
    sign: { letter: "σ", index: ofLogs ? "лн" : undefined },
    description: `Среднее квадратическое отклонение${ofLogs ? " логарифма наработки для" : ""}`,
    unit: own,
    value: fit.sd,
    derivation: { tex: `\\sum_{i} z_i^2 + \\sum_{j} z_j${hazard} = r`, from: [mean] },
  });
  return (ofLogs ? lognormalFormulas : normalFormulas)(mean, sd);
}

function estimate(name: FittedName, { sample, total, moments }: Grounds, write: Write): LawFormulas {
  const { data, unit, size, failures } = sample;
  const by = (
    key: string,
    letter: string,
    description: string,
    formula: Expression,
    own?: string,
  ): Quantity => write(key, worked(formula, { sign: { letter }, description, unit: own }));
  if (data.plan !== "complete" && (name === "normal" || name === "lognormal"))
    return censoredNormal(name === "lognormal", sample, write);
  switch (name) {
    case "exponential": {
      const checking = moments && { rule: quotient(1, moments.mean) };
      const head = { sign: { letter: "λ" }, description: "Параметр", unit: unit.rate, checking };
      return exponentialFormulas(write("rate", worked(quotient(failures, total), head)));
    }
    case "normal":
      return normalFormulas(
        by("mean", "m", "Математическое ожидание", moments?.mean ?? NaN, unit.time),
        by("sd", "σ", "Среднее квадратическое отклонение", moments?.sd ?? NaN, unit.time),
      );
    case "lognormal": {
      const sumOf = (letter: string, description: string, term: (life: Expression) => Expression): Quantity =>
        sample.sheet.step(worked(overFailures(data, term), { sign: { letter, index: "лн" }, description }));
      const logs = sumOf("S", "Сумма логарифмов наработок", ln);
      const mu = by("mu", "μ", "Среднее логарифма наработки для", quotient(logs, size));
      const squares = sumOf("A", "Сумма квадратов отклонений логарифмов", (life) =>
        power(difference(ln(life), mu), 2),
      );
      const sigma = worked(sqrt(quotient(squares, difference(size, 1))), {
        sign: { letter: "σ", index: "лн" },
        description: "Среднее квадратическое отклонение логарифма наработки для",
      });
      return lognormalFormulas(mu, write("sigma", sigma));
    }
    case "weibull": {
      const fit = weibullFit(data);
      const isComplete = data.plan === "complete";
      const relation = (tex: string): string =>
        tex.replace("{R}", isComplete ? "{N}" : "{r}").replaceAll("j", isComplete ? "i" : "j");
      const over = isComplete ? "" : "; справа суммируем и по исправным объектам";
      const shape = write("shape", {
        sign: { letter: "b" },
        description: "Параметр формы",
        value: fit.shape,
        derivation: { words: `численно из уравнения правдоподобия${over}`, tex: relation(WEIBULL_SHAPE) },
      });
      const scale = write("scale", {
        sign: { letter: "a" },
        description: "Параметр масштаба",
        unit: unit.time,
        value: fit.scale,
        derivation: { tex: relation(WEIBULL_SCALE), from: [shape] },
      });
      return weibullFormulas(shape, scale);
    }
  }
}
