import {
  difference,
  type Expression,
  ln,
  negative,
  power,
  product,
  quotient,
  sqrt,
  sum,
} from "../../answers/expression.js";
import type { Quantity } from "../../answers/quantity.js";
import { unprintedStep } from "../../answers/unprinted.js";
import type { Worksheet } from "../../answers/worksheet.js";
import { weibullShape } from "../../reliability/life-laws.js";
import {
  exponentialFormulas,
  gammaFormulas,
  type LawFormulas,
  lognormalFormulas,
  normalFormulas,
  phi,
  PI,
  rayleighFormulas,
  seriesFormulas,
  truncatedNormalFormulas,
  uniformFormulas,
  weibullByRateFormulas,
  weibullFormulas,
  weibullMeanShare,
} from "./formulas.js";
import { type Owner, ParameterSheet } from "./parameter-sheet.js";
import type { LawData, LifeSpec } from "./schema.js";

interface Law {
  readonly formulas: LawFormulas;
  /** λ, for an exponential law. */
  readonly rate?: Quantity;
  /** σ, for a normal law that is not truncated. */
  readonly deviation?: Quantity;
  /** The mean life, if it comes before the law and not from it. */
  readonly mean?: Quantity;
}

export interface Parameters extends Law {
  /** What the course file gives. */
  readonly given: readonly Quantity[];
  /** The steps from there to the parameters of the law's formulas. */
  readonly derived: readonly Quantity[];
}

export function parametersOf(spec: LifeSpec, sheet: Worksheet, owner: Owner): Parameters {
  const write = new ParameterSheet(sheet, owner);
  return { ...lawOf(spec, write), given: write.given, derived: write.derived };
}

function lawOf(spec: LifeSpec, write: ParameterSheet): Law {
  switch (spec.key) {
    case "rate": {
      const rate = write.datum("rate", spec.rate);
      return { formulas: exponentialFormulas(rate), rate };
    }
    case "mttf":
      return exponentialOfMean(write.datum("mean", spec.mean), write);
    case "survival": {
      const { time, P } = knownPoint(spec, write);
      const byRate = quotient(1, unprintedStep({ letter: "λ" }, negative(quotient(ln(P), time))));
      return exponentialOfMean(write.step("mean", negative(quotient(time, ln(P))), { rule: byRate }), write);
    }
    case "weibull":
      return weibull(spec, write);
    case "rayleigh":
      return rayleigh(spec, write);
    case "normal":
      return normal(spec, write);
    case "lognormal":
      return lognormal(spec, write);
    case "gamma":
      return gamma(spec, write);
    case "uniform":
      return { formulas: uniformFormulas(write.datum("least", spec.from), write.datum("most", spec.to)) };
    case "analogue":
      return analogue(spec, write);
  }
}

function exponentialOfMean(mean: Quantity, write: ParameterSheet): Law {
  const rate = write.step("rate", quotient(1, mean));
  return { formulas: exponentialFormulas(rate), rate, mean };
}

/** A known point of the curve P(t). */
function knownPoint(
  { time, p }: { readonly time: number; readonly p: number },
  write: ParameterSheet,
): { time: Quantity; P: Quantity } {
  return { time: write.datum("knownTime", time), P: write.datum("knownChance", p) };
}

type Spread = { readonly cv: number } | { readonly sd: number };

function variationOf(spread: Spread, mean: Quantity, write: ParameterSheet): Quantity {
  if ("cv" in spread) return write.datum("variation", spread.cv);
  return write.step("variation", quotient(write.datum("deviation", spread.sd), mean));
}

function weibull(data: LawData<"weibull">, write: ParameterSheet): Law {
  if (!("shape" in data)) {
    const mean = write.datum("mean", data.mean);
    const shape = shapeOf(variationOf(data, mean, write), write);
    return weibullOfMean(mean, shape, write);
  }
  const shape = write.datum("weibullShape", data.shape);
  if ("mean" in data) return weibullOfMean(write.datum("mean", data.mean), shape, write);
  if ("scale" in data) return { formulas: weibullFormulas(shape, write.datum("weibullScale", data.scale)) };
  if ("rate" in data)
    return { formulas: weibullByRateFormulas(shape, write.datum("coefficient", data.rate)) };
  const { time, P } = knownPoint(data.survival, write);
  const rate = write.step("coefficient", negative(quotient(ln(P), power(time, shape))));
  return { formulas: weibullByRateFormulas(shape, rate) };
}

function shapeOf(variation: Quantity, write: ParameterSheet): Quantity {
  const tex = String.raw`\nu^{2} + 1 = \frac{\Gamma(1 + 2/b)}{\Gamma^{2}(1 + 1/b)}`;
  const derivation = { words: "численным решением уравнения", tex, from: [variation] };
  return write.found("weibullShape", weibullShape(variation.value), { derivation });
}

