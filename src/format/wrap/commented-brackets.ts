// A bracket that a comment splits also stands in from what follows it:
//   if ((Kind = Season) or // or a staff pass
//       (Kind = Guest)) and
//     IsOpen then
// Its lines were wrapped one by one, before that was known. So they move only if they all still fit.
import { Role } from "../../../grammar/tokens/token.js";
import { Flag } from "../gaps/marks.js";
import type { Page } from "./page.js";

export function standInCommentedBrackets(page: Page): void {
  const { marks } = page;
  const { starts } = page.lines;
  for (let below = 2; below < starts.length; below++) {
    const anchor = marks.anchors[starts[below]];
    let first = below;
    while (marks.anchors[starts[first - 1]] > anchor) first--;
    if (first < below && page.followerOf(starts[below]) !== undefined) standIn(page, first, below);
  }
}

/** Moves the lines from `first` on further in than the line `below` them. */
function standIn(page: Page, first: number, below: number): void {
  const { lines, marks } = page;
  const { starts } = lines;
  const inner = starts.slice(first, below);
  const least = inner.reduce((level, start) => Math.min(level, lines.levelAt(start)), Infinity);
  const shift = lines.levelAt(starts[below]) + 1 - least;
  const mayMove = (start: number, line: number): boolean =>
    marks.anchors[start] >= starts[first - 1] &&
    fitsDeeper(page, start, starts[first + line + 1], shift);
  if (shift > 0 && inner.every(mayMove)) for (const start of inner) lines.indent(start, shift);
}

/** The body of an anonymous method, a table and text of several lines have their own shape, and stay. */
function fitsDeeper(page: Page, from: number, to: number, shift: number): boolean {
  const { tokens, marks, lines, tabWidth } = page;
  for (let index = from; index < to; index++) {
    if (tokens[index].spansLines || marks.has(index, Flag.ClosesBlock | Flag.KeepsGap))
      return false;
  }
  const column = (lines.levelAt(from) + shift) * tabWidth;
  const isComment = tokens[from].role === Role.Comment && page.endOfCode(from, to) === from + 1;
  return isComment || page.overflow(from, page.endOfCode(from, to), column) === 0;
}
