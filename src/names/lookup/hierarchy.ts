// Follows type names to tables of members: a structure's ancestors and helpers, a method's owners.
import type { Branches, Presence } from "../branches.js";
import type { Collector } from "../walk/collector.js";
import { Kind, type Declared } from "../symbols/declared.js";
import { LibraryTable, rootClass } from "../library/declarations.js";
import type { Library } from "../library/library.js";
import { AllMembers } from "./all-members.js";
import { arityOf, dottedKey, partsOf, type Part } from "../symbols/paths.js";
import { remember } from "../../remember.js";
import {
  aliasOf,
  newStructureFacts,
  Table,
  type RoutineHeading,
  type Reference,
  type Scope,
} from "../symbols/scopes.js";
import { hasBody, isForward } from "../symbols/traits.js";

/** A type that is declared in another file. */
const UNSEEN = new Table();
UNSEEN.isIncomplete = true;
/** The owner of a routine that is no method. */
const NO_OWNER = new Table();
/** A class that is declared in another file. All that is known is that it descends from `TObject`. */
export const UNSEEN_CLASS = new Table();
UNSEEN_CLASS.isIncomplete = true;
UNSEEN_CLASS.structure = newStructureFacts("class");

/** The most declarations of one name, or steps from type to type, that a search follows. */
export const SEARCH_LIMIT = 64;

/** Each list of tables holds alternatives: branches may declare one type in several ways. */
export class Hierarchy {
  private readonly parents = new Map<Table, Table[]>();
  private readonly allMembers = new Map<Table, AllMembers | undefined>();
  private readonly owners = new Map<Table, Table[][]>();
  private readonly omittedParameters = new Map<Table, Table[]>();
  private readonly aliases = new Map<Declared, Table[]>();
  private helpers: Map<Table, Table[]> | undefined = undefined;

  constructor(
    private readonly names: Collector,
    private readonly branches: Branches,
    private readonly library: Library,
  ) {}

  /** The tables in which a search for a member goes on. */
  parentsOf(table: Table): Table[] {
    return remember(this.parents, table, () => {
      if (!table.structure) return [];
      const { ancestors, helped, keyword } = table.structure;
      const references = [...ancestors.values(), ...helped.values()];
      const isClass = keyword === "class";
      if (references.length === 0) return isClass && table !== rootClass() ? [rootClass()] : [];
      const unseen = isClass ? UNSEEN_CLASS : UNSEEN;
      // `TList = class(TList)` extends another unit's class.
      return this.followAll(references).map((parent) =>
        parent === table || parent === UNSEEN ? unseen : parent,
      );
    });
  }

  /** Nothing if it has too many ancestors or helpers to follow. */
  allMembersOf(table: Table): AllMembers | undefined {
    return remember(this.allMembers, table, () => this.gatherMembers(table));
  }

  private gatherMembers(start: Table): AllMembers | undefined {
    const structures = new Set([start]);
    for (const table of structures) {
      for (const parent of this.parentsOf(table)) structures.add(parent);
      if (structures.size > SEARCH_LIMIT) return undefined;
    }
    const helpers = [...structures].flatMap((table) => this.helpersOf(table));
    return helpers.length > SEARCH_LIMIT ? undefined : new AllMembers([...structures], helpers);
  }

  helpersOf(table: Table): Table[] {
    if (!this.helpers) {
      this.helpers = new Map();
      for (const helper of this.names.helpers) {
        for (const helped of this.followAll([...helper.structure!.helped.values()])) {
          if (helped !== UNSEEN) remember(this.helpers, helped, () => []).push(helper);
        }
      }
    }
    return this.helpers.get(table) ?? [];
  }

  /** For `TDepot.TBay.Clear`, the tables of `TBay` and then those of `TDepot`. */
  ownersOf(routine: Table): Table[][] {
    return remember(this.owners, routine, () => {
      const chains = [...routine.headings!.values()].map((heading) => this.ownersIn(heading));
      const longest = chains.reduce((a, b) => (b.length > a.length ? b : a));
      return longest.map((_, at) => unique(chains.flatMap((chain) => chain[at] ?? [NO_OWNER])));
    });
  }

