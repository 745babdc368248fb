// Finds few views that parse and together cover every branch. A view is the code under one choice
// of branches. Take this text, in which no compiler ever defines both WIN and MAC:
//
//   Open; Load; Sort; Show;
//   Name := {$IFDEF WIN} 'w' {$ENDIF} {$IFDEF MAC} 'm' {$ENDIF};
//   {$IFDEF FAST} Skip; {$ELSE} Wait; {$ENDIF}
//   {$IFNDEF WIN} not done yet {$ENDIF}
//
// 1. The first view takes the first branch wherever its answers so far allow: WIN, MAC and FAST are
//    defined. The parser fails at 'm'. repair.ts then *flips* the nearest conditional, MAC. That
//    gets further, so the flip is kept, and the view parses:
//      Open; Load; Sort; Show; Name := 'w'; Skip;
// 2. Three branches are uncovered. The first, 'm', is the next view's *goal*. The other two agree
//    with it and are taken along as *extras*, which saves views. The parser fails at `not`, which
//    makes that branch a *suspect*: from now on it is nobody's extra. It is flipped away, and the
//    view parses. selection.ts has left out the middle of the run that the first view parsed:
//      Open; Show; Name := 'm'; Wait;
// 3. The suspect is the last goal. No flip helps under any *plan*, so it is kept as written.
import { Choice } from "./choice.js";
import type { Branch, Conditionals } from "./conditionals.js";
import type { Dialect } from "../dialects/dialect.js";
import type { SourceError } from "../tokens/errors.js";
import { parseView, syntaxError, type Failure } from "../rules/parser.js";
import { Repairer, type Attempt, type Trial } from "./repair.js";
import type { File } from "../rules/files.js";
import { Selector, type Selection } from "./selection.js";
import { Role, type Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

export interface View {
  /** Code tokens, the last of them `EndOfText`. After the first view, parsed code may be left out. */
  tokens: Token[];
  tree: File;
}

export interface Coverage {
  views: View[];
  /** The branches that no view could parse, in source order, none inside another. */
  unparsed: UnparsedBranch[];
}

export interface UnparsedBranch extends Branch {
  error: SourceError;
}

/** One way to look for a goal's view. */
interface Plan {
  takesExtras?: true;
  /** For a branch whose other half is some statements away, as `finally` is from `try`. */
  keepsConditionals?: true;
  /** Lets the parser assume what an include file holds. */
  guesses?: true;
  /** For a file without a heading that is a different kind of fragment in each branch. */
  prefersEmpty?: true;
  /** For a branch that ends in `end.`: no compiler reads the code below its conditional. */
  endsWithGoal?: true;
}

const PLANS_FOR_FIRST_VIEW: Plan[] = [{}, { guesses: true }];
/** The cheapest and likeliest first. */
const PLANS: Plan[] = [
  { takesExtras: true },
  {},
  { keepsConditionals: true },
  { keepsConditionals: true, guesses: true },
  { keepsConditionals: true, prefersEmpty: true },
  { keepsConditionals: true, endsWithGoal: true },
];

export function coverBranches(
  tokens: Token[],
  conditionals: Conditionals,
  dialect: Dialect,
): Coverage {
  return new ViewSearch(tokens, conditionals, dialect).run();
}

class ViewSearch {
  private readonly selector: Selector;
  private readonly repairer: Repairer;
  private readonly views: View[] = [];
  /** In source order. */
  private readonly uncovered = new Set<Branch>();
  /** Branches near which a view failed. They get views of their own. */
  private readonly suspects = new Set<Branch>();
  private hasInclude: boolean | undefined = undefined;

  constructor(
    private readonly tokens: Token[],
    conditionals: Conditionals,
    private readonly dialect: Dialect,
  ) {
    this.selector = new Selector(tokens, conditionals);
    this.repairer = new Repairer(tokens, conditionals, this.selector);
    const branches = conditionals.all.flatMap((conditional) => conditional.branches);
    for (const branch of branches.sort((a, b) => a.after - b.after)) {
      if (branch.hasCode) this.uncovered.add(branch);
    }
  }

  run(): Coverage {
    const failure = this.cover(undefined);
    if (failure) throw syntaxError(failure);
    const failed: [Branch, Failure][] = [];
    for (const goal of this.uncovered) {
      if (goal.after < (failed.at(-1)?.[0].before ?? -1)) continue;
      const failure = this.cover(goal);
      if (failure) failed.push([goal, failure]);
    }
    // A later view may have got through one by chance.
    const unparsed = failed
      .filter(([branch]) => this.uncovered.has(branch))
      .map(([branch, failure]) => ({ ...branch, error: syntaxError(failure) }));
    return { views: this.views, unparsed };
  }

  /** Adds a view that has the goal, or says why there is none. */
  private cover(goal: Branch | undefined): Failure | undefined {
    const failures: Failure[] = [];
    for (const plan of goal ? PLANS : PLANS_FOR_FIRST_VIEW) {
      if (plan.guesses && !this.leavesRoomToGuess(failures[0])) continue;
      if (plan.prefersEmpty && failures.every(({ hasHeading }) => hasHeading)) continue;
      if (plan.endsWithGoal && !this.endsFile(goal!)) continue;
      const extras = plan.takesExtras ? this.extrasFor(goal!) : [];
      if (plan.takesExtras && extras.length === 0) continue;
      const { selection, result } = this.search(this.trial(goal, extras, plan));
      if (result.tree) {
        this.views.push({ tokens: selection.tokens, tree: result.tree });
        for (const branch of selection.branches) this.uncovered.delete(branch);
        if (this.uncovered.size > 0) this.selector.remember(selection, result.items);
        return undefined;
      }
      // With extras, the fault may be theirs.
      if (!plan.takesExtras) failures.push(result);
    }
    return failures.reduce((best, next) => (next.found.index > best.found.index ? next : best));
  }

  /** A file with a heading and no include file is all in sight. */
  private leavesRoomToGuess({ hasHeading }: Failure): boolean {
    return !hasHeading || (this.hasInclude ??= this.tokens.some((token) => token.afterInclude));
  }

  /** Only an outermost branch counts, or the rest of the branch around it would be in no view. */
  private endsFile({ depth, after, before }: Branch): boolean {
    const code = this.tokens.slice(after + 1, before).filter(({ role }) => role === Role.Code);
    return depth === 1 && code.at(-2)?.tokenType === T.End && code.at(-1)!.tokenType === T.Dot;
  }

  private extrasFor(goal: Branch): Branch[] {
    if (this.suspects.has(goal) || this.repairer.isExhausted) return [];
    return [...this.uncovered].filter(
      (branch) => branch.after > goal.after && !this.suspects.has(branch),
    );
  }

  private trial(goal: Branch | undefined, extras: Branch[], plan: Plan): Trial {
    const choice = new Choice(goal);
    const taken = goal ? [goal, ...extras.filter((extra) => choice.pin(extra))] : [];
    const options = { guesses: plan.guesses === true, dialect: this.dialect };
    return {
      goal,
      choice,
      needed: taken.map(({ after }) => after),
      prefersEmpty: plan.prefersEmpty === true,
      keepsConditionals: plan.keepsConditionals === true,
      endsAt: plan.endsWithGoal && goal!.before,
      parse: (tokens) => parseView(tokens, options),
    };
  }

  /** Flips until the view parses, or no flip takes the parser further. */
  private search(trial: Trial): Attempt {
    const selection = this.selector.select(trial);
    let best: Attempt = { selection, result: trial.parse(selection.tokens) };
    while (!best.result.tree) {
      if (trial.needed.length > 1) this.blame(best.selection, best.result);
      const next = this.repairer.advance(trial, best.selection, best.result);
      if (!next) break;
      best = next;
    }
    return best;
  }

  /** Suspects the new branches in the declaration that failed, or else the last one that was read. */
  private blame({ branches }: Selection, { unfinished, found }: Failure): void {
    const reached = branches.filter(
      (branch) => branch.after < found.index && this.uncovered.has(branch),
    );
    const inside = reached.filter((branch) => branch.before > (unfinished[0] ?? found.index));
    for (const branch of inside.length > 0 ? inside : reached.slice(-1)) this.suspects.add(branch);
  }
}
