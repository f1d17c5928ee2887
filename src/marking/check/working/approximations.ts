import { evaluate } from "../../../answers/expression.js";
import type { Answer, Quantity } from "../../../answers/quantity.js";
import type { Approximation } from "../../../course/manual/keys.js";
import { matchAnswers, matchSteps } from "../../../course/manual/patterns.js";
import { followRecipe, type Recipe } from "../../../course/manual/recipe.js";
import type { Solution } from "../../../course/solve.js";
import { oncePer } from "../../../text/cache.js";
import { lowerFirst } from "../../../text/russian.js";
import { isExp } from "./functions.js";
import { addingFailures, linearFailures, linearNearOne } from "./gates.js";
import type { Claim } from "./manners.js";
import { at, type Change, inputsOf, ruleOf } from "./pass.js";
import { byOtherRoute, otherRoute } from "./routes.js";
import { EXPONENTIAL, type Formulas, formulasWith, fromTable, SPECIAL, type Tabulated } from "./tables.js";

/** Another sound way to a result. */
export interface Shortcut {
  readonly remark?: string;
  readonly change: Change;
  /** The quantities that it changes; absent if it may change any. */
  readonly of?: ReadonlySet<Quantity>;
  /** It is sound only while it moves the result by less than this share. */
  readonly upTo?: number;
  /** It is a method that the course's manual or the kind of task declares. */
  readonly isDeclared?: boolean;
}

/** The values between which a table or a graph may put a quantity. */
export interface Leeway {
  readonly remark: string;
  readonly quantity: Quantity;
  readonly ends: readonly Change[];
}

/** How far an approximation that the course doesn't declare may move a result, if it has a manual and if not. */
export const HARMLESS = { besideManual: 0.01, byAnyTextbook: 0.05 };

/** What every textbook allows for rare failures. */
const FOR_RARE_FAILURES: readonly Shortcut[] = [
  {
    change: addingFailures,
    remark: "Вероятности отказов сложены; при таких малых вероятностях это допустимо.",
  },
  { change: linearFailures, remark: "Принято Q ≈ λt; при таком малом λt это допустимо." },
  { change: linearNearOne, remark: "Принято ln P ≈ −Q или Pⁿ ≈ 1 − nQ; при таком малом Q это допустимо." },
];

export const declaredShortcuts = oncePer(({ keys, answers }: Solution): readonly Shortcut[] =>
  (keys.manual?.approximations ?? []).flatMap(({ answer, gives, remark }) =>
    answer && gives ? { remark, isDeclared: true, ...byRecipe(answer.label, gives, answers) } : [],
  ),
);

export function shortcutsOf(solution: Solution, claims: readonly Claim[]): Shortcut[] {
  const { keys, answers, quantities } = solution;
  const ruled = new Set(quantities.filter((quantity) => otherRoute(quantity) !== undefined));
  const upTo = keys.manual ? HARMLESS.besideManual : HARMLESS.byAnyTextbook;
  const usual = [...byTables(quantities, claims), ...FOR_RARE_FAILURES.map((each) => ({ ...each, upTo }))];
  return [
    { change: byOtherRoute, of: ruled },
    ...alternatives(answers),
    ...otherMethods(quantities),
    ...declaredShortcuts(solution),
    ...usual,
  ];
}

function byTables(quantities: readonly Quantity[], claims: readonly Claim[]): Shortcut[] {
  const shortcuts = ({ has, remark, tables }: Tabulated, formulas: Formulas): Shortcut[] => {
    const of = new Set(formulas.keys());
    return tables.map((table) => ({ remark, of, change: fromTable(has, table, formulas) }));
  };
  // A rule that the note doesn't print has steps of its own.
  const withRules = [...new Set([...quantities, ...quantities.flatMap(inputsOf)])];
  const printed = ({ has }: Tabulated): Formulas => formulasWith(has, withRules, ruleOf);
  const exponents = printed(EXPONENTIAL);
  const summed = formulasWith(isExp, quantities, otherRoute);
  const exponential = [
    ...shortcuts(EXPONENTIAL, exponents),
    ...(summed.size > 0 ? shortcuts(EXPONENTIAL, new Map([...exponents, ...summed])) : []),
  ];
  return [
    ...shortcuts(SPECIAL, printed(SPECIAL)),
    ...exponential.filter(({ change }) => mayBeHabit(change, claims)),
  ];
}

/** One coarse exponent among exact ones is a miscopied rate, and no table. */
function mayBeHabit(change: Change, claims: readonly Claim[]): boolean {
  let against = 0;
  let following = 0;
  for (const { answer, written } of claims) {
    const changed = change(answer, ({ value }) => value);
    if (changed === undefined || written.fits(changed) === written.fits(answer.value)) continue;
    if (written.fits(changed)) following++;
    else against++;
  }
  return against === 0 || following > against;
}

export function leewaysOf({ keys, answers, quantities }: Solution): Leeway[] {
  return (keys.manual?.approximations ?? []).flatMap((approximation) => {
    const { answer, step, gives, remark } = approximation;
    if (gives) return [];
    const named = answer
      ? matchAnswers(answer.label, answers).map((match) => match.answer)
      : matchSteps(step?.label ?? "", quantities);
    return named.map((quantity): Leeway => {
      const end = (side: 1 | -1): Change =>
        at(quantity, (valueOf) => farthest(valueOf(quantity), side, approximation));
      return { remark, quantity, ends: [end(-1), end(1)] };
    });
  });
}

/** The change that a course's recipe makes to the answers that the pattern names. */
export function byRecipe(
  pattern: string,
  gives: Recipe,
  answers: ReadonlyMap<string, Answer>,
): { change: Change; of: ReadonlySet<Quantity> } {
  const matches = new Map(matchAnswers(pattern, answers).map((match) => [match.answer as Quantity, match]));
  const change: Change = (quantity, valueOf) => {
    const match = matches.get(quantity);
    return match && followRecipe(gives, match, answers, valueOf);
  };
  return { change, of: new Set(matches.keys()) };
}

function alternatives(answers: ReadonlyMap<string, Answer>): Shortcut[] {
  return [...answers.values()].flatMap((answer): Shortcut[] => {
    const { alternative } = answer;
    if (!alternative) return [];
    const remark = `Принят другой верный вариант решения: ${lowerFirst(alternative.description)}.`;
    const ways = [alternative, alternative.checking?.otherMethod?.formula ?? []].flat();
    return ways.map((way) => ({
      remark,
      of: new Set([answer]),
      change: at(answer, (valueOf) => evaluate(way, valueOf)),
    }));
  });
}

/** A student who follows another textbook does so in every line. */
function otherMethods(quantities: readonly Quantity[]): Shortcut[] {
  const remarks = new Set(quantities.flatMap(({ checking }) => checking?.otherMethod?.remark ?? []));
  return [...remarks].map((remark) => {
    const of = new Set(quantities.filter(({ checking }) => checking?.otherMethod?.remark === remark));
    const change: Change = (quantity, valueOf) =>
      of.has(quantity) ? evaluate(quantity.checking?.otherMethod?.formula ?? NaN, valueOf) : undefined;
    return { remark, of, change, isDeclared: true };
  });
}

function farthest(value: number, side: 1 | -1, { within = 0, tableStep }: Approximation): number {
  if (tableStep === undefined) return value * (1 + side * within);
  const rows = value / tableStep;
  return (side > 0 ? Math.ceil(rows) : Math.floor(rows)) * tableStep;
}
