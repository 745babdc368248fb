import type {
  Declaration,
  NameList,
  Property,
  TypeDeclaration,
  Variable,
} from "../../../grammar/rules/declarations.js";
import type { Brackets } from "../../../grammar/rules/expressions.js";
import type { Directives } from "../../../grammar/rules/routines.js";
import type { Generics, Structure, Type, VariantPart } from "../../../grammar/rules/types.js";
import type { Collector } from "../collector.js";
import { arityOf, partsOf } from "../paths.js";
import { Meaning, Sort } from "../scopes.js";
import { walkElement, walkElements } from "./expressions.js";
import { walkParameters, walkRoutine } from "./routines.js";
import { declareTypeParameters, walkStructure, walkType } from "./types.js";

/** The directives whose arguments are Pascal's names, and not the linker's or the compiler's. */
const DIRECTIVE_ARGUMENTS = new Map<string, Meaning>([
  ["absolute", Meaning.Any],
  ["stored", Meaning.Any],
  ["read", Meaning.Member],
  ["write", Meaning.Member],
  ["implements", Meaning.Type],
  ...["align", "default", "dispid", "external", "index", "message", "name"].map(
    (key) => [key, Meaning.Constant] as const,
  ),
]);

/** `values` is the meaning of the names in bounds and initial values. */
export function walkDeclarations(names: Collector, list: Declaration[], values: Meaning): void {
  for (const declaration of list) walkDeclaration(names, declaration, values);
}

function walkDeclaration(names: Collector, node: Declaration, values: Meaning): void {
  switch (node.kind) {
    case "section":
      return walkDeclarations(names, node.entries, values);
    case "variable":
      return walkVariable(names, node, node.equals ? Sort.Constant : Sort.Other, values);
    case "typeDeclaration":
      return walkTypeDeclaration(names, node, values);
    case "routine":
      return walkRoutine(names, node);
    case "property":
      return walkProperty(names, node);
    case "variantPart":
      return walkVariantPart(names, node);
    case "nameList":
      return declareLabels(names, node);
    case "attributed":
      for (const attribute of node.attributes) walkAttributes(names, attribute);
      return node.target && walkDeclaration(names, node.target, values);
    case "visibility":
      names.isPrivate = node.keywords.length > 1 && node.keywords[1].key === "private";
      return;
    case "token":
      return;
    default:
      return node satisfies never;
  }
}

export function walkVariable(names: Collector, node: Variable, sort: Sort, values: Meaning): void {
  if (node.type) walkType(names, node.type, values);
  walkDirectives(names, node.typeDirectives);
  if (node.value) walkElement(names, node.value, values);
  walkDirectives(names, node.directives);
  for (const name of node.names) if (name.key !== "") names.declare(name, sort);
}

function walkTypeDeclaration(names: Collector, node: TypeDeclaration, values: Meaning): void {
  const { name, parameters, type } = node;
  const { scope } = names;
  const structure = structureIn(type);
  if (parameters) {
    names.enter();
    declareTypeParameters(names, parameters);
  }
  const members = structure && walkStructure(names, structure, parameters);
  if (!structure) walkType(names, type, values, Meaning.ForwardType);
  if (parameters) names.leave();
  walkDirectives(names, node.directives);

  const declared = names.declare(name, Sort.Type);
  declared.arity = arityOf(parameters);
  declared.inner = members;
  if (structure) declared.visibleAfter = name.index;
  else if (partsOf(type).length > 0) declared.alias = { name: type, scope };
}

function structureIn(type: Type): Structure | undefined {
  if (type.kind === "structure") return type;
  const isModified = type.kind === "prefixed" && type.keywords.length === 1;
  return isModified && type.operand ? structureIn(type.operand) : undefined;
}

function walkProperty(names: Collector, { name, parameters, type, directives }: Property): void {
  if (parameters) {
    names.enter();
    walkParameters(names, parameters);
    names.leave();
  }
  if (type) walkType(names, type, Meaning.Constant);
  walkDirectives(names, directives);
  names.declare(name, Sort.Other);
}

function walkVariantPart(names: Collector, { tag, type, variants }: VariantPart): void {
  walkType(names, type, Meaning.Constant);
  if (tag) names.declare(tag, Sort.Other);
  for (const variant of variants) {
    if (variant.kind === "token") continue;
    walkElements(names, variant.labels, Meaning.Constant);
    walkDeclarations(names, variant.members, Meaning.Constant);
  }
}

function declareLabels(names: Collector, { keyword, entries }: NameList): void {
  if (keyword?.key !== "label") return;
  for (const entry of entries) {
    if (entry.kind === "listEntry" && entry.name.kind === "token") {
      names.declare(entry.name, Sort.Other);
    }
  }
}

/** Only their arguments: `[Test]` may name `TestAttribute`, whatever else is called `test`. */
export function walkAttributes(names: Collector, attributes: Brackets | Generics): void {
  for (const attribute of attributes.items) {
    if (attribute.kind !== "designator") continue;
    for (const suffix of attribute.suffixes) {
      if (suffix.kind === "brackets") walkElements(names, suffix.items, Meaning.Constant);
    }
  }
}

export function walkDirectives(names: Collector, directives: Directives): void {
  for (const directive of directives) {
    if (directive.kind !== "directive" || directive.arguments.length === 0) continue;
    const meaning = DIRECTIVE_ARGUMENTS.get(directive.keyword.key);
    if (meaning !== undefined) walkElements(names, directive.arguments, meaning);
  }
}
