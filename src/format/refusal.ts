import { countLineEnds } from "../text/line-ends.js";

/** Why a file is left as it is. `loc` counts from 1, and makes Prettier show a code frame. */
export class Refusal extends SyntaxError {
  readonly loc: { start: { line: number; column: number } };

  /** `text` has LF line ends, and may be a part of a file that starts some lines down. */
  constructor(
    readonly reason: string,
    text: string,
    offset: number,
    linesAbove = 0,
  ) {
    const before = text.slice(0, offset);
    const line = linesAbove + countLineEnds(before) + 1;
    const column = offset - before.lastIndexOf("\n");
    super(`${reason} (${line}:${column})`);
    this.loc = { start: { line, column } };
  }
}
