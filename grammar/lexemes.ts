// Where each kind of token ends. A function here gets the offset of the token's first character.
import { Char, continuesWord, endOfLine, endOfMatch, isSpace, startsWord } from "./characters.js";

/** The result for a string or comment that is never closed. */
export const UNCLOSED = -1;

// `1.` is a number in Free Pascal, but not in `1..2`, `1.ToString` or `(.1.)`.
const DECIMAL = /\d[\d_]*(?:\.\d[\d_]*|\.(?=e[+-]?\d+\b)|\.(?![.)\w\x80-\uffff]))?(?:e[+-]?\d+)?/iy;
const PREFIXED = /\$[\da-f_]+|%[01_]+|&[0-7]+/iy;
const CHARACTER_CODE = /#(?:\$[\da-f_]+|%[01_]+|&[0-7]+|\d[\d_]*)/iy;
const MULTI_LINE_OPENER = /(?:'')+'\n/y;
const CONDITION_PART = /'[^'\n]*'|\{[^}]*\}|\(\*[^]*?\*\)/y;
const INSTRUCTION_PART = /'[^'\n]*'|"(?:[^"\\\n]|\\.)*"|"[^"\n]*"|[@.%$&]+\w*|\w+/y;

/** Returns `start` if no number starts there. */
export function endOfNumber(text: string, start: number): number {
  const end = endOfMatch(DECIMAL, text, start);
  return end > start ? end : endOfMatch(PREFIXED, text, start);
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

function isControlCharacter(text: string, caret: number): boolean {
  const code = text.charCodeAt(caret + 1);
  if (Number.isNaN(code) || isSpace(code) || code === Char.LeftBrace) return false;
  const startsName = startsWord(code) || code === Char.Caret || code === Char.Ampersand;
  return !(startsName && continuesWord(text.charCodeAt(caret + 2)));
}

/**
 * Whether a caret in an operand's place starts a string. A lone `^M` looks like the type `^T`, and
 * is spaced like it, so it stays two tokens.
 */
export function caretStartsString(text: string, caret: number): boolean {
  if (!isControlCharacter(text, caret)) return false;
  return !startsWord(text.charCodeAt(caret + 1)) || endOfString(text, caret) > caret + 2;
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

/** The end of `{$IF ...}`, whose expression may hold strings and comments. */
export function endOfCondition(text: string, start: number): number {
  for (let at = start + 1; at < text.length;) {
    if (text.charCodeAt(at) === Char.RightBrace) return at + 1;
    at = Math.max(at + 1, endOfMatch(CONDITION_PART, text, at));
  }
  return UNCLOSED;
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