  /** The heading over a body may leave out the parameters that an earlier heading gave. */
  omittedParametersOf(routine: Table): Table[] {
    return remember(this.omittedParameters, routine, () =>
      [...routine.headings!.values()].flatMap(({ node, scope, omitsParameters }) => {
        if (!omitsParameters) return [];
        const { key } = partsOf(node).at(-1)!.name;
        const earlier = (this.ownersOf(routine)[0] ?? [scope.table])
          .flatMap((table) => table.find(key).slice(0, SEARCH_LIMIT))
          .flatMap((each) =>
            each.kind === Kind.Routine && !hasBody(each) ? (each.inner ?? []) : [],
          );
        return earlier.some((parameters) => parameters.isEmpty) ? [] : earlier;
      }),
    );
  }

  /** The types that a name may mean. An alias is not followed. */
  typesNamed({ node, scope }: Reference): Declared[] {
    const parts = partsOf(node);
    const last = parts.pop();
    if (!last) return [];
    if (parts.length > 0) {
      return this.follow(parts, scope, 0).flatMap((table) => this.typesIn(table, last).possible);
    }
    for (let at: Scope | undefined = scope; at; at = at.outer) {
      const { possible } = this.typesIn(at.table, last);
      if (possible.length > 0) return possible;
    }
    return [];
  }

  private ownersIn({ node, scope }: RoutineHeading): Table[][] {
    const path = partsOf(node).slice(0, -1).slice(0, SEARCH_LIMIT);
    const owners = path.map((_, at) => {
      const owner = path.slice(0, at + 1);
      // Where the class is elsewhere, the bodies here show some of its members.
      const implemented = this.names.implemented.get(dottedKey(owner)) ?? UNSEEN;
      return this.follow(owner, scope, 0).map((table) =>
        table === UNSEEN || table instanceof LibraryTable ? implemented : table,
      );
    });
    return owners.reverse();
  }

  private followAll(references: Reference[]): Table[] {
    return unique(references.flatMap(({ node, scope }) => this.follow(partsOf(node), scope, 0)));
  }

  private follow(parts: Part[], scope: Scope, steps: number): Table[] {
    const [head, ...rest] = parts;
    let tables: Table[] = [];
    for (let at: Scope | undefined = scope; at && tables.length === 0; at = at.outer) {
      tables = this.tablesIn(at.table, head, steps);
    }
    if (tables.length === 0) return this.followIntoLibrary(parts, steps);
    for (const part of rest) {
      const nested = tables.map((table) => this.tablesIn(table, part, steps));
      tables = unique(nested.flatMap((found) => (found.length > 0 ? found : [UNSEEN])));
    }
    return tables;
  }

  private followIntoLibrary(parts: Part[], steps: number): Table[] {
    const arity = arityOf(parts[parts.length - 1].generics);
    const types = this.library
      .typesNamed(parts)
      .filter((type) => type.typeParameters.length === arity);
    return types.length > 0
      ? unique(types.flatMap((type) => this.membersOf(type, steps)))
      : [UNSEEN];
  }

  private tablesIn(table: Table, part: Part, steps: number): Table[] {
    if (table.find(part.name.key).length > SEARCH_LIMIT) return [UNSEEN];
    const { possible, isCertain } = this.typesIn(table, part);
    const tables = possible.flatMap((declared) => this.membersOf(declared, steps));
    return unique(isCertain || tables.length === 0 ? tables : [...tables, UNSEEN]);
  }

  private typesIn(table: Table, { name, generics }: Part): Presence {
    const types = table
      .find(name.key)
      .slice(0, SEARCH_LIMIT)
      .filter((each) => each.isType && each.visibleAfter < name.index && !isForward(each));
    // Free Pascal's method headings leave out the type parameters.
    const sameArity = types.filter((each) => each.typeParameters.length === arityOf(generics));
    return this.branches.presence(sameArity.length > 0 || generics ? sameArity : types, name);
  }

  private membersOf(type: Declared, steps: number): Table[] {
    if (type.inner?.structure) return [type.inner];
    const alias = aliasOf(type);
    if (!alias || steps > SEARCH_LIMIT) return [UNSEEN];
    return remember(this.aliases, type, () =>
      this.follow(partsOf(alias), type.type!.scope, steps + 1),
    );
  }
}

export function unique(tables: Table[]): Table[] {
  return [...new Set(tables)];
}
