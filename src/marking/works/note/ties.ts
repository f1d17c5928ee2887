import { Answer, isMain, type Quantity } from "../../../answers/quantity.js";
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
import { isEqual, isOfKind, type Known } from "./known.js";
import { type Meaning, Meanings } from "./meanings.js";
import { type Finding, isMention, type Mention } from "./mention.js";
import { byNameAlone, isMostlyOff } from "./other-data.js";
import type { Found } from "./proof.js";
import { FEWEST_IN_LINE, Recognition } from "./recognition.js";
import { withoutRelabelled } from "./relabelling.js";
import { isIn, type Setting, settingsAlong } from "./settings.js";
import { labelKey, Wording } from "./wording.js";

export interface Ties extends Found {
  /** Those that may be the value of an answer that has none. */
  readonly doubtful: readonly Mention[];
  /** The spare numbers that are answers as the student's own numbers have them. */
  following(own: ReadonlyMap<Quantity, Quantity>): Tie[];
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
          if (meaning.agrees && meaning.naming === "full" && !this.hasEqualAnswer(meaning.known))
            spent.add(mention);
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
    const mentions = all.filter(isMention);
    const spare = new Set(this.trustsValues ? mentions.filter((mention) => !spent.has(mention)) : []);
    this.addRecognised(mentions, spare, tied);
    const used = new Set([...tied.values()].map(({ mention }) => mention.passage));
    const isOpen = ({ naming, known: { quantity } }: Meaning): boolean =>
      naming !== "loose" && quantity instanceof Answer && quantity.listed && !tied.has(quantity);
    const doubtful = [...possible].filter(
      ([{ passage }, meanings]) => !used.has(passage) && meanings.some(isOpen),
    );
    const { meanings, evidence, named, trustsValues } = this;
    return {
      meanings,
      evidence,
      tied,
      named,
      trustsValues,
      doubtful: doubtful.map(([mention]) => mention),
      following: (own) => {
        const recognition = new Recognition(meanings, new Evidence(meanings, own));
        const moved = recognition.answers.filter(({ quantity }) => own.has(quantity));
        const more = new Map(tied);
        addByValue(recognition, moved, new Set(spare), more);
        return [...more.values()].slice(tied.size);
      },
    };
  }

  /** The mean time from the first state is the chain's own, if it starts there. */
  private hasEqualAnswer(step: Known): boolean {
    return (
      !step.quantity.exact &&
      this.recognition.answers.some((known) => isOfKind(known, step) && isEqual(known, step))
    );
  }

  /** The student's Р₁ is not ours if it is worked out as a quite different answer is, and agrees with that. */
  private isMisnamed({ mention, meaning: { agrees, known } }: Tie): boolean {
    if (agrees || !this.trustsValues || !isWorked(mention)) return false;
    const isOwn = this.evidence.sharedOperands(mention, known.quantity) === 1;
    if (isOwn && !known.description.isOfDesign) return false;
    // The system with no spares has the letter and the operands of the one with them.
    const isDifferent = (other: Known): boolean =>
      isOfKind(other, known) ? other.description.isOfDesign && !isMain(other.quantity) : !isOwn;
    return this.recognition
      .of(mention)
      .some((other) => isDifferent(other.known) && this.recognition.isWorkedOut(mention, other));
  }

  /** They only fill the answers that nothing else was tied to, and so hide no slip. */
  private addRecognised(all: readonly Mention[], spare: Set<Mention>, tied: Map<Answer, Tie>): void {
    const { meanings, recognition } = this;
    addByValue(recognition, recognition.answers, spare, tied);
    for (const tie of mainAnswersByPlace(all, spare, tied, meanings, recognition)) fill(tie, spare, tied);
    const named = new Set(
      [...tied.keys()].flatMap((answer) => this.byAnswer.get(answer) ?? []).map(({ mention }) => mention),
    );
    for (const mention of [...spare].filter((each) => !named.has(each))) {
      const meaning = recognition.guess(mention, recognition.answers.filter(isOpenIn(tied)));
      if (meaning && recognition.of(mention).length === 0)
        fill({ mention, meaning, isGuess: true }, spare, tied);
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
        meaning.fits &&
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
    // Рс may be block C or the system, and an element goes into the one directly and into the other only through blocks.
    keepBest(({ agrees, known }) => agrees || this.evidence.directNumbers(mention, known.quantity) === 1);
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
    const ties = all.filter((tie) => !evidence.isChanceFit(tie) && !this.isOfOtherSet(tie));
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

  /** Each trial set of spares has some counts of the final one. */
  private isOfOtherSet({ mention: { table, lines }, meaning: { known } }: Tie): boolean {
    if (table || !known.description.isOfDesign || known.description.subject === undefined) return false;
    const isAlike = ({ meaning }: Tie): boolean =>
      isOfKind(meaning.known, known) && meaning.known.quantity.sign.upper === known.quantity.sign.upper;
    const set = this.named.filter((tie) => tie.mention.lines === lines && (lines || isAlike(tie)));
    return (lines && set.length < FEWEST_IN_LINE) || !set.every((tie) => tie.meaning.agrees && isAlike(tie));
  }

  /** The first of those with enough evidence, and no less than a later one's by much: later ones are of other cases. */
  private bestOff(ties: readonly Tie[]): Tie | undefined {
    const points = ties.map((tie) => this.evidence.points(tie));
    const least = Math.max(ENOUGH_POINTS, ...points.map((each) => each - 0.4));
    const enough = ties.filter((_, at) => (points[at] as number) >= least);
    return enough.find(({ mention }) => isWorked(mention)) ?? enough[0];
  }
}

function isOpenIn(tied: ReadonlyMap<Answer, Tie>): (known: Known) => boolean {
  return ({ quantity }) => !tied.has(quantity as Answer);
}

function fill(tie: Tie, spare: Set<Mention>, tied: Map<Answer, Tie>): void {
  const answer = tie.meaning.known.quantity as Answer;
  if (!tied.has(answer) && spare.delete(tie.mention)) tied.set(answer, tie);
}

function addByValue(
  recognition: Recognition,
  among: readonly Known[],
  spare: Set<Mention>,
  tied: Map<Answer, Tie>,
): void {
  const isOpen = isOpenIn(tied);
  const open = among.filter(isOpen);
  const values = new Set([...tied.values()].map(({ meaning }) => meaning.written.value));
  // A conclusion repeats a result in other words, and that may be near another answer.
  const isRepeat = ({ isTentative, table, words }: Mention, { written, known }: Meaning): boolean =>
    Boolean(isTentative) &&
    !table &&
    values.has(written.value) &&
    !Wording.of(words).subjects.includes(known.description.subject ?? "");
  for (const mention of spare) {
    const meaning = recognition.of(mention, open).find(({ known }) => isOpen(known));
    if (meaning && !isRepeat(mention, meaning)) fill({ mention, meaning }, spare, tied);
  }
  for (const tie of recognition.inLines([...spare], open.filter(isOpen))) fill(tie, spare, tied);
}

function isTelling({ agrees, written, known }: Meaning): boolean {
  return agrees && (written.digits >= TELLING_DIGITS || known.quantity.checking?.labels !== undefined);
}
