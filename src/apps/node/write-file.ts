import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { threadId } from "node:worker_threads";
import { inputError } from "../../files/faults.js";
import { statsOf } from "./disk-folder.js";
import { describeSystemError, systemErrorCode } from "./system-errors.js";

export function makeFolder(path: string): void {
  try {
    createWithParents(path);
  } catch (error) {
    throw inputError(`Не удалось создать папку: ${describeSystemError(error)}.`, { file: path });
  }
}

// Node's recursive mkdir never returns where a file system answers ENOENT for a folder whose parent exists.
function createWithParents(path: string, parentExists = false): void {
  try {
    mkdirSync(path);
  } catch (error) {
    if (systemErrorCode(error) !== "ENOENT") return void mkdirSync(path, { recursive: true });
    if (parentExists || dirname(path) === path) throw error;
    createWithParents(dirname(path));
    createWithParents(path, true);
  }
}

/**
 * Replaces the file whole or not at all. It is synchronous, so a signal's handler never runs between the
 * write and the rename.
 */
export function writeOutput(path: string, data: Uint8Array | string): void {
  makeFolder(dirname(path));
  const temporary = join(dirname(path), `.zapiska-${process.pid}-${threadId}.tmp`);
  try {
    writeFileSync(temporary, data);
    renameSync(temporary, path);
  } catch (error) {
    removeQuietly(temporary);
    throw inputError(`Не удалось записать файл: ${describeSystemError(error)}.`, { file: path });
  }
}

/** For a file that people then work in or by: one that is there and differs is replaced only by `force`. */
export function writeNewOutput(path: string, data: Uint8Array, force = false): void {
  if (!force && holdsOtherData(path, data)) {
    throw inputError(
      "Такой файл уже есть, и в нём другие данные. Укажите другое место в --out или добавьте --force.",
      { file: path },
    );
  }
  writeOutput(path, data);
}

/** Whether writing `data` there would replace a file that differs, or that can't be read. */
export function holdsOtherData(path: string, data: Uint8Array): boolean {
  const stats = statsOf(path);
  if (!stats?.isFile()) return false;
  try {
    return stats.size !== data.length || !readFileSync(path).equals(data);
  } catch {
    return true;
  }
}

function removeQuietly(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // The failure to write is the one to report.
  }
}
