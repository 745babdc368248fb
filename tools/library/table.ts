// Turns the units' declarations into the table's entries.
import { Kind, type Declared } from "../../src/names/symbols/declared.js";
import { Spellings, withoutEscape } from "../../src/names/symbols/letters.js";
import { LINKS, type LibraryRole } from "../../src/names/library/entries.js";
import { remember } from "../../src/remember.js";
import { directivesOf, isForward, keywordsOf } from "../../src/names/symbols/traits.js";
import type { Entries, EntryToWrite, Units } from "./table-text.js";
import { ancestorNameOf, Types, type Unit } from "./types.js";
import type { Usage } from "./usage.js";

const PUBLIC = new Set(["", "public", "published"]);

export function makeTable(units: Unit[], usage: Usage): Units {
  return new TableMaker(new Types(units), usage).make(units);
}

class TableMaker {
  /** The one or two right spellings of each listed name, the better first. */
  private readonly spellings = new Map<Declared, string[]>();

  constructor(
    private readonly types: Types,
    private readonly usage: Usage,
  ) {}

  make(units: Unit[]): Units {
    const globals = new Map<string, Declared[]>();
    const typeSpellings = typeSpellingsIn(units);
    for (const { name, model } of units) {
      if (name === LINKS) continue;
      const agreed = model.declarations
        .filter((each) => isGlobal(each) && !(each.isType && typeSpellings.differFrom(each.name)))
        .filter((each) => this.lists(each, this.usage.spellingsOfGlobal(spellingOf(each), name)));
      remember(globals, name, () => []).push(...agreed);
    }
    const table: Units = {};
    for (const [unit, declarations] of globals) table[unit] = this.entriesOf(declarations);
    const listed = new Set([...globals.values()].flat());
    const links: Entries = (table[LINKS] = {});
    for (const type of this.types.named) {
      if (!listed.has(type)) links[this.nameOf(type)] = this.typeEntry(type);
    }
    return table;
  }

  private lists(declared: Declared, spellings: string[]): boolean {
    if (spellings.length > 0) this.spellings.set(declared, spellings);
    return spellings.length > 0;
  }

  private nameOf(declared: Declared): string {
    const { kind, typeParameters } = declared;
    const isGeneric = kind === Kind.Type && typeParameters.length > 0;
    const parameters = typeParameters.map(({ image }) => image).join(", ");
    return (
      (this.spellings.get(declared)?.join("|") ?? spellingOf(declared)) +
      (isGeneric ? `<${parameters}>` : "")
    );
  }

  /** Overloads share one entry. */
  private entriesOf(declarations: readonly Declared[], owner?: Declared): Entries {
    const byName = new Map<string, Declared[]>();
    for (const declared of declarations)
      remember(byName, this.nameOf(declared).replace(/\|\w+/, ""), () => []).push(declared);
    const entries: Entries = {};
    for (const all of byName.values()) {
      // If Free Pascal spells one overload as Delphi does, that is the only spelling.
      const [name] = all.map((each) => this.nameOf(each)).sort((a, b) => a.length - b.length);
      entries[name] = all[0].isType ? this.typeEntry(all[0]) : this.valueEntry(all, owner);
    }
    return entries;
  }

  private typeEntry(type: Declared): EntryToWrite {
    const { types } = this;
    if (!types.hasMembers(type)) return line("type", types.write(type.type!.node, type));
    const members = types
      .membersOf(type)
      .filter((member) => !member.isType && member.kind !== Kind.Operator)
      .filter(
        (member) =>
          PUBLIC.has(member.section?.visibility ?? "") &&
          this.lists(member, this.usage.spellingsOfMember(spellingOf(member))),
      );
    const entries = this.entriesOf(
      members.filter((member) => !this.isRepeated(member, type)),
      type,
    );
    const is = line(roleOfType(type), types.write(ancestorNameOf(type), type));
    return Object.keys(entries).length > 0 ? { is, members: entries } : is;
  }

  private valueEntry(overloads: Declared[], owner: Declared | undefined): string {
    const typed = overloads.map((declared) => this.typedDeclarationOf(declared, owner));
    const written = new Set(typed.map(({ type }) => this.types.write(type?.node, owner)));
    return line(roleOfValue(typed, owner), written.size === 1 ? [...written][0] : undefined);
  }

  /** `property Items;` has its type from an ancestor. */
  private typedDeclarationOf(member: Declared, owner: Declared | undefined): Declared {
    if (!owner || member.kind !== Kind.Property || member.type) return member;
    return this.inheritedAs(member, owner).find(({ type }) => type) ?? member;
  }

  /** Whether it overrides or publishes what the table has further up. */
  private isRepeated(member: Declared, owner: Declared): boolean {
    const isRedeclared = member.kind === Kind.Property && !member.type;
    if (!isRedeclared && !directivesOf(member).includes("override")) return false;
    return this.inheritedAs(member, owner).some(
      ({ name, section }) =>
        this.spellings.get(member)!.includes(name.image) && PUBLIC.has(section!.visibility),
    );
  }

  /** The ancestors' members of the same name, nearest first. */
  private inheritedAs(member: Declared, owner: Declared): Declared[] {
    const ancestor = this.types.ancestorOf(owner);
    if (!ancestor?.inner) return [];
    const same = this.types
      .membersOf(ancestor)
      .filter(({ name, section }) => section && name.key === member.name.key);
    return [...same, ...this.inheritedAs(member, ancestor)];
  }
}

/** Free Pascal may disagree with itself: System has `DWord`, and Types has `DWORD`. */
function typeSpellingsIn(units: Unit[]): Spellings {
  const spellings = new Spellings();
  for (const type of units.flatMap(({ model }) => model.declarations)) {
    if (type.isType && isGlobal(type)) spellings.add(type.name.key, spellingOf(type));
  }
  return spellings;
}

function isGlobal(declared: Declared): boolean {
  const { kind, parent, table } = declared;
  if (kind === Kind.EnumerationValue) return table === parent?.table && !parent.parent;
  const isHelper = Boolean(declared.inner?.structure?.helped.size);
  return !parent && kind !== Kind.Operator && !isForward(declared) && !isHelper;
}

function spellingOf({ name }: Declared): string {
  return withoutEscape(name.image);
}

function line(role: LibraryRole, type: string | undefined): string {
  return type ? `${role}: ${type}` : role;
}

function roleOfType({ inner }: Declared): LibraryRole {
  const keyword = inner!.structure?.keyword;
  if (keyword === undefined) return "enumeration";
  return keyword === "class" || keyword === "interface" ? keyword : "record";
}

function roleOfValue(overloads: Declared[], owner: Declared | undefined): LibraryRole {
  const [first] = overloads;
  // A typed constant, such as `FileMode`, can be assigned to.
  if (first.isConstant && !first.type) return "constant";
  if (!owner && first.kind !== Kind.Routine) return "variable";
  if (!owner) return overloads.every(needsArguments) ? "routine with arguments" : "routine";
  if (first.kind === Kind.Routine) {
    return keywordsOf(first).includes("constructor") ? "constructor" : "method";
  }
  if (first.node?.kind !== "property") return "field";
  if (!first.node.parameters) return "property";
  return directivesOf(first).includes("default") ? "default property" : "indexed property";
}

function needsArguments({ node }: Declared): boolean {
  const first = node?.kind === "routine" ? node.signature.parameters?.items[0] : undefined;
  return first?.kind === "parameter" && !first.variable.value;
}
