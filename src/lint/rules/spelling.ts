// Capitals, underscores and the prefixes of enumerations.
import { Kind, type Declared } from "../../names/symbols/declared.js";
import { attributeNamesOf, formOf, ownerNameOf } from "../../names/symbols/traits.js";
import { hasApiName } from "../exemptions.js";
import type { File } from "../file.js";
import { nameRule, type Rule } from "../rule.js";
import { capitalised, hasLowerCase, nameOf, pascalCased, should } from "../words.js";

const TEST = /^t?test|Test/;

export const SPELLING_RULES: Rule[] = [
  nameRule({
    id: "pascal-case",
    summary: "A routine, property, parameter or local variable starts with a capital.",
    isStrict: true,
    kinds: [Kind.Routine, Kind.Property, Kind.Parameter, Kind.Variable],
    test(name, declared) {
      if (!/^\p{Ll}./u.test(name) || isGlobalVariable(declared)) return undefined;
      return should(Kind[declared.kind], name, "start with a capital", capitalised(name));
    },
  }),

  nameRule({
    id: "no-underscore",
    summary: "A routine or local variable has no '_' between words.",
    isStrict: true,
    kinds: [Kind.Routine, Kind.Variable],
    test(name, declared, file) {
      if (!/[^_]_+\p{L}/u.test(name) || isGlobalVariable(declared)) return undefined;
      if (isInTest(declared, file)) return undefined;
      return should(Kind[declared.kind], name, "have no '_' between words", pascalCased(name));
    },
  }),

  nameRule({
    id: "constant-case",
    summary: "A constant of four letters or more is not all capitals.",
    isStrict: true,
    kinds: [Kind.Constant],
    despite: hasApiName,
    test(name) {
      if (hasLowerCase(name) || (name.match(/\p{Lu}/gu)?.length ?? 0) < 4) return undefined;
      return should("Constant", name, "not be all capitals", pascalCased(name));
    },
  }),

  nameRule({
    id: "enum-prefix",
    summary: "An enumeration's values share a prefix.",
    isStrict: true,
    kinds: [Kind.Type],
    test(name, type, file) {
      if (formOf(type) !== "enumeration" || mayBeScoped(type, file)) return undefined;
      const values = file.model.childrenOf(type);
      if (values.every(hasApiName) || sharePrefix(values.map(nameOf))) return undefined;
      return `The values of '${name}' should share a prefix, or be scoped.`;
    },
  }),
];

function isGlobalVariable({ kind, parent }: Declared): boolean {
  return kind === Kind.Variable && parent === undefined;
}

/** A test is named as a sentence, `Add_EmptyList_Grows`. Its name, attributes or class say that it is one. */
function isInTest(declared: Declared, file: File): boolean {
  const owner = ownerNameOf(declared);
  const names = [declared, ...attributeNamesOf(declared), ...(owner ? [owner] : [])].map(nameOf);
  if (declared.kind === Kind.Type) names.push(...file.ancestorNamesOf(declared));
  if (names.some((name) => TEST.test(name))) return true;
  const around = [...file.model.announcementsOf(declared), declared.parent];
  return around.some((each) => each && isInTest(each, file));
}

/** An include file may turn scoping on, and so may the file that includes this one. */
function mayBeScoped({ name }: Declared, { model: { directives, headings } }: File): boolean {
  return (
    directives.scopesEnumerationsAt(name) ||
    directives.hasUnseenCodeAbove(name) ||
    headings.length === 0
  );
}

/** A first word, as in `sdLeft` and `SideLeft`, or two small letters where no word shows, as in `sdleft`. */
function sharePrefix(names: string[]): boolean {
  const agreeOn = (pattern: RegExp): boolean =>
    new Set(names.map((name) => pattern.exec(name)?.[0] ?? name)).size === 1;
  return agreeOn(/^(?:\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+)/u) || agreeOn(/^\p{Ll}{2}/u);
}
