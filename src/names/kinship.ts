// Follows type names to tables of members: a structure's ancestors and helpers, a method's owners.
import type { Branches } from "./branches.js";
import type { Collector } from "./collector.js";
import { arityOf, dottedKey, partsOf, type Part } from "./paths.js";
import { Sort, Table, type Declared, type Heading, type Reference, type Scope } from "./scopes.js";

/** A type that is declared in another file. */
const UNSEEN = new Table();
UNSEEN.isIncomplete = true;
/** The owner of a routine that is no method. */
const NO_OWNER = new Table();
/** `TObject`, of which only the names of the members are known. */
export const ROOT_CLASS = new Table();

/** The most declarations of one name, or steps from type to type, that a search follows. */
export const SEARCH_LIMIT = 64;

/** Each list of tables holds alternatives: branches may declare one type in several ways. */
export class Kinship {
  private readonly parents = new Map<Table, Table[]>();
  private readonly owners = new Map<Table, Table[][]>();
  private readonly aliases = new Map<Declared, Table[]>();
  private helpers: Map<Table, Table[]> | undefined = undefined;

  constructor(
    private readonly names: Collector,
    private readonly branches: Branches,
  ) {}

  /** The tables in which a search for a member goes on. */
  parentsOf(table: Table): Table[] {
    return remember(this.parents, table, () => {
      if (!table.lineage) return [];
      const { ancestors, helped, isClass } = table.lineage;
      const references = [...ancestors.values(), ...helped.values()];
      if (references.length === 0) return isClass ? [ROOT_CLASS] : [];
      // `TList = class(TList)` extends another unit's class.
      return this.followAll(references).map((parent) => (parent === table ? UNSEEN : parent));
    });
  }

  helpersOf(table: Table): Table[] {
    if (!this.helpers) {
      this.helpers = new Map();
      for (const helper of this.names.helpers) {
        for (const helped of this.followAll([...helper.lineage!.helped.values()])) {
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

  private ownersIn({ name, scope }: Heading): Table[][] {
    const path = partsOf(name).slice(0, -1).slice(0, SEARCH_LIMIT);
    const owners = path.map((_, at) => {
      const owner = path.slice(0, at + 1);
      // Where the class is elsewhere, the bodies here show some of its members.
      const implemented = this.names.implemented.get(dottedKey(owner)) ?? UNSEEN;
      return this.follow(owner, scope, 0).map((table) => (table === UNSEEN ? implemented : table));
    });
    return owners.reverse();
  }

  private followAll(references: Reference[]): Table[] {
    return unique(references.flatMap(({ name, scope }) => this.follow(partsOf(name), scope, 0)));
  }

  private follow([head, ...rest]: Part[], scope: Scope, steps: number): Table[] {
    let tables: Table[] = [];
    for (let at: Scope | undefined = scope; at && tables.length === 0; at = at.outer) {
      tables = this.typesIn(at.table, head, steps);
    }
    if (tables.length === 0) return [head.name.key === "tobject" ? ROOT_CLASS : UNSEEN];
    for (const part of rest) {
      const nested = tables.map((table) => this.typesIn(table, part, steps));
      tables = unique(nested.flatMap((found) => (found.length > 0 ? found : [UNSEEN])));
    }
    return tables;
  }

  private typesIn(table: Table, { name, generics }: Part, steps: number): Table[] {
    const all = table.find(name.key);
    if (all.length > SEARCH_LIMIT) return [UNSEEN];
    const types = all.filter(
      (declared) =>
        declared.sort === Sort.Type && declared.visibleAfter < name.index && !isForward(declared),
    );
    // Free Pascal's method headings leave out the type parameters.
    const sameArity = types.filter(({ arity }) => arity === arityOf(generics));
    const meant = sameArity.length > 0 || generics ? sameArity : types;
    const { possible, isCertain } = this.branches.presence(meant, name);
    const tables = possible.flatMap((declared) => this.membersOf(declared, steps));
    return unique(isCertain || tables.length === 0 ? tables : [...tables, UNSEEN]);
  }

  private membersOf(type: Declared, steps: number): Table[] {
    const { inner, alias } = type;
    if (inner) return [inner];
    if (!alias || steps > SEARCH_LIMIT) return [UNSEEN];
    return remember(this.aliases, type, () =>
      this.follow(partsOf(alias.name), alias.scope, steps + 1),
    );
  }
}

function isForward({ inner }: Declared): boolean {
  return inner?.lineage?.isForward === true;
}

function unique(tables: Table[]): Table[] {
  return [...new Set(tables)];
}

function remember<Key, Value>(cache: Map<Key, Value>, key: Key, compute: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = compute()));
  return value;
}