function weibullOfMean(mean: Quantity, shape: Quantity, write: ParameterSheet): Law {
  const scale = write.step("weibullScale", quotient(mean, weibullMeanShare(shape)));
  return { formulas: weibullFormulas(shape, scale), mean };
}

function rayleigh(data: LawData<"rayleigh">, write: ParameterSheet): Law {
  if ("sigma" in data) return { formulas: rayleighFormulas(write.datum("rayleighScale", data.sigma)) };
  const withScale = (formula: Expression): LawFormulas =>
    rayleighFormulas(write.step("rayleighScale", formula));
  if ("rate" in data) {
    return { formulas: withScale(quotient(1, sqrt(product(2, write.datum("coefficient", data.rate))))) };
  }
  if ("mean" in data) {
    const mean = write.datum("mean", data.mean);
    return { formulas: withScale(product(mean, sqrt(quotient(2, PI)))), mean };
  }
  const { time, P } = knownPoint(data.survival, write);
  return { formulas: withScale(quotient(time, sqrt(negative(product(2, ln(P)))))) };
}

function normal(data: LawData<"normal">, write: ParameterSheet): Law {
  const truncated = "truncated" in data && data.truncated;
  const mean = write.datum(truncated ? "parentMean" : "mean", data.mean);
  const name = truncated ? "parentDeviation" : "deviation";
  const deviation =
    "sd" in data
      ? write.datum(name, data.sd)
      : write.step(name, product(write.datum("variation", data.cv), mean));
  if (!truncated) return { formulas: normalFormulas(mean, deviation), mean, deviation };
  const norm = write.step("norm", quotient(1, phi(quotient(mean, deviation))));
  return { formulas: truncatedNormalFormulas(mean, deviation, norm) };
}

function lognormal(data: LawData<"lognormal">, write: ParameterSheet): Law {
  if ("mu" in data) {
    return {
      formulas: lognormalFormulas(write.datum("logMean", data.mu), write.datum("logDeviation", data.sigma)),
    };
  }
  const mean = write.datum("mean", data.mean);
  const sigma = write.step("logDeviation", sqrt(ln(sum(1, power(variationOf(data, mean, write), 2)))));
  const mu = write.step("logMean", difference(ln(mean), quotient(power(sigma, 2), 2)));
  return { formulas: lognormalFormulas(mu, sigma), mean };
}

function gamma(data: LawData<"gamma">, write: ParameterSheet): Law {
  if ("mean" in data) {
    const mean = write.datum("mean", data.mean);
    const shape = write.step("gammaShape", quotient(1, power(variationOf(data, mean, write), 2)));
    return { formulas: gammaFormulas(shape, write.step("gammaScale", quotient(mean, shape))), mean };
  }
  const shape = write.datum("gammaShape", data.shape);
  const scale =
    "scale" in data
      ? write.datum("gammaScale", data.scale)
      : write.step("gammaScale", quotient(1, write.datum("gammaRate", data.rate)));
  return { formulas: gammaFormulas(shape, scale) };
}

function analogue(spec: Extract<LifeSpec, { key: "analogue" }>, write: ParameterSheet): Law {
  const known = write.datum("analogueMean", spec.mean);
  const size = write.datum("size", spec.scale);
  const variation = write.datum("variation", spec.cv);
  const shape = shapeOf(variation, write);
  const mean = write.step("mean", quotient(known, power(size, quotient(1, shape))));
  if (spec.law !== "normal") return weibullOfMean(mean, shape, write);
  const deviation = write.step("deviation", product(variation, mean));
  return { formulas: normalFormulas(mean, deviation), mean, deviation };
}

/** How an item stands in a parts list. */
export interface Usage {
  /** How many alike are in series. */
  readonly count?: Quantity;
  /** The multipliers of a constant rate. */
  readonly conditions: readonly Quantity[];
}

/** The parameters of all the items of one row of a parts list, from those of one item in nominal conditions. */
export function parametersInUse(item: Parameters, usage: Usage, sheet: Worksheet, owner: Owner): Parameters {
  const { count, conditions } = usage;
  const factors = count ? [count, ...conditions] : conditions;
  const given = [...item.given, ...factors];
  if (!item.rate) {
    return {
      formulas: count ? seriesFormulas(item.formulas, count) : item.formulas,
      given,
      derived: item.derived,
    };
  }
  const rate = new ParameterSheet(sheet, owner).step("rate", product(...factors, item.rate));
  return { formulas: exponentialFormulas(rate), rate, given, derived: [...item.derived, rate] };
}
