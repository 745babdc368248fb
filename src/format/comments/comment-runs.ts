// Finds `//` comments that stand one under another, and marks those whose layout is kept.
import type { Source } from "../../../grammar/source.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import { Flag, type Marks } from "../gaps/marks.js";
import { columnOf, type PrintOptions } from "../../text/columns.js";

const SPACED_BY_HAND = /^\/\/+(?:\t| [ \t])\s*\S/;

export function markCommentRuns(source: Source, marks: Marks, options: PrintOptions): void {
  const { text, tokens, trivia } = source;
  let end = 0;
  for (const { index: first } of trivia) {
    if (first < end || !isLineComment(tokens[first])) continue;
    const column = columnOf(text, tokens[first], options);
    const isUnder = (token: Token): boolean =>
      isLineComment(token) && token.breaksBefore === 1 && columnOf(text, token, options) === column;
    end = first + 1;
    while (isUnder(tokens[end])) end++;
    markRun(tokens.slice(first, end), column, marks);
  }
}

function isLineComment({ role, image }: Token): boolean {
  return role === Role.Comment && image.startsWith("//");
}

/**
 * Code that the IDE commented out keeps its text and its place at the margin, so that the same key
 * restores it:
 *   //if Gross > Limit then
 *   //  Alarm;
 */
function markRun(run: Token[], column: number, marks: Marks): void {
  const isCommentedOut = run.some(({ image }) => SPACED_BY_HAND.test(image));
  const [head] = run;
  const endsLine = head.breaksBefore === 0 && head.index > 0;
  for (const { index } of run) {
    if (isCommentedOut)
      marks.set(index, column === 0 ? Flag.KeepsText | Flag.KeepsIndent : Flag.KeepsText);
    if (endsLine && index > head.index) marks.set(index, Flag.ContinuesComment);
  }
}
