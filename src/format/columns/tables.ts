// Finds the tables whose cells can stand in columns: each of the author's rows is one line of the
// output, and has as many cells as the others. The last may have fewer.
import { is, Role } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Flag } from "../gaps/marks.js";
import type { Grid, PrintedLine } from "./grid.js";

/**
 * By its first and last token. A field of a row's record makes two, so that a number can be padded
 * after its name: `(X:  1; Y: 20)`.
 */
interface Cell {
  first: number;
  last: number;
}

export interface Row extends PrintedLine {
  cells: Cell[];
}

export function findTables(grid: Grid): Row[][] {
  const { marks } = grid;
  const byOpener = new Map<number, PrintedLine[]>();
  const isRow = (from: number, to: number): boolean =>
    marks.has(firstValue(grid, from, to), Flag.StartsTableValue);
  for (const line of grid.linesWhere(isRow)) {
    const opener = marks.anchors[firstValue(grid, line.from, line.to)];
    if (!byOpener.has(opener)) byOpener.set(opener, []);
    byOpener.get(opener)!.push(line);
  }
  return [...byOpener.values()]
    .map((lines) => rowsOf(grid, lines))
    .filter((rows) => rows.length > 1);
}

/** Comments and directives may start a row's line, and so may a comma that they hold there. */
function firstValue({ tokens }: Grid, from: number, to: number): number {
  let index = from;
  while (
    index < to - 1 &&
    (tokens[index].role !== Role.Code || tokens[index].tokenType === T.Comma)
  )
    index++;
  return index;
}

/** None, unless every line makes a row. */
function rowsOf(grid: Grid, lines: PrintedLine[]): Row[] {
  const starts = lines.map(({ from, to }) => firstValue(grid, from, to));
  if (!isFirstValue(grid, starts[0])) return [];
  const rows: Row[] = [];
  for (const [place, line] of lines.entries()) {
    const cells = cellsOf(grid, starts[place], starts[place + 1] ?? grid.tokens.length - 1);
    if (cells.length === 0) return [];
    const { last } = cells.at(-1)!;
    if (last >= line.to || !grid.canMeasure(line, grid.endOfCode(line))) return [];
    if (wasBroken(grid, line.from, last)) return [];
    if (place > 0) {
      const { cells: above } = rows[place - 1];
      const isShortLast = place === lines.length - 1 && cells.length < above.length;
      if (cells.length !== above.length && !isShortLast) return [];
      if (!wasBroken(grid, above.at(-1)!.last, starts[place])) return [];
    }
    rows.push({ from: line.from, to: line.to, cells });
  }
  return rows;
}

/** An inner list may start on the line of its opener, and then its rows are not level. */
function isFirstValue({ tokens }: Grid, index: number): boolean {
  let before = index - 1;
  while (before >= 0 && tokens[before].role !== Role.Code) before--;
  return before < 0 || !is(tokens[before], T.Separator);
}

/** Whether a line of the input ends between two tokens. */
function wasBroken({ tokens }: Grid, first: number, last: number): boolean {
  for (let index = first + 1; index <= last; index++) {
    if (tokens[index].breaksBefore > 0) return true;
  }
  return false;
}

/** From a row's first value up to `end`, or to the table's closer. */
function cellsOf({ tokens, marks }: Grid, start: number, end: number): Cell[] {
  const cells: Cell[] = [];
  const openers = [marks.anchors[start]];
  let cell: Cell | undefined;
  for (let index = start; index < end && openers.length > 0; index++) {
    const token = tokens[index];
    const type = token.tokenType;
    if (token.role !== Role.Code) continue;
    const isOwn = marks.anchors[index] === openers.at(-1);
    const isInRow = openers.length > 1;
    // In a row's own brackets `[ ]` is mostly a set, whose number of members differs from row to row.
    const isList = type === T.LeftParen || !isInRow;
    if (isList && marks.has(index, Flag.OpensCells) && !cell) {
      openers.push(index);
    } else if (isOwn && (type === T.RightParen || type === T.RightBracket)) {
      openers.pop();
      cell = undefined;
    } else if (isOwn && (is(token, T.Separator) || (type === T.Colon && isInRow))) {
      cell = undefined;
    } else if (cell) {
      cell.last = index;
    } else {
      cells.push((cell = { first: index, last: index }));
    }
  }
  return cells;
}
