import { evaluate } from "../../../answers/expression.js";
import { listedAnswers, type Quantity, signText, splitId, taskOf } from "../../../answers/quantity.js";
import type { Solution } from "../../../course/solve.js";
import { formatExact } from "../../../text/numbers.js";
import { byRecipe, declaredShortcuts } from "../working/approximations.js";
import {
  added,
  addingFailures,
  alikeInputs,
  allOf,
  anyOf,
  isGate,
  isProbability,
  linearFailures,
  logicOf,
  replacingExp,
} from "../working/gates.js";
import { at, type Change, inputsOf, type ValueOf } from "../working/pass.js";
import { formulaSlips, unitSlips } from "./formula-slips.js";
import { dataSlips, numberSlips } from "./number-slips.js";
import { type Scope, sharing, type Slip, timelessName } from "./slip.js";

/** Beyond so many unshown results, a slip in any one of them can't be told from chance. */
const MOST_SUSPECTS = 120;

/** The known ways to go wrong on the way to one line. The weights are rough shares among students' slips. */
export function possibleSlips(scope: Scope, solution: Solution): Slip[] {
  const suspects = scope.unshown.slice(0, MOST_SUSPECTS);
  return [
    ...misprints(scope, solution),
    ...misreadings(suspects),
    ...complements(scope, suspects),
    ...connections(suspects.filter(isGate)),
    ...approximations(suspects.filter(isGate)),
    ...omissions(suspects),
    ...omissionsInManual(suspects, solution),
    ...formulaSlips(suspects),
    ...unitSlips(solution),
    ...otherAnswers(scope, solution),
    ...dataSlips(scope, suspects),
    ...numberSlips(scope, suspects),
  ];
}

function misprints({ unshown }: Scope, { keys, answers }: Solution): Slip[] {
  const each = keys.misprints.flatMap(({ answer, gives, cause }): Slip[] => {
    const { change, of } = byRecipe(answer.label, gives, answers);
    if (!unshown.some((quantity) => of.has(quantity))) return [];
    return [{ cause: "misprint", key: cause, explanation: cause, weight: 8, change }];
  });
  if (each.length < 2) return each;
  // One who follows the manual to the letter meets all its misprints.
  const explanation = [...new Set(each.map((slip) => slip.explanation))].join(" ");
  const change: Change = (quantity, valueOf) =>
    each.map((slip) => slip.change(quantity, valueOf)).find((value) => value !== undefined);
  return [...each, { cause: "misprint", key: explanation, explanation, weight: 2, change }];
}

function misreadings(suspects: readonly Quantity[]): Slip[] {
  return suspects.flatMap((quantity) =>
    (quantity.checking?.misreadings ?? []).map(({ cause, value, explanation }): Slip => {
      return {
        cause,
        key: explanation,
        explanation,
        weight: 1,
        change: at(quantity, () => value),
      };
    }),
  );
}

function complements({ answer }: Scope, suspects: readonly Quantity[]): Slip[] {
  const slip = (key: string, explanation: string, change: Change): Slip => {
    return { cause: "complement", key, explanation, weight: 1, change };
  };
  const ofInputs = suspects.flatMap((user) =>
    inputsOf(user)
      .filter((input) => isProbability(input) && inputsOf(user).length > 1)
      .map((input) =>
        slip(
          timelessName(input),
          `Вместо ${timelessName(input)} подставлена вероятность противоположного события.`,
          replacingInput(user, input, (value) => 1 - value),
        ),
      ),
  );
  if (!isProbability(answer)) return sharing(0.5, ofInputs);
  const explanation =
    "Записана вероятность противоположного события: перепутаны P и Q или забыто вычитание из единицы.";
  const ofResult = at(answer, (valueOf) => 1 - valueOf(answer));
  return [slip("result", explanation, ofResult), ...sharing(0.5, ofInputs)];
}

function connections(gates: readonly Quantity[]): Slip[] {
  const explanation =
    "Взята формула другого соединения: перепутаны последовательное и параллельное («ИЛИ» и «И»).";
  const slip = (key: string, change: Change): Slip => {
    return { cause: "connection", key, explanation, weight: 0.3, change };
  };
  const atOneGate = gates.flatMap((gate) => {
    const ofInputs = (formula: (chances: number[]) => number): Change =>
      at(gate, (valueOf) => formula(alikeInputs(gate, valueOf)));
    const name = timelessName(gate);
    const logic = logicOf(gate);
    // The right shape of formula, but over P where it needs Q.
    const overWrongChances = ofInputs((chances) => 1 - (logic === "all" ? anyOf(chances) : allOf(chances)));
    return [
      slip(
        name,
        at(gate, (valueOf) => dual(gate, valueOf)),
      ),
      { ...slip(name, overWrongChances), weight: 0.1 },
      ...(logic ? [] : [slip(name, ofInputs(allOf)), slip(name, ofInputs(anyOf))]),
    ];
  });
  const everywhere: Change = (quantity, valueOf) => (logicOf(quantity) ? dual(quantity, valueOf) : undefined);
  return gates.length === 0 ? [] : [slip("all", everywhere), ...sharing(1.2, atOneGate)];
}

