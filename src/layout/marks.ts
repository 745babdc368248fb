// What layout decides about the gap before each token. Every array is indexed like the token list.

export enum Break {
  Never,
  /** Taken when the next piece does not fit, or the piece before it was split. */
  Fill,
  /** Taken only when the next piece does not fit. */
  FillOn,
  /** Taken whenever its rank is split, or something else breaks a line inside its group. */
  Together,
  /** Always taken, and what is around it counts as too long for a line. */
  Must,
  /** Before a table: taken if all the rest then fits on one line. */
  Whole,
  /** The last resorts, best first. */
  AfterAssign,
  AfterBracket,
  AfterColon,
  /** The start of a statement or a declaration. */
  Always,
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
}

/** Added to a rank, it makes a break worse than the last resorts. */
export const WEAK = 1 << 16;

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
  /** In levels. It also applies when a comment or a directive forces the break. */
  readonly indents: Uint16Array;
  readonly groups = new Map<number, Group>();
  /** The last token of the longest statement or declaration that starts here, or 0. */
  readonly itemEnds: Int32Array;

  constructor(tokenCount: number) {
    this.breaks = new Uint8Array(tokenCount);
    this.blanks = new Uint8Array(tokenCount);
    this.flags = new Uint16Array(tokenCount);
    this.ranks = new Int32Array(tokenCount);
    this.indents = new Uint16Array(tokenCount);
    this.itemEnds = new Int32Array(tokenCount);
  }

  /** Makes the gap at `to` a break of this kind, with the rank, indent and group of the one at `from`. */
  copyBreak(kind: Break, from: number, to: number): void {
    this.breaks[to] = kind;
    this.ranks[to] = this.ranks[from];
    this.indents[to] = this.indents[from];
    const group = this.groups.get(from);
    if (group) this.groups.set(to, group);
  }

  has(index: number, flag: Flag): boolean {
    return (this.flags[index] & flag) !== 0;
  }

  set(index: number, flag: Flag, isSet = true): void {
    if (isSet) this.flags[index] |= flag;
    else this.flags[index] &= ~flag;
  }
}
