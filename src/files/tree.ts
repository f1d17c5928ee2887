import type { InputError, Place } from "./faults.js";
import type { Grid } from "./tables/grid.js";

/** A parsed course file. Scalars stay text and keys keep their order, so `1.10` and `1.1` differ. */
export type TreeNode = Scalar | Sequence | Mapping;

export interface Scalar {
  readonly type: "scalar";
  readonly place: Place;
  readonly text: string;
  /** What a number read from this text is multiplied by: the scale of a variant table's column. */
  readonly scale?: number;
  /** In a list, only a comma between two digits parts it from the item before: it may be a fraction's tail. */
  readonly afterTightComma?: boolean;
  /** What the file of this name holds, where the scalar is a task's `file`. */
  readonly contents?: DataFile;
}

/** A table as read, or why it could not be. */
export type DataFile = { readonly file: string; readonly grids: readonly Grid[] } | InputError;

export interface Sequence {
  readonly type: "sequence";
  readonly place: Place;
  readonly items: readonly TreeNode[];
}

export interface Mapping {
  readonly type: "mapping";
  readonly place: Place;
  readonly entries: ReadonlyMap<string, Entry>;
}

export interface Entry {
  /** The place of the key. */
  readonly place: Place;
  readonly value: TreeNode;
}

/** A mapping's values by their keys, or a list's items by their numbers from 1. */
export function childrenOf(node: TreeNode): [string, TreeNode][] {
  if (node.type === "mapping") return [...node.entries].map(([key, { value }]) => [key, value]);
  return node.type === "sequence" ? node.items.map((item, index) => [String(index + 1), item]) : [];
}

/** A copy of the node in which `change` has made each child. */
export function withChildren(node: TreeNode, change: (child: TreeNode, key: string) => TreeNode): TreeNode {
  if (node.type === "scalar") return node;
  if (node.type === "sequence")
    return { ...node, items: childrenOf(node).map(([key, item]) => change(item, key)) };
  const entries = new Map<string, Entry>();
  node.entries.forEach((entry, key) => {
    const value = change(entry.value, key);
    entries.set(key, value === entry.value ? entry : { ...entry, value });
  });
  return { ...node, entries };
}

export function child(node: TreeNode | undefined, key: string): TreeNode | undefined {
  return node?.type === "mapping" ? node.entries.get(key)?.value : undefined;
}
