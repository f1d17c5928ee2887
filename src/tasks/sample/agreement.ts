// The tests of fit, and the choice of a law.
import { call, difference, ln, negative, oneMinus, product, sqrt } from "../../answers/expression.js";
import { CALLEES } from "../../answers/formula/callees.js";
import { given, type Quantity } from "../../answers/quantity.js";
import type { AnswerData } from "../../answers/worksheet.js";
import { gammaTails } from "../../reliability/distributions.js";
import {
  chiSquareTerm,
  farthest,
  logLikelihood,
  type Observed,
  type TestClass,
  testClasses,
} from "../../reliability/sample.js";
import { chiSquareByHand, distanceByHand, tailByHand } from "./by-hand.js";
import type { Empirical } from "./empirical.js";
import type { Fit } from "./laws.js";
import { type Sample, worked } from "./moments.js";
import type { SampleTask } from "./schema.js";

export const LEAST_EXPECTED = 5;

export interface Pearson {
  readonly classes: readonly TestClass[];
  readonly chi2: Quantity;
  readonly df: Quantity;
  readonly critical: Quantity;
  /** The chance of a χ² as large as this, if the law is true. */
  readonly p: Quantity;
  readonly rejects: boolean;
}

export interface Trial extends Fit {
  readonly D: Quantity;
  readonly farthest: Observed;
  /** D√N. Its critical value holds only for a complete sample. */
  readonly kolmogorov?: { readonly statistic: Quantity; readonly rejects: boolean };
  /** Absent if there are too few classes. */
  readonly pearson?: Pearson;
  readonly isRejected: boolean;
}

/** The likelihood-ratio test of the exponential law against Weibull's, of which it is a case. */
export interface Ratio {
  readonly likelihoods: readonly Quantity[];
  readonly statistic: Quantity;
  readonly critical: Quantity;
  readonly rejects: boolean;
}

export interface Agreement {
  readonly significance: Quantity;
  readonly kolmogorovLimit?: Quantity;
  readonly trials: readonly Trial[];
  readonly ratio?: Ratio;
}

export function agreementOf(
  task: SampleTask,
  sample: Sample,
  empirical: Empirical,
  fits: readonly Fit[],
): Agreement {
  const { sheet, data, size } = sample;
  const significance = given({ letter: "α" }, task.significance, "Уровень значимости");
  const kolmogorovLimit =
    data.plan === "complete" && fits.length > 0
      ? sheet.answer(
          "kolmogorov.critical",
          undefined,
          worked(sqrt(negative(product(0.5, ln(product(0.5, significance))))), {
            sign: { letter: "K", index: "кр" },
            description: "Критическое значение критерия Колмогорова",
          }),
        )
      : undefined;
  const edges = (empirical.histogram?.test.intervals ?? []).map(({ time, P }) => ({
    time,
    survival: P.value,
  }));
  const trials = fits.map((fit): Trial => {
    const answer = (key: string, { sign, description, ...rest }: AnswerData): Quantity =>
      sheet.answer(`${fit.name}.${key}`, undefined, {
        ...rest,
        main: fits.length === 1 && key === "chi2",
        sign:
          fits.length === 1 ? sign : { ...sign, index: [sign.index, fit.index].filter(Boolean).join(".") },
        description: fits.length === 1 ? description : `${description} для ${fit.of}`,
      });
    const worst = farthest(empirical.observed, fit.formulas.law);
    const D = answer("D", {
      sign: { letter: "D" },
      description: "Наибольшее расхождение функций надёжности",
      value: worst.distance,
      checking: distanceByHand(
        worst,
        edges.length > 0 ? farthest(edges, fit.formulas.law) : undefined,
        fit.formulas,
      ),
      derivation: { tex: "D = \\max |P^*(t) - P(t)|", from: fit.parameters },
    });
    const statistic =
      kolmogorovLimit &&
      answer(
        "kolmogorov",
        worked(product(D, sqrt(size)), { sign: { letter: "K" }, description: "Статистика Колмогорова" }),
      );
    const kolmogorov = statistic && { statistic, rejects: statistic.value > kolmogorovLimit.value };
    const pearson = pearsonTest(task, sample, empirical, fit, significance, answer);
    const isRejected = Boolean(kolmogorov?.rejects) || Boolean(pearson?.rejects);
    return { ...fit, D, farthest: worst, kolmogorov, pearson, isRejected };
  });
  return { significance, kolmogorovLimit, trials, ratio: ratioTest(sample, fits, significance) };
}

