import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { columnChart, histogram, lineChart, rankingChart } from "../../src/figures/charts/index.js";
import { scaleFor } from "../../src/figures/charts/scales.js";
import { functionOf } from "../../src/figures/phrase.js";
import { drawingFaults, drawingTexts, testCanvas } from "../support/drawing.js";

const TIME = { title: "Наработка", symbol: { letter: "t" }, unit: "ч" };
const CHANCE = { title: "Вероятность", symbol: functionOf({ letter: "P" }) };
const LONG_NAME = "Отказ предохранительного клапана из-за коррозии пружины и несвоевременного обслуживания";

const decay = (rate, until) =>
  Array.from({ length: 41 }, (_, step) => [(until * step) / 40, Math.exp((-rate * until * step) / 40)]);

/** The sheets of a figure that a strict reader finds no fault with. */
async function clean(figure, canvas = testCanvas()) {
  const sheets = await figure.draw(canvas);
  expect(sheets.flatMap((sheet) => drawingFaults(sheet, canvas))).toEqual([]);
  const size = sheets.map(({ width, height }) => width * height);
  expect(Math.min(...size)).toBeGreaterThan(0);
  return sheets;
}

const texts = (sheets) => drawingTexts(sheets).map((text) => text.replaceAll("\u00a0", " "));
const pathsOf = ({ shapes }) => shapes.filter(({ type }) => type === "path");
const curvesOf = (drawing) =>
  pathsOf(drawing).filter(({ stroke, segments }) => stroke?.width > 1 && segments.length > 2);
const barsOf = (drawing) => pathsOf(drawing).filter(({ fill, stroke }) => stroke && fill > 0 && fill < 1);
const labelOf = ({ shapes }, text) =>
  shapes.find((shape) => shape.runs?.map((run) => run.text).join("") === text);

function extent({ segments }, axis) {
  const places = segments.filter(([verb]) => verb !== "Z").map((segment) => segment[axis === "x" ? 1 : 2]);
  return Math.max(...places) - Math.min(...places);
}

describe("scales", () => {
  const labels = (axis, values) =>
    scaleFor({ title: "", ...axis }, values, 5).ticks.map(({ label }) => label);

  test("labels have decimal commas and share their decimals and power of ten", () => {
    expect(labels({}, [0.93])).toEqual(["0", "0,2", "0,4", "0,6", "0,8", "1,0"]);
    expect(labels({}, [3e-6])).toEqual(["0", "1·10⁻⁶", "2·10⁻⁶", "3·10⁻⁶"]);
    expect(labels({ zero: false }, [0.9985, 1])).toEqual(["0,9985", "0,9990", "0,9995", "1,0000"]);
    expect(labels({ log: true }, [2e-6, 5e-4])).toEqual(["10⁻⁶", "10⁻⁵", "10⁻⁴", "10⁻³"]);
    expect(labels({ whole: true }, [2])).toEqual(["0", "1", "2"]);
  });

  test("any values lie within the axis, which has distinct labels", () => {
    const value = fc.tuple(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: -15, max: 9 }));
    const values = fc.array(
      value.map(([digits, power]) => digits * 10 ** power),
      { minLength: 1, maxLength: 4 },
    );
    fc.assert(
      fc.property(
        values,
        fc.boolean(),
        fc.boolean(),
        fc.integer({ min: 2, max: 12 }),
        (data, log, zero, steps) => {
          const { domain, ticks } = scaleFor({ title: "", log, zero }, data, steps);
          expect(domain[0]).toBeLessThanOrEqual(Math.min(...data) * (1 + 1e-8));
          expect(domain[1]).toBeGreaterThanOrEqual(Math.max(...data) * (1 - 1e-8));
          expect(ticks.length).toBeGreaterThan(1);
          expect(new Set(ticks.map(({ label }) => label)).size).toBe(ticks.length);
        },
      ),
      { seed: 4, numRuns: 500 },
    );
  });
});

