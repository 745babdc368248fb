// `{ @format }` and `{ @noformat }`, in any of the comments that open a file.

const LEADING_COMMENT = /\s*(?:\{[^}]*\}|\(\*[^]*?\*\)|(?:\/\/|;|#!|#preproc ).*)/y;

function opensWith(pragma: RegExp, text: string): boolean {
  LEADING_COMMENT.lastIndex = 0;
  for (let comment; (comment = LEADING_COMMENT.exec(text));) {
    if (pragma.test(comment[0])) return true;
  }
  return false;
}

export function hasPragma(text: string): boolean {
  return opensWith(/(?<!\w)@(?:format|prettier)(?![\w-])/, text);
}

export function hasIgnorePragma(text: string): boolean {
  return opensWith(/(?<!\w)@no(?:format|prettier)(?![\w-])/, text);
}

const PRAGMAS = { pascal: "{ @format }\n\n", script: "; @format\n\n" };

/**
 * Prettier gives this hook the text alone. An Inno Setup script, which has section tags or
 * preprocessor lines where Pascal has neither, takes its own kind of comment.
 */
export function insertPragma(text: string, lineEnd = "\n"): string {
  const isScript =
    /^[ \t]*\[(?:setup|code|files)\][ \t]*$/im.test(text) || /^\s*(?:;|#[a-z])/i.test(text);
  const place = placeOfPragma(text);
  const pragma = isScript ? PRAGMAS.script : PRAGMAS.pascal;
  return text.slice(0, place) + pragma.replaceAll("\n", lineEnd) + text.slice(place);
}

/** How many characters `insertPragma` may just have added to the text. */
export function insertedPragmaLength(text: string): number {
  const place = placeOfPragma(text);
  return Object.values(PRAGMAS).find((pragma) => text.startsWith(pragma, place))?.length ?? 0;
}

/**
 * What works only at the very start of a file: a `#!` line, Inno Setup's `#preproc` line, and Lazarus's
 * `{%MainUnit a.pp}`, `{%encoding cp1251}` and their kin.
 */
const STAYS_FIRST = /^(?:(?:#!|[ \t]*#preproc ).*(?:\r\n?|\n)|(?:\{%[^}]*\}[ \t]*(?:\r\n?|\n)?)*)/;

function placeOfPragma(text: string): number {
  return STAYS_FIRST.exec(text)![0].length;
}
