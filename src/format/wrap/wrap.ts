// Chooses where the output's lines start. No other stage does: they only force and forbid breaks.
import type { Source } from "../../../grammar/source.js";
import { LONGEST_LINE, marginOf, widthOf, type PrintOptions } from "../../text/columns.js";
import { Break, isKept } from "../gaps/breaks.js";
import { Flag, type Marks } from "../gaps/marks.js";
import type { Ruler } from "../gaps/ruler.js";
import { movedText } from "../verbatim/moving.js";
import { standInCommentedBrackets } from "./commented-brackets.js";
import { Lines } from "./lines.js";
import { LineWrapper } from "./line-wrapper.js";
import { Page, type LongRun } from "./page.js";

/** However long a comment is, the code before it keeps this many columns. */
const USUAL_MARGIN = 80;

/** The later lines of a comment or a string in `texts` are moved along with its first. */
export function wrap(
  source: Source,
  texts: string[],
  marks: Marks,
  ruler: Ruler,
  options: PrintOptions,
): Lines {
  const { tokens } = source;
  const lines = new Lines(marks);
  const page = new Page(tokens, marks, ruler, lines, options.tabWidth);
  const last = tokens.length - 1;
  for (let start = 0, to = 1; start < last; start = to++) {
    while (to < last && marks.breaks[to] !== Break.Always && !tokens[to - 1].spansLines) to++;
    const end = page.endOfCode(start, to);
    const comments = end < to ? ruler.width(end, to) + 1 : 0;
    page.margin = Math.min(marginOf(options), Math.max(LONGEST_LINE - comments, USUAL_MARGIN));

    const isOwnLine = start === 0 || marks.breaks[start] === Break.Always;
    const from = isOwnLine ? start : start - 1;
    const column = isOwnLine
      ? page.startLine(start)
      : widthOf(lastLineOf(texts[from])) - ruler.width(from, start);
    if (!page.fits(from, end, column)) wrapLine(page, { from, to: end, column });

    const token = tokens[to - 1];
    if (token.spansLines && !marks.has(to - 1, Flag.KeepsText)) {
      const startsLine = lines.startsAt(to - 1);
      const level = startsLine ? lines.levelAt(to - 1) : lines.levelAfter(to - 1);
      texts[to - 1] = movedText(source.text, token, texts[to - 1], { level, startsLine }, options);
    }
  }
  page.margin = marginOf(options);
  standInCommentedBrackets(page);
  return lines;
}

function lastLineOf(text: string): string {
  return text.slice(text.lastIndexOf("\n") + 1);
}

/**
 * A break that would be kept if the author had made it outranks what is around it. So where one is
 * taken it is kept at once, and the rest of the line is chosen again around it:
 *   Find(Code, Depot)
 *     .Destination.PostalAddress;
 */
function wrapLine(page: Page, line: LongRun): void {
  const { marks, lines } = page;
  const above = lines.count;
  for (;;) {
    new LineWrapper(page, line).wrapLine();
    const newlyKept = lines
      .startsAfter(above)
      .filter(
        (gap) =>
          marks.has(gap, Flag.KeptOnceTaken | Flag.BesideString) && !isKept(marks.breaks[gap]),
      );
    if (newlyKept.length === 0) return;
    for (const gap of newlyKept) marks.keepBreak(gap);
    lines.takeBackTo(above);
  }
}
