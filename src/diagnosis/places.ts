import { LineIndex } from "../text/line-index.js";

/** What is wrong, at an offset in the text. */
export interface Cause {
  message: string;
  offset: number;
  /** The second place that the message is about, such as the `end` that has no `begin`. */
  related?: Cause;
}

/** A `Cause` at a line and a column, which count from 1. It is plain data, so it can cross threads. */
export interface Message {
  message: string;
  line: number;
  column: number;
  related?: Message;
}

/** The lines and columns, in the whole file, of a text that may start some lines down. */
export class Places {
  private readonly lines: LineIndex;

  constructor(
    readonly text: string,
    private readonly linesAbove: number,
  ) {
    this.lines = new LineIndex(text);
  }

  lineAt(offset: number): number {
    return this.linesAbove + this.lines.lineAt(offset);
  }

  startOfLineAt(offset: number): number {
    return this.lines.startOf(this.lines.lineAt(offset));
  }

  locate({ message, offset, related }: Cause): Message {
    const place = { line: this.lineAt(offset), column: this.lines.columnAt(offset) };
    return { message, ...place, related: related && this.locate(related) };
  }
}
