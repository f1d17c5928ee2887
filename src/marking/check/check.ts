import { Precision } from "../../answers/precision.js";
import { workingTex } from "../../answers/printing.js";
import { type Answer, signText } from "../../answers/quantity.js";
import type { Course } from "../../course/course.js";
import type { Solution } from "../../course/solve.js";
import { lineText, texToLine } from "../../text/tex-to-text.js";
import { diagnose } from "./causes/diagnosis.js";
import { oddsOfSlip, type WrongLine, wrongLine } from "./causes/likeliest.js";
import { OtherVariants } from "./causes/other-variant.js";
import type { Cause } from "./causes/slip.js";
import { appeal } from "./judging/appeal.js";
import { Case } from "./judging/case.js";
import { judge, remarkOn } from "./judging/judge.js";
import type { Judgement, Sheet } from "./judging/rulings.js";
import { type Line, readLines } from "./lines.js";
import { scoreOf } from "./score.js";
import { leewaysOf, shortcutsOf } from "./working/approximations.js";
import type { Claim } from "./working/manners.js";
import { OwnWorking } from "./working/own-working.js";

export type Verdict = "right" | "carried" | "wrong" | "missing" | "unreadable";

/** A line of a student's sheet. */
export interface Entry {
  /** An id or a symbol. */
  readonly name: string;
  readonly value: string;
  readonly row?: number;
  /** Why the line can't be trusted, if it can't. */
  readonly fault?: string;
  /** The words of a note that the value was read from. */
  readonly passage?: string;
}

/** As `check --json` prints it. */
export interface Result {
  /** The name as written, if it names no answer. */
  readonly id: string;
  readonly verdict: Verdict;
  readonly row?: number;
  readonly written: string;
  readonly passage?: string;
  readonly symbol?: string;
  readonly description?: string;
  readonly expected?: number;
  /** Of a wrong or carried line: formula = substitution = value. */
  readonly working?: string;
  readonly cause?: Cause | "too-few-digits" | "rounding";
  /** Of a carried line: the id of the mistake behind it. */
  readonly from?: string;
  readonly explanation?: string;
  /** Of a wrong line: the id of the first line that the same slip has spoilt, which may be its own. */
  readonly slip?: string;
  /** The approximation, table or graph by which an accepted number was got. */
  readonly remark?: string;
}

export interface Report {
  /** In the order of the sheet. */
  readonly results: readonly Result[];
  /** The wrong line that comes first in the order of working, which may not be the sheet's. */
  readonly firstMistake?: Result;
  /** Out of 100. */
  readonly score: number;
}

/** For a student who is to get verdicts and causes alone. No explanation or remark holds a right value. */
export function withoutRightValues({ results, firstMistake, score }: Report): Report {
  const withheld = (result: Result): Result => ({ ...result, expected: undefined, working: undefined });
  return { results: results.map(withheld), firstMistake: firstMistake && withheld(firstMistake), score };
}

type ClaimLine = Line & Claim;

/** Checks students' numbers against a course. */
export class Checker {
  private readonly otherVariants: OtherVariants;

  constructor(course: Course) {
    this.otherVariants = new OtherVariants(course);
  }

  check(solution: Solution, entries: readonly Entry[]): Report {
    const lines = readLines(entries, solution);
    const claims = inOrderOfWorking(lines, solution);
    // Only a line that is off needs the note's digits.
    const precision = once(() => new Precision(solution.quantities));
    const judgements = this.judgeAll(claims, solution, precision);
    const results = lines.map((line) => toResult(line, judgements.get(line) ?? line.judgement, precision));
    const firstWrong = claims.find((claim) => judgements.get(claim)?.verdict === "wrong");
    const firstMistake = firstWrong && results[lines.indexOf(firstWrong)];
    return { results, firstMistake, score: scoreOf(results, solution) };
  }

  private judgeAll(
    claims: readonly ClaimLine[],
    solution: Solution,
    precision: () => Precision,
  ): Map<Line, Judgement> {
    const own = OwnWorking.of(solution.answers);
    const sheet: Sheet = {
      own,
      precision,
      claims,
      hasManual: solution.keys.manual !== undefined,
      shortcuts: once(() => shortcutsOf(solution, claims)),
      leeways: once(() => leewaysOf(solution)),
    };
    const judgements = new Map<Line, Judgement>();
    const wrong = new Map<Line, WrongLine>();
    for (const claim of claims) {
      const complement = own.complementOf(claim.answer);
      const partner =
        complement && claims.find((other) => other.answer === complement && !judgements.has(other));
      const heard = new Case(claim, sheet);
      let ruling = judge(heard, partner);
      if (ruling.verdict === "wrong" || ruling.cause === "rounding") {
        const line = wrongLine(claim, heard.reach.unsteadySpan(), own.soFar(), solution);
        ruling = appeal(heard, () => oddsOfSlip(line)) ?? ruling;
        if (ruling.verdict === "wrong") wrong.set(claim, line);
      }
      const { mistake, ...judgement } = ruling;
      judgements.set(claim, { ...judgement, remark: remarkOn(heard, ruling) });
      own.record(claim, mistake);
    }
    const excused = claims.filter((claim) => {
      const { verdict, cause } = judgements.get(claim) ?? {};
      return verdict === "right" || cause === "rounding";
    });
    const lines = claims.map((claim) => wrong.get(claim) ?? claim);
    const diagnoses = diagnose({ lines, wrong: [...wrong.values()], excused }, solution, this.otherVariants);
    for (const claim of claims) {
      const diagnosis = diagnoses.get(wrong.get(claim) ?? claim);
      if (diagnosis) judgements.set(claim, diagnosis);
    }
    return judgements;
  }
}

function once<T extends object>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

function inOrderOfWorking(lines: readonly Line[], { answers }: Solution): ClaimLine[] {
  const places = new Map([...answers.values()].map((answer, index) => [answer, index]));
  const place = (answer: Answer): number => places.get(answer) ?? 0;
  return lines
    .filter((line): line is ClaimLine => line.answer !== undefined && line.written !== undefined)
    .sort((a, b) => place(a.answer) - place(b.answer));
}

function toResult(
  { entry, answer }: Line,
  judgement: Judgement = { verdict: "missing" },
  precision: () => Precision,
): Result {
  const isOff = judgement.verdict === "wrong" || judgement.verdict === "carried";
  return {
    id: answer?.id ?? entry.name,
    ...judgement,
    row: entry.row,
    written: entry.value,
    passage: entry.passage,
    symbol: answer && signText(answer.sign),
    description: answer?.description,
    expected: answer?.value,
    working: answer && isOff ? lineText(texToLine(workingTex(answer, precision()))) : undefined,
  };
}
