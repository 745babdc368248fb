import { Places, type Cause, type Message } from "../diagnosis/places.js";

/** Why a file is left as it is. `loc` counts from 1, and makes Prettier show a code frame. */
export class Refusal extends SyntaxError {
  readonly loc: { start: { line: number; column: number } };
  readonly related: Message | undefined;

  /** `text` has LF line ends, and may be a part of a file that starts some lines down. */
  constructor(
    readonly reason: string,
    text: string,
    offset: number,
    linesAbove = 0,
    second?: Cause,
  ) {
    const cause = { message: reason, offset, related: second };
    const { line, column, related } = new Places(text, linesAbove).locate(cause);
    super(`${reason} (${line}:${column})`);
    this.loc = { start: { line, column } };
    this.related = related;
  }
}
