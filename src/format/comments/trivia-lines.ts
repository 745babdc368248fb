// Starts the lines among comments and directives, and indents them.
import type { Source } from "../../../grammar/source.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { columnOf, type PrintOptions } from "../../text/columns.js";
import { Break } from "../gaps/breaks.js";
import { Blank, Flag, NO_ANCHOR, type Marks } from "../gaps/marks.js";
import { BlankLines, type OwnedAbove } from "./blank-lines.js";
import { CodeDirectives, isAboutCode } from "./code-directives.js";
import { isPlacedLikeComment } from "./comment-kinds.js";
import { needsSpaceAtLineEnd } from "./spacing.js";
import type { Trivia } from "./trivia.js";

/** In levels, from the line of the anchor. */
interface Indent {
  level: number;
  anchor: number;
}

const BEFORE_STATEMENT = new Set([T.Then, T.Else, T.Do, T.Colon]);

export class TriviaLines {
  private readonly tokens: Token[];
  private readonly isPackage: boolean;
  private readonly blankLines: BlankLines;
  private readonly codeDirectives: CodeDirectives;

  constructor(
    private readonly source: Source,
    private readonly marks: Marks,
    private readonly options: PrintOptions,
  ) {
    const { tree } = source.views[0];
    this.tokens = source.tokens;
    this.isPackage = tree.kind === "module" && tree.heading?.keyword.tokenType === T.Package;
    this.blankLines = new BlankLines(source.tokens, marks);
    this.codeDirectives = new CodeDirectives(source, marks);
  }

  /** Breaks these gaps. The code is on the last of the lines. */
  startLines(trivia: Trivia, lineStarts: number[]): void {
    const { tokens, marks } = this;
    const owned = this.ownedAbove(trivia, lineStarts);
    const blockEnd = this.endOfBlock(trivia, lineStarts, owned);
    const endsInCode = tokens[trivia.codeIndex].tokenType !== T.EndOfText;
    for (const [place, index] of lineStarts.entries()) {
      marks.startLine(index, "beside-comment");
      if (index > trivia.start) this.spaceFinalComment(index - 1);
      const end = lineStarts[place + 1] ?? trivia.codeIndex;
      const { level, anchor } =
        endsInCode && place === lineStarts.length - 1
          ? this.indentWithCode(index, trivia)
          : (this.indentOfDirective(index, end, trivia, owned) ??
            this.indentOfComment(index, trivia, index < blockEnd));
      marks.indents[index] = level;
      marks.anchors[index] = anchor;
    }
    this.blankLines.place(trivia, lineStarts, owned);
  }

  private spaceFinalComment(index: number): void {
    if (index > 0 && this.tokens[index].role === Role.Comment)
      this.marks.set(index, Flag.Space, needsSpaceAtLineEnd(this.tokens, index));
  }

  /**
   * A line belongs to the code above if it names that code, continues its comment, or is indented as
   * the contents of the section that ends there:
   *     Gross: Integer;
   *     // Net: Integer;
   *   begin
   */
  private ownedAbove(trivia: Trivia, lineStarts: number[]): OwnedAbove {
    const { tokens, marks } = this;
    const { start, codeIndex } = trivia;
    if (start === 0) return { end: start, lastNaming: -1 };
    const lastNaming = this.codeDirectives.lastNaming(trivia);
    const codeLine = lineStarts.at(-1)!;
    const column = (index: number): number =>
      columnOf(this.source.text, tokens[index], this.options);
    const isOwned = (index: number): boolean =>
      index <= lastNaming ||
      marks.has(index, Flag.ContinuesComment) ||
      (marks.has(codeIndex, Flag.FollowsSection) &&
        tokens[index].breaksBefore === 1 &&
        isPlacedLikeComment(tokens[index]) &&
        column(index) > column(codeLine));
    return { end: lineStarts.find((index) => index === codeLine || !isOwned(index))!, lastNaming };
  }

  /** The lines before this one are the last contents of a block, one level in from the code. */
  private endOfBlock(trivia: Trivia, lineStarts: number[], owned: OwnedAbove): number {
    const { tokens, marks } = this;
    const { start, codeIndex, blank } = trivia;
    if (!marks.has(codeIndex, Flag.ClosesBlock))
      return marks.has(codeIndex, Flag.FollowsSection) ? owned.end : start;
    // Comments that a blank line sets apart from a class's members introduce the visibility below.
    const introduction = lineStarts.findLast((index) => tokens[index].breaksBefore > 1);
    return blank === Blank.Keep && introduction !== undefined ? introduction : codeIndex;
  }

