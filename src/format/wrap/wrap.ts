// Chooses the breaks of a line that is too long: at the outermost gaps first, and so on inward.
import { Break, Flag, isRanked } from "../gaps/marks.js";
import { valuesPerLine } from "./even-cut.js";
import { LastResorts } from "./last-resorts.js";
import { RankedGaps } from "./ranked-gaps.js";
import type { LongRun, Room } from "./room.js";
import { WholePieces } from "./whole-pieces.js";

/**
 * Turns the gaps that it takes into `Break.Always`, and starts their lines.
 *
 * A break before a dot, a first literal or a conditional is kept when the author made it, and so
 * outranks what is around it. Where one is needed as a last resort it is given that rank, and the
 * rest is chosen again around it:
 *   Find(Code, Depot)
 *     .Destination.PostalAddress;
 */
export function wrapLine(room: Room, line: LongRun): void {
  const { marks, lines } = room;
  const firstLine = lines.current;
  for (;;) {
    const taken = new Wrapper(room, line).takenGaps();
    const outranking = taken.filter(
      (gap) => marks.has(gap, Flag.KeptOnceTaken) && !isRanked(marks.breaks[gap]),
    );
    if (outranking.length === 0) {
      for (const gap of taken) marks.breaks[gap] = Break.Always;
      return;
    }
    for (const gap of outranking) marks.breaks[gap] = Break.Together;
    lines.goBackTo(firstLine);
  }
}

class Wrapper {
  private readonly gaps: RankedGaps;
  private readonly wholePieces: WholePieces;
  private readonly lastResorts: LastResorts;
  private readonly taken: number[] = [];

  constructor(
    private readonly room: Room,
    private readonly line: LongRun,
  ) {
    this.gaps = new RankedGaps(room.marks, line.from, line.to);
    this.wholePieces = new WholePieces(room, this.gaps);
    this.lastResorts = new LastResorts(room, this.gaps);
  }

  takenGaps(): number[] {
    this.wrap(this.line.from, this.line.to, this.line.column);
    return this.taken;
  }

  /** Returns the column at which the run ends. */
  private wrap(start: number, to: number, startColumn: number): number {
    const { room } = this;
    let from = start;
    let column = startColumn;
    while (!room.fits(from, to, column)) {
      const run = { from, to, column };
      const outermost = this.gaps.outermost(from, to);
      const lowestRank = outermost < to ? room.marks.ranks[outermost] : Infinity;
      const gap = this.singleBreak(run, lowestRank);
      if (gap === undefined) {
        if (outermost === to) break;
        return this.fill(run, outermost);
      }
      this.wrap(from, gap, column);
      column = this.take(gap);
      from = gap;
    }
    return column + room.ruler.width(from, to);
  }

  /** The one gap to break before the rest of the run is filled, if there is one. */
  private singleBreak(run: LongRun, lowestRank: number): number | undefined {
    const piece = this.wholePieces.find(run, lowestRank);
    const nextGap = piece?.end ?? this.gaps.firstStrong(run.from, run.to);
    if (nextGap < run.to && this.isKept(nextGap)) return undefined;
    return piece?.start ?? this.lastResorts.find(run, lowestRank);
  }

  /**
   * A chain's own breaks, and the one before a first literal, come before any that would make them
   * needless. Otherwise the next run, which no longer sees them, could choose differently.
   */
  private isKept(gap: number): boolean {
    const { marks } = this.room;
    return marks.breaks[gap] === Break.Together && marks.has(gap, Flag.KeptOnceTaken);
  }

  /** Splits the run into pieces at `first` and its siblings, and puts as many on a line as it may. */
  private fill(run: LongRun, first: number): number {
    const { room, gaps } = this;
    const { breaks } = room.marks;
    const { to } = run;
    const perLine = breaks[first] === Break.Even ? valuesPerLine(room, gaps, run) : Infinity;
    const state: FillState = { isLineFull: false, wasSplit: false, hasSpilled: false };
    let { from, column } = run;
    for (let next = first, count = 0; from < to; from = next, next = gaps.sibling(next, to)) {
      const end = room.endOfCode(from, next);
      if (count > 0) {
        column += room.ruler.spaceBefore(from);
        state.isLineFull = count % perLine === 0;
        const isTaken = !mayGoOn(breaks[from], state) || !room.fits(from, end, column);
        if (isTaken) column = this.take(from);
        state.hasSpilled = breaks[from] === Break.Fill && (isTaken || state.hasSpilled);
      }
      state.wasSplit = !room.fits(from, end, column);
      column = this.wrap(from, end, column);
      count++;
    }
    return column;
  }

  /** Returns the column at which the new line starts. */
  private take(gap: number): number {
    const column = this.room.columnAfter(gap);
    this.room.lines.startAt(gap);
    this.taken.push(gap);
    return column;
  }
}

interface FillState {
  /** The line has its share of a row's values. */
  isLineFull: boolean;
  /** The piece before the gap took more than one line. */
  wasSplit: boolean;
  /** Filling has broken the author's line that ends at the gap. */
  hasSpilled: boolean;
}

/** Whether the piece after a gap of this kind may stay on the line, if it fits there. */
function mayGoOn(kind: Break, state: FillState): boolean {
  switch (kind) {
    case Break.FillOn:
      return true;
    case Break.Fill:
      return !state.wasSplit;
    case Break.Even:
      return !state.wasSplit && !state.isLineFull;
    case Break.UnlessSpilled:
      return state.hasSpilled;
    default:
      return false;
  }
}
