import { scan } from "../../grammar/scan/scanner.js";
import type { Token } from "../../grammar/tokens/token.js";
import { countLeading } from "../../grammar/tokens/bisect.js";
import type { Formatted } from "../format/format.js";
import type { CursorNode } from "./nodes.js";

/** The character after the cursor, or at the end of the file the one before it. */
export function cursorNode(formatted: Formatted, offset: number): CursorNode {
  const { text } = formatted;
  const moved = printedOffset(formatted, offset);
  const isAtEnd = moved >= text.length;
  const printedStart = isAtEnd ? Math.max(0, text.length - 1) : moved;
  const start = isAtEnd ? Math.max(0, offset - 1) : offset;
  return {
    type: "cursor",
    start,
    end: offset,
    printedStart,
    printed: text.slice(printedStart, printedStart + 1),
  };
}

function printedOffset({ pieces }: Formatted, offset: number): number {
  const piece = pieces.findLast(({ start }) => start <= offset);
  if (!piece) return offset;
  const { start, end, printedStart, code } = piece;
  // A section's last line end belongs to the script around it.
  if (offset > end) return printedStart + code.text.length - 1 + (offset - end);
  return (
    printedStart +
    movedOffset(code.source.tokens, scan(code.text, code.source.dialect), offset - start)
  );
}

/** Where an offset goes when the tokens `before` become the tokens `after`. */
export function movedOffset(before: Token[], after: Token[], offset: number): number {
  let at = lastTokenFrom(before, offset);
  if (at < 0) return Math.min(offset, after[0].startOffset);
  // A cursor that touches the last token stays with it.
  if (at > 0 && at === before.length - 1 && before[at - 1].end === offset) at--;
  const old = before[at];
  const { startOffset, end, image } = after[at];
  if (offset >= old.end)
    return Math.min(end + (offset - old.end), after[at + 1]?.startOffset ?? end);
  if (image.length === old.image.length) return startOffset + (offset - old.startOffset);
  let visible = old.image.slice(0, offset - old.startOffset).replace(/\s/g, "").length;
  let inside = 0;
  while (visible > 0) if (!/\s/.test(image.charAt(inside++))) visible--;
  return startOffset + inside;
}

/** The index of the last token that starts at or before the offset, or -1. */
export function lastTokenFrom(tokens: Token[], offset: number): number {
  return countLeading(tokens, ({ startOffset }) => startOffset <= offset) - 1;
}
