// Whether a note's words name a quantity, by the words of its description.
import { foldLookAlikes } from "../../../files/suggest.js";
import { Cache } from "../../../text/cache.js";
import { wordsOf } from "../../../text/words.js";

/** Terms, each with its usual other names, as one word. */
const TERMS: readonly (readonly [RegExp, string])[] = [
  [/(?<!\p{L})вер(?:\.|-ть|-сть)/gu, "вероятность"],
  [/безусловн\S+/g, "с учетом инициирующего события"],
  [
    /(?:(?:\d+ ?%?|гамма|γ) ?-? ?процентн\S+|(?:\d+|γ) ?% ?-? ?н?[аоуыя]?[яйюег]о?) (?:наработк\S+(?: до отказа)?|ресурс\S*)/g,
    "гамманаработка",
  ],
  [/(?:средн\S+ )?наработк\S+ (?:(\S+) )?на отказ/g, "наработканаотказ $1"],
  [
    /ср(?:едн\S+ |\. ?)(?:наработк\S+(?: до (?:первого )?отказа)?|врем\S+ (?:безотказной работы|работы до отказа|до отказа))|наработк\S+ до отказа(?<!распределения наработки до отказа)/g,
    "средняянаработка",
  ],
  [
    /плотност\S+ (?:распределения|вероятности)(?: наработки до отказа| отказ\S+)?|частот\S+ отказ\S+/g,
    "плотность",
  ],
  [
    /вероятност\S+ (?:безотказной работы|работоспособного состояния)|(?<=, )безотказной работы|вбр|(?<!\p{L})надежность/gu,
    "безотказность",
  ],
  [/интенсивност\S+ отказ\S+/g, "интенсивность"],
  [/(?<!\p{L})(?:схем|устройств|аппаратур|издели|установк|объект)\p{L}*/gu, "система"],
  [/квазиэлемент\p{L}*|подсистем\p{L}*|цепочк\p{L}*/gu, "блок"],
  [/параметр\S* потока(?: отказов)?/g, "параметр потока отказов"],
  [/стоимост\p{L}*/gu, "затраты"],
  [/количеств\p{L}+/gu, "число"],
  [/мероприяти\p{L}+|(?<!\p{L})мер(?!\p{L})/gu, "мероприятия"],
];

/** What a description may have and a student leave out, and the reverse. */
const IDLE = new Set(
  wordsOf(
    "в во с со к на за при по от до и а для из ч час часов год t то того что это этом как тогда итак таким образом " +
      "следовательно значит откуда отсюда всей всего целом итоговая общая искомая полученная расчетная равна равен " +
      "равно составляет составила составили составляют составят итого получаем получим находим найдем определим вычислим рассчитаем формуле будет " +
      "оценка условная номер значение величина время времени наработке течение данной нашей рассматриваемой ответ " +
      "вывод результате расчета возникновения наступления",
  ).map(({ stem }) => stem),
);

const LABEL = String.raw`(?:\d+(?:\.\d+)*|\p{Lu}{1,4}\d{0,2})(?![\p{L}\d′″]|,\d)`;
export const LABELS = String.raw`${LABEL}(?:(?:, ?| и | ?- ?(?=\d+(?![.,]?\d*[.,]\d)(?! ?[·ч])))${LABEL})*`;
const LONGEST_RANGE = 50;
const SUBJECT = new RegExp(
  String.raw`(?:[Ээ]лемент|[Бб]лок|[Сс]обыти|[Ии]сход|[Пп]одсистем|[Цц]епочк|[Дд]етал|[Сс]остояни)[а-яё]{0,3} (?:№ ?)?«?(${LABELS})|(?<![\d.,])(\d+)-?(?:го|й|ого) элемент`,
  "gu",
);

export const ORDINALS = "перв втор трет четверт пят шест седьм восьм девят десят".split(" ");
const ORDINAL = new RegExp(
  String.raw`(?<!\p{L})(четвёрт|${ORDINALS.join("|")})(?:ого|ьего|ый|ой|ий) ((?:элемент|исход)а?)(?!\p{L})`,
  "giu",
);

