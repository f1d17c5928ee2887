import { inputError } from "../files/faults.js";
import type { LabelUse } from "../files/fields.js";
import { suggestion } from "../files/suggest.js";
import type { Ask } from "./ask.js";
import { withOperands } from "./expression.js";
import { Answer, Quantity, type QuantityData } from "./quantity.js";

export interface AnswerData extends QuantityData {
  readonly main?: boolean;
  /** Unless it is main or asked for, it is not listed, and asks no digits of its operands. */
  readonly onRequest?: boolean;
}

/** Every quantity worked out for one variant, in the order of working. */
export interface Working {
  readonly answers: Map<string, Answer>;
  /** The answers and the steps between them. */
  readonly quantities: Quantity[];
}

/** Where one task writes down its results. */
export class Worksheet {
  private readonly borrowed = new Map<number, Answer>();

  /** `asks` are the answers that the problem asks for, if it says; they are then the main ones. */
  constructor(
    readonly task: string,
    private working: Working,
    public asks?: readonly Ask[],
  ) {}

  /** Lets `ask` name these answers with no label, and mean those of the `parts`. Call it before answering. */
  implyLabels(names: readonly string[], parts: readonly string[]): void {
    this.asks = this.asks?.flatMap((ask) =>
      names.includes(ask.name) ? parts.map((part) => ask.of(part)) : ask,
    );
  }

  /** `name` and `time` are as for `answer`. */
  isAsked(name: string, time?: number): boolean {
    const hasTimeless = this.working.answers.has(`${this.task}.${name}`);
    return this.asks?.some((ask) => ask.covers(name, time, hasTimeless)) ?? false;
  }

  /** Those written down so far. */
  mainAnswers(): Answer[] {
    return [...this.working.answers.values()].filter(
      ({ id, main }) => main && id.startsWith(`${this.task}.`),
    );
  }

  /** What `work` writes down goes to a list of its own, and the variant's working stays as it was. */
  aside<Result>(work: () => Result): { result: Result; steps: readonly Quantity[] } {
    const kept = this.working;
    this.working = { answers: new Map(kept.answers), quantities: [] };
    try {
      return { result: work(), steps: this.working.quantities };
    } finally {
      this.working = kept;
    }
  }

  /** `name` is the id without the task and the time: "Q.А", "greedy.cost". */
  answer(name: string, time: number | undefined, data: AnswerData): Answer {
    const id = `${this.task}.${name}${time === undefined ? "" : `@${plainNumber(time)}`}`;
    if (this.working.answers.has(id)) {
      throw inputError(
        `Два ответа получают одно имя «${id}»: измените обозначение или уберите повтор времени.`,
      );
    }
    const main = this.asks ? this.isAsked(name, time) : (data.main ?? false);
    const answer = new Answer(id, main, data, main || !data.onRequest);
    this.working.answers.set(id, answer);
    if (answer.listed) this.working.quantities.push(answer);
    return answer;
  }

  /** Marks two answers as one result found in two sound ways. */
  either(one: Answer, other: Answer): void {
    one.alternative = other;
    other.alternative = one;
  }

  /** A result that the note prints but that is no answer. */
  step(data: QuantityData): Quantity {
    const step = new Quantity(data);
    this.working.quantities.push(step);
    return step;
  }

  /** An answer of an earlier task, for `{ answer: id }` in a course file. */
  earlier({ label, place }: LabelUse): Answer {
    const { answers } = this.working;
    const answer = answers.get(label);
    if (answer) return answer;
    throw inputError(
      `Среди ответов предыдущих задач нет «${label}».${suggestion(label, answers.keys())}`,
      place,
    );
  }

  /** Says that any datum of the task with this answer's value is that answer: see `linkBorrowed`. */
  borrow(answer: Answer): void {
    if (!answer.exact) this.borrowed.set(answer.value, answer);
  }

  /** Makes a borrowed datum follow from its source, so that it is rounded as a result and carries the source's slip. */
  linkBorrowed(written: readonly Quantity[]): void {
    if (this.borrowed.size === 0) return;
    for (const quantity of withOperands(written)) {
      const source = this.borrowed.get(quantity.value);
      if (!source || !quantity.exact || quantity.formula !== undefined) continue;
      quantity.exact = false;
      quantity.formula = source;
    }
  }
}

function plainNumber(value: number): string {
  const shortest = String(value);
  if (!shortest.includes("e")) return shortest;
  return value.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 15 });
}
