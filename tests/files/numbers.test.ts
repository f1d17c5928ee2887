import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { parseNumber, unitFactor } from "../../src/files/numbers.js";

const SEEDED = { seed: 732, numRuns: 2000 };

test.each([
  ["127660 м³", 127660, "м^3"],
  ["2546,7 МВт·ч", 2546.7, "мвт·ч"],
  ["0,8e-5", 0.8e-5, ""],
  ["0,8E-05", 0.8e-5, ""],
  ["0,8е-5", 0.8e-5, ""],
  ["0,8·10⁻⁵", 0.8e-5, ""],
  ["4∙10-4", 4e-4, ""],
  ["4 х 10–4", 4e-4, ""],
  ["2*10^-6 1/ч", 2e-6, "1/ч"],
  ["2×10^(−6) ч⁻¹", 2e-6, "ч^-1"],
  ["0,95·106", 0.95e6, ""],
  ["10⁻⁴", 1e-4, ""],
  ["10^3 ч.", 1000, "ч"],
  ["1/год", 1, "1/год"],
  ["0,5 1/год", 0.5, "1/год"],
  ["21/год", 21, "1/год"],
  ["10\u00a0000", 10000, ""],
  ["1 250 000,5", 1250000.5, ""],
  ["90%", 90, "%"],
  [",5", 0.5, ""],
  ["−3", -3, ""],
])("reads %s", (text, value, unit) => {
  expect(parseNumber(text)).toMatchObject({ value, unit });
});

test.each([
  "",
  "abc",
  "1,2,3",
  "1.234,5",
  "01.05.2024",
  "1e",
  "2*",
  "1 2",
  "1e999",
  "--1",
  "0x10",
  "1/2",
  "5 10",
  "2*10",
])("refuses «%s»", (text) => expect(parseNumber(text)).toBeUndefined());

test("counts the digits as written", () => {
  expect(parseNumber("0,0250")).toMatchObject({ digits: 3, lastPlace: -4 });
  expect(parseNumber("2,20·10⁻⁶")).toMatchObject({ digits: 3, lastPlace: -8 });
});

test("converts units to hours, and refuses those of another measure", () => {
  expect(unitFactor("1/год", "rate")).toBe(1 / 8760);
  expect(unitFactor("ч^-1", "rate")).toBe(1);
  expect(unitFactor("сут", "time")).toBe(24);
  expect(unitFactor("%", "probability")).toBe(0.01);
  expect(unitFactor("ч", "rate")).toBeUndefined();
  expect(unitFactor("constructor", "time")).toBeUndefined();
});

test("every spelling of a number gives the value that JavaScript reads", () => {
  const raised = (power) =>
    [...String(power)].map((char) => "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"["0123456789-".indexOf(char)]).join("");
  const spellings = [
    (p) => `e${p}`,
    (p) => `·10${raised(p)}`,
    (p) => ` * 10^${p}`,
    (p) => `∙10${p}`,
    (p) => `x10^(${p})`,
  ];
  fc.assert(
    fc.property(
      ...[
        fc.nat(999),
        fc.nat(9999),
        fc.integer({ min: -20, max: -1 }),
        fc.constantFrom(",", "."),
        fc.constantFrom(...spellings),
      ],
      (whole, fraction, power, comma, spell) => {
        expect(parseNumber(`${whole}${comma}${fraction}${spell(power)}`)?.value).toBe(
          Number(`${whole}.${fraction}e${power}`),
        );
      },
    ),
    SEEDED,
  );
});

test("fuzz: any text gives a finite number that has a digit in it, or nothing", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0011259,.eE*^·⁻⁵-+ /%ч()") }), (text) => {
      const written = parseNumber(text);
      expect(written === undefined || (Number.isFinite(written.value) && /\d/.test(text))).toBe(true);
    }),
    { ...SEEDED, numRuns: 10_000 },
  );
});
