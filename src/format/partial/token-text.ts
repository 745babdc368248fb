import { scan } from "../../../grammar/scan/scanner.js";
import type { Source } from "../../../grammar/source.js";
import type { Token } from "../../../grammar/tokens/token.js";
import type { FormattedCode } from "../format-code.js";
import { Flag, type Marks } from "../gaps/marks.js";
import { columns, lineBefore, widthOf, type PrintOptions } from "../../text/columns.js";
import { gapsInLists } from "./lists.js";

/** Token indices. `last` is included. */
export interface TokenRange {
  first: number;
  last: number;
}

export function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)![0];
}

/** A text and its tokens. The input and the output have the same tokens at the same indices. */
export class TokenText {
  constructor(
    readonly text: string,
    readonly tokens: Token[],
  ) {}

  startsLine(index: number): boolean {
    return index === 0 || this.tokens[index].breaksBefore > 0;
  }

  gapStart(index: number): number {
    return this.tokens[index - 1]?.end ?? 0;
  }

  gapBefore(index: number): string {
    return this.text.slice(this.gapStart(index), this.tokens[index].startOffset);
  }

  /** What stands before the token on its line. */
  before(index: number): string {
    return lineBefore(this.text, this.tokens[index]);
  }

  /** Of the line that the token starts on. */
  indentAt(index: number): string {
    return indentOf(this.before(index));
  }

  /** The whole lines that these tokens are on, with any blank lines above and below. */
  linesOf({ first, last }: TokenRange): string {
    const { text, tokens } = this;
    const start = this.startsLine(first)
      ? this.gapStart(first) + this.gapBefore(first).indexOf("\n") + 1
      : tokens[first].startOffset - this.before(first).length;
    const end = text.indexOf("\n", tokens[last].end);
    const lastBreak = text.lastIndexOf("\n", tokens[last + 1].startOffset);
    return text.slice(start, end < 0 ? undefined : Math.max(end, lastBreak));
  }
}

/** A file or a `[Code]` section as it is when formatted whole. */
export class FormattedText extends TokenText {
  readonly source: Source;
  readonly marks: Marks;
  private listGaps: Uint8Array | undefined = undefined;

  constructor(
    { source, text, marks }: FormattedCode,
    private readonly options: PrintOptions,
  ) {
    super(text, scan(text, source.dialect));
    this.source = source;
    this.marks = marks;
  }

  /** For each token, whether the gap before it lies in a `uses` clause, an enumeration or a table. */
  get isInList(): Uint8Array {
    return (this.listGaps ??= gapsInLists(this.source, this.marks));
  }

  /** The indentation of the token's line, in columns. */
  depthAt(index: number): number {
    return columns(this.indentAt(index), this.options);
  }

  /** Whether the formatter leaves the token's indentation alone, as in assembler. */
  keepsIndent(index: number): boolean {
    return this.marks.has(index, Flag.KeepsGap | Flag.KeepsIndent);
  }

  /** The furthest column that one of these tokens ends in. */
  widthOf(first: number, last: number): number {
    let widest = 0;
    for (let index = first; index <= last; index++) {
      if (index < last && !this.startsLine(index + 1)) continue;
      const line = this.before(index) + this.tokens[index].image.split("\n", 1)[0];
      widest = Math.max(widest, this.depthAt(index) + widthOf(line.trimStart()));
    }
    return widest;
  }
}
