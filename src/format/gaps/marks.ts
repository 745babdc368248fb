// What layout decides about the gap before each token. Every array is indexed like the token list.

export enum Break {
  Never,
  /** The start of a statement or a declaration. */
  Always,

  // The ranked kinds. A line that is too long is split at those of its lowest rank.
  /** Taken when the next piece does not fit, or the piece before it was split. */
  Fill,
  /** Taken only when the next piece does not fit. */
  FillOn,
  /** Between the values of a table's row, which is cut into parts of equal count. */
  Even,
  /** Taken whenever its rank is split, or something else breaks a line inside its group. */
  Together,
  /** Always taken, and what is around it counts as too long for a line. */
  Must,
  /** Like `Must`, but what spilled from the line before it may share a line with what follows. */
  UnlessSpilled,

  /** Taken only to keep the table after it whole. */
  BeforeTable,

  // The last resorts. Each is taken alone, where a line overflows before its first ranked gap.
  AfterAssign,
  AfterBracket,
  AfterResultColon,
  BeforeDefault,
  AfterColon,
  BeforeDot,
}

export function isRanked(kind: Break): boolean {
  return (
    kind === Break.Fill ||
    kind === Break.FillOn ||
    kind === Break.Even ||
    kind === Break.Together ||
    isForced(kind)
  );
}

export function isForced(kind: Break): boolean {
  return kind === Break.Must || kind === Break.UnlessSpilled;
}

/** Best first. */
export const LAST_RESORTS = [
  Break.AfterAssign,
  Break.AfterBracket,
  Break.AfterResultColon,
  Break.BeforeDefault,
  Break.AfterColon,
  Break.BeforeDot,
];

/** Further than nesting can reach. */
const FIRST_WEAK_RANK = 1 << 16;

/**
 * A weak gap is taken only where neither other gaps nor last resorts are enough. So the comma here
 * waits for the break after `:=`:
 *   Totals[Month, Column] :=
 *     0;
 */
export function weaken(rank: number): number {
  return isWeak(rank) ? rank : rank + FIRST_WEAK_RANK;
}

export function isWeak(rank: number): boolean {
  return rank >= FIRST_WEAK_RANK;
}

export enum Blank {
  None,
  Keep,
  Require,
}

export enum Flag {
  Decided = 1,
  Space = 2,
  /** A comment on the line above belongs to the contents of the block that this token closes. */
  ClosesBlock = 4,
  /** A contextual word that acts as a keyword. */
  Keyword = 8,
  KeepsText = 16,
  /** The white space before the token is printed as written. */
  KeepsGap = 32,
  /** So are the lines above it, but it is indented as usual. */
  KeepsLinesAbove = 64,
  KeepsIndent = 128,
  /** It lies in a branch that did not parse, and is printed like a comment. */
  Unparsed = 256,
  /** A view has seen it directly after the code that precedes it in the file. */
  SeenAdjacent = 512,
  /** The include file before it holds the rest of the previous declaration. */
  FollowsIncludedPart = 1024,
  /** A section ends before it, and may own the comments above it. */
  FollowsSection = 2048,
  /** An author's break here is kept, so the next run will also keep one that wrapping makes. */
  KeptOnceTaken = 4096,
  OpensTable = 8192,
  ClosesTable = 16384,
  /** A `//` line that stays under the comment at the end of the line above. */
  ContinuesComment = 32768,
}

export const NO_ANCHOR = 0;

/** A construct whose `Together` gaps all break or all do not, by its first and last token index. */
export interface Group {
  first: number;
  last: number;
}

export class Marks {
  readonly breaks: Uint8Array;
  readonly blanks: Uint8Array;
  readonly flags: Uint16Array;
  /** Lowest is outermost. */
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
  readonly pieceEnds: Int32Array;
  readonly groups = new Map<number, Group>();
  /** The last token of the longest statement or declaration that starts here, or 0. */
  readonly itemEnds: Int32Array;

  constructor(tokenCount: number) {
    this.breaks = new Uint8Array(tokenCount);
    this.blanks = new Uint8Array(tokenCount);
    this.flags = new Uint16Array(tokenCount);
    this.ranks = new Int32Array(tokenCount);
    this.indents = new Uint16Array(tokenCount);
    this.anchors = new Int32Array(tokenCount);
    this.levels = new Int16Array(tokenCount);
    this.pieceEnds = new Int32Array(tokenCount);
    this.itemEnds = new Int32Array(tokenCount);
  }

  /** Makes the gap at `to` a break of this kind, and like the one at `from` in all but its indent. */
  copyBreak(kind: Break, from: number, to: number): void {
    this.breaks[to] = kind;
    this.ranks[to] = this.ranks[from];
    this.pieceEnds[to] = this.pieceEnds[from];
    this.set(to, Flag.KeptOnceTaken, this.has(from, Flag.KeptOnceTaken));
    const group = this.groups.get(from);
    if (group) this.groups.set(to, group);
  }

  copyIndent(from: number, to: number): void {
    this.indents[to] = this.indents[from];
    this.anchors[to] = this.anchors[from];
  }

  has(index: number, flag: Flag): boolean {
    return (this.flags[index] & flag) !== 0;
  }

  set(index: number, flag: Flag, isSet = true): void {
    if (isSet) this.flags[index] |= flag;
    else this.flags[index] &= ~flag;
  }
}
