import type { Blank } from "../gaps/marks.js";

/** The comments and directives between two code tokens, and what layout asked of that gap. */
export interface Trivia {
  start: number;
  /** The second of the two code tokens. */
  codeIndex: number;
  blank: Blank;
  /** Whether that code starts a line at any width, as a statement or an `end` does. */
  startsLine: boolean;
}
