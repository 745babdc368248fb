// Finds few views that parse and together cover every branch. A view is the code under one choice
// of branches. Take this text, in which no compiler ever defines both WIN and MAC:
//
//   Open; Load; Sort; Show;
//   Name := {$IFDEF WIN} 'w' {$ENDIF} {$IFDEF MAC} 'm' {$ENDIF};
//   {$IFDEF FAST} Skip; {$ELSE} Wait; {$ENDIF}
//   {$IFNDEF WIN} not done yet {$ENDIF}
//
// 1. The first view takes the first branch wherever its answers so far allow: WIN, MAC and FAST are
//    defined. The parser fails at 'm'. repair.ts then takes the other branch of the nearest
//    conditional, MAC. That gets further, so the change is kept, and the view parses:
//      Open; Load; Sort; Show; Name := 'w'; Skip;
// 2. Three branches are uncovered. The first, 'm', is the next view's target. The other two agree with
//    it and are taken along, which saves views. The parser fails at `not`, so that branch is dropped
//    and is never taken along again. The view parses. selection.ts has left out the middle of the
//    run that the first view parsed:
//      Open; Show; Name := 'm'; Wait;
// 3. `not done yet` is the last target. No search finds a view for it, so it is kept as written.
import { Choice } from "./choice.js";
import { holds, type Branch, type Conditionals } from "../branches/conditionals.js";
import type { Dialect } from "../dialects/dialect.js";
import type { SourceError } from "../tokens/errors.js";
import { syntaxError, type FailedView, type Failure } from "../rules/parser.js";
import { Repairer, type Attempt } from "./repair.js";
import type { File } from "../rules/files.js";
import { SEARCHES, SEARCHES_FOR_FIRST_VIEW, type SearchOptions } from "./searches.js";
import { Selector, type Selection, type ViewRequest } from "./selection.js";
import { Surroundings } from "./surroundings.js";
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

