// The letters of names, and the wording of messages. Acronyms are never judged.
import { Token } from "../../grammar/tokens/token.js";
import type { Declared } from "../names/symbols/declared.js";
import { withoutEscape } from "../names/symbols/letters.js";

export function nameOf(named: Declared | Token): string {
  return withoutEscape((named instanceof Token ? named : named.name).image);
}

export function hasLowerCase(name: string): boolean {
  return /\p{Ll}/u.test(name);
}

export function capitalised(name: string): string {
  return name.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

/** `MAX_SIZE` and `max_size` give `MaxSize`. */
export function pascalCased(name: string): string {
  const words = (hasLowerCase(name) ? name : name.toLowerCase()).split("_");
  return words.map(capitalised).join("");
}

/** Without its `T`: `TFull` gives `Full`, and `Token` stays. Nothing for `TCPError`, which is in doubt. */
export function stemOf(name: string): string | undefined {
  return /^T\p{Lu}{2}/u.test(name) ? undefined : name.replace(/^T(?=\p{Lu})/u, "");
}

/** Whether it starts with one of the words, in any letter case. `pascal-case` judges that. */
export function startsWithWord(name: string, words: string[]): boolean {
  return words.some((word) => name.toLowerCase().startsWith(word.toLowerCase()));
}

/**
 * `tparcel` may be `TParcel` or `TTparcel`, so a name that has its prefix in lower case gets a
 * suggestion only where a capital follows.
 */
export function prefixed(prefix: string, name: string): string | undefined {
  if (name[0] !== prefix.toLowerCase()) return prefix + capitalised(name);
  return /^.\p{Lu}/u.test(name) ? capitalised(name) : undefined;
}

/** A suggestion is no help if the scope has that name already. */
export function unlessTaken(suggestion: string | undefined, renamed: Declared): string | undefined {
  const key = suggestion?.toLowerCase() ?? renamed.name.key;
  return key === renamed.name.key || renamed.table.find(key).length === 0 ? suggestion : undefined;
}

/** `Type 'Parcel' should start with 'T': 'TParcel'.` */
export function should(noun: string, name: string, expected: string, suggestion?: string): string {
  return `${noun} '${name}' should ${expected}${suggestion ? `: '${suggestion}'` : ""}.`;
}
