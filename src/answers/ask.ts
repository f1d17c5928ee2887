import { Faults, type Place } from "../files/faults.js";
import type { LabelUse } from "../files/fields.js";
import { parseNumber } from "../files/numbers.js";
import { suggestion } from "../files/suggest.js";
import { type Answer, splitId } from "./quantity.js";

const MOST_LISTED = 20;

/** An item of a task's `ask`: an answer's id without the task's. With no time it stands for all the times. */
export class Ask {
  readonly label: string;
  readonly place: Place;
  readonly name: string;
  readonly time: number | undefined;
  /** Written `K@t`: at every time, and not the timeless answer. */
  private readonly isTimed: boolean;

  constructor({ label, place }: LabelUse) {
    const at = label.lastIndexOf("@");
    this.label = label;
    this.place = place;
    this.time = at < 0 ? undefined : parseNumber(label.slice(at + 1))?.value;
    this.isTimed = label.endsWith("@t");
    this.name = this.time === undefined && !this.isTimed ? label : label.slice(0, at);
  }

  /** The same question about one part: `P@100` of «S» is `P.S@100`. */
  of(part: string): Ask {
    return new Ask({ label: `${this.name}.${part}${this.label.slice(this.name.length)}`, place: this.place });
  }

  /** Where there is an answer with no time too, as K beside K@t, the bare name means that one alone. */
  covers(name: string, time: number | undefined, hasTimeless = false): boolean {
    if (this.isTimed) return name === this.name && time !== undefined;
    return name === this.name && (time === this.time || (this.time === undefined && !hasTimeless));
  }
}

/** Those of one task's answers that are asked for, in the order of asking. Asking for what it lacks is a fault. */
export function askedAnswers(asks: readonly Ask[], answers: readonly Answer[]): Answer[] {
  const faults = new Faults();
  const asked = asks.flatMap((ask) => {
    const hasTimeless = answers.some((answer) => shortId(answer) === ask.name);
    const found = answers.filter((answer) => {
      const { stem, time } = splitId(shortId(answer));
      return ask.covers(stem, time === undefined ? undefined : Number(time), hasTimeless);
    });
    if (found.length === 0) faults.add(ask.place, `У задачи нет ответа «${ask.label}».${hint(ask, answers)}`);
    return found;
  });
  faults.throwIfAny();
  return [...new Set(asked)];
}

function hint({ label }: Ask, answers: readonly Answer[]): string {
  const ids = answers.map(shortId);
  const stems = [...new Set(ids.map((id) => splitId(id).stem))];
  const listed = ids.length > MOST_LISTED ? stems : ids;
  const more = listed.length > MOST_LISTED ? " и другие" : "";
  return suggestion(label, ids) || ` Есть: ${listed.slice(0, MOST_LISTED).join(", ")}${more}.`;
}

function shortId({ id }: Answer): string {
  return id.slice(id.indexOf(".") + 1);
}