const CHANGES_IN_BRIEF_SEARCH = 50;
/** The steps after which views keep to their targets' surroundings. Real files seldom take so many. */
const STEPS_FOR_WHOLE_VIEWS = { base: 50_000, perToken: 20 };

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
  /** Branches near which a view failed. Each is taken only as a view's target. */
  private readonly setAside = new Set<Branch>();
  /** Targets inside which the parser failed, whatever was tried. */
  private readonly broken = new Set<Branch>();
  /** Whether the brief search for the first view was cut short. */
  private gaveUp = false;
  private hasInclude: boolean | undefined = undefined;

  constructor(
    private readonly tokens: Token[],
    private readonly conditionals: Conditionals,
    private readonly dialect: Dialect,
  ) {
    this.selector = new Selector(tokens, conditionals);
    this.repairer = new Repairer(tokens, conditionals, this.selector, dialect);
    const branches = conditionals.all.flatMap((conditional) => conditional.branches);
    for (const branch of branches.sort((a, b) => a.after - b.after)) {
      if (branch.hasCode) this.uncovered.add(branch);
    }
  }

  run(): Coverage {
    const failure = this.cover(undefined);
    if (failure) throw syntaxError(failure);
    const failed: [Branch, Failure][] = [];
    for (const target of this.uncovered) {
      if (target.after < (failed.at(-1)?.[0].before ?? -1)) continue;
      const failure = this.cover(target);
      if (failure) failed.push([target, failure]);
      if (failure && holds(target, failure.found.index)) this.broken.add(target);
    }
    // A later view may have got through one by chance.
    const unparsed = failed
      .filter(([branch]) => this.uncovered.has(branch))
      .map(([branch, failure]) => ({ ...branch, error: syntaxError(failure) }));
    return { views: this.views, unparsed };
  }

  /** Adds a view that has the target, or says why there is none. */
  private cover(target: Branch | undefined): Failure | undefined {
    const failures: Failure[] = [];
    for (const options of target ? SEARCHES : SEARCHES_FOR_FIRST_VIEW) {
      if (!this.isWorthTrying(options, target, failures)) continue;
      const others = options.takesOthers ? this.othersToTakeWith(target!) : [];
      if (options.takesOthers && others.length === 0) continue;
      const request = this.requestFor(target, others, options);
      const { selection, result } = this.search(request, options);
      if (result.tree) {
        this.views.push({ tokens: selection.tokens, tree: result.tree });
        for (const branch of selection.branches) this.uncovered.delete(branch);
        if (this.uncovered.size > 0) this.selector.remember(selection, result.items);
        return undefined;
      }
      result.views = () => this.viewsOf([this.requestFor(target, others, options), request]);
      // Where other branches were taken along, the fault may be theirs.
      if (!options.takesOthers) failures.push(result);
    }
    return failures.reduce((best, next) => (next.found.index > best.found.index ? next : best));
  }

  /** The search's first view, and its last if that is another. */
  private viewsOf(requests: ViewRequest[]): FailedView[] {
    const [first, last] = requests.map((request) => {
      const { tokens } = this.selector.select(request);
      return { tokens, guesses: request.guesses, dialect: this.dialect };
    });
    return first.tokens.every((token, at) => token === last.tokens[at]) ? [last] : [first, last];
  }

  /** `failures` are those of the searches so far. */
  private isWorthTrying(
    options: SearchOptions,
    target: Branch | undefined,
    failures: Failure[],
  ): boolean {
    if (options.guesses && !this.leavesRoomToGuess(failures[0])) return false;
    if (!target) return !options.followsBrief || this.gaveUp;
    // Within a target's surroundings it costs little to keep every conditional.
    if (!options.keepsConditionals) return !this.keepsToSurroundings;
    if (options.prefersEmpty) return failures.some(({ hasHeading }) => !hasHeading);
    return !options.endsWithTarget || this.endsFile(target);
  }

  /** There is nothing to guess about a file that has a heading and includes no other. */
  private leavesRoomToGuess({ hasHeading }: Failure): boolean {
    return !hasHeading || (this.hasInclude ??= this.tokens.some((token) => token.afterInclude));
  }

  /** Only an outermost branch counts, or the rest of the branch around it would be in no view. */
  private endsFile({ depth, after, before }: Branch): boolean {
    const code = this.tokens.slice(after + 1, before).filter(({ role }) => role === Role.Code);
    return depth === 1 && code.at(-2)?.tokenType === T.End && code.at(-1)!.tokenType === T.Dot;
  }

  private get keepsToSurroundings(): boolean {
    const { base, perToken } = STEPS_FOR_WHOLE_VIEWS;
    return this.selector.steps > base + perToken * this.tokens.length;
  }

  private othersToTakeWith(target: Branch): Branch[] {
    if (this.setAside.has(target) || this.repairer.isExhausted) return [];
    this.selector.steps += this.uncovered.size;
    return [...this.uncovered].filter(
      (branch) => branch.after > target.after && !this.setAside.has(branch),
    );
  }

  private requestFor(
    target: Branch | undefined,
    others: Branch[],
    options: SearchOptions,
  ): ViewRequest {
    const choice = new Choice(target, this.broken);
    const taken = target ? [target, ...others.filter((other) => choice.tryToTake(other))] : [];
    return {
      target,
      choice,
      needed: taken.map(({ after }) => after),
      prefersEmpty: options.prefersEmpty === true,
      keepsConditionals: options.keepsConditionals === true,
      endsAt: options.endsWithTarget && target!.before,
      guesses: options.guesses === true,
      surroundings:
        target && this.keepsToSurroundings
          ? new Surroundings(target, this.conditionals.all)
          : undefined,
    };
  }

  /** Changes the choice until the view parses, or no change takes the parser further. */
  private search(request: ViewRequest, { isBrief, takesOthers }: SearchOptions): Attempt {
    let best = this.repairer.firstAttempt(request);
    for (let changes = 0; !best.result.tree; changes++) {
      if (isBrief) this.gaveUp = changes === CHANGES_IN_BRIEF_SEARCH;
      if (isBrief ? this.gaveUp : takesOthers && this.keepsToSurroundings) break;
      if (request.needed.length > 1) this.setAsideNear(best.selection, best.result);
      const next = this.repairer.advance(request, best.selection, best.result);
      if (!next) break;
      best = next;
    }
    return best;
  }

  /** Sets aside the new branches in the declaration that failed, or else the last one that was read. */
  private setAsideNear({ branches }: Selection, { unfinished, found }: Failure): void {
    const reached = branches.filter(
      (branch) => branch.after < found.index && this.uncovered.has(branch),
    );
    const inside = reached.filter((branch) => branch.before > (unfinished[0] ?? found.index));
    for (const branch of inside.length > 0 ? inside : reached.slice(-1)) this.setAside.add(branch);
  }
}
