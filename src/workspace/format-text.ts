// What Prettier does around the plugin: the byte order mark, line ends and pragmas.
import { format, languageOfText, type Formatted, type Language } from "../format/format.js";
import { hasIgnorePragma, hasPragma, insertPragma } from "../format/pragma.js";
import type { Options } from "./options.js";
import { byteOrderMarkOf, withoutByteOrderMark } from "../text/byte-order-mark.js";
import { commonestLineEnd } from "../text/line-ends.js";

const LINE_ENDS = { lf: "\n", crlf: "\r\n", cr: "\r" };

export function isExemptByPragma(text: string, options: Options): boolean {
  return (
    (options.requirePragma && !hasPragma(text)) ||
    (options.checkIgnorePragma && hasIgnorePragma(text))
  );
}

/** The pieces and any refusal are placed in `original`, whether or not a pragma is inserted. */
export function formatText(
  original: string,
  path: string,
  byExtension: Language,
  options: Options,
): Formatted {
  const text = withoutByteOrderMark(original);
  const lineEnd = lineEndOf(text, options);
  const language = languageOfText(byExtension, path, text);
  const run = (input: string): Formatted =>
    input.trim() === "" ? { text: "", pieces: [] } : format(input, language, options, lineEnd);

  const formatted = run(text);
  const needsPragma = options.insertPragma && !options.requirePragma && !hasPragma(text);
  const output = needsPragma ? run(insertPragma(text, lineEnd)) : formatted;
  return { text: byteOrderMarkOf(original) + output.text, pieces: formatted.pieces };
}

function lineEndOf(text: string, { endOfLine }: Options): string {
  return endOfLine === "auto" ? commonestLineEnd(text) : LINE_ENDS[endOfLine];
}
