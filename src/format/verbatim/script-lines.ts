// Keeps what Inno Setup reads from the lines of a `[Code]` section, whatever the layout wants.
import { isIndivisible, mayJoin, type Line } from "../../../grammar/dialects/inno-lines.js";
import type { Source } from "../../../grammar/source.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import { Break } from "../gaps/breaks.js";
import { Flag, type Marks } from "../gaps/marks.js";
import { keepLineStart, keepRun } from "./fixed-lines.js";

/** For use before the gaps among comments and directives are marked. */
export function keepScriptLines({ text, tokens }: Source, lines: Line[], marks: Marks): void {
  const endOfText = tokens.length - 1;
  // The tokens that lie on the line, at least in part.
  let first = 0;
  let last = -1;
  for (const line of lines) {
    while (first < endOfText && tokens[first].end <= line.start) first++;
    while (last + 1 < endOfText && tokens[last + 1].startOffset < line.end) last++;
    if (first > last) continue;
    if (isFragileComment(tokens[last], line, text)) marks.set(last, Flag.KeepsText);

    if (isIndivisible(line)) {
      keepLineStart(tokens, marks, first);
      keepRun(marks, first, last);
    } else if (line.joins.length > 0) {
      let join = first;
      while (join < last && tokens[join].end <= line.joins[0]) join++;
      keepRun(marks, join, last);
      // A `\` alone on its line joins only while it is indented.
      if (join === first && tokens[join].startOffset === line.joins[0])
        marks.set(join, Flag.KeepsGap);
    } else {
      continue;
    }
    keepLineStart(tokens, marks, last + 1);
    // A `\` may join an empty line on, which then has to stay.
    if (text.slice(tokens[last].end, line.end).includes("\n"))
      marks.set(last + 1, Flag.KeepsLinesAbove);
  }
}

/**
 * Whether a comment at the line's end must not be trimmed, spaced or moved: the line is a directive or
 * ends in `\`, or the comment is opened by a name for `//`.
 */
function isFragileComment(token: Token, line: Line, text: string): boolean {
  return (
    token.role === Role.Comment &&
    (line.kind === "directive" ||
      mayJoin(text.slice(line.start, line.end), line.preprocessor) ||
      line.inlines.some(({ start }) => start === token.startOffset))
  );
}

/**
 * At the start of a line, `[` opens a section tag, `#` a directive, and `{#Name}` may expand to a `[`.
 * A break before `[` moves to directly after it, and one before the others is dropped.
 */
export function guardLineStarts(tokens: Token[], lines: Line[], marks: Marks): void {
  const { breaks } = marks;
  const inlineStarts = new Set(lines.flatMap(({ inlines }) => inlines.map(({ start }) => start)));
  for (const { index, image, startOffset, breaksBefore } of tokens) {
    const kind = breaks[index];
    if (kind === Break.Never || marks.has(index, Flag.KeepsGap)) continue;
    if (image !== "[" && image[0] !== "#" && !inlineStarts.has(startOffset)) continue;
    if (kind === Break.Always && (index === 0 || breaksBefore > 0)) continue;
    const next = index + 1;
    const isFree = breaks[next] === Break.Never || breaks[next] === Break.AfterOpener;
    const mayMove = image === "[" && kind !== Break.BeforeTable && isFree;
    if (mayMove && tokens[next].role === Role.Code) marks.moveBreak(index, next);
    else marks.forbidBreak(index);
  }
}
