// From the spans that were asked for to the logical lines, and the rows of lists, that are formatted.
import { is, Role } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import type { Span } from "../../text/span.js";
import { logicalLines, type LogicalLine } from "./logical-lines.js";
import { isCloser, Rows, type Row } from "./rows.js";
import type { FormattedText, TokenRange, TokenText } from "./token-text.js";

export type Chosen = LogicalLine | Row;

export interface Choice {
  /** In order, and none inside another. */
  chosen: Chosen[];
  /** Lists whose other rows are formatted already, and which must therefore stay where they are. */
  formattedLists: Set<LogicalLine>;
}

/**
 * A list is formatted row by row, unless formatting it whole changes no other row than the chosen
 * ones and that of its closing bracket.
 */
export function choose(input: TokenText, output: FormattedText, spans: Span[]): Choice {
  const lines = logicalLines(output);
  const lists = new Map<LogicalLine, Rows>();
  for (const [number, line] of lines.entries()) {
    const holdsOthers = lines[number + 1]?.first <= line.last;
    const rows = holdsOthers ? undefined : Rows.of(line, input, output);
    if (rows) lists.set(line, rows);
  }
  const touched = (): Chosen[] =>
    touchedBy(
      spans,
      lines.flatMap((line): Chosen[] => lists.get(line)?.all ?? [line]),
      input,
    );

  const chosen = new Set(touched());
  const formattedLists = new Set<LogicalLine>();
  for (const [line, { all }] of lists) {
    const others = all.filter((row) => !chosen.has(row));
    if (others.length === all.length) continue;
    if (others.every((row) => row === all.at(-1) && onlyCloses(row, input))) {
      lists.delete(line);
    } else if (others.every((row) => input.linesOf(row) === output.linesOf(row))) {
      lists.delete(line);
      formattedLists.add(line);
    }
  }
  return { chosen: touched(), formattedLists };
}

/** Such as `);` or `] then`: a row with no item of the list. */
function onlyCloses({ first, last }: Row, { tokens }: TokenText): boolean {
  const code = tokens.slice(first, last + 1).filter(({ role }) => role === Role.Code);
  return isCloser(tokens[first]) && !code.some((token) => is(token, T.Comma));
}

/**
 * Those with a token in a span. Whatever shares a line of the input with one is taken too, or the
 * next run would find it on a changed line. Here a span over the first line takes `Stop`:
 *   Run(A,
 *     B); Stop;
 */
function touchedBy<Line extends TokenRange>(
  spans: Span[],
  lines: Line[],
  input: TokenText,
): Line[] {
  const { tokens } = input;
  const innermost = new Int32Array(tokens.length);
  lines.forEach(({ first, last }, number) => innermost.fill(number, first, last + 1));

  const touched = tokensIn(input, spans, innermost);
  const isSeen = new Uint8Array(tokens.length);
  // Where a selection covers only part of a line, the rest of that line is left alone.
  for (const index of touched) unseenOnLineOf(input, index, isSeen);
  const chosen = new Set<Line>();
  for (const index of touched) {
    const line = lines[innermost[index]];
    if (chosen.has(line)) continue;
    chosen.add(line);
    for (const edge of [line.first, line.last])
      for (const other of unseenOnLineOf(input, edge, isSeen)) touched.push(other);
  }

  const outermost: Line[] = [];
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
