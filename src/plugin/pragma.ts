// `{ @format }` and `{ @noformat }`, in any of the comments that open a file.

const LEADING_COMMENT = /\s*(?:\{[^}]*\}|\(\*[^]*?\*\)|(?:\/\/|;|#!).*)/y;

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
export function insertPragma(text: string): string {
  const isScript =
    /^[ \t]*\[(?:setup|code|files)\][ \t]*$/im.test(text) || /^\s*(?:;|#[a-z])/i.test(text);
  const place = placeOfPragma(text);
  return text.slice(0, place) + (isScript ? PRAGMAS.script : PRAGMAS.pascal) + text.slice(place);
}

/** How many characters `insertPragma` may just have added to the text. */
export function insertedPragmaLength(text: string): number {
  const place = placeOfPragma(text);
  return Object.values(PRAGMAS).find((pragma) => text.startsWith(pragma, place))?.length ?? 0;
}

/** A `#!` line must stay first. */
function placeOfPragma(text: string): number {
  return text.startsWith("#!") ? text.indexOf("\n") + 1 : 0;
}
