// A file that was read as single-byte ANSI may really be double-byte. There a character's second
// byte can look like `}` or a letter, so the formatter may take a comment for code, cut a character
// in two, or change its "case".
import { SourceError } from "../../../grammar/tokens/errors.js";
import { scan } from "../../../grammar/scan/scanner.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { check } from "../../format/check/check.js";
import type { Formatted } from "../../format/format.js";
import { withLineFeeds } from "../../text/line-ends.js";
import { Refusal } from "../../format/refusal.js";
import { encodingNamed, type Encoding } from "./encoding.js";
import { FIRST_LETTER_BYTE, STAND_IN } from "./single-byte.js";

const DOUBLE_BYTE_ENCODINGS = ["shift_jis", "gbk", "big5"];
const BEFORE_DELIMITER = new RegExp(STAND_IN.source + "[{}`]");
const BEFORE_SYMBOL = new RegExp(STAND_IN.source + "[@[-^`{-~]");

/** The double-byte encoding, if any, in which `input` parses. `text` is its single-byte reading. */
export function readingThatParses(
  input: Buffer,
  text: string,
  format: (text: string) => Formatted,
): string | undefined {
  if (!BEFORE_SYMBOL.test(text)) return undefined;
  return otherReadings(input).find((encoding) => {
    const pieces = unlessRefused(() => format(encoding.decode(input)))?.pieces;
    // A reading that hides the faulty code in a comment has mended nothing.
    return pieces?.every(({ code }) => !swallowsComment(code.source.tokens, encoding));
  })?.name;
}

/**
 * The double-byte encoding, if any, in which `input` is Pascal too, but has other tokens than
 * were formatted or than `output` has.
 * `formatted` comes from the single-byte reading, and `format` formats another reading alike.
 */
export function harmedReading(
  input: Buffer,
  output: Buffer,
  formatted: Formatted,
  format: (text: string) => Formatted,
): string | undefined {
  if (!dependsOnReading(formatted) || input.equals(output)) return undefined;
  return otherReadings(input).find((encoding) => {
    if (scansAsUnharmed(input, output, formatted, encoding)) return false;
    const before = unlessRefused(() => format(encoding.decode(input)));
    if (!before) return false;
    if (before.pieces.some(({ code }) => swallowsComment(code.source.tokens, encoding)))
      return false;
    if (countTokens(before) !== countTokens(formatted)) return true;
    const after = unlessRefused(() => format(encoding.decode(output)));
    return !after || !isSameCode(before, after);
  })?.name;
}

/** Nearly every file is cleared by its tokens alone, which is far quicker than formatting it again. */
function scansAsUnharmed(
  input: Buffer,
  output: Buffer,
  { pieces }: Formatted,
  encoding: Encoding,
): boolean {
  const { source, respelled } = pieces[0].code;
  if (source.dialect.isScript) return false;
  const text = withLineFeeds(encoding.decode(input));
  try {
    const tokens = scan(text, source.dialect);
    if (swallowsComment(tokens, encoding)) return true;
    if (tokens.length !== source.tokens.length) return false;
    check({ ...source, text, tokens }, withLineFeeds(encoding.decode(output)), respelled);
    return true;
  } catch (error) {
    if (error instanceof SourceError) return false;
    throw error;
  }
}

/** Inside strings and comments, only a second byte that looks like their delimiter matters. */
function dependsOnReading({ pieces }: Formatted): boolean {
  return pieces.some(
    ({ code: { source } }) =>
      BEFORE_DELIMITER.test(source.text) ||
      source.tokens.some(
        ({ role, tokenType, image }) =>
          role === Role.Code && tokenType !== T.StringLiteral && STAND_IN.test(image),
      ),
  );
}

function otherReadings(input: Buffer): Encoding[] {
  return DOUBLE_BYTE_ENCODINGS.map(encodingNamed).filter(
    (encoding) => !encoding.decode(input).includes("\ufffd"),
  );
}

/**
 * Read as double-byte, `{café} X := 1; {next}` is one comment. A letter, a closing brace and then
 * an opening one are far likelier to be what they seem.
 */
function swallowsComment(tokens: Token[], encoding: Encoding): boolean {
  return tokens.some(({ role, image }) => {
    if (role === Role.Code || image[0] !== "{" || !image.includes("{", 1)) return false;
    const bytes = encoding.encode(image.slice(0, image.lastIndexOf("{")));
    return bytes[bytes.indexOf("}") - 1] >= FIRST_LETTER_BYTE;
  });
}

function countTokens({ pieces }: Formatted): number {
  return pieces.reduce((sum, { code }) => sum + code.source.tokens.length, 0);
}

function isSameCode(before: Formatted, after: Formatted): boolean {
  try {
    before.pieces.forEach(({ code }, at) =>
      check(code.source, after.pieces[at].code.source.text, code.respelled),
    );
    return true;
  } catch {
    return false;
  }
}

function unlessRefused(format: () => Formatted): Formatted | undefined {
  try {
    return format();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
