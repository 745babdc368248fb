// Which branch of each conditional a view takes.
import type { Branch, Conditional, Fact } from "../branches/conditionals.js";
import { agree, factsLeadingTo } from "../branches/facts.js";

/** What is done to a choice whose view did not parse. */
export interface Change {
  /** The branch to take instead. */
  branch: Branch;
  /** The facts that replace their opposites. With none, the branch is taken against the facts. */
  facts: Fact[];
  /** The other conditionals that test those facts, which must choose again. */
  dependents: Conditional[];
}

/**
 * Gives the same question the same answer, as a compiler does: after `{$IFDEF A}` is taken,
 * `{$IFNDEF A}` is not. Only the view's target and a `Change` may go against an answer, which an
 * include file could have changed.
 */
export class Choice {
  private readonly facts = new Map<Fact, true>();
  private readonly chosen = new Map<Conditional, Branch>();
  /** Taken whatever the facts are. */
  private readonly forced = new Map<Conditional, Branch>();
  private readonly factsOfTarget: Set<Fact>;
  /** What takes back the newest change and all that has been chosen since. */
  private undoSteps: (() => void)[] | undefined = undefined;

  constructor(
    target: Branch | undefined,
    /** Branches that no view got through. To take one would only make this view fail. */
    readonly broken: ReadonlySet<Branch>,
  ) {
    for (const step of target ? this.pathTo(target)! : []) {
      this.take(step);
      this.forced.set(step.conditional!, step);
    }
    this.factsOfTarget = new Set(this.facts.keys());
  }

  /** Takes a branch and those around it, if all agree with what is chosen. Returns whether they do. */
  tryToTake(branch: Branch): boolean {
    const path = this.pathTo(branch);
    if (!path?.every((step) => this.allows(step))) return false;
    for (const step of path) this.take(step);
    return true;
  }

  /** The chosen branch. If there is none yet, `preferred` or else the first that agrees with the facts. */
  branchOf(conditional: Conditional, preferred: Branch | undefined, ignoresFacts: boolean): Branch {
    const chosen = this.forced.get(conditional) ?? this.chosen.get(conditional);
    if (chosen) return chosen;
    const { branches } = conditional;
    const branch =
      preferred && (ignoresFacts || this.allows(preferred))
        ? preferred
        : (branches.find((each) => this.allows(each)) ?? preferred ?? branches[0]);
    this.take(branch);
    return branch;
  }

  hasChosen(conditional: Conditional): boolean {
    return this.chosen.has(conditional);
  }

  /** The facts that a compiler would need to take the branch, and that the target does not forbid. */
  factsMissingFor(branch: Branch): Fact[] {
    return factsLeadingTo(branch).filter(
      (fact) => !this.facts.has(fact) && !this.factsOfTarget.has(fact.opposite),
    );
  }

  apply({ branch, facts, dependents }: Change): void {
    this.undoSteps = [];
    this.set(this.forced, branch.conditional!, branch);
    for (const fact of facts) {
      this.set(this.facts, fact.opposite, undefined);
      this.set(this.facts, fact, true);
    }
    for (const conditional of dependents) this.set(this.chosen, conditional, undefined);
  }

  undo(): void {
    for (const step of this.undoSteps!.reverse()) step();
    this.undoSteps = undefined;
  }

  /** The branches still to take, outermost first; nothing if another branch is in the way. */
  private pathTo(branch: Branch): Branch[] | undefined {
    const path: Branch[] = [];
    for (let step = branch; step.conditional; step = step.conditional.parent) {
      const chosen = this.chosen.get(step.conditional);
      if (chosen === step) break;
      if (chosen) return undefined;
      path.push(step);
    }
    return path.reverse();
  }

  private allows(branch: Branch): boolean {
    return !this.broken.has(branch) && agree(factsLeadingTo(branch), this.facts);
  }

  private take(branch: Branch): void {
    this.set(this.chosen, branch.conditional!, branch);
    for (const fact of factsLeadingTo(branch))
      if (!this.facts.has(fact.opposite)) this.set(this.facts, fact, true);
  }

  private set<Key, Value>(map: Map<Key, Value>, key: Key, value: Value | undefined): void {
    const old = map.get(key);
    this.undoSteps?.push(() => put(map, key, old));
    put(map, key, value);
  }
}

function put<Key, Value>(map: Map<Key, Value>, key: Key, value: Value | undefined): void {
  if (value === undefined) map.delete(key);
  else map.set(key, value);
}
