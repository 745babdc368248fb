// Which branch of each conditional a view takes.
import type { Branch, Conditional } from "./conditionals.js";
import type { Condition } from "../tokens/directives.js";

/** A change to a choice whose view did not parse. */
export interface Flip {
  /** The branch to take instead. */
  branch: Branch;
  /** The answers that change with it. With none, the flip is an exception to them. */
  answers: Condition[];
  /** The other conditionals that ask those questions, which must choose again. */
  dependents: Conditional[];
}

/**
 * Gives the same question the same answer, as a compiler does: after `{$IFDEF A}` is taken,
 * `{$IFNDEF A}` is not. Only the goal and flips may go against an answer, which an include file
 * could have changed.
 */
export class Choice {
  private readonly answers = new Map<string, boolean>();
  private readonly chosen = new Map<Conditional, Branch>();
  /** Taken whatever the answers are. */
  private readonly forced = new Map<Conditional, Branch>();
  private readonly goalQuestions: Set<string>;
  /** What takes back the newest flip and all that has been chosen since. */
  private undoSteps: (() => void)[] | undefined = undefined;

  constructor(goal: Branch | undefined) {
    for (const step of goal ? this.pathTo(goal)! : []) {
      this.take(step);
      this.forced.set(step.conditional!, step);
    }
    this.goalQuestions = new Set(this.answers.keys());
  }

  /** Takes a branch and those around it, if all agree with what is chosen. Returns whether they do. */
  pin(branch: Branch): boolean {
    const path = this.pathTo(branch);
    if (!path?.every((step) => this.allows(step))) return false;
    for (const step of path) this.take(step);
    return true;
  }

  /** The chosen branch. If there is none yet, `preferred` or else the first that agrees. */
  branchOf(conditional: Conditional, preferred: Branch | undefined): Branch {
    const chosen = this.forced.get(conditional) ?? this.chosen.get(conditional);
    if (chosen) return chosen;
    const { branches } = conditional;
    const isPreferred = preferred !== undefined && this.allows(preferred);
    const branch = isPreferred
      ? preferred
      : (branches.find((each) => this.allows(each)) ?? branches[0]);
    this.take(branch);
    return branch;
  }

  hasChosen(conditional: Conditional): boolean {
    return this.chosen.has(conditional);
  }

  /** The answers that would have to change for a compiler to take the branch, but for the goal's. */
  answersNeededBy(branch: Branch): Condition[] {
    return answersLeadingTo(branch).filter(
      ({ question, answer }) =>
        this.answers.get(question) !== answer && !this.goalQuestions.has(question),
    );
  }

  flip({ branch, answers, dependents }: Flip): void {
    this.undoSteps = [];
    this.change(this.forced, branch.conditional!, branch);
    for (const { question, answer } of answers) this.change(this.answers, question, answer);
    for (const conditional of dependents) this.change(this.chosen, conditional, undefined);
  }

  undoFlip(): void {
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
    return answersLeadingTo(branch).every(
      ({ question, answer }) => this.answers.get(question) !== !answer,
    );
  }

  private take(branch: Branch): void {
    this.change(this.chosen, branch.conditional!, branch);
    for (const { question, answer } of answersLeadingTo(branch)) {
      if (!this.answers.has(question)) this.change(this.answers, question, answer);
    }
  }

  private change<Key, Value>(map: Map<Key, Value>, key: Key, value: Value | undefined): void {
    const old = map.get(key);
    this.undoSteps?.push(() => put(map, key, old));
    put(map, key, value);
  }
}

function put<Key, Value>(map: Map<Key, Value>, key: Key, value: Value | undefined): void {
  if (value === undefined) map.delete(key);
  else map.set(key, value);
}

/** Under which its conditional takes a branch: its own condition holds, and none before it does. */
function answersLeadingTo(branch: Branch): Condition[] {
  const answers: Condition[] = [];
  for (const sibling of branch.conditional!.branches) {
    const { condition } = sibling;
    if (sibling === branch) return condition ? [...answers, condition] : answers;
    if (condition) answers.push({ question: condition.question, answer: !condition.answer });
  }
  return answers;
}
