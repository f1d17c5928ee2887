import { type Expression, oneMinus, quantitiesIn, sourcesOf } from "../../answers/expression.js";
import { formulaTex } from "../../answers/printing.js";
import { isAbridged, labelOf, Quantity, signTex, withoutOwner } from "../../answers/quantity.js";
import { Tex } from "../../text/tex.js";

/** One datum, or several of a kind under a description that suits them all. */
export interface DataGroup {
  readonly description: string;
  readonly quantities: readonly Quantity[];
  readonly runs: readonly Run[];
}

/** Neighbours of one value, which is printed once: λ₂ = λ₃ = 5·10⁻⁶. */
export interface Run {
  readonly equal: readonly Quantity[];
  readonly last: Quantity;
}

/** A step worked in full, and those that differ from it only in their numbers. */
export interface StepGroup {
  readonly quantity: Quantity;
  /** Suits the companions too. */
  readonly description: string;
  /** The step of 1 − quantity, if it comes next: it needs no words of its own. */
  readonly complement?: Quantity;
  /** The steps that follow it under the same description. */
  readonly companions: readonly Quantity[];
  /** A choice among named outcomes, which its kind argues in words. */
  readonly isVerdict: boolean;
  readonly hasFormula: boolean;
  /** It only equals an earlier quantity, and needs no line of its own. */
  readonly isCopy: boolean;
  /** For a step with no formula: how it is found, in words and as a relation. */
  readonly words: string | undefined;
  readonly relation: Tex | undefined;
  readonly alike: readonly Quantity[];
  readonly runs: readonly Run[];
  /** Whether those are few enough to show their substitutions. */
  readonly few: boolean;
  /** Whether those substitutions have fractions, which would be too small within a line of text. */
  readonly isTall: boolean;
  /** Whether some of those are at another time, so that each must name its own. */
  readonly spansTimes: boolean;
  /** In a long working, a short step has slashes for fractions, and may share a line with others or with its words. */
  readonly isFlat: boolean;
  readonly sharesLines: boolean;
  readonly runsIn: boolean;
  /** In a very long one, a step that runs in shares its paragraph with the next such step. */
  readonly runsOn: boolean;
}

const MOST_SUBSTITUTED = 4;
const MOST_NAMED = 8;
/** A working of more steps than this would not leave a problem on one page. */
const MOST_SPACED_STEPS = 9;
/** And one of more unlike steps than this, not on two, unless every short step runs in with its words. */
const MOST_DISPLAYED_STEPS = 14;
const TABLE_IN_STEPS = 3;
const LINE_LENGTH = 88;
const MOST_FLAT_LENGTH = 110;
/** An operand is written twice: as a symbol and as a number. */
const CHARACTERS = { quantity: 14, constant: 8, result: 18 } as const;
const TALL = /\\(frac|d?binom|sum|prod|int|left)/;
const PLURALS = new Map([
  ["элемента", "элементов"],
  ["события", "событий"],
  ["варианта", "вариантов"],
  ["детали", "деталей"],
  ["группы", "групп"],
  ["блока", "блоков"],
  ["схемы", "схем"],
  ["исходе", "исходах"],
]);

function runsOf(quantities: readonly Quantity[]): Run[] {
  const runs: Run[] = [];
  for (const last of quantities) {
    const before = runs.at(-1)?.last.value === last.value ? runs.pop() : undefined;
    runs.push({ equal: before ? [...before.equal, before.last] : [], last });
  }
  return runs;
}

/** Data of one kind share a line, unless they have names of their own and are few enough for a line each. */
export function groupData(data: readonly Quantity[]): DataGroup[] {
  const kinds = new Map<string, Quantity[]>();
  const isTime = ({ sign }: Quantity): boolean => sign.letter === "t";
  for (const quantity of [...data.filter((each) => !isTime(each)), ...data.filter(isTime).sort(byIndex)]) {
    const key = `${quantity.sign.letter} ${quantity.unit} ${splitDescription(quantity).general}`;
    kinds.set(key, [...(kinds.get(key) ?? []), quantity]);
  }
  return [...kinds.values()].flatMap((unsorted) => {
    const quantities = unsorted.toSorted(byIndex);
    const parts = quantities.map(splitDescription);
    const [first, second] = parts;
    const areNamed = parts.some(({ rest }) => rest !== first?.rest);
    if (!first || !second || (areNamed && quantities.length <= MOST_NAMED))
      return quantities.map((quantity) => ({
        description: quantity.description,
        quantities: [quantity],
        runs: runsOf([quantity]),
      }));
    const general = inPlural(first.general);
    return [{ description: areNamed ? general : general + first.rest, quantities, runs: runsOf(quantities) }];
  });
}

