// Resolves a type as it is written to what a chain can go through: a structure, a pointer, an array
// or a procedural type. A variant resolves to nothing, and so does any type that is in doubt.
import type { Generics, Type } from "../../../grammar/rules/types.js";
import type { Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Kind, type Declared } from "../symbols/declared.js";
import { UNSEEN_CLASS } from "../lookup/hierarchy.js";
import { lookUp, lookUpMember, type LookupResult } from "../lookup/lookup.js";
import { arityOf, partsOf, typeArgumentsOf, type Part } from "../symbols/paths.js";
import { remember } from "../../remember.js";
import { Meaning, type Reference, type Scope, type Table } from "../symbols/scopes.js";
import type { Context } from "../lookup/context.js";
import { isForward } from "../symbols/traits.js";
import { forAll, type Alternatives } from "./alternatives.js";
import { PresumedClasses } from "./presumed-classes.js";

/** What a type parameter stands for, given the name in its declaration. */
export type Bindings = (parameter: Token) => Bound | undefined;

export const UNBOUND: Bindings = () => undefined;

/** A type as it is written, with the arguments for the type parameters in it. */
export interface Bound extends Reference {
  bindings: Bindings;
  /** Whether it may name a type that is declared further down, as after `^`. */
  mayPrecede?: boolean;
}

/** A class, record, object, interface or enumeration. A class reference resolves to its class. */
export interface Structured {
  form: "structured";
  table: Table;
  bindings: Bindings;
}

export type Resolved =
  | Structured
  | { form: "pointer"; target: Bound }
  | { form: "array"; element: Bound; dimensions: number }
  | { form: "procedural"; result: Bound };

/** Keywords before a type that leave its members as they are. */
const TRANSPARENT = new Set(["packed", "bitpacked", "type", "specialize", "class"]);

/** Helpers may exist for a variant, and the members of `IDispatch` may be reached like a variant's. */
const LATE_BOUND = new Set(["variant", "olevariant", "idispatch"]);

/** Branches and aliases can multiply without end, so each link of a chain gets only so many steps. */
const STEP_LIMIT = 400;

export class TypeResolver {
  private steps = 0;
  private readonly lookups = new Map<Scope, Map<Token, LookupResult>>();
  private readonly presumed: PresumedClasses;

  constructor(private readonly context: Context) {
    this.presumed = new PresumedClasses(context);
  }

  resetSteps(): void {
    this.steps = 0;
  }

  /** False once the steps are used up. */
  takeStep(): boolean {
    return ++this.steps <= STEP_LIMIT;
  }

  /** `isPresumed` is whether an alias that led here is one of the `PresumedClasses`. */
  ofType(type: Bound, isPresumed = false): Alternatives<Resolved> {
    if (!this.takeStep()) return undefined;
    const { node, scope, bindings } = type;
    const part = (node: Type, mayPrecede = false): Bound => ({ node, scope, bindings, mayPrecede });
    switch (node.kind) {
      case "token":
      case "designator":
        return this.ofName(type, isPresumed);
      case "unary":
        if (node.operator.tokenType !== T.Caret) return undefined;
        return [{ form: "pointer", target: part(node.operand, true) }];
      case "arrayType": {
        const dimensions = ((node.bounds?.items.length ?? 1) + 1) / 2;
        return [{ form: "array", element: part(node.element), dimensions }];
      }
      case "proceduralType": {
        const { result } = node.signature;
        return result && [{ form: "procedural", result: part(result) }];
      }
      case "structure":
        return this.ofTable(this.context.names.namelessStructures.get(node), bindings);
      case "prefixed": {
        const { key } = node.keywords[0];
        if (!node.operand || !TRANSPARENT.has(key)) return undefined;
        return this.ofType(part(node.operand, key === "class"), isPresumed);
      }
      default:
        return undefined;
    }
  }

  /**
   * Resolves the declarations that a part of a name was found to mean. `place` is where the part is
   * written, and `outer` binds the parameters of the structure in which they were found.
   */
  ofTypes(
    found: Declared[],
    { name, generics }: Part,
    place: Omit<Bound, "node">,
    outer: Bindings,
    isPresumed = false,
  ): Alternatives<Resolved> {
    const types = [...new Set(found.flatMap(withoutForward))].filter(
      ({ typeParameters }) => typeParameters.length === arityOf(generics),
    );
    return forAll(types, (type) => {
      if (type.kind === Kind.TypeParameter) {
        const argument = outer(type.name);
        return argument && this.ofType(argument);
      }
      const bindings = bind(type, generics, place, type.section ? outer : UNBOUND);
      if (type.inner) return this.ofTable(type.inner, bindings);
      const isAliasOfClass = isPresumed || this.presumed.has(name.key);
      return type.type && this.ofType({ ...type.type, bindings }, isAliasOfClass);
    });
  }

