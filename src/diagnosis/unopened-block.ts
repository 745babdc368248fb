// An `end`, `except`, `finally` or `until` that has no opener. A position is an index into the tokens.
import { is, type Token } from "../../grammar/tokens/token.js";
import * as T from "../../grammar/tokens/vocabulary.js";
import type { Delimiter } from "./delimiters.js";
import type { FailedCode } from "./failed-code.js";
import type { Cause } from "./places.js";
import type { Suspect } from "./suspects.js";

/** What stands directly before a `begin` or a `record` that is not a routine's. */
const ENDS_HEADING = [T.Then, T.Do, T.Else, T.Colon, T.Equals];

export function unopenedBlock(suspect: Suspect, code: FailedCode): Cause | undefined {
  const { delimiter, indentation } = suspect;
  const { tokens } = code;
  if (!indentation.startsLine(delimiter.position)) return undefined;
  const { key, startOffset } = tokens[delimiter.position];
  for (const start of startsOfBody(suspect, code)) {
    const repair = repairsAt(start, delimiter, tokens).find((each) => code.isMendedBy(each, start));
    if (!repair) continue;
    const lacks = `has no '${repair.split(" ")[0]}'.`;
    const advice = `By the indentation, one is missing here, before line ${code.lineOf(start)}.`;
    return {
      message: `${code.name(delimiter.position)} ${lacks} ${advice}`,
      offset: tokens[start - 1].end,
      related: { message: `This '${key}' ${lacks}`, offset: startOffset },
    };
  }
  if (!isOneTooMany(suspect, code)) return undefined;
  return { message: `${code.name(delimiter.position)} has no 'begin'.`, offset: startOffset };
}

/** An `end;` that is level with the statements above it, or with the `end;` of their block. */
function isOneTooMany({ delimiter, indentation }: Suspect, code: FailedCode): boolean {
  const { position } = delimiter;
  const indent = indentation.indentOf(position);
  const isLevel = position > 0 && indentation.indentOf(position - 1) === indent;
  const isEnd = delimiter.closer === "end" && code.tokens[position + 1].tokenType === T.Semicolon;
  return isEnd && isLevel && indent > 0 && code.isMendedBy("", position, 2);
}

/** The code that may be missing. */
function repairsAt(start: number, { closer }: Delimiter, tokens: Token[]): string[] {
  if (closer !== "end") return [closer === "until" ? "repeat" : "try"];
  if (tokens[start - 1].tokenType === T.Equals) return ["record"];
  const startsWithLabels = [T.Colon, T.Comma, T.DotDot].includes(tokens[start + 1].tokenType);
  return startsWithLabels ? ["case Selector of", "begin"] : ["begin"];
}

/** Where the closer's block may start, the likeliest first. */
function startsOfBody(suspect: Suspect, { tokens, failedAt }: FailedCode): Set<number> {
  const { delimiter, indentation } = suspect;
  const lines = linesAbove(suspect);
  const indent = indentation.indentOf(delimiter.position);
  // In one style, the statements are level with their `end`, and only the heading is further left.
  const leastIndents = indentation.prefersFlatBlocks()
    ? [indent, indent + 1]
    : [indent + 1, indent];
  const starts = leastIndents.flatMap((leastIndent) => {
    const count = lines.findIndex((line) => indentation.indentOf(line) < leastIndent);
    if (count < 0) return [];
    const heading = tokens[lines[count]];
    const body = [delimiter.position, ...lines.slice(0, count)].reverse();
    // A heading may take several lines, and may end in the `else` of an `if`.
    const afterHeading =
      tokens[body[0] - 1].tokenType === T.Semicolon
        ? []
        : body
            .filter((line) => ENDS_HEADING.some((type) => is(tokens[line - 1], type)))
            .slice(0, 2);
    const isSection = is(heading, T.SectionKeyword) || is(heading, T.ListKeyword);
    const isRoutine = is(heading, T.RoutineKeyword) || heading.tokenType === T.Class;
    const isIndented = count > 0 && leastIndent > indent;
    // Unless the statements are indented from the `end`, only a heading shows where they start.
    if (!isIndented && !isRoutine && !isSection && delimiter.closer === "end") return afterHeading;
    if (count === 0 && !isRoutine) return [];
    const failed = body.findLast((line) => line <= failedAt && failedAt <= delimiter.position);
    // Variables are indented like statements, and would parse as labelled ones.
    return isSection ? [failed] : [...afterHeading, body[0], failed];
  });
  return new Set(
    starts
      .filter((start) => start !== undefined)
      .filter((start) => tokens[start].tokenType !== T.Begin),
  );
}

/** The lines above a closer, nearest first, up to the block around it and without inner blocks. */
function linesAbove({ delimiter, delimiters, indentation }: Suspect): number[] {
  const lines: number[] = [];
  let next = delimiters.indexOf(delimiter) - 1;
  let depth = 0;
  for (let at = delimiter.position - 1; at >= 0 && depth >= 0; at--) {
    for (; delimiters[next]?.position === at; next--) depth += delimiters[next].opens ? -1 : 1;
    if (depth < 0 || (depth === 0 && indentation.startsLine(at))) lines.push(at);
  }
  return lines;
}
