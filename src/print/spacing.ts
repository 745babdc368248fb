// Spaces around comments and directives that share a line with something.
import { isInclude } from "../../grammar/directives.js";
import { is, Role, type Token } from "../../grammar/token.js";
import * as T from "../../grammar/vocabulary.js";

const TOUCH_NEXT = new Set([T.LeftParen, T.LeftBracket, T.Dot]);
const TOUCH_PREVIOUS = new Set([
  T.Comma,
  T.Semicolon,
  T.Colon,
  T.RightParen,
  T.RightBracket,
  T.Dot,
]);
const STARTS_WITH_SYMBOL = /^(?:\{|\(\*)[^\p{L}\p{N}\s]/u;

/** Whether a comment such as `{%H-}` marks the token that it touches. */
export function isSticky(token: Token, next: Token): boolean {
  if (token.role !== Role.Comment || !next.touchesPrevious || token.spansLines) return false;
  return next.tokenType !== T.EndOfText && STARTS_WITH_SYMBOL.test(token.image);
}

/**
 * Whether a space goes before `tokens[index]`, where it or the token before it is not code.
 * `codeIsSpaced` tells what layout wants between the code on either side.
 */
export function needsSpace(tokens: Token[], index: number, codeIsSpaced: boolean): boolean {
  const left = tokens[index - 1];
  const right = tokens[index];
  const asWritten = right.breaksBefore > 0 ? codeIsSpaced : !right.touchesPrevious;
  if (left.role === Role.Comment) {
    return !isSticky(left, right) && (codeIsSpaced || !TOUCH_PREVIOUS.has(right.tokenType));
  }
  if (right.role === Role.Comment) {
    if (TOUCH_NEXT.has(left.tokenType)) return false;
    return (
      !isSticky(right, tokens[index + 1]) || asWritten || (codeIsSpaced && left.role === Role.Code)
    );
  }
  // An include file may be an operand, and is spaced like one.
  if (isInclude(right) && isSpacedAfter(left)) return true;
  if (isInclude(left) && is(right, T.BinaryOperator)) return true;
  return asWritten || (right.role === Role.Opens && codeIsSpaced && isSpacedAfter(left));
}

function isSpacedAfter(token: Token): boolean {
  if (is(token, T.BinaryOperator)) return token.tokenType !== T.Greater;
  return is(token, T.Separator) || is(token, T.PairSeparator);
}
