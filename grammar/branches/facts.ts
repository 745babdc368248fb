// Which branches one compilation can take together. No compiler takes both of these:
//   {$IFDEF Debug} Trace; {$ENDIF}
//   {$IFNDEF Debug} Hurry; {$ENDIF}
import type { Branch, Fact } from "./conditionals.js";

/** What makes its conditional take a branch: its own condition holds, and none before it does. */
export function factsLeadingTo(branch: Branch): Fact[] {
  const facts: Fact[] = [];
  for (const sibling of branch.conditional?.branches ?? []) {
    if (sibling.condition)
      facts.push(sibling === branch ? sibling.condition : sibling.condition.opposite);
    if (sibling === branch) break;
  }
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
