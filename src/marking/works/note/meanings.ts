import { withOperands } from "../../../answers/expression.js";
import { Answer, isMain, type Quantity, type Sign } from "../../../answers/quantity.js";
import { manualSigns } from "../../../course/manual/symbols.js";
import type { Solution } from "../../../course/solve.js";
import { foldLookAlikes } from "../../../files/suggest.js";
import { Cache } from "../../../text/cache.js";
import { symbolKey } from "../../check/answer-names.js";
import { valueFor } from "../../check/lines.js";
import { isProbability, sizeOf } from "../../check/working/gates.js";
import type { WrittenValue } from "../../check/written-value.js";
import type { Mention } from "./mention.js";
import { numbersIn, readable, type WrittenSymbol } from "./notation.js";
import { hoursOf } from "./times.js";
import { bareLabel, Description, labelKey, termsOf, Wording } from "./wording.js";

/** A quantity of the variant. Data and steps are among them, so that their numbers aren't taken for answers. */
export interface Known {
  readonly quantity: Quantity;
  readonly task: string;
  readonly signs: readonly Sign[];
  readonly description: Description;
}

/**
 * `full`: by a symbol with an index, or by all the words of its description.
 * `letter`: by its own symbol, which is a lone letter and so may mean much else.
 * `loose`: by a symbol that lacks its index or star, or has the other case.
 */
export type Naming = "full" | "letter" | "loose";

/** What a mention may be the value of. */
export interface Meaning {
  readonly known: Known;
  readonly naming: Naming;
  /** Whether the mention itself gives the quantity's time. */
  readonly isTimed: boolean;
  /** Whether the words round it give all of the quantity's description. */
  readonly isDescribed: boolean;
  /** The value as it goes to the check. */
  readonly text: string;
  readonly written: WrittenValue;
  /** Whether the number is the quantity's, but for rounding on the way. */
  readonly agrees: boolean;
  /** How far off it is, in natural logarithms: of the odds, for a probability. */
  readonly distance: number;
}

const OF_THE_WHOLE = /^(?:[сcsΣ∑0]|сист(?:емы)?|общ|сх(?:емы)?|sys)?$/u;
const KEYS = new Cache<string>(5000);
export const ROUNDING_DRIFT = 0.005;

/** The quantities of a variant, by their symbols and their words. */
export class Meanings {
  readonly all: readonly Known[];
  /** By task, the times of its answers. */
  readonly times = new Map<string, Set<number>>();
  private readonly ofWholes: readonly Known[];
  private readonly bySymbol = new Map<string, { known: Known; sign: Sign }[]>();
  private readonly readings = new Cache<readonly Named[]>(2000);
  /** The label of a top event, and the tasks that have it: R(А) is the risk of the whole. */
  private readonly topLabels = new Map<string, Set<string>>();

  constructor(solution: Solution) {
    const manual = manualSigns(solution);
    this.all = solution.tasks.flatMap(({ id: task, title, written }) => {
      const topic = termsOf(title ?? "");
      const own = new Set(written);
      const quantities = withOperands(
        written,
        (quantity) => quantity instanceof Answer && !own.has(quantity),
      );
      this.times.set(
        task,
        new Set(written.flatMap((each) => (each instanceof Answer ? (each.sign.at ?? []) : []))),
      );
      return [...quantities]
        .filter((quantity) => own.has(quantity) || !(quantity instanceof Answer))
        .map((quantity) => {
          const signs = [quantity.sign, ...((quantity instanceof Answer && manual.get(quantity.id)) || [])];
          return { quantity, task, signs, description: new Description(quantity.description, topic) };
        });
    });
    this.ofWholes = this.all.filter(
      ({ quantity }) => quantity instanceof Answer && (quantity.main || /системы/.test(quantity.description)),
    );
    for (const known of this.all) {
      const { subject } = known.description;
      if (subject !== undefined && isMain(known.quantity) && /события/.test(known.quantity.description))
        this.topLabels.set(subject, (this.topLabels.get(subject) ?? new Set<string>()).add(known.task));
      for (const sign of known.signs) {
        for (const key of new Set(
          [sign.index, sign.shown ?? sign.index].map((index) => keyOf(sign.letter, index)),
        ))
          this.bySymbol.set(key, [...(this.bySymbol.get(key) ?? []), { known, sign }]);
      }
    }
  }

