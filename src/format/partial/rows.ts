// Cuts a logical line that holds a list into rows: its lines as the author wrote them.
import { Role, is, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Flag } from "../gaps/marks.js";
import type { LogicalLine } from "./logical-lines.js";
import type { FormattedText, TokenRange, TokenText } from "./token-text.js";

/** One line of the input, with any lines that go on with the comment at its end. */
export interface Row extends TokenRange {
  kind: "row";
  list: Rows;
}

/**
 * What a line starts with. Lines that start alike, at the same depth of brackets, are level:
 *   Names: array[0..2] of string =   other
 *     ( 'one' +                      other
 *         'two'                      other
 *     , 'three'                      separator
 *     , 'four',                      separator
 *       'five'                       item
 *     );                             closer
 */
export type Start = "item" | "separator" | "closer" | "other";

export function isOpener({ tokenType }: Token): boolean {
  return tokenType === T.LeftParen || tokenType === T.LeftBracket;
}

export function isCloser({ tokenType }: Token): boolean {
  return tokenType === T.RightParen || tokenType === T.RightBracket;
}

export class Rows {
  readonly all: Row[];
  private nesting: { opener: number; depth: number }[] | undefined = undefined;

  /** Nothing, unless the line holds a list that the author spread over several lines. */
  static of(line: LogicalLine, input: TokenText, output: FormattedText): Rows | undefined {
    const starts = [line.first];
    for (let index = line.first + 1; index <= line.last; index++) {
      if (input.startsLine(index) && !output.marks.has(index, Flag.ContinuesComment))
        starts.push(index);
    }
    const isSpread = starts.some((index) => output.isInList[index]);
    return isSpread ? new Rows(line, starts, output) : undefined;
  }

  private constructor(
    private readonly line: LogicalLine,
    starts: number[],
    private readonly output: FormattedText,
  ) {
    this.all = starts.map((first, place) => {
      const last = (starts[place + 1] ?? line.last + 1) - 1;
      return { kind: "row", list: this, first, last };
    });
  }

  /** The innermost bracket that is open before the token, or else the start of the logical line. */
  openerOf(index: number): number {
    return this.nestingAt(index).opener;
  }

  /** How many brackets are open before the token. */
  depthAt(index: number): number {
    return this.nestingAt(index).depth;
  }

  /** For a line that starts at this token. A comment counts as an item. */
  startAt(index: number): Start {
    const { tokens } = this.output.source;
    if (!this.output.isInList[index]) return "other";
    if (tokens[index].role !== Role.Code) return "item";
    if (isCloser(tokens[index])) return "closer";
    if (is(tokens[index], T.Separator)) return "separator";
    let previous = index - 1;
    while (tokens[previous].role !== Role.Code) previous--;
    const followsStart = isOpener(tokens[previous]) || !this.output.isInList[previous];
    return followsStart || is(tokens[previous], T.Separator) ? "item" : "other";
  }

  private nestingAt(index: number): { opener: number; depth: number } {
    const { first, last } = this.line;
    if (!this.nesting) {
      const open = [{ opener: first, depth: 0 }];
      this.nesting = this.output.source.tokens.slice(first, last + 1).map((token) => {
        const around = open.at(-1)!;
        if (isOpener(token)) open.push({ opener: token.index, depth: around.depth + 1 });
        // Two branches of a conditional may each close the same bracket.
        else if (isCloser(token) && open.length > 1) open.pop();
        return around;
      });
    }
    return this.nesting[index - first];
  }
}
