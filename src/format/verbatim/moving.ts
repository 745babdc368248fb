// Moves the later lines of a multi-line comment or string along with its first.
import { stringLines } from "../../../grammar/tokens/multi-line-string.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import { columns, indentation, lineBefore, type PrintOptions } from "../../text/columns.js";

const LEADING_SPACE = /^[ \t]*/;

/** `level` is that of a line that starts at the token. */
export function movedText(
  input: string,
  token: Token,
  text: string,
  { level, startsLine }: { level: number; startsLine: boolean },
  options: PrintOptions,
): string {
  const indent = indentation(level, options);
  if (token.role === Role.Code) return moveString(text, indent);
  const startedLine = token.breaksBefore > 0 || token.index === 0;
  if (token.role !== Role.Comment || !startsLine || !startedLine) return text;
  return moveComment(text, lineBefore(input, token), indent, options);
}

export function moveComment(
  text: string,
  oldIndent: string,
  newIndent: string,
  options: Pick<PrintOptions, "tabWidth">,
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
 * The later lines of a comment that ends a line go with its first, if they all stood under it:
 *   Failed = 2; { There was an error, or
 *                 the user gave up }
 */
export function moveHangingComment(
  text: string,
  oldColumn: number,
  newColumn: number,
  tabWidth: number,
): string {
  const hangs = (line: string): boolean =>
    line === "" || columns(LEADING_SPACE.exec(line)![0], { tabWidth }) >= oldColumn;
  if (!text.split("\n").slice(1).every(hangs)) return text;
  return moveComment(text, " ".repeat(oldColumn), " ".repeat(newColumn), { tabWidth });
}

export function moveString(literal: string, indent: string): string {
  const lines = stringLines(literal);
  if (!lines) return literal;
  const opener = literal.slice(0, literal.indexOf("\n"));
  return [opener, ...lines.map((line) => (line === "" ? line : indent + line))].join("\n");
}
