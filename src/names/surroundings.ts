// What every lookup in one file draws on.
import type { Source } from "../../grammar/source.js";
import type { Token } from "../../grammar/tokens/token.js";
import { Branches } from "./branches.js";
import type { Collector } from "./collector.js";
import { Kinship } from "./kinship.js";
import { Library } from "./library/library.js";
import { collectNames } from "./walk/files.js";

export interface Surroundings {
  tokens: Token[];
  names: Collector;
  branches: Branches;
  library: Library;
  kinship: Kinship;
}

export function surroundingsOf(source: Source): Surroundings {
  const { tokens, conditionals } = source;
  const names = collectNames(source);
  const branches = new Branches(conditionals);
  const library = new Library(names.units, tokens);
  return { tokens, names, branches, library, kinship: new Kinship(names, branches, library) };
}
