// Bracketed constants and enumerations, which may take table form:
//   Identity: array[0..3] of Byte = (
//     1, 0,
//     0, 1
//   );
import type { List } from "../../grammar/rules/base.js";
import {
  isField,
  type Brackets,
  type Element,
  type Expression,
} from "../../grammar/rules/expressions.js";
import * as T from "../../grammar/vocabulary.js";
import { filled, isSeparator, operand } from "./expressions.js";
import { Blank, Break, Flag, type Group } from "./marks.js";
import type { Writer } from "./writer.js";

/** Parentheses around one operand are no table, unless a type says that a list is due. */
function isTable(value: Element, isTyped: boolean): value is Brackets {
  if (value.kind !== "brackets" || value.items.length === 0) return false;
  if (isTyped || value.opener.tokenType === T.LeftBracket) return true;
  return value.items.length > 1 || isField(value.items[0]);
}

/** What follows the `=` or `:=` of a declaration. */
export function initialValue(w: Writer, value: Expression, isTyped: boolean, rank: number): void {
  if (isTable(value, isTyped)) {
    w.soft(Break.Whole, rank);
    table(w, value, rank);
  } else {
    assignedValue(w, value, rank);
  }
}

export function assignedValue(w: Writer, value: Expression, rank: number): void {
  if (value.kind === "anonymousMethod") w.space();
  else if (value.kind !== "included") w.soft(Break.AfterAssign, rank);
  operand(w, value, rank);
}

export function enumeration(w: Writer, values: Brackets, rank: number): void {
  if (values.items.length > 0 && w.wasBrokenAfterNext()) return table(w, values, rank);
  w.token(values.opener);
  filled(w, values.items, rank, operand);
  w.token(values.closer);
}

function table(w: Writer, node: Brackets, rank: number): void {
  const group = w.openGroup();
  const kind = w.wasBrokenAfterNext() ? Break.Must : Break.Together;
  w.token(node.opener);
  w.level++;
  w.tight(kind, rank, group);
  w.indentTo(w.level);
  rows(w, node.items, rank, group);
  w.level--;
  w.tight(kind, rank, group);
  w.indentTo(w.level);
  w.flag(Flag.ClosesBlock);
  w.token(node.closer);
  w.closeGroup(group);
}

/** Without a group, each row is a line whether or not they would all fit on one. */
export function rows(
  w: Writer,
  items: List<Element>,
  rank: number,
  group: Group | undefined,
): void {
  const isOneARow =
    items.every((item) => isSeparator(item) || isTable(item, false)) && !hasRows(w, items);
  for (const item of items) {
    if (!isSeparator(item)) {
      cell(w, item, rank + 2);
      continue;
    }
    w.indentTo(w.level);
    w.token(item);
    if (item === items.at(-1)) break;
    const isBroken = w.wasBrokenBefore(item) || w.wasBrokenBefore(w.next);
    if (w.isStranded(item)) w.space();
    else if (isBroken || isOneARow) w.soft(group ? Break.Together : Break.Must, rank, group);
    else w.soft(Break.Fill, rank + 1);
    w.indentTo(w.level, Blank.Keep);
  }
}

/** For a list of lists. */
function hasRows(w: Writer, items: List<Element>): boolean {
  return items.some((item) =>
    isSeparator(item)
      ? w.wasBrokenBefore(item)
      : item !== items[0] && w.wasBrokenBefore((item as Brackets).opener),
  );
}

function cell(w: Writer, item: Element, rank: number): void {
  if (isTable(item, false)) return table(w, item, rank);
  if (item.kind !== "pair" || item.role !== "field" || !isTable(item.right, false)) {
    return operand(w, item, rank);
  }
  operand(w, item.left, rank);
  w.token(item.separator);
  w.space();
  table(w, item.right, rank);
}
