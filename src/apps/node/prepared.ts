import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { TemplateSource } from "../../note/templates/compile.js";
import type { Shapes } from "../../typeset/math/shapes.js";
import type { Prepared } from "../../writers/renderer.js";

const FOLDER = fileURLToPath(new URL("../prepared", import.meta.url));

export const SHAPES_FILE = "shapes.json";

/** Named by content, so it serves a user's unchanged copy too, and never an edited one. */
export function templateFile({ name, text }: TemplateSource): string {
  return `${createHash("sha256").update(`${name}\n${text}`).digest("hex").slice(0, 32)}.cjs`;
}

function template(source: TemplateSource): TemplateSpecification | undefined {
  const path = join(FOLDER, templateFile(source));
  return existsSync(path) ? (createRequire(import.meta.url)(path) as TemplateSpecification) : undefined;
}

function shapes(): Shapes {
  return JSON.parse(readFileSync(join(FOLDER, SHAPES_FILE), "utf8")) as Shapes;
}

/** What the build left with `prepare.ts`. Source that is run unbuilt has none. */
export const prepared: Prepared | undefined = existsSync(FOLDER) ? { template, shapes } : undefined;
