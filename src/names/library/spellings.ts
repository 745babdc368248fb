// A quick test that spares most names a lookup.
import { Spellings } from "../symbols/letters.js";
import { BUILT_IN_SPELLINGS } from "./built-ins.js";
import { namesIn } from "./entries.js";
import { UNITS } from "./table.js";

let spellings: Spellings | undefined;

/** How the library spells each name and member, in any unit. */
export function librarySpellings(): Spellings {
  if (spellings) return spellings;
  spellings = new Spellings();
  for (const name of new Set(BUILT_IN_SPELLINGS.concat(...Object.values(UNITS).map(namesIn)))) {
    spellings.add(name.toLowerCase(), name);
  }
  return spellings;
}
