import type { Branch, Conditional } from "./conditionals.js";

/** A choice of branches in which, unless forced, the same question gets the same answer. */
export class Choice {
  private readonly answers = new Map<string, boolean>();
  private readonly chosen = new Map<Conditional, Branch>();

  /** Takes a branch and those around it, if all agree with what is chosen. Returns whether they do. */
  pin(branch: Branch): boolean {
    const path = this.pathTo(branch);
    if (!path?.every((step) => this.allows(step))) return false;
    for (const step of path) this.take(step);
    return true;
  }

  /**
   * Like `pin`, but whatever the conditions say: an include file may have changed an answer. A forced
   * branch that `setsAnswers` also decides the conditionals that ask the same.
   */
  force(branch: Branch, setsAnswers: boolean): boolean {
    const path = this.pathTo(branch);
    for (const step of path ?? []) {
      if (setsAnswers) this.take(step);
      else this.chosen.set(step.conditional!, step);
    }
    return path !== undefined;
  }

  /** The chosen branch. If there is none yet, `preferred` or else the first that agrees. */
  branchOf(conditional: Conditional, preferred: Branch | undefined): Branch {
    const chosen = this.chosen.get(conditional);
    if (chosen) return chosen;
    const { branches } = conditional;
    const isPreferred = preferred !== undefined && this.allows(preferred);
    const branch = isPreferred
      ? preferred
      : (branches.find((each) => this.allows(each)) ?? branches[0]);
    this.take(branch);
    return branch;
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
    for (const sibling of branch.conditional!.branches) {
      const answer = sibling.condition && this.answers.get(sibling.condition.question);
      const holds = answer === undefined ? undefined : answer === sibling.condition!.answer;
      if (sibling === branch) return holds !== false;
      if (holds) break;
    }
    return false;
  }

  private take(branch: Branch): void {
    this.chosen.set(branch.conditional!, branch);
    for (const sibling of branch.conditional!.branches) {
      const { condition } = sibling;
      if (condition && !this.answers.has(condition.question)) {
        this.answers.set(condition.question, condition.answer === (sibling === branch));
      }
      if (sibling === branch) break;
    }
  }
}
