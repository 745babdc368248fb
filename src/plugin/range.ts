// Prettier's range formatting, which takes whole statements and declarations.
import { scan } from "../../grammar/scan/scanner.js";
import { Role } from "../../grammar/tokens/token.js";
import type { Style } from "../format/format-code.js";
import type { Formatted, Piece } from "../format/format.js";
import type { Span } from "../text/span.js";
import { formatParts } from "../format/partial/format-parts.js";
import { gapsInLists } from "../format/partial/lists.js";
import { lastTokenFrom, movedOffset } from "./cursor.js";

interface Selection {
  rangeStart: number;
  rangeEnd: number;
  cursorOffset?: unknown;
}

/** `input` has LF line ends, and `whole` is its formatted form. */
export function formatRange(
  input: string,
  whole: Formatted,
  style: Style,
  selection: Selection,
): { text: string; cursorOffset: number } {
  let text = input;
  let cursorOffset = typeof selection.cursorOffset === "number" ? selection.cursorOffset : -1;
  for (const piece of whole.pieces.toReversed()) {
    const span = wholeItems(piece, selection);
    if (!span) continue;
    const { start, end, code } = piece;
    const { length } = text;
    text = formatParts(text, [piece], style, { spans: [span], followsNeighbours: false });
    const growth = text.length - length;
    if (cursorOffset > end) {
      cursorOffset += growth;
    } else if (cursorOffset >= start) {
      const tokens = scan(text.slice(start, end + growth), code.source.dialect);
      cursorOffset = start + movedOffset(code.source.tokens, tokens, cursorOffset - start);
    }
  }
  return { text, cursorOffset };
}

/** The selected part of the piece, widened so that no statement or declaration but a list is cut. */
function wholeItems({ start, code }: Piece, { rangeStart, rangeEnd }: Selection): Span | undefined {
  const { tokens } = code.source;
  const { itemEnds } = code.marks;
  let first = lastTokenFrom(tokens, rangeStart - start);
  if (first < 0 || tokens[first].end <= rangeStart - start) first++;
  let last = Math.min(lastTokenFrom(tokens, rangeEnd - start - 1), tokens.length - 2);
  if (first > last) return undefined;
  const isInList = gapsInLists(code.source, code.marks);
  for (const edge of [first, last]) {
    let item = tokens[edge].role === Role.Code ? edge : -1;
    while (item >= 0 && itemEnds[item] < edge) item--;
    if (item < 0) continue;
    const inside = tokens.slice(item + 1, itemEnds[item] + 1);
    const holdsItems = inside.some(({ index }) => itemEnds[index] > 0);
    const hasRows = inside.some(({ index, breaksBefore }) => isInList[index] && breaksBefore > 0);
    if (hasRows && !holdsItems) continue;
    first = Math.min(first, item);
    last = Math.max(last, itemEnds[item]);
  }
  return { start: start + tokens[first].startOffset, end: start + tokens[last].end };
}
