// Lists and arguments in a statement, whose rows are kept where the author opened them up:
//   Schema := Group('Order', [
//     Field('Name'),
//     Field('Total')
//   ]);
import type { Brackets } from "../../../grammar/rules/expressions.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { operand } from "./expressions.js";
import { Break } from "../gaps/breaks.js";
import { Blank } from "../gaps/marks.js";
import type { Rank } from "../gaps/ranks.js";
import { hasRows, rows } from "./rows.js";
import { table } from "./tables.js";
import type { Writer } from "../gaps/writer.js";

/** What the usual margin leaves of a continuation line. It holds at any margin. */
const LONGEST_SHORT_LIST = 72;

/** Whether the author laid out a `[` list or a call's arguments as a table. */
export function isStatementTable(w: Writer, { opener, items, closer }: Brackets): boolean {
  if (items.length === 0) return false;
  const { author } = w;
  const isOpenedUp = author.brokeBefore(closer) && author.brokeAfter(opener);
  const wasTable = w.wasTable(opener, closer);
  if (!(wasTable ?? isOpenedUp)) return false;
  if (items.some((item) => item.kind === "anonymousMethod")) return false;
  if (opener.tokenType === T.LeftBracket || wasTable) return true;
  // One row cannot be joined to brackets that comments hold apart.
  const isHeldApart = author.followsTrivia(w.second) && author.isHeldBelow(closer);
  return hasRows(w, items) || isHeldApart || author.commentedBefore(closer);
}

export function statementTable(w: Writer, node: Brackets, rank: Rank): void {
  w.stayOnLine();
  table(w, node, rank, Break.Always, undefined, operand);
}

/**
 * Whether a `[` list is too long to be joined, so that its rows may count. In an Inno Setup script
 * they do not: there a break after `[` is often only one that may not come before it.
 */
export function isLongList(w: Writer, { items, closer }: Brackets): boolean {
  if (w.isScript || items.length < 2) return false;
  if (items.some((item) => item.kind === "anonymousMethod")) return false;
  return w.isLongerThan(LONGEST_SHORT_LIST, closer);
}

/** Whether the author started the rows of a long list under its opener. */
export function isInRows(w: Writer, { opener, items }: Brackets): boolean {
  const { author } = w;
  return author.brokeAfter(opener) && (hasRows(w, items) || author.followsTrivia(w.second));
}

/**
 * Like a table, but the closer stays on the last row:
 *   Add([
 *     'program Test;',
 *     'begin']);
 */
export function listInRows(w: Writer, node: Brackets, rank: Rank): void {
  w.stayOnLine();
  w.open(node.opener);
  w.level++;
  w.line(Blank.None);
  rows(w, node.items, rank, undefined, operand);
  w.level--;
  w.close(node.closer);
  w.runOnAfter(rank);
}
