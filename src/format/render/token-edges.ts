// Keeps apart the tokens that layout would let touch, but that would then scan as something else.
import { continuesWord, isDigit } from "../../../grammar/tokens/characters.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Flag, type Marks } from "../gaps/marks.js";

export function keepTokensApart(tokens: Token[], marks: Marks): void {
  for (let index = 1; index < tokens.length; index++) {
    const left = tokens[index - 1];
    const right = tokens[index];
    if (right.touchesPrevious || left.role !== Role.Code) continue;
    if (!marks.has(index, Flag.Space) && wouldJoin(left, right)) marks.set(index, Flag.Space);
  }
}

function wouldJoin(left: Token, right: Token): boolean {
  if (right.role !== Role.Code) return false;
  // Layout spaced what the macro stands for, which may start or end with a bracket.
  if (left.tokenType === T.Macro || right.tokenType === T.Macro)
    return isWordAt(left, left.image.length - 1) && isWordAt(right, 0);
  // `.)` is a bracket: `Sqrt(4. )`, `4. ..5`.
  if (left.tokenType === T.NumberLiteral && left.image.endsWith("."))
    return right.image[0] === ")" || right.image[0] === ".";
  // `1 .E5` is a member of 1.
  if (left.tokenType === T.NumberLiteral && right.tokenType === T.Dot)
    return isDigit(left.image.charCodeAt(0));
  return left.tokenType === T.StringLiteral && right.tokenType === T.Caret;
}

function isWordAt({ image }: Token, offset: number): boolean {
  return continuesWord(image.charCodeAt(offset)) || "&$#'".includes(image[offset]);
}
