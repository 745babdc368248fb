// Gates that scan ahead to settle what one token cannot. They take no tokens and build nothing.
import { is, type Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

export interface Lookahead {
  peek(distance?: number): Token;
}

/** Real type arguments are short. The cap keeps a long chain of `<` linear. */
const TYPE_ARGUMENT_TOKENS = 200;

/**
 * Whether the `<` that comes next in an expression opens type arguments. In a list they may also be
 * two comparisons, and where both readings parse, the author's spacing decides:
 *   Store(Pair<B, C>(A + 1));
 *   Compare(A < B, C > (A + 1) * 2);
 */
export function opensTypeArguments(input: Lookahead, isInList: boolean): boolean {
  const closer = is(input.peek(0), T.Identifier) ? distanceToCloser(input) : undefined;
  if (closer === undefined) return false;
  const next = input.peek(closer + 1);
  const type = next.tokenType;
  if (type === T.Equals || type === T.Less || type === T.Greater) return !next.touchesPrevious;
  if (type === T.Caret) return next.touchesPrevious;
  if (type === T.Not) return input.peek(closer + 2).tokenType === T.In;
  if (!startsOperand(next)) return true;
  if (type !== T.LeftParen && type !== T.LeftBracket && !is(next, T.Additive)) return false;
  return !isInList || !looksLikeComparisons(input, closer);
}

/** How far away the `>` is that matches the next `<`, if all between them can be types. */
function distanceToCloser(input: Lookahead): number | undefined {
  let depth = 0;
  let inBounds = false;
  for (let distance = 1; distance < TYPE_ARGUMENT_TOKENS; distance++) {
    const token = input.peek(distance);
    const type = token.tokenType;
    if (inBounds) inBounds = type !== T.RightBracket;
    else if (type === T.LeftBracket && input.peek(distance - 1).tokenType === T.Array)
      inBounds = true;
    else if (type === T.Less) depth++;
    else if (type === T.Greater && --depth === 0) return distance;
    else if (type !== T.Greater && !mayBeInTypeArgument(token, input.peek(distance - 1))) break;
  }
  return undefined;
}

function mayBeInTypeArgument(token: Token, previous: Token): boolean {
  const type = token.tokenType;
  // Not the `of` in `case A < B of`.
  if (type === T.Of) return !is(previous, T.Identifier) && !is(previous, T.NumberLiteral);
  if (type === T.Comma || type === T.Dot || type === T.Array) return true;
  return is(token, T.Atom) || is(token, T.TypePrefix);
}

function looksLikeComparisons(input: Lookahead, closer: number): boolean {
  const touches = (distance: number): boolean =>
    input.peek(distance - 1).end === input.peek(distance).startOffset;
  let commas = 0;
  for (let distance = 2; distance < closer; distance++) {
    const type = input.peek(distance).tokenType;
    if (type === T.Less || type === T.Of) return false;
    if (type === T.Comma) commas++;
  }
  return commas > 0 && !touches(1) && !touches(2) && !touches(closer);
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

/** Whether a statement is an assignment in parentheses, which Delphi accepts: `(Lit := False)`. */
export function startsEnclosedAssignment(input: Lookahead): boolean {
  let openers = 0;
  while (input.peek(openers + 1).tokenType === T.LeftParen) openers++;
  for (let distance = openers + 1, depth = openers; depth > 0; distance++) {
    const type = input.peek(distance).tokenType;
    if (type === T.Semicolon || type === T.EndOfText) break;
    if (type === T.LeftParen) depth++;
    else if (type === T.RightParen) openers = Math.min(openers, --depth);
    else if (type === T.Assign && depth === openers) return true;
  }
  return false;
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

/**
 * Whether a unit whose heading has no `interface` after it is a script for JvInterpreter, which needs
 * neither part. A real unit that merely lacks the word has an `implementation` and no body above it.
 */
export function isScriptUnit(input: Lookahead): boolean {
  for (let distance = 1; ; distance++) {
    const type = input.peek(distance).tokenType;
    if (type === T.Begin || type === T.EndOfText) return true;
    if (type === T.Implementation) return false;
  }
}