/** Series and parallel are duals: each is the other's formula over the complements. */
function dual({ formula }: Quantity, valueOf: ValueOf): number {
  return 1 - evaluate(formula ?? NaN, (input) => 1 - valueOf(input));
}

function approximations(gates: readonly Quantity[]): Slip[] {
  const sum: Slip = {
    cause: "approximation",
    key: "sum",
    explanation:
      "Вероятности сложены, а это годится только для редких событий. Для «ИЛИ» нужно из единицы вычесть произведение вероятностей противоположных событий.",
    weight: 0.7,
    change: addingFailures,
  };
  const atOneGate = gates.map((gate) => ({ ...sum, change: at(gate, (valueOf) => added(gate, valueOf)) }));
  return [
    sum,
    ...sharing(0.2, atOneGate),
    {
      cause: "approximation",
      key: "linear",
      explanation: "Принято Q ≈ λt, а это годится только при очень малых λt. Нужно P = exp(−λt).",
      weight: 0.7,
      change: linearFailures,
    },
    {
      cause: "sign",
      key: "exponent",
      explanation: "Потерян минус в показателе экспоненты.",
      weight: 0.2,
      change: replacingExp((exponent) => Math.exp(-exponent)),
    },
  ];
}

/** A term left out is a 0, and a factor a 1. */
function omissions(suspects: readonly Quantity[]): Slip[] {
  const slips = suspects.flatMap((user) => {
    const inputs = inputsOf(user);
    if (inputs.length < 2) return [];
    return inputs.flatMap((input) =>
      neutralValues(user, input).map((neutral): Slip => {
        const explanation = `В формуле для ${timelessName(user)} пропущена величина ${timelessName(input)}.`;
        const change = replacingInput(user, input, () => neutral);
        const vague = "В расчёте пропущено одно из событий, слагаемых или множителей.";
        return {
          cause: "omission",
          key: input.sign.index ?? input.sign.letter,
          explanation,
          vague,
          weight: 1,
          change,
        };
      }),
    );
  });
  return sharing(1.5, slips);
}

/** The same in a formula that the manual has in place of the solution's. */
function omissionsInManual(suspects: readonly Quantity[], solution: Solution): Slip[] {
  return declaredShortcuts(solution).flatMap(({ change: method }) => {
    const named = new Set<Quantity>();
    const noting: ValueOf = (quantity) => {
      named.add(quantity);
      return quantity.value;
    };
    for (const suspect of suspects) method(suspect, noting);
    return omissions([...named].filter((quantity) => !suspects.includes(quantity))).map((slip): Slip => ({
      ...slip,
      change: (quantity, valueOf) => slip.change(quantity, valueOf) ?? method(quantity, valueOf),
    }));
  });
}

function neutralValues(user: Quantity, input: Quantity): number[] {
  return [0, 1].filter((neutral) => {
    const value = evaluate(user.formula ?? NaN, (other) => (other === input ? neutral : other.value));
    return Number.isFinite(value) && value !== 0 && value !== 1;
  });
}

/** The same quantity at another time, or another quantity of the task. */
function otherAnswers({ answer }: Scope, { answers }: Solution): Slip[] {
  const times: Slip[] = [];
  const others: Slip[] = [];
  for (const other of listedAnswers(answers)) {
    if (other === answer || taskOf(other.id) !== taskOf(answer.id)) continue;
    if (other.unit !== answer.unit || other.exact !== answer.exact) continue;
    const { stem, time } = splitId(other.id);
    const change = at(answer, () => other.value);
    if (stem === splitId(answer.id).stem) {
      const explanation = `Это значение для другого момента времени: t = ${formatExact(Number(time))}.`;
      times.push({ cause: "time", key: "time", explanation, weight: 1, change });
    } else if (time === splitId(answer.id).time) {
      const explanation = `Это значение другой величины: ${signText(other.sign)}.`;
      const key = [answer, other].map(timelessName).sort().join();
      others.push({
        cause: "mix-up",
        key,
        explanation,
        vague: "Это значение другой величины.",
        weight: 1,
        change,
      });
    }
  }
  return [...sharing(1, times), ...sharing(0.4, others)];
}

function replacingInput(user: Quantity, input: Quantity, replace: (value: number) => number): Change {
  return at(user, (valueOf) =>
    evaluate(user.formula ?? NaN, (other) => (other === input ? replace(valueOf(other)) : valueOf(other))),
  );
}
