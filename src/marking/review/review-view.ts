import { type Answer, signTex } from "../../answers/quantity.js";
import { formulaTex } from "../../answers/printing.js";
import type { Solution } from "../../course/solve.js";
import { printable } from "../../note/markdown/typography.js";
import { Tex, texText } from "../../text/tex.js";
import type { Fonts } from "../../typeset/fonts.js";
import type { Result } from "../check/check.js";
import { type Mistake, partedMistakes } from "../check/mistakes.js";
import { FULL_SCORE, lackingAnswers } from "../check/score.js";
import { type MarkedFile, tally } from "../check/summary.js";

/** The longest that each of the student's own texts is printed. */
const LONGEST = { name: 80, label: 25, written: 60, passage: 200, explanation: 400, notice: 240 };
const MOST_SYMBOLS = 6;
const MOST_NOTES = 3;
/** In characters of TeX. A longer formula would crowd out the other slips, so only its value is given. */
const LONGEST_FORMULA = 400;

export interface ReviewLayout {
  readonly withWorking: boolean;
  /** How many remarks are given in full; the rest are only named. */
  readonly room: number;
}

/** What the template `review` sees. */
export class ReviewView {
  private readonly own: readonly Mistake[];
  private readonly misprints: readonly Mistake[];
  /** Lines that were not accepted, by the reason. */
  private readonly refused: readonly Mistake[];

  constructor(
    private readonly work: MarkedFile,
    private readonly solution: Solution,
    private readonly fonts: Fonts,
  ) {
    const { results, firstMistake } = work.report;
    const { own, misprints } = partedMistakes(results);
    const leads = ({ first }: Mistake): number => Number(first.id === firstMistake?.id);
    this.own = own.sort((a, b) => leads(b) - leads(a));
    this.misprints = misprints;
    this.refused = refusals(results);
  }

  get remarkCount(): number {
    return this.own.length + this.misprints.length + this.refused.length;
  }

  values({ withWorking, room }: ReviewLayout): object {
    const { student, file, report, notices = [] } = this.work;
    const { results, score } = report;
    const inFull = new Set(inTurn([this.own, this.misprints, this.refused]).slice(0, room));
    const part = (mistakes: readonly Mistake[]): object | undefined => {
      if (mistakes.length === 0) return undefined;
      const shown = mistakes.filter((mistake) => inFull.has(mistake));
      return {
        items: shown.map((mistake, index) => this.item(mistake, index + 1, withWorking)),
        rest: this.symbols(mistakes.slice(shown.length).map(({ first }) => first)),
      };
    };
    const filled = results.filter(({ verdict }) => verdict !== "missing");
    const remarks = [...new Set(results.flatMap(({ remark }) => remark ?? []))];
    const review = {
      student: student && this.quoted(student, LONGEST.name),
      file: this.quoted(file.split(/[\\/]/).at(-1) ?? file, LONGEST.name),
      score,
      fullScore: FULL_SCORE,
      tally: tally(filled),
      isFlawless: filled.length > 0 && this.remarkCount === 0,
      slipCount: this.own.length,
      slips: part(this.own),
      misprints: part(this.misprints),
      refused: part(this.refused),
      lacking: this.symbols(lackingAnswers(results, this.solution)),
      approximations: remarks.slice(0, MOST_NOTES).map((text) => ({
        text,
        lines: this.symbols(results.filter(({ remark }) => remark === text)),
      })),
      notices: notices.slice(0, MOST_NOTES).map((notice) => this.quoted(notice, LONGEST.notice)),
    };
    return { review };
  }

  private item({ first, repeated, carried }: Mistake, number: number, withWorking: boolean): object {
    const answer = this.solution.answers.get(first.id);
    const right = withWorking && first.verdict === "wrong" ? answer : undefined;
    return {
      number,
      name: this.nameOf(first),
      description: first.description,
      written: this.quoted(first.written, LONGEST.written),
      passage: first.passage && this.quoted(first.passage, LONGEST.passage),
      explanation: first.explanation && withSymbols(this.quoted(first.explanation, LONGEST.explanation)),
      isGuess: first.verdict === "wrong" && first.cause !== undefined,
      right,
      showsFormula: right !== undefined && hasShortFormula(right),
      repeated: this.symbols(repeated),
      carried: this.symbols(carried),
    };
  }

  private symbols(lines: readonly { readonly id: string }[]): object | undefined {
    if (lines.length === 0) return undefined;
    const names = lines.slice(0, MOST_SYMBOLS).map((line) => this.nameOf(line));
    return { names, more: lines.length - names.length };
  }

  private nameOf({ id }: { readonly id: string }): Tex {
    const answer = this.solution.answers.get(id);
    return new Tex(answer ? signTex(answer.sign) : texText(`«${this.quoted(id, LONGEST.label)}»`));
  }

  /** A student may have typed anything, and the review must still be printed. */
  private quoted(text: string, longest: number): string {
    const characters = [...printable(text).replace(/ +/g, " ").trim()];
    const known = characters.slice(0, longest).map((character) => {
      const forms = [character, character.normalize("NFKC")];
      return forms.find((form) => this.fonts.missingCharacter(form) === undefined) ?? "?";
    });
    return known.join("") + (characters.length > longest ? "…" : "");
  }
}

/** An explanation spells a symbol on one line, as `λ_2`; on paper its index is lowered. */
function withSymbols(text: string): { text?: string; symbol?: Tex }[] {
  return text.split(/(?<=^|\s)([A-Za-zΑ-ω]_(?:[\p{L}\d«»]|\.(?=[\p{L}\d]))+)/u).map((part, place) => {
    const [letter = "", index] = part.split("_");
    return place % 2 === 0 ? { text: part } : { symbol: new Tex(signTex({ letter, index })) };
  });
}

function refusals(results: readonly Result[]): Mistake[] {
  const unreadable = results.filter(({ verdict }) => verdict === "unreadable");
  return [...new Set(unreadable.map(({ explanation }) => explanation))].map((reason) => {
    const [first, ...repeated] = unreadable.filter(({ explanation }) => explanation === reason);
    return { first: first as Result, repeated, carried: [], isMisprint: false };
  });
}

/** The first of each list, and then all the others, so that no kind of remark is crowded out. */
function inTurn<T>(lists: readonly (readonly T[])[]): T[] {
  return [...lists.flatMap((list) => list.slice(0, 1)), ...lists.flatMap((list) => list.slice(1))];
}

function hasShortFormula({ formula }: Answer): boolean {
  return formula !== undefined && formulaTex(formula).length <= LONGEST_FORMULA;
}
