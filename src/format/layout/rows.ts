// The values of a table, and the gaps between them.
import type { List } from "../../../grammar/rules/base.js";
import type { Element } from "../../../grammar/rules/expressions.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { isSeparator, type ItemLayout } from "./lists.js";
import { Break } from "../gaps/breaks.js";
import { Blank, Flag, type Group } from "../gaps/marks.js";
import { inside, type Rank } from "../gaps/ranks.js";
import { isTable } from "./tables.js";
import type { Writer } from "../gaps/writer.js";

/** Without a group, each row is a line whether or not they would all fit on one. */
export function rows(
  w: Writer,
  items: List<Element>,
  rank: Rank,
  group: Group | undefined,
  layOutCell: ItemLayout<Element>,
): void {
  const inRow = inside(rank);
  const isSeveral = hasRows(w, items);
  const isOneARow = !isSeveral && items.every((item) => isSeparator(item) || isTable(item));
  let isEven = isSeveral && isPlainRow(w, items, 0);
  for (let place = 0; place < items.length; place++) {
    const item = items[place];
    if (!isSeparator(item)) {
      w.flag(Flag.StartsTableValue);
      if (isTable(item)) w.flag(Flag.OpensCells);
      layOutCell(w, item, inside(inRow));
      continue;
    }
    w.indentTo(w.level);
    w.token(item);
    if (place === items.length - 1) break;
    const isRowEnd = endsRow(w, items, place);
    if (isRowEnd) isEven = isPlainRow(w, items, place + 1);
    if (w.author.isHeldBelow(item) || w.next.tokenType === T.Comma) w.space();
    else if (isRowEnd || isOneARow) w.soft(group ? Break.Together : Break.Always, rank, group);
    else w.soft(isEven ? Break.EvenCut : Break.Fill, inRow);
    w.indentTo(w.level, Blank.Keep);
  }
}

export function hasRows(w: Writer, items: List<Element>): boolean {
  return items.some((_, place) => endsRow(w, items, place));
}

/** The comma of an omitted argument stays beside the one before it: `Open(Name, , True)`. */
function endsRow(w: Writer, items: List<Element>, place: number): boolean {
  const item = items[place];
  if (place === items.length - 1 || !isSeparator(item)) return false;
  return !isSeparator(items[place + 1]) && w.author.brokeBeside(item, w.after(item));
}

function isPlainRow(w: Writer, items: List<Element>, start: number): boolean {
  for (let place = start; place < items.length && !endsRow(w, items, place); place++) {
    if (!isPlain(items[place])) return false;
  }
  return true;
}

/** A literal or a name, perhaps with a sign or a cast: `-1`, `TSize.Small`, `Char($20)`. */
function isPlain(node: Element): boolean {
  switch (node.kind) {
    case "token":
      return true;
    case "unary":
      return isPlain(node.operand);
    case "designator":
      return node.suffixes.every(
        (suffix) =>
          suffix.kind !== "brackets" || (suffix.items.length === 1 && isPlain(suffix.items[0])),
      );
    default:
      return false;
  }
}
