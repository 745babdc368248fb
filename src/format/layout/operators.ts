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
  let group = keptBreaks;
  const first = w.next.index;
  operand(w, node.first, inside(rank));
  let left = node.first;
  for (const operation of node.operations) {
    const { operator, rest } = operation;
    if (left.kind !== "included" || w.previous?.tokenType !== T.LeftParen) w.space();
    w.token(operator);
    if (rest) {
      if (operator.tokenType !== T.Greater) w.space();
      w.token(rest);
    }
    const endsRow = mayEndRow(w, left, operation);
    if (endsRow) w.flag(Flag.BesideString);
    if (endsRow && w.author.brokeBeside(operator, w.next))
      w.soft(Break.Together, rank, (group ??= { first, last: first, rule: "string-rows" }));
    else if (comparesWithOneToken(operation))
      w.soft(Break.RunOn, staysWith(left, operation.operand) ? deferred(rank) : rank);
    else if (operation === node.operations.at(-1) && isNumber(operation.operand))
      w.soft(Break.RunOn, rank);
    else if (operation.operand.kind !== "included" || w.next.tokenType === T.Plus)
      w.soft(Break.Fill, rank);
    left = operation.operand;
    operand(w, left, inside(rank));
  }
  if (group) w.closeGroup(group);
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
  w.tight(lastResort, rank);
  if (group) w.keepBreak(group);
  w.flag(Flag.KeptOnceTaken);
  binary(w, node, rank, group);
}

/** SQL and messages keep their lines. */
function mayEndRow(w: Writer, left: Expression, { operator, operand: right }: Operation): boolean {
  if (operator.tokenType !== T.Plus || !(isString(left) || isString(right))) return false;
  return right.kind !== "included" && !w.author.isHeldBelow(operator);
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
