import { decodeText } from "./decode.js";
import { type InputError, inputError } from "./faults.js";

/** What each kind is called, and how to make it readable if no reader takes it. */
const KINDS = {
  text: ["текст"],
  html: ["веб-страница"],
  xlsx: ["книга Excel"],
  xls: ["книга Excel"],
  ods: ["таблица LibreOffice"],
  docx: ["документ Word"],
  pdf: ["документ PDF", "Возьмите файл, из которого он сделан, или скопируйте таблицу в Excel."],
  zip: ["архив ZIP", "Распакуйте его и укажите нужный файл."],
  doc: ["документ в старом формате Word (DOC)", "Откройте его в Word и сохраните как DOCX."],
  rtf: ["документ RTF", "Откройте его в Word и сохраните как DOCX."],
  odt: ["документ LibreOffice (ODT)", "Откройте его и сохраните как DOCX."],
  slides: ["презентация", "Перенесите содержимое в Word или Excel."],
  apple: ["файл Numbers или Pages", "Экспортируйте его в XLSX или DOCX."],
  locked: ["файл Office, закрытый паролем", "Снимите пароль и сохраните его заново."],
  rar: ["архив RAR или 7z", "Распакуйте его или упакуйте файлы в ZIP."],
  picture: ["изображение", "Текст на снимках не распознаётся: нужен файл Word или Excel."],
  binary: ["файл неизвестного формата или повреждённый", "Сохраните его как XLSX, DOCX или CSV."],
} as const;

export type FileKind = keyof typeof KINDS;

const SIGNATURES: readonly (readonly [RegExp, FileKind])[] = [
  [/^\s*%PDF-/, "pdf"],
  [/^\{\\rtf/, "rtf"],
  [/^(Rar!|7z\xbc\xaf)/, "rar"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF....WEBP|....ftyp(hei|mif|avif))/s, "picture"],
];

/** By the names of a ZIP's parts; the first that fits. */
const PACKAGES: readonly (readonly [RegExp, FileKind])[] = [
  [/^word\/(_rels\/)?\w+\.xml(\.rels)?$/, "docx"],
  [/^xl\/(workbook|worksheets\/[^/]+)\.(xml|bin)$/, "xlsx"],
  [/^ppt\/presentation\.xml$/, "slides"],
  [/^Index\/Document\.iwa$/, "apple"],
  // An Office file that has lost all its contents.
  [/^\[Content_Types\]\.xml$/, "binary"],
];

/** Tells by the contents: offices give the ending `.xls` to web pages and to plain text. */
export async function fileKind(bytes: Uint8Array, file: string): Promise<FileKind> {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  if (start.startsWith("PK\x03\x04") || start.startsWith("PK\x05\x06")) return packageKind(bytes, file);
  if (start.startsWith("\xd0\xcf\x11\xe0")) return compoundKind(bytes, file);
  const signed = SIGNATURES.find(([signature]) => signature.test(start));
  if (signed) return signed[1];
  const text = decodeText(bytes, file);
  if (text.includes("\0")) return "binary";
  if (!/^\s*</.test(text)) return "text";
  // Excel 2003's XML, which a web page from Excel resembles.
  if (/<(\w+:)?Workbook\b[^>]*office:spreadsheet/.test(text)) return "xls";
  return /<(html|body|table|p)[\s>]/i.test(text) ? "html" : "text";
}

export function unreadableKind(kind: FileKind, file: string): InputError {
  const [name, cure = "Здесь нужен другой файл."] = KINDS[kind];
  return inputError(`Это ${name}. ${cure}`, { file });
}

async function packageKind(bytes: Uint8Array, file: string): Promise<FileKind> {
  const { archivedFiles } = await import("./archive.js");
  const parts = archivedFiles(bytes, file);
  const office = PACKAGES.find(([name]) => parts.some(({ path }) => name.test(path)));
  if (office) return office[1];
  const declared = parts.find(({ path, size }) => path === "mimetype" && size < 100);
  const type = new TextDecoder().decode(declared?.read());
  if (type.includes("opendocument.spreadsheet")) return "ods";
  return type.includes("opendocument.text") ? "odt" : "zip";
}

/** Old Office files and all those with a password share one container, whose streams have UTF-16 names. */
function compoundKind(bytes: Uint8Array, file: string): FileKind {
  const text = new TextDecoder("utf-16le").decode(bytes);
  const has = (stream: string): boolean => text.includes(`${stream}\0`);
  if (has("EncryptedPackage")) return "locked";
  const isWorkbook = has("Workbook") || has("Book");
  // Either may be embedded in the other.
  if (has("WordDocument") && !(isWorkbook && /\.xls$/i.test(file))) return "doc";
  return isWorkbook ? "xls" : "binary";
}
