import { decodeText } from "./decode.js";
import type { TreeNode } from "./tree.js";

/** The only way in which the pipeline reads files. Paths are relative, with forward slashes. */
export interface Folder {
  /** How a message names the file at `path`. */
  locate(path: string): string;
  /** Undefined if there is no such file. A path that leaves the folder is an `InputError`. */
  read(path: string): Uint8Array | undefined;
  /** The files below `path` at any depth, relative to it and sorted. */
  list(path: string): string[];
  /** The YAML file's tree, if this very text of it was parsed ahead and had no faults. */
  parsed?(path: string, text: string): TreeNode | undefined;
}

/** The text of a file that is known to be there. */
export function readText(folder: Folder, path: string): string {
  return decodeText(folder.read(path) ?? new Uint8Array(), folder.locate(path));
}

/** A path as a user may write it, `.\own\`, in the form that a folder takes. */
export function plainPath(written: string): string {
  return written
    .replaceAll("\\", "/")
    .replace(/(?<=^|\/)\.(\/+|$)/g, "")
    .replace(/(?<=.)\/+$/, "");
}

export function subfolder(parent: Folder, name: string): Folder {
  const inParent = (path: string): string => [name, path].filter(Boolean).join("/");
  return {
    locate: (path) => parent.locate(inParent(path)),
    read: (path) => parent.read(inParent(path)),
    list: (path) => parent.list(inParent(path)),
    parsed: (path, text) => parent.parsed?.(inParent(path), text),
  };
}

export function memoryFolder(files: ReadonlyMap<string, Uint8Array>): Folder {
  return {
    locate: (path) => path,
    read: (path) => files.get(path),
    list(path) {
      const prefix = path === "" ? "" : `${path}/`;
      const below = [...files.keys()].filter((name) => name.startsWith(prefix));
      return below.map((name) => name.slice(prefix.length)).sort();
    },
  };
}

/** The files below `path`, by their whole paths. */
export function filesIn(folder: Folder, path: string): Map<string, Uint8Array> {
  const paths = folder.list(path).map((inner) => (path ? `${path}/${inner}` : inner));
  return new Map(paths.map((each) => [each, folder.read(each) ?? new Uint8Array()]));
}
