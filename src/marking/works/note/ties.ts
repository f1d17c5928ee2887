import { Answer, isMain } from "../../../answers/quantity.js";
import type { Solution } from "../../../course/solve.js";
import { mainAnswersByPlace } from "./by-place.js";
import {
  ENOUGH_POINTS,
  Evidence,
  isMiscalculated,
  isWorked,
  NAMING_POINTS,
  NEAR,
  TELLING_DIGITS,
  type Tie,
} from "./evidence.js";
import { isOfKind, type Known } from "./known.js";
import { type Meaning, Meanings } from "./meanings.js";
import { type Finding, isMention, type Mention } from "./mention.js";
import { byNameAlone, isMostlyOff } from "./other-data.js";
import type { Found } from "./proof.js";
import { fits, Recognition } from "./recognition.js";
import { withoutRelabelled } from "./relabelling.js";
import { isIn, type Setting, settingsAlong } from "./settings.js";
import { labelKey, Wording } from "./wording.js";

export interface Ties extends Found {
  /** Those that may be the value of an answer that has none. */
  readonly doubtful: readonly Mention[];
}

const CLEAR_LEAD = 1.25;

/** Finds, for each answer, the number that the note gives for it. */
export function tieAnswers(findings: readonly Finding[], solution: Solution): Ties {
  return new Tier(solution).tie(findings);
}

class Tier {
  private readonly meanings: Meanings;
  private readonly evidence: Evidence;
  private readonly recognition: Recognition;
  private readonly byAnswer = new Map<Answer, Tie[]>();
  private readonly named: Tie[] = [];
  /** Whether agreeing is a sign of what a number means. In a note of other data, some of many agree by chance. */
  private trustsValues = true;

  constructor(private readonly solution: Solution) {
    this.meanings = new Meanings(solution);
    this.evidence = new Evidence(this.meanings);
    this.recognition = new Recognition(this.meanings, this.evidence);
  }

  tie(all: readonly Finding[]): Ties {
    const findings = all.filter((finding) => !isMention(finding) || !finding.isTentative);
    const steps = findings.map((finding) => (isMention(finding) ? this.meanings.of(finding) : finding));
    this.trustsValues = !isMostlyOff(findings, steps);
    const settings = settingsAlong(
      this.trustsValues ? steps : steps.map(byNameAlone),
      this.solution.tasks,
      this.meanings.times,
    );
    const possible = new Map<Mention, readonly Meaning[]>();
    const spent = new Set<Mention>();
    findings.forEach((mention, at) => {
      if (!isMention(mention)) return;
      const meanings = steps[at] as Meaning[];
      const chosen = this.likeliest(mention, meanings, settings[at] as Setting[]);
      if (chosen.length > 0 && chosen.every((meaning) => this.isMisnamed({ mention, meaning }))) return;
      if (!meanings.some(({ agrees }) => agrees) || chosen.length > 1) possible.set(mention, meanings);
      for (const meaning of chosen.length === 1 ? chosen : []) {
        const { quantity } = meaning.known;
        const tie = { mention, meaning };
        if (!(quantity instanceof Answer)) {
          if (meaning.agrees && meaning.naming === "full") spent.add(mention);
        } else {
          this.named.push(tie);
          this.byAnswer.set(quantity, [...(this.byAnswer.get(quantity) ?? []), tie]);
        }
      }
    });
    const stated = [...this.byAnswer.values()].flatMap((ties) => this.stated(ties) ?? []);
    const tied = new Map(
      withoutRelabelled(stated, this.named, this.meanings).map((tie) => [
        tie.meaning.known.quantity as Answer,
        tie,
      ]),
    );
    const taken = this.named.filter(
      ({ meaning }) => meaning.agrees && tied.has(meaning.known.quantity as Answer),
    );
    for (const { mention } of [...taken, ...tied.values()]) spent.add(mention);
    if (this.trustsValues) this.addRecognised(all.filter(isMention), spent, tied);
    const used = new Set([...tied.values()].map(({ mention }) => mention.passage));
    const isOpen = ({ naming, known: { quantity } }: Meaning): boolean =>
      naming !== "loose" && quantity instanceof Answer && quantity.listed && !tied.has(quantity);
    const doubtful = [...possible].filter(
      ([{ passage }, meanings]) => !used.has(passage) && meanings.some(isOpen),
    );
    const { meanings, evidence, named, trustsValues } = this;
    return { meanings, evidence, tied, named, trustsValues, doubtful: doubtful.map(([mention]) => mention) };
  }

