import type { List } from "../../../grammar/rules/base.js";
import type {
  Brackets,
  Designator,
  Element,
  Expression,
  Prefixed,
} from "../../../grammar/rules/expressions.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import type { Collector } from "./collector.js";
import { Meaning } from "../symbols/scopes.js";
import { walkAnonymousMethod } from "./routines.js";
import { walkType } from "./types.js";

export function walkElements(names: Collector, elements: List<Element>, meaning: Meaning): void {
  for (const element of elements) walkElement(names, element, meaning);
}

export function walkElement(names: Collector, node: Element, meaning: Meaning): void {
  switch (node.kind) {
    case "token":
      return names.use(node, meaning);
    case "designator":
      return walkDesignator(names, node, meaning);
    case "binary":
      walkElement(names, node.first, meaning);
      for (const { operator, operand } of node.operations) {
        walkElement(names, operand, meaning);
        // A class reference may stand here too, so the lookup must not want a type.
        const isClassTest = operator.key === "is" || operator.key === "as";
        if (isClassTest && operand.kind === "token") names.typeKeys.add(operand.key);
      }
      return;
    case "unary":
      // `^m` is a character.
      if (node.operator.tokenType !== T.Caret) walkElement(names, node.operand, meaning);
      return;
    case "prefixed":
      return walkPrefixed(names, node, meaning);
    case "brackets":
      return walkElements(names, node.items, meaning);
    case "range":
      walkElement(names, node.low, meaning);
      return walkElement(names, node.high, meaning);
    case "pair":
      // A field or a named argument belongs to a type or a routine that may be anywhere.
      if (node.role === "width") walkElement(names, node.left, meaning);
      return walkElement(names, node.right, meaning);
    case "ifExpression":
      return walkElements(names, [node.condition, node.consequent, node.alternative], meaning);
    case "anonymousMethod":
      return walkAnonymousMethod(names, node);
    case "included":
      return;
    default:
      return node satisfies never;
  }
}

function walkPrefixed(names: Collector, node: Prefixed<Expression>, meaning: Meaning): void {
  const isInherited = node.keywords[0].tokenType === T.Inherited;
  if (node.operand) walkElement(names, node.operand, isInherited ? Meaning.Inherited : meaning);
}

function walkDesignator(names: Collector, node: Designator, meaning: Meaning): void {
  const { head, suffixes } = node;
  walkElement(names, head, meaning);
  names.useMembers(node, meaning);
  const first = suffixes[0];
  if (callsNameOf(node)) return;
  if (first.kind === "brackets" && first.items.length === 3 && takesMethod(head)) {
    walkAllocation(names, first);
    return walkSuffixes(names, suffixes.slice(1), Meaning.Any);
  }
  const isOfHeadOnly = meaning === Meaning.Member || meaning === Meaning.Type;
  walkSuffixes(names, suffixes, isOfHeadOnly ? Meaning.Constant : meaning);
}

/** `NameOf(total)` makes a string of the name, perhaps as it is written there. */
function callsNameOf({ head, suffixes: [first] }: Designator): boolean {
  if (head.kind !== "token") return false;
  const isQualified = head.key === "system" && first.kind === "member";
  return (isQualified ? first.name : head).key === "nameof";
}

function takesMethod(callee: Expression): boolean {
  return callee.kind === "token" && (callee.key === "new" || callee.key === "dispose");
}

/** In `New(Bay, Init(Size))`, `Init` is a member of what `Bay` points to. */
function walkAllocation(names: Collector, { items: [pointer, , method] }: Brackets): void {
  walkElement(names, pointer, Meaning.Any);
  if (method.kind === "designator") walkSuffixes(names, method.suffixes, Meaning.Any);
}

export function walkSuffixes(
  names: Collector,
  suffixes: Designator["suffixes"],
  meaning: Meaning,
): void {
  for (const suffix of suffixes) {
    if (suffix.kind === "brackets") walkElements(names, suffix.items, meaning);
    if (suffix.kind !== "generics") continue;
    for (const item of suffix.items) {
      if (item.kind !== "typeParameter") walkType(names, item, meaning);
    }
  }
}
