/**
 * The lines of a Delphi 12 string's value, which leave out the closer's indentation. Nothing, if
 * some line lacks that indentation or the string is in backticks.
 */
export function stringLines(literal: string): string[] | undefined {
  if (!/^'''+\n/.test(literal)) return undefined;
  const lines = literal.split("\n").slice(1);
  const margin = /^[ \t]*/.exec(lines.at(-1)!)![0];
  if (!lines.every((line) => line.startsWith(margin) || margin.startsWith(line))) return undefined;
  return lines.map((line) => line.slice(margin.length));
}
