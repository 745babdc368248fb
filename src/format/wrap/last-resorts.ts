// The breaks for a run that overflows before its first ranked gap:
//   ReportToTheDepot(
//     'a literal is never split');
import { Break, isWeak, LAST_RESORTS, NO_ANCHOR } from "../gaps/marks.js";
import type { RankedGaps } from "./ranked-gaps.js";
import type { LongRun, Room } from "./room.js";

export class LastResorts {
  constructor(
    private readonly room: Room,
    private readonly gaps: RankedGaps,
  ) {}

  /**
   * The best, if any helps; weak ones are tried last. One that lies deeper than the run's lowest rank
   * waits until the run has been split there, and is then found in its first piece.
   */
  find(run: LongRun, lowestRank: number): number | undefined {
    const { from, to } = run;
    let gap = this.leastOverflow({ ...run, to: this.gaps.firstStrong(from, to) }, false);
    if (gap === undefined && isWeak(lowestRank))
      gap = this.leastOverflow({ ...run, to: this.gaps.first(from, to) }, true);
    return gap !== undefined && this.room.marks.ranks[gap] <= lowestRank ? gap : undefined;
  }

  private leastOverflow({ from, to, column }: LongRun, takesWeak: boolean): number | undefined {
    const { room, gaps } = this;
    const { breaks, ranks } = room.marks;
    let best: number | undefined;
    let least = room.overflow(from, to, column);
    if (least === 0) return undefined;
    for (let gap = from + 1; gap < to; gap++) {
      if (!LAST_RESORTS.includes(breaks[gap]) || (isWeak(ranks[gap]) && !takesWeak)) continue;
      const above = room.overflow(from, gap, column);
      // The line above would need one of the earlier breaks as well.
      if (above > 0 && best !== undefined) break;
      if (best !== undefined && this.isDotInBracket(gap, from)) continue;
      const below = room.overflow(gap, to, room.columnAfter(gap));
      // A side that would still be split at a weak gap gains nothing from this break:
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
    const { breaks, anchors } = this.room.marks;
    const opener = anchors[anchors[gap]];
    return breaks[gap] === Break.BeforeDot && opener !== NO_ANCHOR && opener >= from;
  }

  /** Whether it is a dot, and the line starts in a bracket of its chain, which it may make whole. */
  private endsSplitBracket(gap: number, from: number): boolean {
    const { breaks, anchors } = this.room.marks;
    return breaks[gap] === Break.BeforeDot && anchors[gap] < from && anchors[from] !== anchors[gap];
  }

  /**
   * Between two that leave the same overflow. A dot is better than a place further left in its chain:
   *   TWorker(Threads[Index])
   *     .Terminate;
   */
  private isPreferred(gap: number, earlier: number): boolean {
    const { breaks, anchors } = this.room.marks;
    if (breaks[gap] === Break.BeforeDot) return earlier > anchors[gap];
    return LAST_RESORTS.indexOf(breaks[gap]) < LAST_RESORTS.indexOf(breaks[earlier]);
  }
}
