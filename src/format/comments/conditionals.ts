// Decides which conditionals stay on one line.
import type { Conditional } from "../../../grammar/branches/conditionals.js";
import type { Source } from "../../../grammar/source.js";
import { is, Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Break, isRanked, isCertain } from "../gaps/breaks.js";
import { Flag, type Marks } from "../gaps/marks.js";
import { isDeferred } from "../gaps/ranks.js";
import { marginOf, type PrintOptions } from "../../text/columns.js";
import type { Ruler } from "../gaps/ruler.js";
import { giveDirectivesLines, holdsWholeItems } from "./directive-lines.js";
import type { TriviaGaps } from "./trivia-gaps.js";

const OPENERS = new Set([T.LeftParen, T.LeftBracket, T.Dot]);
const CLOSERS = new Set([T.RightParen, T.RightBracket]);
const STAYS_WITH_PREVIOUS = new Set([
  ...OPENERS,
  ...CLOSERS,
  T.Comma,
  T.Semicolon,
  T.Colon,
  T.Caret,
  T.EndOfText,
]);

/**
 * A conditional written on one line stays on one line if it fits on any. If it does not, and holds
 * whole statements or declarations, its directives get lines. In any other, each later branch starts a
 * line where a line may break.
 */
export function settleConditionals(
  source: Source,
  marks: Marks,
  ruler: Ruler,
  triviaGaps: TriviaGaps,
  options: PrintOptions,
): void {
  const { tokens } = source;
  const { breaks } = marks;
  const finder = new LineFinder(tokens, marks, ruler, options);
  let settledUpTo = -1;
  for (const conditional of source.conditionals.all) {
    const { opener, closer, branches } = conditional;
    if (opener < settledUpTo) continue;
    const newBreaks = finder.breaksThatMakeRoom(conditional);
    const isOneLine = mayBeOneLine(conditional, tokens, marks);
    if (isOneLine && !newBreaks && holdsWholeItems(conditional, source, marks)) {
      giveDirectivesLines(conditional, tokens, triviaGaps);
      continue;
    }
    if (isOneLine && newBreaks) {
      for (const gap of newBreaks) {
        marks.startLine(gap, "conditional");
        marks.copyIndent(marks.codeFrom(gap), gap);
      }
      if (!holdsKeptBreak(conditional, tokens, marks)) {
        for (let gap = opener + 1; gap <= closer; gap++) marks.forbidBreak(gap);
        settledUpTo = closer;
        continue;
      }
    }
    for (const { after } of branches) {
      if (tokens[after].role === Role.Switches && breaks[after] !== Break.Never)
        marks.startLine(after, "later-branch");
    }
  }
}

/** It may, unless the author broke a line in it and some break in it is certain. */
function mayBeOneLine({ opener, closer }: Conditional, tokens: Token[], marks: Marks): boolean {
  let wasBroken = false;
  let needsBreak = false;
  for (let index = opener + 1; index <= closer; index++) {
    if (tokens[index - 1].spansLines) return false;
    wasBroken ||= tokens[index].breaksBefore > 0;
    needsBreak ||= isCertain(marks.breaks[index]);
    if (wasBroken && needsBreak) return false;
  }
  return true;
}

/** Whether a row, a string or a chain is broken in it, and may have to stay so. */
function holdsKeptBreak({ opener, closer }: Conditional, tokens: Token[], marks: Marks): boolean {
  for (let index = opener + 1; index <= closer; index++) {
    if (tokens[index].breaksBefore > 0 && marks.breaks[index] === Break.Together) return true;
  }
  return false;
}

/** Looks for a line on which a conditional fits, with the code that cannot be parted from it. */
class LineFinder {
  private readonly margin: number;

  constructor(
    private readonly tokens: Token[],
    private readonly marks: Marks,
    private readonly ruler: Ruler,
    private readonly options: PrintOptions,
  ) {
    this.margin = marginOf(options);
  }

