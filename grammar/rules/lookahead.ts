// Gates that scan ahead to settle what one token cannot. They take no tokens and build nothing.
import { is, type Token } from "../token.js";
import * as T from "../vocabulary.js";

export interface Lookahead {
  peek(distance?: number): Token;
}

/** Real type arguments are short. The cap keeps a long chain of `<` linear. */
const TYPE_ARGUMENT_TOKENS = 200;

/** Whether the `<` that comes next in an expression opens type arguments: not in `F(A < B, C > D)`. */
export function opensTypeArguments(input: Lookahead): boolean {
  if (!is(input.peek(0), T.Identifier)) return false;
  let depth = 0;
  for (let distance = 1; distance < TYPE_ARGUMENT_TOKENS; distance++) {
    const token = input.peek(distance);
    const type = token.tokenType;
    if (type === T.Less) {
      depth++;
    } else if (type === T.Greater) {
      if (--depth === 0) return canFollowType(input.peek(distance + 1));
    } else if (type !== T.Comma && type !== T.Dot && !is(token, T.Atom)) {
      return false;
    }
  }
  return false;
}

function canFollowType(token: Token): boolean {
  const type = token.tokenType;
  if (type === T.Equals || type === T.Less || type === T.Greater) return !token.touchesPrevious;
  if (type === T.Caret) return token.touchesPrevious;
  return !is(token, T.Atom) && !is(token, T.UnaryOperator) && type !== T.Inherited;
}

/** Whether the type that comes next has a `..` outside brackets: `Low(TBay) + 1..High(TBay)`. */
export function startsSubrange(input: Lookahead, from = 1): boolean {
  for (let distance = from, depth = 0; ; distance++) {
    const token = input.peek(distance);
    const type = token.tokenType;
    if (type === T.LeftParen || type === T.LeftBracket) depth++;
    else if (type === T.RightParen || type === T.RightBracket) depth--;
    else if (type === T.DotDot && depth === 0) return true;
    else if (type === T.Semicolon || type === T.EndOfText) return false;
    else if (depth === 0 && !continuesBound(token)) return false;
    if (depth < 0) return false;
  }
}

function continuesBound(token: Token): boolean {
  if (is(token, T.Atom) || token.tokenType === T.Dot || is(token, T.UnaryOperator)) return true;
  return is(token, T.BinaryOperator) && !is(token, T.Relational);
}

export function startsOperand(token: Token): boolean {
  const type = token.tokenType;
  if (is(token, T.Atom) || is(token, T.UnaryOperator)) return true;
  return type === T.LeftParen || type === T.LeftBracket || type === T.Inherited;
}

/** Whether the word at this distance is being declared, as `Default` is in `Default: Boolean`. */
export function isDeclared(input: Lookahead, distance = 1): boolean {
  const type = input.peek(distance + 1).tokenType;
  return type === T.Colon || type === T.Comma || type === T.Equals;
}

/** Whether `Name = ...` declares a type, where no section keyword tells. */
export function declaresType(input: Lookahead): boolean {
  const second = input.peek(2).tokenType;
  if (second !== T.Equals) return second !== T.Colon && second !== T.Comma;
  const value = input.peek(3);
  const type = value.tokenType;
  if (!startsOperand(value) || startsSubrange(input, 3)) return true;
  if (type === T.File || type === T.Specialize || is(value, T.Packing)) return true;
  if (type === T.Caret || type === T.Reference || is(value, T.StructureKeyword)) return true;
  if (type !== T.LeftParen || !is(input.peek(4), T.Identifier)) return false;
  const afterName = input.peek(5).tokenType;
  return afterName === T.Comma || afterName === T.Equals || afterName === T.Assign;
}

/** Whether a routine's heading comes next. `operator` and `generic` may also be names. */
export function startsRoutine(input: Lookahead, distance = 1): boolean {
  const token = input.peek(distance);
  const type = token.tokenType;
  if (type === T.Generic || type === T.Class) return startsRoutine(input, distance + 1);
  if (type !== T.Operator) return is(token, T.RoutineKeyword);
  if (input.peek(distance + 1).tokenType !== T.Equals) return !isDeclared(input, distance);
  return input.peek(distance + 2).tokenType === T.LeftParen;
}

/** Whether a body comes before the next routine, where headings may or may not have one. */
export function bodyFollows(input: Lookahead): boolean {
  for (let distance = 1; ; distance++) {
    const type = input.peek(distance).tokenType;
    if (type === T.Begin || type === T.Asm) return true;
    if (type === T.EndOfText || type === T.Implementation) return false;
    const startsDeclaration = input.peek(distance - 1).tokenType === T.Semicolon;
    if (startsDeclaration && startsRoutine(input, distance)) return false;
  }
}
