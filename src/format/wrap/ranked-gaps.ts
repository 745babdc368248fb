import { isRanked } from "../gaps/breaks.js";
import type { Marks } from "../gaps/marks.js";
import { isDeferred } from "../gaps/ranks.js";

/**
 * Finds the ranked gaps of one long line without scanning it again for each level of nesting.
 * Each search is for a gap after `from`, and gives `to` if there is none before that.
 */
export class RankedGaps {
  // For each token, counted from the line's start, the next ranked gap of some sort.
  private readonly any: number[];
  private readonly ordinary: number[];
  private readonly noDeeper: number[];
  private readonly furtherOut: number[];

  constructor(
    { breaks, ranks }: Marks,
    private readonly start: number,
    end: number,
  ) {
    const sized = (): number[] => new Array<number>(end - start).fill(0);
    this.any = sized();
    this.ordinary = sized();
    this.noDeeper = sized();
    this.furtherOut = sized();
    for (let gap = end - 1, any = end, ordinary = end; gap >= start; gap--) {
      this.any[gap - start] = any;
      this.ordinary[gap - start] = ordinary;
      if (!isRanked(breaks[gap])) continue;
      let next = any;
      while (next < end && ranks[next] > ranks[gap]) next = this.furtherOut[next - start];
      this.noDeeper[gap - start] = next;
      const isSameRank = next < end && ranks[next] === ranks[gap];
      this.furtherOut[gap - start] = isSameRank ? this.furtherOut[next - start] : next;
      any = gap;
      if (!isDeferred(ranks[gap])) ordinary = gap;
    }
  }

  first(from: number, to: number): number {
    return Math.min(this.any[from - this.start], to);
  }

  /** The first that is not deferred. */
  firstOrdinary(from: number, to: number): number {
    return Math.min(this.ordinary[from - this.start], to);
  }

  /** The first of the lowest rank. */
  outermost(from: number, to: number): number {
    let gap = this.first(from, to);
    while (gap < to && this.furtherOut[gap - this.start] < to)
      gap = this.furtherOut[gap - this.start];
    return gap;
  }

  /** The next of the same rank as this outermost gap. */
  sibling(gap: number, to: number): number {
    return gap < to ? Math.min(this.noDeeper[gap - this.start], to) : to;
  }
}
