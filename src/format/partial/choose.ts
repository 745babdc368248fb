// From the spans that were asked for to the logical lines that are formatted.
import type { Span } from "../../text/span.js";
import type { LogicalLine } from "./logical-lines.js";
import type { TokenText } from "./token-text.js";

/**
 * The logical lines with a token in a span, in order and none inside another. Whatever shares a line
 * of the input with one is chosen too, or the next run would find it on a changed line. Here a span
 * over the first line chooses `Stop`:
 *   Run(A,
 *     B); Stop;
 */
export function chooseLines(lines: LogicalLine[], input: TokenText, spans: Span[]): LogicalLine[] {
  const { tokens } = input;
  const innermost = new Int32Array(tokens.length);
  lines.forEach(({ first, last }, number) => innermost.fill(number, first, last + 1));

  const touched = tokensIn(input, spans, innermost);
  const isSeen = new Uint8Array(tokens.length);
  // Where a selection covers only part of a line, the rest of that line is left alone.
  for (const index of touched) unseenOnLineOf(input, index, isSeen);
  const chosen = new Set<LogicalLine>();
  for (const index of touched) {
    const line = lines[innermost[index]];
    if (chosen.has(line)) continue;
    chosen.add(line);
    for (const edge of [line.first, line.last])
      for (const other of unseenOnLineOf(input, edge, isSeen)) touched.push(other);
  }

  const outermost: LogicalLine[] = [];
  for (const line of lines) {
    if (chosen.has(line) && line.first > (outermost.at(-1)?.last ?? -1)) outermost.push(line);
  }
  return outermost;
}

/** `spans` are in order. One in a gap inside a logical line counts for the token after the gap. */
function tokensIn({ tokens }: TokenText, spans: Span[], lineOf: Int32Array): number[] {
  const indices: number[] = [];
  let index = 0;
  for (const { start, end } of spans) {
    for (; index < tokens.length - 1 && tokens[index].startOffset < end; index++) {
      if (tokens[index].end > start) indices.push(index);
    }
    const isInGap = index > 0 && index < tokens.length - 1 && tokens[index - 1].end <= start;
    if (isInGap && lineOf[index - 1] === lineOf[index]) indices.push(index);
  }
  return indices;
}

/** The tokens on this one's line of the input, the first time that the line is asked for. */
function unseenOnLineOf(input: TokenText, index: number, isSeen: Uint8Array): number[] {
  if (isSeen[index]) return [];
  let next = index;
  while (!input.startsLine(next)) next--;
  const indices: number[] = [];
  do {
    isSeen[next] = 1;
    indices.push(next++);
  } while (next < input.tokens.length - 1 && !input.startsLine(next));
  return indices;
}
