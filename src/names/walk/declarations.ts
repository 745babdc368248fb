import type {
  Declaration,
  NameList,
  Property,
  TypeDeclaration,
  Variable,
} from "../../../grammar/rules/declarations.js";
import type { Brackets } from "../../../grammar/rules/expressions.js";
import type { Directives } from "../../../grammar/rules/routines.js";
import type { Generics, VariantPart } from "../../../grammar/rules/types.js";
import type { Token } from "../../../grammar/tokens/token.js";
import type { Collector } from "./collector.js";
import { Kind, NO_ATTRIBUTES, type Declared } from "../symbols/declared.js";
import { partsOf } from "../symbols/paths.js";
import { remember } from "../../remember.js";
import { Meaning } from "../symbols/scopes.js";
import { structureIn } from "../symbols/traits.js";
import { walkElement, walkElements } from "./expressions.js";
import { walkModule } from "./files.js";
import { walkParameters, walkRoutine } from "./routines.js";
import { declareTypeParameters, walkEnumeration, walkStructure, walkType } from "./types.js";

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

/** `keyword` is the `const` or `var` above it. */
function walkDeclaration(
  names: Collector,
  node: Declaration,
  values: Meaning,
  keyword?: Token,
): void {
  switch (node.kind) {
    case "section":
      for (const entry of node.entries) walkDeclaration(names, entry, values, node.keywords.at(-1));
      return;
    case "variable":
      return walkVariable(names, node, kindOf(names, node, keyword), values);
    case "typeDeclaration":
      return walkTypeDeclaration(names, node, values);
    case "routine":
      return walkRoutine(names, node);
    case "property":
      return walkProperty(names, node);
    case "module":
      return walkModule(names, node);
    case "variantPart":
      return walkVariantPart(names, node);
    case "nameList":
      return walkNameList(names, node);
    case "attributed":
      for (const attribute of node.attributes) walkAttributes(names, attribute);
      names.attributes = node.attributes;
      if (node.target) walkDeclaration(names, node.target, values, keyword);
      names.attributes = NO_ATTRIBUTES;
      return;
    case "visibility":
      return startSection(names, node.keywords);
    case "token":
      return;
    default:
      return node satisfies never;
  }
}

/** An include file may have ended the keyword's section, so what the entry itself has counts first. */
function kindOf(names: Collector, { type, equals }: Variable, keyword: Token | undefined): Kind {
  if (equals && !(type && keyword?.key.endsWith("var"))) return Kind.Constant;
  return names.section ? Kind.Field : Kind.Variable;
}

function startSection(names: Collector, keywords: Token[]): void {
  const section = { keyword: keywords[0], visibility: keywords.map(({ key }) => key).join(" ") };
  const sections = names.scope.table.structure?.sections;
  names.section = sections ? remember(sections, keywords[0].index, () => section) : section;
}

export function walkVariable(names: Collector, node: Variable, kind: Kind, values: Meaning): void {
  const all: Declared[] = [];
  for (const name of node.names)
    if (name.kind === "token" && name.key !== "") all.push(names.declare(kind, name, node));
  // In a script, the only name may be an expansion: `var {#Name}: Byte`.
  const first = all.at(0);
  if (first) names.open(first);
  if (node.type) walkType(names, node.type, values);
  walkDirectives(names, node.typeDirectives);
  if (node.value) walkElement(names, node.value, values);
  walkDirectives(names, node.directives);
  if (first) names.close(first);
  const type = names.reference(node.type);
  for (const declared of all) {
    declared.type = type;
    if (!type && kind === Kind.Variable) declared.value = names.reference(node.value);
    names.showFromHere(declared);
  }
}

function walkTypeDeclaration(names: Collector, node: TypeDeclaration, values: Meaning): void {
  const { name, parameters, type } = node;
  const declared = names.declare(Kind.Type, name, node);
  names.open(declared);
  if (parameters) {
    names.enter();
    declared.typeParameters = declareTypeParameters(names, parameters);
  }
  declared.type = names.reference(type);
  const structure = structureIn(type);
  if (structure) declared.inner = walkStructure(names, structure, declared.typeParameters);
  else if (type.kind === "enumeration") declared.inner = walkEnumeration(names, type, values);
  else walkType(names, type, values, Meaning.ForwardType);
  if (parameters) names.leave();
  walkDirectives(names, node.directives);
  names.close(declared);
  // A structure's members may name it.
  if (!structure) names.showFromHere(declared);
}

function walkProperty(names: Collector, node: Property): void {
  const { name, parameters, type, directives } = node;
  const declared = names.declare(Kind.Property, name, node);
  declared.type = names.reference(type);
  if (directives.some(isDefaultMark)) declared.table.addDefault(name.key);
  names.open(declared);
  if (parameters) {
    names.enter();
    walkParameters(names, parameters);
    names.leave();
  }
  if (type) walkType(names, type, Meaning.Constant);
  walkDirectives(names, directives);
  names.close(declared);
  names.showFromHere(declared);
}

/** With an argument, `default` gives a value. */
function isDefaultMark(item: Directives[number]): boolean {
  return item.kind === "directive" && item.keyword.key === "default" && item.arguments.length === 0;
}

function walkVariantPart(names: Collector, node: VariantPart): void {
  const { tag, type, variants } = node;
  const { structure } = names.scope.table;
  if (structure) structure.variantPart ??= node.case;
  walkType(names, type, Meaning.Constant);
  if (tag) {
    const declared = names.declare(Kind.Field, tag);
    declared.type = names.reference(type);
    names.showFromHere(declared);
  }
  for (const variant of variants) {
    if (variant.kind === "token") continue;
    walkElements(names, variant.labels, Meaning.Constant);
    walkDeclarations(names, variant.members, Meaning.Constant);
  }
}

function walkNameList(names: Collector, { keyword, entries }: NameList): void {
  for (const entry of entries) {
    if (entry.kind !== "listEntry") continue;
    const { name, path } = entry;
    if (keyword?.key === "label" && name.kind === "token") names.declare(Kind.Label, name);
    if (keyword?.key === "uses") names.units.push({ parts: partsOf(name), hasPath: Boolean(path) });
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
