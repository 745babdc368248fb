// Gives each use of a name the spelling of its declaration. A wrong spelling is worse than none, so
// every doubt keeps the name as it is written.
import type { Member } from "../../grammar/rules/expressions.js";
import type { Source } from "../../grammar/source.js";
import { is, type Token } from "../../grammar/tokens/token.js";
import type { View } from "../../grammar/views/views.js";
import * as T from "../../grammar/tokens/vocabulary.js";
import { recase } from "./symbols/letters.js";
import { librarySpellings } from "./library/spellings.js";
import { spellingInsideWith } from "./lookup/inside-with.js";
import { lookUp } from "./lookup/lookup.js";
import { Chains } from "./members/chains.js";
import { codeBefore } from "./library/neighbours.js";
import { isUnderOpaque, type Use } from "./symbols/scopes.js";
import { contextOf, type Context } from "./lookup/context.js";

/** The new spelling of each name that changes, by token index. */
export type Respellings = ReadonlyMap<number, string>;

interface Proposal {
  image: string;
  /** The number of views that made it. */
  votes: number;
}

export function respellNames(source: Source): Map<number, string> {
  const context = contextOf(source);
  const { names } = context;
  const proposals = new Map<number, Proposal>();
  const propose = (name: Token, spelling: string | undefined): void => {
    const image = spelling && recase(name.image, spelling);
    if (!image || image === name.image) return;
    const proposal = proposals.get(name.index);
    if (!proposal) proposals.set(name.index, { image, votes: 1 });
    else if (proposal.image === image) proposal.votes++;
  };
  // Most names agree with every declaration of theirs, or have none, and so need no lookup.
  const mayChange = (name: Token): boolean =>
    names.spellings.differFrom(name) || librarySpellings().differFrom(name);

  for (const use of names.uses) {
    if (mayChange(use.name)) propose(use.name, spellingOf(use, context));
  }
  const chains = new Chains(context);
  for (const chain of names.chains) {
    const last = chain.node.suffixes.findLast(
      (each): each is Member => each.kind === "member" && mayChange(each.name),
    );
    if (!last) continue;
    for (const [name, spelling] of chains.spell(chain, last)) propose(name, spelling);
  }
  return unanimous(proposals, source.views, source.tokens.length);
}

function spellingOf(use: Use, context: Context): string | undefined {
  const { name, scope } = use;
  if (!is(name, T.Identifier) || context.names.isMacro(name)) return undefined;
  if (codeBefore(name, context.tokens)?.tokenType === T.Dot) return undefined;
  if (isUnderOpaque(scope)) return spellingInsideWith(use, context);
  return lookUp(use, context).spelling;
}

/** Every view that has a token must propose the same, since in one view it may be a declaration. */
function unanimous(
  proposals: Map<number, Proposal>,
  views: View[],
  tokenCount: number,
): Map<number, string> {
  const respelled = new Map<number, string>();
  if (proposals.size === 0) return respelled;
  const voters = new Int32Array(tokenCount);
  for (const view of views) for (const { index } of view.tokens) voters[index]++;
  for (const [index, { image, votes }] of proposals) {
    if (votes === voters[index]) respelled.set(index, image);
  }
  return respelled;
}
