// A note of other data than the variant's. Of its many numbers some agree with answers by chance.
import { Answer } from "../../../answers/quantity.js";
import type { Meaning } from "./meanings.js";
import type { Finding, Mention } from "./mention.js";
import type { Step } from "./settings.js";

/** Fewer numbers don't tell whose data a note has. */
const FEWEST_NAMED = 8;

/** Whether most numbers with a definite name are off. Other cases of a right answer or a misread table are not enough. */
export function isMostlyOff(findings: readonly Finding[], steps: readonly Step[]): boolean {
  const named = steps.flatMap((step, at) =>
    "times" in step || !step.some(isDefinite) ? [] : { meanings: step, mention: findings[at] as Mention },
  );
  const right = new Set(
    named.flatMap(({ meanings }) => meanings.flatMap(({ agrees, known }) => (agrees ? known : []))),
  );
  const mostly = (some: typeof named): boolean => {
    const agreeing = some.filter(({ meanings }) => meanings.some(({ agrees }) => agrees));
    const off = some.filter(({ meanings }) => meanings.every(({ known }) => !right.has(known)));
    return off.length >= agreeing.length;
  };
  return (
    named.length >= FEWEST_NAMED && mostly(named) && mostly(named.filter(({ mention }) => !mention.table))
  );
}

export function byNameAlone(step: Step): Step {
  return "times" in step ? step : step.map((meaning) => ({ ...meaning, agrees: false }));
}

function isDefinite({ naming, known }: Meaning): boolean {
  return naming === "full" && known.quantity instanceof Answer;
}
