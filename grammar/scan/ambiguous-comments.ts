// A text can be a program whether or not its comments nest, and a different one each time:
//   { { } (* } Start; // *) Stop;
// Where the file does not say which holds, formatting the one must not harm the other.
import { Role, type Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

/** The indices of a first and a last token. */
export type Run = [first: number, last: number];

/**
 * The runs of `tokens` that hold a part of a string or `//` comment of `others`, which are the same
 * text scanned the other way. Spacing them would change that string, and a break would end that comment.
 * Comments that are one comment the other way count too: an earlier formatting may have read them so.
 */
export function runsReadOtherwise(tokens: Token[], others: Token[]): Run[] {
  const runs: Run[] = [];
  let first = 0;
  for (const other of others) {
    const isFragile = other.tokenType === T.StringLiteral || isLineComment(other);
    if (!isFragile && other.role !== Role.Comment) continue;
    while (first < tokens.length - 1 && tokens[first].end <= other.startOffset) first++;
    let last = first;
    while (last < tokens.length - 1 && tokens[last + 1].startOffset < other.end) last++;
    if (last > first && (isFragile || tokens.slice(first, last + 1).every(isComment)))
      runs.push([first, last]);
  }
  return runs;
}

function isComment({ role }: Token): boolean {
  return role === Role.Comment;
}

function isLineComment({ role, image }: Token): boolean {
  return role === Role.Comment && image[0] !== "{" && image[0] !== "(";
}
