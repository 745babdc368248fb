const LINES_ABOVE = 2;
const LINES_BELOW = 1;
/** Of a longer line, only the part around the error is shown. */
const WIDTH = 120;

/** The lines around a position, with a caret under it. Both count from 1. */
export function codeFrame(text: string, line: number, column: number): string {
  const first = Math.max(1, line - LINES_ABOVE);
  const shown = text.split(/\r\n?|\n/, line + LINES_BELOW).slice(first - 1);
  const digits = String(first + shown.length - 1).length;
  const skipped = column > WIDTH ? column - WIDTH / 2 : 0;
  return shown
    .flatMap((whole, index) => {
      const part = whole.slice(skipped, skipped + WIDTH).replace(/[^\t\P{Cc}]/gu, " ");
      const row = `${String(first + index).padStart(digits)} | ${part}`.trimEnd();
      if (first + index !== line) return [`  ${row}`];
      const indent = part.slice(0, column - 1 - skipped).replace(/[^\t]/g, " ");
      return [`> ${row}`, `  ${" ".repeat(digits)} | ${indent}^`];
    })
    .join("\n");
}
