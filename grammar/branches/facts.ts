// Which branches one compilation can take together. No compiler takes both of these:
//   {$IFDEF Debug} Trace; {$ENDIF}
//   {$IFNDEF Debug} Hurry; {$ENDIF}
import type { Branch, Fact } from "./conditionals.js";

/** To know less only lets more branches coexist, and it keeps a long `{$ELSEIF}` chain linear. */
const EARLIER_CONDITIONS_KNOWN = 64;

/** What makes its conditional take a branch: its own condition holds, and none before it does. */
export function factsLeadingTo({ conditional, position, condition }: Branch): Fact[] {
  const facts: Fact[] = [];
  for (let at = Math.max(0, position - EARLIER_CONDITIONS_KNOWN); at < position; at++) {
    const earlier = conditional!.branches[at].condition;
    if (earlier) facts.push(earlier.opposite);
  }
  if (condition) facts.push(condition);
  return facts;
}

/** All that holds inside a branch, outermost first. */
export function factsInside(branch: Branch): Set<Fact> {
  const outer = branch.conditional?.parent;
  return (branch.facts ??= new Set([
    ...(outer ? factsInside(outer) : []),
    ...factsLeadingTo(branch),
  ]));
}

export function agree(facts: Fact[], known: { has(fact: Fact): boolean }): boolean {
  return !facts.some(({ opposite }) => known.has(opposite));
}

/** What else must hold for `branch` to be compiled with `given`; nothing if they exclude each other. */
export function factsToCoexist(branch: Branch, given: Branch): Fact[] | undefined {
  const known = factsInside(given);
  const needed = [...factsInside(branch)].filter((fact) => !known.has(fact));
  return agree(needed, known) ? needed : undefined;
}