  /** For a name that neither the file nor the library declares. */
  ofUndeclared({ key }: Token, isPresumed = false): Alternatives<Resolved> {
    if (LATE_BOUND.has(key) || !(isPresumed || this.presumed.has(key))) return undefined;
    return this.ofTable(UNSEEN_CLASS, UNBOUND);
  }

  /** A helper's `Self` may be a variant, and a `dispinterface` is called as a variant is. */
  ofTable(table: Table | undefined, bindings: Bindings): Alternatives<Structured> {
    const structure = table?.structure;
    if (!table || structure?.keyword === "dispinterface") return undefined;
    if (structure && structure.helped.size > 0 && structure.keyword !== "class") return undefined;
    return [{ form: "structured", table, bindings }];
  }

  /** The bindings of whichever structure is `table` or descends from it, as that ancestor has them. */
  bindingsIn(table: Table, structures: Structured[]): Bindings {
    return (parameter) => {
      for (const structure of structures) {
        for (let at: Structured | undefined = structure; at; at = this.ancestorOf(at)) {
          if (at.table === table) return at.bindings(parameter);
        }
      }
      return undefined;
    };
  }

  /** Nothing if branches give it several. */
  ancestorOf({ table, bindings }: Structured): Structured | undefined {
    const written = [...(table.structure?.ancestors.values() ?? [])];
    const types = forAll(written, (ancestor) => this.ofType({ ...ancestor, bindings }));
    return types?.length === 1 && types[0].form === "structured" ? types[0] : undefined;
  }

  private ofName(type: Bound, isPresumed: boolean): Alternatives<Resolved> {
    const { names, library } = this.context;
    const parts = partsOf(type.node);
    if (parts.length === 0 || parts.some(({ name }) => names.isMacro(name))) return undefined;
    const [head, ...rest] = parts;
    const { declarations, isCertain } = this.lookUpType(head.name, type);
    if (declarations.length === 0) {
      const last = parts[parts.length - 1];
      if (last !== head) return this.ofTypes(library.typesNamed(parts), last, type, UNBOUND);
      return isCertain ? undefined : this.ofUndeclared(head.name, isPresumed);
    }
    if (!isCertain) return undefined;
    let types = this.ofTypes(declarations, head, type, type.bindings, isPresumed);
    for (const part of rest) types = forAll(types, (outer) => this.ofNested(outer, part, type));
    return types;
  }

  /** Each use of a variable asks again for the type in its declaration. */
  private lookUpType(name: Token, { scope, mayPrecede }: Bound): LookupResult {
    const meaning = mayPrecede ? Meaning.ForwardType : Meaning.Type;
    const known = remember(this.lookups, scope, () => new Map<Token, LookupResult>());
    return remember(known, name, () => lookUp({ name, meaning, scope }, this.context));
  }

  private ofNested(outer: Resolved, part: Part, place: Bound): Alternatives<Resolved> {
    if (outer.form !== "structured") return undefined;
    const found = lookUpMember(outer.table, part.name.key, part.name, this.context);
    if (!found.isCertain || !found.declarations.every(({ isType }) => isType)) return undefined;
    const bindings = this.bindingsIn(found.declarations[0].table, [outer]);
    return this.ofTypes(found.declarations, part, place, bindings);
  }
}

/** Adds the type parameters of a type or a routine, with the arguments that are written at `place`. */
export function bind(
  { typeParameters }: Declared,
  generics: Generics | undefined,
  { scope, bindings }: Omit<Bound, "node">,
  outer: Bindings,
): Bindings {
  if (typeParameters.length === 0) return outer;
  const written = typeArgumentsOf(generics);
  return (parameter) => {
    const at = typeParameters.indexOf(parameter);
    if (at < 0) return outer(parameter);
    return written.length === typeParameters.length
      ? { node: written[at], scope, bindings }
      : undefined;
  };
}

/** `TDepot = class;` stands for the declaration further down. */
function withoutForward(type: Declared): readonly Declared[] {
  if (!isForward(type)) return [type];
  return type.table.find(type.name.key).filter((each) => each.isType && !isForward(each));
}
