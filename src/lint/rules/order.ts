// The order of a structure's sections, and of the members in each.
import { Kind, type Declared, type VisibilitySection } from "../../names/symbols/declared.js";
import { remember } from "../../remember.js";
import { keywordsOf } from "../../names/symbols/traits.js";
import { isFormMember } from "../exemptions.js";
import type { File } from "../file.js";
import { structureRule, type Fault, type Rule } from "../rule.js";
import { keywordOf, listsInterface } from "../structures.js";
import { nameOf, should } from "../words.js";

const VISIBILITIES = [
  "strict private",
  "private",
  "strict protected",
  "protected",
  "public",
  "published",
];

const MEMBERS = new Map([
  [Kind.Field, { rank: 0, noun: "Field", plural: "fields" }],
  [Kind.Routine, { rank: 1, noun: "Method", plural: "methods" }],
  [Kind.Property, { rank: 2, noun: "Property", plural: "properties" }],
]);

export const ORDER_RULES: Rule[] = [
  structureRule({
    id: "visibility-order",
    summary: "Sections go from 'strict private' to 'published'.",
    test(type, { model }) {
      // What is private may need a public type, which then has to come first.
      const isNested = ({ kind }: Declared): boolean =>
        kind === Kind.Type || kind === Kind.Constant;
      if (model.childrenOf(type).some(isNested)) return [];
      const sections = model.sectionsOf(type).filter((section) => rankOf(section) >= 0);
      return sections.flatMap((section, at) => {
        const excludes = ({ keyword }: VisibilitySection): boolean =>
          !model.canCoexist(keyword!, section.keyword!);
        while (--at >= 0 && excludes(sections[at]));
        const above = sections[at];
        if (!above || rankOf(above) <= rankOf(section)) return [];
        const expected = `come before '${above.visibility}'`;
        return { at: section.keyword!, message: should("Section", section.visibility, expected) };
      });
    },
  }),

  structureRule({
    id: "member-order",
    summary: "In a section, fields come first, then methods, then properties.",
    test(type, file) {
      // Such a class is often grouped by interface.
      if (keywordOf(type)!.endsWith("interface") || listsInterface(type)) return [];
      // A variant part has to come last.
      const end = type.inner!.structure!.variantPart?.index ?? Infinity;
      const members = membersOf(type, file).filter(
        ({ kind, name }) => MEMBERS.has(kind) && name.index < end,
      );
      const [first] = misplaced(members, file, ({ kind }) => MEMBERS.get(kind)!.rank);
      if (!first) return [];
      const { member, above } = first;
      const expected = `come before the section's ${MEMBERS.get(above.kind)!.plural}`;
      return [faultAt(member, MEMBERS.get(member.kind)!.noun, expected)];
    },
  }),

  structureRule({
    id: "constructor-first",
    summary: "Constructors and destructors come before a section's other methods.",
    isStrict: true,
    test(type, file) {
      const methods = membersOf(type, file).filter(
        (member) => member.kind === Kind.Routine && !keywordsOf(member).includes("class"),
      );
      const byName = new Map<string, Fault>();
      for (const { member } of misplaced(methods, file, (method) => (roleOf(method) ? 0 : 1))) {
        const expected = "come before the section's other methods";
        remember(byName, member.name.key, () => faultAt(member, roleOf(member)!, expected));
      }
      return [...byName.values()];
    },
  }),
];

/** Negative for `automated` and others that the guides do not place. */
function rankOf({ visibility }: VisibilitySection): number {
  return VISIBILITIES.indexOf(visibility);
}

function roleOf(method: Declared): string | undefined {
  const keyword = keywordsOf(method).at(-1);
  if (keyword === "constructor") return "Constructor";
  return keyword === "destructor" ? "Destructor" : undefined;
}

function membersOf(type: Declared, file: File): Declared[] {
  return file.model.childrenOf(type).filter((member) => !isFormMember(member, file));
}

interface Misplaced {
  member: Declared;
  above: Declared;
}

/** The members below one of a higher rank in their section. An include file may start a new section. */
function misplaced(
  members: Declared[],
  { model }: File,
  rankOfMember: (member: Declared) => number,
): Misplaced[] {
  const found: Misplaced[] = [];
  /** The members so far, by rank. */
  let earlier: Declared[][] = [];
  for (const [at, member] of members.entries()) {
    const previous = members[at - 1];
    const isSameSection =
      previous?.section === member.section &&
      !model.directives.hasUnseenCodeBetween(previous.name, member.name);
    if (!isSameSection) earlier = [];
    const rank = rankOfMember(member);
    const above = earlier
      .slice(rank + 1)
      .map((ranked) => ranked.find(({ name }) => model.canCoexist(name, member.name)))
      .find(Boolean);
    if (above) found.push({ member, above });
    (earlier[rank] ??= []).push(member);
  }
  return found;
}

function faultAt(member: Declared, noun: string, expected: string): Fault {
  return { at: member.name, message: should(noun, nameOf(member), expected) };
}
