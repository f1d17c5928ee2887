import { existsSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError, inputError } from "../../files/faults.js";
import type { Folder } from "../../files/folder.js";
import { LIMITS, tooLargeFile } from "../../files/limits.js";
import { preparedTree } from "./prepared.js";
import { describeSystemError } from "./system-errors.js";

/** Reads a file that the user named. */
export function readInput(path: string, mostBytes: number = LIMITS.fileBytes): Uint8Array {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw inputError("Это не файл.", { file: path });
    if (stats.size > mostBytes) throw inputError(tooLargeFile(mostBytes), { file: path });
    return readFileSync(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw inputError(`Не удалось прочитать файл: ${describeSystemError(error)}.`, { file: path });
  }
}

/** Undefined if nothing is there, or it can't be reached. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** A folder from which neither `..` nor a link leads out. */
export function diskFolder(root: string): Folder {
  const locate = (path: string): string => join(root, path);
  const existing = (path: string): string | undefined => {
    const full = resolve(root, path);
    const found = existsSync(full);
    if (!contains(resolve(root), full) || (found && !contains(realpathSync(root), realpathSync(full)))) {
      throw inputError(`Путь «${path}» ведёт за пределы папки курса, а читать можно только из неё.`);
    }
    return found ? locate(path) : undefined;
  };
  return {
    locate,
    read(path) {
      const file = existing(path);
      return file === undefined ? undefined : readInput(file);
    },
    list(path) {
      const folder = existing(path);
      return folder !== undefined && statSync(folder).isDirectory() ? filesBelow(folder).sort() : [];
    },
  };
}

function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

function filesBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory()
      ? filesBelow(join(folder, entry.name)).map((name) => `${entry.name}/${name}`)
      : [entry.name],
  );
}

/** The folder with our `package.json`, whether this code runs from `src` or from a bundle. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

const own = diskFolder(packageRoot());

/** The built-in courses, templates and fonts. */
export const library: Folder = { ...own, parsed: (path, text) => preparedTree(path, text, own.locate(path)) };
