// A name from another file counts as a class if this file both uses it as a type and calls `Create` on it:
//   var Press: TPress;
//   Press := TPress.Create;
import type { Token } from "../../../grammar/tokens/token.js";
import { lookUp } from "../lookup/lookup.js";
import { nameInHead } from "../symbols/paths.js";
import { remember } from "../../remember.js";
import { Meaning, type Chain, type Use } from "../symbols/scopes.js";
import type { Context } from "../lookup/context.js";

export class PresumedClasses {
  /** For each key that is used as a type, the uses on which `Create` is called. */
  private creations: Map<string, Use[]> | undefined = undefined;
  private readonly answers = new Map<string, boolean>();

  constructor(private readonly context: Context) {}

  has(key: string): boolean {
    const uses = (this.creations ??= this.findCreations()).get(key);
    if (!uses) return false;
    return remember(this.answers, key, () => uses.some((use) => !this.meansValue(use)));
  }

  private findCreations(): Map<string, Use[]> {
    const { chains, typeKeys } = this.context.names;
    const creations = new Map<string, Use[]>();
    for (const chain of chains) {
      const name = createdIn(chain);
      if (!name || !typeKeys.has(name.key)) continue;
      const use = { name, meaning: Meaning.Any, scope: chain.scope };
      remember(creations, name.key, () => []).push(use);
    }
    return creations;
  }

  private meansValue(use: Use): boolean {
    return lookUp(use, this.context).declarations.some(({ isType }) => !isType);
  }
}

function createdIn({ node: { head, suffixes } }: Chain): Token | undefined {
  const first = suffixes[suffixes[0].kind === "generics" ? 1 : 0];
  return first.kind === "member" && first.name.key === "create" ? nameInHead(head) : undefined;
}
