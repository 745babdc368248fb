import { isRanked } from "../gaps/breaks.js";
import type { Marks } from "../gaps/marks.js";
import { isDeferred } from "../gaps/ranks.js";

/**
 * Finds the ranked gaps of one long line without scanning it again for each level of nesting.
 * Each search is for a gap after `from`, and gives `to` if there is none before that.
 */
export class RankedGaps {
  // For each token, counted from the line's start, the next ranked gap of some sort.
  private readonly any: Int32Array;
  private readonly ordinary: Int32Array;
  private readonly noDeeper: Int32Array;
  private readonly furtherOut: Int32Array;

  constructor(
    { breaks, ranks }: Marks,
    private readonly start: number,
    end: number,
  ) {
    const length = end - start;
    const all = new Int32Array(4 * length);
    [this.any, this.ordinary, this.noDeeper, this.furtherOut] = [0, 1, 2, 3].map((part) =>
      all.subarray(part * length, (part + 1) * length),
    );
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
