// A bracket that has no partner.
import { is } from "../../grammar/tokens/token.js";
import * as T from "../../grammar/tokens/vocabulary.js";
import type { FailedCode } from "./failed-code.js";
import type { Cause } from "./places.js";
import type { Suspect } from "./suspects.js";

/** The parser notices a lost `(` this many tokens late at most: `class TAnimal)`. */
const TOKENS_BACK = [0, 1, 2, 3];

/** Within one line, the parser's own message is at the right place and asks for the closer. */
export function unclosedBracket(
  { delimiter, indentation }: Suspect,
  code: FailedCode,
): Cause | undefined {
  const { tokens, failedAt } = code;
  if (code.lineOf(delimiter.position) === code.lineOf(failedAt)) return undefined;
  const end = [...new Set([indentation.endOf(delimiter, failedAt) ?? failedAt, failedAt])]
    .flatMap((at) => (is(tokens[at - 1], T.Separator) ? [at - 1, at] : [at]))
    .find((at) => code.isMendedBy(delimiter.closer, at));
  if (end === undefined) return undefined;
  const advice = `One may be missing on line ${code.lineOf(end - 1)}.`;
  return {
    message: `${code.name(delimiter.position)} has no '${delimiter.closer}'. ${advice}`,
    offset: tokens[delimiter.position].startOffset,
    related: {
      message: `The '${delimiter.closer}' may be missing here.`,
      offset: tokens[end - 1].end,
    },
  };
}

export function unopenedBracket({ delimiter }: Suspect, code: FailedCode): Cause | undefined {
  const { tokens, failedAt } = code;
  const opener = delimiter.closer === ")" ? "(" : "[";
  const starts = TOKENS_BACK.map((distance) => failedAt - distance).filter(
    (at) => at > 0 && at < delimiter.position && code.isMendedBy(opener, at),
  );
  const message = `${code.name(delimiter.position)} has no '${opener}'.`;
  const offset = tokens[delimiter.position].startOffset;
  // Where the code parses without it, the opener could go in many places, or in none.
  if (code.isMendedBy("", delimiter.position, 1)) return { message, offset };
  if (starts.length === 0) return undefined;
  return {
    message: `${message} A '${opener}' may be missing here.`,
    offset: tokens[starts[0]].startOffset,
    related: { message: `This '${delimiter.closer}' has no '${opener}'.`, offset },
  };
}