/** Says that a number is a demand or a supposition, and not a result. */
const SUPPOSED =
  /требуем|требовани|заданн[аоы]\S+ (?:вероятност|уров)|допустим|приемлем|норматив|не (?:менее|более|ниже|выше)|(?<!про)долже?н|чтобы .* необходимо|необходимо, чтобы|например|для сравнения|если|(?<![а-я]|хотя )бы(?![а-я])|приближ[её]н|ветв[иь]|без (?:уч[её]та (?!мер)|резерв)/;
/** Says that it is only derived from a result: «снижение ущерба». */
const DERIVED =
  /(?:снижение|уменьшение|увеличение|прирост|изменение|разность|разница|отношение|погрешность) (?:\S+ )?(?:ущерб|риск|вероятн|наработ|над[её]жн)|предотвращ[её]нн/;
/** Says that it is of the system as changed, which the student may have changed otherwise than we do. */
const CHANGED =
  /после (?!подстан|преобраз|округл|расч|упрощ|замены|св[её]рт)|мероприят|улучш|модерниз|повышенн|повышени\S+ над[её]жн|снижени\S+ риска|достигнут|(?:увелич|уменьш|измен|добав)и[мв](?![а-я])|добавляем|пересчита|сни(?:жается|зится|зил\S*) до|нов(?:ый|ое|ая) (?:риск|знач|вероят)/;
const UNCHANGED = /(?:до|без) (?:\S+ )?(?:мероприят|модерниз|улучш)|исходн\S+ (?:систем|схем|риск)/;

/** The labels of the elements, blocks and events that a text names. */
export function subjectsIn(text: string): string[] {
  // Most texts name none, and the full search is slow.
  if (!/лемент|лок|обыти|сход|одсистем|епочк|етал|остояни/i.test(text)) return [];
  const labels = [...numbered(text).matchAll(SUBJECT)].flatMap((found) =>
    labelsIn(found[1] ?? found[2] ?? ""),
  );
  return [...new Set(labels)];
}

/** «второго исхода» is «исхода 2». */
function numbered(text: string): string {
  return text.replace(
    ORDINAL,
    (_, stem: string, noun: string) =>
      `${noun} ${ORDINALS.indexOf(stem.toLowerCase().replace("ё", "е")) + 1}`,
  );
}

/** «2–4, 7» is 2, 3, 4 and 7. */
export function labelsIn(list: string): string[] {
  return list.split(/, ?| и /).flatMap((part) => {
    const [from = NaN, to = NaN] = part.split("-").map(Number);
    if (!(to > from && to - from < LONGEST_RANGE)) return part.split(/ ?- ?/);
    return Array.from({ length: to - from + 1 }, (_, step) => String(from + step));
  });
}

const LABEL_KEYS = new Cache<string>(1000);

export function labelKey(label: string): string {
  return LABEL_KEYS.get(label, () => foldLookAlikes(bareLabel(label).toUpperCase()));
}

/** 1.1 is also written 11, and event 1 is also X1. */
export function bareLabel(label: string): string {
  return label.replace(/^[XХxх](?=\d)|\./g, "");
}

export function termsOf(text: string): Set<string> {
  const plain = numbered(text)
    .replace(SUBJECT, (_, labels?: string) => (labels === undefined ? " элемент " : " "))
    .replace(/\p{L}[_^]\{[^{}]*\}|\([^()]{0,8}\)/gu, " ")
    .toLowerCase()
    .replaceAll("ё", "е");
  const words = wordsOf(TERMS.reduce((result, [names, term]) => result.replace(names, ` ${term} `), plain));
  return new Set(words.map(({ stem }) => stem).filter((stem) => !IDLE.has(stem) && /^[а-я]{2}/.test(stem)));
}

const [WHOLE = ""] = termsOf("система");
const [RELIABILITY = ""] = termsOf("ВБР");
const COMMON_TERMS = termsOf("вероятность расчёт анализ система техническая показатели событие дерево");

/** Words, made ready to compare. */
export class Wording {
  /** A group's notes repeat one another's words, and every variant the descriptions. */
  private static readonly made = new Cache<Wording>(5000);

  readonly terms: ReadonlySet<string>;
  readonly subjects: readonly string[];
  readonly isOfWhole: boolean;
  readonly isSupposed: boolean;
  readonly isChanged: boolean;
  /** It says in so many words that it is of the system before any change. */
  readonly isUnchanged: boolean;
  private readonly opposite: string | undefined;

  static of(text: string): Wording {
    return Wording.made.get(text, () => new Wording(text));
  }

