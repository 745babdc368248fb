// Where each kind of token ends. A function here gets the offset of the token's first character.
import { Char, continuesWord, endOfLine, endOfMatch, isSpace, startsWord } from "./characters.js";

/** The result for a string or comment that is never closed. */
export const UNCLOSED = -1;

// `1.` is a number in Free Pascal, but not in `1..2`, `1.ToString` or `(.1.)`.
const DECIMAL =
  /\d[\d_]*(?:\.\d[\d_]*|\.(?=e[+-]?\d+\b)|\.(?![.)\w\x80-\uffff]))?(?:e[+-]?\d[\d_]*)?/iy;
const PREFIXED = /\$[\da-f_]+|%[01_]+|&[0-7]+/iy;
const BARE_PREFIX = /[$%](?!\w)/y;
const CHARACTER_CODE = /#(?:\$[\da-f_]+|%[01_]+|&[0-7]+|[\d_]+)/iy;
const MULTI_LINE_OPENER = /(?:'')+'\n/y;
const CONDITION_PART = /'[^'\n]*'|\{[^}]*\}|\(\*[^]*?\*\)/y;
const MACRO_DEFINITION = /\{\$define\s+\w+\s*:=/iy;
/** What may follow a character, and would not follow the caret of a pointer type. */
const AFTER_CHARACTER =
  /['#^]|\s*(?:[;,:)\]+=<>]|\.\.|(?:then|do|of|and|or|in|else|end)\b(?!\.))/iy;
const BLANKS_AND_COMMENTS = /(?:\s+|\{[^}]*\}|\(\*[^]*?\*\)|\/\/.*)*/y;
const EITHER_CLOSER = /\}|\*\)/g;
const ONE_LINE_COMMENT = /\{[^{}\n]*(?<!\^)\}/y;
const COMMENT_OR_STRING = /\{[^}]*\}?|\(\*[^]*?(?:\*\)|$)|\/\/.*|'[^'\n]*'/g;
const INSTRUCTION_PART = /'[^'\n]*'|"(?:[^"\\\n]|\\.)*"|"[^"\n]*"|[@.%$&]+\w*|\w+/y;

/** Returns `start` if no number starts there. */
export function endOfNumber(text: string, start: number): number {
  const end = endOfMatch(DECIMAL, text, start);
  if (end > start) return end;
  // To Delphi, a prefix without digits is zero.
  const isBare = endOfMatch(BARE_PREFIX, text, start) > start && endsOperand(text, start + 1);
  return isBare ? start + 1 : endOfMatch(PREFIXED, text, start);
}

/** The end of a Delphi 12 string in triple quotes, or `start` if none opens there. */
export function endOfMultiLineString(text: string, start: number): number {
  const firstLine = endOfMatch(MULTI_LINE_OPENER, text, start);
  if (firstLine === start) return start;
  const closer = new RegExp(`\\n[ \\t]*'{${firstLine - start - 1}}`, "g");
  closer.lastIndex = firstLine - 1;
  return closer.test(text) ? closer.lastIndex : UNCLOSED;
}

/** A run of quoted text, `#13` and `^M` is one literal. Returns `start` if none starts there. */
export function endOfString(text: string, start: number): number {
  for (let at = start; ;) {
    const code = text.charCodeAt(at);
    let next = at;
    if (code === Char.Quote) next = endOfQuoted(text, at);
    else if (code === Char.Hash) next = endOfMatch(CHARACTER_CODE, text, at);
    else if (code === Char.Backtick) next = text.indexOf("`", at + 1) + 1 || UNCLOSED;
    else if (code === Char.Caret && isControlCharacter(text, at)) next = at + 2;
    if (next === at || next === UNCLOSED) return next;
    at = next;
  }
}

function endOfQuoted(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.Quote) return at + 1;
    if (code === Char.LineFeed) break;
  }
  return UNCLOSED;
}

/** Any character may follow the caret, even a blank or a brace. */
function isControlCharacter(text: string, caret: number): boolean {
  const code = text.charCodeAt(caret + 1);
  if (Number.isNaN(code) || code === Char.LineFeed) return false;
  const startsName = startsWord(code) || code === Char.Caret || code === Char.Ampersand;
  return !(startsName && continuesWord(text.charCodeAt(caret + 2)));
}

/**
 * Whether a caret in an operand's place starts a string. A lone `^M` looks like the type `^T`, and
 * is spaced like it, so it stays two tokens. Where a type may start, what follows decides:
 *   Link = ^{ note }TNode;
 *   Semicolon = ^{;
 */
