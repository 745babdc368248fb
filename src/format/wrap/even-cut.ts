// An over-long row of a table is cut so that its columns still line up:
//   $01, $02, $03, $04,
//   $05, $06, $07, $08,
import type { RankedGaps } from "./ranked-gaps.js";
import type { LongRun, Page } from "./page.js";

/** How many values go on each line, for the fewest lines of equal count that fit. */
export function valuesPerLine(page: Page, gaps: RankedGaps, row: LongRun): number {
  const { from, to, column } = row;
  const starts = [from];
  for (let gap = gaps.outermost(from, to); gap < to; gap = gaps.sibling(gap, to)) starts.push(gap);

  const partFits = (first: number, count: number): boolean =>
    page.fits(
      starts[first],
      starts[first + count] ?? to,
      first === 0 ? column : page.columnAfter(starts[first]),
    );
  const allFit = (count: number): boolean => {
    for (let first = 0; first < starts.length; first += count) {
      if (!partFits(first, count)) return false;
    }
    return true;
  };

  let most = 1;
  while (most < starts.length && partFits(0, most + 1)) most++;
  while (most > 1) {
    const count = Math.ceil(starts.length / Math.ceil(starts.length / most));
    if (allFit(count)) return count;
    most = count - 1;
  }
  return 1;
}
