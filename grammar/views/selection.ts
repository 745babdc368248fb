// Picks the code tokens of one view.
import type { Choice } from "./choice.js";
import type { Branch, Conditional, Conditionals } from "../branches/conditionals.js";
import { EmptyRows } from "./empty-rows.js";
import { ListRuns } from "./list-runs.js";
import type { Surroundings } from "./surroundings.js";
import { ParsedItems, type Item } from "./parsed-items.js";
import { expansionOf } from "../scan/macros.js";
import { Role, type Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

export interface Selection {
  tokens: Token[];
  /** The branches that were entered. */
  branches: Branch[];
}

/** What a view is to hold. */
export interface ViewRequest {
  /** The branch that the view is for. Missing for the first view. */
  target: Branch | undefined;
  choice: Choice;
  /** Where the target and the branches taken with it start, as token indices in ascending order. */
  needed: number[];
  /** Whether a conditional that is free to choose takes an empty branch. */
  prefersEmpty: boolean;
  /** Whether a conditional between two items of a run stays in the view. */
  keepsConditionals: boolean;
  /** The index of a directive at which the view's text ends, if not at the end of the file. */
  endsAt: number | undefined;
  /** Whether the parser may assume what an include file holds. */
  guesses: boolean;
  /** If given, the view looks at every conditional only there. */
  surroundings: Surroundings | undefined;
}

/**
 * Leaves out runs of statements and declarations that an earlier view parsed, so that a view's cost
 * follows what its new branches touch. The first and last of each run stay: they are the neighbours
 * on which blank lines depend, and they keep every list well formed.
 */
export class Selector {
  /** The tokens, conditionals and items that have been looked at. */
  steps = 0;
  private readonly items = new ParsedItems();
  private readonly emptyRows = new EmptyRows();
  private firstView: Token[] | undefined = undefined;
  private listRuns: ListRuns | undefined = undefined;
  private readonly parsedBranches = new Map<Conditional, Branch>();

  constructor(
    private readonly tokens: Token[],
    private readonly conditionals: Conditionals,
  ) {}

  remember({ tokens, branches }: Selection, finishedItems: number[]): void {
    this.firstView ??= tokens;
    this.items.add(finishedItems);
    const firstSeen = branches.filter(({ conditional }) => !this.parsedBranches.has(conditional!));
    for (const branch of firstSeen) this.parsedBranches.set(branch.conditional!, branch);
    this.emptyRows.add(
      firstSeen.map(({ conditional }) => conditional!),
      tokens,
    );
  }

  /** The view from the token index `from` on. It is cut off after `maxLength` tokens. */
  select(request: ViewRequest, from = 0, maxLength = Infinity): Selection {
    const { tokens, conditionals } = this;
    const { needed } = request;
    const selection: Selection = { tokens: [], branches: [] };
    const hasItems = this.parsedBranches.size > 0;
    let nextNeeded = 0;
    /** Where the items end that are parsed and hold nothing needed. */
    const spareEnds = new Set<number>();
    let previousCode = -1;
    for (let index = from; index < tokens.length; index++) {
      if (index === request.endsAt) index = tokens.length - 1;
      const token = tokens[index];
      if (token.role === Role.Code) {
        let item = hasItems ? this.items.at(index) : undefined;
        if (item) {
          while (needed[nextNeeded] < index) nextNeeded++;
          const limit = needed[nextNeeded] ?? tokens.length;
          if (spareEnds.has(previousCode) && !token.afterInclude)
            item = this.skipItems(item, limit, request);
          if (item.last < limit) spareEnds.add(item.last);
          index = item.first;
        } else if (request.surroundings) {
          this.listRuns ??= new ListRuns(this.firstView!);
          index = this.listRuns.lastBefore(token, skipLimit(index, request)).index;
        }
        const next = tokens[index];
        if (next.tokenType === T.Macro)
          for (const part of expansionOf(next).code) selection.tokens.push(part);
        else selection.tokens.push(next);
        if (selection.tokens.length >= maxLength) break;
        previousCode = index;
      } else if (token.role === Role.Opens) {
        const conditional = this.skipConditionals(conditionals.byDirective.get(index)!, request);
        const branch = this.branchOf(conditional, request);
        selection.branches.push(branch);
        index = branch.after;
      } else if (token.role === Role.Switches) {
        index = conditionals.byDirective.get(index)!.closer;
      }
    }
    this.steps += selection.tokens.length + selection.branches.length;
    return selection;
  }

  /** Gives the item at which the view goes on. */
  private skipItems(start: Item, limit: number, request: ViewRequest): Item {
    const { surroundings, keepsConditionals } = request;
    const farLimit = skipLimit(start.first, request);
    return start.last < farLimit
      ? this.items.lastBefore(start, farLimit)
      : this.lastOfRun(start, Math.min(limit, surroundings?.end ?? limit), keepsConditionals);
  }

  /** Gives the conditional at which the view goes on. */
  private skipConditionals(start: Conditional, request: ViewRequest): Conditional {
    const limit = skipLimit(start.opener, request);
    return start.closer < limit ? this.emptyRows.lastBefore(start, limit) : start;
  }

  private branchOf(conditional: Conditional, request: ViewRequest): Branch {
    const { choice, prefersEmpty } = request;
    const empty = prefersEmpty
      ? conditional.branches.find(({ after, before }) => before === after + 1)
      : undefined;
    const isFar = conditional.closer < skipLimit(conditional.opener, request);
    return choice.branchOf(conditional, empty ?? this.parsedBranches.get(conditional), isFar);
  }

  /** The furthest item of a run that ends before `limit`, in no branch that is not yet entered. */
  private lastOfRun(start: Item, limit: number, keepsConditionals: boolean): Item {
    let furthest = start;
    for (let item = start; item.next && item.next.last < limit; item = item.next) {
      this.steps++;
      if (keepsConditionals && this.meetsConditional(item)) break;
      if (this.conditionals.branchAt(item.next.first).after < start.first) furthest = item.next;
    }
    return furthest;
  }

  /** Whether a conditional starts or ends between an item and the next, or splits the item. */
  private meetsConditional({ first, last, next }: Item): boolean {
    const { tokens, conditionals } = this;
    let index = last + 1;
    while (tokens[index].role === Role.Comment || tokens[index].role === Role.Directive) index++;
    return index !== next!.first || conditionals.branchAt(first) !== conditionals.branchAt(last);
  }
}

function skipLimit(index: number, { surroundings }: ViewRequest): number {
  return surroundings?.limitOfSkipFrom(index) ?? 0;
}
