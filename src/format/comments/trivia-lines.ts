// Indents the lines that comments and directives start, and places the blank lines among them.
import { isInclude } from "../../../grammar/tokens/directives.js";
import type { Source } from "../../../grammar/source.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Blank, Flag, NO_ANCHOR, type Marks } from "../gaps/marks.js";
import { isPlacedLikeComment } from "./comment-kinds.js";
import { columnOf, type PrintOptions } from "../../text/columns.js";
import { needsSpaceAtLineEnd } from "./spacing.js";

/** The comments and directives between two code tokens: from `start` up to the second of those. */
export interface Trivia {
  start: number;
  codeIndex: number;
}

export class TriviaLines {
  private readonly tokens: Token[];
  private readonly isPackage: boolean;

  constructor(
    private readonly source: Source,
    private readonly marks: Marks,
    private readonly options: PrintOptions,
  ) {
    const { tree } = source.views[0];
    this.tokens = source.tokens;
    this.isPackage = tree.kind === "module" && tree.heading?.keyword.tokenType === T.Package;
  }

  /** Breaks these gaps. The code is on the last of the lines. */
  startLines(trivia: Trivia, lineStarts: number[]): void {
    const { tokens, marks } = this;
    const rule: Blank = marks.blanks[trivia.codeIndex];
    const ownedEnd = this.endOfCommentsOwnedAbove(trivia, lineStarts);
    const blockEnd = this.endOfBlock(trivia, lineStarts, rule, ownedEnd);
    const endsInCode = tokens[trivia.codeIndex].tokenType !== T.EndOfText;
    for (const index of lineStarts) {
      marks.startLine(index, "beside-comment");
      if (index > trivia.start) this.spaceFinalComment(index - 1);
      if (endsInCode && index === lineStarts.at(-1)) marks.copyIndent(trivia.codeIndex, index);
      else this.indentLine(index, trivia.codeIndex, index < blockEnd);
    }
    this.placeBlanks(trivia, lineStarts, rule, ownedEnd);
  }

  private spaceFinalComment(index: number): void {
    if (index > 0 && this.tokens[index].role === Role.Comment)
      this.marks.set(index, Flag.Space, needsSpaceAtLineEnd(this.tokens, index));
  }

  /**
   * The first line that does not belong to the code above. One belongs if it continues that code's
   * comment, or is indented as the contents of the section that ends there:
   *     Gross: Integer;
   *     // Net: Integer;
   *   begin
   */
  private endOfCommentsOwnedAbove({ start, codeIndex }: Trivia, lineStarts: number[]): number {
    const { tokens, marks } = this;
    const codeLine = lineStarts.at(-1)!;
    const column = (index: number): number =>
      columnOf(this.source.text, tokens[index], this.options);
    const isOwned = (index: number): boolean =>
      marks.has(index, Flag.ContinuesComment) ||
      (marks.has(codeIndex, Flag.FollowsSection) &&
        tokens[index].breaksBefore === 1 &&
        isPlacedLikeComment(tokens[index]) &&
        column(index) > column(codeLine));
    if (start === 0) return start;
    return lineStarts.find((index) => index === codeLine || !isOwned(index))!;
  }

  /** The lines before this one are the last contents of a block, one level in from the code. */
  private endOfBlock(trivia: Trivia, lineStarts: number[], rule: Blank, ownedEnd: number): number {
    const { tokens, marks } = this;
    if (!marks.has(trivia.codeIndex, Flag.ClosesBlock))
      return marks.has(trivia.codeIndex, Flag.FollowsSection) ? ownedEnd : trivia.start;
    // Comments that a blank line sets apart from a class's members introduce the visibility below.
    const introduction = lineStarts.findLast((index) => tokens[index].breaksBefore > 1);
    return rule === Blank.Keep && introduction !== undefined ? introduction : trivia.codeIndex;
  }

  /** For a line of comments and directives alone. */
  private indentLine(index: number, codeIndex: number, isInBlock: boolean): void {
    const { marks } = this;
    const branch = this.source.conditionals.branchAt(index);
    const directiveLevel = this.isPackage ? 0 : branch.depth;
    const commentLevel = marks.indents[codeIndex] + (isInBlock ? 1 : 0);
    const isAmongDirectives = branch.before <= codeIndex && !branch.hasCode;
    const isLikeDirective =
      !isPlacedLikeComment(this.tokens[index]) ||
      (isAmongDirectives && directiveLevel > commentLevel);
    marks.indents[index] = isLikeDirective ? directiveLevel : commentLevel;
    marks.anchors[index] = isLikeDirective ? NO_ANCHOR : marks.anchors[codeIndex];
  }

  private placeBlanks(trivia: Trivia, lineStarts: number[], rule: Blank, ownedEnd: number): void {
    const { tokens, marks } = this;
    const [keepsFrom, keepsTo] =
      rule === Blank.None ? this.aroundIncludes(trivia) : [trivia.start, trivia.codeIndex];
    let hasBlank = false;
    for (const index of lineStarts) {
      const isBlank = tokens[index].breaksBefore > 1 && index >= keepsFrom && index <= keepsTo;
      hasBlank ||= isBlank;
      marks.blanks[index] = isBlank ? Blank.Require : Blank.None;
    }
    if (rule !== Blank.Require || hasBlank || trivia.start === 0) return;
    const earliest = Math.max(this.lastCloser(trivia) + 1, ownedEnd);
    const place = lineStarts.find(
      (index) => index >= earliest && !marks.has(index, Flag.ContinuesComment),
    );
    marks.blanks[place ?? lineStarts.at(-1)!] = Blank.Require;
  }

  /** An include file stands for a statement or a declaration, so blank lines beside it are kept. */
  private aroundIncludes({ start, codeIndex }: Trivia): [from: number, to: number] {
    const { tokens, marks } = this;
    const includes = tokens.slice(start, codeIndex).filter(isInclude);
    if (includes.length === 0) return [codeIndex, start - 1];
    const opensBlock = start > 0 && tokens[start - 1].tokenType !== T.Semicolon;
    const closesBlock = marks.has(codeIndex, Flag.ClosesBlock);
    return [
      opensBlock ? includes[0].index + 1 : start,
      closesBlock ? includes.at(-1)!.index : codeIndex,
    ];
  }

  /**
   * The last directive that belongs to the code above: it closes a conditional or a region around
   * that code, or includes the rest of it.
   */
  private lastCloser({ start, codeIndex }: Trivia): number {
    let last = start - 1;
    const ownsIncludes = this.marks.has(codeIndex, Flag.FollowsIncludedPart);
    for (let index = start, depth = 0; index < codeIndex; index++) {
      const { role, key } = this.tokens[index];
      if (ownsIncludes && isInclude(this.tokens[index])) [last, depth] = [index, 0];
      if (role === Role.Opens || (role === Role.Directive && key === "region")) depth++;
      if (role !== Role.Closes && !(role === Role.Directive && key === "endregion")) continue;
      if (depth === 0) last = index;
      else depth--;
    }
    return last;
  }
}
