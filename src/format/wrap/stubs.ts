// A value that filling would cut at an operator moves down instead, where that avoids a stub:
//   Archive.Save(
//     Folder + Name + '.zip', zcFast);
//   Panel.Left :=
//     Navigation.Left + Navigation.Width + 8;
import type { Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Break, isKept, isLastResort } from "../gaps/breaks.js";
import { Flag } from "../gaps/marks.js";
import type { LongRun, Page } from "./page.js";
import type { RankedGaps } from "./ranked-gaps.js";

/** The most characters of a name or a literal that is too short to have a line to itself. */
const LONGEST_STUB = 10;

export class Stubs {
  constructor(
    private readonly page: Page,
    private readonly gaps: RankedGaps,
  ) {}

  /** The gap before a first argument or a right side that should move down whole. */
  beforeValue(run: LongRun, lowestRank: number): number | undefined {
    const { page, gaps } = this;
    const { ranks, wholeEnds } = page.marks;
    const firstGap = gaps.firstOrdinary(run.from, run.to);
    for (let start = run.from + 1; start < firstGap; start++) {
      if (ranks[start] > lowestRank || wholeEnds[start] >= run.to) continue;
      if (wholeEnds[start] < firstGap) continue;
      const end = page.endOfCode(start, gaps.firstOrdinary(wholeEnds[start], run.to));
      if (this.movesDown(run, start, end) && this.leavesStub(run, start, end)) return start;
    }
    return undefined;
  }

  /**
   * The gap before a `+` chain whose first kept row should move down. `first` is the chain's first gap.
   *   Query.SQL.Text :=
   *     'update loans set returned_on = ' + QuotedStr(Day) +
   *     ' where id = 3';
   */
  beforeFirstRow(run: LongRun, first: number): number | undefined {
    const { page, gaps } = this;
    const { marks } = page;
    let rowEnd = first;
    while (rowEnd < run.to && !isKept(marks.breaks[rowEnd])) rowEnd = gaps.sibling(rowEnd, run.to);
    if (rowEnd === run.to || !marks.has(rowEnd, Flag.BesideString)) return undefined;
    for (let start = first - 1; start > run.from; start--) {
      if (marks.wholeEnds[start] < rowEnd || marks.anchors[start] !== marks.anchors[first])
        continue;
      return this.movesDown(run, start, page.endOfCode(start, rowEnd)) ? start : undefined;
    }
    return undefined;
  }

  /** Whether the text from `start` to `end` does not fit where it is, and does on the next line. */
  private movesDown({ from, column }: LongRun, start: number, end: number): boolean {
    const { page } = this;
    return (
      isLastResort(page.marks.breaks[start]) &&
      page.fits(from, start, column) &&
      !page.fits(from, end, column) &&
      page.fits(start, end, page.columnAfter(start))
    );
  }

  private leavesStub({ from, column }: LongRun, start: number, end: number): boolean {
    const { page, gaps } = this;
    const { breaks, anchors, wholeEnds } = page.marks;
    const after = wholeEnds[start] + 1;
    let last = start;
    for (let gap = gaps.outermost(start, after); gap < after; gap = gaps.sibling(gap, after)) {
      if (anchors[gap] !== anchors[start] || isKept(breaks[gap])) return false;
      last = gap;
    }
    if (breaks[start] === Break.AfterOpener) return page.tokens[end - 1].tokenType === T.Comma;
    return page.fits(from, last, column) && this.isShortValue(last, after);
  }

  /** A literal or a name, perhaps with a sign or dots: `-1`, `Rect.Left`. */
  private isShortValue(from: number, to: number): boolean {
    const { tokens, ruler } = this.page;
    const isPrefix = ({ index, tokenType, image }: Token): boolean =>
      image === "-" || tokenType === T.Dot || tokens[index + 1].tokenType === T.Dot;
    return ruler.width(from, to) <= LONGEST_STUB && tokens.slice(from, to - 1).every(isPrefix);
  }
}
