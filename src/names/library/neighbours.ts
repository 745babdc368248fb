// The code tokens beside a token, in source order and whatever branch they are in.
import { Role, type Token } from "../../../grammar/tokens/token.js";

export function codeBefore(token: Token, tokens: Token[]): Token | undefined {
  let index = token.index - 1;
  while (index >= 0 && tokens[index].role !== Role.Code) index--;
  return tokens[index];
}

/** Every name has one: the last token of a text is code. */
export function codeAfter(token: Token, tokens: Token[]): Token {
  let index = token.index + 1;
  while (tokens[index].role !== Role.Code) index++;
  return tokens[index];
}
