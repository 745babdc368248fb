// Moves the later lines of a multi-line comment or string along with its first.
import { columns, type PrintOptions } from "../../text/columns.js";

const LEADING_SPACE = /^[ \t]*/;

export function moveComment(
  text: string,
  oldIndent: string,
  newIndent: string,
  options: PrintOptions,
): string {
  if (oldIndent === newIndent) return text;
  const [first, ...rest] = text.split("\n");
  const shift = columns(newIndent, options) - columns(oldIndent, options);
  const sharesIndent = rest.every((line) => line === "" || line.startsWith(oldIndent));
  const moved = rest.map((line) => {
    if (line === "") return line;
    if (sharesIndent) return newIndent + line.slice(oldIndent.length);
    const indent = LEADING_SPACE.exec(line)![0];
    return " ".repeat(Math.max(0, columns(indent, options) + shift)) + line.slice(indent.length);
  });
  return [first, ...moved].join("\n");
}

/**
 * The lines of a Delphi 12 string's value, which leave out the closer's indentation. Nothing, if
 * some line lacks that indentation or the string is in backticks.
 */
export function stringLines(literal: string): string[] | undefined {
  if (!/^'''+\n/.test(literal)) return undefined;
  const lines = literal.split("\n").slice(1);
  const margin = LEADING_SPACE.exec(lines.at(-1)!)![0];
  if (!lines.every((line) => line.startsWith(margin) || margin.startsWith(line))) return undefined;
  return lines.map((line) => line.slice(margin.length));
}

export function moveString(literal: string, indent: string): string {
  const lines = stringLines(literal);
  if (!lines) return literal;
  const opener = literal.slice(0, literal.indexOf("\n"));
  return [opener, ...lines.map((line) => (line === "" ? line : indent + line))].join("\n");
}
