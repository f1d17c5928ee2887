import { builtIns } from "../../../course/catalogue.js";
import { loadCourse } from "../../../course/course.js";
import { filesIn, type Folder, memoryFolder } from "../../../files/folder.js";
import { zipFiles } from "../../../files/output/zip.js";
import { styleNames } from "../../../typeset/style-files.js";
import type { OwnFiles } from "../../scaffold/own-files.js";
import { courseEntry } from "../course-entry.js";
import { CATALOGUE_FILE, coursePack, PACKS } from "../packs.js";
import type { Catalogue } from "../protocol.js";
import { assignmentTemplates } from "./assignment-templates.js";

type Files = ReadonlyMap<string, Uint8Array>;

export interface Publication {
  /** The course to offer first. */
  readonly first: string;
  /** Its files, unless it is the library's own course of that name. */
  readonly own?: OwnFiles;
  /** No other course is offered. */
  readonly isAlone: boolean;
  readonly checkOnly: boolean;
}

/** What a page holds besides its programs: the catalogue and the library's packs. */
export async function publishedFiles(
  library: Folder,
  publication: Publication,
): Promise<Map<string, Uint8Array>> {
  const { first, own, checkOnly } = publication;
  const all = new Map([
    ...courseFiles(library, publication),
    ...["templates", "fonts", ...(checkOnly ? [] : ["problems"])].flatMap((name) => [
      ...filesIn(library, name),
    ]),
  ]);
  if (checkOnly) {
    const outlines = new Set(library.list("templates").map((path) => `templates/${path.split("/")[0]}`));
    const ownFolders = (own?.templateFolders ?? []).map((folder) => `variants/${first}/${folder}`);
    leaveOutTemplates(all, [...outlines, ...ownFolders]);
  }
  const pack = (holds: (path: string) => boolean): Uint8Array =>
    zipFiles(new Map([...all].filter(([path]) => holds(path))));
  const catalogue = await catalogueOf(memoryFolder(all), publication);
  const others = catalogue.courses.filter(({ name }) => name !== first);
  return new Map([
    [CATALOGUE_FILE, new TextEncoder().encode(JSON.stringify(catalogue))],
    [PACKS.courses, pack((path) => isOfCourse(path, first) || path.startsWith("templates/styles/"))],
    ...others.map(({ name }) => [coursePack(name), pack((path) => isOfCourse(path, name))] as const),
    [PACKS.typesetting, pack((path) => /^(templates|fonts)\//.test(path))],
    [PACKS.problems, pack((path) => path.startsWith("problems/"))],
  ]);
}

function isOfCourse(path: string, name: string): boolean {
  const example = /^variants\/[^/]+\/examples\/([^/]+)\.yaml$/.exec(path)?.[1];
  return example === undefined ? path.startsWith(`variants/${name}/`) : example === name;
}

function courseFiles(library: Folder, { first, own, isAlone }: Publication): Files {
  const home = `variants/${first}/`;
  const builtIn = [...filesIn(library, "variants")].filter(([path]) =>
    isOfCourse(path, first) ? !own : !isAlone,
  );
  return new Map([
    ...builtIn,
    ...[...(own?.files ?? [])].map(([path, bytes]) => [home + path, bytes] as const),
  ]);
}

function leaveOutTemplates(all: Map<string, Uint8Array>, folders: readonly string[]): void {
  const whole = memoryFolder(all);
  const prefixes = folders.map((folder) => `${folder.replace(/\/$/, "")}/`);
  const within = (prefix: string): Files =>
    new Map(
      [...filesIn(whole, prefix.slice(0, -1))].map(([path, bytes]) => [path.slice(prefix.length), bytes]),
    );
  const kept = assignmentTemplates(prefixes.map(within));
  for (const path of all.keys()) if (path.endsWith(".hbs")) all.delete(path);
  kept.forEach((files, at) => files.forEach((bytes, path) => all.set(prefixes[at] + path, bytes)));
}

async function catalogueOf(library: Folder, { first, checkOnly }: Publication): Promise<Catalogue> {
  const courses = builtIns(library).map(async (source) =>
    courseEntry(await loadCourse(source), source.exampleOf !== undefined),
  );
  return { courses: await Promise.all(courses), first, styles: styleNames(library), checkOnly };
}
