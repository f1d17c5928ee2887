import { decodeText } from "../files/decode.js";
import { type Fault, Faults, InputError, inputError } from "../files/faults.js";
import { plainPath } from "../files/folder.js";
import type { TableFile } from "../files/tables/read.js";
import { child, type TreeNode } from "../files/tree.js";
import type { CourseSource } from "./catalogue.js";
import { type DataFiles, dataPaths, readDataFiles } from "./data-files.js";
import { USUAL_TABLE, type VariantKeys, variantKeys } from "./keys.js";
import { readVariantTable } from "./read-variants.js";
import { wantedColumns } from "./variant-columns.js";
import { SOLE_VARIANT, type Variant } from "./variant-table.js";

/** A course file as written: most of it can be checked only once a variant's cells stand in it. */
export interface CourseFile extends CourseSource {
  readonly tree: TreeNode;
  /** Found in parsing, and held back so as to be reported with the rest. */
  readonly faults: readonly Fault[];
  readonly warnings: readonly Fault[];
  readonly table?: VariantKeys;
  /** The tables that its tasks name. They must travel with the course. */
  readonly dataFiles?: DataFiles;
}

export interface Course extends CourseFile {
  readonly variants: readonly Variant[];
}

/** A file that the user gave, wherever it came from. */
export interface NamedBytes {
  readonly file: string;
  readonly bytes: Uint8Array;
}

export async function readCourseFile(source: CourseSource): Promise<CourseFile> {
  const main = readSource(source);
  const { file, text } = main;
  const parts = (source.parts ?? []).map(readSource);
  const notXml = [main, ...parts].find((part) => !isXml(part.text));
  if (notXml && parts.length > 0) {
    throw inputError("Из нескольких файлов может состоять только модель Open-PSA, а это не XML.", {
      file: notXml.file,
    });
  }
  const faults = new Faults();
  const { tree, warnings } = isXml(text)
    ? (await import("./open-psa/index.js")).openPsaCourse(main, ...parts)
    : {
        tree:
          source.folder.parsed?.(source.file, text) ??
          (await import("../files/yaml.js")).parseYaml(text, file, faults),
        warnings: [],
      };
  if (tree.type !== "mapping")
    throw inputError("Это не файл курса: в нём нет ключей «title» и «tasks».", { file });
  const parsingFaults = faults.count;
  const tableNode = child(tree, "variants");
  const table = tableNode && variantKeys.read(tableNode, faults);
  if (faults.count > parsingFaults) faults.throwIfAny();
  const dataFiles = await readDataFiles(source.folder, dataPaths(tree, table));
  return { ...source, tree, table, dataFiles, faults: faults.all, warnings };
}

function readSource({ folder, file: path }: Pick<CourseSource, "folder" | "file">): {
  file: string;
  text: string;
} {
  const file = folder.locate(path);
  const bytes = folder.read(path);
  if (!bytes) throw inputError("Файл курса не найден.", { file });
  const text = decodeText(bytes, file);
  if (text.includes("\0"))
    throw inputError("Это не файл курса: нужен текст YAML, JSON или XML Open-PSA.", { file });
  return { file, text };
}

function isXml(text: string): boolean {
  return /^\s*<[?!a-z]/i.test(text);
}

/** `otherTable` stands in for the course's own variant table. */
export async function loadCourse(source: CourseSource, otherTable?: TableFile): Promise<Course> {
  const course = await readCourseFile(source);
  if (!course.table) {
    if (!otherTable) return { ...course, variants: [SOLE_VARIANT] };
    throw inputError(`Курс «${course.name}» не берёт данных из таблицы: в нём нет ключа «variants».`);
  }
  const table = otherTable ?? ownTable(course, course.table);
  const wanted = wantedColumns(course.tree, course.table.columns);
  const variants = table ? await readVariantTable(table, wanted) : [SOLE_VARIANT];
  const dataFiles = await readDataFiles(course.folder, dataPaths(course.tree, course.table, variants));
  return { ...course, variants, dataFiles };
}

/** Where the course's own table lies, or would lie. */
export function tablePath({ table }: VariantKeys): string {
  return plainPath(table?.label ?? USUAL_TABLE);
}

/** A course that names no table need not have one: its columns then take their own values. */
function ownTable({ folder }: CourseFile, keys: VariantKeys): NamedBytes | undefined {
  const { table, place } = keys;
  const path = tablePath(keys);
  const bytes = InputError.at(table?.place ?? place, () => folder.read(path));
  if (!bytes && table)
    throw inputError(`Таблица вариантов «${table.label}» не найдена рядом с файлом курса.`, table.place);
  return bytes && { bytes, file: folder.locate(path) };
}
