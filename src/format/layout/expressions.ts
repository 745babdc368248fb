import type {
  Element,
  Expression,
  IfExpression,
  Pair,
} from "../../../grammar/rules/expressions.js";
import type { Type } from "../../../grammar/rules/types.js";
import { is, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { designator } from "./chains.js";
import { bracketedOperand } from "./lists.js";
import { Break } from "../gaps/breaks.js";
import type { Group } from "../gaps/marks.js";
import { deferred, inside, type Rank } from "../gaps/ranks.js";
import { binary, isTextChain, textChain } from "./operators.js";
import { anonymousMethod } from "./routines.js";
import { typeOnly } from "./types.js";
import type { Writer } from "../gaps/writer.js";

/** An expression, or a type, whose outermost breaks have this rank. */
export function operand(w: Writer, node: Element | Type | Pair<Type>, rank: Rank): void {
  switch (node.kind) {
    case "token":
      return w.token(node);
    case "designator":
      return designator(w, node, rank);
    case "binary":
      return binary(w, node, rank);
    case "brackets":
      return bracketedOperand(w, node, rank);
    case "unary":
      w.token(node.operator);
      if (needsSpaceAfter(node.operator, w.next)) w.space();
      return operand(w, node.operand, rank);
    case "prefixed":
      w.keywords(node.keywords);
      if (node.operand === undefined) return;
      w.space();
      return operand(w, node.operand, rank);
    case "range":
      operand(w, node.low, deferred(rank));
      w.token(node.dots);
      return operand(w, node.high, deferred(rank));
    case "pair":
      return pair(w, node, rank);
    case "ifExpression":
      return ifExpression(w, node, rank);
    case "anonymousMethod":
      return anonymousMethod(w, node, w.level + 1, rank);
    case "included":
      return;
    default:
      return typeOnly(w, node, rank);
  }
}

/** Two signs that touched would read as a decrement, and `^(` is a character. */
function needsSpaceAfter(operator: Token, next: Token): boolean {
  if (operator.tokenType === T.Caret) return !next.touchesPrevious && next.key === "";
  return operator.tokenType === T.Not || (is(operator, T.Additive) && is(next, T.Additive));
}

function pair(w: Writer, node: Pair<Element | Type>, rank: Rank): void {
  operand(w, node.left, node.role === "width" ? rank : deferred(rank));
  if (node.role === "namedArgument" || node.role === "ordinal") w.space();
  w.token(node.separator);
  if (node.role !== "width") w.soft(Break.AfterName, rank);
  const first = w.next;
  operand(w, node.right, rank);
  if (node.role === "namedArgument") w.keepWhole(first);
}

/** What follows `:=`, or the `=` before a value that is no table. */
export function assignedValue(w: Writer, value: Expression, rank: Rank): void {
  if (value.kind === "included") return;
  if (value.kind === "anonymousMethod") {
    w.soft(Break.Fill, rank);
    return anonymousMethod(w, value, w.level + 1, inside(rank));
  }
  const first = w.next;
  w.soft(Break.BeforeValue, rank);
  if (isTextChain(value)) textChain(w, value, Break.BeforeValue, rank);
  else operand(w, value, rank);
  w.keepWhole(first);
}

/**
 * `outer` is the group of the expression whose `else` this one follows. Such a link is one line if it fits:
 *   Fee := if IsHeavy
 *     then HeavyFee
 *     else if IsFar then DistanceFee
 *     else BaseFee;
 */
function ifExpression(w: Writer, node: IfExpression, rank: Rank, outer?: Group): void {
  const group = outer ?? w.openGroup("if-expression");
  const inLink = inside(rank);
  w.token(node.if);
  w.space();
  operand(w, node.condition, inside(inLink));
  if (outer) w.soft(Break.Fill, inLink);
  else w.soft(Break.Together, rank, group);
  w.keyword(node.then);
  w.space();
  operand(w, node.consequent, inside(inLink));
  w.soft(Break.Together, rank, group);
  w.token(node.else);
  w.space();
  if (node.alternative.kind === "ifExpression") ifExpression(w, node.alternative, rank, group);
  else operand(w, node.alternative, inLink);
  w.closeGroup(group);
}