  /**
   * A closer stays level with an opener that has a line to itself, unless a statement follows it:
   *     Lib =
   *   {$IFDEF Windows}
   *       'bay.dll'
   *   {$ENDIF};
   */
  private indentWithCode(index: number, { codeIndex, startsLine }: Trivia): Indent {
    const { tokens, marks, source } = this;
    const keepsItsLevel = startsLine && !marks.has(codeIndex, Flag.ClosesTable);
    if (tokens[index].role === Role.Closes && !keepsItsLevel) {
      const outermost = this.outermost(index, codeIndex);
      const { opener } = source.conditionals.byDirective.get(outermost)!;
      if (this.isOnLineWithoutCode(opener)) return this.byDepth(outermost);
    }
    return { level: marks.indents[codeIndex], anchor: marks.anchors[codeIndex] };
  }

  /** For a token whose trivia has been marked. */
  private isOnLineWithoutCode(index: number): boolean {
    const { tokens, marks } = this;
    const reachesLineStart = (start: number, step: number): boolean => {
      let gap = start;
      while (marks.breaks[gap] !== Break.Always) {
        if (tokens[step < 0 ? gap - 1 : gap].role === Role.Code) return false;
        gap += step;
      }
      return true;
    };
    return reachesLineStart(index, -1) && reachesLineStart(index + 1, 1);
  }

  /** Of the directives of conditionals on a line that starts with one, the first of the least depth. */
  private outermost(first: number, end: number): number {
    const { conditionals } = this.source;
    let found = first;
    for (let index = first + 1; index < end; index++) {
      if (conditionals.branchAt(index).depth < conditionals.branchAt(found).depth) found = index;
    }
    return found;
  }

  private byDepth(index: number): Indent {
    const level = this.isPackage ? 0 : this.source.conditionals.branchAt(index).depth;
    return { level, anchor: NO_ANCHOR };
  }

  /** For a line without code, from `index` up to `end`. Nothing, if it starts with a comment. */
  private indentOfDirective(
    index: number,
    end: number,
    trivia: Trivia,
    { lastNaming }: OwnedAbove,
  ): Indent | undefined {
    const { marks, codeDirectives } = this;
    const token = this.tokens[index];
    if (isPlacedLikeComment(token)) return undefined;
    if (token.role === Role.Closes) return this.byDepth(this.outermost(index, end));
    if (this.isPackage || !isAboutCode(token)) return this.byDepth(index);
    const region = codeDirectives.openerOfRegion(index);
    if (region !== undefined || index > lastNaming)
      return this.likeCodeBelow(region ?? index, trivia);
    const declaration = codeDirectives.declarationAbove(trivia)!;
    const indent = { level: marks.levels[declaration], anchor: marks.anchors[declaration] };
    return this.withinBranch(index, trivia.codeIndex, indent);
  }

  private likeCodeBelow(index: number, { start, codeIndex }: Trivia): Indent {
    const { marks } = this;
    const code = index >= start ? codeIndex : marks.codeFrom(index);
    const isInBlock = marks.has(code, Flag.ClosesBlock) && !marks.has(code, Flag.Visibility);
    const level = marks.indents[code] + (isInBlock ? 1 : 0);
    return this.withinBranch(index, code, { level, anchor: marks.anchors[code] });
  }

  private indentOfComment(index: number, { start, codeIndex }: Trivia, isInBlock: boolean): Indent {
    const { tokens, marks } = this;
    const isForEmptyStatement =
      marks.has(codeIndex, Flag.FollowsEmptyStatement) &&
      BEFORE_STATEMENT.has(tokens[start - 1].tokenType);
    const level = isForEmptyStatement
      ? marks.levels[start - 1] + 1
      : marks.indents[codeIndex] + (isInBlock ? 1 : 0);
    return this.withinBranch(index, codeIndex, { level, anchor: marks.anchors[codeIndex] });
  }

  /** In a branch that holds no code, a line is at least as far in as the directives beside it. */
  private withinBranch(index: number, codeIndex: number, indent: Indent): Indent {
    const branch = this.source.conditionals.branchAt(index);
    const ofDirectives = this.byDepth(index);
    const isAmongDirectives = branch.before <= codeIndex && !branch.hasCode;
    return isAmongDirectives && ofDirectives.level > indent.level ? ofDirectives : indent;
  }
}
