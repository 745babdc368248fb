// What a declared name gives when it is used, and what indexing, calling or dereferencing makes of that.
import type { Brackets } from "../../../grammar/rules/expressions.js";
import type { Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Kind, type Declared } from "../symbols/declared.js";
import { SEARCH_LIMIT } from "../lookup/hierarchy.js";
import { LibraryName } from "../library/declarations.js";
import { hasForeignMembers } from "../lookup/all-members.js";
import { lookUpMember, type LookupResult } from "../lookup/lookup.js";
import type { Part } from "../symbols/paths.js";
import type { Reference, Scope, Table } from "../symbols/scopes.js";
import type { Context } from "../lookup/context.js";
import { directivesOf, keywordsOf } from "../symbols/traits.js";
import { forAll, type Alternatives } from "./alternatives.js";
import {
  bind,
  UNBOUND,
  type Resolved,
  type TypeResolver,
  type Structured,
} from "./type-resolver.js";

export interface Operand {
  type: Resolved;
  /** A bracket that keeps the type if it follows: `Find(Key)`, `TBay(Item)`, `Bays[1]`. */
  pendingBracket?: "(" | "[";
}

/** One use of a name. */
export interface Mention extends Part {
  scope: Scope;
  /** What stands before its dot. */
  receiver?: Structured;
}

export class Operands {
  /** `infer` gives the types of an inline variable's first value. */
  constructor(
    private readonly context: Context,
    private readonly resolver: TypeResolver,
    private readonly infer: (value: Reference) => Alternatives<Resolved>,
  ) {}

  /** `structures` are those whose members it was sought among. */
  ofFound(found: Declared[], mention: Mention, structures: Structured[]): Alternatives<Operand> {
    if (!found.every(({ isType }) => isType)) {
      return forAll(found, (declared) => this.ofValue(declared, mention, structures));
    }
    const place = { scope: mention.scope, bindings: UNBOUND };
    const outer = found.length > 0 ? this.resolver.bindingsIn(found[0].table, structures) : UNBOUND;
    return operandsOf(this.resolver.ofTypes(found, mention, place, outer), "(");
  }

  /** The structures in which a member after the operand is sought. Delphi lets `^` be left out. */
  receiversOf({ type, pendingBracket }: Operand): Alternatives<Structured> {
    if (pendingBracket === "[") return undefined;
    const types = type.form === "pointer" ? this.resolver.ofType(type.target) : [type];
    return forAll(types, (each) => (each.form === "structured" ? [each] : undefined));
  }

  ofMember(found: LookupResult, mention: Mention, structures: Structured[]): Alternatives<Operand> {
    if (!found.isCertain || found.mayBeHidden) return undefined;
    return this.ofFound(found.declarations, mention, structures);
  }

  dereferenced({ type, pendingBracket }: Operand): Alternatives<Operand> {
    if (type.form !== "pointer" || pendingBracket === "[") return undefined;
    return operandsOf(this.resolver.ofType(type.target));
  }

  afterBrackets(operand: Operand, brackets: Brackets, scope: Scope): Alternatives<Operand> {
    const { type, pendingBracket } = operand;
    if (brackets.opener.tokenType === T.LeftParen) {
      if (pendingBracket) return pendingBracket === "(" ? [{ type }] : undefined;
      return type.form === "procedural" ? operandsOf(this.resolver.ofType(type.result)) : undefined;
    }
    if (pendingBracket === "[") return [{ type }];
    return operandsOf(this.indexed(type, (brackets.items.length + 1) / 2, brackets.opener, scope));
  }

  private indexed(type: Resolved, count: number, at: Token, scope: Scope): Alternatives<Resolved> {
    if (count <= 0) return [type];
    const further = (types: Alternatives<Resolved>, used: number): Alternatives<Resolved> =>
      forAll(types, (each) => this.indexed(each, count - used, at, scope));
    switch (type.form) {
      case "array":
        if (count < type.dimensions) return [{ ...type, dimensions: type.dimensions - count }];
        return further(this.resolver.ofType(type.element), type.dimensions);
      case "pointer":
        // `P[0]` is `P^[0]` if it points to an array, and else pointer arithmetic.
        return forAll(this.resolver.ofType(type.target), (target) =>
          further([target], target.form === "array" ? 0 : 1),
        );
      case "structured":
        return this.defaultProperty(type, at, scope)?.map((operand) => operand.type);
      case "procedural":
        return undefined;
    }
  }

  private defaultProperty(receiver: Structured, at: Token, scope: Scope): Alternatives<Operand> {
    const { hierarchy } = this.context;
    let table = receiver.table;
    for (let generation = 0; generation < SEARCH_LIMIT; generation++) {
      if (hierarchy.helpersOf(table).some(({ defaults }) => defaults)) return undefined;
      if (table.defaults) {
        return forAll([...table.defaults], (key) =>
          this.ofMemberIn(table, key, { name: at, generics: undefined, scope }, [receiver]),
        );
      }
      const parents = hierarchy.parentsOf(table);
      if (hasForeignMembers(table) || parents.length !== 1) return undefined;
      [table] = parents;
    }
    return undefined;
  }

  private ofMemberIn(
    table: Table,
    key: string,
    mention: Mention,
    structures: Structured[],
  ): Alternatives<Operand> {
    return this.ofMember(lookUpMember(table, key, mention.name, this.context), mention, structures);
  }

  private ofValue(
    declared: Declared,
    mention: Mention,
    structures: Structured[],
  ): Alternatives<Operand> {
    const { kind, type, table, name } = declared;
    if (declared.isType || mayHaveUnseenOverload(declared) || !this.resolver.takeStep()) {
      return undefined;
    }
    if (isConstructor(declared))
      return mention.receiver && [{ type: mention.receiver, pendingBracket: "(" }];
    if (kind === Kind.Property && !type) {
      // `property Items;` has its type from an ancestor.
      const parents =
        declared instanceof LibraryName ? [] : this.context.hierarchy.parentsOf(table);
      return forAll(parents, (parent) => this.ofMemberIn(parent, name.key, mention, structures));
    }
    if (!type) return declared.value && operandsOf(this.infer(declared.value));
    const place = { scope: mention.scope, bindings: UNBOUND };
    const outer = this.resolver.bindingsIn(table, structures);
    const bindings = bind(declared, mention.generics, place, outer);
    const pendingBracket = kind === Kind.Routine ? "(" : isIndexed(declared) ? "[" : undefined;
    return operandsOf(this.resolver.ofType({ ...type, bindings }), pendingBracket);
  }
}

export function operandsOf(
  types: Alternatives<Resolved>,
  pendingBracket?: Operand["pendingBracket"],
): Alternatives<Operand> {
  return types?.map((type) => ({ type, pendingBracket }));
}

/** The overload that is meant may be another unit's, or another file's, and return a variant. */
function mayHaveUnseenOverload(declared: Declared): boolean {
  if (declared.kind !== Kind.Routine) return false;
  if (hasForeignMembers(declared.table)) return true;
  return !declared.section && directivesOf(declared).includes("overload");
}

function isConstructor(declared: Declared): boolean {
  if (declared instanceof LibraryName) return declared.role === "constructor";
  return keywordsOf(declared).includes("constructor");
}

function isIndexed(declared: Declared): boolean {
  if (declared instanceof LibraryName) return /^(indexed|default) property$/.test(declared.role);
  return declared.node?.kind === "property" && declared.node.parameters !== undefined;
}
