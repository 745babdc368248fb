// Spaces around comments and directives that share a line with something.
import { isInclude } from "../../../grammar/tokens/directives.js";
import { is, Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";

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

/** A comment such as `{%H-}` may mark the tokens that it touches. */
function isMarker(token: Token): boolean {
  return token.role === Role.Comment && !token.spansLines && STARTS_WITH_SYMBOL.test(token.image);
}

/** Whether the token is a marker that touches the next. */
export function marksNext(token: Token, next: Token): boolean {
  return next.touchesPrevious && next.tokenType !== T.EndOfText && isMarker(token);
}

function touchesAsMarker(token: Token): boolean {
  return token.touchesPrevious && isMarker(token);
}

/** Whether it is a Lazarus marker for the token before it, as in `Spare{%H-}`, and not `A,{%H-}B`. */
export function marksPrevious(tokens: Token[], index: number): boolean {
  const token = tokens[index];
  if (!token.image.startsWith("{%") || !touchesAsMarker(token)) return false;
  const left = tokens[index - 1];
  return !is(left, T.Separator) && !TOUCH_NEXT.has(left.tokenType);
}

/** For a comment that ends a line. */
export function needsSpaceAtLineEnd(tokens: Token[], index: number): boolean {
  return !marksNext(tokens[index - 1], tokens[index]) && !touchesAsMarker(tokens[index]);
}

/**
 * Whether a space goes before `tokens[index]`, where it or the token before it is not code.
 * `codeIsSpaced` tells what layout wants between the code on either side, and `wasBroken` whether
 * the gap is a line break in the input.
 */
export function needsSpace(
  tokens: Token[],
  index: number,
  codeIsSpaced: boolean,
  wasBroken: boolean,
): boolean {
  const left = tokens[index - 1];
  const right = tokens[index];
  const asWritten = wasBroken ? codeIsSpaced : !right.touchesPrevious;
  if (!wasBroken && touchesAsMarker(right)) return false;
  if (left.role === Role.Comment) {
    return !marksNext(left, right) && (codeIsSpaced || !TOUCH_PREVIOUS.has(right.tokenType));
  }
  if (right.role === Role.Comment) {
    if (TOUCH_NEXT.has(left.tokenType)) return false;
    return (
      !marksNext(right, tokens[index + 1]) || asWritten || (codeIsSpaced && left.role === Role.Code)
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
