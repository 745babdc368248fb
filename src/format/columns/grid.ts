// The columns in which tokens stood in the input, and in which they will be printed.
import type { Source } from "../../../grammar/source.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import {
  columns,
  indentation,
  lineBefore,
  LONGEST_LINE,
  type PrintOptions,
} from "../../text/columns.js";
import { columnsRead } from "../check/hp-width.js";
import { Flag, type Marks } from "../gaps/marks.js";
import type { Ruler } from "../gaps/ruler.js";
import type { Lines } from "../wrap/lines.js";

/** A line of the output, by its first token and the one after its last. */
export interface PrintedLine {
  from: number;
  to: number;
}

export class Grid {
  readonly tokens: Token[];
  readonly padding: Uint16Array;
  /** The compiler reads no further. */
  readonly longestLine: number;

  constructor(
    private readonly source: Source,
    readonly texts: string[],
    readonly marks: Marks,
    readonly ruler: Ruler,
    private readonly lines: Lines,
    readonly options: PrintOptions,
  ) {
    this.tokens = source.tokens;
    this.padding = new Uint16Array(source.tokens.length);
    this.longestLine = Math.min(LONGEST_LINE, columnsRead(source));
  }

  linesWhere(isWanted: (from: number, to: number) => boolean): PrintedLine[] {
    const { starts } = this.lines;
    const found: PrintedLine[] = [];
    for (let line = 0; line < starts.length; line++) {
      const to = line + 1 < starts.length ? starts[line + 1] : this.tokens.length - 1;
      if (isWanted(starts[line], to)) found.push({ from: starts[line], to });
    }
    return found;
  }

  /** The first of the comments that end the line, or else its end. */
  endOfCode({ from, to }: PrintedLine): number {
    let end = to;
    while (end > from && this.tokens[end - 1].role === Role.Comment) end--;
    return end;
  }

  gapInInput(index: number): string {
    return this.source.text.slice(this.tokens[index - 1]?.end ?? 0, this.tokens[index].startOffset);
  }

  /** What stands before the token on its line of the input. */
  beforeInInput(index: number): string {
    return lineBefore(this.source.text, this.tokens[index]);
  }

  /** Whether the ruler knows the line's columns up to `end`: no tab or kept indent upsets them. */
  canMeasure({ from }: PrintedLine, end: number): boolean {
    const { marks, tokens } = this;
    if (marks.has(from, Flag.KeepsIndent | Flag.KeepsGap)) return false;
    for (let index = from; index < end; index++) {
      if (tokens[index].spansLines || tokens[index].image.includes("\t")) return false;
      if (marks.has(index, Flag.KeepsGap) && /[^ ]/.test(this.gapInInput(index))) return false;
    }
    return true;
  }

  /** The column in which the token before `end` ends, with the padding so far. */
  printedEnd({ from }: PrintedLine, end: number): number {
    const { options, padding } = this;
    let column = columns(indentation(this.lines.levelAt(from), options), options);
    for (let index = from; index < end; index++) column += padding[index];
    return column + this.ruler.width(from, end);
  }

  /** Whether the compiler reads all of the line, and of the `//` lines that continue its comment. */
  isReadWhole(line: PrintedLine): boolean {
    const { ruler, marks } = this;
    const last = line.to - 1;
    const end = this.printedEnd(line, line.to);
    const lastStart = end - ruler.width(last, line.to);
    for (let index = line.to; marks.has(index, Flag.ContinuesComment); index++) {
      if (lastStart + ruler.width(index, index + 1) > this.longestLine) return false;
    }
    return end <= this.longestLine;
  }
}
