import type { Expression, Pair } from "../../../grammar/rules/expressions.js";
import type {
  ArrayType,
  Enumeration,
  Generics,
  Structure,
  Type,
} from "../../../grammar/rules/types.js";
import type { Token } from "../../../grammar/token.js";
import type { Collector } from "../collector.js";
import { partsOf } from "../paths.js";
import { Meaning, Sort, type Lineage, type Reference, type Table } from "../scopes.js";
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
      return walkSuffixes(names, type.suffixes, values);
    case "unary":
      return walkTarget(names, type.operand, values, targets);
    case "prefixed":
      if (!type.operand) return;
      if (type.keywords[0].key === "class") return walkTarget(names, type.operand, values, targets);
      return walkType(names, type.operand, values, targets);
    case "enumeration":
      return walkEnumeration(names, type, values);
    case "arrayType":
      return walkArrayType(names, type, values, targets);
    case "proceduralType":
      names.enter();
      walkSignature(names, type.signature);
      return names.leave();
    case "structure":
      walkStructure(names, type, undefined);
      return;
    default:
      return walkElement(names, type, values);
  }
}

function walkTarget(names: Collector, target: Type, values: Meaning, targets: Meaning): void {
  if (target.kind === "token") names.use(target, targets);
  else walkType(names, target, values, targets);
}

function walkEnumeration(names: Collector, enumeration: Enumeration, values: Meaning): void {
  const { opener, items } = enumeration.values;
  // Scoped values are in sight only among themselves.
  const isScoped = names.directives.scopesEnumerationsAt(opener);
  if (isScoped) names.enter();
  for (const item of items) {
    if (item.kind === "pair") walkElement(names, item.right, values);
    declareIfName(names, item.kind === "pair" ? item.left : item, Sort.Constant);
  }
  if (isScoped) names.leave();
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
  declareIfName(names, left.low, Sort.Other);
  declareIfName(names, left.high, Sort.Other);
}

function declareIfName(names: Collector, name: Expression, sort: Sort): void {
  if (name.kind === "token" && name.key !== "") names.declare(name, sort);
}

/** Returns the table of its members. */
export function walkStructure(
  names: Collector,
  structure: Structure,
  parameters: Generics | undefined,
): Table {
  const { keyword, ancestors, helped, guid, members, end } = structure;
  const table = names.tableBetween(keyword, end);
  const lineage = (table.lineage ??= newLineage(keyword));
  if (end || ancestors) lineage.isForward = false;
  if (ancestors) {
    for (const ancestor of ancestors.items) walkType(names, ancestor, Meaning.Constant);
    if (ancestors.items.length > 0) addReference(names, lineage.ancestors, ancestors.items[0]);
  }
  if (helped) {
    walkType(names, helped, Meaning.Constant);
    addReference(names, lineage.helped, helped);
    names.helpers.add(table);
  }
  if (end) table.isIncomplete ||= names.directives.hasUnseenCodeBetween(keyword, end);

  const { isPrivate } = names;
  names.enter(table);
  // Free Pascal's method headings do not repeat the type parameters.
  names.isPrivate = true;
  for (const name of typeParameterNames(parameters)) names.declare(name, Sort.Type);
  names.isPrivate = false;
  // An attribute of the first member looks the same as a GUID.
  if (guid?.kind === "brackets") walkAttributes(names, guid);
  walkDeclarations(names, members, Meaning.Constant);
  names.leave();
  names.isPrivate = isPrivate;
  return table;
}

function newLineage({ key }: Token): Lineage {
  return { isClass: key === "class", isForward: true, ancestors: new Map(), helped: new Map() };
}

function addReference(names: Collector, references: Map<number, Reference>, name: Type): void {
  const parts = partsOf(name);
  if (parts.length > 0) references.set(parts.at(-1)!.name.index, { name, scope: names.scope });
}

export function declareTypeParameters(names: Collector, parameters: Generics): void {
  for (const name of typeParameterNames(parameters)) names.declare(name, Sort.Type);
  for (const item of parameters.items) {
    if (item.kind !== "typeParameter") continue;
    for (const constraint of item.constraints) walkType(names, constraint, Meaning.Constant);
  }
}

function typeParameterNames(parameters: Generics | undefined): Token[] {
  return (parameters?.items ?? [])
    .flatMap((item) => (item.kind === "typeParameter" ? item.names : []))
    .filter((name): name is Token => name.kind === "token" && name.key !== "");
}
