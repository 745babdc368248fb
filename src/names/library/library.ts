// The part of the standard library that one file can see: System, and the units in its `uses`.
import type { Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { NOWHERE } from "../symbols/declared.js";
import { codeAfter } from "./neighbours.js";
import { dottedKey, type Part, type UsedUnit } from "../symbols/paths.js";
import { tableOfUnit, type LibraryName } from "./declarations.js";
import { UNITS } from "./table.js";

const UNIT_BY_KEY = new Map(Object.keys(UNITS).map((unit) => [unit.toLowerCase(), unit]));

function standardUnit(parts: Part[]): string | undefined {
  return UNIT_BY_KEY.get(dottedKey(parts).replace(/^(?:system|vcl)\./, ""));
}

export class Library {
  /** The token index after which each unit is in scope: an interface cannot see what is used below it. */
  private readonly units = new Map([["System", NOWHERE]]);
  /** The keys of all parts of the names in `uses`. */
  private readonly unitWords = new Set<string>();

  constructor(
    used: Iterable<UsedUnit>,
    private readonly tokens: Token[],
  ) {
    for (const { parts, hasPath } of used) {
      for (const { name } of parts) this.unitWords.add(name.key);
      // `Dialogs in 'Dialogs.pas'` is the project's own.
      const unit = hasPath ? undefined : standardUnit(parts);
      if (unit)
        this.units.set(unit, Math.min(parts[0].name.index, this.units.get(unit) ?? Infinity));
    }
  }

  /** What the name may mean at its place. */
  find({ key, index }: Token): LibraryName[] {
    const found: LibraryName[] = [];
    for (const [unit, start] of this.units) {
      if (start < index) found.push(...tableOfUnit(unit).find(key));
    }
    return found;
  }

  /** The types that `TList` or `Classes.TList` may mean. */
  typesNamed(parts: Part[]): LibraryName[] {
    const { name } = parts[parts.length - 1];
    if (parts.length === 1) return this.find(name).filter(({ isType }) => isType);
    const unit = standardUnit(parts.slice(0, -1));
    const found = unit && this.units.has(unit) ? tableOfUnit(unit).find(name.key) : [];
    return found.filter(({ isType }) => isType);
  }

  /** Whether the name may be a unit's, as `mouse` is in `mouse.Hide`, under `uses mouse`. */
  mayNameUnit(name: Token): boolean {
    const isInFile = this.tokens[name.index] === name;
    return (
      isInFile && this.unitWords.has(name.key) && codeAfter(name, this.tokens).tokenType === T.Dot
    );
  }
}
