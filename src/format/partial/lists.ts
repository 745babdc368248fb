// Finds the lists that are formatted line by line: `uses` and its kin, enumerations and tables.
// They grow by a line at a time, and rewriting a whole one would conflict with every other edit of it.
import type { NameList } from "../../../grammar/rules/declarations.js";
import type { Brackets } from "../../../grammar/rules/expressions.js";
import type { File } from "../../../grammar/rules/files.js";
import type { Enumeration } from "../../../grammar/rules/types.js";
import type { Source } from "../../../grammar/source.js";
import type { Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Flag, type Marks } from "../gaps/marks.js";

/** The kinds of node that matter here. The tree's other nodes are only searched. */
type Node = Token | File | NameList | Enumeration | Brackets;

/** For each token, whether the gap before it lies inside a list. */
export function gapsInLists(source: Source, marks: Marks): Uint8Array {
  const isInList = new Uint8Array(source.tokens.length);
  for (const { tree } of source.views) {
    for (const list of outermost(tree, (node) => isList(node, source, marks))) {
      const indices = (outermost(list, isToken) as Token[]).map(({ index }) => index);
      const first = indices.reduce((a, b) => Math.min(a, b), Infinity);
      const last = indices.reduce((a, b) => Math.max(a, b), 0);
      // The statements of an anonymous method are formatted as statements, even in a table.
      const holdsStatements = marks.itemEnds.subarray(first + 1, last + 1).some((end) => end > 0);
      if (!holdsStatements) isInList.fill(1, first + 1, last + 1);
    }
  }
  return isInList;
}

function isList(node: Node, { tokens }: Source, marks: Marks): boolean {
  if (node.kind !== "brackets")
    return node.kind === "nameList" || node.kind === "enumeration" || node.kind === "rowFragment";
  const { index, tokenType } = node.opener;
  const startsRowsBelow = tokenType === T.LeftBracket && tokens[index + 1].breaksBefore > 0;
  return startsRowsBelow || marks.has(index, Flag.OpensTable);
}

function isToken(node: Node): boolean {
  return node.kind === "token";
}

/** In no particular order. It uses no recursion, since a chain of `else if` may be very deep. */
function outermost(root: Node, isWanted: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isWanted(node)) found.push(node);
    else if (!isToken(node))
      for (const child of Object.values(node))
        if (child instanceof Object) pending.push(child as Node);
  }
  return found;
}
