// Range formatting: the whole file is formatted, so that the depth is right, and only the selected
// statements or declarations are taken from the result.
import { scan } from "../../grammar/scanner.js";
import { Role, type Token } from "../../grammar/token.js";
import { check } from "../check.js";
import type { FormattedCode } from "../format-code.js";
import type { Formatted } from "../format.js";
import { lastTokenFrom, movedOffset } from "./cursor.js";

interface Selection {
  rangeStart: number;
  rangeEnd: number;
  cursorOffset?: unknown;
}

export function formatRange(
  input: string,
  { pieces }: Formatted,
  selection: Selection,
): { text: string; cursorOffset: number } {
  let text = input;
  let cursorOffset = typeof selection.cursorOffset === "number" ? selection.cursorOffset : -1;
  for (const { start, end, code } of pieces.toReversed()) {
    const selected = selectedTokens(code, selection.rangeStart - start, selection.rangeEnd - start);
    if (!selected) continue;
    const spliced = splice(code, ...selected);
    check(code.source, spliced);
    text = text.slice(0, start) + spliced + text.slice(end);
    if (cursorOffset > end) cursorOffset += spliced.length - (end - start);
    else if (cursorOffset >= start)
      cursorOffset =
        start +
        movedOffset(code.source.tokens, scan(spliced, code.source.dialect), cursorOffset - start);
  }
  return { text, cursorOffset };
}

/** The selection's first and last token, widened so that no statement or declaration is cut. */
function selectedTokens(
  { source: { tokens }, itemEnds }: FormattedCode,
  start: number,
  end: number,
): [number, number] | undefined {
  let first = lastTokenFrom(tokens, start);
  if (first < 0 || tokens[first].end <= start) first++;
  let last = Math.min(lastTokenFrom(tokens, end - 1), tokens.length - 2);
  if (first > last) return undefined;
  for (const edge of [first, last]) {
    let item = tokens[edge].role === Role.Code ? edge : -1;
    while (item >= 0 && itemEnds[item] < edge) item--;
    if (item < 0) continue;
    first = Math.min(first, item);
    last = Math.max(last, itemEnds[item]);
  }
  return [first, last];
}

function splice({ source, text }: FormattedCode, first: number, last: number): string {
  const printed = scan(text, source.dialect);
  const startsLine = (tokens: Token[]): boolean => first === 0 || tokens[first].breaksBefore > 0;
  const hasIndent = startsLine(source.tokens) && startsLine(printed);
  const startIn = (whole: string, { startOffset }: Token): number =>
    hasIndent ? whole.lastIndexOf("\n", startOffset) + 1 : startOffset;
  return (
    source.text.slice(0, startIn(source.text, source.tokens[first])) +
    text.slice(startIn(text, printed[first]), printed[last].end) +
    source.text.slice(source.tokens[last].end)
  );
}
