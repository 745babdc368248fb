// The few questions that layout asks about the input's own lines.
import type { Source } from "../../../grammar/source.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import { columnOf } from "../../text/columns.js";

/** Where tabs and spaces are mixed, the IDE's "optimal fill" has put a tab for eight spaces. */
const TAB_STOP = 8;

export class Author {
  constructor(private readonly source: Source) {}

  /** Whether a line ends between this token and the code before it. */
  brokeBefore(token: Token): boolean {
    const { tokens } = this.source;
    // The tokens that a macro stands for share its place, and no line ends between them.
    if (token.isMacroPart) return token.breaksBefore > 0;
    for (let index = token.index; index > 0; index--) {
      if (tokens[index].breaksBefore > 0) return true;
      if (tokens[index - 1].role === Role.Code) break;
    }
    return false;
  }

  /**
   * Whether a line ends between an opener and its first item. Every view gets the same answer,
   * so the break that is made before a later branch is not taken for the author's:
   *   Run({$IFDEF A} First
   *     {$ELSE} Second
   */
  brokeAfter(opener: Token): boolean {
    const { tokens, conditionals } = this.source;
    if (opener.isMacroPart) return false;
    for (let index = opener.index + 1; ; index++) {
      const { role, breaksBefore } = tokens[index];
      if (role === Role.Switches) {
        const conditional = conditionals.byDirective.get(index)!;
        if (conditional.opener < opener.index) index = conditional.closer;
      } else if (breaksBefore > 0 || role === Role.Code) {
        return breaksBefore > 0;
      }
    }
  }

  /** Whether a line ends on either side of a comma, an operator or a dot. */
  brokeBeside(token: Token, next: Token): boolean {
    return this.brokeBefore(token) || this.brokeBefore(next);
  }

  /** Whether the item after a comma or an operator starts a line, once that has moved up if it can. */
  endsRow(token: Token, next: Token): boolean {
    return this.brokeBefore(next) || (this.brokeBefore(token) && !this.followsTrivia(token));
  }

  /** Whether a comment ends a line between this token and the code on either side of it. */
  commentedBeside(token: Token): boolean {
    return this.commentedBefore(token) || this.commentedAfter(token);
  }

  commentedBefore({ index }: Token): boolean {
    return this.hasLineComment(index - 1, -1);
  }

  commentedAfter({ index }: Token): boolean {
    return this.hasLineComment(index + 1, 1);
  }

  /**
   * The column of the first token on this one's line, or of the comment in which that line starts.
   * Nothing if that is an `{$ENDIF}`, which is placed by its opener.
   */
  indentOf({ index }: Token): number | undefined {
    const { text, tokens } = this.source;
    let first = index;
    while (first > 0 && tokens[first].breaksBefore === 0) first--;
    if (tokens[first].role === Role.Closes) return undefined;
    return columnOf(text, tokens[first], { tabWidth: TAB_STOP });
  }

  leftBlankBefore(token: Token): boolean {
    return token.breaksBefore > 1;
  }

  /** Whether a comment or a directive stands between this token and the code before it. */
  followsTrivia(token: Token): boolean {
    return token.index > 0 && this.source.tokens[token.index - 1].role !== Role.Code;
  }

  /**
   * Whether a comment or a directive keeps the token from moving up to the code before it:
   *   Classes // for TStrings
   *   , SysUtils
   */
  isHeldBelow(token: Token): boolean {
    return this.followsTrivia(token) && this.brokeBefore(token);
  }

  /** Looks from `start` in this direction, up to the next code. */
  private hasLineComment(start: number, step: number): boolean {
    const { tokens } = this.source;
    for (let index = start; index >= 0 && tokens[index].role !== Role.Code; index += step) {
      if (tokens[index].role === Role.Comment && tokens[index + 1].breaksBefore > 0) return true;
    }
    return false;
  }
}
