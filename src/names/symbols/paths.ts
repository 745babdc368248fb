// Reads a dotted name such as `TDepot<T>.TBay.Clear` as a list of parts.
import type { Element } from "../../../grammar/rules/expressions.js";
import type { Generics, Type } from "../../../grammar/rules/types.js";
import type { Token } from "../../../grammar/tokens/token.js";

export interface Part {
  name: Token;
  generics: Generics | undefined;
}

/** An entry of a `uses` clause. */
export interface UsedUnit {
  parts: Part[];
  hasPath: boolean;
}

/** Empty for a type that is not a name. */
export function partsOf(type: Type): Part[] {
  if (type.kind === "token") return [{ name: type, generics: undefined }];
  if (type.kind === "prefixed") {
    const { keywords, operand } = type;
    return operand && ["specialize", "type"].includes(keywords[0].key) ? partsOf(operand) : [];
  }
  if (type.kind !== "designator") return [];
  const parts = partsOf(type.head);
  if (parts.length === 0) return parts;
  for (const suffix of type.suffixes) {
    if (suffix.kind === "member") parts.push({ name: suffix.name, generics: undefined });
    else if (suffix.kind === "generics") parts[parts.length - 1].generics = suffix;
  }
  return parts;
}

/** The name that a chain starts with, past any `inherited` or `specialize`. */
export function nameInHead(head: Element): Token | undefined {
  const name = head.kind === "prefixed" ? head.operand : head;
  return name?.kind === "token" && name.key !== "" ? name : undefined;
}

export function typeArgumentsOf(generics: Generics | undefined): Type[] {
  return (generics?.items ?? [])
    .filter((item) => item.kind !== "typeParameter")
    .filter((item) => item.kind !== "token" || item.key !== "");
}

export function dottedKey(parts: Part[]): string {
  return parts.map(({ name }) => name.key).join(".");
}

/** The number of type parameters or type arguments. */
export function arityOf(generics: Generics | undefined): number {
  let arity = 0;
  for (const item of generics?.items ?? []) {
    if (item.kind === "typeParameter") arity += (item.names.length + 1) / 2;
    else if (item.kind !== "token" || item.key !== "") arity++;
  }
  return arity;
}