export function caretStartsString(text: string, caret: number, mayStartType: boolean): boolean {
  if (!isControlCharacter(text, caret)) return false;
  const code = text.charCodeAt(caret + 1);
  if (isSpace(code)) return endsOperand(text, caret + 2);
  if (mayStartType && startsComment(text, caret + 1)) {
    const isClosed = endOfMatch(ONE_LINE_COMMENT, text, caret + 1) > caret + 1;
    const restOfLine = text.slice(caret + 2, endOfLine(text, caret));
    return code === Char.LeftBrace && !isClosed && endsOperand(restOfLine, 0);
  }
  return !startsWord(code) || endOfString(text, caret) > caret + 2;
}

/** Whether a caret that touches a `>` follows type arguments, as in `Data<PItem>^.Count` but not `Key>^[`. */
export function dereferencesGeneric(text: string, caret: number): boolean {
  if (text[caret - 1] !== ">" || /[\w\\@?]/.test(text.charAt(caret + 1))) return false;
  const next = endOfMatch(BLANKS_AND_COMMENTS, text, caret + 2);
  return text[caret + 1] !== "[" || /['#^]/.test(text.charAt(next)) || !endsOperand(text, next);
}

function endsOperand(text: string, from: number): boolean {
  return endOfMatch(AFTER_CHARACTER, text, from) > from;
}

/** `name` is a directive's, or else "". A macro's value may hold directives in any mode. */
export function endOfCommentOrDirective(
  text: string,
  start: number,
  name: string,
  nests: boolean,
): number {
  if (name === "") return endOfBlockComment(text, start, nests);
  if (text[start] === "{" && (name === "if" || name === "elseif"))
    return endOfCondition(text, start);
  const isMacro = endOfMatch(MACRO_DEFINITION, text, start) > start;
  return endOfBlockComment(text, start, nests || isMacro);
}

/** The end of a comment or directive in `{ }` or `(* *)`. */
export function endOfBlockComment(text: string, start: number, nests: boolean): number {
  const isBrace = text.charCodeAt(start) === Char.LeftBrace;
  const opener = isBrace ? "{" : "(*";
  const closer = isBrace ? "}" : "*)";
  let at = start + opener.length;
  let inner = nests ? text.indexOf(opener, at) : -1;
  for (let depth = 1; depth > 0; depth--) {
    const close = text.indexOf(closer, at);
    while (inner >= 0 && inner < close) {
      // In `(*)` the star belongs to the closer.
      if (inner + opener.length <= close) depth++;
      inner = text.indexOf(opener, inner + opener.length);
    }
    if (close < 0) return UNCLOSED;
    at = close + closer.length;
    if (inner >= 0 && inner < at) inner = text.indexOf(opener, at);
  }
  return at;
}

/** In standard Pascal either closer ends either kind of comment: `(* note }`. */
export function endOfStandardComment(text: string, start: number): number {
  EITHER_CLOSER.lastIndex = start + (text[start] === "{" ? 1 : 2);
  return EITHER_CLOSER.test(text) ? EITHER_CLOSER.lastIndex : UNCLOSED;
}

/** Whether the next token, past any comments, is `:=`. */
export function assignmentFollows(text: string, from: number): boolean {
  return text.startsWith(":=", endOfMatch(BLANKS_AND_COMMENTS, text, from));
}

/** The end of `{$IF ...}`, whose expression may hold strings and comments. */
function endOfCondition(text: string, start: number): number {
  for (let at = start + 1; at < text.length;) {
    if (text.charCodeAt(at) === Char.RightBrace) return at + 1;
    at = Math.max(at + 1, endOfMatch(CONDITION_PART, text, at));
  }
  return UNCLOSED;
}

/** A rough look at text that may not scan, to tell what language it is. Directives go too. */
export function withoutCommentsAndStrings(text: string): string {
  return text.replace(COMMENT_OR_STRING, " ");
}

export function endOfLineComment(text: string, start: number): number {
  let end = endOfLine(text, start);
  while (text.charCodeAt(end - 1) <= Char.Space) end--;
  return end;
}

export function startsComment(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code === Char.LeftBrace) return true;
  if (code === Char.Slash) return text.charCodeAt(at + 1) === Char.Slash;
  return code === Char.LeftParen && text.charCodeAt(at + 1) === Char.Star;
}

/** Assembler runs to a comment, the line's end or the word `end`, and may be empty. */
export function endOfInstruction(text: string, start: number): number {
  let end = start;
  for (let at = start; at < text.length && !startsComment(text, at);) {
    const code = text.charCodeAt(at);
    if (code === Char.LineFeed) break;
    if (isSpace(code)) {
      at++;
      continue;
    }
    const next = Math.max(at + 1, endOfMatch(INSTRUCTION_PART, text, at));
    if (next - at === 3 && text.slice(at, next).toLowerCase() === "end") break;
    end = at = next;
  }
  return end;
}
