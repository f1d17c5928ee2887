import { type Expression, oneMinus, power, product } from "../../answers/expression.js";
import {
  type Derivation,
  given,
  type Quantity,
  type QuantityData,
  type Sign,
} from "../../answers/quantity.js";
import type { Case } from "../../reliability/blocks/decomposition.js";
import type { Odds } from "../../reliability/blocks/lifetime.js";
import {
  type Block,
  type Element,
  isBlock,
  isReserve,
  type Part,
  partsUnder,
  type Reserve,
} from "../../reliability/blocks/parts.js";
import type { System } from "../../reliability/blocks/system.js";
import { formatExact } from "../../text/numbers.js";
import { during } from "../life/life.js";
import type { Diagram } from "./diagram.js";
import { isWaiting, takenAsLoaded, type WaitingFormulas, waitingFormulas } from "./reserve-formula.js";
import { type StandbyFormula, standbyFormula } from "./standby-formula.js";
import { copiesTerm, type Pair, splitTerm, structureTerm, type Term } from "./terms.js";
import { canSubtract, exponentialFormulas } from "../life/formulas.js";

export interface WorkedPair extends Pair {
  /** What to show, in order: P alone, or Q and then P where Q is too small to be found as 1 − P. */
  readonly working: readonly Quantity[];
}

/** A part, or one case of its decomposition, with its probabilities. */
export interface Worked extends WorkedPair {
  readonly plan?: Case;
  readonly works?: Worked;
  readonly fails?: Worked;
  readonly standby?: StandbyFormula["method"];
  /** What the formula of P needs besides the probabilities of the parts, in order. */
  readonly steps?: readonly Quantity[];
  /** Whether P follows from the sum of the elements' rates. */
  readonly byRate?: boolean;
  readonly waiting?: WaitingFormulas;
  /** For an element with fixed odds, the chance that the file gives. */
  readonly item?: Quantity;
}

/** The system after an improvement. Its parts that stay the same keep their quantities. */
export interface Change {
  readonly base: Moment;
  readonly system: System;
  /** Marks the symbols of the parts that differ. */
  readonly mark: "′" | "″";
  /** The formulas of the elements that differ. */
  readonly elements: ReadonlyMap<Part, Omit<Term, "odds">>;
  /** The «k of n» groups that have gained members, each with what it has become. */
  readonly groups?: ReadonlyMap<Part, Block>;
  /** Makes the system's P an answer. */
  readonly answer?: { readonly name: string; readonly description: string };
}

const CHANCES = { P: "Вероятность безотказной работы", Q: "Вероятность отказа" } as const;

type Write = (data: QuantityData) => Quantity;

interface Options {
  /** Makes answers of the probabilities of the parts that the course file labels. */
  readonly answers?: "main" | "plain";
  readonly change?: Change;
  /** Keeps the time in the symbols within formulas too, for one that takes two moments. */
  readonly dated?: boolean;
}

/** The probabilities of all labelled parts at one time, each with its formula. */
export class Moment {
  private readonly parts = new Map<Part, Worked>();
  private readonly oddsOf: (part: Part) => Odds;
  /** The time as symbols and ids show it: only a given one is short enough. */
  private readonly at: number | undefined;

  constructor(
    private readonly diagram: Diagram,
    readonly time: Quantity | undefined,
    private readonly options: Options = {},
  ) {
    this.oddsOf = (options.change?.system ?? diagram.system).at(time?.value ?? 0);
    this.at = options.answers || options.dated ? time?.value : undefined;
    if (options.answers) for (const part of [...diagram.elements, ...diagram.blocks]) this.of(part);
  }

  of = (part: Part): Worked => {
    let worked = this.parts.get(part);
    if (!worked) {
      const { change } = this.options;
      if (change && !this.differs(part)) return change.base.of(part);
      this.parts.set(part, (worked = part.type === "element" ? this.element(part) : this.block(part)));
    }
    return worked;
  };

  differs(part: Part): boolean {
    const { change } = this.options;
    return partsUnder([part]).some((each) => change?.elements.has(each) || change?.groups?.has(each));
  }

