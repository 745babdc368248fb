// Places the blank lines among the lines that comments and directives start.
import { isInclude } from "../../../grammar/tokens/directives.js";
import { is, Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Blank, Flag, type Marks } from "../gaps/marks.js";
import { closesRegion, opensRegion } from "./code-directives.js";
import type { Trivia } from "./trivia.js";

/** The first and the last gap in which an author's blank line is kept. */
type Range = [from: number, to: number];

const NOWHERE: Range = [0, -1];

const OPENS_BLOCK = [
  T.Begin,
  T.Try,
  T.HandlingKeyword,
  T.Repeat,
  T.Then,
  T.Fallback,
  T.Do,
  T.Of,
  T.Colon,
];
const OPENS_NAME_LIST = new Set(["uses", "label", "exports", "requires", "contains", "import"]);

/** Where the lines that belong to the code above end. */
export interface OwnedAbove {
  /** The first line that does not. */
  end: number;
  /** The last directive that names the declaration above, or the last token of that code. */
  lastNaming: number;
}

export class BlankLines {
  constructor(
    private readonly tokens: Token[],
    private readonly marks: Marks,
  ) {}

  place(trivia: Trivia, lineStarts: number[], owned: OwnedAbove): void {
    const { tokens, marks } = this;
    const ranges = this.keptRanges(trivia, lineStarts, owned);
    let hasBlank = false;
    for (const index of lineStarts) {
      const isBlank =
        tokens[index].breaksBefore > 1 && ranges.some(([from, to]) => index >= from && index <= to);
      hasBlank ||= isBlank;
      marks.blanks[index] = isBlank ? Blank.Require : Blank.None;
    }
    if (trivia.blank !== Blank.Require || hasBlank || trivia.start === 0) return;
    const earliest = Math.max(this.lastCloser(trivia, owned) + 1, owned.end);
    const place = lineStarts.find(
      (index) => index >= earliest && !marks.has(index, Flag.ContinuesComment),
    );
    marks.blanks[place ?? lineStarts.at(-1)!] = Blank.Require;
  }

  private keptRanges(trivia: Trivia, lineStarts: number[], owned: OwnedAbove): Range[] {
    const { start, codeIndex, blank } = trivia;
    if (blank === Blank.Keep) return [[start, codeIndex]];
    // A required blank line goes after an `{$EXTERNALSYM}` for the declaration above, not before it.
    if (blank === Blank.Require) return [[owned.lastNaming + 1, codeIndex]];
    return [this.aroundIncludes(trivia), this.aroundComments(trivia, lineStarts)];
  }

  /** An include file stands for a statement or a declaration, so blank lines beside it are kept. */
  private aroundIncludes({ start, codeIndex }: Trivia): Range {
    const { tokens, marks } = this;
    const includes = tokens.slice(start, codeIndex).filter(isInclude);
    if (includes.length === 0) return NOWHERE;
    const opensBlock = start > 0 && tokens[start - 1].tokenType !== T.Semicolon;
    const closesBlock = marks.has(codeIndex, Flag.ClosesBlock);
    return [
      opensBlock ? includes[0].index + 1 : start,
      closesBlock ? includes.at(-1)!.index : codeIndex,
    ];
  }

  /**
   * So does a comment on lines of its own. Only the blank lines at the block's two edges go:
   *   begin
   *     // Runs at night.
   *
   *     Clear;
   *
   *     // Report;
   *   end
   */
  private aroundComments(trivia: Trivia, lineStarts: number[]): Range {
    const { tokens, marks } = this;
    const { start, codeIndex } = trivia;
    if (!trivia.startsLine && !marks.has(codeIndex, Flag.FollowsEmptyStatement)) return NOWHERE;
    const comments = lineStarts.slice(0, -1).filter((index) => tokens[index].role === Role.Comment);
    if (comments.length === 0 || start === 0 || this.opensSection(start - 1)) return NOWHERE;
    const above = tokens[start - 1];
    const closes = this.closesBlock(codeIndex);
    // A block's last statement need not end in `;`.
    const followsItem =
      above.tokenType === T.Semicolon || (closes && !OPENS_BLOCK.some((type) => is(above, type)));
    return [followsItem ? start : comments[0] + 1, closes ? lineStarts.at(-1)! - 1 : codeIndex];
  }

  /** The comments under `type`, `private` and their kin are a heading for what follows. */
  private opensSection(index: number): boolean {
    const token = this.tokens[index];
    if (!this.marks.has(index, Flag.Keyword)) return false;
    return is(token, T.SectionKeyword) || is(token, T.Visibility) || OPENS_NAME_LIST.has(token.key);
  }

  private closesBlock(index: number): boolean {
    if (this.tokens[index].tokenType === T.Else) return true;
    return this.marks.has(index, Flag.ClosesBlock) && !this.marks.has(index, Flag.Visibility);
  }

  /**
   * The last directive that belongs to the code above: it closes a conditional or a region around
   * that code, names it, or includes the rest of it.
   */
  private lastCloser({ start, codeIndex }: Trivia, { lastNaming }: OwnedAbove): number {
    let last = start - 1;
    const ownsIncludes = this.marks.has(codeIndex, Flag.FollowsIncludedPart);
    for (let index = start, depth = 0; index < codeIndex; index++) {
      const token = this.tokens[index];
      if (index === lastNaming || (ownsIncludes && isInclude(token))) [last, depth] = [index, 0];
      if (token.role === Role.Opens || opensRegion(token)) depth++;
      if (token.role !== Role.Closes && !closesRegion(token)) continue;
      if (depth === 0) last = index;
      else depth--;
    }
    return last;
  }
}
