// Turns the entries of `table.ts` into declarations like a file's own, each when it is first asked for.
import type { Section, TypeDeclaration } from "../../../grammar/rules/declarations.js";
import type { Module } from "../../../grammar/rules/files.js";
import type { Type } from "../../../grammar/rules/types.js";
import { parseSource } from "../../../grammar/source.js";
import { Role, Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Declared, Kind, NOWHERE } from "../symbols/declared.js";
import { onceEach, remember } from "../../remember.js";
import { newStructureFacts, Table, type Reference, type Scope } from "../symbols/scopes.js";
import {
  defaultPropertyIn,
  entryAt,
  offsetsOf,
  type LibraryEntry,
  type LibraryRole,
} from "./entries.js";
import { librarySpellings } from "./spellings.js";
import { UNITS } from "./table.js";

const KINDS: Record<LibraryRole, Kind> = {
  class: Kind.Type,
  interface: Kind.Type,
  record: Kind.Type,
  enumeration: Kind.Type,
  type: Kind.Type,
  constant: Kind.Constant,
  variable: Kind.Variable,
  routine: Kind.Routine,
  "routine with arguments": Kind.Routine,
  constructor: Kind.Routine,
  method: Kind.Routine,
  field: Kind.Field,
  property: Kind.Property,
  "indexed property": Kind.Property,
  "default property": Kind.Property,
};

export class LibraryName extends Declared {
  constructor(
    readonly role: LibraryRole,
    spelling: string,
    table: Table,
    /** The other compiler's spelling, which is right too. */
    readonly otherSpelling?: string,
  ) {
    super(KINDS[role], nameToken(spelling), table);
  }
}

/** A unit's names, or a type's members. */
export class LibraryTable extends Table {
  private lowerEntries: string | undefined = undefined;
  private readonly made = new Map<string, LibraryName[]>();

  /** `scope` is where the entries' types are looked up. */
  constructor(
    private readonly entries: string,
    private readonly scope: Scope,
  ) {
    super();
  }

  override find(key: string): readonly LibraryName[] {
    if (!librarySpellings().has(key)) return NONE;
    return remember(this.made, key, () =>
      offsetsOf(key, (this.lowerEntries ??= this.entries.toLowerCase())).map((offset) =>
        this.declare(entryAt(this.entries, offset)),
      ),
    );
  }

  private declare(entry: LibraryEntry): LibraryName {
    const { name, otherSpelling, typeParameters, role, type, members } = entry;
    const declared = new LibraryName(role, name, this, otherSpelling);
    const parameters = new Table();
    declared.typeParameters = typeParameters.map(nameToken);
    for (const parameter of declared.typeParameters) {
      parameters.add(new Declared(Kind.TypeParameter, parameter, parameters));
    }
    const scope = { table: parameters, outer: this.scope };
    const reference = type === undefined ? undefined : { node: parseType(type), scope };
    if (declared.isType && role !== "type") {
      declared.inner = membersTable(declared, members, scope, reference);
    } else {
      declared.type = reference;
    }
    return declared;
  }
}

const NONE: readonly LibraryName[] = [];

function membersTable(
  { role, name }: LibraryName,
  members: string,
  scope: Scope,
  ancestor: Reference | undefined,
): Table {
  const table = new LibraryTable(members, scope);
  if (role === "enumeration") return table;
  table.structure = { ...newStructureFacts(role), isForward: false };
  if (ancestor) table.structure.ancestors.set(NOWHERE, ancestor);
  // Protected members are not listed, nor those that only one compiler has. `TObject` has hardly any.
  table.isIncomplete = name.key !== "tobject";
  const defaultProperty = defaultPropertyIn(members);
  if (defaultProperty) table.addDefault(defaultProperty.toLowerCase());
  return table;
}

/** The types that entries name, whichever unit has them. */
class AllTypes extends Table {
  override find = onceEach((key): readonly Declared[] =>
    Object.keys(UNITS)
      .flatMap((unit) => tableOfUnit(unit).find(key))
      .filter((each) => each.inner !== undefined || each.typeParameters.length > 0),
  );
}

const OUTERMOST: Scope = { table: new AllTypes(), outer: undefined };

export const tableOfUnit = onceEach((unit) => new LibraryTable(UNITS[unit], OUTERMOST));

/** The members of `TObject`. */
export function rootClass(): Table {
  return tableOfUnit("System").find("tobject")[0].inner!;
}

function nameToken(spelling: string): Token {
  return new Token(T.Name, Role.Code, spelling, spelling.toLowerCase(), NOWHERE, NOWHERE, 0, false);
}

const parseType = onceEach((text): Type => {
  const { declarations } = parseSource(`type T = ${text};`, false).views[0].tree as Module;
  return ((declarations[0] as Section).entries[0] as TypeDeclaration).type;
});