  /**
   * The gaps beside it to break, though layout offers no break there. Nothing, if no line will do.
   *   if IsLoaded and Assigned(Document)
   *     {$IFDEF Threaded}and not IsBusy{$ENDIF} then
   */
  breaksThatMakeRoom(conditional: Conditional): number[] | undefined {
    const { opener, closer } = conditional;
    const after = closer + 1;
    if (this.ruler.width(opener, after) > this.margin) return undefined;
    const end = this.endOfTail(after);
    const head = this.startOfHead(opener, (gap) => gap === opener || this.isOrdinary(gap));
    if (this.fits(head, end)) return [];
    const mayBreakBefore = this.mayBreakBefore(conditional);
    if (mayBreakBefore && this.fits(opener, end)) return [opener];
    const nearestHead = this.startOfHead(opener, () => true);
    if (this.fits(nearestHead, end)) return [];
    if (!this.mayBreakAfter(conditional)) return undefined;
    if (this.fits(head, after)) return [after];
    return mayBreakBefore && this.fits(opener, after) ? [opener, after] : undefined;
  }

  private fits(from: number, to: number): boolean {
    const isBreak = this.marks.breaks[from] !== Break.Never;
    const indent = this.marks.indents[isBreak ? from : this.marks.codeFrom(from)];
    return indent * this.options.tabWidth + this.ruler.width(from, to) <= this.margin;
  }

  /** The nearest break of this sort at or before the opener. */
  private startOfHead(opener: number, isWanted: (gap: number) => boolean): number {
    const { breaks } = this.marks;
    let gap = opener;
    while (gap > 0 && this.ruler.width(gap, opener) <= this.margin) {
      if (breaks[gap] !== Break.Never && isWanted(gap)) break;
      gap--;
    }
    return gap;
  }

  /**
   * Whether any long line may break here. A dot or a first literal does not count, even where the
   * author broke there, since without that break it would be a last resort.
   */
  private isOrdinary(gap: number): boolean {
    const { marks } = this;
    if (marks.breaks[gap] === Break.Always) return true;
    if (marks.has(gap, Flag.KeptOnceTaken)) return false;
    return isRanked(marks.breaks[gap]) && !isDeferred(marks.ranks[gap]);
  }

  private endOfTail(start: number): number {
    let end = start;
    while (this.marks.breaks[end] === Break.Never && this.ruler.width(start, end) <= this.margin)
      end++;
    while (this.tokens[end - 1].role === Role.Comment) end--;
    return end;
  }

  private mayBreakBefore(conditional: Conditional): boolean {
    const { opener } = conditional;
    if (opener === 0 || !this.isClosedBesideCode(opener, conditional)) return false;
    const left = this.tokens[opener - 1];
    if (left.role !== Role.Code) return false;
    const { tokenType: first, index } = this.tokens[this.marks.codeFrom(opener)];
    // A comma or `+` that starts a line keeps what follows beside it, so a break there would be lost.
    const second = this.tokens[index + 1];
    const isKeptBreak = second.breaksBefore > 0 && this.marks.breaks[index + 1] === Break.Together;
    const isLoneLink =
      (first === T.Comma || first === T.Plus) && (second.role !== Role.Code || isKeptBreak);
    const isSuffix = first === T.Dot || first === T.Semicolon || CLOSERS.has(first);
    return !OPENERS.has(left.tokenType) && !isSuffix && !isLoneLink;
  }

  private mayBreakAfter(conditional: Conditional): boolean {
    const after = conditional.closer + 1;
    const next = this.tokens[after];
    if (next.role !== Role.Code || !this.isClosedBesideCode(after, conditional)) return false;
    if (OPENERS.has(this.tokens[conditional.closer - 1].tokenType)) return false;
    return !STAYS_WITH_PREVIOUS.has(next.tokenType) && !is(next, T.BinaryOperator);
  }

  /** Whether the gap has no break yet, is not kept as written, and parts code from code. */
  private isClosedBesideCode(gap: number, { opener, closer }: Conditional): boolean {
    const { marks } = this;
    if (marks.breaks[gap] !== Break.Never || marks.has(gap, Flag.KeepsGap)) return false;
    return marks.codeFrom(opener) < closer;
  }
}
