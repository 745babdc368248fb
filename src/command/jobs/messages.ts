// A file's error and warnings, as the command prints them. Each starts with `path:line:column: text`.
import type { Message } from "../../diagnosis/places.js";
import type { Formatted } from "../../format/format.js";
import { keptBranches } from "../../format/kept-branches.js";
import type { Refusal } from "../../format/refusal.js";
import { withoutByteOrderMark } from "../../text/byte-order-mark.js";
import type { LineRange } from "../../text/line-index.js";
import { readingThatParses } from "../../workspace/encoding/double-byte.js";
import { readable, SINGLE_BYTE, type Encoding } from "../../workspace/encoding/encoding.js";
import { formatText } from "../../workspace/format-text.js";
import { overlaps } from "./chosen-lines.js";
import { codeFrame } from "./code-frame.js";
import type { Job } from "./job.js";

export function explain(
  { name, path, language, options }: Job,
  { reason, loc, related }: Refusal,
  input: Buffer,
  text: string,
  encoding: Encoding,
): string {
  const other =
    encoding === SINGLE_BYTE &&
    readingThatParses(input, text, (reading) => formatText(reading, path, language, options));
  const advice = other
    ? ` It parses as ${other}. If it is in that or another double-byte encoding, name it with --encoding.`
    : "";
  const shown = readable(withoutByteOrderMark(text), encoding);
  const framed = (message: Message): string =>
    `${placed(name, message, encoding)}\n${codeFrame(shown, message.line, message.column)}`;
  const first = framed({ message: reason + advice, ...loc.start });
  return related ? `${first}\n  ${framed(related)}` : first;
}

export function warningsOf(
  { name }: Job,
  formatted: Formatted,
  lines: LineRange[] | undefined,
  encoding: Encoding,
): string[] {
  return keptBranches(formatted).flatMap(({ line, lineCount, warning }) => {
    if (!warning || (lines && !overlaps(lines, line, line + lineCount))) return [];
    const first = placed(name, warning, encoding);
    return warning.related ? `${first}\n  ${placed(name, warning.related, encoding)}` : first;
  });
}

function placed(name: string, { message, line, column }: Message, encoding: Encoding): string {
  return `${name}:${line}:${column}: ${readable(message, encoding)}`;
}
