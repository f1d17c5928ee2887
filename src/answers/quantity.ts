import { givenNumeral, type Numeral, numeralTex, numeralText, USUAL_DIGITS } from "../text/numbers.js";
import { texText } from "../text/tex.js";
import type { Expression } from "./expression.js";

/** A quantity's symbol, in parts, so that TeX, a spreadsheet and a web page can each spell it. */
export interface Sign {
  /** Latin, Greek or Cyrillic letters: "P", "λ", "ΔQ". Never a user's text. */
  readonly letter: string;
  /** The subscript: a label, «ср», «γ». */
  readonly index?: string;
  /** The label that ends a longer subscript: the A of «гA». */
  readonly owner?: string;
  /** The subscript as printed, where the bare label would mislead: «у.А». A student may write either. */
  readonly shown?: string;
  /** A running index after the subscript, in italics: the i of tᵢ. */
  readonly running?: string;
  /** The superscript: "′", "*", "2", «(1)». */
  readonly upper?: string;
  /** The time or step in brackets, as in P(5000). Operands within a formula go without it. */
  readonly at?: number;
  /** Stands in the brackets in place of `at`, and stays within a formula: the «20; 80» of Q(20; 80). */
  readonly argument?: string;
}

/** What the check of a student's number needs to know besides the formula. A note prints none of it. */
export interface Checking {
  /** The names of the values 1, 2, 3…: classes I, II, III. */
  readonly labels?: readonly string[];
  /** The value that other words than a label stand for, if they stand for one. */
  readonly fromWords?: (text: string) => number | undefined;
  /** A way to the value from earlier ones that the note doesn't print: an equivalent formula, or a look-up. */
  readonly rule?: Expression;
  /** Another sound way that gives another value, such as another textbook's estimate. It passes, with the remark. */
  readonly otherMethod?: { readonly formula: Expression; readonly remark: string };
  /** What the usual misreadings of the task give. */
  readonly misreadings?: readonly Misreading[];
}

export interface Misreading {
  readonly cause: "quantile" | "formula" | "connection";
  readonly value: number;
  readonly explanation: string;
}

export interface QuantityData {
  readonly sign: Sign;
  /** In Russian, with a capital, clear with no context: «Вероятность отказа элемента 3 за 5000 ч». */
  readonly description: string;
  /** As printed: «ч», «ч⁻¹», «%», «руб./год». */
  readonly unit?: string;
  /** At full precision. It need not come from `formula`, which may be the less accurate way to it. */
  readonly value: number;
  /** Marks a probability: 1 − value, computed without the subtraction. Near 1 it decides the digits. */
  readonly complement?: number;
  /** Given data and counts are printed in full, never rounded. */
  readonly exact?: boolean;
  /** Significant digits to print, 4 by default. `Digits` may change them for a substitution's sake. */
  readonly digits?: number;
  /** How a reader gets the value from given data and earlier quantities. */
  readonly formula?: Expression;
  readonly checking?: Checking;
  /** How the value is found where no formula gives it on a calculator. */
  readonly derivation?: Derivation;
}

export interface Derivation {
  /** Follows «находим»: «численным интегрированием». */
  readonly words?: string;
  /** The relation that defines the value, in TeX and with no numbers put in. */
  readonly tex?: string;
  /** The data and earlier results that it rests on. */
  readonly from?: readonly Quantity[];
  /** It stands for the quantity's formula in a brief solution, which has no room for that working. */
  readonly abridges?: boolean;
}

/** A number that a note prints: given, intermediate or an answer. */
export class Quantity implements QuantityData {
  readonly sign: Sign;
  readonly description: string;
  readonly unit: string;
  readonly value: number;
  readonly complement: number | undefined;
  exact: boolean;
  readonly digits: number;
  readonly checking: Checking | undefined;
  formula: Expression | undefined;
  readonly derivation: Derivation | undefined;

  constructor(data: QuantityData) {
    this.sign = data.sign;
    this.description = data.description;
    this.unit = data.unit ?? "";
    this.value = data.value;
    this.complement = data.complement;
    this.exact = data.exact ?? false;
    this.digits = data.digits ?? USUAL_DIGITS;
    this.formula = data.formula;
    this.checking = data.checking;
    this.derivation = data.derivation;
  }
}

