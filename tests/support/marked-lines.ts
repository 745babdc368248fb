import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { formatLines } from "../../src/format/partial/format-parts.js";

/** Formats the lines that start with `>`. */
export function formatMarked(marked, { language = "pascal", ...style } = {}) {
  const lines = marked
    .split(/\r\n?|\n/)
    .flatMap((line, index) => (line[0] === ">" ? [{ first: index + 1, last: index + 1 }] : []));
  const text = marked.replace(/^>/gm, "");
  return formatLines(text, language, { ...DEFAULT_STYLE, ...style }, lines).text;
}
