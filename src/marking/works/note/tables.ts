import type { DocumentTable } from "../../../files/documents/document.js";
import { joinedLines } from "./long-lines.js";
import type { Finding, Mention } from "./mention.js";
import { quote, respelled, UNIT, VALUE } from "./notation.js";
import type { ProseReader } from "./prose.js";
import { type Axis, axisOf, scaleIn, TIMES_HEAD } from "./table-heads.js";
import { timesIn } from "./times.js";

const UNIT_IN_HEAD = new RegExp(String.raw`(?:[,([]|10[^\s0]\S*) ?(${UNIT})`, "u");
const PER_CENT = /(?:,|\sв) (%)\.?$/;
const WHOLE_HEAD = /^(?:вся )?(?:система|схема)/i;
const VALUES_HEAD = new RegExp(`^$|значени|результат|величина|ответ|получено|${WHOLE_HEAD.source}`, "i");
const OTHER_VALUES = /^[^,]*(треб|задан|норм|допуст|проект)/i;
const BEFORE = /^(?:значение )?(?:было|до)(?!\p{L})/iu;
const AFTER = /^стало|^[^,]*после/i;
const QUANTITY_WORDS = /ВБР|вер(?:оятност|[.-])/i;

type Cells = readonly string[];

/** A table holds formulas, when it only lays them out, and numbers under heads. */
export function readTable(table: DocumentTable, prose: ProseReader): Finding[] {
  const { rows } = table;
  const caption = prose.lastWords;
  const grid = rows.map(({ cells }) => cells.map(({ text }) => respelled(text).trim()));
  const laidOut = rows.flatMap(({ cells }, row) => {
    const own = (grid[row] as Cells).filter((text, column) => !cells[column]?.merged && text !== "");
    const hasFormula = own.some(
      (text) => /[=≈]/.test(text) && !/^[^=]*(?<!\p{L})[tтTТ]\S? ?=[\d ]+ч?\W*$/u.test(text),
    );
    return hasFormula || own.length === 1 ? joinedLines(own).flatMap((text) => prose.read(text)) : [];
  });
  const flat = grid.map((cells) => cells.map((text) => text.replace(/\s+/g, " ")));
  const numbersColumns = (cells: Cells): boolean =>
    cells.length > 2 && cells.every((text, column) => text === String(column + 1));
  return [
    ...laidOut,
    ...numbersUnderHeads(
      flat.filter((cells) => !numbersColumns(cells)),
      caption,
    ).map((mention) => ({ ...mention, table })),
  ];
}

function numbersUnderHeads(grid: readonly Cells[], caption: string): Mention[] {
  const corner = grid[0]?.[0] ?? "";
  const isHead = ([first, ...others]: Cells, row: number): boolean =>
    (row === 0 ? others.length > 1 : first === corner || first === "") ||
    !others.some((text) => VALUE.test(text));
  const firstRow = grid.findIndex((cells, row) => !isHead(cells, row));
  if (firstRow < 0) return [];
  const head = grid.slice(0, firstRow);
  // Only Word says which columns a head spans.
  const overTimes = head.flatMap((cells) => cells.slice(1)).find((text) => TIMES_HEAD.test(text));
  const stacks = (grid[firstRow] as Cells).map((_, column) => [
    ...new Set(head.flatMap((cells) => cells[column] || [])),
  ]);
  const columns = stacks.map((texts) =>
    axisOf(texts.map((text, row) => ({ text, title: texts[row - 1] ?? overTimes ?? corner }))),
  );
  const titles = stacks.map((texts) => texts.join(" "));
  // After a column that only counts the rows, the next may number the elements.
  const isCounted =
    /^№|п\/п/.test(corner) &&
    /элемент|блок|событи|обозн/i.test(titles[1] ?? "") &&
    /^[\d.]+$|^\p{Lu}{1,4}$/u.test(grid[firstRow]?.[1] ?? "");
  return grid.slice(firstRow).flatMap((cells) => {
    const isNaming = (text: string, column: number): boolean =>
      column <= Number(isCounted) || !VALUE.test(text);
    const heads = cells.flatMap((text, column) =>
      isNaming(text, column) ? { text, title: titles[column] ?? "" } : [],
    );
    const row = axisOf(heads.slice(Number(isCounted)));
    return cells.flatMap((text, at) => {
      const column = columns[at];
      return column && !isNaming(text, at) ? cellMentions(text, row, column, caption) : [];
    });
  });
}

/** Whether it says no more than whose number it is, or at what time. */
function isPlacing({ text, symbol, subjects, time }: Axis): boolean {
  const isTime = time !== undefined && !QUANTITY_WORDS.test(text);
  return symbol === undefined && (subjects.length > 0 || isTime || VALUES_HEAD.test(text));
}

/** One axis names the quantity and the other places it. Where both only place it, the caption names it. */
function cellMentions(text: string, row: Axis, column: Axis, caption: string): Mention[] {
  const [, number, ownUnit] = VALUE.exec(text) ?? [];
  const isByName = row.isNamedSubject && !isPlacing(row) && !isPlacing(column);
  const isByRow = isByName || (isPlacing(row) && !isPlacing(column));
  const named = isByRow ? column : row;
  const placing = isByRow ? row : column;
  if (number === undefined) return [];
  const cell = {
    lines: [row, column],
    working: "",
    passage: quote(`Таблица: ${[row.text, column.text].filter(Boolean).join("; ")} — ${text}`),
  };
  if (row.isOtherCase || column.isOtherCase)
    return [{ ...cell, words: "", heading: caption, isTentative: true, results: [text] }];
  const isAfter = AFTER.test(placing.text);
  const isBeforeOrAfter = !isByName && (isAfter || BEFORE.test(placing.text));
  // Beside the rows' labels, a head such as «MTTF» is none.
  const isAbbreviated = row.subjects.length > 0 && column.subjects.length > 0;
  const isTentative = isByName || isBeforeOrAfter || isAbbreviated || !isPlacing(placing);
  if (OTHER_VALUES.test(placing.text)) return [];
  const isByCaption = isPlacing(named) && !/[а-яё]{4}.* [а-яё]{4}/.test(named.text);
  const unit =
    ownUnit ?? (isByCaption ? undefined : UNIT_IN_HEAD.exec(named.text)?.[1]) ?? PER_CENT.exec(caption)?.[1];
  const subjects = row.subjects.length > 0 ? row.subjects : column.subjects;
  const [captionTime, another] = timesIn(caption);
  const ownWords =
    subjects.length === 0 && (isByRow || isTentative) ? `${named.text} ${placing.text}` : named.text;
  const words = isByCaption ? `${caption} ${WHOLE_HEAD.exec(named.text)?.[0] ?? ""}` : ownWords;
  const mention: Mention = {
    ...cell,
    symbol: named.symbol,
    words: isAfter ? `${words} после мероприятий` : words,
    // The caption of such a table speaks of the measures, even over the column of what was before them.
    heading: isBeforeOrAfter ? "" : caption,
    isTentative,
    time: placing.time ?? named.time ?? (another === undefined ? captionTime : undefined),
    variesInTime: placing.time !== undefined,
    results: [unit === undefined ? number : `${number} ${unit}`],
    scale: isByCaption ? undefined : scaleIn(named.text),
  };
  return subjects.length > 0 ? subjects.map((subject) => ({ ...mention, subject })) : [mention];
}
