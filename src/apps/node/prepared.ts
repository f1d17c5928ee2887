import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { TreeNode } from "../../files/tree.js";
import type { TemplateSource } from "../../note/templates/compile.js";
import type { Shapes } from "../../typeset/math/shapes.js";
import type { Prepared } from "../../writers/renderer.js";
import { type PackedTree, unpacked } from "./packed-tree.js";

const FOLDER = fileURLToPath(new URL("../prepared", import.meta.url));
/** Source that is run unbuilt has no folder. A run that saves bytecode must use the parsers, or they would get none. */
const isPrepared = existsSync(FOLDER) && !process.env.ZAPISKA_SAVE_BYTECODE;
const require = createRequire(import.meta.url);

export const SHAPES_FILE = "shapes.json";

/** A module of the shipped templates that have this name, by their texts. */
export function templatesFile(name: string): string {
  return `${flattened(name)}.cjs`;
}

/** Holds the text of a shipped YAML file and its packed tree. */
export function treeFile(path: string): string {
  return `${flattened(path)}.json`;
}

/** Two names may come to one, which does no harm: the texts are compared too. */
function flattened(name: string): string {
  return name.replace(/[^\w-]/g, ".");
}

export function preparedTree(path: string, text: string, file: string): TreeNode | undefined {
  const saved = join(FOLDER, treeFile(path));
  if (!isPrepared || !existsSync(saved)) return undefined;
  const [source, packed] = JSON.parse(readFileSync(saved, "utf8")) as [string, PackedTree];
  return source === text ? unpacked(packed, file) : undefined;
}

/** It serves a user's unchanged copy too, and never an edited one. */
function template({ name, text }: TemplateSource): TemplateSpecification | undefined {
  const path = join(FOLDER, templatesFile(name));
  return existsSync(path) ? (require(path) as Map<string, TemplateSpecification>).get(text) : undefined;
}

function shapes(): Shapes {
  return JSON.parse(readFileSync(join(FOLDER, SHAPES_FILE), "utf8")) as Shapes;
}

/** What the build left with `prepare.ts`. */
export const prepared: Prepared | undefined = isPrepared ? { template, shapes } : undefined;
