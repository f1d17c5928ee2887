import { inputError } from "../../files/faults.js";
import { LIMITS } from "../../files/limits.js";
import { functionNamed } from "./functions.js";
import type { Token } from "./tokens.js";

// jsep reads JavaScript and complains in English, so whatever is not plainly a formula is refused here first.

export function checkGrammar(tokens: readonly Token[]): void {
  if (tokens.length === 0) throw inputError("Формула пуста.");
  checkNeighbours(tokens);
  checkBrackets(tokens);
  checkPowers(tokens);
}

const ENDS_OPERAND: ReadonlySet<Token["type"] | undefined> = new Set([
  "number",
  "name",
  "close",
  "factorial",
]);
const STARTS_OPERAND: ReadonlySet<Token["type"] | undefined> = new Set([
  "number",
  "name",
  "function",
  "open",
  "root",
]);

function checkNeighbours(tokens: readonly Token[]): void {
  for (let at = 0; at <= tokens.length; at++) {
    const left = tokens[at - 1];
    const right = tokens[at];
    const starts = STARTS_OPERAND.has(right?.type);
    if (left?.type === "factorial" && right?.type === "factorial") {
      throw inputError("Двойной факториал «!!» не поддерживается.");
    }
    if (ENDS_OPERAND.has(left?.type)) {
      if (!starts || (left?.type === "name" && right?.text === "[")) continue;
      throw inputError(
        `Между «${left?.text}» и «${right?.text}» нет знака действия: для умножения поставьте «*».`,
      );
    }
    const isEmptyCall = right?.type === "close" && tokens[at - 2]?.type === "function";
    if (starts || isSign(right) || isEmptyCall) continue;
    throw inputError(
      `${right ? `Перед «${right.text}»` : `После «${left?.text}»`} не хватает числа или величины.`,
    );
  }
}

function isSign(token: Token | undefined): boolean {
  return token?.text === "-" || token?.text === "+";
}

interface Bracket {
  readonly closer: string | undefined;
  /** The function whose arguments it holds. */
  readonly callee?: string;
  /** What stands directly within it. */
  readonly tokens: Token[];
}

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

function checkBrackets(tokens: readonly Token[]): void {
  const open: Bracket[] = [];
  const usesSemicolons = tokens.some(({ text }) => text === ";");
  tokens.forEach((token, at) => {
    const inner = open.at(-1);
    if (token.type === "open") {
      const before = tokens[at - 1];
      const callee = before?.type === "function" ? before.text : undefined;
      open.push({ closer: CLOSERS[token.text], callee, tokens: [] });
      if (open.length > LIMITS.nesting)
        throw inputError(`Вложенность скобок глубже ${LIMITS.nesting} уровней.`);
    } else if (token.type === "close") {
      if (inner?.closer !== token.text) throw inputError(`У скобки «${token.text}» нет пары.`);
      if (!usesSemicolons) checkCommas(inner);
      open.pop();
    } else if (token.type === "separator" && inner?.callee === undefined) {
      throw inputError(
        `Знак «${token.text}» стоит вне аргументов функции. В десятичной дроби после запятой пробел не ставят.`,
      );
    } else if (token.text === "," && usesSemicolons) {
      throw inputError("Аргументы разделены то запятой, то точкой с запятой: оставьте «;».");
    } else inner?.tokens.push(token);
  });
  if (open.length > 0) throw inputError("Не закрыта скобка.");
}

/** Where commas may part arguments, the one in `max(1,5)` may be either kind. */
function checkCommas({ callee, tokens }: Bracket): void {
  if (callee === undefined || functionNamed(callee).most === 1) return;
  const doubtful = tokens.find(({ type, text }) => type === "number" && text.includes(","));
  if (!doubtful) return;
  throw inputError(
    `Непонятно, «${doubtful.text}» — одно число или два аргумента функции ${callee}. ` +
      "Разделяйте аргументы знаком «;» или пишите дробь с точкой.",
  );
}

/** Two ways of writing on a line that a person reads one way and a calculator another. */
function checkPowers(tokens: readonly Token[]): void {
  const outline = tokens
    .map(({ type, text }) => (type === "name" ? "x" : type === "number" && text !== "10" ? "n" : text))
    .join("");
  if (/(?<!10)\^-(?:x|n|10)[*/]/.test(outline)) {
    throw inputError("Непонятно, где кончается показатель степени: возьмите его в скобки, как в e^(-λ*t).");
  }
  if (/\/n\*10\^\(?-/.test(outline)) {
    throw inputError(
      "Непонятно, относится ли степень десяти к делителю. Поставьте скобки: 1/(2*10^-6) или (1/2)*10^-6.",
    );
  }
}
