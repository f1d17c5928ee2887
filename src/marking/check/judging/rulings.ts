import type { Precision } from "../../../answers/precision.js";
import { type Answer, signText } from "../../../answers/quantity.js";
import type { Result } from "../check.js";
import type { Leeway, Shortcut } from "../working/approximations.js";
import type { Claim } from "../working/manners.js";
import type { OwnWorking } from "../working/own-working.js";
import type { OwnValue } from "../working/pass.js";

export type Judgement = Pick<Result, "verdict" | "cause" | "from" | "explanation" | "remark" | "slip">;

/** `mistake` is what later lines inherit from this one. */
export type Ruling = Judgement & { readonly mistake?: Answer };

/** What a line is judged against. */
export interface Sheet {
  readonly own: OwnWorking;
  readonly precision: () => Precision;
  /** In the order of working. */
  readonly claims: readonly Claim[];
  /** The course says how its manual works. */
  readonly hasManual: boolean;
  readonly shortcuts: () => readonly Shortcut[];
  readonly leeways: () => readonly Leeway[];
}

export const RIGHT: Ruling = { verdict: "right" };

/** Of a line that is this result. */
export function inherit({ mistake }: OwnValue, { claims }: Sheet): Ruling {
  if (!mistake) return RIGHT;
  const source = claims.find(({ answer }) => answer === mistake);
  const how = source?.written.fitsRoughly(mistake.value) ? "слишком грубо округлённого" : "неверного";
  const explanation = `Вычислено верно, но из ${how} значения ${signText(mistake.sign)}.`;
  return { verdict: "carried", mistake, from: mistake.id, explanation };
}

const DOUBTS = {
  rounding:
    "Такое значение может выйти от грубого округления промежуточных результатов. Впишите и их или возьмите больше цифр.",
  method:
    "Отличие может быть и ошибкой, и погрешностью таблицы, приближённой формулы или округления. Пересчитайте точнее.",
} as const;

export function undecided(answer: Answer, doubt: keyof typeof DOUBTS = "rounding"): Ruling {
  return { verdict: "unreadable", mistake: answer, cause: "rounding", explanation: DOUBTS[doubt] };
}

export function tooFewDigits(answer: Answer): Ruling {
  const explanation =
    "Слишком мало цифр, чтобы судить: запишите хотя бы две значащие. Excel сохраняет нули в конце, если начать с апострофа.";
  return { verdict: "unreadable", mistake: answer, cause: "too-few-digits", explanation };
}
