import type { Solution } from "../../../course/solve.js";
import { upperFirst } from "../../../text/russian.js";
import { chanceOfSlip, scatterDensity } from "../working/chance.js";
import { isProbability, sizeOf } from "../working/gates.js";
import type { Claim } from "../working/manners.js";
import type { OwnWorking } from "../working/own-working.js";
import type { Change } from "../working/pass.js";
import type { Span } from "../working/reach.js";
import { type Cause, CAUSE_WORDS, type Slip } from "./slip.js";
import { possibleSlips } from "./slips.js";

/** A wrong line, and the slips that would give its number. */
export interface WrongLine extends Claim {
  /** How far rounding that the sheet doesn't show may move it. */
  readonly drift: number;
  /** The search is the dearest part of a check, so it waits until it is asked for. */
  readonly fits: () => readonly Fit[];
}

interface Fit {
  readonly slip: Slip;
  /** How many times likelier this slip is to give the number than one of no known cause. */
  readonly evidence: number;
}

export interface Finding {
  /** Absent if the explanation is only a possibility. */
  readonly cause?: Cause;
  readonly explanation: string;
  /** The same in all the lines that one slip has spoilt. */
  readonly identity?: string;
}

/** A cause is mentioned as a possibility when it is this many times likelier than an unknown one. */
export const POSSIBLE_ODDS = 2;
/** At these odds it is named. */
export const CONVINCING_ODDS = 6;
/** Below these odds, the explanation admits that the number may fit by chance. */
const CERTAIN_ODDS = 20;
/** Another cause is mentioned beside the likeliest if it has this share of its odds. */
const RIVAL_SHARE = 1 / 3;

/** `own` holds the lines above this one, and must not change. */
export function wrongLine(claim: Claim, span: Span, own: OwnWorking, solution: Solution): WrongLine {
  const plain = own.result(claim.answer).value;
  const drift = Math.max(span.high - plain, plain - span.low) || 0;
  let fits: readonly Fit[] | undefined;
  return { ...claim, drift, fits: () => (fits ??= trySlips(claim, drift, own, solution)) };
}

function trySlips(claim: Claim, drift: number, own: OwnWorking, solution: Solution): Fit[] {
  const { answer, written } = claim;
  const plain = own.result(answer).value;
  const byChance = chanceOfSlip(written, plain);
  const precise = own.preciseResult(answer).value;
  const ways = [(change: Change) => own.result(answer, change).value];
  if (precise !== plain) ways.push((change) => own.preciseResult(answer, change).value);
  const evidenceOf = (value: number): number => {
    // A slip that changes nothing explains nothing.
    if (!Number.isFinite(value) || value === plain || value === precise) return 0;
    const growth = sizeOf(answer, value) / sizeOf(answer, plain) || 1;
    // A probability is often kept to so many decimals, whatever its size.
    const scaledDrift = drift * (isProbability(answer) ? Math.min(Math.max(growth, 0.5), 10) : growth);
    return (density(claim, value, scaledDrift) * written.lastUnit) / byChance;
  };
  const fits: Fit[] = [];
  for (const slip of possibleSlips({ ...claim, unshown: own.unshownBehind(answer) }, solution)) {
    const evidence = Math.max(...ways.map((way) => evidenceOf(way(slip.change))));
    if (evidence > 1) fits.push({ slip, evidence });
  }
  return fits;
}

/** Of any slip in the line, against 1 for one of no known cause. */
export function oddsOfSlip({ fits }: WrongLine): number {
  return fits().reduce((odds, { slip, evidence }) => odds + slip.weight * evidence, 1);
}

/** The likeliest cause of each line that has one. A slip that explains several lines is likelier in each. */
export function findCauses(lines: readonly WrongLine[]): Map<WrongLine, Finding> {
  const support = new Map<string, number>();
  for (const line of lines) {
    for (const [identity, evidence] of bestEvidence(line))
      support.set(identity, (support.get(identity) ?? 0) + Math.log(evidence));
  }
  const findings = new Map<WrongLine, Finding>();
  for (const line of lines) {
    const here = bestEvidence(line);
    const ranked = line.fits().map(({ slip, evidence }): Ranked => {
      const identity = identityOf(slip);
      const elsewhere = (support.get(identity) ?? 0) - Math.log(here.get(identity) ?? 1);
      return { slip, logOdds: Math.log(slip.weight * evidence) + elsewhere };
    });
    const finding = choose(ranked.sort((a, b) => b.logOdds - a.logOdds));
    if (finding) findings.set(line, finding);
  }
  return findings;
}

interface Ranked {
  readonly slip: Slip;
  readonly logOdds: number;
}

function choose(ranked: readonly Ranked[]): Finding | undefined {
  const top = ranked[0]?.logOdds;
  if (top === undefined) return undefined;
  const shares = new Map<Cause, number>();
  for (const each of ranked)
    shares.set(each.slip.cause, (shares.get(each.slip.cause) ?? 0) + Math.exp(each.logOdds - top));
  const [cause, share] = [...shares].reduce((best, each) => (each[1] > best[1] ? each : best));
  const logOdds = top + Math.log(share);
  if (logOdds < Math.log(POSSIBLE_ODDS)) return undefined;
  if (logOdds < Math.log(CONVINCING_ODDS))
    return { explanation: `Причина не установлена. Возможно, ${CAUSE_WORDS[cause]}.` };
  const ofCause = ranked.filter(({ slip }) => slip.cause === cause);
  const best = ofCause[0] as Ranked;
  const rivals = ofCause.filter((each) => best.logOdds - each.logOdds < 1).map(({ slip }) => slip);
  const others = [...shares].filter(([other, odds]) => other !== cause && odds >= RIVAL_SHARE * share);
  const sentences = [
    explain(best.slip, rivals),
    others.length > 0 && `Возможно также: ${others.map(([other]) => CAUSE_WORDS[other]).join("; ")}.`,
    logOdds < Math.log(CERTAIN_ODDS) && "Совпадение может быть и случайным.",
  ];
  return { cause, explanation: sentences.filter(Boolean).join(" "), identity: identityOf(best.slip) };
}

/** Names no particular that the numbers don't single out. */
function explain(best: Slip, rivals: readonly Slip[]): string {
  const { data, explanation, vague, cause } = best;
  if (rivals.every((rival) => rival.explanation === explanation)) return explanation;
  if (data && rivals.every((rival) => rival.data?.power === data.power)) {
    const letters = new Set(rivals.map((rival) => rival.data?.letter.split("_")[0] ?? ""));
    return data.explain([...letters].sort().reverse());
  }
  return vague ?? (cause === "misprint" ? explanation : `${upperFirst(CAUSE_WORDS[cause])}.`);
}

function bestEvidence({ fits }: WrongLine): Map<string, number> {
  const best = new Map<string, number>();
  for (const { slip, evidence } of fits())
    best.set(identityOf(slip), Math.max(evidence, best.get(identityOf(slip)) ?? 0));
  return best;
}

function identityOf({ cause, key }: Slip): string {
  return `${cause} ${key}`;
}

/** Of the written number, if the working gives `value`. Some students round only at the end, and some drift. */
function density({ answer, written }: Claim, value: number, drift: number): number {
  const scattered = (deviation: number): number => scatterDensity(written.value - value, deviation);
  const precise = written.fits(value) ? 1 / (1.5 * written.lastUnit) : 0;
  const rounding = 0.6 * written.lastUnit + drift / 2;
  return (
    0.45 * precise + 0.45 * scattered(rounding) + 0.1 * scattered(rounding + 0.002 * sizeOf(answer, value))
  );
}
