import type { Quantity } from "../../answers/quantity.js";
import { columnChart } from "../../figures/charts/index.js";
import type { Figure } from "../../typeset/drawing.js";
import {
  eventTreeFigure,
  type EventTreePicture,
  eventTreePoster,
  type TreeBranch,
} from "../../figures/event-tree/index.js";
import { equation, type Phrase } from "../../figures/phrase.js";
import { type EventTreeAnswers, isRest, type Outcome } from "./answers.js";
import type { Weighed } from "./paths.js";

/** Past this ratio of the tallest column to the shortest, the short ones would not show on a linear axis. */
const WIDEST_LINEAR_RANGE = 200;

export function treeFigures(
  name: string | undefined,
  answers: EventTreeAnswers,
): Record<"tree" | "unsolvedTree" | "poster", Figure> {
  const picture = pictureOf(name, answers, true);
  return {
    tree: eventTreeFigure(picture),
    unsolvedTree: eventTreeFigure(pictureOf(name, answers, false)),
    poster: eventTreePoster(picture, (canvas) =>
      [answers.Q, answers.R].map((total) => `${total.description} — ${canvas.print(total)}`),
    ),
  };
}

function pictureOf(title: string | undefined, answers: EventTreeAnswers, solved: boolean): EventTreePicture {
  const outcomes = new Map(answers.outcomes.map((outcome) => [outcome.label, outcome]));
  // A probability that an earlier task found is that task's answer.
  const stated = (p: Quantity): Phrase => (solved || p.formula === undefined ? equation(p) : p.sign);
  const drawn = (weighed: Weighed): TreeBranch => {
    const { branch, p, next } = weighed;
    const outcome = branch.outcome && outcomes.get(branch.outcome.label);
    const rest = solved ? p : undefined;
    const own = { name: branch.name, value: isRest(weighed) ? rest : stated(p) };
    if (!outcome) return { ...own, branches: next.map(drawn) };
    const { label, name } = outcome;
    const accident = answers.isMarked ? outcome.accident : undefined;
    const values = solved ? resultsAt(weighed, outcome) : [];
    return { ...own, outcome: { label, name: name === branch.name ? undefined : name, accident, values } };
  };
  return {
    initiator: { name: title ?? "Инициирующее событие", value: stated(answers.initiator) },
    branches: answers.fork.map(drawn),
  };
}

function resultsAt(end: Weighed, { sequences, R }: Outcome): Phrase[] {
  const shares = sequences.filter(({ steps }) => steps.at(-1) === end).map(({ P }) => equation(P));
  return sequences.length === 1 ? [...shares, equation(R)] : shares;
}

export function needsLogScale(outcomes: readonly Outcome[]): boolean {
  const values = outcomes.map(({ R }) => R.value);
  return Math.min(...values) > 0 && Math.max(...values) > WIDEST_LINEAR_RANGE * Math.min(...values);
}

export function outcomeHistogram(outcomes: readonly Outcome[]): Figure {
  return columnChart({
    x: { title: "Исход" },
    y: { title: "Вероятность", symbol: { letter: "R", index: "j" }, log: needsLogScale(outcomes) },
    columns: outcomes.map(({ label, name, R, accident }) => ({
      name: name === undefined ? label : `${label} — ${name}`,
      value: R,
      emphasised: accident,
    })),
  });
}
