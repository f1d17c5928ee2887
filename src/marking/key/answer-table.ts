import { listedAnswers, type Answer, type Sign, signText, splitId, taskOf } from "../../answers/quantity.js";
import type { Solution } from "../../course/solve.js";
import { formatExact } from "../../text/numbers.js";
import { commonWording } from "./common-wording.js";

/** One answer across the variants. What the column says of it holds for each of them. */
export interface AnswerColumn {
  /** The answer's id, with `t` for a time that differs from variant to variant. */
  readonly id: string;
  readonly task: string;
  readonly sign: Sign;
  readonly description: string;
  readonly unit: string;
  readonly main: boolean;
  /** By variant's number; variants of another structure may have none. */
  readonly cells: ReadonlyMap<number, Answer>;
}

export interface AnswerTable {
  readonly variants: readonly number[];
  readonly tasks: readonly string[];
  readonly columns: readonly AnswerColumn[];
}

export function answerTable(solutions: readonly Solution[]): AnswerTable {
  const timed = solutions.map((solution) => ({ solution, times: timesByStem(solution) }));
  const firstSeen = new Map<string, string>();
  const varying = new Set<string>();
  for (const [stem, times] of timed.flatMap(({ times }) => [...times])) {
    if (!firstSeen.has(stem)) firstSeen.set(stem, times.join());
    else if (firstSeen.get(stem) !== times.join()) varying.add(stem);
  }

  const entries = new Map<string, Entry[]>();
  for (const { solution, times } of timed) {
    for (const answer of listedAnswers(solution.answers)) {
      const { stem, time } = splitId(answer.id);
      const own = times.get(stem) ?? [];
      const head =
        time !== undefined && varying.has(stem)
          ? atNamedTime(answer, time, own.length > 1 ? String(own.indexOf(time) + 1) : "")
          : answer;
      const key = `${head.id} ${signText({ ...head.sign, at: undefined })}`;
      entries.set(key, [...(entries.get(key) ?? []), { variant: solution.variant.number, head, answer }]);
    }
  }
  const columns = [...entries.values()].map(column);
  const tasks = [...new Set(solutions.flatMap((solution) => solution.tasks.map(({ id }) => id)))];
  return {
    variants: solutions.map(({ variant }) => variant.number),
    tasks,
    columns: tasks.flatMap((id) => columns.filter(({ task }) => task === id)),
  };
}

type Head = Pick<AnswerColumn, "id" | "sign" | "description">;

interface Entry {
  readonly variant: number;
  readonly head: Head;
  readonly answer: Answer;
}

function column(entries: readonly Entry[]): AnswerColumn {
  const { id, sign } = (entries[0] as Entry).head;
  return {
    id,
    task: taskOf(id),
    // An author's P(t) has one id whatever its time.
    sign: entries.every(({ head }) => head.sign.at === sign.at) ? sign : { ...sign, at: undefined },
    description: commonWording(entries.map(({ head }) => head.description)),
    unit: commonWording(entries.map(({ answer }) => answer.unit)),
    main: entries.some(({ answer }) => answer.main),
    cells: new Map(entries.map(({ variant, answer }) => [variant, answer])),
  };
}

function timesByStem({ answers }: Solution): Map<string, string[]> {
  const times = new Map<string, string[]>();
  for (const { stem, time } of [...answers.keys()].map(splitId)) {
    if (time !== undefined) times.set(stem, [...(times.get(stem) ?? []), time]);
  }
  return times;
}

/** `ordinal` tells the times of one answer apart, and is empty if it has one. */
function atNamedTime({ id, sign, description }: Answer, time: string, ordinal: string): Head {
  const name = `t${ordinal.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)))}`;
  const isTimed = ordinal !== "" && sign.at !== undefined;
  const number = new RegExp(`(?<![\\d,])${formatExact(Number(time))}(?!\\d|,\\d)(?=\\sч|\u00a0|$)`);
  return {
    id: `${splitId(id).stem}@t${ordinal}`,
    sign: { ...sign, at: undefined, argument: sign.argument ?? (isTimed ? name : undefined) },
    description: description.replace(number, name),
  };
}
