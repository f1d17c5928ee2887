import { evaluate, type Expression, type Operation, quantitiesIn } from "../../../answers/expression.js";
import { hasNestedIntegral } from "../../../answers/formula/integral.js";
import { type Answer, Quantity } from "../../../answers/quantity.js";
import { oncePer } from "../../../text/cache.js";

/** A value as the student had it. */
export interface OwnValue {
  readonly value: number;
  /** The student's first mistake that went into it, if any did. */
  readonly mistake?: Answer;
  /** A number that the student wrote went into it. */
  readonly isOwn?: boolean;
}

export type ValueOf = (quantity: Quantity) => number;

/** One way in which a student may take an earlier result into a formula. */
export type Reading = (operand: Quantity, pass: Pass) => OwnValue;

/**
 * A departure from the solution, sound or not: what it gives for a quantity, or nothing if it leaves that one alone.
 * `valueOf` of the quantity itself is its value without the departure.
 */
export type Change = (quantity: Quantity, valueOf: ValueOf) => number | undefined;

/** A change of one quantity alone. */
export function at(target: Quantity, value: (valueOf: ValueOf) => number | undefined): Change {
  return (quantity, valueOf) => (quantity === target ? value(valueOf) : undefined);
}

export interface Method {
  readonly change?: Change;
  /** Applied to what each operation within a formula gives, before the next takes it. */
  readonly roundWithin?: (value: number) => number;
}

/** One calculation, in which every operand is read in the same way, and only once. */
export class Pass {
  private readonly operands = new Map<Quantity, OwnValue>();
  private readonly changing = new Set<Quantity>();

  constructor(
    private readonly reading: Reading,
    readonly method: Method = {},
  ) {}

  calculate(quantity: Quantity): OwnValue {
    const used: OwnValue[] = [];
    const valueOf: ValueOf = (operand) => {
      const own = this.read(operand);
      used.push(own);
      return own.value;
    };
    const value = this.changed(quantity, valueOf) ?? this.byFormula(quantity, valueOf);
    const mistake = used.find((own) => own.mistake)?.mistake;
    return { value, mistake, isOwn: used.some((own) => own.isOwn) };
  }

  read(operand: Quantity): OwnValue {
    const own = this.operands.get(operand) ?? this.reading(operand, this);
    this.operands.set(operand, own);
    return own;
  }

  private changed(quantity: Quantity, valueOf: ValueOf): number | undefined {
    const { change } = this.method;
    if (!change || this.changing.has(quantity)) return undefined;
    this.changing.add(quantity);
    const value = change(quantity, (other) =>
      other === quantity ? this.byFormula(quantity, valueOf) : valueOf(other),
    );
    this.changing.delete(quantity);
    return value;
  }

  private byFormula(quantity: Quantity, valueOf: ValueOf): number {
    const formula = ruleOf(quantity);
    if (formula === undefined) return quantity.value;
    const { roundWithin } = this.method;
    if (roundWithin && !quantity.exact) {
      return evaluateWith(formula, valueOf, (operation, value) =>
        operation === formula ? value : roundWithin(value),
      );
    }
    // The quantity's own value is more accurate than its formula.
    const isUnchanged = inputsOf(quantity).every((input) => valueOf(input) === input.value);
    return isUnchanged ? quantity.value : evaluate(formula, valueOf);
  }
}

const isTooDear = oncePer(({ formula }: Quantity) => formula !== undefined && hasNestedIntegral(formula));

/** A check evaluates a rule hundreds of times, so a result that takes long to evaluate counts as found numerically. */
export function ruleOf(quantity: Quantity): Expression | undefined {
  return isTooDear(quantity) ? undefined : (quantity.formula ?? quantity.checking?.rule);
}

const knownInputs = new WeakMap<Quantity, readonly Quantity[]>();

/** The quantities that it is calculated from directly. */
export function inputsOf(quantity: Quantity): readonly Quantity[] {
  const inputs = knownInputs.get(quantity) ?? [...quantitiesIn(ruleOf(quantity) ?? 0)];
  knownInputs.set(quantity, inputs);
  return inputs;
}

/** The quantity and all that it is calculated from, going on only through inputs that `follows` allows. */
export function allBehind(
  quantity: Quantity,
  follows: (input: Quantity) => boolean = () => true,
): Quantity[] {
  const found = new Set([quantity]);
  for (const each of found) for (const input of inputsOf(each)) if (follows(input)) found.add(input);
  return [...found];
}

/** A whole number that is taken from an inexact one, and so jumps as that one drifts. */
export function jumps(quantity: Quantity): boolean {
  return quantity.exact && inputsOf(quantity).some(({ exact }) => !exact);
}

/** As `evaluate`, but `revise` may replace what each operation gives. */
export function evaluateWith(
  expression: Expression,
  valueOf: ValueOf,
  revise: (operation: Operation, value: number, operands: readonly number[]) => number,
): number {
  if (typeof expression === "number") return expression;
  if (expression instanceof Quantity) return valueOf(expression);
  const operands = expression.operands.map((operand) => evaluateWith(operand, valueOf, revise));
  return revise(expression, evaluate({ ...expression, operands }), operands);
}
