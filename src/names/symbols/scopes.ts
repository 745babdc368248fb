// What the walk over the trees finds: declarations in tables, and uses in scopes.
import type { Designator } from "../../../grammar/rules/expressions.js";
import type { Type } from "../../../grammar/rules/types.js";
import { Token } from "../../../grammar/tokens/token.js";
import { remember } from "../../remember.js";
import type { Declared, VisibilitySection } from "./declared.js";
import { partsOf } from "./paths.js";

/** A type as it is written, and the place where. */
export interface Reference {
  node: Type;
  scope: Scope;
}

/** What a structure's heading says. Branches may differ, so each map is keyed by a token index. */
export interface StructureFacts {
  /** In lower case: `class`, `record`, `interface`, `objcclass`. A `type helper` has `type`. */
  keyword: string;
  /** `TDepot = class;` */
  isForward: boolean;
  /** The first name in its parentheses: one for each branch that names an ancestor. */
  ancestors: Map<number, Reference>;
  /** The other names in its parentheses. */
  interfaces: Map<number, Reference>;
  /** What follows `helper for`. */
  helped: Map<number, Reference>;
  sections: Map<number, VisibilitySection>;
  /** The `case` that starts a record's variant part. */
  variantPart?: Token;
}

export function newStructureFacts(keyword: string): StructureFacts {
  return {
    keyword,
    isForward: true,
    ancestors: new Map(),
    interfaces: new Map(),
    helped: new Map(),
    sections: new Map(),
  };
}

/** Its `node` is the routine's name with its owners, such as `TDepot.Clear`. */
export interface RoutineHeading extends Reference {
  omitsParameters: boolean;
}

const NONE: readonly Declared[] = [];

/** The declarations of a file, routine, structure or block, from all views together. */
export class Table {
  /** Whether it may have declarations that the file does not show. */
  isIncomplete = false;
  /** Whether any name inside may mean anything, as under `with`. */
  isOpaque = false;
  /** A function's `Result`, as each of its headings types it. */
  results: Declared[] | undefined = undefined;
  /** The keys of a structure's default properties. */
  defaults: Set<string> | undefined = undefined;
  /** Only a structure has one. */
  structure: StructureFacts | undefined = undefined;
  /** The headings over a routine's body, by token index: branches may give it several. */
  headings: Map<number, RoutineHeading> | undefined = undefined;
  private all: Declared[] | undefined = undefined;
  private byKey: Map<string, Declared[]> | undefined = undefined;

  get isEmpty(): boolean {
    return this.all === undefined;
  }

  add(declared: Declared): void {
    (this.all ??= []).push(declared);
  }

  addResult(result: Declared): void {
    const results = (this.results ??= []);
    if (!results.some((known) => haveSameType(known, result))) results.push(result);
  }

  addDefault(key: string): void {
    (this.defaults ??= new Set()).add(key);
  }

  /** Call it only after the last `add`: the first search builds the index, which most tables never need. */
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
    if (first && haveSameType(first, declared)) continue;
    firsts.set(declared.name, declared);
    remember(byKey, declared.name.key, () => []).push(declared);
  }
  return byKey;
}

/** Two views may give one name two types: `Sheet: {$IFDEF OLE} Variant {$ELSE} TSheet {$ENDIF}`. */
function haveSameType(a: Declared, b: Declared): boolean {
  if (a.inner !== b.inner) return false;
  if (a.isType && a.inner) return true;
  return isSameSyntax(a.type?.node, b.type?.node) && isSameSyntax(a.value?.node, b.value?.node);
}

/** Whether two trees, or parts of them, have the same tokens in the same places. */
function isSameSyntax(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!(a instanceof Object && b instanceof Object) || a instanceof Token) return false;
  const [ours, theirs] = [Object.values(a), Object.values(b)];
  return ours.length === theirs.length && ours.every((part, at) => isSameSyntax(part, theirs[at]));
}

/** The name that a type is declared to stand for. */
export function aliasOf({ isType, type }: Declared): Type | undefined {
  return isType && type && partsOf(type.node).length > 0 ? type.node : undefined;
}

/** The tables around a place, innermost first, as one view nests them. */
export interface Scope {
  table: Table;
  outer: Scope | undefined;
}

export function isUnderOpaque(scope: Scope): boolean {
  for (let at: Scope | undefined = scope; at; at = at.outer) if (at.table.isOpaque) return true;
  return false;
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
  /** A member of what stands before the dot. */
  AfterDot,
}

export interface Use {
  name: Token;
  meaning: Meaning;
  scope: Scope;
}

/** An operand or a type with a dot in it. The meaning is that of its head. */
export interface Chain {
  node: Designator;
  meaning: Meaning;
  scope: Scope;
}
