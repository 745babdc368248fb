// dxgettext collects the messages to translate line by line (xgettext.pas). It misses one that wrapping
// has moved away from its call, or from its constant's name:
//   Caption := _(
//     'Not translated any more');
import type { Source } from "../../../grammar/source.js";
import type { Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Break, isCertain } from "../gaps/breaks.js";
import type { Marks } from "../gaps/marks.js";

/** `GetText` is a common name, so these count only in a file that mentions the library. */
const GETTEXT = /^p?(?:d|dc|n|dn)?gettext(?:_noop)?$/;

/** Drops the breaks that wrapping could make there. One that the author made may stay. */
export function keepTranslatedStrings({ text, tokens }: Source, marks: Marks): void {
  const usesGettext = /gnugettext/i.test(text);
  if (!usesGettext && !/\b_\s*\(/.test(text)) return;
  const join = (index: number): void => {
    if (!isCertain(marks.breaks[index])) marks.forbidBreak(index);
  };

  for (const { index, key, tokenType } of tokens) {
    const next = tokens[index + 1];
    const isTranslator = key === "_" || (usesGettext && GETTEXT.test(key));
    if (isTranslator && next.tokenType === T.LeftParen) {
      messageStarts(tokens, next.index).forEach(join);
    } else if (usesGettext && tokenType === T.Equals && next.tokenType === T.StringLiteral) {
      if (marks.breaks[next.index] === Break.BeforeValue) join(next.index);
    }
  }
}

/** The first argument, and each later one that starts with a string: `ngettext('file', 'files', N)`. */
function messageStarts(tokens: Token[], opener: number): number[] {
  const starts = [opener + 1];
  const isText = ({ tokenType }: Token): boolean =>
    [T.StringLiteral, T.Name, T.Plus, T.Comma].includes(tokenType);
  for (let index = opener + 1; isText(tokens[index]); index++) {
    if (tokens[index].tokenType === T.Comma && tokens[index + 1].tokenType === T.StringLiteral)
      starts.push(index + 1);
  }
  return starts;
}
