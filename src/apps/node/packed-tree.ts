import type { Scalar, TreeNode } from "../../files/tree.js";

/** A parsed file as JSON can keep it, with lines in place of places. */
export type PackedTree = { readonly line?: number } & (
  | Omit<Scalar, "place">
  | { readonly type: "sequence"; readonly items: readonly PackedTree[] }
  | { readonly type: "mapping"; readonly entries: readonly PackedEntry[] }
);

interface PackedEntry {
  readonly key: string;
  readonly line?: number;
  readonly value: PackedTree;
}

export function packed(node: TreeNode): PackedTree {
  const { line } = node.place;
  if (node.type === "scalar")
    return { type: "scalar", line, text: node.text, afterTightComma: node.afterTightComma };
  if (node.type === "sequence") return { type: "sequence", line, items: node.items.map(packed) };
  const entries = [...node.entries].map(([key, { place, value }]) => ({
    key,
    line: place.line,
    value: packed(value),
  }));
  return { type: "mapping", line, entries };
}

export function unpacked(node: PackedTree, file: string): TreeNode {
  const place = { file, line: node.line };
  if (node.type === "scalar")
    return { type: "scalar", place, text: node.text, afterTightComma: node.afterTightComma };
  if (node.type === "sequence")
    return { type: "sequence", place, items: node.items.map((item) => unpacked(item, file)) };
  const entries = node.entries.map(
    ({ key, line, value }) => [key, { place: { file, line }, value: unpacked(value, file) }] as const,
  );
  return { type: "mapping", place, entries: new Map(entries) };
}
