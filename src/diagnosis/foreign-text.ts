// Text that another program left in the file: git's conflict markers, or a terminal's codes.
import { GrammarError, type SourceError } from "../../grammar/tokens/errors.js";
import * as T from "../../grammar/tokens/vocabulary.js";
import type { FailedCode } from "./failed-code.js";
import type { Cause, Places } from "./places.js";

const CONFLICT_MARKER = /^(?:<{7}|>{7})(?= |$)/gm;

/** A conflict can also leave a comment or a conditional unclosed, far from its markers. */
export function mergeConflict(error: SourceError, places: Places): Cause | undefined {
  let start: number | undefined;
  for (const { 0: marker, index } of places.text.matchAll(CONFLICT_MARKER)) {
    if (marker[0] === "<") start = index;
    if (marker[0] === "<" || start === undefined) continue;
    const holdsError = start <= error.offset && places.lineAt(error.offset) <= places.lineAt(index);
    if (error instanceof GrammarError && !holdsError) continue;
    return {
      message: `The file holds a merge conflict, from here to line ${places.lineAt(index)}. Resolve it first.`,
      offset: start,
      related: { message: "The conflict ends here.", offset: index },
    };
  }
  return undefined;
}

/* eslint-disable no-control-regex */
const COLOUR_CODE = /\x1b\[[\d;]*[mK]/y;
const CONTROL_CHARACTER = /[\0-\x08\x0e-\x1f\x7f]/;
/* eslint-enable no-control-regex */

const CONTROL_NAMES = new Map([
  ["\0", "NUL"],
  ["\x07", "bell"],
  ["\x08", "backspace"],
  ["\x1b", "escape"],
  ["\x7f", "delete"],
]);

/**
 * Compilers skip control characters like blanks, so one is at fault only where it splits a word, and
 * the parser fails at the rest of a colour code: `ESC[31m`.
 */
export function strayCharacter(code: FailedCode): Cause | undefined {
  const { tokens, failedAt } = code;
  const { text } = code.places;
  const line = code.lineOf(failedAt);
  let first = failedAt;
  while (first > 0 && code.lineOf(first - 1) === line) first--;
  for (let at = first; at < tokens.length && code.lineOf(at) === line; at++) {
    const offset = (COLOUR_CODE.lastIndex = Math.max(0, tokens[at].startOffset - 1));
    const colour = COLOUR_CODE.exec(text)?.[0].slice(1);
    if (!colour) continue;
    const advice = "Text copied from a terminal or a log often has them: remove each.";
    return { message: `Found a terminal's colour code (ESC${colour}). ${advice}`, offset };
  }

  const suspects = tokens
    .slice(Math.max(first, failedAt - 1), failedAt + 2)
    .map(({ tokenType, startOffset }) => startOffset - (tokenType === T.Invalid ? 0 : 1));
  const offset = suspects.find((each) => CONTROL_CHARACTER.test(text.charAt(each)));
  if (offset === undefined) return undefined;
  const number = `U+${text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, "0")}`;
  const names = [CONTROL_NAMES.get(text[offset]) ?? [], number].flat().join(", ");
  return { message: `Found a control character (${names}), which an editor may not show.`, offset };
}
