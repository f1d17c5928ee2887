import { Answer, isMain, type Sign } from "../../../answers/quantity.js";
import { foldLookAlikes } from "../../../files/suggest.js";
import { Cache } from "../../../text/cache.js";
import { symbolKey } from "../../check/answer-names.js";
import { isAfterSteps, type Known } from "./known.js";
import type { Mention } from "./mention.js";
import { respelled, type WrittenSymbol } from "./notation.js";
import { hoursOf, timesIn } from "./times.js";
import { bareLabel, labelKey } from "./wording.js";

/**
 * `full`: by a symbol with an index, or by all the words of its description.
 * `letter`: by its own symbol, which is a lone letter and so may mean much else.
 * `loose`: by a symbol that lacks its index or star, or has the other case.
 */
export type Naming = "full" | "letter" | "loose";

export interface Named {
  readonly known: Known;
  readonly naming: Naming;
  readonly time?: number;
}

const OF_THE_WHOLE = /^(?:[сcsΣ∑0]|сист(?:емы)?|общ|сх(?:емы)?|sys)?$/u;
const KEYS = new Cache<string>(5000);

/** The quantities that a written symbol may stand for. */
export class Symbols {
  private readonly ofWholes: readonly Known[];
  private readonly bySymbol = new Map<string, { known: Known; sign: Sign }[]>();
  private readonly readings = new Cache<readonly Named[]>(2000);
  /** The label of a top event, and the tasks that have it: R(А) is the risk of the whole. */
  private readonly topLabels = new Map<string, Set<string>>();

  constructor(all: readonly Known[]) {
    this.ofWholes = all.filter(
      ({ quantity }) => quantity instanceof Answer && (quantity.main || /системы/.test(quantity.description)),
    );
    for (const known of all) {
      const { subject } = known.description;
      if (subject !== undefined && isMain(known.quantity) && /события/.test(known.quantity.description))
        this.topLabels.set(subject, (this.topLabels.get(subject) ?? new Set<string>()).add(known.task));
      for (const sign of known.signs) {
        // Part Д2 is also simply the second.
        const numbered = /детали/.test(known.quantity.description)
          ? sign.index?.replace(/\p{Lu}(?=\d+$)/u, "")
          : sign.index;
        const indices = [sign.index, sign.shown ?? sign.index, numbered];
        for (const key of new Set(indices.map((index) => keyOf(sign.letter, index))))
          this.bySymbol.set(key, [...(this.bySymbol.get(key) ?? []), { known, sign }]);
      }
    }
  }

  isOfFaultTree({ task }: Known): boolean {
    return [...this.topLabels.values()].some((tasks) => tasks.has(task));
  }

  /** Each way to read the symbol: the 1 of P(1) is a label or a time. */
  named(
    symbol: WrittenSymbol,
    { subject, table }: Pick<Mention, "subject" | "table"> = {},
  ): readonly Named[] {
    const { letter, upper, index, brackets, isLabelPrimed } = symbol;
    const key = [letter, upper, index, isLabelPrimed, subject, Boolean(table), ...brackets].join("|");
    return this.readings.get(key, () =>
      spellingsOf(symbol).flatMap((each) => this.readingsOf(each, subject, Boolean(table))),
    );
  }

  private readingsOf(symbol: WrittenSymbol, subject: string | undefined, inTable: boolean): Named[] {
    const { index, brackets, step } = symbol;
    const time = hoursOf(brackets.at(-1) ?? "");
    // Q(I₀) and R(I₀) name their initiating event, while P(I₀) is its own probability.
    const isCondition = (part: string): boolean => /^[QR]$/.test(symbol.letter) && /^I_?\{?0\}?$/.test(part);
    const labels = brackets.filter((part) => !/^[tт]_?\{?\d\}?$/.test(part) && !isCondition(part));
    const [from, to] = brackets.map(hoursOf);
    const readings = [
      { index: index + labels.join(""), time: undefined },
      ...(time === undefined ? [] : [{ index: index + labels.slice(0, -1).join(""), time }]),
      // R(t, t + τ) is for an interval, and R(X) for a set of spares.
      ...(from !== undefined && to !== undefined && from < to ? [{ index: `${index}τ`, time: from }] : []),
      ...(/^[XХ]\*?$/.test(labels.join()) ? [{ index, time: undefined }] : []),
    ];
    const afterSteps = step === undefined ? [] : this.withSymbol(symbol, index);
    const byReading = readings.flatMap(({ index: lower, time: at }) => {
      const ofSubject = subject === undefined ? [] : this.withSymbol(symbol, lower + subject);
      const isAbout = ({ known }: Named): boolean =>
        (known.description.subject ?? labelKey(known.quantity.sign.index ?? "")) === labelKey(subject ?? "");
      const own =
        inTable && subject !== undefined
          ? []
          : [...this.withSymbol(symbol, lower), ...this.ofTheWhole(symbol, lower)];
      return [...ofSubject.filter(isAbout), ...own]
        .filter(({ known }) => at === undefined || mayBeAt(at, known))
        .map((each) => ({ ...each, time: at }));
    });
    return [
      ...byReading,
      ...afterSteps.flatMap((each) => (isAfterSteps(each.known) ? { ...each, time: step } : [])),
    ];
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
}

/** ω is typed as w. */
function spellingsOf(symbol: WrittenSymbol): WrittenSymbol[] {
  return [
    symbol,
    ...(symbol.letter === "w" ? [{ ...symbol, letter: "ω" }] : []),
    ...(symbol.isLabelPrimed ? [{ ...symbol, upper: "" }] : []),
  ];
}

/** A quantity that has one time only has it in its description, and not in its symbol. */
function mayBeAt(time: number, { quantity }: Known): boolean {
  return quantity.sign.at !== undefined || timesIn(respelled(quantity.description)).includes(time);
}

/** A manual numbers an element 1.1 and writes P₁₁ for it. */
function keyOf(letter: string, index = ""): string {
  return KEYS.get(letter + index, () => symbolKey(letter + bareLabel(index)));
}

/** Students leave out the star of an estimate, a prime and the square of χ², and write p for P; t and T always differ. */
export function likenessOf(
  symbol: WrittenSymbol,
  { letter, upper = "" }: Sign,
): "same" | "loose" | undefined {
  const typed = foldLookAlikes(symbol.letter);
  const meant = foldLookAlikes(letter);
  const isOtherCase = /^[pqf]$/i.test(typed) && typed.toLowerCase() === meant.toLowerCase();
  if (typed !== meant && !isOtherCase) return undefined;
  if (symbol.upper === upper) return typed === meant ? "same" : "loose";
  return symbol.upper === "" && /^[*2′″]$/.test(upper) ? "loose" : undefined;
}
