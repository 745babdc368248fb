// One break that keeps a value whole is better than a break inside one of its brackets:
//   Colour :=
//     Parse(Settings.Read(Section, Key), clNone);
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Break, isRanked } from "../gaps/breaks.js";
import type { RankedGaps } from "./ranked-gaps.js";
import type { LongRun, Page } from "./page.js";

/** From the gap to break up to the first gap that is outside the value's brackets. */
export interface Whole {
  start: number;
  end: number;
}

export class EarlyBreaks {
  constructor(
    private readonly page: Page,
    private readonly gaps: RankedGaps,
  ) {}

  /** The first value, no deeper than this rank, that filling would split and the next line holds. */
  find(run: LongRun, lowestRank: number): Whole | undefined {
    const { from, to, column } = run;
    const { ranks } = this.page.marks;
    const firstOrdinary = this.gaps.firstOrdinary(from, to);
    for (let start = from + 1; start < firstOrdinary; start++) {
      const end = ranks[start] <= lowestRank ? this.endOfWhole(start, to) : undefined;
      if (end === undefined) continue;
      if (!this.mayLeave(run, start)) return undefined;
      if (!this.page.fits(from, this.endOfWhatMustFit(start, end), column)) return { start, end };
    }
    return undefined;
  }

  /**
   * Where a value that is worth keeping whole starts here, the first gap outside its brackets:
   * filling splits a bracket unless the text up to there fits. Nothing, if it would not fit on the
   * next line either.
   */
  private endOfWhole(start: number, to: number): number | undefined {
    const { page, gaps } = this;
    const { tokens, marks } = page;
    const kind = marks.breaks[start];
    if (marks.wholeEnds[start] < start || kind === Break.Never || isRanked(kind)) return undefined;
    const column = page.columnAfter(start);
    let end = gaps.firstOrdinary(start, to);
    for (let index = start, depth = 0; index <= marks.wholeEnds[start]; index++) {
      if (index === end && depth <= 0) break;
      if (index === to || !page.fits(start, index + 1, column)) return undefined;
      if (index === end) end = gaps.firstOrdinary(end, to);
      const type = tokens[index].tokenType;
      if (type === T.LeftParen || type === T.LeftBracket) depth++;
      if (type === T.RightParen || type === T.RightBracket) depth--;
    }
    return page.fits(start, page.endOfCode(start, end), column) ? end : undefined;
  }

  /** An argument that fits is not split for the sake of a member after its call. */
  private endOfWhatMustFit(start: number, end: number): number {
    const { breaks, wholeEnds } = this.page.marks;
    for (let gap = wholeEnds[start] + 1; gap < end; gap++) {
      if (breaks[gap] === Break.AtDot) return gap;
    }
    return this.page.endOfCode(start, end);
  }

  /**
   * If even the text before the value overflows, an earlier break is needed, and may be enough:
   *   Totals[FirstMonth + MonthsSinceAudit,
   *     Column] := Count(Parcels);
   * But a right side with gaps of its own would be split at those first, so it moves all the same.
   */
  private mayLeave({ from, to, column }: LongRun, gap: number): boolean {
    const { page } = this;
    if (page.overflow(from, gap, column) === 0) return true;
    const isRightSide = page.marks.breaks[gap] !== Break.AfterOpener;
    return isRightSide && this.gaps.firstOrdinary(gap, to) <= page.marks.wholeEnds[gap];
  }
}
