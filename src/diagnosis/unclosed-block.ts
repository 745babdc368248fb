// A `begin`, `case`, `try`, `repeat`, `class` or `record` that has no closer.
import { is } from "../../grammar/tokens/token.js";
import * as T from "../../grammar/tokens/vocabulary.js";
import type { Closer, Delimiter } from "./delimiters.js";
import type { FailedCode } from "./failed-code.js";
import { missingAfter } from "./missing-token.js";
import type { Cause } from "./places.js";
import type { Suspect } from "./suspects.js";

/** The code that may be missing. There is no `;` before an `else`. */
const REPAIRS: Partial<Record<Closer, string[]>> = {
  end: ["end;", "end"],
  until: ["until Done;", "until Done"],
  finally: ["finally end;", "finally"],
};

export function unclosedBlock(suspect: Suspect, code: FailedCode): Cause | undefined {
  const { delimiter, delimiters, indentation } = suspect;
  const { tokens, failedAt } = code;
  const end = indentation.endOf(delimiter, indentation.nextLine(failedAt));
  // Within one line, the indentation says nothing that the parser's own message does not.
  if (end === undefined || code.lineOf(delimiter.position) === code.lineOf(failedAt))
    return undefined;
  // `EFull = class(Exception)` needs no `end`.
  const mayBeBodiless = delimiter.isStructure && tokens[delimiter.position].key !== "record";
  if (mayBeBodiless && code.isMendedBy(";", end)) return missingAfter(";", tokens[end - 1]);

  const repairs = tokens[end].tokenType === T.EndOfText ? ["end."] : [];
  const isMendedAt = (position: number): boolean =>
    [...REPAIRS[delimiter.closer]!, ...repairs].some((repair) => code.isMendedBy(repair, position));
  const isPlaced = isMendedAt(end);
  // Some lines of the block may be indented as if it had ended.
  if (!isPlaced && ![suspect.partner?.position ?? failedAt, failedAt].some(isMendedAt))
    return undefined;

  const { position } = is(tokens[delimiter.position], T.HandlingKeyword)
    ? tryOf(delimiter, delimiters)
    : delimiter;
  const closer = delimiter.closer === "finally" ? "'except' or 'finally'" : `'${delimiter.closer}'`;
  const message = `${code.name(position)} has no ${closer}.`;
  const offset = tokens[position].startOffset;
  if (!isPlaced) return { message, offset, related: code.whereItFailed() };
  return {
    message: `${message} By the indentation, one is missing after line ${code.lineOf(end - 1)}.`,
    offset,
    related: { message: `The ${closer} may be missing here.`, offset: tokens[end - 1].end },
  };
}

/** The `end` after `finally` or `except` belongs to the whole statement. */
function tryOf(handler: Delimiter, delimiters: Delimiter[]): Delimiter {
  let depth = 0;
  const isTry = ({ position, closer, opens }: Delimiter): boolean =>
    position <= handler.position && closer === "finally" && (depth += opens ? -1 : 1) === 0;
  return delimiters.findLast(isTry) ?? handler;
}
