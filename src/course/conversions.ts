import { type Conversion, conversion } from "../answers/conversion.js";
import { foreignDatumOf } from "../files/number-fields.js";
import { parseFraction, type WrittenFraction } from "../files/numbers.js";
import type { TreeNode } from "../files/tree.js";
import { isShortDecimal } from "../text/numbers.js";
import { inputsOf } from "./inputs.js";

/** The times and rates that are given in a unit other than their task's, each once, by task. */
export function conversionsIn(tree: TreeNode): Map<string, Conversion[]> {
  const byTask = new Map<string, Conversion[]>();
  const seen = new Set<string>();
  for (const { node, task } of inputsOf(tree)) {
    const datum = foreignDatumOf(node);
    const key = JSON.stringify(datum);
    if (!datum || seen.has(key)) continue;
    seen.add(key);
    byTask.set(task, [...(byTask.get(task) ?? []), conversion(datum)]);
  }
  return byTask;
}

/** The data that are typed as fractions and have no end as decimals, by value. */
export function fractionsIn(tree: TreeNode): Map<number, WrittenFraction> {
  const fractions = inputsOf(tree).flatMap(({ node }) => parseFraction(node.text) ?? []);
  return new Map(fractions.filter(({ value }) => !isShortDecimal(value)).map((each) => [each.value, each]));
}
