import { difference, evaluate, product, quotient, sum } from "../../answers/expression.js";
import { isMain, type Quantity } from "../../answers/quantity.js";
import type { Worksheet } from "../../answers/worksheet.js";
import { sideBySide } from "../../figures/side-by-side.js";
import { decimalSum } from "../../files/numbers.js";
import type { Figure } from "../../typeset/drawing.js";
import { pooled, type RateTrend, rateTrend, trendGroups } from "../../reliability/life-test.js";
import type { TaskView } from "../common/task-kind.js";
import type { Boundary, Interval, LifeTest } from "./answers.js";
import { densityHistogram, probabilityChart, rateHistogram } from "./figures.js";
import type { Readings } from "./readings.js";
import { type Scaled, scaledRates } from "./scale.js";

/** A longer sum is read from the table of data. */
const MOST_TERMS = 20;

interface Trend {
  readonly shape: RateTrend;
  /** The parts of the test that are compared, each with its mean λ. */
  readonly groups: readonly { readonly from: number; readonly to: number; readonly rate: Quantity }[];
  readonly rates: readonly Quantity[];
  /** Whether the second part has a lower rate than the first. */
  readonly dips: boolean;
  /** Where the comparison stops short of the test's end, since few items were left. */
  readonly tail?: Interval;
}

export interface LifeTestView extends TaskView, LifeTest, Readings {
  readonly single: boolean;
  /** The objects left after each step, if the task gives those and not the failures. */
  readonly left?: readonly number[];
  /** Whether a λ is among the main answers. */
  readonly asksRate: boolean;
  /** The boundary whose P is the main answer. */
  readonly outcome: Boundary;
  readonly scaled: Scaled;
  /** The step whose working is shown in full. */
  readonly sample: Interval;
  /** Its estimates; for a single step, P and Q are those at its end. */
  readonly worked: readonly Quantity[];
  /** The sample's estimates, found again from the others. */
  readonly links: Readonly<Record<"lambda" | "P" | "Q", Quantity>>;
  readonly short: boolean;
  readonly trend?: Trend;
  readonly figures: Readonly<Record<"probabilities" | "density" | "rate" | "both", Figure>>;
}

export function lifeTestView(test: LifeTest, readings: Readings, sheet: Worksheet): LifeTestView {
  const { intervals, halfway, last } = test;
  const scaled = scaledRates(test);
  const sample = sampleOf(intervals);
  const rates = [sample.f, ...(sample.meanAlive ? [sample.meanAlive] : []), sample.lambda];
  const single = intervals.length === 1;
  const density = densityHistogram(scaled, test.unit);
  const rate = rateHistogram(scaled, test.unit);
  return {
    ...test,
    ...readings,
    heading: "Статистические оценки показателей безотказности",
    keywords: ["испытания на надёжность", "статистическая оценка", "интенсивность отказов"],
    single,
    asksRate: intervals.some(({ lambda }) => isMain(lambda)),
    outcome: single || !halfway ? last : halfway,
    scaled,
    sample,
    worked: single ? [last.P, last.Q, ...rates] : [sample.P, sample.Q, ...rates, sample.survive],
    links: linksOf(test, sample, sheet),
    short: intervals.length <= MOST_TERMS,
    trend: trendOf(test, sheet),
    figures: {
      probabilities: probabilityChart(test),
      density,
      rate,
      both: sideBySide(density, rate),
    },
  };
}

function trendOf({ intervals, unit }: LifeTest, sheet: Worksheet): Trend | undefined {
  const parts = trendGroups(intervals).map((steps) => ({
    from: steps[0]?.time ?? 0,
    to: steps.at(-1)?.until ?? 0,
    ...pooled(
      steps.map(({ failed, atRisk, step }) => ({
        failed: failed.value,
        hours: evaluate(atRisk) * step.value,
      })),
    ),
  }));
  if (parts.length < 2 || pooled(parts).failed === 0) return undefined;
  const groups = parts.map(({ from, to, failed, hours }, index) => {
    const rate = sheet.step({
      sign: { letter: "λ", upper: "*", index: "I".repeat(index + 1) },
      description: "Средняя интенсивность отказов на части испытаний",
      unit: unit.rate,
      value: failed / hours,
      formula: quotient(failed, decimalSum([hours])),
    });
    return { from, to, rate };
  });
  const rates = groups.map(({ rate }) => rate);
  const [first = 0, second = 0] = rates.map(({ value }) => value);
  return {
    shape: rateTrend(parts),
    groups,
    rates,
    dips: second < first,
    tail: intervals.find(({ time }) => time === groups.at(-1)?.to),
  };
}

/** The step with failures that is nearest to the middle of the test. */
function sampleOf(intervals: readonly Interval[]): Interval {
  const halfway = Math.floor(intervals.length / 2);
  const remoteness = (interval: Interval): number =>
    Math.abs(intervals.indexOf(interval) - halfway) + (interval.failed.value > 0 ? 0 : intervals.length);
  return intervals.reduce((best, each) => (remoteness(each) < remoteness(best) ? each : best));
}

function linksOf(
  { intervals, last, byMean }: LifeTest,
  sample: Interval,
  sheet: Worksheet,
): LifeTestView["links"] {
  const next = intervals[intervals.indexOf(sample) + 1] ?? last;
  const working = byMean ? difference(sample.P, quotient(product(sample.f, sample.step), 2)) : sample.P;
  return {
    lambda: sheet.step({ ...sample.lambda, formula: quotient(sample.f, working) }),
    P: sheet.step({ ...next.P, formula: product(sample.P, sample.survive) }),
    Q: sheet.step({ ...next.Q, formula: sum(sample.Q, product(sample.f, sample.step)) }),
  };
}
