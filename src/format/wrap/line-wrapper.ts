// Breaks one line that is too long: at the outermost gaps first, and so on inward.
import { Break, type Rule } from "../gaps/breaks.js";
import { Flag } from "../gaps/marks.js";
import { isDeferred } from "../gaps/ranks.js";
import { EarlyBreaks } from "./early-breaks.js";
import { Filling } from "./filling.js";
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
   * That depth is tried, and given up if the item is cramped there, or what follows would stay on
   * its last line at the lesser one. Inner brackets get no try of their own within one, which would take exponential time.
   */
  private wrapItem(
    { from, to, column }: LongRun,
    startsLineAfter: (column: number) => boolean,
  ): number {
    const { lines, tabWidth } = this.page;
    const follower = this.page.followerOf(to);
    if (follower === undefined || lines.levelAfter(follower) <= lines.levelAt(lines.last))
      return this.wrap(from, to, column);
    const isWithinTry = lines.standingIn.length > 0;
    if (isWithinTry && !startsLineAfter(0)) return this.wrap(from, to, column);

    const [lineCount, cramped] = [lines.count, this.cramped];
    lines.standingIn.push({ from, follower });
    const end = this.wrap(from, to, column);
    lines.standingIn.pop();
    if (isWithinTry || (this.cramped === cramped && startsLineAfter(end - tabWidth))) return end;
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
    const receiver = (): Choice | undefined =>
      by("receiver", dotAfterReceiver(this.page, this.gaps, this.earlyBreaks, run, lowestRank));
    // Deferred brackets are split only after last resorts, so their dots wait as long.
    const isLate = isDeferred(lowestRank);
    return (
      by("keep-whole", waits ? undefined : whole?.start) ??
      by("no-stub", this.stubs.beforeValue(run, lowestRank)) ??
      (isLate ? undefined : receiver()) ??
      by("last-resort", waits ? undefined : this.lastResorts.find(run, lowestRank)) ??
      (isLate ? receiver() : undefined)
    );
  }

  /** A break kept at a dot or before a first literal comes before any that would make it needless. */
  private outranks(gap: number): boolean {
    const { marks } = this.page;
    return marks.breaks[gap] === Break.Together && marks.has(gap, Flag.KeptOnceTaken);
  }

  /** Splits the run into items at `first` and its siblings, and puts as many on a line as it may. */
  private fill(run: LongRun, first: number): number {
    const { page, gaps } = this;
    const { to } = run;
    let { from, column } = run;
    const firstRow = this.stubs.beforeFirstRow(run, first);
    if (firstRow !== undefined) [from, column] = [firstRow, page.startLine(firstRow, "first-row")];
    const filling = new Filling(page, gaps, { from, to, column }, first);
    for (let next = first; from < to; from = next, next = gaps.sibling(next, to)) {
      const end = page.endOfCode(from, next);
      if (next !== first) column = filling.placeItem(from, end, column);
      if (page.fits(from, end, column)) column += page.ruler.width(from, end);
      else if (next === to) column = this.wrap(from, end, column);
      else column = this.wrapItem({ from, to: end, column }, (at) => filling.movesDown(next, at));
    }
    return column;
  }
}