  of(mention: Mention): Meaning[] {
    const { symbol } = mention;
    const bySymbol = symbol ? this.named(symbol, mention) : [];
    // «Риск аварии R_ав» has an index of the student's own, and Q(I₀) names its condition.
    const isOwnIndex =
      symbol !== undefined &&
      bySymbol.length === 0 &&
      /^[а-яё]{2,}\.?$|^\([A-Z]_?\{?0/.test(symbol.index || `(${symbol.brackets.join()})`);
    const hasLetter = ({ known }: Named): boolean =>
      !symbol || known.signs.some((sign) => likenessOf(symbol, sign));
    const named =
      !symbol || isOwnIndex
        ? this.described(mention).filter(hasLetter)
        : [...bySymbol, ...this.asEventProbability(symbol, mention)];
    const numbers = numbersIn(mention.working);
    const isOfChanged = [mention.words, mention.heading].some((text) => Wording.of(text).isChanged);
    return named.flatMap(({ known, naming, time = mention.time }) => {
      const { at } = known.quantity.sign;
      const put = numbers.filter((number) => number > 10 && this.times.get(known.task)?.has(number));
      const said = time ?? (new Set(put).size === 1 ? put[0] : undefined);
      if (at === undefined ? mention.variesInTime : said !== undefined && said !== at) return [];
      const value = valueOf(mention, known.quantity);
      // A student's measures may be other than ours, so R is our R′ only if its words and its value both say so.
      const lacksPrime = /[′″]/.test(known.quantity.sign.upper ?? "") && mention.symbol?.upper === "";
      if (!value || (lacksPrime && !(value.agrees && isOfChanged))) return [];
      // A column's head is said once, and must not count anew in every row.
      const isDescribed =
        !mention.table && known.description.namedBy(Wording.of(mention.words), mention.subject) > 1;
      // P(400) is as definite as P₄.
      const isDefinite = naming === "letter" && at !== undefined && time === at;
      return {
        known,
        naming: isDefinite ? "full" : naming,
        isTimed: said !== undefined,
        isDescribed,
        ...value,
      };
    });
  }

  /** In probability theory P(А) is that event А happens, which a fault tree calls Q. Only its value can tell. */
  private asEventProbability(symbol: WrittenSymbol, mention: Mention): Named[] {
    if (labelKey(symbol.letter) !== "P" || Wording.of(mention.words).excludes("Q")) return [];
    const trees = [...this.topLabels.values()];
    return this.named({ ...symbol, letter: "Q" }, mention).filter(
      ({ known: { quantity, task }, naming }) =>
        naming === "full" &&
        trees.some((tasks) => tasks.has(task)) &&
        // With an index and a time, P_А(t) is reliability, and Q's value there is a slip.
        (symbol.index === "" || (quantity.sign.at === undefined && /события/.test(quantity.description))) &&
        valueOf(mention, quantity)?.agrees,
    );
  }

  /** Each way to read the symbol: the 1 of P(1) is a label or a time. */
  named(
    symbol: WrittenSymbol,
    { subject, table }: Pick<Mention, "subject" | "table"> = {},
  ): readonly Named[] {
    const key = [symbol.letter, symbol.upper, symbol.index, subject, Boolean(table), ...symbol.brackets].join(
      "|",
    );
    return this.readings.get(key, () => this.readingsOf(symbol, subject, Boolean(table)));
  }

  private readingsOf(symbol: WrittenSymbol, subject: string | undefined, inTable: boolean): Named[] {
    const { index, brackets } = symbol;
    const time = hoursOf(brackets.at(-1) ?? "");
    // Q(I₀) and R(I₀) name their initiating event, while P(I₀) is its own probability.
    const isCondition = (part: string): boolean => /^[QR]$/.test(symbol.letter) && /^I_?\{?0\}?$/.test(part);
    const labels = brackets.filter((part) => !/^[tт]_?\{?\d\}?$/.test(part) && !isCondition(part));
    const readings = [
      { index: index + labels.join(""), time: undefined },
      ...(time === undefined ? [] : [{ index: index + labels.slice(0, -1).join(""), time }]),
    ];
    return readings.flatMap(({ index: lower, time: at }) => {
      const ofSubject = subject === undefined ? [] : this.withSymbol(symbol, lower + subject);
      const isAbout = ({ known }: Named): boolean =>
        (known.description.subject ?? labelKey(known.quantity.sign.index ?? "")) === labelKey(subject ?? "");
      const own =
        inTable && subject !== undefined
          ? []
          : [...this.withSymbol(symbol, lower), ...this.ofTheWhole(symbol, lower)];
      return [...ofSubject.filter(isAbout), ...own]
        .filter(({ known }) => at === undefined || known.quantity.sign.at !== undefined)
        .map((each) => ({ ...each, time: at }));
    });
  }

  private withSymbol(symbol: WrittenSymbol, index: string): Named[] {
    const keyed = this.bySymbol.get(keyOf(symbol.letter, index)) ?? [];
    const hasSame = keyed.some(({ sign }) => likenessOf(symbol, sign) === "same");
    return keyed.flatMap(({ known, sign }) => {
      const likeness = likenessOf(symbol, sign);
      if (likeness === undefined) return [];
      // p₁ is P₁, unless the variant has both.
      const isSame = likeness === "same" || (!hasSame && index !== "" && symbol.upper === (sign.upper ?? ""));
      return { known, naming: !isSame ? "loose" : index === "" ? "letter" : "full" };
    });
  }

  /** P, Pс and Pсист are the system's, whatever its label. */
  private ofTheWhole(symbol: WrittenSymbol, written: string): Named[] {
    const [, kind = "", index = ""] = /^(γ?)(?:[сc][рp])?[ .]*(.*?)\.?$/u.exec(written) ?? [];
    if (!OF_THE_WHOLE.test(index) && !this.topLabels.has(labelKey(index))) return [];
    return this.ofWholes.flatMap((known): Named[] => {
      const { quantity, description } = known;
      const isKind = (quantity.sign.index ?? "").startsWith("γ") === (kind === "γ");
      const isOwn = OF_THE_WHOLE.test(index)
        ? description.subject === undefined || isMain(quantity)
        : quantity.sign.index === undefined && this.topLabels.get(labelKey(index))?.has(known.task);
      if (!isKind || !isOwn || !known.signs.some((sign) => likenessOf(symbol, sign))) return [];
      return [{ known, naming: index.length > 1 ? "full" : /^0?$/.test(index) ? "loose" : "letter" }];
    });
  }

  /** Those whose descriptions the words give most fully. */
  private described(mention: Mention): Named[] {
    const words = Wording.of(mention.words);
    const isClass = /^[IV]+$/.test(mention.results[0] ?? "");
    if (isClass)
      return this.all
        .filter(({ quantity }) => quantity.checking?.labels)
        .map((known) => ({ known, naming: "letter" }));
    const rowLabel = mention.table && mention.subject !== undefined ? labelKey(mention.subject) : undefined;
    const counts = this.all.map(({ description }) =>
      rowLabel !== undefined && description.subject !== rowLabel
        ? 0
        : description.namedBy(words, mention.subject),
    );
    const most = Math.max(1, ...counts);
    const isImplied = !mention.table && words.subjects.length === 0 && mention.subject !== undefined;
    return this.all
      .filter((_, at) => counts[at] === most)
      .map((known) => ({
        known,
        naming:
          known.description.foreignTerms(words) > 2 || most < 2
            ? "loose"
            : isImplied && known.description.subject
              ? "letter"
              : "full",
      }));
  }
}

export function isOfKind(one: Known, other: Known): boolean {
  return one.task === other.task && one.quantity.sign.letter === other.quantity.sign.letter;
}

interface Named {
  readonly known: Known;
  readonly naming: Naming;
  readonly time?: number;
}

/** A manual numbers an element 1.1 and writes P₁₁ for it. */
function keyOf(letter: string, index = ""): string {
  return KEYS.get(letter + index, () => symbolKey(letter + bareLabel(index)));
}

/** Students leave out the star of an estimate, a prime and the square of χ², and write p for P; t and T always differ. */
function likenessOf(symbol: WrittenSymbol, { letter, upper = "" }: Sign): "same" | "loose" | undefined {
  const typed = foldLookAlikes(symbol.letter);
  const meant = foldLookAlikes(letter);
  const isOtherCase = /^[pqf]$/i.test(typed) && typed.toLowerCase() === meant.toLowerCase();
  if (typed !== meant && !isOtherCase) return undefined;
  if (symbol.upper === upper) return typed === meant ? "same" : "loose";
  return symbol.upper === "" && /^[*2′″]$/.test(upper) ? "loose" : undefined;
}

type Value = Pick<Meaning, "text" | "written" | "agrees" | "distance">;

/** Nothing if the unit is another quantity's. */
export function valueOf(
  { results, scale }: Pick<Mention, "results" | "scale">,
  quantity: Quantity,
): Value | undefined {
  const scaled = (result: string, power: number): string =>
    result.replace(/^[\d ,.-]*\d(?= \D|$| 1\/)/, `$&·10^{${power}}`);
  const texts =
    scale === undefined ? results : [scale, -scale].map((power) => scaled(results[0] ?? "", power));
  // A probability in a year is often given as a frequency.
  const plain = (text: string): string =>
    isProbability(quantity) ? text.replace(/ (?:1 ?)?\/ ?год$| год(?:\^\{-1\}|-1)$/, "") : text;
  const values = texts
    .map(plain)
    .map(readable)
    .flatMap((text) => {
      const written = valueFor({ value: text }, quantity as Answer);
      // A count is worked out as a fraction, and rounded in words or not at all.
      const isUnrounded = (number: number): boolean =>
        Boolean(quantity.exact) &&
        quantity.unit === "" &&
        Number.isInteger(quantity.value) &&
        !Number.isInteger(number) &&
        Math.abs(number - quantity.value) < 1;
      return typeof written === "string" || isUnrounded(written.value)
        ? []
        : { text, written, ...nearness(written, quantity) };
    });
  if (scale !== undefined) return values.sort((a, b) => a.distance - b.distance)[0];
  // «= 0,99706 ≈ 1» and «= 43 800 ч = 5 лет» end in a number for the reader, not for the working.
  const isPlain = ({ text, written }: Value): boolean =>
    written.tellingDigits > 1 && !/%|лет|год|сут/.test(text);
  return values.findLast(isPlain) ?? values[0];
}

function nearness(written: WrittenValue, quantity: Quantity): Pick<Meaning, "agrees" | "distance"> {
  const { value, complement } = quantity;
  const drift = Math.max(
    ROUNDING_DRIFT * sizeOf(quantity, value),
    written.digits > 1 && !quantity.exact ? 1.5 * written.lastUnit : 0,
  );
  const agrees =
    (written.digits > 1 && written.fits(value, complement)) || Math.abs(written.value - value) <= drift;
  const scale = (number: number): number => {
    const least = Math.min(written.lastUnit, 1e-3) / 2;
    const size = Math.log(Math.abs(number) || least);
    return isProbability(quantity) ? size - Math.log(Math.abs(1 - number) || least) : size;
  };
  return { agrees, distance: agrees ? 0 : Math.abs(scale(written.value) - scale(value)) };
}
