import type { Block, TextDocument } from "../../../files/documents/document.js";
import { looksLikePerson } from "../../roster/people.js";
import type { Work } from "../work.js";

const BODY = /^\s*(?:содержание|оглавление|введение|реферат|аннотация)\s*$/i;
const TITLE_LINES = 80;
const VARIANT =
  /(?<!\p{L})(?:вариант[ау]?(?: задания)?|вар\.)[\s:№_—–-]*(\d{1,4})(?!\d|[.,]\d|(?<=^\s*вариант \d+)(?: [—–-]|[.:])? (?!выполн|студ|шифр|груп|дан|задан|исходн)\p{Ll}{3})|(?<![\d.,-])(\d{1,2})(?:-?[йо]\p{L}{0,2})? вариант(?![\s:№_]*\d|\p{L})/giu;
/** «В-24» on a line of its own, which a PDF may have joined to the topic's. A group is numbered so too. */
const SHORT_VARIANT =
  /(?<!(?:гр\.?|групп\S*|ауд\S*|корп\S*|шифр\S*)[\s:№]*)(?<=^|\t|[»")] )В ?[-–—] ?(\d{1,2})[ \t]*$/imu;
const RECORD_BOOK = /(?:шифр|зач[её]тн\S+ книжк\S+|зач\. ?кн\S*)[\s:№_]*([\p{L}\d/-]*\d)/iu;
const AUTHOR =
  /(?:(?:выполнил|разработал|подготовил)[аи]?|исполнитель|автор|(?:студент|курсант)(?:к?[аи]|ом|кой)?|обучающ\p{L}+|слушатель(?:ница)?)(?!\p{Ll})/iu;
const OTHERS = /проверил|принял|руководител|преподавател|нормоконтрол|консультант|доцент|профессор/i;
const LINES_TO_NAME = 5;

/** Whose note it is, and of which variant, if it says. */
export function readTitlePage({ blocks }: TextDocument): Pick<Work, "student" | "variant" | "recordBook"> {
  const lines = blocks.flatMap(linesOf).filter((line) => line.trim() !== "");
  const end = lines.findIndex((line) => BODY.test(line));
  const title = lines.slice(0, end > 0 ? Math.min(end, TITLE_LINES) : TITLE_LINES);
  // In the text a «вариант 2» may be a design; only data are said to be a variant's.
  const ofData = lines.filter((line) => /данны|задани|согласно|^\s*вариант[\s:№]*\d+[\s.]*$/i.test(line));
  const inText = new Set(variantsIn(ofData));
  const short = SHORT_VARIANT.exec(title.join("\n"))?.[1];
  return {
    student: authorIn(title),
    variant:
      variantsIn(title)[0] ??
      (inText.size === 1 ? [...inText][0] : undefined) ??
      (short && String(Number(short))),
    recordBook: RECORD_BOOK.exec(title.join("\n"))?.[1],
  };
}

function linesOf(block: Block): string[] {
  const plain = (text: string): string => text.normalize().replace(/[^\S\t\n]/g, " ");
  if (block.type === "paragraph") return plain(block.text).split("\n");
  const cells = block.rows.map((row) => row.cells.map(({ text, merged }) => (merged ? "" : plain(text))));
  const isSideBySide = cells.some(
    (row) =>
      row.some((text) => AUTHOR.test(text)) && row.some((text) => OTHERS.test(text) && !AUTHOR.test(text)),
  );
  if (!isSideBySide) return cells.flatMap((row) => row.join("\t").split("\n"));
  return (cells[0] ?? []).flatMap((_, column) => cells.flatMap((row) => (row[column] ?? "").split("\n")));
}

function variantsIn(lines: readonly string[]): string[] {
  return lines.flatMap((line) =>
    [...line.matchAll(VARIANT)].map((found) => String(Number(found[1] ?? found[2]))),
  );
}

/** The first name after «Выполнил», and before the teacher's lines. */
function authorIn(lines: readonly string[]): string | undefined {
  const start = lines.findIndex((line) => AUTHOR.test(line));
  if (start < 0) return undefined;
  const cells = (lines[start] as string).split("\t");
  const side = cells.findIndex((text) => AUTHOR.test(text));
  // In a PDF two columns share their lines, so a name that stands alone may be either's.
  const isShared = cells.some((text, at) => at !== side && OTHERS.test(text));
  for (const line of lines.slice(start, start + LINES_TO_NAME)) {
    if (line.includes("=")) break;
    const parts = line.split("\t");
    const own = !isShared ? line : parts.length === cells.length ? (parts[side] as string) : "";
    const [before = ""] = own.slice(Math.max(0, own.search(AUTHOR))).split(OTHERS);
    const name = nameIn(before);
    if (name !== undefined || OTHERS.test(own)) return name;
  }
  return undefined;
}

/** The longest run of words that is a name. */
function nameIn(text: string): string | undefined {
  const words = text.split(/[\s_:,/()]+/).filter((word) => word !== "");
  for (let length = 4; length >= 2; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const name = words.slice(start, start + length).join(" ");
      const isCode = /\p{Lu}{2}(?!\p{Lu}*\.)/u.test(name) && !/\p{Lu}{5}/u.test(name);
      if (looksLikePerson(name) && !isCode && !AUTHOR.test(name) && !/групп|вариант|шифр/i.test(name))
        return name;
    }
  }
  return words.find((word) => word.includes(".") && looksLikePerson(word));
}
