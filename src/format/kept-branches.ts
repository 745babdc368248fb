// The conditional branches that did not parse, which the formatter keeps as written.
import type { Formatted } from "./format.js";
import { LineIndex } from "../text/line-index.js";

/** Plain data, so that it can cross threads. Lines and columns count from 1. */
export interface KeptBranch {
  /** Of the directive that opens it. */
  line: number;
  /** The lines between that directive and the next. */
  lineCount: number;
  /** Why it did not parse. The parser may have noticed only in the code below the branch. */
  error: { reason: string; line: number; column: number };
}

export function keptBranches({ pieces }: Formatted): KeptBranch[] {
  return pieces.flatMap(({ linesAbove, code: { source } }) => {
    if (source.unparsed.length === 0) return [];
    const lines = new LineIndex(source.text);
    const lineAt = (offset: number): number => linesAbove + lines.lineAt(offset);
    return source.unparsed.map(({ after, before, error }) => {
      const line = lineAt(source.tokens[after].startOffset);
      return {
        line,
        lineCount: Math.max(1, lineAt(source.tokens[before].startOffset) - line - 1),
        error: {
          reason: error.message,
          line: lineAt(error.offset),
          column: lines.columnAt(error.offset),
        },
      };
    });
  });
}

/** What to tell the user, at the position of the branch's error. */
export function warningFor({ line, error }: KeptBranch): string {
  return `${error.reason} The conditional branch that starts on line ${line} was kept as written.`;
}
