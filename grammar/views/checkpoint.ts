// A place shortly before a failure, from which retries go on without parsing all above it again.
import type { Branch } from "../branches/conditionals.js";
import { ListRuns } from "./list-runs.js";
import { ParsedItems } from "./parsed-items.js";
import type { Failure } from "../rules/parser.js";
import type { Selection } from "./selection.js";
import { countLeading } from "../tokens/bisect.js";
import type { Token } from "../tokens/token.js";

/** As a selection, it is just enough of the view before `from` to bring the parser there. */
export interface Checkpoint extends Selection {
  /** The index of a code token, or of a conditional's opener. */
  from: number;
}

export const FILE_START: Checkpoint = { tokens: [], branches: [], from: 0 };

const TOKENS_BEFORE_FAILURE = 200;
const CONDITIONALS_BEFORE_FAILURE = 64;
const BRANCHES_KEPT = 48;

/** `near` has the view's branches, those nearest to the failure first. */
export function checkpointBefore(failure: Failure, view: Selection, near: Branch[]): Checkpoint {
  const { tokens, branches } = view;
  const { found } = failure;
  const entered = countLeading(branches, ({ after }) => after < found.index);
  const from = Math.max(
    tokens[Math.max(0, tokens.indexOf(found) - TOKENS_BEFORE_FAILURE)].index,
    branches[entered - CONDITIONALS_BEFORE_FAILURE]?.conditional!.opener ?? 0,
  );
  const tokensBefore = countLeading(tokens, ({ index }) => index < from);
  if (tokensBefore === 0 && entered < CONDITIONALS_BEFORE_FAILURE) return FILE_START;
  const items = new ParsedItems();
  items.add(failure.items);
  return {
    tokens: withShortLists(withShortRuns(tokens.slice(0, tokensBefore), items, from)),
    branches: near
      .filter(({ conditional }) => conditional!.opener < from)
      .slice(0, BRANCHES_KEPT)
      .sort((a, b) => a.after - b.after),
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

/** Keeps the first and the last item of each list. */
function withShortLists(view: Token[]): Token[] {
  const lists = new ListRuns(view);
  let resume = 0;
  return view.filter((token) => {
    if (token.index >= resume) resume = lists.lastBefore(token, Infinity).index;
    return token.index === resume;
  });
}
