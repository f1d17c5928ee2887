import { type Quantity, type Sign, signTex } from "../../answers/quantity.js";
import { total } from "../../reliability/markov/chain.js";
import { exactNumeral, formatExact, numeralTex } from "../../text/numbers.js";
import { Tex } from "../../text/tex.js";
import type { ClosedForm } from "./closed-form.js";
import type { Process, State } from "./process.js";

/** Past this, a matrix is wider than the page. */
const MOST_MATRIX_CHARACTERS = 56;
/** Past these, the equations would fill pages, and their general form stands for them. */
const MOST_TERMS = 300;
const MOST_LIFE_EQUATIONS = 8;
const COLUMN_GAP = 2;

/** Of rates or of probabilities; undefined if it would be too wide, or need rounding as 1/24 does. */
export function matrixOf({ states, transitions, chain }: Process): Tex | undefined {
  const rows = states.map((from) =>
    states.map((to) => {
      if (from !== to) return transitions.get(from.number)?.get(to.number)?.value ?? 0;
      return chain.discrete ? from.own.value : -from.own.value;
    }),
  );
  if (rows.flat().some((value) => Number(value.toPrecision(14)) !== Number(value.toPrecision(10))))
    return undefined;
  const widths = states.map(({ number }) =>
    Math.max(...rows.map((row) => formatExact(row[number] ?? 0).length)),
  );
  if (widths.reduce((all, width) => all + width + COLUMN_GAP, 0) > MOST_MATRIX_CHARACTERS) return undefined;
  const body = rows.map((row) => row.map((value) => numeralTex(exactNumeral(value))).join(" & "));
  return new Tex(`\\begin{pmatrix} ${body.join(" \\\\ ")} \\end{pmatrix}`);
}

/** With `primed`, a derivative is P′ and the equation takes half the height. */
export function kolmogorovEquations(process: Process, primed = false): Tex[] {
  if (total([...process.transitions.values()].map(({ size }) => size)) > MOST_TERMS) return [];
  return process.states.map((state) => {
    const P = ({ mark }: State): Sign => ({ letter: "P", index: mark });
    const gains = process.entries(state, process.states).map(({ from, value }) => term(value, P(from)));
    const loss = state.own.value > 0 ? ` - ${term(state.own, P(state))}` : "";
    const slope = primed ? `${signTex(P(state))}'` : `\\frac{d${signTex(P(state))}}{dt}`;
    return new Tex(`${slope} = ${(gains.join(" + ") + loss).trim() || "0"}`);
  });
}

/** For the mean lives from the states that the chain can be in before it fails. */
export function lifeEquations(process: Process, living: readonly number[]): Tex[] {
  const states = process.states.filter(({ number }) => living.includes(number));
  const T = ({ mark }: State): Sign => ({ letter: "T", index: mark });
  if (states.length > MOST_LIFE_EQUATIONS) return [];
  return states.map((state) => {
    const onward = states.flatMap((to) =>
      process.entries(to, [state]).map(({ value }) => term(value, T(to))),
    );
    const own = signTex(state.own.sign);
    const outflow = process.chain.discrete ? `(1 - ${own})` : own;
    return new Tex(`${outflow} ${signTex(T(state))} = ${["1", ...onward].join(" + ")}`);
  });
}

/** Any state's probability in the closed form, with the constants as letters. */
export function generalSolution({ shape, limits }: ClosedForm, starred: boolean): Tex {
  const offset = limits ? "P_j(0) - \\pi_j" : "P_j(0)";
  const decay = {
    single: `${limits ? `(${offset})` : offset}e^{-st}`,
    double: `(${offset} + B_j t)e^{-st}`,
    distinct: "A_j e^{-s_1 t} + B_j e^{-s_2 t}",
  }[shape];
  return new Tex(`P_j${starred ? "^*" : ""}(t) = ${limits ? "\\pi_j + " : ""}${decay}`);
}

function term(factor: Quantity, unknown: Sign): string {
  return `${signTex(factor.sign)} ${signTex(unknown)}`;
}