  private constructor(text: string) {
    this.terms = termsOf(text);
    this.subjects = subjectsIn(text).map(labelKey);
    this.isOfWhole = this.subjects.length === 0 && this.terms.has(WHOLE);
    const lower = text.toLowerCase();
    this.isSupposed = SUPPOSED.test(lower) || DERIVED.test(lower);
    this.isUnchanged = UNCHANGED.test(lower);
    this.isChanged = CHANGED.test(lower) && !this.isUnchanged;
    const isOfFailure = /вер\S* отказ/.test(lower);
    if (isOfFailure !== this.terms.has(RELIABILITY)) this.opposite = isOfFailure ? "P" : "Q";
  }

  /** Words of reliability are not of Q, nor those of failure of P. */
  excludes(letter: string): boolean {
    return letter === this.opposite;
  }
}

/** A quantity's description, and the ways to say it. */
export class Description {
  private readonly ways: readonly Wording[];
  /** It is of the way in which the system is improved. */
  readonly isOfDesign: boolean;
  private readonly name: readonly string[];
  readonly subject: string | undefined;
  readonly terms: ReadonlySet<string>;
  readonly isChanged: boolean;

  /** `title` is that of its task. */
  constructor(
    text: string,
    private readonly title: ReadonlySet<string>,
  ) {
    const bare = text.replace(/\([^()]*\)/g, "");
    const labelled = Wording.of(bare.replace(/«[^«»]*»/g, ""));
    // An event may go by its name in place of its label.
    const named = bare.includes("«") ? [Wording.of(bare.replace(SUBJECT, ""))] : [];
    this.ways = [labelled, ...named];
    this.name = [...Wording.of(/«([^«»]*)»/.exec(bare)?.[1] ?? "").terms];
    this.terms = new Set(this.ways.flatMap(({ terms }) => [...terms]));
    this.isChanged = labelled.isChanged;
    this.isOfDesign = /резерв|снизить|затрат/i.test(text);
    this.subject = labelled.subjects[0];
  }

  /**
   * How many terms of the description the words have, if they have all; 1 if they only leave out that it is the
   * system's. `subject` is the one that they imply.
   */
  namedBy(words: Wording, subject?: string): number {
    const subjects =
      words.subjects.length > 0 || subject === undefined ? words.subjects : [labelKey(subject)];
    const counts = this.ways.map(({ terms, subjects: own }, way) => {
      const isSameSubject = own.join() === subjects.join() || (way > 0 && subjects.join() === this.subject);
      const isOfWhole = own.length === 0 && words.isOfWhole;
      if (!isSameSubject && !isOfWhole) return 0;
      const lacking = [...terms].filter((term) => !words.terms.has(term));
      return lacking.length === 0
        ? terms.size + own.length
        : Number(lacking.join() === WHOLE && terms.size > 1);
    });
    return Math.max(...counts);
  }

  /** Whether the words have the name of its event or outcome, or at least the word that it starts with. */
  isCalledIn({ terms }: Wording): boolean {
    const [first] = this.name;
    return first !== undefined && terms.has(first);
  }

  /** Whether a word starts as one in the title of its task does. */
  isTaskCalledIn({ terms }: Wording): boolean {
    const starts = [...terms].flatMap((term) =>
      term.length < 3 || COMMON_TERMS.has(term) ? [] : term.slice(0, 5),
    );
    return [...this.title].some((term) => starts.some((start) => term.startsWith(start)));
  }

  /** How many terms the words have beyond the description's. */
  foreignTerms(words: Wording): number {
    return [...words.terms].filter((term) => !this.terms.has(term)).length;
  }

  /** Whether the words speak of what the description or its task's title does: «риск», «утечка». */
  sharesTopic(words: Wording): boolean {
    return [...words.terms].some(
      (term) => !COMMON_TERMS.has(term) && (this.terms.has(term) || this.title.has(term)),
    );
  }

  /** Whether the words are of a demand or of a changed system, while the quantity is of neither. */
  otherCase(words: Wording): "supposed" | "changed" | undefined {
    const [own] = this.ways;
    if (own?.isChanged || own?.isSupposed || this.isOfDesign) return undefined;
    return words.isChanged ? "changed" : words.isSupposed ? "supposed" : undefined;
  }
}
