// What the text of one declaration says, with no lookup.
import type { Directive, Directives } from "../../../grammar/rules/routines.js";
import type { Structure, Type } from "../../../grammar/rules/types.js";
import type { Token } from "../../../grammar/tokens/token.js";
import { Kind, type Declared } from "./declared.js";
import { partsOf } from "./paths.js";

/** A `structure` is a class, record, object, interface or helper: see `StructureFacts`. */
export type Form =
  | "structure"
  | "enumeration"
  | "alias"
  | "pointer"
  | "classReference"
  | "array"
  | "set"
  | "file"
  | "procedural"
  | "subrange";

/** What a type is, or what the type of a value is written as: `alias` is any type's name. */
export function formOf({ type }: Declared): Form | undefined {
  return type && formOfType(type.node);
}

function formOfType(type: Type): Form | undefined {
  switch (type.kind) {
    case "structure":
    case "enumeration":
      return type.kind;
    case "token":
    case "designator":
      return "alias";
    case "unary":
      return "pointer";
    case "arrayType":
      return "array";
    case "proceduralType":
      return "procedural";
    case "range":
      return "subrange";
    case "prefixed": {
      const { key } = type.keywords[0];
      if (key === "class") return "classReference";
      return key === "set" || key === "file" ? key : type.operand && formOfType(type.operand);
    }
    default:
      return undefined;
  }
}

/** Looks past `packed`. */
export function structureIn(type: Type): Structure | undefined {
  if (type.kind === "structure") return type;
  const isModified = type.kind === "prefixed" && type.keywords.length === 1;
  return isModified && type.operand ? structureIn(type.operand) : undefined;
}

/** The last name of a type that is written as a name: `TList` of `Classes.TList<Byte>`. */
export function lastNameOf(type: Type | undefined): Token | undefined {
  return type && partsOf(type).at(-1)?.name;
}

/** The words before the name of a routine or a property, in lower case: `class`, `function`. */
export function keywordsOf({ node }: Declared): string[] {
  return node && "keywords" in node ? node.keywords.map(({ key }) => key) : [];
}

/** Its directives in lower case, calling conventions among them: `override`, `cdecl`, `read`. */
export function directivesOf(declared: Declared): string[] {
  const type = declared.type?.node;
  const modifiers = type?.kind === "proceduralType" ? type.modifiers : [];
  const keywords = directiveNodesOf(declared).map(({ keyword }) => keyword);
  return [...modifiers, ...keywords].map(({ key }) => key);
}

/** `[Test, TestCase('1')]` gives `Test` and `TestCase`. */
export function attributeNamesOf({ attributes }: Declared): Token[] {
  const names: Token[] = [];
  for (const item of attributes.flatMap(({ items }) => [...items])) {
    const name = (item.kind === "token" || item.kind === "designator") && lastNameOf(item);
    if (name && name.key !== "") names.push(name);
  }
  return names;
}

/** The name after a property's `read` or `write`. `read FSize.Width` gives `FSize`. */
export function accessorNameOf(property: Declared, access: "read" | "write"): Token | undefined {
  const directive = directiveNodesOf(property).find(({ keyword }) => keyword.key === access);
  const [accessor] = directive?.arguments ?? [];
  return accessor && accessor.kind !== "pair" ? partsOf(accessor)[0]?.name : undefined;
}

function directiveNodesOf({ node }: Declared): Directive[] {
  if (!node) return [];
  const beforeValue = node.kind === "variable" ? node.typeDirectives : [];
  return unbracketed([...beforeValue, ...node.directives]);
}

function unbracketed(directives: Directives): Directive[] {
  return directives.flatMap((item) => {
    if (item.kind === "token") return [];
    return item.kind === "brackets" ? unbracketed(item.items) : [item];
  });
}

/** `TDepot = class;` or `procedure Clear; forward;`. */
export function isForward(declared: Declared): boolean {
  if (declared.kind === Kind.Routine) return directivesOf(declared).includes("forward");
  return declared.inner?.structure?.isForward === true;
}

export function hasBody({ node }: Declared): boolean {
  return node?.kind === "routine" && node.body !== undefined;
}

/** The `TDepot` of `procedure TDepot.Clear`. */
export function ownerNameOf({ node }: Declared): Token | undefined {
  return node?.kind === "routine" ? partsOf(node.name).at(-2)?.name : undefined;
}

/** Its first attribute or keyword, or the first of the names that it is declared with. */
export function startOf({ attributes, node, name }: Declared): Token {
  if (attributes.length > 0) return attributes[0].opener;
  if (!node) return name;
  if (node.kind === "variable") return node.names[0] as Token;
  return (node.kind === "typeDeclaration" ? node.generic : node.keywords[0]) ?? name;
}
