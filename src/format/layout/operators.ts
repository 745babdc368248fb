// Runs of binary operators, with the rules for strings and for comparisons.
import type { Binary, Element, Expression, Operation } from "../../../grammar/rules/expressions.js";
import { is } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { isFluent } from "./chains.js";
import { operand } from "./expressions.js";
import { Break } from "../gaps/breaks.js";
import { Flag, type Group } from "../gaps/marks.js";
import { deferred, inside, type Rank } from "../gaps/ranks.js";
import type { Writer } from "../gaps/writer.js";

/** `keptBreaks` is the group of the author's breaks, if one came before the first operand. */
export function binary(w: Writer, node: Binary, rank: Rank, keptBreaks?: Group): void {
  const { author } = w;
  const isCommented = hasCommentedOperator(w, node);
  const hasTestRows = hasOneTestALine(w, node);
  let group = hasTestRows ? w.openGroup("one-test-a-line") : keptBreaks;
  const first = w.next.index;
  operand(w, node.first, inside(rank));
  let left = node.first;
  for (const operation of node.operations) {
    const { operator, rest } = operation;
    // Beside a comment, an operator that started a line still does.
    const startsLine =
      author.isHeldBelow(operator) || (isCommented && author.brokeBefore(operator));
    if (startsLine && !author.followsTrivia(operator)) {
      w.tight(Break.Fill, rank);
      w.keepCommentedBreak(true);
    }
    if (left.kind !== "included" || w.previous?.tokenType !== T.LeftParen) w.space();
    w.token(operator);
    if (rest) {
      if (operator.tokenType !== T.Greater) w.space();
      w.token(rest);
    }
    const isBesideString = !startsLine && isConcatenation(left, operation);
    offerBreak(w, node, left, operation, rank);
    if (isBesideString) w.flag(Flag.BesideString);
    if (isCommented) w.keepCommentedBreak(author.brokeBefore(w.next));
    else if ((isBesideString || hasTestRows) && author.endsRow(operator, w.next))
      w.keepBreak((group ??= { first, last: first, rule: "string-rows" }));
    left = operation.operand;
    operand(w, left, inside(rank));
  }
  if (group) w.closeGroup(group);
}

/** Without brackets, `A or B and C` is one chain to a reader. */
function hasCommentedOperator(w: Writer, node: Expression): boolean {
  return (
    node.kind === "binary" &&
    (hasCommentedOperator(w, node.first) ||
      node.operations.some(
        ({ operator, operand }) =>
          w.author.commentedBeside(operator) || hasCommentedOperator(w, operand),
      ))
  );
}

/** For the gap after an operator. */
function offerBreak(
  w: Writer,
  node: Binary,
  left: Expression,
  operation: Operation,
  rank: Rank,
): void {
  const right = operation.operand;
  if (comparesWithOneToken(operation))
    w.soft(Break.RunOn, staysWith(left, right) ? deferred(rank) : rank);
  else if (operation === node.operations.at(-1) && isNumber(right)) w.soft(Break.RunOn, rank);
  else if (right.kind !== "included" || w.next.tokenType === T.Plus) w.soft(Break.Fill, rank);
}

const LOGICAL = new Set(["and", "or", "xor"]);

/**
 * Whether the author broke a chain of three or more tests at each of its operators. A gap that an
 * earlier view decided does not count, since that view may have seen a shorter chain and join it.
 */
function hasOneTestALine(w: Writer, { operations }: Binary): boolean {
  const endsLine = ({ operator }: Operation): boolean => {
    const next = w.after(operator);
    return w.isDecided(next) || w.author.brokeBeside(operator, next);
  };
  return (
    operations.length >= 2 &&
    operations.every((operation) => LOGICAL.has(operation.operator.key) && endsLine(operation))
  );
}

/** A `+` chain that starts with a string literal. */
export function isTextChain(node: Element): node is Binary {
  return (
    node.kind === "binary" &&
    isString(node.first) &&
    node.operations[0].operator.tokenType === T.Plus
  );
}

/**
 * The gap before the first literal is this last resort, unless the author broke there:
 *   Query :=
 *     'select code ' +
 *     'from parcels';
 */
export function textChain(w: Writer, node: Binary, lastResort: Break, rank: Rank): void {
  const group = w.author.brokeBefore(w.next) ? w.openGroup("string-rows") : undefined;
  // In a list with a comment, the list's own rule for this gap holds.
  if (w.isBreakForced) return binary(w, node, rank);
  w.tight(lastResort, rank);
  if (group) w.keepBreak(group);
  w.flag(Flag.KeptOnceTaken);
  binary(w, node, rank, group);
}

/** SQL and messages keep their lines. */
function isConcatenation(left: Expression, { operator, operand: right }: Operation): boolean {
  const hasString = isString(left) || isString(right);
  return operator.tokenType === T.Plus && hasString && right.kind !== "included";
}

function isString(node: Element): boolean {
  return node.kind === "token" && node.tokenType === T.StringLiteral;
}

/**
 * The right side of such a comparison should not be left alone on a line:
 *   if FindFirst(Pattern, faAnyFile,
 *     SearchRecord) = 0 then
 */
function comparesWithOneToken({ operator, rest, operand: right }: Operation): boolean {
  const isShiftOrDifference = rest?.tokenType === T.Greater || rest?.tokenType === T.Less;
  if (!is(operator, T.Relational) || isShiftOrDifference) return false;
  const isEmptySet = right.kind === "brackets" && right.items.length === 0;
  return right.kind === "token" || isNumber(right) || isEmptySet;
}

/** With or without a sign. */
function isNumber(node: Expression): boolean {
  const digits = node.kind === "unary" ? node.operand : node;
  return digits.kind === "token" && digits.tokenType === T.NumberLiteral;
}

/** A string may be long, and so moves to the next line rather than have the left side split. */
function staysWith(left: Expression, right: Expression): boolean {
  return !isString(right) && hasPlaceToBreak(left);
}

/** Whether it can be split without a last resort. */
function hasPlaceToBreak(node: Element): boolean {
  switch (node.kind) {
    case "binary":
    case "ifExpression":
      return true;
    case "unary":
    case "prefixed":
      return node.operand !== undefined && hasPlaceToBreak(node.operand);
    case "brackets":
      return node.items.length > 1 || node.items.some(hasPlaceToBreak);
    case "designator":
      return (
        isFluent(node) ||
        hasPlaceToBreak(node.head) ||
        node.suffixes.some((suffix) => suffix.kind === "brackets" && hasPlaceToBreak(suffix))
      );
    default:
      return false;
  }
}
