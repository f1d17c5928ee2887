import { exactNumeral, NO_BREAK_SPACE, type Numeral, numeralTex, numeralText } from "../text/numbers.js";
import { unitAfter } from "../text/russian.js";
import { texText } from "../text/tex.js";
import { bracketed, type Expression, quotient } from "./expression.js";
import type { Precision } from "./precision.js";
import { Quantity, signTex } from "./quantity.js";

/** How tightly a piece of TeX holds together; a looser one needs brackets within a tighter operation. */
const BINDING = { sum: 0, slash: 1, product: 2, power: 3, atom: 4 } as const;

interface Piece {
  readonly tex: string;
  readonly binding: number;
}

export interface WorkingParts {
  /** False leaves out the symbol and the sign of equality after it. */
  readonly symbol?: boolean;
  /** False leaves out the formula in symbols, where the text has just given it. */
  readonly formula?: boolean;
  /** False leaves the time out of the symbol, where the text or the table's head gives it. */
  readonly time?: boolean;
  /** True writes the substitution's fractions with a slash, for a line of text. */
  readonly inline?: boolean;
  /** True does so with the formula's too. */
  readonly flat?: boolean;
}

/** `symbol = formula = substitution = value unit`, without the parts that would only repeat a neighbour. */
export function workingTex(quantity: Quantity, precision: Precision, parts: WorkingParts = {}): string {
  const { formula, sign, unit } = quantity;
  const members =
    parts.symbol === false ? [] : [signTex(parts.time === false ? { ...sign, at: undefined } : sign)];
  if (formula !== undefined) {
    if (parts.formula !== false) members.push(formulaTex(formula, parts.flat));
    // A copy may have other digits than its source, and 553,74 = 553,7 is no equation.
    if (!(formula instanceof Quantity))
      members.push(substitutionTex(formula, precision, parts.inline || parts.flat));
  }
  const numeral = precision.numeral(quantity);
  members.push(numeralTex(numeral));
  return (
    members.filter((member, index) => member !== members[index - 1]).join(" = ") +
    unitTex(unitAfter(numeral, unit))
  );
}

export function formulaTex(formula: Expression, isInline = false): string {
  const symbol = ({ sign }: Quantity): Piece => ({
    tex: signTex({ ...sign, at: undefined }),
    binding: sign.upper === undefined ? BINDING.atom : BINDING.power,
  });
  return write(formula, "inSymbols", symbol, isInline).tex;
}

export function substitutionTex(formula: Expression, precision: Precision, isInline = false): string {
  return write(formula, "inNumbers", (quantity) => numeralPiece(precision.numeral(quantity)), isInline).tex;
}

export function unitTex(unit: string): string {
  if (unit === "") return "";
  return `\\ ${unit
    .split(/(⁻[¹²])/)
    .map((part, at) => (at % 2 === 0 ? texText(part) : part === "⁻¹" ? "^{-1}" : "^{-2}"))
    .join("")}`;
}

/** The value and its unit as TeX. A datum has the unit that it was given in, and follows its fraction: 1/24 = 0,04167. */
export function valueTex(datum: Quantity, precision: Precision): string {
  const quantity = precision.conversionOf(datum)?.written ?? datum;
  const numeral = precision.numeral(quantity);
  const terms = precision.fractionOf(quantity)?.terms;
  const fraction = terms ? `${substitutionTex(quotient(...terms), precision, true)} = ` : "";
  return fraction + numeralTex(numeral) + unitTex(unitAfter(numeral, quantity.unit));
}

/** The same as text: «2,2·10⁻⁶ ч⁻¹», «5 лет». */
export function valueText(datum: Quantity, precision: Precision): string {
  const quantity = precision.conversionOf(datum)?.written ?? datum;
  const numeral = precision.numeral(quantity);
  const number = numeralText(numeral);
  return quantity.unit === "" ? number : `${number}${NO_BREAK_SPACE}${unitAfter(numeral, quantity.unit)}`;
}

function numeralPiece(numeral: Numeral): Piece {
  const tex = numeralTex(numeral);
  if (numeral.fromOne || numeral.mantissa.startsWith("-")) return { tex, binding: BINDING.sum };
  return { tex, binding: numeral.exponent === undefined ? BINDING.atom : BINDING.product };
}

function write(
  expression: Expression,
  form: "inSymbols" | "inNumbers",
  leaf: (quantity: Quantity) => Piece,
  isSmall = false,
): Piece {
  if (typeof expression === "number") return numeralPiece(exactNumeral(expression));
  if (expression instanceof Quantity) return leaf(expression);
  const standIn = expression[form];
  if (standIn !== undefined) return write(standIn, form, leaf, isSmall);
  const { operator } = expression;
  const pieces = expression.operands.map((operand, at) =>
    write(operand, form, leaf, isSmall || operator === "quotient" || (operator === "power" && at === 1)),
  );
  const bare = pieces.map(({ tex }) => tex);
  const within = (binding: number): string[] =>
    pieces.map((piece) => (piece.binding < binding ? bracketed(piece.tex) : piece.tex));
  switch (operator) {
    case "sum": {
      const terms = bare.map((tex, index) =>
        index === 0 ? tex : tex.startsWith("-") ? ` - ${tex.slice(1)}` : ` + ${tex}`,
      );
      return { tex: terms.join(""), binding: BINDING.sum };
    }
    case "negative":
      return { tex: `-${within(BINDING.slash)[0]}`, binding: BINDING.sum };
    case "product":
      return { tex: within(BINDING.product).join(" \\cdot "), binding: BINDING.product };
    case "quotient":
      // A stacked fraction in an exponent or in another fraction would be too small to read.
      if (isSmall)
        return { tex: `${within(BINDING.product)[0]}/${within(BINDING.power)[1]}`, binding: BINDING.slash };
      return { tex: `\\frac{${bare[0]}}{${bare[1]}}`, binding: BINDING.power };
    case "power":
      return { tex: `${within(BINDING.atom)[0]}^{${bare[1]}}`, binding: BINDING.power };
    case "call":
      return {
        tex: expression.callee?.write(...bare) ?? "",
        binding: expression.callee?.isAtom ? BINDING.atom : BINDING.power,
      };
  }
}