  private element(element: Element): Worked {
    const life = this.diagram.lives.get(element);
    const write = this.writer(element);
    const odds = this.oddsOf(element);
    const { time } = this;
    const changed = this.options.change?.elements.get(element);
    if (changed) return this.pair(element, { ...changed, odds }, write);
    const data = this.data(element, odds);
    if (!life || !time) return this.fixed(element, write);
    const P = write({ ...life.P(time), ...data("P") });
    const Q = write({ ...life.Q(time, P), ...data("Q") });
    return { P, Q, working: [P] };
  }

  /** An element whose odds don't depend on time. */
  private fixed(element: Element, write: Write): Worked {
    const { model, counts } = this.diagram;
    const spec = model.elements.get(element)?.life;
    const odds = this.oddsOf(element);
    const data = this.data(element, odds);
    const letter = spec?.key === "p" ? spec.given : "P";
    const count = counts.get(element);
    if (count && spec?.key === "p") {
      const { label = "" } = this.diagram.ownerOf(element);
      const whose = `одного ${element === this.diagram.top ? "элемента" : `экземпляра элемента ${label}`}`;
      const item = given({ letter, index: `0${label}` }, spec.odds[letter], `${CHANCES[letter]} ${whose}`);
      const P = power(letter === "P" ? item : oneMinus(item), count);
      const Q = product(count, letter === "Q" ? item : oneMinus(item));
      return { ...this.pair(element, { odds, P, Q }, write), item };
    }
    const datum = write({ ...data(letter), exact: true });
    const other = letter === "P" ? "Q" : "P";
    const rest = write({
      ...data(other),
      ...(canSubtract(odds.Q) ? { formula: oneMinus(datum) } : { exact: true }),
    });
    return letter === "P"
      ? { P: datum, Q: rest, working: [], item: datum }
      : { P: rest, Q: datum, working: [], item: datum };
  }

  private reserve(reserve: Reserve): Worked {
    const { diagram, time } = this;
    const { unit, working, spares } = reserve;
    const odds = this.oddsOf(reserve);
    const write = this.writer(reserve);
    const copy = this.of(unit);
    if (!time || !isWaiting(reserve)) {
      return this.pair(reserve, { ...copiesTerm(copy, working, spares), odds }, write);
    }
    if (diagram.rates.of(unit)) {
      const waiting = waitingFormulas(diagram, reserve, time);
      const checking = takenAsLoaded(this.oddsOf(unit), reserve);
      const writeChecked: Write = (data) => write(data.sign.letter === "P" ? { ...data, checking } : data);
      return { ...this.pair(reserve, { odds, P: waiting?.P }, writeChecked), waiting, steps: waiting?.steps };
    }
    return this.inTurn(reserve, Array<Part>(spares + 1).fill(unit));
  }

  /** A group whose units work one after another. */
  private inTurn(group: Block, parts: readonly Part[]): Worked {
    const odds = this.oddsOf(group);
    const units = parts.map((part) => ({
      life: this.differs(part) ? undefined : this.diagram.lives.get(part),
      P: this.of(part).P,
    }));
    const formula = this.time && canSubtract(odds.Q) ? standbyFormula(units, this.time) : undefined;
    return { ...this.pair(group, { odds, P: formula?.P }, this.writer(group)), standby: formula?.method };
  }

  private block(block: Block): Worked {
    if (block.type === "standby") return this.inTurn(block, block.parts);
    const odds = this.oddsOf(block);
    const write = this.writer(block);
    const { time } = this;
    const summed =
      time && this.diagram.isSummed(block) && !this.differs(block) ? this.diagram.rates.of(block) : undefined;
    if (isReserve(block) && !summed) return this.reserve(block);
    if (time && summed) {
      const law = exponentialFormulas(summed.rate);
      const pair = this.pair(block, { odds, P: law.survival(time), Q: law.failure(time) }, write);
      return { ...pair, steps: summed.working, byRate: true };
    }
    const grown = this.options.change?.groups?.get(block);
    if (grown) return this.pair(block, { ...structureTerm(grown, this.of), odds }, write);
    const plan = this.diagram.caseOf(block);
    if (!plan) return this.pair(block, { odds }, write);
    const work = (each: Case, states: string): Worked => {
      const { split } = each;
      const cases = split && {
        works: work(split.works, `${states}+`),
        fails: work(split.fails, `${states}−`),
      };
      const term =
        split && cases
          ? splitTerm(this.of(split.key), cases.works, cases.fails)
          : structureTerm(each.structure, this.of);
      const pair = states
        ? this.pair(block, term, (data) => this.diagram.sheet.step(data), states)
        : this.pair(block, { ...term, odds }, write);
      return { ...pair, ...cases, plan: each };
    };
    return work(plan, "");
  }

