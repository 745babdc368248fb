import type { Preprocessor } from "./inno-lines.js";

/** The points on which compilers read the same text differently. */
export interface Dialect {
  /** `{ { } }` is one comment, as in Free Pascal's own modes, wherever the file does not settle it. */
  nestsComments: boolean;
  /** `{ *)` and `(* }` are comments, as in standard Pascal. */
  mixesCommentEnds: boolean;
  /** Of `class`, `try` and the other words that Delphi reserved, those that are names here. */
  unreserved: readonly string[];
  /**
   * A macro that is not expanded is a name, unless it starts a comment. One for nothing mostly reads
   * best as a name: `{$DEFINE Aligned := }` and `Aligned(Value)`.
   */
  expandedMacros: "all" | "nonEmpty" | "none";
  /** Whether another file may define macros for this one. */
  importsMacros: boolean;
  /** The text is the inside of an `asm` block, and is kept as it is. */
  isAssembler: boolean;
  /** An `asm` block holds JavaScript, as in pas2js. */
  embedsJavaScript: boolean;
  /** HP Pascal/iX, with its `$option$` directives and its own words. */
  isHp: boolean;
  /** Inno Setup's code: `#if` lines are directives, and `{#Name}` is an operand or a part of one. */
  isScript: boolean;
  /** For a script, what the lines above this text have told its preprocessor. */
  preprocessor?: Preprocessor;
}

export const OBJECT_PASCAL: Dialect = {
  nestsComments: false,
  mixesCommentEnds: false,
  unreserved: [],
  expandedMacros: "nonEmpty",
  importsMacros: false,
  isAssembler: false,
  embedsJavaScript: false,
  isHp: false,
  isScript: false,
};