  /** The student's Р₁ is not ours if it is worked out as a quite different answer is, and agrees with that. */
  private isMisnamed({ mention, meaning: { agrees, known } }: Tie): boolean {
    if (
      agrees ||
      !this.trustsValues ||
      !isWorked(mention) ||
      this.evidence.sharedOperands(mention, known.quantity) === 1
    )
      return false;
    return this.recognition
      .of(mention)
      .some((other) => !isOfKind(other.known, known) && this.recognition.isWorkedOut(mention, other));
  }

  /** They only fill the answers that nothing else was tied to, and so hide no slip. */
  private addRecognised(all: readonly Mention[], spent: ReadonlySet<Mention>, tied: Map<Answer, Tie>): void {
    const spare = new Set(all.filter((mention) => !spent.has(mention)));
    const open = this.recognition.answers.filter(({ quantity }) => !tied.has(quantity as Answer));
    const values = new Set([...tied.values()].map(({ meaning }) => meaning.written.value));
    const isOpen = ({ quantity }: Known): boolean => !tied.has(quantity as Answer);
    const add = (tie: Tie): void => {
      if (isOpen(tie.meaning.known) && spare.delete(tie.mention))
        tied.set(tie.meaning.known.quantity as Answer, tie);
    };
    for (const mention of spare) {
      const meaning = this.recognition.of(mention, open).find(({ known }) => isOpen(known));
      // A conclusion repeats a result in other words, and that may be near another answer.
      const isRepeat = meaning && mention.isTentative && !mention.table && values.has(meaning.written.value);
      if (meaning && !isRepeat) add({ mention, meaning });
    }
    this.recognition.inLines([...spare], open.filter(isOpen)).forEach(add);
    mainAnswersByPlace(all, spare, tied, this.meanings, this.recognition).forEach(add);
    const named = new Set(
      [...tied.keys()].flatMap((answer) => this.byAnswer.get(answer) ?? []).map(({ mention }) => mention),
    );
    for (const mention of [...spare].filter((each) => !named.has(each))) {
      const meaning = this.recognition.guess(mention, open.filter(isOpen));
      if (meaning && this.recognition.of(mention).length === 0) add({ mention, meaning, isGuess: true });
    }
  }

