import { Tex } from "../../text/tex.js";
import type { Expression } from "../expression.js";
import { isGuarded } from "./callees.js";
import { INTEGRAL, isTabular } from "./integral.js";
import { isOperation } from "./notation.js";

export interface LegendLine {
  readonly symbol: Tex;
  readonly meaning: string;
}

const line = (tex: string, meaning: string): LegendLine => ({ symbol: new Tex(tex), meaning });

const INTEGRAL_LINE = line("\\int", "интеграл, значение которого найдено численно");

/** The signs that books use in different ways, by the function's name. Φ is Laplace's function to many. */
const LEGEND: ReadonlyMap<string, LegendLine> = new Map([
  ["Phi", line("\\Phi(x)", "функция стандартного нормального распределения")],
  ["Phi0", line("\\Phi_{0}(x)", "функция Лапласа, равная нулю в нуле")],
  ["phi", line("\\varphi(x)", "плотность стандартного нормального распределения")],
  ["PhiInv", line("\\Phi^{-1}(p)", "квантиль стандартного нормального распределения")],
  ["chi2Cdf", line("F_{\\chi^{2}}(x; k)", "функция распределения χ² при данном числе степеней свободы")],
  ["chi2Inv", line("\\chi^{2}(p; k)", "квантиль распределения χ² по уровню и числу степеней свободы")],
  ["studentInv", line("t(p; k)", "квантиль распределения Стьюдента по уровню и числу степеней свободы")],
  ["Gamma", line("\\Gamma(x)", "гамма-функция")],
  ["floor", line("\\lfloor x\\rfloor", "округление вниз до целого")],
  ["ceil", line("\\lceil x\\rceil", "округление вверх до целого")],
  [INTEGRAL, INTEGRAL_LINE],
  ["C", line("C_{n}^{k}", "число сочетаний")],
]);

/** What a reader must be told about the functions in a formula as it is printed. */
export function legendOf(formula: Expression): LegendLine[] {
  if (!isOperation(formula)) return [];
  const own =
    isGuarded(formula.callee) && !isTabular(formula.callee) ? LEGEND.get(formula.callee.name) : undefined;
  const { inSymbols, operands } = formula;
  if (inSymbols !== undefined && own !== INTEGRAL_LINE) return legendOf(inSymbols);
  const within = (inSymbols === undefined ? operands : [inSymbols]).flatMap(legendOf);
  return [...new Set([...(own ? [own] : []), ...within])];
}
