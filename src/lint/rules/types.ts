// The names of types.
import { Kind, type Declared } from "../../names/symbols/declared.js";
import { formOf, lastNameOf } from "../../names/symbols/traits.js";
import type { File } from "../file.js";
import { nameRule, type Rule } from "../rule.js";
import { isClass, isHelper, keywordOf } from "../structures.js";
import { capitalised, nameOf, prefixed, should, stemOf, unlessTaken } from "../words.js";

const EXCEPTION = /^(?:[Ee]xception$|E[A-Z].*[a-z])/;
/** With a `T`, as in `TXmlAttribute`, the word seldom means one of Delphi's attributes. */
const ATTRIBUTE = /^(?:TCustom|(?!T[A-Z]).+)Attribute$/;
/**
 * The library's common ancestors. Any other may lead to an exception or an attribute, even with a `T`:
 *   Required = class(TValidator);
 */
const PLAIN_ANCESTORS = new Set(
  (
    "TObject TInterfacedObject TPersistent TInterfacedPersistent TComponent TThread TStream " +
    "TMemoryStream TFileStream TStrings TStringList TList TObjectList TDictionary TCollection " +
    "TOwnedCollection TCollectionItem TControl TWinControl TGraphicControl TCustomControl TPanel " +
    "TButton TEdit TForm TCustomForm TFrame TDataModule"
  )
    .toLowerCase()
    .split(" "),
);

type Family =
  | "plain"
  | "exception"
  | "attribute"
  | "interface"
  | "pointer"
  | "helper"
  /** No rule applies, or only another file could tell which. */
  | "free";

function familyOf(type: Declared, file: File): Family {
  if (isHelper(type)) return "helper";
  if (isClass(type)) return familyOfClass(type, file);
  if (keywordOf(type) === "interface") return "interface";
  if (keywordOf(type) === "dispinterface") return "free";
  const form = formOf(type);
  if (form === "pointer") return "pointer";
  return form === undefined || form === "alias" || form === "classReference" ? "free" : "plain";
}

function familyOfClass(type: Declared, file: File): Family {
  const name = nameOf(type);
  if (name === "Exception" || name === "TCustomAttribute") return "free";
  const { here, unseen } = file.ancestryOf(type);
  const roots = unseen.map(nameOf);
  const leadsTo = (root: string, unseenRoot: RegExp): boolean =>
    here.some((ancestor) => nameOf(ancestor) === root) ||
    (roots.length > 0 && roots.every((each) => unseenRoot.test(each)));
  if (leadsTo("Exception", EXCEPTION)) return "exception";
  if (leadsTo("TCustomAttribute", ATTRIBUTE)) return "attribute";
  return unseen.every(({ key }) => PLAIN_ANCESTORS.has(key)) ? "plain" : "free";
}

/** `test` sees only the types of one family. */
function typeRule(id: string, family: Family, summary: string, test: TypeTest): Rule {
  return nameRule({
    id,
    summary,
    kinds: [Kind.Type],
    test: (name, type, file) =>
      familyOf(type, file) === family ? test(name, type, file) : undefined,
  });
}

type TypeTest = (name: string, type: Declared, file: File) => string | undefined;

function needsPrefix(
  noun: string,
  prefix: string,
  type: Declared,
  stem = stemOf(nameOf(type)),
): string | undefined {
  const name = nameOf(type);
  if (name.startsWith(prefix)) return undefined;
  const suggestion = stem && prefixed(prefix, stem);
  return should(noun, name, `start with '${prefix}'`, unlessTaken(suggestion, type));
}

export const TYPE_RULES: Rule[] = [
  typeRule("type-prefix", "plain", "A type starts with 'T'.", (_, type) =>
    needsPrefix("Type", "T", type),
  ),

  typeRule("exception-prefix", "exception", "An exception starts with 'E'.", (_, type) =>
    needsPrefix("Exception", "E", type),
  ),

  typeRule("interface-prefix", "interface", "An interface starts with 'I'.", (_, type, file) => {
    const followsAnother = file.ancestryOf(type).unseen.some(({ key }) => key[0] !== "i");
    return followsAnother ? undefined : needsPrefix("Interface", "I", type);
  }),

  typeRule("pointer-prefix", "pointer", "A pointer type starts with 'P'.", (name, type) => {
    if (/^lp/i.test(name)) return undefined;
    const { node } = type.type!;
    // `pText` lacks only its capital. Any other is better named after what it points to.
    const target = node.kind === "unary" && name[0] !== "p" ? lastNameOf(node.operand) : undefined;
    return needsPrefix("Pointer type", "P", type, target && stemOf(nameOf(target)));
  }),

  typeRule("attribute-name", "attribute", "An attribute ends in 'Attribute'.", (name) => {
    const suggestion = stemOf(name)?.replace(/(?:Attribute)?$/i, "Attribute");
    if (name.endsWith("Attribute") && (suggestion ?? name) === name) return undefined;
    return should("Attribute", name, "end in 'Attribute' and have no 'T' prefix", suggestion);
  }),

  typeRule(
    "helper-name",
    "helper",
    "A helper starts with 'T' and ends in 'Helper'.",
    (name, type) => {
      if (/^T.*Helper$/.test(name)) return undefined;
      const suggestion = unlessTaken(helperNameFor(name), type);
      return should("Helper", name, "start with 'T' and end in 'Helper'", suggestion);
    },
  ),
];

/** `TParcelHelperEx` gives no suggestion, since `TParcelHelper` is likely to be taken. */
function helperNameFor(name: string): string | undefined {
  const stem = name.replace(/^T(?=\p{Lu})|Helpers?$/gu, "");
  return /helper/i.test(stem) ? undefined : `T${capitalised(stem)}Helper`;
}