function pearsonTest(
  task: SampleTask,
  { data, sheet }: Sample,
  { histogram }: Empirical,
  fit: Fit,
  significance: Quantity,
  answer: (key: string, data: AnswerData) => Quantity,
): Pearson | undefined {
  if (!histogram) return undefined;
  const survivors = data.suspended.map(({ count }) => count);
  const edges = histogram.bounds.slice(1, survivors.length > 0 ? undefined : -1);
  // Classes that the user has drawn for the test stay as they are.
  const least = task.edges && !data.grouped ? 0 : LEAST_EXPECTED;
  const classes = testClasses(edges, [...histogram.counts, ...survivors], fit.formulas.law, least);
  const value = classes.reduce((sum, each) => sum + chiSquareTerm(each), 0);
  if (classes.length - fit.parameters.length < 2 || !Number.isFinite(value)) return undefined;
  const chi2 = answer("chi2", {
    sign: { letter: "χ", upper: "2" },
    description: "Статистика Пирсона",
    value,
    checking: chiSquareByHand(classes, fit.formulas),
    derivation: { tex: "\\chi^2 = \\Sigma (n_i - N p_i)^2/(N p_i)", from: fit.parameters },
  });
  const count = sheet.step(given({ letter: "l" }, classes.length, "Число интервалов"));
  const estimated = given({ letter: "c" }, fit.parameters.length, "Число оценённых параметров");
  const df = answer(
    "df",
    worked(difference(count, estimated, 1), {
      sign: { letter: "k" },
      description: "Число степеней свободы",
      exact: true,
    }),
  );
  const critical = answer(
    "critical",
    worked(call(CALLEES.chi2Inv, oneMinus(significance), df), {
      sign: { letter: "χ", upper: "2", index: "кр" },
      description: "Критическое значение критерия Пирсона",
    }),
  );
  const p = answer("p", {
    sign: { letter: "p" },
    description: "Вероятность согласия",
    value: gammaTails(df.value / 2, value / 2).above,
    digits: 3,
    checking: tailByHand(chi2, df),
    derivation: { words: "по таблице распределения χ²", from: [chi2, df] },
  });
  return { classes, chi2, df, critical, p, rejects: value > critical.value };
}

function ratioTest({ sheet, data }: Sample, fits: readonly Fit[], significance: Quantity): Ratio | undefined {
  const [simple, general] = (["exponential", "weibull"] as const).map((law) =>
    fits.find(({ name }) => name === law),
  );
  if (!simple || !general) return undefined;
  const likelihood = ({ name, formulas, index, of, parameters }: Fit): Quantity =>
    sheet.answer(`${name}.lnL`, undefined, {
      sign: { letter: "L", index },
      description: `Логарифм функции правдоподобия для ${of}`,
      value: logLikelihood(data, formulas.law),
      derivation: {
        words: "как сумму ln f(t) по отказавшим объектам и ln P(t) по исправным",
        from: parameters,
      },
    });
  const ofSimple = likelihood(simple);
  const ofGeneral = likelihood(general);
  const statistic = sheet.answer(
    "ratio",
    undefined,
    worked(product(2, difference(ofGeneral, ofSimple)), {
      sign: { letter: "G" },
      description: "Статистика критерия отношения правдоподобия",
    }),
  );
  const critical = sheet.answer(
    "ratio.critical",
    undefined,
    worked(call(CALLEES.chi2Inv, oneMinus(significance), 1), {
      sign: { letter: "G", index: "кр" },
      description: "Критическое значение критерия отношения правдоподобия",
    }),
  );
  return {
    likelihoods: [ofSimple, ofGeneral],
    statistic,
    critical,
    rejects: statistic.value > critical.value,
  };
}
