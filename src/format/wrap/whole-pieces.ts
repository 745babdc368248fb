// One break that keeps a piece whole is better than a break inside one of its brackets:
//   Colour :=
//     Parse(Settings.Read(Section, Key), clNone);
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Break, isRanked } from "../gaps/marks.js";
import type { RankedGaps } from "./ranked-gaps.js";
import type { LongRun, Room } from "./room.js";

/** From the gap to break up to the first gap that is outside the piece's brackets. */
export interface Piece {
  start: number;
  end: number;
}

export class WholePieces {
  constructor(
    private readonly room: Room,
    private readonly gaps: RankedGaps,
  ) {}

  /** The first piece, no deeper than this rank, that filling would split and the next line holds. */
  find(run: LongRun, lowestRank: number): Piece | undefined {
    const { from, to, column } = run;
    const { ranks } = this.room.marks;
    const firstStrong = this.gaps.firstStrong(from, to);
    for (let start = from + 1; start < firstStrong; start++) {
      const end = ranks[start] <= lowestRank ? this.endOfWholePiece(start, to) : undefined;
      if (end === undefined) continue;
      if (!this.mayLeave(run, start)) return undefined;
      if (!this.room.fits(from, this.endOfWhatMustFit(start, end), column)) return { start, end };
    }
    return undefined;
  }

  /**
   * Where a piece that is worth keeping whole starts here, the first gap outside its brackets:
   * filling splits a bracket unless the text up to there fits. Nothing, if it would not fit on the
   * next line either.
   */
  private endOfWholePiece(start: number, to: number): number | undefined {
    const { room, gaps } = this;
    const { tokens, marks } = room;
    const kind = marks.breaks[start];
    if (marks.pieceEnds[start] < start || kind === Break.Never || isRanked(kind)) return undefined;
    const column = room.columnAfter(start);
    let end = gaps.firstStrong(start, to);
    for (let index = start, depth = 0; index <= marks.pieceEnds[start]; index++) {
      if (index === end && depth <= 0) break;
      if (index === to || !room.fits(start, index + 1, column)) return undefined;
      if (index === end) end = gaps.firstStrong(end, to);
      const type = tokens[index].tokenType;
      if (type === T.LeftParen || type === T.LeftBracket) depth++;
      if (type === T.RightParen || type === T.RightBracket) depth--;
    }
    return room.fits(start, room.endOfCode(start, end), column) ? end : undefined;
  }

  /** An argument that fits is not split for the sake of a member after its call. */
  private endOfWhatMustFit(piece: number, end: number): number {
    const { breaks, pieceEnds } = this.room.marks;
    for (let gap = pieceEnds[piece] + 1; gap < end; gap++) {
      if (breaks[gap] === Break.BeforeDot) return gap;
    }
    return this.room.endOfCode(piece, end);
  }

  /**
   * If even the text before the piece overflows, an earlier break is needed, and may be enough:
   *   Totals[FirstMonth + MonthsSinceAudit,
   *     Column] := Count(Parcels);
   * But a right side with gaps of its own would be split at those first, so it moves all the same.
   */
  private mayLeave({ from, to, column }: LongRun, gap: number): boolean {
    const { room } = this;
    if (room.overflow(from, gap, column) === 0) return true;
    const isRightSide = room.marks.breaks[gap] !== Break.AfterBracket;
    return isRightSide && this.gaps.firstStrong(gap, to) <= room.marks.pieceEnds[gap];
  }
}
