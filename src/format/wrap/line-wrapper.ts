// Breaks one line that is too long: at the outermost gaps first, and so on inward.
import { Role } from "../../../grammar/tokens/token.js";
import { Break, type Rule } from "../gaps/breaks.js";
import { Flag } from "../gaps/marks.js";
import { EarlyBreaks } from "./early-breaks.js";
import { valuesPerLine } from "./even-cut.js";
import { LastResorts } from "./last-resorts.js";
import type { LongRun, Page } from "./page.js";
import { RankedGaps } from "./ranked-gaps.js";
import { dotAfterReceiver } from "./receivers.js";
import { Stubs } from "./stubs.js";

interface Choice {
  gap: number;
  rule: Rule;
}

function by(rule: Rule, gap: number | undefined): Choice | undefined {
  return gap === undefined ? undefined : { gap, rule };
}

export class LineWrapper {
  private readonly gaps: RankedGaps;
  private readonly earlyBreaks: EarlyBreaks;
  private readonly stubs: Stubs;
  private readonly lastResorts: LastResorts;
  /** How many runs have overflowed, or have been cut at a dot for want of room. */
  private cramped = 0;

  constructor(
    private readonly page: Page,
    private readonly line: LongRun,
  ) {
    this.gaps = new RankedGaps(page.marks, line.from, line.to);
    this.earlyBreaks = new EarlyBreaks(page, this.gaps);
    this.stubs = new Stubs(page, this.gaps);
    this.lastResorts = new LastResorts(page, this.gaps);
  }

  wrapLine(): void {
    this.wrapItem(this.line, () => true);
  }

  /**
   * A split bracket stands in from the line on which the list or expression around it goes on:
   *   if ((Kind = Season) or
   *       (Kind = Guest)) and
   *     IsOpen then
   * It keeps the lesser indent if it is cramped at that depth, or if the follower starts no line after all.
   * Within such a try, inner brackets stand in without one of their own, so the work stays linear in depth.
   */
  private wrapItem(
    { from, to, column }: LongRun,
    startsLineAfter: (column: number) => boolean,
  ): number {
    const { lines } = this.page;
    const follower = this.page.followerOf(to);
    if (follower === undefined || lines.levelAfter(follower) <= lines.levelAt(lines.last))
      return this.wrap(from, to, column);
    const isWithinTry = lines.standingIn.length > 0;
    if (isWithinTry && !startsLineAfter(0)) return this.wrap(from, to, column);

    const [lineCount, cramped] = [lines.count, this.cramped];
    lines.standingIn.push({ from, follower });
    const end = this.wrap(from, to, column);
    lines.standingIn.pop();
    if (isWithinTry || (this.cramped === cramped && startsLineAfter(end))) return end;
    lines.takeBackTo(lineCount);
    return this.wrap(from, to, column);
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
        if (outermost < to) return this.fill(run, outermost);
        this.cramped++;
        break;
      }
      if (choice.rule === "last-resort" && page.marks.breaks[choice.gap] === Break.AtDot)
        this.cramped++;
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
    const waits = nextGap < run.to && this.outranks(nextGap);
    return (
      by("keep-whole", waits ? undefined : whole?.start) ??
      by("no-stub", this.stubs.beforeValue(run, lowestRank)) ??
      by("receiver", dotAfterReceiver(this.page, this.gaps, this.earlyBreaks, run, lowestRank)) ??
      by("last-resort", waits ? undefined : this.lastResorts.find(run, lowestRank))
    );
  }

  /** A chain's own breaks, and the one before a first literal, come before any that would make them needless. */
  private outranks(gap: number): boolean {
    const { marks } = this.page;
    return marks.breaks[gap] === Break.Together && marks.has(gap, Flag.KeptOnceTaken);
  }

  /** Splits the run into items at `first` and its siblings, and puts as many on a line as it may. */
  private fill(run: LongRun, first: number): number {
    const { page, gaps } = this;
    const { breaks, anchors } = page.marks;
    const { to } = run;
    const perLine = breaks[first] === Break.EvenCut ? valuesPerLine(page, gaps, run) : Infinity;
    const state: FillState = { isLineFull: false, wasSplit: false, hasOverflowed: false };
    let { from, column } = run;
    const firstRow = this.stubs.beforeFirstRow(run, first);
    if (firstRow !== undefined) [from, column] = [firstRow, page.startLine(firstRow, "first-row")];
    for (let next = first, count = 0; from < to; from = next, next = gaps.sibling(next, to)) {
      const end = page.endOfCode(from, next);
      if (count > 0) {
        column += page.ruler.spaceBefore(from);
        state.isLineFull = count % perLine === 0;
        const isTaken = !mayRunOn(breaks[from], state) || !this.fitsAfterGap(from, end, column);
        if (isTaken) column = page.startLine(from, ruleThatTakes(breaks[from], state));
        state.hasOverflowed = breaks[from] === Break.Fill && (isTaken || state.hasOverflowed);
      }
      if (page.fits(from, end, column)) column += page.ruler.width(from, end);
      else if (next === to) column = this.wrap(from, end, column);
      else column = this.wrapItem({ from, to: end, column }, (at) => this.startsLine(next, to, at));
      // A break directly after the list's opener has moved the first item, and has not split it.
      state.wasSplit = page.lines.last > from && page.lines.last !== anchors[next] + 1;
      count++;
    }
    return column;
  }

  /**
   * Directives that cannot share any one line leave the heading only if those before a conditional must:
   *   function Find: TCrate; overload;
   *     {$IFDEF Fast}inline;{$ENDIF}
   */
  private fitsAfterGap(from: number, to: number, column: number): boolean {
    const { page } = this;
    if (page.fits(from, to, column)) return true;
    const isDirectives = page.marks.breaks[from] === Break.BeforeDirectives;
    if (!isDirectives || page.fits(from, to, page.columnAfter(from))) return false;
    const conditional = page.tokens.slice(from + 1, to).find(({ role }) => role === Role.Opens);
    return conditional !== undefined && page.fits(from, conditional.index, column);
  }

  /** Whether the item after `gap` is sure to start a line, if the one before it ends in this column. */
  private startsLine(gap: number, to: number, column: number): boolean {
    const { page } = this;
    const end = page.endOfCode(gap, this.gaps.sibling(gap, to));
    const mayStay = page.marks.breaks[gap] === Break.RunOn;
    return !mayStay || !page.fits(gap, end, column + page.ruler.spaceBefore(gap));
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
    case Break.BeforeDirectives:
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
    case Break.BeforeDirectives:
      return "directives";
    case Break.EvenCut:
      return "even-cut";
    case Break.UsesRow:
      return "uses-row";
    default:
      return undefined;
  }
}
