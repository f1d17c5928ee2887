import { Answer, type Quantity, signText, splitId } from "../../answers/quantity.js";

/** In an answer's id or a step's symbol, any label; elsewhere in the same entry, that label. */
const ANY_LABEL = "<i>";

export interface Match {
  readonly answer: Answer;
  /** What `<i>` stood for. */
  readonly label: string;
  readonly time?: string;
}

/** The answers that a pattern such as `system.P.<i>` names. One with no `@time` holds at every time. */
export function matchAnswers(pattern: string, answers: ReadonlyMap<string, Answer>): Match[] {
  const [before = "", after] = pattern.split(ANY_LABEL);
  const matches: Match[] = [];
  for (const answer of answers.values()) {
    if (!answer.id.startsWith(before)) continue;
    const { stem, time } = splitId(answer.id);
    const label = labelIn((pattern.includes("@") ? answer.id : stem).slice(before.length), after);
    if (label !== undefined) matches.push({ answer, label, time });
  }
  return matches;
}

/** The results that have no id and whose symbol, or its letter, is the given one. */
export function matchSteps(symbol: string, quantities: readonly Quantity[]): Quantity[] {
  const [before = "", after] = symbol.split(ANY_LABEL);
  return quantities.filter((quantity) => {
    if (quantity instanceof Answer || quantity.exact) return false;
    if (quantity.sign.letter === symbol) return true;
    const text = signText(quantity.sign);
    return text.startsWith(before) && labelIn(text.slice(before.length), after) !== undefined;
  });
}

export function withLabel(pattern: string, { label }: Match): string {
  return pattern.split(ANY_LABEL).join(label);
}

/** `rest` is an id without the pattern's start; `after` ends a pattern that has a label. */
function labelIn(rest: string, after: string | undefined): string | undefined {
  if (after === undefined) return rest === "" ? "" : undefined;
  return (rest.endsWith(after) && rest.slice(0, rest.length - after.length)) || undefined;
}
