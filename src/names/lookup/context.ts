// What every lookup in one file draws on.
import type { Source } from "../../../grammar/source.js";
import type { Token } from "../../../grammar/tokens/token.js";
import { Branches } from "../branches.js";
import type { Collector } from "../walk/collector.js";
import { Hierarchy } from "./hierarchy.js";
import { Library } from "../library/library.js";
import { collectNames } from "../walk/files.js";

export interface Context {
  tokens: Token[];
  names: Collector;
  branches: Branches;
  library: Library;
  hierarchy: Hierarchy;
}

export function contextOf(source: Source): Context {
  const { tokens, conditionals } = source;
  const names = collectNames(source);
  const branches = new Branches(conditionals);
  const library = new Library(names.units, tokens);
  return { tokens, names, branches, library, hierarchy: new Hierarchy(names, branches, library) };
}