describe("a line chart", () => {
  test("has titled axes with units, and its points stand over their ticks", async () => {
    const points = [
      [0, 1],
      [400, 0.6],
      [1000, 0.2],
    ];
    const [chart] = await clean(lineChart({ x: TIME, y: CHANCE, series: [{ points }] }));
    expect(texts(chart)).toEqual(expect.arrayContaining(["Наработка t, ч", "Вероятность P(t)"]));
    const [first, [, x, y]] = curvesOf(chart)[0].segments;
    expect(x).toBeCloseTo(labelOf(chart, "400").x, 1);
    expect(y - first[2]).toBeCloseTo(labelOf(chart, "0,6").y - labelOf(chart, "1,0").y, 1);
  });

  test("tells six series apart by their dashes, and names each", async () => {
    const series = [1, 2, 3, 4, 5, 6].map((n) => ({ name: `Подсистема ${n}`, points: decay(n * 1e-5, 5e4) }));
    const [chart] = await clean(lineChart({ x: TIME, y: CHANCE, series }));
    expect(new Set(curvesOf(chart).map(({ stroke }) => String(stroke.dash))).size).toBe(6);
    expect(texts(chart)).toEqual(expect.arrayContaining(series.map(({ name }) => name)));
  });

  test("labels marks and levels clear of the curves and of one another", async () => {
    const rates = [1e-6, 0.8e-6, 0.7e-6];
    const marks = rates.map((rate, at) => ({
      x: -Math.log(0.7) / rate,
      y: 0.7,
      label: `наработка ${at + 1}`,
    }));
    const series = rates.map((rate) => ({ points: decay(rate, 2e6) }));
    const levels = [{ y: 0.7, label: "уровень" }];
    const sheets = await clean(lineChart({ x: TIME, y: CHANCE, series, marks, levels }));
    expect(texts(sheets)).toEqual(expect.arrayContaining([...marks, ...levels].map(({ label }) => label)));
  });

  test.each([
    ["no points", []],
    ["one point", [[5, 0.5]]],
    [
      "a constant",
      [
        [0, 1],
        [10, 1],
      ],
    ],
    [
      "values that are not finite",
      [
        [0, Infinity],
        [1, NaN],
        [2, 3],
        [3, 1],
      ],
    ],
    [
      "values within 10⁻⁹ of 1",
      [
        [0, 1],
        [1e9, 1 - 1e-9],
      ],
    ],
  ])("draws %s", async (_, points) => {
    for (const y of [{}, { zero: false }, { log: true }]) {
      await clean(lineChart({ x: TIME, y: { ...CHANCE, ...y }, series: [{ points, style: "marked" }] }));
    }
  });

  test("is clean at any scale and on any page", async () => {
    const canvases = [testCanvas(), testCanvas(300, 400), testCanvas(1050, 600)];
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: -20, max: 90 }),
        fc.integer({ min: -70, max: 10 }),
        fc.constantFrom(...canvases),
        async (span, fall, canvas) => {
          const until = 10 ** (span / 10);
          const series = [{ name: LONG_NAME, points: decay(10 ** (fall / 10) / until, until) }];
          await clean(lineChart({ x: TIME, y: { ...CHANCE, zero: false }, series }), canvas);
        },
      ),
      { seed: 4, numRuns: 30 },
    );
  });

  test("is the same whatever was drawn before or meanwhile", async () => {
    const draw = (...rates) =>
      lineChart({ x: TIME, y: CHANCE, series: rates.map((rate) => ({ points: decay(rate, 100) })) }).draw(
        testCanvas(),
      );
    const alone = await draw(0.01, 0.03);
    const [, again] = await Promise.all([draw(0.5, 0.001, 0.2), draw(0.01, 0.03), draw(0.02)]);
    expect(again).toEqual(alone);
  });
});

