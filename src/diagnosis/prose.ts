// Tells a branch of broken code from one that is there to stop the compiler:
//   {$IFNDEF FPC} This unit needs Free Pascal! {$ENDIF}
import { Role, type Token } from "../../grammar/tokens/token.js";

/** Any one of these makes it code. */
const SIGNS_OF_CODE = [
  /:=|;$/m,
  /^,|(?:[,=+]|\b(?:then|do|else|begin|of))$/i,
  // C, from a header that was translated in part.
  /^# ?(?:define|undef|include|if)/m,
  // git's conflict markers.
  /^<{7}/m,
];

const ENDS_SENTENCE = /[!！。]$|\p{L} \p{L}+[.?]$/mu;

const STARTS_AS_CODE =
  /^(?:if|while|with|case|raise|begin|procedure|function|uses|const|type|var)\b/i;

const SIGNS_OF_PROSE = [
  // Before any bracket or string, three words in a row, or two that are not both names.
  /^[^(['"]*?\p{L}(?:'\p{L}+)?(?:(?: [\p{L}\d]+){2}| \p{Ll}{2,}(?!\w))/u,
  // A sentence in quotes.
  /^(?:(['"]).* .*\1\s*)+$/,
  /^\W*(?:this|sorry|please|todo|fixme|error|unsupported|not (?:implemented|supported))\b(?![.(])/i,
];

export function isProse(branch: Token[]): boolean {
  const text = branch
    .filter(({ role }) => role === Role.Code)
    .map(
      (token) => (token.breaksBefore > 0 ? "\n" : token.touchesPrevious ? "" : " ") + token.image,
    )
    .join("")
    .trim();
  if (SIGNS_OF_CODE.some((sign) => sign.test(text))) return false;
  if (text.split("(").length !== text.split(")").length) return false;
  if (ENDS_SENTENCE.test(text)) return true;
  // In code, one of two words in a row is mostly an operator.
  const words = text.replace(/(?<=\S) (?:and|or|xor|div|mod|shl|shr|in|is|as) /gi, " + ");
  return !STARTS_AS_CODE.test(text) && SIGNS_OF_PROSE.some((sign) => sign.test(words));
}
