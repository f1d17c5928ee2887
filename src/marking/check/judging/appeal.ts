// The last resort of a line that no honest way has given: rounding that the sheet doesn't show, weighed against the slips.
import { CONVINCING_ODDS, POSSIBLE_ODDS } from "../causes/likeliest.js";
import { HARMLESS } from "../working/approximations.js";
import { isProbability, sizeOf } from "../working/gates.js";
import type { Change, OwnValue } from "../working/pass.js";
import { fromAnyTable, SPECIAL } from "../working/tables.js";
import type { Case } from "./case.js";
import { TRUSTED_DRIFT } from "./judge.js";
import { inherit, RIGHT, type Ruling, undecided } from "./rulings.js";

/** Against 1 for a slip of no known cause. They are dear to find. */
type OddsOfSlip = () => number;

/** A way to work, and what it gives before any rounding. */
interface Method {
  readonly plain: OwnValue;
  readonly change?: Change;
  readonly remark?: string;
}

/** A line is not called wrong while the odds of rounding against a slip are above these. */
const DOUBT = 0.2;
/** Rounding that nothing on the sheet points to is believed up to this share; beyond it, a slip is as likely. */
const SLIGHT = 0.01;
/** And up to this one, whatever slip would give the number too. */
const TRIFLING = 1e-4;

/** The kindest of the rulings that can be defended, if any can. */
export function appeal(line: Case, oddsOfSlip: OddsOfSlip): Ruling | undefined {
  if (line.answer.exact) return undefined;
  let doubtful: Ruling | undefined;
  for (const ground of [byPaddedZeros, byLikelihood, byUnknownRoute]) {
    const ruling = ground(line, oddsOfSlip);
    if (ruling && ruling.verdict !== "unreadable") return ruling;
    doubtful ??= ruling;
  }
  return doubtful;
}

/** A column that is formatted to three decimals turns 0,97 into 0,970. */
function byPaddedZeros(line: Case, oddsOfSlip: OddsOfSlip): Ruling | undefined {
  const { answer, written, manners, sheet } = line;
  if (!written.endsInZero) return undefined;
  const shorter = line.rewritten(written.withoutZeros());
  // Nobody rounds a probability to one decimal.
  if (isProbability(answer) && shorter.written.lastUnit > 0.011) return undefined;
  const result = [answer, ...sheet.own.results(answer)].find(({ value }) =>
    manners.looksCut() ? shorter.gives({ value }) : shorter.isRounded(value),
  );
  if (!result) return undefined;
  if (!manners.hasTrulyShortLine() && !manners.looksPadded()) {
    if (oddsOfSlip() >= CONVINCING_ODDS) return undefined;
    const isSlight = Math.abs(written.value - result.value) <= SLIGHT * sizeOf(answer, result.value);
    if (!isSlight) return undecided(answer);
  }
  return {
    ...inherit(result, sheet),
    remark: "Значение округлено грубее, чем записано: нули в конце лишние.",
  };
}

function byLikelihood(line: Case, oddsOfSlip: OddsOfSlip): Ruling | undefined {
  const { answer, written, reach, sheet } = line;
  const precise = sheet.own.preciseResult(answer).value;
  const isMet = (value: number): boolean => line.gives({ value });
  const mayBeFar = reach.magnifies() || reach.unsteadyResults().some(isMet);
  let doubtful: Ruling | undefined;
  for (const { plain, change, remark } of methodsOf(line)) {
    const isWithin = (share: number): boolean =>
      [plain.value, precise].some(
        (value) =>
          Math.abs(written.value - value) <= Math.max(share * sizeOf(answer, value), 1.5 * written.lastUnit),
      );
    if (!isWithin(TRUSTED_DRIFT.met) && !mayBeFar) continue;
    const odds = reach.oddsOfRounding(isMet, plain.value, change);
    if (odds < DOUBT) continue;
    const needed = isWithin(reach.magnifies() ? TRUSTED_DRIFT.met : TRUSTED_DRIFT.between)
      ? 1
      : CONVINCING_ODDS;
    // A slight difference that no known slip gives has the benefit of the doubt.
    const isSpared = isWithin(SLIGHT) && oddsOfSlip() < POSSIBLE_ODDS;
    if (isSpared || odds > needed * oddsOfSlip()) return { ...inherit(plain, sheet), remark };
    if (odds > DOUBT * oddsOfSlip()) doubtful = undecided(answer);
  }
  return doubtful;
}

/** The solution's own, and those of the manual and of tables that make a difference to the line. */
function methodsOf({ answer, sheet: { own, shortcuts, leeways } }: Case): Method[] {
  const plain = own.result(answer);
  const unshown = own.unshownBehind(answer);
  const rows = leeways()
    .filter(({ quantity }) => quantity !== answer && unshown.includes(quantity))
    .flatMap(({ ends, remark }) => ends.map((change) => ({ change, remark })));
  const declared = [...shortcuts().filter(({ isDeclared }) => isDeclared), ...rows]
    .map(({ change, remark }): Method => ({ plain: own.result(answer, change), change, remark }))
    .filter((method) => method.plain.value !== plain.value);
  const change = fromAnyTable(unshown);
  return [{ plain }, ...declared, ...(change ? [{ plain, change, remark: SPECIAL.remark }] : [])];
}

/** Where no manual says how to work, the student may have used another textbook's formula, table or approximation. */
function byUnknownRoute(line: Case, oddsOfSlip: OddsOfSlip): Ruling | undefined {
  const { answer, written, reach, sheet } = line;
  if (sheet.hasManual && !line.isNumerical()) return undefined;
  const plain = sheet.own.result(answer);
  if (!Number.isFinite(plain.value)) return undefined;
  const miss = written.value - plain.value;
  const size = sizeOf(answer, plain.value);
  const drift = Math.max(HARMLESS.byAnyTextbook * size, reach.driftByAnyRoute(plain.value));
  if (Math.abs(miss) > drift && !written.fits(plain.value + Math.sign(miss) * drift)) return undefined;
  if (Math.abs(miss) > TRIFLING * size) {
    if (oddsOfSlip() >= CONVINCING_ODDS) return undefined;
    if (Math.abs(miss) > SLIGHT * size || oddsOfSlip() >= POSSIBLE_ODDS) return undecided(answer, "method");
  }
  const remark = "Небольшое отличие; такое даёт счёт по таблице или по другой, равносильной формуле.";
  return plain.mistake ? inherit(plain, sheet) : { ...RIGHT, remark };
}
