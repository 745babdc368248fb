// Bracketed constants and enumerations, which may take table form:
//   Identity: array[0..3] of Byte = (
//     1, 0,
//     0, 1
//   );
import {
  isField,
  type Brackets,
  type Element,
  type Expression,
} from "../../../grammar/rules/expressions.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { assignedValue, operand } from "./expressions.js";
import { hangingBrackets, type ItemLayout } from "./lists.js";
import { Break } from "../gaps/breaks.js";
import { Flag, type Group } from "../gaps/marks.js";
import type { Rank } from "../gaps/ranks.js";
import { rows } from "./rows.js";
import type { Writer } from "../gaps/writer.js";

/** Parentheses around one operand are no table, unless a type says that a list is due. */
export function isTable(value: Element, isTyped = false): value is Brackets {
  if (value.kind !== "brackets" || value.items.length === 0) return false;
  if (isTyped || value.opener.tokenType === T.LeftBracket) return true;
  const [first] = value.items;
  const holdsTable = isTable(first) && first.opener.tokenType === T.LeftParen;
  return value.items.length > 1 || isField(first) || holdsTable;
}

/** What follows the `=` or `:=` of a declaration. */
export function initialValue(w: Writer, value: Expression, isTyped: boolean, rank: Rank): void {
  if (!isTable(value, isTyped)) return assignedValue(w, value, rank);
  w.soft(Break.BeforeTable, rank);
  constantTable(w, value, rank);
  w.keepWhole(value.opener);
}

export function enumeration(w: Writer, values: Brackets, rank: Rank): void {
  if (values.items.length > 0 && w.author.brokeAfter(values.opener)) constantTable(w, values, rank);
  else hangingBrackets(w, values, rank);
}

function constantTable(w: Writer, node: Brackets, rank: Rank): void {
  const group = w.openGroup("table");
  const edge = w.author.brokeAfter(node.opener) ? Break.Forced : Break.Together;
  table(w, node, rank, edge, group, constantCell);
  w.closeGroup(group);
}

/** `edge` is the break after the opener and before the closer. */
export function table(
  w: Writer,
  node: Brackets,
  rank: Rank,
  edge: Break,
  group: Group | undefined,
  layOutCell: ItemLayout<Element>,
): void {
  w.flag(Flag.OpensTable);
  w.open(node.opener);
  w.level++;
  w.tight(edge, rank, group);
  w.indentTo(w.level);
  rows(w, node.items, rank, group, layOutCell);
  w.level--;
  w.tight(edge, rank, group);
  w.indentTo(w.level);
  w.flag(Flag.ClosesBlock | Flag.ClosesTable);
  w.close(node.closer);
}

export function constantCell(w: Writer, item: Element, rank: Rank): void {
  if (isTable(item)) return innerTable(w, item, rank);
  if (item.kind !== "pair" || item.role !== "field" || !isTable(item.right))
    return operand(w, item, rank);
  operand(w, item.left, rank);
  w.token(item.separator);
  w.space();
  innerTable(w, item.right, rank);
}

/**
 * A record or list with no brackets in it runs on, and a list keeps its rows as it does:
 *   (Name: 'secondary'; Number: 8443; Secure: True;
 *     Retries: 500)
 */
function innerTable(w: Writer, node: Brackets, rank: Rank): void {
  if (w.author.brokeAfter(node.opener) || w.seesBracketBefore(node.closer))
    return constantTable(w, node, rank);
  if (isField(node.items[0])) return hangingBrackets(w, node, rank);
  const group = w.openGroup("table");
  w.open(node.opener);
  w.level++;
  rows(w, node.items, rank, group, operand);
  w.level--;
  w.close(node.closer);
  w.closeGroup(group);
}
