// Whether a declaration under conditionals is compiled whenever a use is.
import type { Conditionals, Fact } from "../../grammar/branches/conditionals.js";
import { factsToCoexist } from "../../grammar/branches/facts.js";
import type { Token } from "../../grammar/tokens/token.js";
import { NOWHERE, type Declared } from "./symbols/declared.js";

export interface Presence {
  /** Those that can be compiled together with the use. */
  possible: Declared[];
  /** Whether one of them always is. */
  isCertain: boolean;
}

export class Branches {
  constructor(private readonly conditionals: Conditionals) {}

  presence(declarations: Declared[], use: Token): Presence {
    if (declarations.every(({ name }) => this.isAlwaysWith(name, use)))
      return { possible: declarations, isCertain: declarations.length > 0 };
    const possible: Declared[] = [];
    const needs: Fact[][] = [];
    for (const declared of declarations) {
      const open = this.openFacts(declared.name, use);
      if (!open) continue;
      possible.push(declared);
      needs.push(open);
    }
    return { possible, isCertain: leavesNoWayOut(needs, 0) };
  }

  canCoexist(first: Token, second: Token): boolean {
    return this.openFacts(first, second) !== undefined;
  }

  shareBranch(first: Token, second: Token): boolean {
    return this.conditionals.branchAt(first.index) === this.conditionals.branchAt(second.index);
  }

  /** What the declaration needs and the use does not settle; nothing if they exclude each other. */
  private openFacts(declaration: Token, use: Token): Fact[] | undefined {
    if (this.isAlwaysWith(declaration, use)) return [];
    const { conditionals } = this;
    return factsToCoexist(
      conditionals.branchAt(declaration.index),
      conditionals.branchAt(use.index),
    );
  }

  private isAlwaysWith(declaration: Token, use: Token): boolean {
    if (declaration.index === NOWHERE) return true;
    const { after, before } = this.conditionals.branchAt(declaration.index);
    return after < use.index && use.index < before;
  }
}

/**
 * Whether one of the lists holds under any answers, given their first `depth` facts. It follows the
 * order in which the questions are asked, so it may miss a proof but takes no exponential time.
 */
function leavesNoWayOut(needs: Fact[][], depth: number): boolean {
  if (needs.some((facts) => facts.length === depth)) return true;
  const needing = (fact: Fact): Fact[][] => needs.filter((facts) => facts[depth] === fact);
  const next = new Set(needs.map((facts) => facts[depth]));
  return [...next].some(
    (fact) =>
      fact.answer &&
      next.has(fact.opposite) &&
      leavesNoWayOut(needing(fact), depth + 1) &&
      leavesNoWayOut(needing(fact.opposite), depth + 1),
  );
}
