// What is known about the gap before each token. Every array is indexed like the token list.
import { Break, type Rule } from "./breaks.js";
import type { Rank } from "./ranks.js";

export enum Blank {
  None,
  Keep,
  Require,
}

/** Write each as a shift. The compiler refuses `1 << 32`, the first that `flags` cannot hold. */
export enum Flag {
  Decided = 1 << 0,
  Space = 1 << 1,
  /** A comment on the line above belongs to the contents of the block that this token closes. */
  ClosesBlock = 1 << 2,
  /** A contextual word that acts as a keyword. */
  Keyword = 1 << 3,
  KeepsText = 1 << 4,
  /** The white space before the token is printed as written. */
  KeepsGap = 1 << 5,
  /** So are the lines above it, but it is indented as usual. */
  KeepsLinesAbove = 1 << 6,
  KeepsIndent = 1 << 7,
  /** It lies in a branch that did not parse, and is printed like a comment. */
  Unparsed = 1 << 8,
  /** A view has seen it directly after the code that precedes it in the file. */
  SeenAdjacent = 1 << 9,
  /** The include file before it holds the rest of the previous declaration. */
  FollowsIncludedPart = 1 << 10,
  /** A section ends before it, and may own the comments above it. */
  FollowsSection = 1 << 11,
  /** An author's break here would be kept, so one that wrapping takes is kept too. */
  KeptOnceTaken = 1 << 12,
  OpensTable = 1 << 13,
  ClosesTable = 1 << 14,
  /** A `//` line that stays under the comment at the end of the line above. */
  ContinuesComment = 1 << 15,
  /** The gap follows a `+` beside a string. It too is kept once taken, but has its rank already. */
  BesideString = 1 << 16,
  StartsTableValue = 1 << 17,
  /** It opens a table's value that is a list or a record, whose parts may stand in columns. */
  OpensCells = 1 << 18,
  /** The `then`, `else`, `do` or `case` label before it has no statement. */
  FollowsEmptyStatement = 1 << 19,
  /** It starts `private` or one of its kin. */
  Visibility = 1 << 20,
}

/** The flags that go with a break where a comment or a directive moves it. */
const OF_THE_BREAK = Flag.KeptOnceTaken | Flag.BesideString;

export const NO_ANCHOR = 0;

/** A construct whose `Together` gaps all break or all do not, by its first and last token index. */
export interface Group {
  first: number;
  last: number;
  rule: Rule;
}

/**
 * Layout offers each gap's break. Later stages change one only through the operations below, and
 * the wrapper alone chooses among those that are left open.
 */
export class Marks {
  private readonly kinds: Uint8Array;
  readonly breaks: ArrayLike<Break>;
  readonly blanks: Uint8Array;
  readonly flags: Int32Array;
  readonly ranks: Int32Array;
  /**
   * In levels, if no earlier gap of the statement is broken. It also applies when a comment or a
   * directive forces the break.
   */
  readonly indents: Uint16Array;
  /**
   * The token whose line the indent counts from: the opener of the bracket around the gap, or the
   * start of a dot's chain. When wrapping moves that line further in, the gap's line goes with it.
   */
  readonly anchors: Int32Array;
  /** The level of the statement or declaration that a token is in. Anchored indents count from it. */
  readonly levels: Int16Array;
  /** The last token of what a break here can keep whole, such as the right side of `:=`; or 0. */
  readonly wholeEnds: Int32Array;
  readonly groups = new Map<number, Group>();
  /** The last token of the longest statement or declaration that starts here, or 0. */
  readonly itemEnds: Int32Array;

  /** `rules`, if given, is filled with the rule that would take each break. */
  constructor(
    tokenCount: number,
    readonly rules?: Map<number, Rule>,
  ) {
    this.breaks = this.kinds = new Uint8Array(tokenCount);
    this.blanks = new Uint8Array(tokenCount);
    this.flags = new Int32Array(tokenCount);
    this.ranks = new Int32Array(tokenCount);
    this.indents = new Uint16Array(tokenCount);
    this.anchors = new Int32Array(tokenCount);
    this.levels = new Int16Array(tokenCount);
    this.wholeEnds = new Int32Array(tokenCount);
    this.itemEnds = new Int32Array(tokenCount);
  }

  offerBreak(gap: number, kind: Break, rank: Rank, group: Group | undefined): void {
    this.kinds[gap] = kind;
    this.ranks[gap] = rank;
    if (!group) return;
    this.groups.set(gap, group);
    this.rules?.set(gap, group.rule);
  }

  forbidBreak(gap: number): void {
    this.kinds[gap] = Break.Never;
  }

  /** The code on each side is wrapped on its own. */
  startLine(gap: number, rule: Rule): void {
    this.kinds[gap] = Break.Always;
    this.rules?.set(gap, rule);
  }

  /** The code on both sides is wrapped as one, and split at this gap's rank and all lower ones. */
  forceBreak(gap: number, rule: Rule): void {
    this.kinds[gap] = Break.Forced;
    this.rules?.set(gap, rule);
  }

  /** As an author's break is kept: it is taken unless its construct fits on one line. */
  keepBreak(gap: number): void {
    this.kinds[gap] = Break.Together;
  }

  /** The indent does not move with it. */
  moveBreak(from: number, to: number): void {
    const kind = this.kinds[from];
    this.forbidBreak(from);
    this.offerBreak(to, kind, this.ranks[from] as Rank, this.groups.get(from));
    this.wholeEnds[to] = this.wholeEnds[from];
    this.flags[to] = (this.flags[to] & ~OF_THE_BREAK) | (this.flags[from] & OF_THE_BREAK);
  }

  copyIndent(from: number, to: number): void {
    this.indents[to] = this.indents[from];
    this.anchors[to] = this.anchors[from];
  }

  /** The first token at or after this one that layout has placed. */
  codeFrom(start: number): number {
    let index = start;
    while (!this.has(index, Flag.Decided) || this.has(index, Flag.Unparsed)) index++;
    return index;
  }

  has(index: number, flag: Flag): boolean {
    return (this.flags[index] & flag) !== 0;
  }

  set(index: number, flag: Flag, isSet = true): void {
    if (isSet) this.flags[index] |= flag;
    else this.flags[index] &= ~flag;
  }
}
