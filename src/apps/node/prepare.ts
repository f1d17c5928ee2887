// A step of the build: does the work on the shipped templates and courses that every run would otherwise repeat.
// Usage: node prepare.cjs FOLDER
import { join } from "node:path";
import { builtIns } from "../../course/catalogue.js";
import { loadCourse } from "../../course/course.js";
import { solveVariant } from "../../course/solve.js";
import { Faults, InputError } from "../../files/faults.js";
import { readText } from "../../files/folder.js";
import { parseYaml } from "../../files/yaml.js";
import { Composer } from "../../note/compose.js";
import { precompile } from "../../note/templates/compile.js";
import { HELPER_NAMES } from "../../note/templates/render.js";
import { typesetterFor } from "../../typeset/math/typesetter.js";
import { compose } from "../../writers/layout/compose.js";
import { library } from "./disk-folder.js";
import { packed } from "./packed-tree.js";
import { SHAPES_FILE, templatesFile, treeFile } from "./prepared.js";
import { writeOutput } from "./write-file.js";

/** Variants differ mostly in digits, so a few have nearly all the shapes of a course's formulas. */
const SAMPLED_VARIANTS = 5;

async function prepareTemplates(folder: string): Promise<void> {
  const entries = new Map<string, string[]>();
  for (const file of library.list("templates").filter((path) => path.endsWith(".hbs"))) {
    await unlessFaulty(() => {
      const name = file.slice(file.indexOf("/") + 1, -".hbs".length);
      const text = readText(library, `templates/${file}`);
      const entry = `[${JSON.stringify(text)}, ${precompile({ name, text, file }, HELPER_NAMES)}]`;
      entries.set(name, [...(entries.get(name) ?? []), entry]);
    });
  }
  for (const [name, namesakes] of entries)
    writeOutput(join(folder, templatesFile(name)), `module.exports = new Map([${namesakes.join()}]);`);
}

async function prepareTrees(folder: string): Promise<void> {
  const paths = ["variants", "templates"].flatMap((top) => library.list(top).map((path) => `${top}/${path}`));
  for (const path of paths.filter((each) => each.endsWith(".yaml"))) {
    await unlessFaulty(() => {
      const text = readText(library, path);
      const faults = new Faults();
      const tree = parseYaml(text, path, faults);
      faults.throwIfAny();
      writeOutput(join(folder, treeFile(path)), JSON.stringify([text, packed(tree)]));
    });
  }
}

async function prepareShapes(folder: string): Promise<void> {
  const composer = new Composer(library);
  for (const source of builtIns(library).filter(({ exampleOf }) => !exampleOf)) {
    await unlessFaulty(async () => {
      const course = await loadCourse(source);
      for (const variant of course.variants.slice(-SAMPLED_VARIANTS))
        compose(await composer.compose(solveVariant(course, variant)), composer.fonts);
    });
  }
  writeOutput(join(folder, SHAPES_FILE), JSON.stringify(typesetterFor(composer.fonts).shapes.all()));
}

/** A template or a course that is being edited doesn't fail the build: the run that uses it says what is wrong. */
async function unlessFaulty(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

const folder = process.argv[2] ?? ".";
void Promise.all([prepareTemplates(folder), prepareTrees(folder), prepareShapes(folder)]);