  private pair(part: Part, term: Term, write: Write, states = ""): WorkedPair {
    const data = this.data(part, term.odds, states);
    const derivationOf = (formula?: Expression): Derivation | undefined =>
      formula === undefined && isBlock(part) ? this.derivation(part) : undefined;
    if (canSubtract(term.odds.Q) || term.odds.Q === 0) {
      const P = write({ ...data("P"), formula: term.P, derivation: derivationOf(term.P) });
      return { P, Q: write({ ...data("Q"), formula: oneMinus(P) }), working: [P] };
    }
    const Q = write({ ...data("Q"), formula: term.Q, derivation: derivationOf(term.Q) });
    const P = write({ ...data("P"), formula: oneMinus(Q) });
    return { P, Q, working: [Q, P] };
  }

  /** How a block's odds are found where no formula is written. */
  private derivation(block: Block): Derivation {
    if (block.type === "standby" || (isReserve(block) && isWaiting(block))) {
      return {
        words: "численно, складывая наработки элементов",
        from: this.diagram.dataOf(block, this.time),
      };
    }
    const parts = partsUnder(block.parts, ({ label }) => label === undefined).filter(
      ({ label }) => label !== undefined,
    );
    return { words: "сложением вероятностей состояний", from: parts.map((part) => this.of(part).P) };
  }

  private data(part: Part, odds: Odds, states = ""): (letter: "P" | "Q") => QuantityData {
    const upper = (this.options.change?.mark ?? "") + states;
    const { label, of, unit } = this.diagram.ownerOf(part);
    const argument = this.options.dated ? formatExact(this.at ?? 0) : undefined;
    const sign: Omit<Sign, "letter"> = { index: label, upper: upper || undefined, at: this.at, argument };
    const whose = `${of}${during(this.at, unit)}`;
    const condition = states && `, если ${this.keyStates(part, states)}`;
    return (letter) => ({
      sign: { letter, ...sign },
      description: `${CHANCES[letter]} ${whose}${condition}`,
      value: odds[letter],
      complement: odds[letter === "P" ? "Q" : "P"],
    });
  }

  /** «элемент 5 работоспособен» for the case «+» of a block's decomposition. */
  private keyStates(block: Part, states: string): string {
    let plan = isBlock(block) ? this.diagram.caseOf(block) : undefined;
    const clauses = [...states].map((state) => {
      const key = plan?.split?.key.label;
      plan = state === "+" ? plan?.split?.works : plan?.split?.fails;
      return `элемент ${key} ${state === "+" ? "работоспособен" : "отказал"}`;
    });
    return clauses.join(", ");
  }

  private writer(part: Part): Write {
    const { diagram, options } = this;
    const answer = part === diagram.top ? options.change?.answer : undefined;
    if (answer) {
      const { name, description } = answer;
      return (data) =>
        data.sign.letter === "P"
          ? diagram.sheet.answer(name, undefined, { ...data, description })
          : diagram.sheet.step(data);
    }
    if (!options.answers || !diagram.isWritten(part)) return (data) => diagram.sheet.step(data);
    return (data) => {
      const { letter } = data.sign;
      // An improvement or a comparison has enough main results without Q.
      const wanted = letter === "P" || !(diagram.model.written.improve ?? diagram.model.systems[1]);
      const main = options.answers === "main" && diagram.model.systems.includes(part) && wanted;
      return diagram.sheet.answer(`${letter}.${part.label}`, this.at, { ...data, main });
    };
  }
}
