// Breaks one line that is too long: at the outermost gaps first, and so on inward.
import { Break, type Rule } from "../gaps/breaks.js";
import { Flag } from "../gaps/marks.js";
import { EarlyBreaks } from "./early-breaks.js";
import { valuesPerLine } from "./even-cut.js";
import { LastResorts } from "./last-resorts.js";
import type { LongRun, Page } from "./page.js";
import { RankedGaps } from "./ranked-gaps.js";

interface Choice {
  gap: number;
  rule: Rule;
}

export class LineWrapper {
  private readonly gaps: RankedGaps;
  private readonly earlyBreaks: EarlyBreaks;
  private readonly lastResorts: LastResorts;

  constructor(
    private readonly page: Page,
    private readonly line: LongRun,
  ) {
    this.gaps = new RankedGaps(page.marks, line.from, line.to);
    this.earlyBreaks = new EarlyBreaks(page, this.gaps);
    this.lastResorts = new LastResorts(page, this.gaps);
  }

  wrapLine(): void {
    this.wrap(this.line.from, this.line.to, this.line.column);
  }

  /** Returns the column at which the run ends. */
  private wrap(start: number, to: number, startColumn: number): number {
    const { page } = this;
    let from = start;
    let column = startColumn;
    while (!page.fits(from, to, column)) {
      const run = { from, to, column };
      const outermost = this.gaps.outermost(from, to);
      const lowestRank = outermost < to ? page.marks.ranks[outermost] : Infinity;
      const choice = this.singleBreak(run, lowestRank);
      if (choice === undefined) {
        if (outermost === to) break;
        return this.fill(run, outermost);
      }
      this.wrap(from, choice.gap, column);
      column = page.startLine(choice.gap, choice.rule);
      from = choice.gap;
    }
    return column + page.ruler.width(from, to);
  }

  /** The one gap to break before the rest of the run is filled, if there is one. */
  private singleBreak(run: LongRun, lowestRank: number): Choice | undefined {
    const whole = this.earlyBreaks.find(run, lowestRank);
    const nextGap = whole?.end ?? this.gaps.firstOrdinary(run.from, run.to);
    if (nextGap < run.to && this.isKept(nextGap)) return undefined;
    if (whole) return { gap: whole.start, rule: "keep-whole" };
    const gap = this.lastResorts.find(run, lowestRank);
    return gap === undefined ? undefined : { gap, rule: "last-resort" };
  }

  /** A chain's own breaks, and the one before a first literal, come before any that would make them needless. */
  private isKept(gap: number): boolean {
    const { marks } = this.page;
    return marks.breaks[gap] === Break.Together && marks.has(gap, Flag.KeptOnceTaken);
  }

  /** Splits the run into items at `first` and its siblings, and puts as many on a line as it may. */
  private fill(run: LongRun, first: number): number {
    const { page, gaps } = this;
    const { breaks } = page.marks;
    const { to } = run;
    const perLine = breaks[first] === Break.EvenCut ? valuesPerLine(page, gaps, run) : Infinity;
    const state: FillState = { isLineFull: false, wasSplit: false, hasOverflowed: false };
    let { from, column } = run;
    for (let next = first, count = 0; from < to; from = next, next = gaps.sibling(next, to)) {
      const end = page.endOfCode(from, next);
      if (count > 0) {
        column += page.ruler.spaceBefore(from);
        state.isLineFull = count % perLine === 0;
        const isTaken = !mayRunOn(breaks[from], state) || !page.fits(from, end, column);
        if (isTaken) column = page.startLine(from, ruleThatTakes(breaks[from], state));
        state.hasOverflowed = breaks[from] === Break.Fill && (isTaken || state.hasOverflowed);
      }
      state.wasSplit = !page.fits(from, end, column);
      column = this.wrap(from, end, column);
      count++;
    }
    return column;
  }
}

interface FillState {
  /** The line has its share of a row's values. */
  isLineFull: boolean;
  /** The item before the gap took more than one line. */
  wasSplit: boolean;
  /** Filling has broken the author's line that ends at the gap. */
  hasOverflowed: boolean;
}

/** Whether the item after a gap of this kind may stay on the line, if it fits there. */
function mayRunOn(kind: Break, state: FillState): boolean {
  switch (kind) {
    case Break.RunOn:
      return true;
    case Break.Fill:
      return !state.wasSplit;
    case Break.EvenCut:
      return !state.wasSplit && !state.isLineFull;
    case Break.UsesRow:
      return state.hasOverflowed;
    default:
      return false;
  }
}

/** Nothing, where the stage that marked the gap has named the rule. */
function ruleThatTakes(kind: Break, state: FillState): Rule | undefined {
  switch (kind) {
    case Break.RunOn:
      return "fill";
    case Break.Fill:
      return state.wasSplit ? "after-split-item" : "fill";
    case Break.EvenCut:
      return "even-cut";
    case Break.UsesRow:
      return "uses-row";
    default:
      return undefined;
  }
}