function inPlural(general: string): string {
  return general.replace(/элемента(?= \S+$)|\S+$/g, (noun) => PLURALS.get(noun) ?? noun);
}

/** «Интенсивность отказов элемента 3 «насос»» on both sides of the quantity's index. */
function splitDescription(quantity: Quantity): { general: string; rest: string } {
  const { description } = quantity;
  const index = ownerOf(quantity);
  const at = index === undefined ? -1 : `${description} `.replace(/\s/g, " ").indexOf(` ${index} `);
  if (at < 0) return { general: description, rest: "" };
  return { general: description.slice(0, at), rest: description.slice(at + ` ${index}`.length) };
}

/** The label that ends the subscript: the 3 of «в3», if the description names it. */
function ownerOf({ description, sign: { owner, index } }: Quantity): string | undefined {
  if (owner !== undefined || index === undefined) return owner;
  const words = description.split(/\s/);
  const endings = [...index].map((_, at) => index.slice(at));
  return endings.find((ending) => /\d/.test(ending) && words.includes(ending)) ?? index;
}

function byIndex(a: Quantity, b: Quantity): number {
  return (parseInt(a.sign.index ?? "") || 0) - (parseInt(b.sign.index ?? "") || 0);
}

interface Setting {
  readonly hasTable: boolean;
  /** A textbook problem, which should fit on two pages, and not one task of a coursework. */
  readonly isProblem: boolean;
}

/** `steps` are in the order of working. A step joins an earlier one only if all that it needs is known by then. */
export function groupSteps(steps: readonly Quantity[], { hasTable, isProblem }: Setting): StepGroup[] {
  const waiting = new Set(steps);
  const groups: StepGroup[] = [];
  for (const quantity of waiting) {
    waiting.delete(quantity);
    const { derivation } = quantity;
    const formula = isAbridged(quantity) ? undefined : quantity.formula;
    const pattern = patternOf(quantity);
    const alike: Quantity[] = [];
    for (const other of waiting) {
      if (other.sign.letter !== quantity.sign.letter || patternOf(other) !== pattern) continue;
      if (formula !== undefined && other.description === quantity.description) continue;
      if (sourcesOf(other).some((source) => waiting.has(source))) continue;
      waiting.delete(other);
      alike.push(other);
    }
    const previous = groups.at(-1);
    if (previous?.hasFormula && !previous.complement && isOneMinus(formula, previous.quantity)) {
      const both = [...previous.alike, ...alike];
      groups[groups.length - 1] = {
        ...previous,
        complement: quantity,
        alike: both,
        runs: runsOf(both),
        spansTimes: true,
      };
      continue;
    }
    if (
      previous?.hasFormula &&
      !previous.isCopy &&
      !previous.complement &&
      formula !== undefined &&
      previous.quantity.description === quantity.description
    ) {
      const companions = [...previous.companions, quantity];
      const all = [...previous.alike, ...alike];
      groups[groups.length - 1] = { ...previous, companions, alike: all, ...layoutOf(all), spansTimes: true };
      continue;
    }
    groups.push({
      quantity,
      description: quantity.description,
      companions: [],
      isVerdict: labelOf(quantity) !== undefined,
      hasFormula: formula !== undefined,
      isCopy: formula instanceof Quantity,
      words: derivation?.words,
      relation: derivation?.tex === undefined ? undefined : new Tex(derivation.tex),
      alike,
      spansTimes: alike.some(({ sign }) => sign.at !== quantity.sign.at),
      isFlat: false,
      sharesLines: false,
      runsIn: false,
      runsOn: false,
      ...layoutOf(alike),
    });
  }
  const length = steps.length + (hasTable ? TABLE_IN_STEPS : 0);
  if (length <= MOST_SPACED_STEPS) return groups;
  const isCrowded = isProblem && groups.length > MOST_DISPLAYED_STEPS;
  const close = underCommonWords(groups).map((group) => {
    const { quantity, companions, complement, alike, isTall } = group;
    const longest = Math.max(...[quantity, ...companions].map(flatLength));
    const isAlone = companions.length === 0 && !complement;
    const fits =
      quantity.description.length + longest <= LINE_LENGTH || (isCrowded && longest <= MOST_FLAT_LENGTH);
    return {
      ...group,
      runsIn: isAlone && (group.hasFormula ? fits : isCrowded && !TALL.test(group.relation?.source ?? "")),
      isFlat: longest <= MOST_FLAT_LENGTH,
      sharesLines: longest <= LINE_LENGTH * 0.7,
      isTall: isTall && alike.some((step) => flatLength(step) > MOST_FLAT_LENGTH),
    };
  });
  const isInText = (group?: StepGroup): boolean => group?.runsIn === true && !group.isVerdict;
  return close.map((group, at) => ({
    ...group,
    runsOn: isCrowded && isInText(group) && group.alike.length === 0 && isInText(close[at + 1]),
  }));
}

