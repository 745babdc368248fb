// What a declared name gives when it is used, and what indexing, calling or dereferencing makes of that.
import type { Brackets } from "../../../grammar/rules/expressions.js";
import type { Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Kind, type Declared } from "../declared.js";
import { SEARCH_LIMIT } from "../kinship.js";
import { LibraryName } from "../library/declarations.js";
import { hasForeignMembers } from "../line.js";
import { lookUpMember, type Finding } from "../lookup.js";
import type { Part } from "../paths.js";
import type { Reference, Scope, Table } from "../scopes.js";
import type { Surroundings } from "../surroundings.js";
import { directivesOf, keywordsOf } from "../traits.js";
import { forAll, type Alternatives } from "./alternatives.js";
import { bind, UNBOUND, type Shape, type Shapes, type Structured } from "./shapes.js";

export interface Operand {
  shape: Shape;
  /** The brackets that are still part of it: a routine's or a cast's, or an indexed property's. */
  awaits?: "(" | "[";
}

/** One use of a name. */
export interface Mention extends Part {
  scope: Scope;
  /** What stands before its dot. */
  receiver?: Structured;
}

export class Operands {
  /** `infer` gives the shapes of an inline variable's first value. */
  constructor(
    private readonly surroundings: Surroundings,
    private readonly shapes: Shapes,
    private readonly infer: (value: Reference) => Alternatives<Shape>,
  ) {}

  /** `structures` are those whose members it was sought among. */
  ofFound(found: Declared[], mention: Mention, structures: Structured[]): Alternatives<Operand> {
    if (!found.every(({ isType }) => isType)) {
      return forAll(found, (declared) => this.ofValue(declared, mention, structures));
    }
    const place = { scope: mention.scope, bindings: UNBOUND };
    const outer = found.length > 0 ? this.shapes.bindingsIn(found[0].table, structures) : UNBOUND;
    return awaiting(this.shapes.ofTypes(found, mention, place, outer), "(");
  }

  /** The structures in which a member after the operand is sought. Delphi lets `^` be left out. */
  receiversOf({ shape, awaits }: Operand): Alternatives<Structured> {
    if (awaits === "[") return undefined;
    const shapes = shape.form === "pointer" ? this.shapes.ofType(shape.target) : [shape];
    return forAll(shapes, (each) => (each.form === "structured" ? [each] : undefined));
  }

  ofMember(found: Finding, mention: Mention, receiver: Structured): Alternatives<Operand> {
    if (!found.isCertain || found.mayBeHidden) return undefined;
    return this.ofFound(found.declarations, { ...mention, receiver }, [receiver]);
  }

  dereferenced({ shape, awaits }: Operand): Alternatives<Operand> {
    if (shape.form !== "pointer" || awaits === "[") return undefined;
    return awaiting(this.shapes.ofType(shape.target));
  }

  afterBrackets(operand: Operand, brackets: Brackets, scope: Scope): Alternatives<Operand> {
    const { shape, awaits } = operand;
    if (brackets.opener.tokenType === T.LeftParen) {
      if (awaits) return awaits === "(" ? [{ shape }] : undefined;
      return shape.form === "procedural" ? awaiting(this.shapes.ofType(shape.result)) : undefined;
    }
    if (awaits === "[") return [{ shape }];
    return awaiting(this.indexed(shape, (brackets.items.length + 1) / 2, brackets.opener, scope));
  }

  private indexed(shape: Shape, count: number, at: Token, scope: Scope): Alternatives<Shape> {
    if (count <= 0) return [shape];
    const further = (shapes: Alternatives<Shape>, used: number): Alternatives<Shape> =>
      forAll(shapes, (each) => this.indexed(each, count - used, at, scope));
    switch (shape.form) {
      case "array":
        if (count < shape.dimensions) return [{ ...shape, dimensions: shape.dimensions - count }];
        return further(this.shapes.ofType(shape.element), shape.dimensions);
      case "pointer":
        // `P[0]` is `P^[0]` if it points to an array, and else pointer arithmetic.
        return forAll(this.shapes.ofType(shape.target), (target) =>
          further([target], target.form === "array" ? 0 : 1),
        );
      case "structured":
        return this.defaultProperty(shape, at, scope)?.map((operand) => operand.shape);
      case "procedural":
        return undefined;
    }
  }

  private defaultProperty(receiver: Structured, at: Token, scope: Scope): Alternatives<Operand> {
    const { kinship } = this.surroundings;
    let table = receiver.table;
    for (let generation = 0; generation < SEARCH_LIMIT; generation++) {
      if (kinship.helpersOf(table).some(({ defaults }) => defaults)) return undefined;
      if (table.defaults) {
        return forAll([...table.defaults], (key) =>
          this.ofMemberIn(table, key, { name: at, generics: undefined, scope }, [receiver]),
        );
      }
      const parents = kinship.parentsOf(table);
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
    const found = lookUpMember(table, key, mention.name, this.surroundings);
    if (!found.isCertain || found.mayBeHidden) return undefined;
    return this.ofFound(found.declarations, mention, structures);
  }

  private ofValue(
    declared: Declared,
    mention: Mention,
    structures: Structured[],
  ): Alternatives<Operand> {
    const { kind, type, table, name } = declared;
    if (declared.isType || mayHaveUnseenOverload(declared) || !this.shapes.takeStep()) {
      return undefined;
    }
    if (isConstructor(declared))
      return mention.receiver && [{ shape: mention.receiver, awaits: "(" }];
    if (kind === Kind.Property && !type) {
      // `property Items;` has its type from an ancestor.
      const parents =
        declared instanceof LibraryName ? [] : this.surroundings.kinship.parentsOf(table);
      return forAll(parents, (parent) => this.ofMemberIn(parent, name.key, mention, structures));
    }
    if (!type) return declared.value && awaiting(this.infer(declared.value));
    const place = { scope: mention.scope, bindings: UNBOUND };
    const bindings = bind(
      declared,
      mention.generics,
      place,
      this.shapes.bindingsIn(table, structures),
    );
    const awaits = kind === Kind.Routine ? "(" : isIndexed(declared) ? "[" : undefined;
    return awaiting(this.shapes.ofType({ ...type, bindings }), awaits);
  }
}

export function awaiting(
  shapes: Alternatives<Shape>,
  awaits?: Operand["awaits"],
): Alternatives<Operand> {
  return shapes?.map((shape) => ({ shape, awaits }));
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
