// From the place where the parser gave up to the likely cause. It runs only after a failure, and
// keeps the parser's own message wherever it has no better one.
import { ParseError } from "../../grammar/rules/parser.js";
import { LimitError, type SourceError } from "../../grammar/tokens/errors.js";
import { FailedCode } from "./failed-code.js";
import { mergeConflict, strayCharacter } from "./foreign-text.js";
import { lostBlock } from "./lost-block.js";
import { missingToken } from "./missing-token.js";
import type { Cause, Places } from "./places.js";

export function diagnose(error: SourceError, places: Places): Cause {
  if (error instanceof LimitError) return error;
  return mergeConflict(error, places) ?? causeInCode(error, places) ?? error;
}

/**
 * The search for a view changes branches while that takes the parser further, and a real fault can
 * lead it to branches that no compiler would combine. So its first choice is looked at first. That
 * may have faults of its own, so a guess there must mend the whole view.
 */
function causeInCode(error: SourceError, places: Places): Cause | undefined {
  if (!(error instanceof ParseError)) return undefined;
  const views = error.failure.views?.() ?? [];
  for (const view of views) {
    const code = FailedCode.of(view, places, view === views.at(-1));
    const cause = code && (strayCharacter(code) ?? missingToken(code) ?? lostBlock(code));
    if (cause) return cause;
  }
  return undefined;
}
