// Finds the cells of a chosen row that its author lined up with the rows beside it. They keep their
// places, since those rows stay as they are:
//   (Name:'control';   Number:8443),        (Name:'control';   Number:8443),
//   (Name:'data';      Number:20),     ->   (Name: 'data';     Number: 20),
import { is, Role } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { columns, type PrintOptions } from "../../text/columns.js";
import { tabWidthsFor } from "../columns/tab-widths.js";
import { isCloser, isOpener, type Row } from "./rows.js";
import type { TokenText } from "./token-text.js";

export interface CellColumns {
  /** The column of each cell, by its first token. */
  starts: Map<number, number>;
  tabWidth: number;
}

interface Cell {
  /** Its first token, and the width of the gap before that. */
  index: number;
  gap: number;
  /** Columns of the input. */
  start: number;
  end: number;
}

export function cellColumns(
  row: Row,
  siblings: Row[],
  input: TokenText,
  options: PrintOptions,
): CellColumns {
  const texts = [row, ...siblings].map(({ last }) => input.before(last));
  const found = tabWidthsFor(texts, options).map((tabWidth) => {
    const cells = cellsOf(row, input, tabWidth);
    const kept = siblings.flatMap((other) =>
      linedUp(cells, cellsOf(other, input, tabWidth), input),
    );
    return { starts: new Map(kept.map(({ index, start }) => [index, start])), tabWidth };
  });
  return found.reduce((best, each) => (each.starts.size > best.starts.size ? each : best));
}

/** None, unless most are and some are padded: `1,2` and `3,4` line up only by chance. */
function linedUp(cells: Cell[], others: Cell[], input: TokenText): Cell[] {
  const pairs = others
    .slice(0, cells.length)
    .map((other, place) => [cells[place], other])
    .filter(([cell, other]) => cell.start === other.start || cell.end === other.end);
  const isPadded = ([cell, other]: Cell[]): boolean =>
    cell === cells[0]
      ? cell.start !== other.start && pairs.length === cells.length
      : cell.gap > 1 || cell.gap !== other.gap;
  if (!pairs.some(isPadded) || pairs.length <= Math.max(1, cells.length / 2)) return [];
  // A field's value that only follows its name gets the usual space.
  const followsName = ({ index }: Cell): boolean => input.tokens[index - 1]?.tokenType === T.Colon;
  return pairs.filter((pair) => isPadded(pair) || !followsName(pair[0])).map(([cell]) => cell);
}

/** A cell starts a row, or follows a separator, an opening bracket or a field's colon. */
function cellsOf({ first, last }: Row, input: TokenText, tabWidth: number): Cell[] {
  const cells: Cell[] = [];
  let column = columns(input.before(first), { tabWidth });
  let startsCell = true;
  for (const token of input.tokens.slice(first, last + 1)) {
    const { index, image } = token;
    const gap = index === first ? 0 : advance(column, input.gapBefore(index), tabWidth) - column;
    const start = column + gap;
    column = advance(start, image, tabWidth);
    if (token.role !== Role.Code) continue;
    if (is(token, T.Separator) || token.tokenType === T.Colon || isCloser(token)) {
      startsCell = !isCloser(token);
    } else if (startsCell) {
      cells.push({ index, gap, start, end: column });
      startsCell = isOpener(token);
    } else if (cells.length > 0) {
      cells.at(-1)!.end = column;
    }
  }
  return cells;
}

/** The column after the text, if that starts in this one. */
function advance(column: number, text: string, tabWidth: number): number {
  const pastStop = column % Math.max(1, tabWidth);
  return column - pastStop + columns(" ".repeat(pastStop) + text, { tabWidth });
}
