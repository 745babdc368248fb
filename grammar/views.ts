// Finds few views that parse and together cover every branch. A view is the code under one choice
// of branches.
import { Choice } from "./choice.js";
import type { Branch, Conditionals } from "./conditionals.js";
import type { SourceError } from "./errors.js";
import { parseView, syntaxError, type Failure, type Success } from "./parser.js";
import type { File } from "./rules/files.js";
import { Selector, type Selection } from "./selection.js";
import type { Token } from "./token.js";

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

/** A change to a choice that failed. */
interface Flip {
  branch: Branch;
  setsAnswers: boolean;
}

interface Plan {
  /** The branch that the view is for. */
  goal: Branch | undefined;
  /** Other uncovered branches, to take where they agree. */
  extras: Branch[];
  /** Leave out what can be left out: an include file may be a different fragment in each branch. */
  isolates: boolean;
  guesses: boolean;
}

interface Attempt {
  selection: Selection;
  result: Success | Failure;
}

/** How many flips in a row may bring no progress. */
const PATIENCE = 48;
/** Retries stop after this many tokens, and as many again for each token of the file. */
const RETRY_TOKENS = 2_000_000;
const RETRY_TOKENS_PER_TOKEN = 20;

export function coverBranches(
  tokens: Token[],
  conditionals: Conditionals,
  isScript: boolean,
): Coverage {
  return new ViewSearch(tokens, conditionals, isScript).run();
}

class ViewSearch {
  private readonly selector: Selector;
  private readonly views: View[] = [];
  /** In source order. */
  private readonly uncovered = new Set<Branch>();
  /** Branches near which a view failed. They get views of their own. */
  private readonly suspects = new Set<Branch>();
  private budget: number;

  constructor(
    tokens: Token[],
    conditionals: Conditionals,
    private readonly isScript: boolean,
  ) {
    this.selector = new Selector(tokens, conditionals);
    this.budget = RETRY_TOKENS + RETRY_TOKENS_PER_TOKEN * tokens.length;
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
    const isExtra = (branch: Branch): boolean =>
      branch.after > goal!.after && !this.suspects.has(branch);
    const extras =
      goal && !this.suspects.has(goal) && this.budget > 0
        ? [...this.uncovered].filter(isExtra)
        : [];
    const alone: Plan = { goal, extras: [], isolates: false, guesses: false };
    const plans: Plan[] = [alone, { ...alone, guesses: true }];
    if (goal) plans.push({ ...alone, isolates: true });
    if (extras.length > 0) plans.unshift({ ...alone, extras });
    let failure: Failure | undefined;
    for (const plan of plans) {
      const { selection, result } = this.search(plan);
      if (result.tree) {
        this.views.push({ tokens: selection.tokens, tree: result.tree });
        this.selector.remember(selection, result.items);
        for (const branch of selection.branches) this.uncovered.delete(branch);
        return undefined;
      }
      if (!failure || result.found.index > failure.found.index) failure = result;
    }
    return failure;
  }

  /** Keeps each flip that takes the parser further, until the view parses or none does. */
  private search(plan: Plan): Attempt {
    let flips: Flip[] = [];
    let best = this.attempt(plan, flips)!;
    while (!best.result.tree) {
      const failure = best.result;
      if (plan.extras.length > 0) this.blame(best.selection, failure);
      const previous = best;
      let tries = 0;
      for (const flip of flipsNear(best.selection, failure)) {
        if (this.budget <= 0 || tries >= PATIENCE) break;
        const next = this.attempt(plan, [flip, ...flips]);
        if (!next) continue;
        tries++;
        this.budget -= next.selection.tokens.length + plan.extras.length + flips.length;
        if (next.result.tree || isFurther(next.result, failure)) {
          best = next;
          flips = [flip, ...flips];
          break;
        }
      }
      if (best === previous) break;
    }
    return best;
  }

  /** Nothing, if the newest flip is against the goal. */
  private attempt({ goal, extras, isolates, guesses }: Plan, flips: Flip[]): Attempt | undefined {
    const choice = new Choice();
    const needed: number[] = [];
    if (goal) {
      choice.force(goal, true);
      needed.push(goal.after);
    }
    for (const flip of flips) {
      if (choice.force(flip.branch, flip.setsAnswers)) needed.push(flip.branch.after);
      else if (flip === flips[0]) return undefined;
    }
    for (const extra of extras) if (choice.pin(extra)) needed.push(extra.after);
    const selection = this.selector.select(
      choice,
      needed.sort((a, b) => a - b),
      isolates,
    );
    return { selection, result: parseView(selection.tokens, { guesses, isScript: this.isScript }) };
  }

  private blame({ branches }: Selection, { unfinished, found }: Failure): void {
    const reached = branches.filter(
      (branch) => branch.after < found.index && this.uncovered.has(branch),
    );
    const inside = reached.filter((branch) => branch.before > (unfinished[0] ?? found.index));
    for (const branch of inside.length > 0 ? inside : reached.slice(-1)) this.suspects.add(branch);
  }
}

/** A heading without a body swallows what follows as nested routines: to fail later is no progress. */
function isFurther(next: Failure, previous: Failure): boolean {
  const start = (failure: Failure): number => failure.unfinished[0] ?? failure.found.index;
  return (start(next) - start(previous) || next.found.index - previous.found.index) > 0;
}

/** Other branches of the conditionals nearest to the failure, or to an unfinished declaration's start. */
function* flipsNear({ branches }: Selection, { found, unfinished }: Failure): Generator<Flip> {
  const places = [found.index, ...unfinished.slice(0, 2)];
  const distance = (branch: Branch): number => {
    const { opener, closer } = branch.conditional!;
    const distances = places.map((place) =>
      Math.min(Math.abs(place - opener), Math.abs(place - closer), Math.abs(place - branch.after)),
    );
    return Math.min(...distances);
  };
  const nearest = branches
    .filter((branch) => branch.conditional!.opener < found.index)
    .map((branch) => ({ branch, distance: distance(branch) }))
    .sort((a, b) => a.distance - b.distance);
  for (const { branch: taken } of nearest) {
    for (const setsAnswers of [true, false]) {
      for (const branch of taken.conditional!.branches) {
        if (branch !== taken) yield { branch, setsAnswers };
      }
    }
  }
}
