// From the spans that were asked for to the entries that are formatted.
import type { Span } from "../../../grammar/dialects/inno-sections.js";
import type { Entry } from "./outline.js";
import type { TokenText } from "./printout.js";

/**
 * The entries with a token in a span, in order and none inside another. Formatting one rewrites all
 * of its lines, so whatever else is on those lines is chosen too, or the next run would find it on a
 * changed line. Here a span over the first line chooses `Stop`:
 *   Run(A,
 *     B); Stop;
 */
export function chooseEntries(entries: Entry[], source: TokenText, spans: Span[]): Entry[] {
  const { tokens } = source;
  const innermost = new Int32Array(tokens.length);
  entries.forEach(({ first, last }, number) => innermost.fill(number, first, last + 1));

  const touched = tokensIn(source, spans, innermost);
  const isSettled = new Uint8Array(tokens.length);
  // A span that cuts a line is a wish to leave the rest of that line alone.
  for (const index of touched) settleLine(source, index, isSettled);
  const chosen = new Set<Entry>();
  for (const index of touched) {
    const entry = entries[innermost[index]];
    if (chosen.has(entry)) continue;
    chosen.add(entry);
    for (const edge of [entry.first, entry.last])
      for (const other of settleLine(source, edge, isSettled)) touched.push(other);
  }

  const outermost: Entry[] = [];
  for (const entry of entries) {
    if (chosen.has(entry) && entry.first > (outermost.at(-1)?.last ?? -1)) outermost.push(entry);
  }
  return outermost;
}

/** `spans` are in order. One that lies between two tokens of one entry counts for the second. */
function tokensIn({ tokens }: TokenText, spans: Span[], entryOf: Int32Array): number[] {
  const indices: number[] = [];
  let index = 0;
  for (const { start, end } of spans) {
    for (; index < tokens.length - 1 && tokens[index].startOffset < end; index++) {
      if (tokens[index].end > start) indices.push(index);
    }
    const isInGap = index > 0 && index < tokens.length - 1 && tokens[index - 1].end <= start;
    if (isInGap && entryOf[index - 1] === entryOf[index]) indices.push(index);
  }
  return indices;
}

/** Marks the tokens that share a line with this one, and gives them unless they were marked. */
function settleLine(source: TokenText, index: number, isSettled: Uint8Array): number[] {
  if (isSettled[index]) return [];
  let next = index;
  while (!source.startsLine(next)) next--;
  const line: number[] = [];
  do {
    isSettled[next] = 1;
    line.push(next++);
  } while (next < source.tokens.length - 1 && !source.startsLine(next));
  return line;
}
