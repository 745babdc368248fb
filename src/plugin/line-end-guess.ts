// For `endOfLine: "auto"`, Prettier follows a file's first CR, even a stray one, and has replaced "auto"
// with its guess by the time that the plugin runs.
import type { ParserOptions } from "prettier";
import { withoutByteOrderMark } from "../text/byte-order-mark.js";
import { commonestLineEnd, withLineFeeds } from "../text/line-ends.js";
import { insertPragma } from "../format/pragma.js";
import { storedBytes } from "../workspace/stored-file.js";

const NAMES: Record<string, "lf" | "crlf" | "cr"> = { "\n": "lf", "\r\n": "crlf", "\r": "cr" };

/**
 * Puts the commonest line end in the place of a guess of "cr", if `text` is that of the stored file.
 * A guess of "crlf" stands, since it cannot be told from the common setting.
 */
export function correctLineEndGuess(text: string, options: ParserOptions): void {
  if (options.endOfLine !== "cr") return;
  const stored = withoutByteOrderMark(storedBytes(options.filepath)?.toString() ?? "");
  if (/\r\n?/.exec(stored)?.[0] !== "\r") return;
  const read = withLineFeeds(stored);
  if (text !== read && text !== insertPragma(read)) return;
  options.endOfLine = NAMES[commonestLineEnd(stored)];
}

/** Overrules the option `endOfLine`, if there is a stored file. */
export function keepStoredLineEnd(options: ParserOptions): void {
  const stored = storedBytes(options.filepath)?.toString();
  if (stored) options.endOfLine = NAMES[commonestLineEnd(stored)];
}
