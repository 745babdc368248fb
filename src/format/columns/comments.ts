// Comments that the author lined up stay so, one space past the longest of their lines:
//   Id: Word;                  // printed on the lid
//   Contents: array of string; // as declared at customs
import { Blank, Flag } from "../gaps/marks.js";
import { moveHangingComment } from "../verbatim/moving.js";
import type { Grid, PrintedLine } from "./grid.js";
import { byColumn } from "./tab-widths.js";

interface CommentedLine extends PrintedLine {
  comment: number;
  isPadded: boolean;
}

export function padComments(grid: Grid): void {
  const commented = grid
    .linesWhere((from, to) => to > from + 1 && !grid.marks.has(to - 1, Flag.Decided))
    .map((line) => withComment(grid, line))
    .filter((line) => line !== undefined);
  if (!commented.some(({ isPadded }) => isPadded)) return;
  for (const paragraph of paragraphs(grid, commented)) {
    if (!paragraph.some(({ isPadded }) => isPadded)) continue;
    const { groups, tabWidth } = byColumn(
      paragraph,
      ({ comment }) => grid.beforeInInput(comment),
      grid.options,
    );
    for (const [column, lines] of groups) {
      if (lines.length === 1 || !lines.some(({ isPadded }) => isPadded)) continue;
      lineUp(grid, lines);
      for (const line of lines) moveHangingLines(grid, line, column, tabWidth);
    }
  }
}

/** Of several comments the first counts, but not a marker that touches the code, as `{%H-}` may. */
function withComment(grid: Grid, line: PrintedLine): CommentedLine | undefined {
  const { tokens, marks } = grid;
  const { from, to } = line;
  let comment = grid.endOfCode(line);
  const endedLine = tokens[to].breaksBefore > 0 || to === tokens.length - 1;
  if (comment === from || !endedLine) return undefined;
  while (comment < to && !marks.has(comment, Flag.Space)) comment++;
  if (comment === to || marks.has(comment, Flag.KeepsGap)) return undefined;
  if (!grid.canMeasure(line, comment)) return undefined;
  const gap = grid.gapInInput(comment);
  return { from, to, comment, isPadded: gap !== "" && gap !== " " };
}

/** Cuts the list wherever the input or the output has a blank line. */
function paragraphs({ tokens, marks }: Grid, lines: CommentedLine[]): CommentedLine[][] {
  const hasBlankLine = (above: CommentedLine, below: CommentedLine): boolean => {
    for (let index = above.to; index < below.comment; index++) {
      if (tokens[index].breaksBefore > 1) return true;
      if (marks.blanks[index] === Blank.Require && index <= below.from) return true;
    }
    return false;
  };
  const found: CommentedLine[][] = [];
  for (const [place, line] of lines.entries()) {
    if (place === 0 || hasBlankLine(lines[place - 1], line)) found.push([]);
    found.at(-1)!.push(line);
  }
  return found;
}

function lineUp(grid: Grid, lines: CommentedLine[]): void {
  const ends = lines.map((line) => grid.printedEnd(line, line.comment));
  const longest = ends.reduce((most, end) => Math.max(most, end));
  for (const [place, line] of lines.entries()) {
    grid.padding[line.comment] = longest - ends[place];
    if (!grid.isReadWhole(line)) grid.padding[line.comment] = 0;
  }
}

function moveHangingLines(
  grid: Grid,
  line: CommentedLine,
  oldColumn: number,
  tabWidth: number,
): void {
  const { texts, tokens, marks } = grid;
  const { comment, to } = line;
  if (!tokens[comment].spansLines || comment + 1 < to || marks.has(comment, Flag.KeepsText)) return;
  const newColumn = grid.printedEnd(line, to) - grid.ruler.width(comment, to);
  const moved = moveHangingComment(texts[comment], oldColumn, newColumn, tabWidth);
  if (moved.split("\n").every(({ length }) => length <= grid.longestLine)) texts[comment] = moved;
}
