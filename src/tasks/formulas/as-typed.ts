// A task as a textbook has it, «P(t): exp(-λ*t)» or «t: 100 ч», brought to the keys that say the same.
import { plainSpelling } from "../../answers/formula/tokens.js";
import { factorWithin, HOURS } from "../../files/life-unit.js";
import { parseNumber, periodOf, typedUnit } from "../../files/numbers.js";
import {
  child,
  childrenOf,
  type Entry,
  type Mapping,
  type TreeNode,
  withChildren,
} from "../../files/tree.js";

const WITH_ARGUMENT = /^([^()]+?) ?\(([^()]+)\)$/;
const FORMULA_KEYS = new Set(["formula", "solve", "within", "if", "of", "over", "from", "to"]);

export function inPlainKeys(task: TreeNode): TreeNode {
  const calls = callsIn(task);
  const unitOf = unitsIn(child(task, "given"));
  const renamed = (node: TreeNode, key: string): TreeNode => {
    if (node.type !== "scalar")
      return withChildren(node, (each, own) => renamed(each, node.type === "mapping" ? own : key));
    return FORMULA_KEYS.has(key) && calls.size > 0 ? { ...node, text: withNames(node.text, calls) } : node;
  };
  return withChildren(task, (part, section) => {
    if (part.type !== "mapping" || (section !== "given" && section !== "find")) return renamed(part, section);
    const entries = [...part.entries].map(([key, { place, value }]) => {
      const call = calls.get(spelt(key));
      const name = call?.name ?? key;
      const whole = inLongForm(value, section);
      const added = { at: call?.at, unit: section === "given" ? unitOf(whole) : undefined };
      const entry = withChildren(renamed(withKeys(whole, added), ""), (each, own) =>
        own === "formula" ? withoutOwnName(each, name) : each,
      );
      return [name, { place, value: entry }] as const;
    });
    // Two keys that come to one name stay as they are, to be refused.
    return new Map(entries).size === entries.length ? { ...part, entries: new Map(entries) } : part;
  });
}

function spelt(text: string): string {
  return plainSpelling(text).replaceAll(" ", "");
}

/** The names with an argument. A letter that has several takes each as its index. */
function callsIn(task: TreeNode): Map<string, { name: string; at?: string }> {
  const keys = ["given", "find"].flatMap((section) => {
    const part = child(task, section);
    return part?.type === "mapping" ? [...part.entries.keys()].map(spelt) : [];
  });
  const letterOf = (key: string): string => WITH_ARGUMENT.exec(key)?.[1] ?? key;
  return new Map(
    keys.flatMap((key) => {
      const [, letter, argument = ""] = WITH_ARGUMENT.exec(key) ?? [];
      if (letter === undefined) return [];
      const isShared = keys.filter((other) => letterOf(other) === letter).length > 1;
      const index = argument.replace(/[^\p{L}\d]/gu, "");
      const at = keys.includes(argument) || parseNumber(argument) ? argument : undefined;
      return [[key, isShared ? { name: `${letter}_${index}` } : { name: letter, at }] as const];
    }),
  );
}

function withNames(formula: string, calls: ReadonlyMap<string, { name: string }>): string {
  return formula.replace(/[\p{L}\p{N}_.′']+ ?\([^()]+\)/gu, (call) => calls.get(spelt(call))?.name ?? call);
}

/** «P = …» under the key P. */
function withoutOwnName(formula: TreeNode, name: string): TreeNode {
  const [, left = "", right] = formula.type === "scalar" ? (/^([^=]+)=(.*)$/s.exec(formula.text) ?? []) : [];
  if (formula.type !== "scalar" || right === undefined || spelt(left) !== spelt(name)) return formula;
  return { ...formula, text: right.trim() };
}

/** A value alone stands for an entry that has only that key: `n: 200`. */
function inLongForm(node: TreeNode, section: "given" | "find"): Mapping {
  if (node.type === "mapping" && (section === "find" || !node.entries.has("answer") || node.entries.size > 1))
    return node;
  const key = section === "find" ? "formula" : node.type === "sequence" ? "values" : "value";
  return {
    type: "mapping",
    place: node.place,
    entries: new Map([[key, { place: node.place, value: node }]]),
  };
}

function withKeys(entry: Mapping, added: Readonly<Record<string, string | undefined>>): Mapping {
  const { place } = entry;
  const entries = Object.entries(added).flatMap(([key, text]) =>
    text === undefined ? [] : [[key, { place, value: { type: "scalar", place, text } }] as const],
  );
  return { ...entry, entries: new Map<string, Entry>([...entries, ...entry.entries]) };
}

interface Unit {
  readonly text: string;
  /** What is counted: the year of «1/год». */
  readonly base: string;
  readonly isRate: boolean;
  readonly isDeclared: boolean;
}

function unitIn(entry: TreeNode): Unit | undefined {
  const declared = child(entry, "unit");
  const value = child(entry, "value");
  const typed = value?.type === "scalar" && parseNumber(value.text) ? typedUnit(value.text) : "";
  const text = declared?.type === "scalar" ? declared.text : typed;
  const written = parseNumber(`1 ${text}`)?.unit ?? "";
  if (/^(|%|тыс|млн|млрд)$/.test(written)) return undefined;
  const period = periodOf(written);
  return { text, base: period || written, isRate: period !== "", isDeclared: declared !== undefined };
}

/** Users' files may have one of these alone, as a unit that was never converted. */
const KEPT_WHEN_ALONE = /^(мес|нед|минут)/;

/**
 * The unit of an entry that has it only after its number. Data of one kind must agree: mixed times go to hours, and
 * other data to the first one's unit. A lone «2 года» gets none and is refused, since a bare rate may be per hour;
 * beside «мм/год» it is not alone.
 */
function unitsIn(given: TreeNode | undefined): (entry: TreeNode) => string | undefined {
  const all = (given ? childrenOf(given) : []).flatMap(([, node]) => unitIn(inLongForm(node, "given")) ?? []);
  return (entry) => {
    const own = unitIn(entry);
    if (!own || own.isDeclared) return undefined;
    const kin = all.filter(({ base }) => factorWithin(own.base, base) !== undefined);
    const agree = kin.every(({ base }) => factorWithin(own.base, base) === 1);
    const inHours = ({ base }: Unit): number | undefined => factorWithin(HOURS.time, base);
    if (inHours(own) === undefined) return agree ? own.text : own.isRate ? undefined : kin[0]?.text;
    const isPerSame = ({ base }: Unit): boolean => factorWithin(own.base, base.split("/")[1] ?? "") === 1;
    const stays = kin.length > 1 || all.some(isPerSame) || KEPT_WHEN_ALONE.test(own.base);
    if (agree && inHours(own) !== 1) return stays ? own.text : undefined;
    if (kin.some((each) => each.isDeclared && inHours(each) !== 1)) return undefined;
    return own.isRate ? HOURS.rate : HOURS.time;
  };
}
