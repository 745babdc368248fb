// Chooses the breaks of a line that is too long: at the outermost gaps first, and so on inward.
import { Role, type Token } from "../../grammar/token.js";
import { Break, WEAK, type Marks } from "../layout/marks.js";
import type { PrintOptions, Ruler } from "./measure.js";

const NONE = -1;

/** Each run of tokens is given by its first index and the index after its last. */
export class Wrapper {
  private readonly mustsUpTo: Int32Array;

  constructor(
    private readonly tokens: Token[],
    private readonly marks: Marks,
    private readonly ruler: Ruler,
    private readonly options: PrintOptions,
  ) {
    const { breaks } = marks;
    this.mustsUpTo = new Int32Array(breaks.length);
    for (let index = 0, count = 0; index < breaks.length; index++) {
      if (breaks[index] === Break.Must) count++;
      this.mustsUpTo[index] = count;
    }
  }

  /** Turns the gaps that it takes into `Break.Always`. Returns the column at which the run ends. */
  wrap(start: number, to: number, startColumn: number): number {
    let from = start;
    let column = startColumn;
    while (!this.fits(from, to, column)) {
      const rank = this.lowestRank(from, to);
      const gap = this.gapBeforeTable(from, to, rank) ?? this.lastResort(from, to, column, rank);
      if (gap === undefined) {
        if (rank === Infinity) break;
        return this.fill(from, to, column, rank);
      }
      this.wrap(from, gap, column);
      column = this.take(gap);
      from = gap;
    }
    return column + this.ruler.width(from, to);
  }

  /** For a run that ends a line. A comment there never makes the code before it wrap. */
  endOfCode(from: number, to: number): number {
    let end = to;
    while (end > from + 1 && this.tokens[end - 1].role === Role.Comment) end--;
    return end;
  }

  private fits(from: number, to: number, column: number): boolean {
    return this.overflow(from, to, column) === 0 && this.mustsUpTo[to - 1] === this.mustsUpTo[from];
  }

  private overflow(from: number, to: number, column: number): number {
    return Math.max(0, column + this.ruler.width(from, to) - this.options.printWidth);
  }

  private columnAfter(gap: number): number {
    return this.marks.indents[gap] * this.options.tabWidth;
  }

  private take(gap: number): number {
    this.marks.breaks[gap] = Break.Always;
    return this.columnAfter(gap);
  }

  private isRanked(gap: number): boolean {
    const kind = this.marks.breaks[gap];
    return kind >= Break.Fill && kind <= Break.Must;
  }

  private lowestRank(from: number, to: number): number {
    let lowest = Infinity;
    for (let gap = from + 1; gap < to; gap++) {
      if (this.isRanked(gap)) lowest = Math.min(lowest, this.marks.ranks[gap]);
    }
    return lowest;
  }

  /** The first gap whose rank is under the limit, or else `to`. */
  private nextRanked(from: number, to: number, limit: number): number {
    let gap = from + 1;
    while (gap < to && !(this.isRanked(gap) && this.marks.ranks[gap] < limit)) gap++;
    return gap;
  }

  private fill(start: number, to: number, startColumn: number, rank: number): number {
    let column = startColumn;
    let wasSplit = false;
    for (let from = start; from < to;) {
      const next = this.nextRanked(from, to, rank + 1);
      const end = next < to ? this.endOfCode(from, next) : to;
      if (from > start) {
        const kind = this.marks.breaks[from];
        column += this.ruler.spaceBefore(from);
        const mayGoOn = kind === Break.FillOn || (kind === Break.Fill && !wasSplit);
        if (!mayGoOn || !this.fits(from, end, column)) column = this.take(from);
      }
      wasSplit = !this.fits(from, end, column);
      column = this.wrap(from, end, column);
      from = next;
    }
    return column;
  }

  private gapBeforeTable(from: number, to: number, rank: number): number | undefined {
    const { breaks, ranks } = this.marks;
    for (let gap = from + 1; gap < to - 1; gap++) {
      if (breaks[gap] !== Break.Whole) continue;
      return ranks[gap] <= rank && this.fits(gap, to, this.columnAfter(gap)) ? gap : undefined;
    }
    return undefined;
  }

  /** For a run that overflows before its first gap. One inside the first piece waits for that piece. */
  private lastResort(from: number, to: number, column: number, rank: number): number | undefined {
    let gap = this.bestResort(from, this.nextRanked(from, to, WEAK), column, WEAK);
    if (gap === NONE && rank >= WEAK)
      gap = this.bestResort(from, this.nextRanked(from, to, Infinity), column, Infinity);
    return gap !== NONE && this.marks.ranks[gap] <= rank ? gap : undefined;
  }

  /** The one that leaves the least overflow, unless a weak gap is needed even then. */
  private bestResort(from: number, to: number, column: number, rankLimit: number): number {
    const { breaks, ranks } = this.marks;
    let best = NONE;
    let least = this.overflow(from, to, column);
    if (least === 0) return NONE;
    for (let gap = from + 1; gap < to; gap++) {
      if (breaks[gap] < Break.AfterAssign || ranks[gap] >= rankLimit) continue;
      const above = this.overflow(from, gap, column);
      const below = this.overflow(gap, to, this.columnAfter(gap));
      const isBetter =
        above + below < least ||
        (above + below === least && best !== NONE && breaks[gap] < breaks[best]);
      if (!isBetter) continue;
      if (above > 0 && this.nextRanked(from, gap, Infinity) < gap) break;
      if (below > 0 && this.nextRanked(gap, to, Infinity) < to) continue;
      best = gap;
      least = above + below;
    }
    return best;
  }
}
