import { type Answer, taskOf } from "../../answers/quantity.js";
import type { Solution } from "../../course/solve.js";
import { foldLookAlikes, suggestion } from "../../files/suggest.js";
import { AnswerNames } from "./answer-names.js";
import type { Entry } from "./check.js";
import type { Judgement } from "./judging/rulings.js";
import { sizeOf } from "./working/gates.js";
import { isBlank, readValue, type WrittenValue } from "./written-value.js";

/** An entry, read: it has a number to judge, or already its judgement. */
export interface Line {
  readonly entry: Entry;
  readonly answer?: Answer;
  readonly written?: WrittenValue;
  readonly judgement?: Judgement;
}

/** A number this near an answer is meant for it, and not for another of the same symbol. */
const RESEMBLANCE = 0.25;

export function readLines(entries: readonly Entry[], solution: Solution): Line[] {
  let names: AnswerNames | undefined;
  const lines: Line[] = [];
  const taken: Answer[] = [];
  for (const entry of entries) {
    const byId = solution.answers.get(entry.name);
    const named = byId ? [byId] : (names ??= new AnswerNames(solution)).find(entry.name);
    const line = readLine(entry, meant(entry, named, taken), solution);
    if (line.answer) taken.push(line.answer);
    lines.push(line);
  }
  return lines;
}

function readLine(entry: Entry, named: readonly Answer[], { answers }: Solution): Line {
  const unreadable = (explanation: string, answer?: Answer): Line => ({
    entry,
    answer,
    judgement: { verdict: "unreadable", explanation },
  });
  const [answer, another] = named;
  if (entry.fault) return unreadable(entry.fault, answer);
  if (entry.name === "") return unreadable("Не указано, что это за величина.");
  if (isBlank(entry.value))
    return { entry, answer: another ? undefined : answer, judgement: { verdict: "missing" } };
  if (!answer) return unreadable(`Такой величины в варианте нет.${suggestion(entry.name, answers.keys())}`);
  if (another) {
    const ids = named.map(({ id }) => id).join(", ");
    return unreadable(`Обозначение неоднозначно. Укажите одно из имён: ${ids}.`);
  }
  const written = valueFor(entry, answer);
  return typeof written === "string" ? unreadable(written, answer) : { entry, answer, written };
}

/** A symbol that several answers share is settled by its value, and then by the lines above it. */
function meant(entry: Entry, named: readonly Answer[], above: readonly Answer[]): readonly Answer[] {
  if (named.length < 2) return named;
  const distances = new Map(named.map((answer) => [answer, distance(entry, answer)]));
  const nearest = Math.min(...distances.values());
  const alike = named.filter((answer) => distances.get(answer) === nearest && nearest <= RESEMBLANCE);
  const task = taskOf(above.at(-1)?.id ?? "");
  const free = (alike.length > 0 ? alike : named).filter((answer) => !above.includes(answer));
  const inTask = free.filter(({ id }) => taskOf(id) === task);
  if (alike.length > 0) return [...inTask, ...free, ...alike].slice(0, 1);
  return inTask.length === 1 ? inTask : named;
}

/** As a share of the answer; 0 if the number is right for it. */
function distance(entry: Entry, answer: Answer): number {
  const written = valueFor(entry, answer);
  if (typeof written === "string") return Infinity;
  if (written.fits(answer.value, answer.complement)) return 0;
  return (
    Math.abs(written.value - answer.value) / Math.max(sizeOf(answer, answer.value), 8 * written.lastUnit)
  );
}

/** A class may be given by its label: «III», «класс III», «III класс (высокий)». */
export function valueFor({ value }: Pick<Entry, "value">, answer: Answer): WrittenValue | string {
  if (!answer.checking) return readValue(value, answer);
  const key = (text: string): string =>
    foldLookAlikes(text.normalize("NFKC").toUpperCase()).replaceAll("І", "I");
  const label = key(value.replace(/^.*=|\(.*\)|класс\S*|риска|\.$/gi, "").trim());
  const place = answer.checking.labels?.findIndex((each) => key(each) === label) ?? -1;
  return readValue(String(place < 0 ? (answer.checking.fromWords?.(value) ?? value) : place + 1), answer);
}
