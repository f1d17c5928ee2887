import { Answer } from "../../../answers/quantity.js";
import type { Solution } from "../../../course/solve.js";
import { isClass } from "./choices.js";
import { isOfKind, type Known, knownIn } from "./known.js";
import type { Mention } from "./mention.js";
import { numbersIn, type WrittenSymbol } from "./notation.js";
import { likenessOf, type Named, type Naming, Symbols } from "./symbols.js";
import { type Value, valueOf } from "./values.js";
import { labelKey, Wording } from "./wording.js";

/** What a mention may be the value of. */
export interface Meaning extends Value {
  readonly known: Known;
  readonly naming: Naming;
  /** Whether the mention itself gives the quantity's time. */
  readonly isTimed: boolean;
  /** Whether the words round it give all of the quantity's description. */
  readonly isDescribed: boolean;
}

/** The quantities of a variant, by their symbols and their words. */
export class Meanings {
  readonly all: readonly Known[];
  readonly symbols: Symbols;
  /** By task, the times of its answers. */
  readonly times = new Map<string, Set<number>>();

  constructor(solution: Solution) {
    this.all = knownIn(solution);
    this.symbols = new Symbols(this.all);
    for (const { id, written } of solution.tasks) {
      const times = written.flatMap((each) => (each instanceof Answer ? (each.sign.at ?? []) : []));
      this.times.set(id, new Set(times));
    }
  }

  of(mention: Mention): Meaning[] {
    const { symbol } = mention;
    const bySymbol = symbol ? this.symbols.named(symbol, mention) : [];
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

  /** The same quantity of other blocks or times, where the number is its value. */
  likesFitting({ known, written }: Meaning): Known[] {
    return this.all.filter(
      (other) => other !== known && isOfKind(other, known) && written.fits(other.quantity.value),
    );
  }

  /** In probability theory P(А) is that event А happens, which a fault tree calls Q. Only its value can tell. */
  private asEventProbability(symbol: WrittenSymbol, mention: Mention): Named[] {
    if (labelKey(symbol.letter) !== "P" || Wording.of(mention.words).excludes("Q")) return [];
    return this.symbols.named({ ...symbol, letter: "Q" }, mention).filter(
      ({ known, known: { quantity }, naming }) =>
        naming === "full" &&
        this.symbols.isOfFaultTree(known) &&
        // With an index and a time, P_А(t) is reliability, and Q's value there is a slip.
        (symbol.index === "" || (quantity.sign.at === undefined && /события/.test(quantity.description))) &&
        valueOf(mention, quantity)?.agrees,
    );
  }

  /** Those whose descriptions the words give most fully. */
  private described(mention: Mention): Named[] {
    const words = Wording.of(mention.words);
    if (isClass(mention.results))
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
