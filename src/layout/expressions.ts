import type { List } from "../../grammar/rules/base.js";
import type {
  Binary,
  Brackets,
  Designator,
  Element,
  Expression,
  IfExpression,
  Operation,
  Pair,
} from "../../grammar/rules/expressions.js";
import type { Type } from "../../grammar/rules/types.js";
import { is, type Token } from "../../grammar/token.js";
import * as T from "../../grammar/vocabulary.js";
import { Break, WEAK, type Group } from "./marks.js";
import { anonymousMethod } from "./routines.js";
import { generics, typeOnly } from "./types.js";
import type { Writer } from "./writer.js";

/** An expression, or a type, whose outermost breaks have this rank. */
export function operand(w: Writer, node: Element | Type | Pair<Type>, rank: number): void {
  switch (node.kind) {
    case "token":
      return w.token(node);
    case "designator":
      return designator(w, node, rank);
    case "binary":
      return binary(w, node, rank);
    case "brackets":
      return brackets(w, node, rank, listElement);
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
      operand(w, node.low, weaken(rank));
      w.token(node.dots);
      return operand(w, node.high, weaken(rank));
    case "pair":
      return pair(w, node, rank);
    case "ifExpression":
      return ifExpression(w, node, rank);
    case "anonymousMethod":
      return anonymousMethod(w, node, w.level + 1);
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

export function weaken(rank: number): number {
  return rank | WEAK;
}

export function isSeparator(item: { kind: string }): item is Token {
  return item.kind === "token" && is(item as Token, T.Separator);
}

export type ItemLayout<Item> = (w: Writer, item: Item, rank: number) => void;

/** Items that fill their lines, with breaks of this rank after the separators. */
export function filled<Item extends { kind: string }>(
  w: Writer,
  items: List<Item>,
  rank: number,
  layOut: ItemLayout<NoInfer<Item> | Token>,
): void {
  for (const item of items) {
    if (!isSeparator(item)) {
      layOut(w, item, rank + 1);
      continue;
    }
    w.token(item);
    const next = w.next.tokenType;
    if (next === T.Comma) w.space();
    else if (next !== T.RightParen && next !== T.RightBracket) w.soft(Break.Fill, rank);
  }
}

export function brackets<Item extends { kind: string }>(
  w: Writer,
  node: Brackets<Item>,
  rank: number,
  layOut: ItemLayout<NoInfer<Item> | Token>,
): void {
  w.token(node.opener);
  if (node.items.length > 0 && !isSeparator(node.items[0])) w.tight(Break.AfterBracket, rank);
  filled(w, node.items, rank, layOut);
  w.token(node.closer);
}

function listElement(w: Writer, node: Element, rank: number): void {
  if (node.kind !== "anonymousMethod") return operand(w, node, rank);
  w.level++;
  w.line();
  anonymousMethod(w, node, w.level);
  w.level--;
}

function pair(w: Writer, node: Pair<Element | Type>, rank: number): void {
  operand(w, node.left, node.role === "width" ? rank : weaken(rank));
  if (node.role === "namedArgument" || node.role === "ordinal") w.space();
  w.token(node.separator);
  if (node.role !== "width") w.soft(Break.AfterColon, rank);
  operand(w, node.right, rank);
}

function binary(w: Writer, node: Binary, rank: number): void {
  let group: Group | undefined;
  const first = w.next.index;
  operand(w, node.first, rank + 1);
  let left = node.first;
  for (const operation of node.operations) {
    const { operator, rest } = operation;
    if (left.kind !== "included" || w.previous?.tokenType !== T.LeftParen) w.space();
    w.token(operator);
    if (rest) {
      if (operator.tokenType !== T.Greater) w.space();
      w.token(rest);
    }
    if (isAuthorsBreak(w, left, operation))
      w.soft(Break.Together, rank, (group ??= { first, last: first }));
    else if (operation.operand.kind !== "included" || w.next.tokenType === T.Plus)
      w.soft(Break.Fill, rank);
    left = operation.operand;
    operand(w, left, rank + 1);
  }
  if (group) w.closeGroup(group);
}

/** SQL and messages keep their lines. */
function isAuthorsBreak(
  w: Writer,
  left: Expression,
  { operator, operand: right }: Operation,
): boolean {
  if (operator.tokenType !== T.Plus || !(isString(left) || isString(right))) return false;
  if (right.kind === "included" || w.isStranded(operator)) return false;
  return w.wasBrokenBefore(operator) || w.wasBrokenBefore(w.next);
}

function isString(node: Expression): boolean {
  return node.kind === "token" && node.tokenType === T.StringLiteral;
}

function ifExpression(w: Writer, node: IfExpression, rank: number): void {
  w.token(node.if);
  w.space();
  operand(w, node.condition, rank + 2);
  w.spacedKeyword(node.then);
  w.soft(Break.Fill, rank + 1);
  operand(w, node.consequent, rank + 2);
  w.soft(Break.Fill, rank);
  w.token(node.else);
  w.space();
  operand(w, node.alternative, node.alternative.kind === "ifExpression" ? rank : rank + 1);
}

function designator(w: Writer, { head, suffixes }: Designator, rank: number): void {
  const chain = suffixes.length >= 3 && countLinks(head, suffixes) >= 2 ? w.openGroup() : undefined;
  const inner = chain ? rank + 1 : rank;
  const { level } = w;
  operand(w, head, inner);
  for (const suffix of suffixes) {
    if (suffix.kind === "member") {
      if (chain && w.previous!.tokenType === T.RightParen) {
        w.tight(Break.Together, rank, chain);
        w.indentTo(level + 1);
      }
      w.token(suffix.dot);
      if (suffix.specialize) {
        w.token(suffix.specialize);
        w.space();
      }
      w.token(suffix.name);
    } else if (suffix.kind === "brackets") {
      // The arguments of a call are a better place to break than an index on the way to it.
      const isOnTheWay = suffix.opener.tokenType === T.LeftBracket && suffix !== suffixes.at(-1);
      const isLaterLink = chain !== undefined && hasLinkBefore(head, suffixes, suffix);
      if (isLaterLink) w.level++;
      brackets(w, suffix, isOnTheWay ? weaken(inner) : inner, listElement);
      w.level = level;
    } else if (suffix.kind === "generics") {
      generics(w, suffix, inner);
    } else {
      if (suffix.tokenType === T.StringLiteral) w.soft(Break.Fill, inner);
      w.token(suffix);
    }
  }
  if (chain) w.closeGroup(chain);
}

type Suffix = Designator["suffixes"][number];

/** A link is a dot after a `)`. */
function countLinks(head: Expression, suffixes: Suffix[], until?: Suffix): number {
  let links = 0;
  let previous: Expression | Suffix = head;
  for (const suffix of suffixes) {
    if (suffix === until) break;
    if (
      suffix.kind === "member" &&
      previous.kind === "brackets" &&
      previous.closer.tokenType === T.RightParen
    )
      links++;
    previous = suffix;
  }
  return links;
}

/** An anonymous method goes one level in from the link that it is an argument of. */
function hasLinkBefore(head: Expression, suffixes: Suffix[], call: Brackets): boolean {
  return (
    call.items.some((item) => item.kind === "anonymousMethod") &&
    countLinks(head, suffixes, call) > 0
  );
}
