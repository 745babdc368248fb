// A break before a dot is better than one inside the brackets that the dot follows:
//   Town := FindCustomer(Region, Folder, Language)
//     .AddressAsPrinted(Style);
import type { Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Break } from "../gaps/breaks.js";
import { isDeferred } from "../gaps/ranks.js";
import type { EarlyBreaks } from "./early-breaks.js";
import type { LongRun, Page } from "./page.js";
import type { RankedGaps } from "./ranked-gaps.js";

/** The last dot whose brackets filling would split, though they fit on this line or the next. */
export function dotAfterReceiver(
  page: Page,
  gaps: RankedGaps,
  earlyBreaks: EarlyBreaks,
  run: LongRun,
  lowestRank: number,
): number | undefined {
  const { from, to, column } = run;
  const { breaks, ranks, anchors } = page.marks;
  const gapAfter = (index: number): number =>
    isDeferred(lowestRank) ? gaps.first(index, to) : gaps.firstOrdinary(index, to);
  let best: number | undefined;
  for (let dot = gapAfter(from) + 1; dot < to; dot++) {
    if (page.ruler.width(from, dot) > 2 * page.margin) break;
    if (breaks[dot] !== Break.AtDot || ranks[dot] >= lowestRank || anchors[dot] < from) continue;
    if (!followsBrackets(page.tokens, dot)) continue;
    if (page.fits(from, page.endOfCode(dot, gapAfter(dot)), column)) continue;
    const staysWhole =
      page.fits(from, dot, column) ||
      earlyBreaks.find({ from, to: dot, column }, lowestRank)?.end === dot;
    if (staysWhole) best = dot;
  }
  return best;
}

function followsBrackets(tokens: Token[], dot: number): boolean {
  const { tokenType } = tokens[dot - (tokens[dot - 1].tokenType === T.Caret ? 2 : 1)];
  return tokenType === T.RightParen || tokenType === T.RightBracket;
}
