// Decides, for each item of a split run after the first, whether it starts a line.
import { Role } from "../../../grammar/tokens/token.js";
import { Break, type Rule } from "../gaps/breaks.js";
import { valuesPerLine } from "./even-cut.js";
import type { LongRun, Page } from "./page.js";
import type { RankedGaps } from "./ranked-gaps.js";

/** For the kinds that filling chooses among. The stage that keeps or forces a break names its rule. */
const RULES: Partial<Record<Break, Rule>> = {
  [Break.Fill]: "fill",
  [Break.RunOn]: "fill",
  [Break.BeforeDirectives]: "directives",
  [Break.EvenCut]: "even-cut",
  [Break.UsesRow]: "uses-row",
};

export class Filling {
  private readonly perLine: number;
  private itemsPlaced = 1;
  private lastItem: number;
  /** Whether filling has broken the author's line that the last item is on. */
  private hasOverflowed = false;

  /** `first` is the gap after the first item. */
  constructor(
    private readonly page: Page,
    private readonly gaps: RankedGaps,
    private readonly run: LongRun,
    first: number,
  ) {
    const isRow = page.marks.breaks[first] === Break.EvenCut;
    this.perLine = isRow ? valuesPerLine(page, gaps, run) : Infinity;
    this.lastItem = run.from;
  }

  /** Takes the column at which the item before it ends, and returns the one at which it starts. */
  placeItem(from: number, to: number, end: number): number {
    const { page } = this;
    const kind = page.marks.breaks[from];
    const column = end + page.ruler.spaceBefore(from);
    const wasSplit = this.wasSplitBefore(from);
    const stays = this.mayStay(kind, wasSplit) && this.fits(from, to, column);
    this.hasOverflowed = kind === Break.Fill && (!stays || this.hasOverflowed);
    this.itemsPlaced++;
    this.lastItem = from;
    if (stays) return column;
    return page.startLine(from, kind === Break.Fill && wasSplit ? "after-split-item" : RULES[kind]);
  }

  /** Whether the item at this gap would start a line, after one that is split and ends in this column. */
  movesDown(gap: number, end: number): boolean {
    const { page } = this;
    const to = page.endOfCode(gap, this.gaps.sibling(gap, this.run.to));
    const column = end + page.ruler.spaceBefore(gap);
    return !this.mayStay(page.marks.breaks[gap], true) || !this.fits(gap, to, column);
  }

  /** A break directly after the list's opener has moved the first item, and has not split it. */
  private wasSplitBefore(gap: number): boolean {
    const { lines, marks } = this.page;
    return lines.last > this.lastItem && lines.last !== marks.anchors[gap] + 1;
  }

  private mayStay(kind: Break, wasSplit: boolean): boolean {
    switch (kind) {
      case Break.RunOn:
      case Break.BeforeDirectives:
        return true;
      case Break.Fill:
        return !wasSplit;
      case Break.EvenCut:
        return !wasSplit && this.itemsPlaced % this.perLine !== 0;
      case Break.UsesRow:
        return this.hasOverflowed;
      default:
        return false;
    }
  }

  /**
   * Of directives that cannot share any one line, only those before a conditional have to fit:
   *   function Find: TCrate; overload;
   *     {$IFDEF Fast}inline;{$ENDIF}
   */
  private fits(from: number, to: number, column: number): boolean {
    const { page } = this;
    if (page.fits(from, to, column)) return true;
    const isDirectives = page.marks.breaks[from] === Break.BeforeDirectives;
    if (!isDirectives || page.fits(from, to, page.columnAfter(from))) return false;
    const conditional = page.tokens.slice(from + 1, to).find(({ role }) => role === Role.Opens);
    return conditional !== undefined && page.fits(from, conditional.index, column);
  }
}
