import type { Faults, Place } from "../../files/faults.js";
import {
  described,
  type Field,
  flag,
  type LabelUse,
  optional,
  record,
  refined,
  text,
} from "../../files/fields.js";
import { number } from "../../files/number-fields.js";
import type { Scalar } from "../../files/tree.js";
import { lawKeys, type LifeSpec, optionalLawIn } from "../life/schema.js";
import { probabilityOrAnswer } from "../common/task-kind.js";
import { damageAmount } from "./shared-keys.js";

export type ChanceSpec =
  | { readonly by: "law"; readonly law: LifeSpec }
  | { readonly by: "p"; readonly p: number | LabelUse }
  | { readonly by: "scores"; readonly likelihood: number; readonly severity: number }
  | { readonly by: "house"; readonly occurs: boolean };

export interface EventSpec {
  readonly place: Place;
  readonly name?: string;
  /** None in a qualitative tree. */
  readonly chance?: ChanceSpec;
  readonly damage?: number;
  readonly measure?: string;
  readonly undeveloped?: boolean;
  /** A fault in it is reported already, and may be why it has no chance. */
  readonly faulty?: boolean;
}

export const HIGHEST_SCORE = 9;

const score = (hint: string): Field<number | undefined> =>
  optional(described(hint, number({ name: "Балл", whole: true, min: 1, max: HIGHEST_SCORE })));

const keys = refined(
  record({
    name: optional(described("Название события", text)),
    ...lawKeys,
    p: optional(described("Вероятность события, не зависящая от времени", probabilityOrAnswer)),
    house: optional(described("Условие: событие заведомо происходит (true) или нет (false)", flag)),
    likelihood: score("Возможность события по девятибалльной шкале"),
    severity: score("Тяжесть последствий по девятибалльной шкале"),
    damage: optional(described("Ущерб от события", damageAmount)),
    measure: optional(described("Мероприятие, которое исключает событие", text)),
    undeveloped: optional(described("Неразвиваемое событие: рисуется ромбом", flag)),
  }),
  (fields, faults, place): EventSpec => {
    const { name, p, house, likelihood, severity, damage, measure, undeveloped } = fields;
    const law = optionalLawIn(fields, faults);
    const chances: ChanceSpec[] = [];
    if (law) chances.push({ by: "law", law });
    if (p !== undefined) chances.push({ by: "p", p });
    if (house !== undefined) chances.push({ by: "house", occurs: house });
    if (likelihood !== undefined || severity !== undefined) {
      chances.push({ by: "scores", likelihood: likelihood ?? NaN, severity: severity ?? NaN });
      if (likelihood === undefined || severity === undefined) {
        faults.add(place, "Для балльной оценки нужны оба ключа: «likelihood» и «severity».");
      }
    }
    if (chances.length > 1) {
      faults.add(place, "Вероятность события задана несколько раз: оставьте закон, «p», «house» или баллы.");
    }
    return { place, name, chance: chances[0], damage, measure, undeveloped };
  },
);

/** An event with no numbers may be just its name, or nothing. */
export const eventSpec: Field<EventSpec> = {
  schema: { anyOf: [keys.schema, { type: ["string", "null"] }] },
  read(node, faults) {
    const before = faults.count;
    const event = node?.type === "scalar" ? justName(node, faults) : keys.read(node, faults);
    return { ...event, faulty: faults.count > before };
  },
};

function justName({ text, place }: Scalar, faults: Faults): EventSpec {
  const name = text.trim();
  if (/^[\d.,]+\s*(%|e-?\d+|[·∙*×].*)?$/i.test(name)) {
    faults.add(place, `Укажите, что означает число: например, { p: ${name} } или { rate: ${name} }.`);
  }
  return { place, name: name || undefined };
}
