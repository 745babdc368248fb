import type { Expression, Pair } from "../../../grammar/rules/expressions.js";
import type {
  ArrayType,
  Enumeration,
  Generics,
  Structure,
  Type,
} from "../../../grammar/rules/types.js";
import type { Token } from "../../../grammar/tokens/token.js";
import type { Collector } from "./collector.js";
import { Declared, Kind, UNNAMED_SECTION } from "../symbols/declared.js";
import { Meaning, newStructureFacts, type Reference, type Table } from "../symbols/scopes.js";
import { lastNameOf } from "../symbols/traits.js";
import { walkAttributes, walkDeclarations } from "./declarations.js";
import { walkElement, walkSuffixes } from "./expressions.js";
import { walkSignature } from "./routines.js";

/** `values` is the meaning of names in bounds, and `targets` that of the name after `^`. */
export function walkType(
  names: Collector,
  type: Type,
  values: Meaning,
  targets = Meaning.Type,
): void {
  switch (type.kind) {
    case "token":
      return names.use(type, Meaning.Type);
    case "designator":
      walkType(names, type.head, values);
      names.useMembers(type, Meaning.Type);
      return walkSuffixes(names, type.suffixes, values);
    case "unary":
      return walkTarget(names, type.operand, values, targets);
    case "prefixed":
      if (!type.operand) return;
      if (type.keywords[0].key === "class") return walkTarget(names, type.operand, values, targets);
      return walkType(names, type.operand, values, targets);
    case "enumeration":
      walkEnumeration(names, type, values);
      return;
    case "arrayType":
      return walkArrayType(names, type, values, targets);
    case "proceduralType":
      names.enter();
      walkSignature(names, type.signature);
      return names.leave();
    case "structure":
      names.namelessStructures.set(type, walkStructure(names, type, []));
      return;
    default:
      return walkElement(names, type, values);
  }
}

function walkTarget(names: Collector, target: Type, values: Meaning, targets: Meaning): void {
  if (target.kind === "token") names.use(target, targets);
  else walkType(names, target, values, targets);
}

/** Returns the table of its values. */
export function walkEnumeration(names: Collector, node: Enumeration, values: Meaning): Table {
  const { opener, items, closer } = node.values;
  const table = names.tableBetween(opener, closer);
  // Scoped values are in sight only among themselves.
  const isScoped = names.directives.scopesEnumerationsAt(opener);
  if (isScoped) names.enter(table);
  for (const item of items) {
    if (item.kind === "pair") walkElement(names, item.right, values);
    const name = item.kind === "pair" ? item.left : item;
    if (!isName(name)) continue;
    const declared = names.declare(Kind.EnumerationValue, name);
    names.showFromHere(declared);
    if (!isScoped) table.add(declared);
  }
  if (isScoped) names.leave();
  return table;
}

function walkArrayType(names: Collector, type: ArrayType, values: Meaning, targets: Meaning): void {
  for (const bound of type.bounds?.items ?? []) {
    if (bound.kind === "pair") walkConformantBound(names, bound);
    else walkType(names, bound, values);
  }
  walkType(names, type.element, values, targets);
}

/** `array[First..Last: Integer] of Real` declares its bounds. */
function walkConformantBound(names: Collector, { left, right }: Pair<Type>): void {
  walkType(names, right, Meaning.Constant);
  if (left.kind !== "range") return;
  for (const name of [left.low, left.high]) if (isName(name)) names.declare(Kind.Parameter, name);
}

function isName(node: Expression): node is Token {
  return node.kind === "token" && node.key !== "";
}

/** Returns the table of its members. */
export function walkStructure(
  names: Collector,
  structure: Structure,
  typeParameters: readonly Token[],
): Table {
  const { keyword, ancestors, helped, guid, members, end } = structure;
  const table = names.tableBetween(keyword, end);
  const facts = (table.structure ??= newStructureFacts(keyword.key));
  if (end || ancestors) facts.isForward = false;
  if (ancestors) {
    for (const [at, ancestor] of ancestors.items.entries()) {
      walkType(names, ancestor, Meaning.Constant);
      addReference(names, at === 0 ? facts.ancestors : facts.interfaces, ancestor);
    }
  }
  if (helped) {
    walkType(names, helped, Meaning.Constant);
    addReference(names, facts.helped, helped);
    names.helpers.add(table);
  }
  if (end) table.isIncomplete ||= names.directives.hasUnseenCodeBetween(keyword, end);

  const { section } = names;
  names.enter(table);
  // Free Pascal's method headings do not repeat the type parameters.
  for (const name of typeParameters) table.add(new Declared(Kind.TypeParameter, name, table));
  names.section = UNNAMED_SECTION;
  // An attribute of the first member looks the same as a GUID.
  if (guid?.kind === "brackets") walkAttributes(names, guid);
  walkDeclarations(names, members, Meaning.Constant);
  names.leave();
  names.section = section;
  return table;
}

function addReference(names: Collector, references: Map<number, Reference>, node: Type): void {
  const name = lastNameOf(node);
  if (name && name.key !== "") references.set(name.index, { node, scope: names.scope });
}

/** Returns their names. */
export function declareTypeParameters(names: Collector, { items }: Generics): Token[] {
  const parameters = items.filter((item) => item.kind === "typeParameter");
  const declared = parameters.flatMap((parameter) => parameter.names).filter(isName);
  for (const name of declared) names.declare(Kind.TypeParameter, name);
  for (const { constraints } of parameters) {
    for (const constraint of constraints) walkType(names, constraint, Meaning.Constant);
  }
  return declared;
}
