// The types that an ordinary unit takes from an API or from a library in C, with their names.
import type { Type } from "../../grammar/rules/types.js";
import { Kind, type Declared } from "../names/symbols/declared.js";
import type { Model } from "../names/model.js";
import { remember } from "../remember.js";
import { formOf, lastNameOf } from "../names/symbols/traits.js";
import { hasForeignConvention } from "./api-unit.js";
import { isClass } from "./structures.js";
import { nameOf } from "./words.js";

/** With this many names such as `bz_stream`, a unit is a port that keeps all its original's names. */
const SIGNS_OF_A_PORT = 5;

export function findApiTypes(model: Model): Set<Declared> {
  const types = model.declarations.filter(({ kind }) => kind === Kind.Type);
  const enumerations = types.filter((type) => isEnumerationFromC(type, model));
  return new Set([...namedAsInC(types), ...enumerations, ...passedToForeignCode(types, model)]);
}

/** Most of its values have a `_` between words: `EBayKind = (k_EBayKindOpen, k_EBayKindShut)`. */
function isEnumerationFromC(type: Declared, model: Model): boolean {
  const values = formOf(type) === "enumeration" ? model.childrenOf(type) : [];
  return values.filter((value) => /[^_]_+[^_]/.test(nameOf(value))).length * 2 > values.length;
}

/** `bz_stream`, `Elf32_Sym`, `NSRect` and `pub4 = ^ub4`; and beside the first kind, `vertex` too. */
function namedAsInC(types: Declared[]): Declared[] {
  const inSnakeCase = types.filter((type) => /^[a-z\d]+_[a-z\d_]{2,}$/.test(nameOf(type))).length;
  if (inSnakeCase >= SIGNS_OF_A_PORT) return types;
  return types.filter((type) => {
    const name = nameOf(type);
    return (
      /._|^NS[A-Z]/.test(name) ||
      (inSnakeCase > 0 && !/[A-Z]/.test(name)) ||
      (name[0] === "p" && type.name.key.slice(1) === keyOfElement(type))
    );
  });
}

/**
 * Through parameters, results, pointers and fields. This finds `PStream`, `Stream` and `State`:
 *   PStream = ^Stream; Stream = record Now: State end;
 *   procedure Inflate(Input: PStream); cdecl; external;
 */
function passedToForeignCode(types: Declared[], model: Model): Set<Declared> {
  const byKey = new Map<string | undefined, Declared[]>();
  for (const type of types) if (!isClass(type)) remember(byKey, type.name.key, () => []).push(type);

  const reached = new Set(model.declarations.filter(hasForeignConvention));
  for (const declared of reached) {
    for (const type of byKey.get(keyOfElement(declared)) ?? []) reached.add(type);
    for (const child of model.childrenOf(declared)) {
      if (child.kind === Kind.Parameter || child.kind === Kind.Field) reached.add(child);
    }
  }
  return reached;
}

/** The name at the end of its type: `Bay` in `^Bay`, `set of Bay` and `array of Bay`. */
function keyOfElement({ type }: Declared): string | undefined {
  let node: Type | undefined = type?.node;
  while (node?.kind === "unary" || node?.kind === "prefixed" || node?.kind === "arrayType")
    node = node.kind === "arrayType" ? node.element : node.operand;
  return lastNameOf(node)?.key;
}
