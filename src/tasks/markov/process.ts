import { evaluate, type Expression, quotient, sum } from "../../answers/expression.js";
import {
  type Derivation,
  given,
  type Quantity,
  type QuantityData,
  type Sign,
} from "../../answers/quantity.js";
import type { Worksheet } from "../../answers/worksheet.js";
import { type Chain, isRepairable, type Transitions } from "../../reliability/markov/chain.js";
import { formatExact, NO_BREAK_SPACE } from "../../text/numbers.js";
import type { Arc, MarkovTask } from "./model.js";

export interface State {
  readonly number: number;
  readonly label: string;
  /** What stands for the state in symbols and on the graph: its label, or its ordinal where labels are words. */
  readonly mark: string;
  readonly name: string | undefined;
  readonly up: boolean;
  readonly initial: Quantity;
  /** In time, the sum of the rates out of the state; in steps, the chance to stay in it. */
  readonly own: Quantity;
}

const LONGEST_MARK = 3;

/** A task's chain with a quantity for each of its numbers. */
export class Process {
  readonly chain: Chain;
  /** False if no state is a failure: only the states' probabilities are then found. */
  readonly fails: boolean;
  /** The process goes on after any failure. */
  readonly repairable: boolean;
  readonly states: readonly State[];
  readonly transitions: Transitions<Quantity>;
  /** The letter and the unit of a transition. */
  readonly letter: string;
  readonly unit: string;
  private readonly marks: readonly string[];

  constructor(
    readonly task: MarkovTask,
    readonly sheet: Worksheet,
  ) {
    const chain = (this.chain = task.chain);
    const worded = task.states.some(({ label }) => label.length > LONGEST_MARK);
    this.marks = task.states.map(({ label }, state) => (worded ? String(state + 1) : label));
    this.fails = chain.up.includes(false);
    this.repairable = isRepairable(chain) || !this.fails;
    [this.letter, this.unit] = chain.discrete ? ["p", ""] : ["λ", "ч⁻¹"];
    this.transitions = new Map(
      [...chain.transitions].map(([from, exits]) => [
        from,
        new Map([...exits].map(([to, value]) => [to, this.transition(from, to, value)])),
      ]),
    );
    this.states = task.states.map(({ label, name }, number) => {
      const mark = this.markOf(number);
      const start = `Начальная вероятность состояния ${mark}`;
      return {
        number,
        label,
        mark,
        name: name ?? (worded ? label : undefined),
        up: chain.up[number] ?? false,
        initial: given({ letter: "P", index: mark, upper: "нач" }, chain.initial[number] ?? 0, start),
        own: chain.stays ? this.transition(number, number, chain.stays[number] ?? 1) : this.outflow(number),
      };
    });
  }

  /** A number that is no state's stands for all the down states. */
  markOf(state: number): string {
    return this.marks[state] ?? "отк";
  }

  transitionSign(from: number, to: number): Sign {
    const plain = to >= 0 && this.marks.every((mark) => mark.length === 1);
    return { letter: this.letter, index: [this.markOf(from), this.markOf(to)].join(plain ? "" : ",") };
  }

  /** The transitions into a state from the given ones. */
  entries(to: State, sources: readonly State[]): { from: State; value: Quantity }[] {
    return sources.flatMap((from) => {
      const value = this.transitions.get(from.number)?.get(to.number);
      return value ? [{ from, value }] : [];
    });
  }

  /** « при наработке 100 ч» or « после шага 5», to end a description. Time under repair is no «наработка». */
  when(moment: number, repaired = this.repairable): string {
    const number = formatExact(moment);
    if (this.chain.discrete) return ` после шага ${number}`;
    return ` ${repaired ? "в момент" : "при наработке"} ${number}${NO_BREAK_SPACE}ч`;
  }

  /** How a value is found where no formula gives it: from all the chain's data. */
  derivation(words: string): Derivation {
    const moves = [...this.transitions.values()].flatMap((exits) => [...exits.values()]);
    const starts = this.states.flatMap(({ initial }) => (initial.value > 0 ? [initial] : []));
    return { words, from: [...starts, ...moves] };
  }

  /** The transitions of the course file from one state to another. */
  arcs(from: number, to: number): Arc[] {
    return this.task.arcs.filter((arc) => arc.from === from && arc.to === to);
  }

  /** An intermediate result that is its formula's value. */
  worked(formula: Expression, data: Omit<QuantityData, "value">): Quantity {
    return this.sheet.step({ ...data, formula, value: evaluate(formula) });
  }

  private transition(from: number, to: number, value: number): Quantity {
    const what = this.chain.discrete ? "Вероятность" : "Интенсивность";
    const between = `перехода из состояния ${this.markOf(from)} в состояние ${this.markOf(to)}`;
    const description = `${what} ${between}`;
    const sign = this.transitionSign(from, to);
    const arcs = this.arcs(from, to);
    const single = arcs.length < 2;
    if (single && arcs[0]?.mean === undefined) return given(sign, value, description, this.unit);
    const terms = arcs.map((arc, index) => {
      const part = single ? sign : { ...sign, index: `${sign.index}.${index + 1}` };
      const cause = single ? "" : ` по причине ${index + 1}`;
      return arc.mean === undefined
        ? given(part, arc.value, description + cause, this.unit)
        : quotient(1, given({ ...part, letter: "τ" }, arc.mean, `Среднее время до ${between}${cause}`, "ч"));
    });
    return this.sheet.step({
      sign,
      description,
      unit: this.unit,
      value,
      exact: true,
      formula: sum(...terms),
    });
  }

  private outflow(state: number): Quantity {
    return this.worked(sum(...(this.transitions.get(state)?.values() ?? [])), {
      sign: { letter: "λ", index: this.markOf(state) },
      description: `Интенсивность выхода из состояния ${this.markOf(state)}`,
      unit: this.unit,
      exact: true,
    });
  }
}
