import { is, Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { isForced, type Rule } from "../gaps/breaks.js";
import type { Marks } from "../gaps/marks.js";
import type { Lines } from "./lines.js";
import type { Ruler } from "../gaps/ruler.js";

/** A run of tokens that starts in this column and does not fit. */
export interface LongRun {
  from: number;
  to: number;
  column: number;
}

const STARTS_ITEM = new Set([T.Dot, T.Then, T.Else]);

/** What fits where. A run of tokens is given by its first index and the index after its last. */
export class Page {
  /** The last column that code may take on the line being wrapped. */
  margin = 0;
  private readonly forcedUpTo: Int32Array;

  constructor(
    readonly tokens: Token[],
    readonly marks: Marks,
    readonly ruler: Ruler,
    readonly lines: Lines,
    readonly tabWidth: number,
  ) {
    const { breaks } = marks;
    this.forcedUpTo = new Int32Array(breaks.length);
    for (let index = 0, count = 0; index < breaks.length; index++) {
      if (isForced(breaks[index])) count++;
      this.forcedUpTo[index] = count;
    }
  }

  /** Whether the run can be one line that starts in this column. */
  fits(from: number, to: number, column: number): boolean {
    return (
      this.overflow(from, to, column) === 0 && this.forcedUpTo[to - 1] === this.forcedUpTo[from]
    );
  }

  overflow(from: number, to: number, column: number): number {
    return Math.max(0, column + this.ruler.width(from, to) - this.margin);
  }

  /** Where the next line starts if this gap is broken. */
  columnAfter(gap: number): number {
    return this.lines.levelAfter(gap) * this.tabWidth;
  }

  /** Returns the column at which the new line starts. */
  startLine(gap: number, rule?: Rule): number {
    if (rule) this.marks.rules?.set(gap, rule);
    return this.lines.start(gap) * this.tabWidth;
  }

  /**
   * The code after a run that ends here, if it goes on with a list or an expression:
   *   Send(Pack(A, B), // a comment may stand between
   *     Next);
   */
  followerOf(end: number): number | undefined {
    const { tokens } = this;
    let [last, next] = [end - 1, end];
    while (last > 0 && tokens[last].role !== Role.Code) last--;
    while (tokens[next].role !== Role.Code) next++;
    const goesOn = joinsItems(tokens[last]) || joinsItems(tokens[next]);
    return goesOn || STARTS_ITEM.has(tokens[next].tokenType) ? next : undefined;
  }

  /** For a run that ends a line. A comment there never makes the code before it wrap. */
  endOfCode(from: number, to: number): number {
    let end = to;
    while (end > from + 1 && this.tokens[end - 1].role === Role.Comment) end--;
    return end;
  }
}

function joinsItems(token: Token): boolean {
  return token.tokenType === T.Comma || is(token, T.BinaryOperator);
}
