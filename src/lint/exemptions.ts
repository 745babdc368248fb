// The names that something other than their author fixes.
import { Kind, type Declared } from "../names/symbols/declared.js";
import { directivesOf, structureIn } from "../names/symbols/traits.js";
import { hasForeignConvention } from "./api-unit.js";
import type { File } from "./file.js";
import { isClass, listsInterface } from "./structures.js";
import { hasLowerCase, nameOf } from "./words.js";

export type Exemption = (declared: Declared, file: File) => boolean;

const BOUND_FROM_OUTSIDE = ["external", "weakexternal", "dispid", "message"];
const BRIDGE_KEYWORD = /^(?:objc|cpp)/;
const BRIDGE_ROOT = /^(?:NS|UI|J)[A-Z]|^IJava|^IObjectiveC/;

/** As C writes them: `SECURITY_FLAGS`, `_Overlapped`, `tagPoint`, `size_t`. */
export function isApiSpelling(name: string): boolean {
  return !hasLowerCase(name) || /^_|^tag[A-Z]|_t$/.test(name);
}

export function hasApiName(declared: Declared): boolean {
  return isApiSpelling(nameOf(declared));
}

function isApiType(declared: Declared, file: File): boolean {
  return declared.kind === Kind.Type && file.isApiType(declared);
}

/** A routine or procedural type that other code calls or provides, or a parameter of one. */
function isForeign(declared: Declared): boolean {
  const owner = (declared.kind === Kind.Parameter && declared.parent) || declared;
  return (
    hasForeignConvention(owner) ||
    directivesOf(owner).some((directive) => BOUND_FROM_OUTSIDE.includes(directive))
  );
}

function isNamedByAncestorOrInterface(declared: Declared): boolean {
  const { kind, type, parent } = declared;
  if (kind === Kind.Property) return type === undefined;
  if (kind !== Kind.Routine) return false;
  return (
    directivesOf(declared).some((each) => each === "override" || each === "reintroduce") ||
    (parent !== undefined && listsInterface(parent))
  );
}

/** Form files bind these by name. */
export function isFormMember({ section, parent }: Declared, file: File): boolean {
  if (section?.visibility === "published") return true;
  if (section?.visibility !== "") return false;
  // An include file of members does not show their class.
  if (!parent) return true;
  return isClass(parent) && file.ancestorNamesOf(parent).some((name) => !/^TObject$/i.test(name));
}

/** A type that stands for one of Objective-C, Java, JavaScript or C++, or anything inside it. */
export function isInBridgeType(declared: Declared, file: File): boolean {
  for (let each: Declared | undefined = declared; each; each = each.parent) {
    const structure = each.kind === Kind.Type && each.type && structureIn(each.type.node);
    if (!structure) continue;
    const isBridge =
      BRIDGE_KEYWORD.test(structure.keyword.key) ||
      structure.modifiers.some(({ keyword }) => keyword.key === "external") ||
      file.ancestorNamesOf(each).some((name) => BRIDGE_ROOT.test(name));
    if (isBridge) return true;
  }
  return false;
}

export const EXEMPTIONS: readonly Exemption[] = [
  hasApiName,
  isApiType,
  isForeign,
  isNamedByAncestorOrInterface,
  isFormMember,
  isInBridgeType,
];
