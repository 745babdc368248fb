// What comments and anonymous methods change about the gaps of the brackets and groups around them.
import type { Source } from "../../../grammar/source.js";
import { is, Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { countLeading } from "../../../grammar/tokens/bisect.js";
import { Break, isRanked } from "../gaps/breaks.js";
import { Flag, NO_ANCHOR, type Marks } from "../gaps/marks.js";
import { marksNext } from "./spacing.js";

export function adjustGroups({ tokens, trivia }: Source, marks: Marks): void {
  keepClosersOnLastRow(tokens, marks);
  keepFirstItemsOnOpenersLine(tokens, marks);
  breakAroundCommentedBrackets(tokens, trivia, marks);
  breakInterruptedGroups(tokens, marks);
}

/** A comment or an anonymous method that breaks a line inside a group breaks all of the group. */
function breakInterruptedGroups(tokens: Token[], marks: Marks): void {
  if (marks.groups.size === 0) return;
  const { breaks } = marks;
  const lineEnds: number[] = [];
  for (let index = 1; index < tokens.length; index++)
    if (breaks[index] === Break.Always || tokens[index].spansLines) lineEnds.push(index);
  const endsUpTo = (last: number): number => countLeading(lineEnds, (end) => end <= last);
  for (const [index, { first, last, rule }] of marks.groups) {
    if (isRanked(breaks[index]) && endsUpTo(last) > endsUpTo(first)) marks.forceBreak(index, rule);
  }
}

const AFTER_LAST_ROW = new Set([T.RightParen, T.RightBracket, T.Comma, T.Semicolon]);

/**
 * A comment after a table's closer is about the last row, so the closer stays there with it:
 *   soBackup, // keep the old file
 *   soCompress); // zip the new one
 */
function keepClosersOnLastRow(tokens: Token[], marks: Marks): void {
  const isOnSameLine = (index: number): boolean =>
    tokens[index].breaksBefore === 0 && marks.breaks[index] !== Break.Always;
  for (const closer of marks.groups.keys()) {
    if (!marks.has(closer, Flag.ClosesTable)) continue;
    let end = closer;
    while (AFTER_LAST_ROW.has(tokens[end].tokenType) && isOnSameLine(end)) end++;
    const firstComment = end;
    while (tokens[end].role === Role.Comment && isOnSameLine(end)) end++;
    if (end === firstComment || marks.breaks[end] !== Break.Always) continue;
    // The break has moved in front of a comment that marks the closer: `{%H-})`.
    let gap = closer;
    while (marksNext(tokens[gap - 1], tokens[gap]) && tokens[gap - 1].role === Role.Comment) gap--;
    if (isOnSameLine(gap)) marks.forbidBreak(gap);
    marks.forbidBreak(closer);
  }
}

/**
 * Where a comment holds a closer at the start of a line, no line breaks after the opener. Breaks at
 * both would ask for table form:
 *   Select(FirstRow,
 *     LastRow // finish
 *     );
 */
function keepFirstItemsOnOpenersLine(tokens: Token[], marks: Marks): void {
  const { breaks, anchors } = marks;
  for (let gap = 1; gap < tokens.length; gap++) {
    if (breaks[gap] !== Break.Always) continue;
    let closer = gap;
    while (tokens[closer].role !== Role.Code) closer++;
    const type = tokens[closer].tokenType;
    if (type !== T.RightParen && type !== T.RightBracket) continue;
    if (anchors[closer] === NO_ANCHOR || marks.has(closer, Flag.ClosesBlock)) continue;
    joinFirstItem(tokens, marks, anchors[closer], closer);
    gap = closer;
  }
}

/** Directives, and other branches' code, may stand between the opener and the item. */
function joinFirstItem(tokens: Token[], marks: Marks, opener: number, closer: number): void {
  const { breaks, anchors } = marks;
  for (let gap = opener + 1; gap < closer; gap++) {
    if (anchors[gap] !== opener) continue;
    if (breaks[gap] !== Break.Always && breaks[gap] !== Break.Forced) marks.forbidBreak(gap);
    if (tokens[gap].role === Role.Code) return;
  }
}

/**
 * Brackets in which a comment ends a line cannot be whole. So the author's breaks around their item
 * are kept, and parentheses after an operator start a line in any case:
 *   if IsKnown or
 *     (IsDrive and // one letter
 *       Exists(Path)) or
 *     IsShare then
 */
function breakAroundCommentedBrackets(tokens: Token[], trivia: Token[], marks: Marks): void {
  const { breaks, anchors } = marks;
  const keepNearest = (start: number, step: number, opener: number): void => {
    for (let gap = start; gap > 0 && gap < tokens.length; gap += step) {
      if (breaks[gap] === Break.Always) return;
      if (anchors[gap] >= opener || !isRanked(breaks[gap]) || breaks[gap] === Break.RunOn) continue;
      // The operator or comma before the gap may have moved up from the start of its line.
      const hasMovedUp = tokens[gap - 1].breaksBefore > 0 && breaks[gap - 1] === Break.Never;
      const wasBroken = tokens[gap].breaksBefore > 0 || hasMovedUp;
      if (breaks[gap] === Break.Fill && wasBroken) marks.forceBreak(gap, "commented-list");
      return;
    }
  };
  for (const { index, role } of trivia) {
    const gap = index + 1;
    if (role !== Role.Comment || breaks[gap] !== Break.Always) continue;
    const opener = anchors[gap];
    const type = tokens[opener].tokenType;
    if (opener === NO_ANCHOR || (type !== T.LeftParen && type !== T.LeftBracket)) continue;
    const isAfterOperator = type === T.LeftParen && is(tokens[opener - 1], T.BinaryOperator);
    if (isAfterOperator && breaks[opener] === Break.Fill)
      marks.forceBreak(opener, "commented-parentheses");
    if (marks.has(gap, Flag.ClosesBlock) || marks.has(opener, Flag.OpensTable)) continue;
    keepNearest(gap - 1, -1, opener);
    keepNearest(gap + 1, 1, opener);
  }
}
