// A type with members stands between blank lines, together with the types beside it that refer to it:
//   PCrate = ^TCrate;
//   TCrate = record
//     Weight: Integer;
//   end;
import type { Declaration } from "../../../grammar/rules/declarations.js";
import type { Type } from "../../../grammar/rules/types.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { hasBody } from "./types.js";

/** The places in a section before which a blank line is required. */
export function entriesSetApart(entries: (Declaration | undefined)[]): Set<number> {
  const places = new Set<number>();
  let start = 0;
  let hasMembers = false;
  for (const [place, entry] of entries.entries()) {
    hasMembers ||= entry?.kind === "typeDeclaration" && hasBody(entry.type);
    if (belongTogether(entry, entries[place + 1])) continue;
    if (hasMembers) places.add(start).add(place + 1);
    start = place + 1;
    hasMembers = false;
  }
  return places;
}

/** Whether one refers to the other, or both to the same type. */
function belongTogether(first: Declaration | undefined, second: Declaration | undefined): boolean {
  if (first?.kind !== "typeDeclaration" || second?.kind !== "typeDeclaration") return false;
  const ofFirst = referent(first.type);
  const ofSecond = referent(second.type);
  if (ofFirst === second.name.key || ofSecond === first.name.key) return true;
  return ofFirst !== undefined && ofFirst === ofSecond;
}

/** The name after `^` or `class of`, in lower case. */
function referent(type: Type): string | undefined {
  const isPointer = type.kind === "unary" && type.operator.tokenType === T.Caret;
  const isClassOf = type.kind === "prefixed" && type.keywords[0].tokenType === T.Class;
  if (!isPointer && !isClassOf) return undefined;
  const { operand } = type;
  const isGeneric =
    operand?.kind === "designator" && operand.suffixes.every(({ kind }) => kind === "generics");
  const name = isGeneric ? operand.head : operand;
  return name?.kind === "token" ? name.key : undefined;
}
