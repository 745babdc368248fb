// Cuts formatted code into entries, the smallest things that are formatted by themselves. An entry is
// one line of the output, with the lines that continue it. So the statements inside a compound
// statement are entries of their own, and changing a routine's heading does not reformat its body:
//   if Ready and        1
//     Willing then      1
//   begin               2
//     { Go. }           3
//     Run;              4
//   end;                5
import { Role } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Flag } from "../gaps/marks.js";
import type { Printout } from "./printout.js";

export interface Entry {
  /** Token indices. The statements of an anonymous method are entries inside another. */
  first: number;
  last: number;
  /** `part` is a further line of a compound statement or a declaration, such as `else` or `end`. */
  kind: "item" | "part" | "comment" | "directive";
  /** Its indentation in the output, in columns. */
  depth: number;
  /** The first token of the nearest line above that is indented less. */
  parent: number | undefined;
  /** The neighbours at its depth, under the same parent. Directives have none and are none. */
  above: Entry | undefined;
  below: Entry | undefined;
}

interface OpenItem {
  /** The last token of the statement or declaration. */
  end: number;
  entry: Entry;
}

/** A line that later lines may be indented under, and the latest entry at its depth. */
interface Level {
  first: number;
  depth: number;
  entry: Entry | undefined;
}

/** In the order of their first tokens. Every token but the end of the text lies in one. */
export function outline(printout: Printout): Entry[] {
  const { tokens, marks } = printout;
  const entries: Entry[] = [];
  const openItems: OpenItem[] = [];
  const levels: Level[] = [];

  /** The entry that the line goes on with. Comments and directives follow the code below them. */
  function continued(code: number): Entry | undefined {
    while (openItems.length > 0 && openItems.at(-1)!.end < code) openItems.pop();
    const around = openItems.at(-1)?.entry;
    if (!around || marks.itemEnds[code] > 0) return undefined;
    return printout.depthAt(code) > around.depth ? around : undefined;
  }

  /**
   * The entry just above, if the line only closes a conditional that opened inside it:
   *   uses {$IFDEF A} B; {$ELSE} C;
   *   {$ENDIF}
   */
  function closed(first: number, last: number): Entry | undefined {
    const above = entries.at(-1);
    const conditional = printout.source.conditionals.byDirective.get(first);
    if (first !== last || conditional?.closer !== first || above?.last !== first - 1)
      return undefined;
    return conditional.opener > above.first ? above : undefined;
  }

  function placeAmongLevels(first: number, depth: number, entry: Entry | undefined): void {
    while (levels.length > 0 && levels.at(-1)!.depth > depth) levels.pop();
    const above = levels.at(-1)?.depth === depth ? levels.pop()!.entry : undefined;
    if (entry) Object.assign(entry, { above, parent: levels.at(-1)?.first });
    if (entry && above) above.below = entry;
    levels.push({ first, depth, entry });
  }

  for (let first = 0, last = 0, code = 0; first < tokens.length - 1; first = ++last) {
    while (last < tokens.length - 2 && !printout.startsLine(last + 1)) last++;
    while (code < first || !isParsedCode(printout, code)) code++;
    const depth = printout.depthAt(first);
    const kind = kindOf(printout, first, code <= last ? code : undefined);
    const goesOn = continued(code) ?? closed(first, last);
    const entry = goesOn ?? newEntry(first, kind, depth);
    entry.last = last;
    if (!goesOn) entries.push(entry);
    if (kind !== "directive" && !printout.keepsIndent(first))
      placeAmongLevels(first, depth, goesOn ? undefined : entry);
    for (let index = code; index <= last; index++) {
      if (marks.itemEnds[index] > 0) openItems.push({ end: marks.itemEnds[index], entry });
    }
  }
  return entries;
}

function newEntry(first: number, kind: Entry["kind"], depth: number): Entry {
  return { first, last: first, kind, depth, parent: undefined, above: undefined, below: undefined };
}

function isParsedCode({ tokens, marks }: Printout, index: number): boolean {
  const isEnd = index === tokens.length - 1;
  return isEnd || (tokens[index].role === Role.Code && !marks.has(index, Flag.Unparsed));
}

/** `code` is the line's first token of code, if it has one. */
function kindOf({ tokens, marks }: Printout, first: number, code?: number): Entry["kind"] {
  if (code === undefined) return tokens[first].role === Role.Comment ? "comment" : "directive";
  return marks.itemEnds[code] > 0 && tokens[code].tokenType !== T.Begin ? "item" : "part";
}
