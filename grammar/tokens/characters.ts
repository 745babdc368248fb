// Character classes, by UTF-16 code unit. Each is false for NaN, which is what lies past the end.

export enum Char {
  LineFeed = 10,
  CtrlZ = 26,
  Space = 32,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  Quote = 39,
  LeftParen = 40,
  RightParen = 41,
  Star = 42,
  Dot = 46,
  Slash = 47,
  Less = 60,
  Greater = 62,
  Caret = 94,
  Underscore = 95,
  Backtick = 96,
  LeftBrace = 123,
  RightBrace = 125,
  IdeographicSpace = 0x3000,
  ByteOrderMark = 0xfeff,
}

export function isSpace(code: number): boolean {
  return code <= Char.Space || code === Char.IdeographicSpace || code === Char.ByteOrderMark;
}

/** Compilers skip these like blanks, but they are not white space, so they are kept. */
// eslint-disable-next-line no-control-regex
export const CONTROL_CHARACTER = /[\0-\x08\x0e-\x1f]/;

/** Beside another character outside ASCII, U+00A0 may be half of a letter in a double-byte code page. */
const FALSE_SPACE = /(?<![^\0-\x7f\xa0])\xa0(?![^\0-\x7f\xa0])|[\u2000-\u200b\u202f\u205f\u2060]/;

/**
 * Where a word has a no-break space or one of its kin, or -1. Code copied from a web page has them,
 * and no compiler takes them for blanks.
 */
export function offsetOfFalseSpace(word: string): number {
  return word.search(FALSE_SPACE);
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Delphi allows any non-ASCII character in a name. */
export function startsWord(code: number): boolean {
  if (code >= 128) return !isSpace(code);
  const lower = code | 32;
  return (lower >= 97 && lower <= 122) || code === Char.Underscore;
}

const IN_WORD = Uint8Array.from({ length: 128 }, (_, code) => +(startsWord(code) || isDigit(code)));

export function continuesWord(code: number): boolean {
  return code < 128 ? IN_WORD[code] === 1 : startsWord(code);
}

export function endOfWord(text: string, from: number): number {
  let at = from;
  while (at < text.length && continuesWord(text.charCodeAt(at))) at++;
  return at;
}

export function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/** Where a match of the sticky pattern that starts at `from` ends, or `from` if there is none. */
export function endOfMatch(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}
