// A place shortly before a failure, from which retries go on without parsing all above it again.
import type { Branch } from "../branches/conditionals.js";
import { ParsedItems } from "./parsed-items.js";
import type { Failure } from "../rules/parser.js";
import type { Selection } from "./selection.js";
import type { Token } from "../tokens/token.js";

/** As a selection, it is just enough of the view before `from` to bring the parser there. */
export interface Checkpoint extends Selection {
  /** The index of a code token. */
  from: number;
}

export const FILE_START: Checkpoint = { tokens: [], branches: [], from: 0 };

const TOKENS_BEFORE_FAILURE = 200;
const BRANCHES_KEPT = 48;

/** `near` has the view's branches, those nearest to the failure first. */
export function checkpointBefore(failure: Failure, view: Token[], near: Branch[]): Checkpoint {
  const position = view.indexOf(failure.found) - TOKENS_BEFORE_FAILURE;
  if (position <= 0) return FILE_START;
  const from = view[position].index;
  // The parts of a macro share an index, and the rest of the view will bring them all.
  let firstOfToken = position;
  while (view[firstOfToken - 1]?.index === from) firstOfToken--;
  const items = new ParsedItems();
  items.add(failure.items);
  return {
    tokens: withShortRuns(view.slice(0, firstOfToken), items, from),
    branches: near.filter(({ conditional }) => conditional!.opener < from).slice(0, BRANCHES_KEPT),
    from,
  };
}

/** Keeps the first and the last item of each run that ends before `limit`. */
function withShortRuns(view: Token[], items: ParsedItems, limit: number): Token[] {
  const kept: Token[] = [];
  const itemEnds = new Set<number | undefined>();
  let resume = 0;
  for (const token of view) {
    if (token.index < resume) continue;
    const item = items.at(token.index);
    const isInsideRun = itemEnds.has(kept.at(-1)?.index) && !token.afterInclude;
    if (isInsideRun && item?.next && item.next.last < limit) {
      resume = item.next.first;
      continue;
    }
    if (item) itemEnds.add(item.last);
    kept.push(token);
  }
  return kept;
}