/** A quantity that `solve` reports and `check` checks. */
export class Answer extends Quantity {
  /** The same result by another sound method, which is just as right: see `Worksheet.either`. */
  alternative: Answer | undefined;

  constructor(
    /** `<task>.<quantity>[.<label>][@<time>]` */
    readonly id: string,
    /** One of the few results that an answer key and a conclusion show. */
    readonly main: boolean,
    data: QuantityData,
    /** False keeps it off blanks and keys, though `solve --json` gives it and `check` knows it. */
    readonly listed = true,
  ) {
    super(data);
  }
}

/** The name of the value, if the quantity is a choice among named outcomes. */
export function labelOf({ checking, value }: Quantity): string | undefined {
  return checking?.labels?.[value - 1];
}

export function isAbridged({ derivation }: Quantity): boolean {
  return derivation?.abridges === true;
}

export function isMain(quantity: Quantity): boolean {
  return quantity instanceof Answer && quantity.main;
}

export function listedAnswers(answers: ReadonlyMap<string, Answer>): Answer[] {
  return [...answers.values()].filter(({ listed }) => listed);
}

export function taskOf(id: string): string {
  return id.slice(0, id.indexOf("."));
}

/** An answer's id without its time, and the time. */
export function splitId(id: string): { readonly stem: string; readonly time?: string } {
  const [stem = id, time] = id.split(/@(?=[\d.]+$)/);
  return { stem, time };
}

export function given(sign: Sign, value: number, description: string, unit?: string): Quantity {
  return new Quantity({ sign, value, description, unit, exact: true });
}

export const GREEK: Readonly<Record<string, string>> = {
  α: "alpha",
  β: "beta",
  γ: "gamma",
  δ: "delta",
  ε: "varepsilon",
  η: "eta",
  ζ: "zeta",
  θ: "theta",
  κ: "kappa",
  λ: "lambda",
  μ: "mu",
  ν: "nu",
  π: "pi",
  ξ: "xi",
  ρ: "rho",
  σ: "sigma",
  τ: "tau",
  φ: "varphi",
  χ: "chi",
  ψ: "psi",
  ω: "omega",
  Γ: "Gamma",
  Δ: "Delta",
  Λ: "Lambda",
  Φ: "Phi",
};

/** The symbol that a quantity shares with its likes of other owners: K_г for K_гA. */
export function withoutOwner(sign: Sign): Sign {
  const { index, owner = index } = sign;
  return { ...sign, owner: undefined, index: (owner && index?.slice(0, -owner.length)) || undefined };
}

export function signTex({
  letter,
  index: label,
  shown: index = label,
  running,
  upper,
  at,
  argument,
}: Sign): string {
  const base = letter.replace(/[А-яЁё]+|[Α-ω]/g, (run) => (GREEK[run] ? `\\${GREEK[run]} ` : texText(run)));
  const raised =
    upper === undefined ? "" : /^[′″]$/.test(upper) ? (upper === "′" ? "'" : "''") : script("^", upper);
  const lowered =
    running !== undefined
      ? `_{${texText(index ?? "")}${running}}`
      : index === undefined
        ? ""
        : script("_", index);
  const inside = argument === undefined ? undefined : texText(argument);
  return `${base.trimEnd()}${raised}${lowered}${inBrackets(inside, at, numeralTex)}`;
}

function inBrackets(
  argument: string | undefined,
  at: number | undefined,
  write: (numeral: Numeral) => string,
): string {
  if (argument !== undefined) return `(${argument})`;
  return at === undefined ? "" : `(${write(givenNumeral(at))})`;
}

function script(mark: string, text: string): string {
  return `${mark}{${/^(\d+|\*)$/.test(text) ? text : texText(text)}}`;
}

/** The symbol on one line, as in a terminal or a spreadsheet: `Q_А(10 000)`. */
export function signText({
  letter,
  index: label,
  shown: index = label,
  upper = "",
  at,
  argument,
}: Sign): string {
  const raised = upper === "2" ? "²" : /^[′″*]?$/.test(upper) ? upper : `^${upper}`;
  return `${letter}${raised}${index === undefined ? "" : `_${index}`}${inBrackets(argument, at, numeralText)}`;
}