describe("bars", () => {
  const bars = (values) =>
    values.map((value, at) => ({ name: `Исход ${at + 1}`, value, emphasised: at === 0 }));

  test("columns are in proportion, show their values, and the emphasised one is darker", async () => {
    const [chart] = await clean(columnChart({ y: CHANCE, columns: bars([0.125, 0.375]) }));
    const [short, tall] = barsOf(chart);
    expect(extent(tall, "y") / extent(short, "y")).toBeCloseTo(3, 2);
    expect(short.fill).toBeLessThan(tall.fill - 0.25);
    expect(texts(chart)).toEqual(expect.arrayContaining(["0,125", "0,375", "Исход 2"]));
  });

  test("the least column shows on a logarithmic axis", async () => {
    const [chart] = await clean(columnChart({ y: { ...CHANCE, log: true }, columns: bars([1e-9, 0.5]) }));
    expect(extent(barsOf(chart)[0], "y")).toBeGreaterThan(3);
  });

  test("columns too many to stand side by side lie down", async () => {
    const values = Array.from({ length: 25 }, (_, at) => (at + 1) * 1.234e-5);
    const [chart] = await clean(columnChart({ y: CHANCE, columns: bars(values) }));
    expect(extent(barsOf(chart)[24], "x") / extent(barsOf(chart)[0], "x")).toBeCloseTo(25, 1);
  });

  test("a long ranking goes on over further sheets, to the same scale", async () => {
    const many = Array.from({ length: 60 }, () => ({ name: LONG_NAME, value: 0.37 }));
    const sheets = await clean(rankingChart({ axis: CHANCE, bars: many }));
    const lengths = sheets.flatMap(barsOf).map((bar) => extent(bar, "x").toFixed(2));
    expect(sheets.length).toBeGreaterThan(1);
    expect([lengths.length, new Set(lengths).size]).toEqual([60, 1]);
  });

  test("a name prints as typed", async () => {
    const name = "<b>$1_a$ & {{в}}";
    const sheets = await clean(rankingChart({ axis: CHANCE, bars: [{ name, value: 0 }] }));
    expect(texts(sheets)).toContain(name);
  });

  test.each([1, 8, 20, 100])("a histogram of %d steps is clean", async (count) => {
    const intervals = Array.from({ length: count }, (_, at) => ({
      from: 1500 * at,
      to: 1500 * (at + 1),
      value: 1.234e-4 * (1 + Math.sin(at)),
    }));
    const [chart] = await clean(
      histogram({ x: TIME, y: { title: "Частота отказов", unit: "ч⁻¹" }, intervals }),
    );
    expect(barsOf(chart)).toHaveLength(count);
    expect(texts(chart)).toContain("Частота отказов, ч⁻¹");
  });
});

test.each([
  [1.005e-4, true],
  [2e-4, false],
])("a curve gets markers only if it lies on another: λ = %d beside 10⁻⁴", async (rate, isMarked) => {
  const series = [1e-4, rate].map((each) => ({ points: decay(each, 20_000) }));
  const [drawing] = await clean(lineChart({ x: TIME, y: CHANCE, series }));
  const markers = pathsOf(drawing).filter(({ fill }) => fill !== undefined);
  expect(markers.length > 5).toBe(isMarked);
});

test("curves that end together are named clear of one another", async () => {
  const series = [...Array(12).keys()].map((at) => ({
    name: `P${at}`,
    points: [
      [0, at],
      [1, at < 9 ? 0 : 11],
    ],
  }));
  const chart = lineChart({ x: { title: "t" }, y: { title: "P" }, series, namesAtEnds: true });
  const [drawing] = await chart.draw({ ...testCanvas(), compact: true });
  expect(drawingFaults(drawing)).toEqual([]);
  expect(drawingTexts(drawing)).toEqual(expect.arrayContaining(series.map(({ name }) => name)));
});

test("a histogram's axis grows where its top line would cross the tallest value", async () => {
  const intervals = [10, 38, 20].map((value, at) => ({ from: 100 * at, to: 100 * (at + 1), value }));
  const [chart] = await clean(histogram({ x: TIME, y: { title: "Число отказов" }, intervals }));
  expect(texts(chart).some((text) => text === "45" || text === "50")).toBe(true);
});
