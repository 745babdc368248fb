import type { Span } from "./span.js";

/** Offsets are in the old text, and count UTF-16 code units. */
export interface Edit extends Span {
  text: string;
}

/** `edits` are in order, and do not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}
