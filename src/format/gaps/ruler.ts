import type { Source } from "../../../grammar/source.js";
import { NON_ASCII, widthOf } from "../../text/columns.js";
import { Flag, type Marks } from "./marks.js";

/** Measures any run of tokens, as printed on one line, in constant time. */
export class Ruler {
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;

  /** A token that spans lines counts with its first. */
  constructor({ text: source, tokens }: Source, texts: string[], marks: Marks) {
    this.starts = new Int32Array(tokens.length);
    this.ends = new Int32Array(tokens.length);
    const isAscii = !NON_ASCII.test(source);
    let column = 0;
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      if (marks.has(index, Flag.KeepsGap))
        column += token.startOffset - (tokens[index - 1]?.end ?? 0);
      else if (marks.has(index, Flag.Space)) column++;
      this.starts[index] = column;
      const text = token.spansLines
        ? texts[index].slice(0, texts[index].indexOf("\n"))
        : texts[index];
      column += isAscii ? text.length : widthOf(text);
      this.ends[index] = column;
    }
  }

  /** From the start of one token to the end of the one before `to`. */
  width(from: number, to: number): number {
    return this.ends[to - 1] - this.starts[from];
  }

  spaceBefore(index: number): number {
    return this.starts[index] - this.ends[index - 1];
  }
}
