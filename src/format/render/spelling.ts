// The text of each token: letter case, and the spaces inside comments.
import { is, Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Flag, type Marks } from "../gaps/marks.js";
import { isToolMarker, isVersionKeyword } from "../comments/comment-kinds.js";

const CHARACTER_CODES = /'[^']*'|`[^`]*`|\^[^]|#\$[\da-f_]+/gi;
/** In `{$Ifile.inc}` the first word is not all the directive's name. */
const DIRECTIVE_NAME = /^(?:\{|\(\*)\$(?:[a-z](?:[+-]|\d+),)*[a-z]\w*(?![\w.\\/])/i;
const STARTS_WITH_TEXT = /^[\p{L}\p{N}]/u;

/** `names` has the names to respell, by token index. */
export function spell(tokens: Token[], marks: Marks, names: Map<number, string>): string[] {
  return tokens.map((token) => {
    const { image, index, tokenType } = token;
    if (marks.has(index, Flag.KeepsText)) return image;
    if (token.role === Role.Comment) return comment(token);
    if (token.role !== Role.Code) return isVersionKeyword(token) ? image : directive(image);
    if (tokenType === T.CompilerValue) return directive(image);
    if (tokenType === T.NumberLiteral) return image.toUpperCase();
    if (tokenType === T.StringLiteral)
      return token.spansLines || !image.includes("#$") ? image : characterCodes(image);
    if (token.key === "") return image;
    if (tokenType === T.Name && marks.has(index, Flag.Keyword)) return token.key;
    if (tokenType !== T.Name && (marks.has(index, Flag.Keyword) || !is(token, T.Identifier)))
      return token.key;
    return names.get(index) ?? image;
  });
}

function characterCodes(literal: string): string {
  return literal.replace(CHARACTER_CODES, (part) => (part[0] === "#" ? part.toUpperCase() : part));
}

function directive(text: string): string {
  return text.replace(DIRECTIVE_NAME, (name) => name.toUpperCase());
}

function comment(token: Token): string {
  const { image, spansLines } = token;
  if (spansLines) return image.replace(/(?<![ \t])[ \t]+\n/g, "\n");
  if (isToolMarker(token)) return image;
  if (image[0] === "/") {
    const opener = image.startsWith("///") ? "///" : "//";
    const text = image.slice(opener.length);
    const lacksSpace = STARTS_WITH_TEXT.test(text) || (opener === "///" && text[0] === "<");
    return lacksSpace ? `${opener} ${text}` : image;
  }
  if (image[0] !== "{" && image[0] !== "(") return image;
  const [opener, closer] = image[0] === "{" ? ["{", "}"] : ["(*", "*)"];
  // In standard Pascal either closer ends a comment.
  if (!image.endsWith(closer)) return image;
  const text = image.slice(opener.length, -closer.length);
  if (!STARTS_WITH_TEXT.test(text.trimStart())) return image;
  return `${opener}${/^\s/.test(text) ? "" : " "}${text}${/\s$/.test(text) ? "" : " "}${closer}`;
}
