import { parseSymbol, SYMBOL, UNIT, VALUE, type WrittenSymbol } from "./notation.js";
import { hoursOf, timesIn } from "./times.js";
import { LABELS, labelsIn, subjectsIn } from "./wording.js";

const SYMBOL_IN_HEAD = new RegExp(
  String.raw`(?<=^|\s)(?!ВБР|Вер[.-])(?=\p{L}(?![а-яё]{3})|.(?:сист|общ))(?![а-яё]+(?:[\s,.]|$))(${SYMBOL})(?=\s*(?:$|[,·([]|=(?=.*[/·+(])))`,
  "u",
);
const BRACKETED_UNIT = new RegExp(String.raw` ?\(${UNIT}\)$`, "u");
const TIME_IN_HEAD = /,? ?(?:при |за )?(?<!\p{L})[tтTТ]\S* ?= ?(\d[\d ]*)ч?/u;
const LABELLED = new RegExp(String.raw`^(?:[Ээ](?:л\.? ?)?(?=\d))?(${LABELS})(?:$|\.$| [—(-])`, "u");
/** «Насос (2–4)». */
const NAME_AND_LABELS = new RegExp(String.raw`^[А-ЯЁ][а-яё]{2}[^()_=]*\((?=\d)(${LABELS})\)$`, "u");
const LABELS_HEAD =
  /^(?:$|№|n$|i$|номер|обозн|поз|эл[.-])|элемент|блок|событи|исход|подсистем|детал|состояни|узел/i;
const NAMES_HEAD = /^(?:наименование )?(?:событи|исход(?!н)|сценари|элемент)/i;
export const TIMES_HEAD =
  /^(?:(?:[Нн]аработка|[Вв]ремя)(?: работы)?,? ?t?|t(?:_?\{?[нi]\}?)?)(?:$|[ ,(·])(?!на отказ|до отказа|восстан|[TТ])/;
const SCALE = /10(?:\^[{(]?|(?=-)|(?<=[,·] ?10)(?=[3-9](?![\d.,])))(-?\d+)/;

/** What the heads of a cell's row, or of its column, say of it. */
export interface Axis {
  readonly text: string;
  readonly symbol?: WrittenSymbol;
  /** Alike elements may share a row: «2–6». */
  readonly subjects: readonly string[];
  readonly time?: number;
  /** It is headed by some other number: a step, a design or a level γ. */
  readonly isOtherCase: boolean;
  /** It is an element, event or outcome that goes by its name. */
  readonly isNamedSubject: boolean;
}

/** A head, and the title that says what it is: over a label stands «Элемент», and over a time «t, ч». */
export interface Head {
  readonly text: string;
  readonly title: string;
}

export function axisOf(heads: readonly Head[]): Axis {
  let symbol: WrittenSymbol | undefined;
  let labels: string[] = [];
  let time: number | undefined;
  for (const { text, title } of heads) {
    const listed = (LABELLED.exec(text) ?? NAME_AND_LABELS.exec(text))?.[1];
    const isSymbolic =
      /^(?:[PQRTРТ]|ВБР)$/.test(text) || (/^обозначение$/i.test(title) && /^\p{L}\d/u.test(text));
    if (VALUE.test(text) && (TIMES_HEAD.test(title) || /ч/.test(text) || isTooLargeForLabel(text, title)))
      time ??= (hoursOf(text) ?? NaN) * 10 ** Math.abs(scaleIn(title) ?? 0);
    else if (listed !== undefined && LABELS_HEAD.test(title) && !isSymbolic)
      labels = labels.length > 0 ? labels : labelsIn(listed);
    // The name beside a label is no symbol, however short: «Бак».
    else if (labels.length === 0 || /[_(]/.test(text) || isSymbolic) {
      symbol ??= TIMES_HEAD.test(text) ? undefined : symbolIn(text);
      time ??= timesIn(text)[0] ?? hoursOf(TIME_IN_HEAD.exec(text)?.[1] ?? "");
    }
  }
  const text = heads.flatMap((head) => head.text || []).join(", ");
  const isOtherCase = VALUE.test(heads[0]?.text ?? "") && labels.length === 0 && time === undefined;
  const subjects = labels.length > 0 ? labels : subjectsIn(text);
  const isNamedSubject = subjects.length === 0 && heads.some(({ title }) => NAMES_HEAD.test(title));
  return { text, symbol, subjects, time, isOtherCase, isNamedSubject };
}

/** Under a corner that says «Элемент», columns headed 4000 and 8000 are times. */
function isTooLargeForLabel(text: string, title: string): boolean {
  return title !== "" && LABELS_HEAD.test(title) && (hoursOf(text) ?? 0) >= 500;
}

/** The power of ten that a head takes out of its numbers. */
export function scaleIn(head: string): number | undefined {
  const power = SCALE.exec(head)?.[1];
  return power === undefined ? undefined : Number(power);
}

/** Without its running index: the row says which element Pᵢ is of. */
function symbolIn(head: string): WrittenSymbol | undefined {
  const found = SYMBOL_IN_HEAD.exec(head.replace(TIME_IN_HEAD, ""))?.[1];
  const symbol = found === undefined ? undefined : parseSymbol(found.replace(BRACKETED_UNIT, ""));
  return symbol && { ...symbol, index: symbol.index.replace(/ ?[ij]{1,2}$/, "") };
}
