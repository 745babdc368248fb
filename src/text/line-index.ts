import { countLeading } from "../../grammar/tokens/bisect.js";
import type { Span } from "./span.js";

/** Lines count from 1, and `last` is included. From 5 to 4 is the place between those two. */
export interface LineRange {
  first: number;
  last: number;
}

/** Converts between a text's offsets and its lines and columns, which count from 1. */
export class LineIndex {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (const end of text.matchAll(/\r\n?|\n/g)) this.starts.push(end.index + end[0].length);
  }

  lineAt(offset: number): number {
    return countLeading(this.starts, (start) => start <= offset);
  }

  columnAt(offset: number): number {
    return offset - this.startOf(this.lineAt(offset)) + 1;
  }

  /** A line below the last one starts at the end of the text. */
  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** With the last line's line end. */
  spanOf({ first, last }: LineRange): Span {
    return { start: this.startOf(first), end: this.startOf(last + 1) };
  }

  /** The same place in a text that differs from this one only in its kind of line ends. */
  offsetIn(other: LineIndex, offset: number): number {
    const line = this.lineAt(offset);
    return Math.min(other.startOf(line) + offset - this.startOf(line), other.startOf(line + 1));
  }
}
