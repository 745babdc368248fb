import type { Token } from "../../grammar/token.js";
import type { Formatted } from "../format.js";
import type { CursorNode } from "./nodes.js";

/** The token at the cursor, or else the two on either side of it. */
export function cursorNode({ text, pieces }: Formatted, offset: number): CursorNode {
  const node = (
    start: number,
    end: number,
    printedStart: number,
    printedEnd: number,
  ): CursorNode => ({
    type: "cursor",
    start,
    end,
    printedStart,
    printed: text.slice(printedStart, printedEnd),
  });

  const piece = pieces.findLast(({ start }) => start <= offset);
  if (!piece) return node(offset, offset, offset, offset);
  const { start, end, printedStart, code } = piece;
  if (offset > end) {
    const moved = printedStart + code.text.length - 1 + (offset - end);
    return node(offset, offset, moved, moved);
  }
  const { tokens } = code.source;
  const at = lastTokenFrom(tokens, offset - start);
  const first = Math.max(at, 0);
  const last =
    at >= 0 && offset - start <= tokens[at].end ? at : Math.min(at + 1, tokens.length - 1);
  return node(
    Math.min(start + tokens[first].startOffset, offset),
    Math.max(start + tokens[last].end, offset),
    printedStart + code.printed[first].startOffset,
    printedStart + code.printed[last].end,
  );
}

/** The index of the last token that starts at or before the offset, or -1. */
export function lastTokenFrom(tokens: Token[], offset: number): number {
  let low = -1;
  for (let high = tokens.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (tokens[middle].startOffset <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
