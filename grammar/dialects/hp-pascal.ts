// What HP Pascal/iX scans differently. None of it applies to a file that parses as Object Pascal.
import type { TokenType } from "chevrotain";
import { endOfMatch } from "../tokens/characters.js";
import { directiveRole } from "../tokens/directives.js";
import { withoutCommentsAndStrings } from "../tokens/lexemes.js";
import { Role, type Lexeme } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

/** Reserved in Object Pascal only. */
export const namesInHp: readonly string[] = (
  "as asm class constructor destructor dispinterface except exports finalization finally " +
  "implementation inherited initialization interface is object property raise resourcestring " +
  "shl shr threadvar unit uses xor"
).split(" ");

/** `$FF` is a number, so an option's name is never all hexadecimal digits. */
const OPTION_START = String.raw`\$[ \t]*(?![\da-f_]+\b)([a-z]\w*)`;
const OPTIONS = new RegExp(String.raw`${OPTION_START}(?:'[^'\n]*'|[\w \t,;+-])*\$`, "iy");
const SIGNS = new RegExp(
  [
    OPTIONS.source,
    String.raw`[(;]\s*(?:anyvar|readonly)\s+\w+\s*[,:]`,
    String.raw`;\s*intrinsic\s*;`,
    String.raw`\bcrunched\s+(?:array|record|set|file)\b`,
    String.raw`\boption\s+(?:default_parms|extensible|inline|uncheckable_anyvar|unresolved)\b`,
    String.raw`\brecover\s+\w`,
    String.raw`(?:^|;)\s*(?:module|import)\s+\w+\s*[,;]`,
    String.raw`(?<!:)=\s*\w+\s*\[[\w\s]+(?::|\bof\b)`,
  ].join("|"),
  "i",
);
/** `#G` is a control character. */
const STRING = /(?:'[^'\n]*'|#\d+|#[!-~])+/y;
/** An `L` for the `E` makes a `longreal`. */
const LONG_REAL = /\d+(?:\.\d+)?l[+-]?\d+/iy;

/** Whether the code has something that only HP Pascal would explain. */
export function showsSignsOfHp(text: string): boolean {
  return SIGNS.test(withoutCommentsAndStrings(text));
}

/** Nothing, if the token there is scanned as in any other Pascal. */
export function tokenAt(text: string, start: number): Lexeme | undefined {
  if (text[start] === "$") return optionsAt(text, start);
  // `@` is another way to write `^`, and neither starts a string.
  if (text[start] === "@" || text[start] === "^") return code(T.Caret, start + 1);
  const stringEnd = endOfMatch(STRING, text, start);
  if (stringEnd > start) return code(T.StringLiteral, stringEnd);
  const numberEnd = endOfMatch(LONG_REAL, text, start);
  return numberEnd > start ? code(T.NumberLiteral, numberEnd) : undefined;
}

/** A list such as `$push, range off$` goes by the name of its first option. */
function optionsAt(text: string, start: number): Lexeme | undefined {
  OPTIONS.lastIndex = start;
  const key = OPTIONS.exec(text)?.[1].toLowerCase();
  if (key === undefined) return undefined;
  return { type: T.Trivia, role: directiveRole(key), end: OPTIONS.lastIndex, key };
}

function code(type: TokenType, end: number): Lexeme {
  return { type, role: Role.Code, end, key: "" };
}