  /** Several meanings are left if nothing tells them apart. */
  private likeliest(mention: Mention, meanings: readonly Meaning[], settings: readonly Setting[]): Meaning[] {
    const words = Wording.of(mention.words);
    let left = meanings.filter((meaning) => settings.some((setting) => isIn(meaning, setting)));
    // A conclusion goes from task to task with no warning; among a table's many numbers, one would agree by chance.
    if (!mention.table && this.trustsValues && !left.some(({ agrees }) => agrees)) {
      const isUnsettled = left.every(({ naming }) => naming === "loose");
      const isElsewhere = ({ isTimed, known }: Meaning): boolean =>
        isTimed || settings.every(({ task }) => task !== known.task);
      const isNewResult = (meaning: Meaning): boolean =>
        meaning.naming !== "loose" &&
        isMain(meaning.known.quantity) &&
        fits(meaning) &&
        !this.isStated(meaning);
      const others = meanings.filter((meaning) => isTelling(meaning) && isElsewhere(meaning));
      left = [...left, ...others.filter((meaning) => isUnsettled || isNewResult(meaning))];
    }
    const described = meanings.filter(
      ({ isDescribed, isTimed, known }) => isDescribed && (isTimed || known.quantity.sign.at === undefined),
    );
    const isBetter = ({ isDescribed, distance }: Meaning): boolean => isDescribed || distance < NEAR;
    if (described.length === 1 && !left.some(isBetter)) left = described;
    const keepBest = (score: (meaning: Meaning) => number | boolean): void => {
      if (left.length < 2) return;
      const scores = left.map((meaning) => Number(score(meaning)));
      left = left.filter((_, at) => scores[at] === Math.max(...scores));
    };
    // The manual's Q is a sum that our note calls Q*; but the student's Q is Q.
    if (left.some(({ naming, known }) => naming !== "loose" && known.quantity instanceof Answer))
      left = left.filter(({ naming, known }) => naming !== "loose" || known.quantity.sign.upper !== "*");
    if (this.trustsValues) keepBest(({ agrees }) => agrees);
    else if (left.some(({ agrees }) => agrees)) {
      keepBest(({ naming }) => NAMING_POINTS[naming]);
      keepBest(({ known }) => known.description.namedBy(words, mention.subject));
      return left.filter(({ naming }) => naming !== "loose");
    }
    keepBest(({ known }) => known.description.namedBy(words, mention.subject));
    // The element that the text named last may be long done with.
    keepBest((meaning) => meaning.agrees || !this.evidence.isRuledOut({ mention, meaning }));
    keepBest(
      ({ known }) => mention.subject !== undefined && known.description.subject === labelKey(mention.subject),
    );
    keepBest(({ known }) => known.description.otherCase(words) === undefined);
    keepBest(({ known }) => this.evidence.sharedOperands(mention, known.quantity) > 0.5);
    const points = (meaning: Meaning): number => this.evidence.points({ mention, meaning });
    const most = left.length > 1 ? Math.max(...left.map(points)) : 0;
    keepBest((meaning) => points(meaning) > most - CLEAR_LEAD);
    const nearest = Math.min(...left.map(({ distance }) => distance));
    keepBest(({ distance }) => distance <= 3 * nearest + 0.1);
    keepBest(({ naming }) => NAMING_POINTS[naming]);
    keepBest(({ known }) => known.quantity instanceof Answer);
    left = left.filter(({ known }, at) => left.findIndex((other) => other.known === known) === at);
    if (!left.every(({ agrees }) => agrees)) return left;
    keepBest(({ known }) => !this.byAnswer.has(known.quantity as Answer));
    return left.slice(0, 1);
  }

  private isStated({ known }: Meaning): boolean {
    return this.byAnswer.get(known.quantity as Answer)?.some(({ meaning }) => meaning.agrees) ?? false;
  }

  /** Of all that the note says of one answer, the working counts before a table or a conclusion. */
  private stated(all: readonly Tie[]): Tie | undefined {
    const { evidence } = this;
    const ties = all.filter((tie) => !evidence.isChanceFit(tie));
    const right = ties.filter(
      (tie) =>
        tie.meaning.agrees &&
        (tie.meaning.written.tellingDigits >= TELLING_DIGITS ||
          (!evidence.isRuledOut(tie) && (isTelling(tie.meaning) || evidence.points(tie) >= ENOUGH_POINTS))),
    );
    const worked = right.find(({ mention }) => isWorked(mention));
    if (worked) return worked;
    const wrong = this.bestOff(ties.filter(({ meaning }) => !meaning.agrees));
    if (!wrong) return right[0] ?? ties.find((tie) => evidence.isBeforeChange(tie));
    if (isMiscalculated(wrong)) return wrong;
    // A conclusion's 0,98 is the working's 0,9778 over again, though it is near the right 0,99 too.
    const isOwn = ({ meaning: { written, known } }: Tie): boolean =>
      written.fits(known.quantity.value) || !written.fits(wrong.meaning.written.value);
    return right.find(isOwn) ?? wrong;
  }

  /** The first of those with enough evidence, and no less than a later one's by much: later ones are of other cases. */
  private bestOff(ties: readonly Tie[]): Tie | undefined {
    const points = ties.map((tie) => this.evidence.points(tie));
    const least = Math.max(ENOUGH_POINTS, ...points.map((each) => each - 0.4));
    const enough = ties.filter((_, at) => (points[at] as number) >= least);
    return enough.find(({ mention }) => isWorked(mention)) ?? enough[0];
  }
}

function isTelling({ agrees, written, known }: Meaning): boolean {
  return agrees && (written.digits >= TELLING_DIGITS || known.quantity.checking?.labels !== undefined);
}
