// Brackets whose items fill their lines: arguments, indexes, sets and parameters.
import type { List } from "../../../grammar/rules/base.js";
import type { Brackets, Element } from "../../../grammar/rules/expressions.js";
import { is, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { operand } from "./expressions.js";
import { Break } from "../gaps/breaks.js";
import { inside, OUTERMOST, type Rank } from "../gaps/ranks.js";
import { isTextChain, textChain } from "./operators.js";
import { anonymousMethod } from "./routines.js";
import {
  isInRows,
  isLongList,
  isStatementTable,
  listInRows,
  statementTable,
} from "./statement-tables.js";
import type { Writer } from "../gaps/writer.js";

export function isSeparator(item: { kind: string }): item is Token {
  return item.kind === "token" && is(item as Token, T.Separator);
}

export type ItemLayout<Item> = (w: Writer, item: Item, rank: Rank) => void;

/**
 * Items that fill their lines, with breaks of this rank after the separators. If a comment ends a
 * line among them, they keep the author's lines, so that it stays with its item:
 *   Open(Name,
 *     True, // read only
 *     False);
 */
export function filled<Item extends { kind: string }>(
  w: Writer,
  items: List<Item>,
  rank: Rank,
  layOut: ItemLayout<NoInfer<Item> | Token>,
  isCommented = hasComment(w, items),
): void {
  const { author } = w;
  for (const item of items) {
    if (!isSeparator(item)) {
      layOut(w, item, inside(rank));
      continue;
    }
    w.token(item);
    const next = w.next.tokenType;
    if (next === T.Comma) w.space();
    if (next === T.Comma || next === T.RightParen || next === T.RightBracket) continue;
    w.soft(Break.Fill, rank);
    if (isCommented) w.keepCommentedBreak(author.endsRow(item, w.next));
  }
}

export function hasComment(w: Writer, items: List<{ kind: string }>): boolean {
  return items.some((item) => isSeparator(item) && w.author.commentedBeside(item));
}

export function hasCommentInside(w: Writer, node: Brackets<{ kind: string }>): boolean {
  const { author } = w;
  return (
    author.commentedAfter(node.opener) ||
    author.commentedBefore(node.closer) ||
    hasComment(w, node.items)
  );
}

export function brackets<Item extends { kind: string }>(
  w: Writer,
  node: Brackets<Item>,
  rank: Rank,
  layOut: ItemLayout<NoInfer<Item> | Token>,
  isCommented = hasCommentInside(w, node),
): void {
  const { author } = w;
  w.open(node.opener);
  if (node.items.length > 0 && !isSeparator(node.items[0])) {
    w.tight(Break.AfterOpener, rank);
    if (isCommented) w.keepCommentedBreak(author.brokeAfter(node.opener));
  }
  filled(w, node.items, rank, layOut, isCommented);
  w.close(node.closer);
}

/** With no break after the opener, where a break of the author's asks for table form. */
export function hangingBrackets(w: Writer, node: Brackets, rank: Rank): void {
  w.open(node.opener);
  filled(w, node.items, rank, element, hasCommentInside(w, node));
  w.close(node.closer);
}

export function indexes(w: Writer, node: Brackets, rank: Rank): void {
  brackets(w, node, rank, element);
}

/** Parentheses around an expression, or a `[` list. */
export function bracketedOperand(w: Writer, node: Brackets, rank: Rank): void {
  if (node.opener.tokenType !== T.LeftBracket) brackets(w, node, rank, element);
  else if (isStatementTable(w, node)) statementTable(w, node, rank);
  else if (!isLongList(w, node)) list(w, node, rank, firstElement);
  else if (isInRows(w, node)) listInRows(w, node, rank);
  else hangingBrackets(w, node, rank);
}

export function callArguments(w: Writer, node: Brackets, rank: Rank): void {
  if (isStatementTable(w, node)) return statementTable(w, node, rank);
  const [first, separator] = node.items;
  const end = separator && isSeparator(separator) ? separator : node.closer;
  const mayBeSplit = first !== undefined && (first.kind === "binary" || w.seesBracketBefore(end));
  list(w, node, rank, mayBeSplit ? wholeFirstArgument : firstElement);
}

function list(w: Writer, node: Brackets, rank: Rank, layOutFirst: ItemLayout<Element>): void {
  brackets(w, node, rank, (_, item, inner) =>
    item === node.items[0] ? layOutFirst(w, item, inner) : element(w, item, inner),
  );
}

function firstElement(w: Writer, node: Element, rank: Rank): void {
  if (isTextChain(node)) textChain(w, node, Break.AfterOpener, rank);
  else element(w, node, rank);
}

/**
 * A break after the opener is better than one inside the first argument:
 *   Register(
 *     NameOf(Owner, Suffix), 3);
 */
function wholeFirstArgument(w: Writer, node: Element, rank: Rank): void {
  const first = w.next;
  firstElement(w, node, rank);
  w.keepWhole(first);
}

function element(w: Writer, node: Element, rank: Rank): void {
  if (node.kind !== "anonymousMethod") return operand(w, node, rank);
  w.level++;
  w.line();
  anonymousMethod(w, node, w.level, OUTERMOST);
  w.level--;
}
