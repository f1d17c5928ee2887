import { withOperands } from "../../../answers/expression.js";
import type { Quantity } from "../../../answers/quantity.js";
import { functionOf } from "../../../figures/phrase.js";
import { sideBySide } from "../../../figures/side-by-side.js";
import type { Figure } from "../../../typeset/drawing.js";
import type { Solution } from "../solution.js";
import { lazyChart, samples, timeAxis } from "./over-time.js";

export interface DensitiesView {
  /** The first time at which f or λ is asked for, and the working that leads to them there. */
  readonly time: Quantity;
  readonly working: readonly Quantity[];
  /** Whether some f has no formula and is found from the slope of P. */
  readonly bySlope: boolean;
  /** The system at each of the times, if they are several. */
  readonly rows: readonly {
    readonly time?: Quantity;
    readonly P: Quantity;
    readonly f?: Quantity;
    readonly lambda?: Quantity;
  }[];
  readonly charts?: Readonly<Record<"f" | "lambda" | "both", Figure>>;
}

/** Absent unless the task asks for some f(t) or λ(t). `end` is that of the chart of P, if there is one. */
export function densitiesView(
  { diagram, densities }: Solution,
  end: number | undefined,
): DensitiesView | undefined {
  const { top, system, unit } = diagram;
  const [moment, found] = [...densities].find(([, each]) => each.asked.length > 0) ?? [];
  if (!moment?.time || !found) return undefined;
  const working = [...withOperands(found.asked)].filter(
    ({ sign }) => sign.at !== undefined && ["f", "λ"].includes(sign.letter),
  );
  const lifetime = system.lifetime(top);
  const density = (time: number): number => lifetime.density?.(time) ?? NaN;
  const chart = (last: number, title: string, letter: string, value: (time: number) => number): Figure => {
    const { x, unit: division } = timeAxis(diagram, last);
    return lazyChart(() => ({
      x,
      y: { title, symbol: functionOf({ letter }), unit: unit.rate },
      series: [{ points: samples(0, last).map((time) => [time / division, value(time)]) }],
    }));
  };
  const chartsTo = (last: number): DensitiesView["charts"] => {
    const hazard = (time: number): number => lifetime.rate ?? density(time) / lifetime.at(time).P;
    const f = chart(last, "Плотность", "f", density);
    const lambda = chart(last, "Интенсивность отказов", "λ", hazard);
    return { f, lambda, both: sideBySide(f, lambda) };
  };
  return {
    time: moment.time,
    working,
    bySlope: working.some(({ formula }) => formula === undefined),
    rows:
      densities.size > 1
        ? [...densities].map(([{ time, of }, each]) => ({ time, P: of(top).P, ...each.of(top) }))
        : [],
    charts: end === undefined ? undefined : chartsTo(end),
  };
}
