// One declaration of a name. `traits.ts` reads more from its syntax, and `model.ts` relates it to others.
import type { Property, TypeDeclaration, Variable } from "../../../grammar/rules/declarations.js";
import type { Brackets } from "../../../grammar/rules/expressions.js";
import type { Routine } from "../../../grammar/rules/routines.js";
import type { Generics } from "../../../grammar/rules/types.js";
import type { Token } from "../../../grammar/tokens/token.js";
import type { Reference, Table } from "./scopes.js";

export enum Kind {
  Type,
  TypeParameter,
  Constant,
  EnumerationValue,
  /** Global, local or inline; also the `E` of `on E: EAbort do`. */
  Variable,
  Field,
  Parameter,
  Property,
  /** A procedure, function, constructor or destructor. A heading and its body are one each. */
  Routine,
  Operator,
  Label,
}

/** The members of a structure from one visibility keyword to the next. */
export interface VisibilitySection {
  /** The first word of its heading. The unnamed section at the top has none. */
  keyword: Token | undefined;
  /** In lower case: `public`, `strict private`. Empty for the unnamed section. */
  visibility: string;
}

export const UNNAMED_SECTION: VisibilitySection = { keyword: undefined, visibility: "" };

/** Each `[Test, Ignore]` before a declaration, or Inno Setup's `<event('Name')>`. */
export type Attributes = readonly (Brackets | Generics)[];

export const NO_ATTRIBUTES: Attributes = [];

/** The token index of a name that the library declares: before all of the file. */
export const NOWHERE = -1;

export class Declared {
  /**
   * What it is declared in: a member's type, a value's enumeration, or the routine of a parameter or
   * a local. In `var Bay: record Size: Byte end`, the variable stands in for its nameless type.
   */
  parent: Declared | undefined = undefined;
  /** Only a member of a structure has one. */
  section: VisibilitySection | undefined = undefined;
  attributes = NO_ATTRIBUTES;
  /** The type of a value, the result of a function, or what follows the `=` of a type. */
  type: Reference | undefined = undefined;
  /** The first value of an inline variable that takes its type from it. */
  value: Reference | undefined = undefined;
  /** The members of a structure, the values of an enumeration, or a routine's parameters and locals. */
  inner: Table | undefined = undefined;
  /** The names of its own type parameters. */
  typeParameters: readonly Token[] = NO_NAMES;
  /** The token index after which it is in scope. */
  visibleAfter: number;

  constructor(
    readonly kind: Kind,
    /** Also its position. Of `procedure TDepot.Clear`, it is `Clear`. */
    readonly name: Token,
    readonly table: Table,
    /** Missing where the name stands alone, as a label or an enumeration's value does. */
    readonly node?: Variable | TypeDeclaration | Property | Routine,
  ) {
    this.visibleAfter = name.index;
  }

  get isType(): boolean {
    return this.kind === Kind.Type || this.kind === Kind.TypeParameter;
  }

  get isConstant(): boolean {
    return this.kind === Kind.Constant || this.kind === Kind.EnumerationValue;
  }

  /** Whether descendants of its structure see it. */
  get isInherited(): boolean {
    return this.kind !== Kind.TypeParameter && this.section?.visibility !== "strict private";
  }
}

const NO_NAMES: readonly Token[] = [];
