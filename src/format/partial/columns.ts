// Keeps chosen lines in the columns that their author lined them up in. The output cannot say where
// such a column is: it has moved with the other lines there, and here those stay as they are.
//   Net:Double;        // kilograms        Net: Double;       // kilograms
//   Sealed : Boolean;  // by customs  ->   Sealed : Boolean;  // by customs
import { is, Role } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { columns, type PrintOptions } from "../../text/columns.js";
import { Flag } from "../gaps/marks.js";
import type { Draft } from "./draft.js";
import { isCloser, isOpener, type Row } from "./rows.js";
import type { FormattedText, TokenText } from "./token-text.js";

interface Cell {
  /** Its first token, and the width of the gap before that. */
  index: number;
  gap: number;
  /** Columns of the input. */
  start: number;
  end: number;
}

/** Moves the token to this column, if the text before it leaves room. Tabs that reach it are kept. */
export function padTo(draft: Draft, index: number, column: number, options: PrintOptions): void {
  const before = draft.before(index).trimEnd();
  const room = column - columns(before, options);
  if (room < (draft.input.tokens[index].role === Role.Code ? 0 : 1)) return;
  const own = draft.input.gapBefore(index);
  draft.setGap(index, columns(before + own, options) === column ? own : " ".repeat(room));
}

/** The column of each cell of the row that is lined up with a sibling's, by its first token. */
export function cellsInColumns(
  row: Row,
  siblings: Row[],
  input: TokenText,
  options: PrintOptions,
): Map<number, number> {
  const cells = cellsOf(row, input, options);
  const kept = new Map<number, number>();
  for (const sibling of siblings) {
    const pairs = cellsOf(sibling, input, options)
      .slice(0, cells.length)
      .map((other, place) => [cells[place], other])
      .filter(([cell, other]) => cell.start === other.start || cell.end === other.end);
    // Without padding, rows such as `1,2` and `3,4` are lined up only by chance.
    const isPadded = pairs.some(([cell, other]) =>
      cell.index === row.first
        ? cell.start !== other.start && pairs.length === cells.length
        : cell.gap > 1 || cell.gap !== other.gap,
    );
    if (isPadded && pairs.length > Math.max(1, cells.length / 2))
      for (const [{ index, start }] of pairs) kept.set(index, start);
  }
  return kept;
}

/** A cell starts a row, or follows a separator or an opening bracket. */
function cellsOf({ first, last }: Row, input: TokenText, options: PrintOptions): Cell[] {
  const cells: Cell[] = [];
  let column = columns(input.before(first), options);
  let startsCell = true;
  for (const token of input.tokens.slice(first, last + 1)) {
    const { index, image } = token;
    const gap = index === first ? 0 : advance(column, input.gapBefore(index), options) - column;
    const start = column + gap;
    column = advance(start, image, options);
    if (token.role !== Role.Code) continue;
    if (is(token, T.Separator) || isCloser(token)) {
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
function advance(column: number, text: string, options: PrintOptions): number {
  const pastStop = column % Math.max(1, options.tabWidth);
  return column - pastStop + columns(" ".repeat(pastStop) + text, options);
}

/** Places the comments that end chosen lines, and the lines that go on with them. */
export function alignComments(
  draft: Draft,
  output: FormattedText,
  isChosen: Uint8Array,
  options: PrintOptions,
): void {
  const columnIn = (text: TokenText | Draft, index: number): number =>
    columns(text.before(index), options);

  for (const comments of commentColumns(draft.input, options)) {
    const chosen = comments.filter((index) => isChosen[index] && !output.startsLine(index));
    if (chosen.length === 0) continue;
    if (comments.some((index) => !isChosen[index])) {
      for (const index of chosen) padTo(draft, index, columnIn(draft.input, index), options);
      continue;
    }
    // The output has lined these up, but their lines may have been moved by different amounts since.
    for (const level of groupedBy(chosen, (index) => columnIn(output, index))) {
      const column = level.reduce((most, index) => Math.max(most, columnIn(draft, index)), 0);
      for (const index of level)
        if (columnIn(draft, index) < column) padTo(draft, index, column, options);
    }
  }

  for (let index = 1; index < isChosen.length; index++) {
    if (!isChosen[index] || !output.marks.has(index, Flag.ContinuesComment)) continue;
    const column = columnIn(draft, index - 1);
    if (columnIn(draft, index) === column) continue;
    const [tabs] = /^\t*/.exec(draft.before(index - 1))!;
    draft.setIndent(index, tabs + " ".repeat(column - columns(tabs, options)));
  }
}

/** Comments that end lines of code in one column, with no blank line between, and one of them padded. */
function commentColumns(input: TokenText, options: PrintOptions): number[][] {
  const { tokens } = input;
  const paragraphs: number[][] = [[]];
  for (let index = 1; index < tokens.length - 1; index++) {
    if (tokens[index].breaksBefore > 1) paragraphs.push([]);
    const endsLine = index === tokens.length - 2 || input.startsLine(index + 1);
    if (tokens[index].role === Role.Comment && endsLine && !input.startsLine(index))
      paragraphs.at(-1)!.push(index);
  }
  const isPadded = (index: number): boolean => !["", " "].includes(input.gapBefore(index));
  return paragraphs
    .flatMap((comments) => groupedBy(comments, (index) => columns(input.before(index), options)))
    .filter((comments) => comments.length > 1 && comments.some(isPadded));
}

function groupedBy(indices: number[], keyOf: (index: number) => number): number[][] {
  const groups = new Map<number, number[]>();
  for (const index of indices) {
    const key = keyOf(index);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(index);
  }
  return [...groups.values()];
}
