// Marks for lines that a reader takes as they stand, and not as a run of tokens. They are set before
// the gaps among comments and directives are marked.
import { stringsBoundToColumn } from "../../../grammar/scan/backtick-strings.js";
import { definesMacro, expansionOf } from "../../../grammar/scan/macros.js";
import type { Source } from "../../../grammar/source.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Flag, type Marks } from "../gaps/marks.js";

/** Prints the tokens from `first` to `last` as written, and the gaps between them. */
export function keepRun(marks: Marks, first: number, last: number): void {
  marks.set(first, Flag.KeepsText);
  for (let index = first + 1; index <= last; index++)
    marks.set(index, Flag.KeepsText | Flag.KeepsGap);
}

/** A token that starts a line still will. A comment or directive does if the code after it must. */
export function keepLineStart(tokens: Token[], marks: Marks, index: number): void {
  if (tokens[index].breaksBefore === 0) return;
  let code = index;
  while (tokens[code].role !== Role.Code) code++;
  marks.startLine(code, "as-written");
}

export function keepFixedLines(source: Source, marks: Marks): void {
  keepColumns(source.tokens, marks, stringsBoundToColumn(source));
  keepHiddenComments(source, marks);
}

/**
 * Keeps the line of each string whose value depends on its column, from the margin to the string.
 * Where that line starts inside a comment or another string, that token is kept too.
 */
function keepColumns(tokens: Token[], marks: Marks, strings: Iterable<number>): void {
  for (const index of strings) {
    let first = index;
    while (first > 0 && tokens[first].breaksBefore === 0) {
      if (tokens[--first].spansLines) break;
    }
    keepRun(marks, first, index);
    if (first < index && tokens[first].spansLines) continue;
    keepLineStart(tokens, marks, first);
    marks.set(first, Flag.KeepsIndent);
  }
}

/** Keeps the code that a compiler may take for a comment or a string, and the end of its line. */
function keepHiddenComments({ tokens, trivia, ambiguous }: Source, marks: Marks): void {
  for (const [first, last] of ambiguous) {
    keepRun(marks, first, last);
    if (last + 1 < tokens.length) keepLineStart(tokens, marks, last + 1);
  }
  if (!trivia.some(({ image }) => definesMacro(image))) return;
  for (const token of tokens) {
    if (token.tokenType === T.Macro && expansionOf(token).endsInComment)
      keepLineStart(tokens, marks, token.index + 1);
  }
}
