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
  const texts = tokens.map((token) => textOf(token, marks));
  for (const [index, name] of names) {
    const token = tokens[index];
    const isName = token.key !== "" && !isKeyword(token, marks);
    if (isName && !marks.has(index, Flag.KeepsText)) texts[index] = name;
  }
  return texts;
}

function textOf(token: Token, marks: Marks): string {
  const { image, tokenType } = token;
  if (marks.has(token.index, Flag.KeepsText)) return image;
  if (token.role === Role.Comment) return comment(token);
  if (token.role !== Role.Code) return isVersionKeyword(token) ? image : directive(image);
  if (token.key !== "") return isKeyword(token, marks) ? token.key : image;
  if (tokenType === T.CompilerValue) return directive(image);
  if (tokenType === T.NumberLiteral) return image.toUpperCase();
  const hasCodes = tokenType === T.StringLiteral && !token.spansLines && image.includes("#$");
  return hasCodes ? characterCodes(image) : image;
}

function isKeyword(token: Token, marks: Marks): boolean {
  return marks.has(token.index, Flag.Keyword) || !is(token, T.Identifier);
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
