// Picks the code tokens of one view.
import type { Choice } from "./choice.js";
import type { Branch, Conditional, Conditionals } from "./conditionals.js";
import { Role, type Token } from "./token.js";

export interface Selection {
  tokens: Token[];
  /** The branches that were entered, in source order. */
  branches: Branch[];
}

/**
 * A view leaves out runs of statements and declarations that an earlier one parsed, so that its cost
 * follows what its new branches touch. The first and last of each run stay: they are the neighbours
 * on which blank lines depend, and they keep every list well formed.
 */
export class Selector {
  /** The last token index of the longest parsed item that starts at each index, or 0. */
  private itemEnds: Int32Array | undefined = undefined;
  private readonly parsedBranches = new Map<Conditional, Branch>();
  private readonly unrecorded: number[][] = [];

  constructor(
    private readonly tokens: Token[],
    private readonly conditionals: Conditionals,
  ) {}

  remember(selection: Selection, items: number[]): void {
    this.unrecorded.push(items);
    for (const branch of selection.branches) {
      if (!this.parsedBranches.has(branch.conditional!))
        this.parsedBranches.set(branch.conditional!, branch);
    }
  }

  /** `needed` has the token indices that no left-out item may hold, in ascending order. */
  select(choice: Choice, needed: number[], prefersEmpty: boolean): Selection {
    const { tokens, conditionals } = this;
    const itemEnds = this.recordedItemEnds();
    const selection: Selection = { tokens: [], branches: [] };
    let nextNeeded = 0;
    /** Where the last item that could have been left out ends. */
    const runEnds = new Set<number>();
    let previousCode = -1;
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      if (token.role === Role.Code) {
        const end = itemEnds ? itemEnds[index] : 0;
        if (end > 0) {
          while (needed[nextNeeded] < index) nextNeeded++;
          const limit = needed[nextNeeded] ?? tokens.length;
          if (end < limit) {
            const isInsideRun = runEnds.has(previousCode) && this.hasSuccessor(end, limit);
            runEnds.add(end);
            if (isInsideRun && !token.afterInclude) {
              previousCode = index = end;
              continue;
            }
          }
        }
        selection.tokens.push(token);
        previousCode = index;
      } else if (token.role === Role.Opens) {
        const conditional = conditionals.byDirective.get(index)!;
        const empty = prefersEmpty
          ? conditional.branches.find(({ after, before }) => before === after + 1)
          : undefined;
        const branch = choice.branchOf(conditional, empty ?? this.parsedBranches.get(conditional));
        selection.branches.push(branch);
        index = branch.after;
      } else if (token.role === Role.Switches) {
        index = conditionals.byDirective.get(index)!.closer;
      }
    }
    return selection;
  }

  private hasSuccessor(itemEnd: number, limit: number): boolean {
    let next = itemEnd + 1;
    while (this.tokens[next].role === Role.Comment || this.tokens[next].role === Role.Directive)
      next++;
    return this.itemEnds![next] > 0 && this.itemEnds![next] < limit;
  }

  private recordedItemEnds(): Int32Array | undefined {
    const { branchAt } = this.conditionals;
    for (const items of this.unrecorded.splice(0)) {
      const ends = (this.itemEnds ??= new Int32Array(this.tokens.length));
      for (let at = 0; at < items.length; at += 2) {
        const first = items[at];
        const last = items[at + 1];
        if (last > ends[first] && branchAt(first) === branchAt(last)) ends[first] = last;
      }
    }
    return this.itemEnds;
  }
}