/** Neighbours that find one thing for several blocks, each by its own formula, share their words. */
function underCommonWords(groups: readonly StepGroup[]): StepGroup[] {
  const wordsOf = ({ quantity, hasFormula, isCopy, complement, alike }: StepGroup): string | undefined => {
    const { general, rest } = splitDescription(quantity);
    const isPlain = hasFormula && !isCopy && !complement && alike.length === 0;
    return isPlain && inPlural(general) !== general ? inPlural(general) + rest : undefined;
  };
  const joined: StepGroup[] = [];
  for (const group of groups) {
    const last = joined.at(-1);
    const description = wordsOf(group);
    if (last && description !== undefined && description === wordsOf(last)) {
      const companions = [...last.companions, group.quantity, ...group.companions];
      joined[joined.length - 1] = { ...last, description, companions };
    } else joined.push(group);
  }
  return joined;
}

/** Roughly how many characters a step takes with slashes for its fractions; Infinity if it can't be set so. */
function flatLength({ formula }: Quantity): number {
  if (formula === undefined || TALL.test(formulaTex(formula, true))) return Infinity;
  const lengthOf = (part: Expression): number => {
    if (typeof part === "number") return CHARACTERS.constant;
    if (part instanceof Quantity) return CHARACTERS.quantity;
    return part.operands.reduce((length: number, operand) => length + lengthOf(operand), 0);
  };
  return CHARACTERS.result + lengthOf(formula);
}

function layoutOf(alike: readonly Quantity[]): Pick<StepGroup, "runs" | "few" | "isTall"> {
  const formulas = alike.flatMap(({ formula }) => formula ?? []);
  const few = formulas.length === alike.length && alike.length <= MOST_SUBSTITUTED;
  return {
    runs: runsOf(alike),
    few,
    isTall: few && formulas.some((formula) => formulaTex(formula).includes("\\frac")),
  };
}

function isOneMinus(formula: Expression | undefined, quantity: Quantity): boolean {
  if (formula === undefined) return false;
  const [only, other] = quantitiesIn(formula);
  return only === quantity && !other && formulaTex(formula) === formulaTex(oneMinus(quantity));
}

/** The formula with the step's own index and time left out: P_i = exp(−λ_i·t) for every i and t. */
function patternOf(step: Quantity): string {
  const own = ownerOf(step);
  const symbol = (quantity: Quantity): string => {
    const { sign } = quantity;
    const general = ownerOf(quantity) === own ? withoutOwner({ ...sign, owner: own }) : sign;
    return signTex({ ...general, at: undefined, argument: sign.argument && "" });
  };
  const write = (part: Expression): string => {
    if (typeof part === "number") return String(part);
    if (part instanceof Quantity) return symbol(part);
    const operands = part.operands.map(write);
    return part.callee ? part.callee.write(...operands) : `${part.operator}(${operands.join()})`;
  };
  const { formula, derivation } = step;
  const way =
    formula === undefined ? `${derivation?.words} ${splitDescription(step).general}` : write(formula);
  return `${symbol(step)} = ${way}`;
}
