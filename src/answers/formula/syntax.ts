import jsep from "jsep";
import { inputError } from "../../files/faults.js";
import { LIMITS } from "../../files/limits.js";
import { type FormulaFunction, functionNamed } from "./functions.js";
import { checkGrammar } from "./grammar.js";
import { INTEGRAL } from "./integral.js";
import { ITEM } from "./item.js";
import { numberOf, type Token, tokensOf } from "./tokens.js";

/** A formula as it was typed, before its names mean anything. */
export type Syntax =
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "name"; readonly name: string }
  | { readonly type: "negative"; readonly operands: readonly [Syntax] }
  | { readonly type: BinaryOperator; readonly operands: readonly [Syntax, Syntax] }
  | { readonly type: "call"; readonly callee: FormulaFunction; readonly operands: readonly Syntax[] };

export type BinaryOperator = "+" | "-" | "*" | "/" | "**";

/** Reads a formula, with or without Excel's leading `=`. A fault is an `InputError` with no place. */
export function parseFormula(text: string): Syntax {
  if (text.length > LIMITS.formulaLength) throw inputError(`Формула длиннее ${LIMITS.formulaLength} знаков.`);
  const tokens = tokensOf(text.replace(/^\s*=/, ""));
  checkGrammar(tokens);
  return syntaxOf(jsep(asJavaScript(tokens)), tokens);
}

/** The names that a formula uses, each once, in its order. */
export function namesIn(syntax: Syntax): string[] {
  if (syntax.type === "number") return [];
  if (syntax.type === "name") return [syntax.name];
  const running = runningName(syntax);
  const names = syntax.operands.flatMap((operand, at) =>
    namesIn(operand).filter((name) => running === undefined || name !== (at < 2 ? running : INFINITY)),
  );
  return [...new Set(names)];
}

/** As the upper bound of an integral. */
export const INFINITY = "inf";

/** The i of `sum(1/i; i; 1; n)` and the x of `integral(y; x; 0; t)`, which need no value of their own. */
export function runningName(syntax: Syntax): string | undefined {
  if (syntax.type !== "call" || syntax.operands.length !== 4) return undefined;
  const [body, second] = syntax.operands;
  if (!body || second?.type !== "name") return undefined;
  const { name } = syntax.callee;
  const runs = name === INTEGRAL || ((name === "sum" || name === "product") && mentions(body, second.name));
  return runs ? second.name : undefined;
}

function mentions(syntax: Syntax, name: string): boolean {
  if (syntax.type === "number") return false;
  return syntax.type === "name" ? syntax.name === name : syntax.operands.some((each) => mentions(each, name));
}

/**
 * What jsep parses holds none of the user's text: a number or a name is its token's index. Brackets become an
 * array, since jsep drops round ones and (−x)^2 would look like −x^2.
 */
function asJavaScript(tokens: readonly Token[]): string {
  const closers: string[] = [];
  const spell = ({ type, text }: Token, at: number): string => {
    switch (type) {
      case "open": {
        const isCall = tokens[at - 1]?.type === "function";
        closers.push(isCall ? ")" : "]");
        return isCall ? "(" : "[";
      }
      case "close":
        return closers.pop() ?? "";
      case "operator":
        return text === "^" ? "**" : text;
      case "root":
        return "~";
      case "factorial":
        return ".factorial";
      case "separator":
        return ",";
      default:
        return `_${at}`;
    }
  };
  return tokens.map(spell).join(" ");
}

function syntaxOf(root: jsep.Expression, tokens: readonly Token[]): Syntax {
  const tokenOf = (node: jsep.Expression): Token => tokens[Number(String(node.name).slice(1))] as Token;

  function convert(parsed: jsep.Expression): Syntax {
    const node = parsed as jsep.CoreExpression;
    switch (node.type) {
      case "Identifier": {
        const token = tokenOf(node);
        return token.type === "number"
          ? { type: "number", value: numberOf(token) }
          : { type: "name", name: token.text };
      }
      case "ArrayExpression":
        return convert(node.elements[0] as jsep.Expression);
      case "MemberExpression":
        if (node.computed) return callOf(ITEM, [convert(node.object), convert(node.property)]);
        return callOf("factorial", [convert(node.object)]);
      case "CallExpression":
        return callOf(tokenOf(node.callee).text, node.arguments.map(convert));
      case "UnaryExpression":
        return prefixed(node.operator, convert(node.argument));
      case "BinaryExpression": {
        const left = node.left as jsep.CoreExpression;
        // To JavaScript a sign binds tighter than a power; to mathematics −x^2 is −(x^2).
        if (node.operator === "**" && left.type === "UnaryExpression") {
          return prefixed(left.operator, convert({ ...node, left: left.argument }));
        }
        return { type: node.operator as BinaryOperator, operands: [convert(left), convert(node.right)] };
      }
      default:
        throw new Error(`The grammar let through a ${node.type}.`);
    }
  }

  return convert(root);
}

function prefixed(operator: string, operand: Syntax): Syntax {
  if (operator === "~") return callOf("sqrt", [operand]);
  return operator === "-" ? { type: "negative", operands: [operand] } : operand;
}

function callOf(name: string, operands: readonly Syntax[]): Syntax {
  const callee = functionNamed(name);
  if (operands.length < callee.fewest || operands.length > callee.most) {
    throw inputError(`Неверное число аргументов функции ${name}: её записывают как ${callee.usage}.`);
  }
  return { type: "call", callee, operands };
}
