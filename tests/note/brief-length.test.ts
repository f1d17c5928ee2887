import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { parse, stringify } from "yaml";
import { pagesOf } from "../courses/pages.js";
import { formulasOf, misses, substitutionsIn } from "../support/calculator.js";
import { composeYaml, noteText } from "../support/courses.js";

const casesOf = (file: string) =>
  Object.entries(parse(readFileSync(`tests/cases/${file}.yaml`, "utf8")).tasks);
const states = [...Array(11).keys()];
const chain = (pairs: number[][], keys: object) => ({
  kind: "markov",
  states,
  up: [0, 1, 2, 3],
  times: [100],
  transitions: pairs.map(([from, to]) => ({ from, to, rate: from < to ? 0.002 * (11 - from) : 0.1 })),
  ...keys,
});
const ladder = states.slice(1).flatMap((state) => [
  [state - 1, state],
  [state, state - 1],
]);
const web = states.slice(1).flatMap((state) => [
  [Math.floor((state - 1) / 2), state],
  [state, state % 3 ? 0 : 1],
]);
const brief = (task: unknown) =>
  composeYaml(stringify({ title: "Задача", form: "brief", tasks: { x: task } }));

test.each([
  ...casesOf("repairable"),
  ...casesOf("sample"),
  [
    "a test of 30 steps",
    { kind: "life-test", tested: 2000, step: 100, failed: Array(30).fill(17), ask: ["P", "f", "lambda"] },
  ],
  ["a ladder of 11 states", chain(ladder, { charts: true })],
  ["a web of 11 states", chain(web, { charts: true })],
  ["11 states, asked in time", chain(web, { ask: ["P"] })],
])("%s takes at most two pages", async (_, task) => {
  const note = await brief(task);
  expect(formulasOf(note).flatMap(substitutionsIn).filter(misses)).toEqual([]);
  expect((await pagesOf(note)).length).toBeLessThanOrEqual(2);
});

test("a chain's solution explains only the symbols that it uses", async () => {
  const inTime = noteText(await brief(chain(ladder, { ask: ["P"] })));
  expect(inTime.match(/P_\{\d+\}' =/g)).toHaveLength(11);
  expect(inTime).toContain("Рисунок 2 — Вероятности состояний");
  expect(inTime).not.toMatch(/\\pi|Звёздочкой/);
  const steady = noteText(await brief(chain(ladder, { ask: ["K"] })));
  expect(steady).toContain("\\pi_j");
  expect(steady).not.toMatch(/Звёздочкой|Рисунок 2/);
});
