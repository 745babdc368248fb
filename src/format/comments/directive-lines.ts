// A conditional around whole statements or declarations, which is too long for one line:
//   {$IFDEF Trace}
//     Journal.Add('The nightly import has finished its work', 4);
//   {$ENDIF}
import type { Conditional } from "../../../grammar/branches/conditionals.js";
import type { Source } from "../../../grammar/source.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Flag, type Marks } from "../gaps/marks.js";
import type { TriviaGaps } from "./trivia-gaps.js";

/** Whether it has code, and each branch only statements, declarations or `case` arms. */
export function holdsWholeItems(conditional: Conditional, source: Source, marks: Marks): boolean {
  const { opener, closer, branches } = conditional;
  const { tokens } = source;
  const hasCode = tokens.slice(opener, closer).some(({ role }) => role === Role.Code);
  if (!hasCode || !mayBreakAround(conditional, source, marks)) return false;
  const next = marks.codeFrom(closer);
  // The last statement's `;` may stand outside: `{$IFDEF A}Load{$ELSE}Wait{$ENDIF};`
  const sharedEnd = tokens[next].tokenType === T.Semicolon ? next : undefined;
  return branches.every(({ after, before }) => {
    for (let first = marks.codeFrom(after + 1); first < before;) {
      const last = marks.itemEnds[first];
      if (last === sharedEnd) return true;
      if (last < first || last > before) return false;
      first = marks.codeFrom(last + 1);
    }
    return true;
  });
}

/** Not in text that is kept as written, nor where Inno Setup would read a new line's start. */
function mayBreakAround(conditional: Conditional, source: Source, marks: Marks): boolean {
  const { tokens, dialect } = source;
  for (let index = conditional.opener; index <= conditional.closer; index++) {
    if (marks.has(index, Flag.KeepsGap | Flag.KeepsIndent | Flag.Unparsed)) return false;
  }
  const startsWithWord = (index: number): boolean => /^\w/.test(tokens[index + 1].image);
  return !dialect.isScript || branchStarts(conditional, tokens).every(startsWithWord);
}

/** The `{$IFDEF}`, and each `{$ELSE}`. */
function branchStarts({ branches, opener }: Conditional, tokens: Token[]): number[] {
  const switches = branches
    .map(({ after }) => after)
    .filter((at) => tokens[at].role === Role.Switches);
  return [opener, ...new Set(switches)];
}

export function giveDirectivesLines(
  conditional: Conditional,
  tokens: Token[],
  triviaGaps: TriviaGaps,
): void {
  for (const directive of branchStarts(conditional, tokens))
    triviaGaps.addLineStarts(directive, [directive, directive + 1]);
  // What follows the closer starts a line already, unless it is a `;` or a comment.
  triviaGaps.addLineStarts(conditional.closer, [conditional.closer]);
}
