// What the walk over the trees finds: declarations in tables, and uses in scopes.
import type { Type } from "../../grammar/rules/types.js";
import type { Token } from "../../grammar/token.js";

export enum Sort {
  Type,
  /** Also an enumeration's value. */
  Constant,
  /** A variable, parameter, field, property, routine or label. */
  Other,
}

export interface Declared {
  name: Token;
  sort: Sort;
  /** The token index after which it is in scope. */
  visibleAfter: number;
  /** False for what descendants cannot see: strict private members and type parameters. */
  isInherited: boolean;
  isOverload: boolean;
  /** The number of a type's type parameters. */
  arity: number;
  /** The members of a structure, or the parameters of a heading without a body. */
  inner: Table | undefined;
  /** The type that an alias stands for. */
  alias: Reference | undefined;
}

/** A name that may have dots and type arguments, and the place where it is written. */
export interface Reference {
  name: Type;
  scope: Scope;
}

/** What a structure takes members from. The references are keyed by a token index of their own. */
export interface Lineage {
  isClass: boolean;
  /** `TDepot = class;` */
  isForward: boolean;
  /** One for each branch that names an ancestor. */
  ancestors: Map<number, Reference>;
  helped: Map<number, Reference>;
}

export interface Heading extends Reference {
  omitsParameters: boolean;
}

const NONE: readonly Declared[] = [];

/** The declarations of a file, routine, structure or block, from all views together. */
export class Table {
  /** Whether it may have declarations that the file does not show. */
  isIncomplete = false;
  /** Whether any name inside may mean anything, as under `with`. */
  isOpaque = false;
  hasResult = false;
  /** Only a structure has one. */
  lineage: Lineage | undefined = undefined;
  /** The headings over a routine's body, by token index: branches may give it several. */
  headings: Map<number, Heading> | undefined = undefined;
  private all: Declared[] | undefined = undefined;
  private byKey: Map<string, Declared[]> | undefined = undefined;

  get isEmpty(): boolean {
    return this.all === undefined;
  }

  add(declared: Declared): void {
    (this.all ??= []).push(declared);
  }

  /** For when all is added. Few tables are ever searched, so the index waits until then. */
  find(key: string): readonly Declared[] {
    if (!this.all) return NONE;
    return (this.byKey ??= indexByKey(this.all)).get(key) ?? NONE;
  }
}

/** Several views may have added the same declaration. */
function indexByKey(all: Declared[]): Map<string, Declared[]> {
  const byKey = new Map<string, Declared[]>();
  const firsts = new Map<Token, Declared>();
  for (const declared of all) {
    const first = firsts.get(declared.name);
    if (first && first.inner === declared.inner && first.alias?.name === declared.alias?.name) {
      continue;
    }
    firsts.set(declared.name, declared);
    const sameKey = byKey.get(declared.name.key);
    if (sameKey) sameKey.push(declared);
    else byKey.set(declared.name.key, [declared]);
  }
  return byKey;
}

/** The tables around a place, innermost first, as one view nests them. */
export interface Scope {
  table: Table;
  outer: Scope | undefined;
}

/** What the place of a use says about its declaration. */
export enum Meaning {
  Any,
  /** Only a type: the second word of `hwnd: HWND` is not the parameter. */
  Type,
  /** A type that may be declared further down: `^TNode`, `class of TDepot`. */
  ForwardType,
  /** In a heading or a structure, where compilers differ on whether a field hides a constant. */
  Constant,
  /** A member of the enclosing structure: `read FCount`. */
  Member,
  /** A member of an ancestor: `inherited Create`. */
  Inherited,
}

export interface Use {
  name: Token;
  meaning: Meaning;
  scope: Scope;
}
