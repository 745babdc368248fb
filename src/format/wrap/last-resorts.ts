// The breaks for a run that overflows before its first ranked gap:
//   ReportToTheDepot(
//     'a literal is never split');
import { Break, isLastResort } from "../gaps/breaks.js";
import { NO_ANCHOR } from "../gaps/marks.js";
import { isDeferred } from "../gaps/ranks.js";
import type { RankedGaps } from "./ranked-gaps.js";
import type { LongRun, Page } from "./page.js";

/** Lowest is best. */
const PREFERENCE: Partial<Record<Break, number>> = {
  [Break.BeforeValue]: 0,
  [Break.AfterOpener]: 1,
  [Break.BeforeResultType]: 2,
  [Break.BeforeDefault]: 3,
  [Break.BeforeType]: 4,
  [Break.AfterName]: 4,
  [Break.AtDot]: 5,
};

export class LastResorts {
  constructor(
    private readonly page: Page,
    private readonly gaps: RankedGaps,
  ) {}

  /**
   * The best, if any helps; deferred ones are tried last. One that lies deeper than the run's lowest rank
   * waits until the run has been split there, and is then found in its first item.
   */
  find(run: LongRun, lowestRank: number): number | undefined {
    const { from, to } = run;
    let gap = this.leastOverflow({ ...run, to: this.gaps.firstOrdinary(from, to) }, false);
    if (gap === undefined && isDeferred(lowestRank))
      gap = this.leastOverflow({ ...run, to: this.gaps.first(from, to) }, true);
    return gap !== undefined && this.page.marks.ranks[gap] <= lowestRank ? gap : undefined;
  }

  private leastOverflow({ from, to, column }: LongRun, takesDeferred: boolean): number | undefined {
    const { page, gaps } = this;
    const { breaks, ranks } = page.marks;
    let best: number | undefined;
    let least = page.overflow(from, to, column);
    if (least === 0) return undefined;
    for (let gap = from + 1; gap < to; gap++) {
      if (!isLastResort(breaks[gap]) || (isDeferred(ranks[gap]) && !takesDeferred)) continue;
      const above = page.overflow(from, gap, column);
      // The line above would need one of the earlier breaks as well.
      if (above > 0 && best !== undefined) break;
      if (best !== undefined && this.isDotInBracket(gap, from)) continue;
      const below = page.overflow(gap, to, page.columnAfter(gap));
      // A side that would still be split at a deferred gap gains nothing from this break:
      //   procedure Copy(const Source, Target,
      //     Backup, Journal: string);
      const isInVain =
        (above > 0 && gaps.first(from, gap) < gap) || (below > 0 && gaps.first(gap, to) < to);
      const left = above + below;
      const winsTie = left === least && best !== undefined && this.isPreferred(gap, best);
      if (!isInVain && (left < least || winsTie)) [best, least] = [gap, left];
      // Later gaps only move overflow from one line to the other.
      if (above > 0 || (gap === best && this.endsSplitBracket(gap, from))) break;
    }
    return best;
  }

  /**
   * Whether it is a dot in a bracket that opens on this line. The bracket is broken first, or the
   * member would seem to belong to the call:
   *   Show(Options
   *     .Caption);
   */
  private isDotInBracket(gap: number, from: number): boolean {
    const { breaks, anchors } = this.page.marks;
    const opener = anchors[anchors[gap]];
    return breaks[gap] === Break.AtDot && opener !== NO_ANCHOR && opener >= from;
  }

  /** Whether it is a dot, and the line starts in a bracket of its chain, which it may make whole. */
  private endsSplitBracket(gap: number, from: number): boolean {
    const { breaks, anchors } = this.page.marks;
    return breaks[gap] === Break.AtDot && anchors[gap] < from && anchors[from] !== anchors[gap];
  }

  /**
   * Between two that leave the same overflow. A dot is better than a place further left in its chain:
   *   TWorker(Threads[Index])
   *     .Terminate;
   */
  private isPreferred(gap: number, earlier: number): boolean {
    const { breaks, anchors } = this.page.marks;
    if (breaks[gap] === Break.AtDot) return earlier > anchors[gap];
    return PREFERENCE[breaks[gap]]! < PREFERENCE[breaks[earlier]]!;
  }
}
