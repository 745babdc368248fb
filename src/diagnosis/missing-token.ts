// One token is missing, and the parser's message would blame its neighbour.
import { describe } from "../../grammar/rules/parser.js";
import { is, type Token } from "../../grammar/tokens/token.js";
import * as T from "../../grammar/tokens/vocabulary.js";
import type { FailedCode } from "./failed-code.js";
import type { Cause } from "./places.js";

/** What ends a line. A lost `end` or `until` is for the indentation to place. */
const LINE_ENDERS = /(?<=')(?:[;,:=]|then|do|of)(?=')/g;

export function missingToken(code: FailedCode): Cause | undefined {
  if (code.failedAt === 0) return undefined;
  return missingSeparator(code) ?? missingName(code) ?? missingItem(code);
}

// The fault is at the end of the line above, which may be far above:
//   Start
//   // Then the rest.
//   Stop;
function missingSeparator(code: FailedCode): Cause | undefined {
  const { tokens, failedAt } = code;
  const expected = code.failure.expected!;
  const previous = tokens[failedAt - 1];
  const endsLine = code.places.lineAt(previous.end) < code.lineOf(failedAt);
  const guesses: string[] = (endsLine && expected.match(LINE_ENDERS)) || [];
  // In a class, the parser takes `Save TButton;` for the start of a nested type.
  if (expected === "'='") guesses.push(":");
  const missing = guesses.find((guess) => code.isMendedBy(guess, failedAt));
  return missing === undefined ? undefined : missingAfter(missing, previous);
}

export function missingAfter(missing: string, previous: Token): Cause {
  return {
    message: `A '${missing}' is missing after ${describe(previous)}.`,
    offset: previous.end,
  };
}

/** With no name after it, the parser takes the `const` of `const : Integer` for one. */
function missingName(code: FailedCode): Cause | undefined {
  const { tokens, failedAt } = code;
  const next = tokens[failedAt + 1];
  if (!is(tokens[failedAt], T.ParameterMode) || !code.isMendedBy("Name1", failedAt + 1))
    return undefined;
  return { message: `A name is missing before ${describe(next)}.`, offset: next.startOffset };
}

/** Brackets may be empty, so in `Weight := (;` the parser asks only for `,` or `)`. */
function missingItem(code: FailedCode): Cause | undefined {
  const { tokens, failedAt, failure } = code;
  const previous = tokens[failedAt - 1];
  const closer = /^',' or '([)\]])'$/.exec(failure.expected!)?.[1];
  if (!closer || ![T.LeftParen, T.LeftBracket, T.Comma].includes(previous.tokenType))
    return undefined;
  const takesValue = ["0", `0${closer}`].some((guess) => code.isMendedBy(guess, failedAt));
  if (!takesValue) return undefined;
  return {
    message: `Expected an expression but found ${describe(failure.found)}.`,
    offset: failure.found.startOffset,
  };
}
