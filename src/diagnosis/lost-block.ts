// A block or bracket that has lost its opener or its closer. The indentation names the suspects and
// the place of what is missing, and nothing is claimed unless the code parses with that put back.
import { isBracket } from "./delimiters.js";
import { unclosedBracket, unopenedBracket } from "./brackets.js";
import type { FailedCode } from "./failed-code.js";
import type { Cause } from "./places.js";
import { findSuspects } from "./suspects.js";
import { unclosedBlock } from "./unclosed-block.js";
import { unopenedBlock } from "./unopened-block.js";

const MOST_SUSPECTS = 4;

export function lostBlock(code: FailedCode): Cause | undefined {
  for (const suspect of findSuspects(code).slice(0, MOST_SUSPECTS)) {
    const [unclosed, unopened] = isBracket(suspect.delimiter)
      ? [unclosedBracket, unopenedBracket]
      : [unclosedBlock, unopenedBlock];
    const cause = (suspect.delimiter.opens ? unclosed : unopened)(suspect, code);
    if (cause) return cause;
  }
  return undefined;
}
