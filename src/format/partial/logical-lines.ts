// Cuts formatted code into logical lines: a line of the output, with the lines that continue it.
// They are the smallest things that are formatted by themselves, so changing a routine's heading or
// a condition does not reformat the statements under it:
//   if Ready and        1
//     Willing then      1
//   begin               2
//     { Go. }           3
//     Run;              4
//   end;                5
import { Role } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Flag } from "../gaps/marks.js";
import type { FormattedText, TokenRange } from "./token-text.js";

/** The statements of an anonymous method are logical lines inside another. */
export interface LogicalLine extends TokenRange {
  /** An `item` starts a statement or declaration; `rest` is a later line of one, such as `else`. */
  kind: "item" | "rest" | "comment" | "directive";
  /** Its indentation in the output, in columns. */
  depth: number;
  /** The first token of the nearest line above that is indented less. */
  parent: number | undefined;
  /** Its siblings: the neighbours at its depth, under the same parent. Directives take no part. */
  above: LogicalLine | undefined;
  below: LogicalLine | undefined;
}

interface OpenItem {
  /** The last token of the statement or declaration. */
  end: number;
  line: LogicalLine;
}

/** A line that later ones may be indented under. `line` is missing if it only continues another. */
interface Level {
  first: number;
  depth: number;
  line: LogicalLine | undefined;
}

/** In the order of their first tokens. Every token but the end of the text lies in one. */
export function logicalLines(output: FormattedText): LogicalLine[] {
  const { tokens, marks } = output;
  const lines: LogicalLine[] = [];
  const openItems: OpenItem[] = [];
  const levels: Level[] = [];

  /** The logical line that this code continues. Comments and directives go with the code below. */
  function continuedBy(code: number): LogicalLine | undefined {
    while (openItems.length > 0 && openItems.at(-1)!.end < code) openItems.pop();
    const around = openItems.at(-1)?.line;
    if (!around || marks.itemEnds[code] > 0) return undefined;
    const isDeeper = output.depthAt(code) > around.depth;
    return isDeeper || marks.has(code, Flag.ClosesTable) ? around : undefined;
  }

  /**
   * The logical line just above, if these tokens only close a conditional that opened inside it:
   *   uses {$IFDEF A} B; {$ELSE} C;
   *   {$ENDIF}
   */
  function closedBy(first: number, last: number): LogicalLine | undefined {
    const above = lines.at(-1);
    const conditional = output.source.conditionals.byDirective.get(first);
    if (first !== last || conditional?.closer !== first || above?.last !== first - 1)
      return undefined;
    return conditional.opener > above.first ? above : undefined;
  }

  function placeAmongLevels(first: number, depth: number, line: LogicalLine | undefined): void {
    while (levels.length > 0 && levels.at(-1)!.depth > depth) levels.pop();
    const above = levels.at(-1)?.depth === depth ? levels.pop()!.line : undefined;
    if (line) Object.assign(line, { above, parent: levels.at(-1)?.first });
    if (line && above) above.below = line;
    levels.push({ first, depth, line });
  }

  let line: LogicalLine | undefined;
  for (let first = 0, last = 0, code = 0; first < tokens.length - 1; first = ++last) {
    while (last < tokens.length - 2 && !output.startsLine(last + 1)) last++;
    while (code < first || !isParsedCode(output, code)) code++;
    const depth = output.depthAt(first);
    const kind = kindOf(output, first, code <= last ? code : undefined);
    const isTied = output.isInList[first] || marks.has(first, Flag.ContinuesComment);
    const continues = isTied ? line : (continuedBy(code) ?? closedBy(first, last));
    line = continues ?? newLine(first, kind, depth);
    line.last = last;
    if (!continues) lines.push(line);
    // What goes on from `until` or a record's `end` belongs to that line, not to the item's first.
    if (!continues && kind === "rest" && marks.itemEnds[code] === 0 && openItems.length > 0)
      openItems.at(-1)!.line = line;
    if (kind !== "directive" && !output.keepsIndent(first) && !isTied)
      placeAmongLevels(first, depth, continues ? undefined : line);
    for (let index = code; index <= last; index++) {
      if (marks.itemEnds[index] > 0) openItems.push({ end: marks.itemEnds[index], line });
    }
  }
  return lines;
}

function newLine(first: number, kind: LogicalLine["kind"], depth: number): LogicalLine {
  return { first, last: first, kind, depth, parent: undefined, above: undefined, below: undefined };
}

function isParsedCode({ tokens, marks }: FormattedText, index: number): boolean {
  const isEnd = index === tokens.length - 1;
  return isEnd || (tokens[index].role === Role.Code && !marks.has(index, Flag.Unparsed));
}

/** `code` is the line's first token of code, if it has one. */
function kindOf(
  { tokens, marks }: FormattedText,
  first: number,
  code?: number,
): LogicalLine["kind"] {
  if (code === undefined) return tokens[first].role === Role.Comment ? "comment" : "directive";
  return marks.itemEnds[code] > 0 && tokens[code].tokenType !== T.Begin ? "item" : "rest";
}
