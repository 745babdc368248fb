// A file's declarations, from every conditional branch, and how they relate.
import type { Heading } from "../../grammar/rules/files.js";
import type { Source } from "../../grammar/source.js";
import type { Token } from "../../grammar/tokens/token.js";
import { Declared, Kind, type VisibilitySection } from "./symbols/declared.js";
import type { DirectiveFacts } from "./walk/directives.js";
import { SEARCH_LIMIT } from "./lookup/hierarchy.js";
import { LibraryName } from "./library/declarations.js";
import { lookUp } from "./lookup/lookup.js";
import { remember } from "../remember.js";
import { Meaning, type Reference, type Table } from "./symbols/scopes.js";
import { contextOf, type Context } from "./lookup/context.js";
import { accessorNameOf, formOf, hasBody, lastNameOf, ownerNameOf } from "./symbols/traits.js";

export interface Ancestry {
  /** The ancestors that the file declares, nearest first. */
  here: Declared[];
  /**
   * The nearest ancestor that another file declares, as written: one for each branch that names a
   * different one, and none if the last class here names no ancestor.
   */
  unseen: Token[];
}

export class Model {
  /** In source order, one for each name that is being declared. */
  readonly declarations: readonly Declared[];
  /** Such as `unit Depot.Labels;`. Branches may give several, and an include file has none. */
  readonly headings: readonly Heading[];
  /** A script unit has none, and neither has a program. */
  readonly hasInterfacePart: boolean;
  readonly directives: DirectiveFacts;
  private readonly context: Context;
  private readonly children = new Map<Declared | Table, Declared[]>();

  constructor(source: Source) {
    this.context = contextOf(source);
    const { names } = this.context;
    this.declarations = names.declarations.toSorted((a, b) => a.name.index - b.name.index);
    this.headings = [...names.headings.values()];
    this.hasInterfacePart = names.hasInterfacePart;
    this.directives = names.directives;
    for (const declared of this.declarations) {
      const { parent } = declared;
      if (parent) remember(this.children, parent.inner ?? parent, () => []).push(declared);
    }
  }

  /** Those whose `parent` it is, in source order: members, values, or parameters and locals. */
  childrenOf(declared: Declared): readonly Declared[] {
    return this.children.get(declared.inner ?? declared) ?? [];
  }

  /** A structure's named sections in source order, empty ones too. */
  sectionsOf(type: Declared): VisibilitySection[] {
    const sections = type.inner?.structure?.sections ?? [];
    return [...sections].sort(([a], [b]) => a - b).map(([, section]) => section);
  }

  /** The types of this file that a name stands for, through aliases. Branches may give several. */
  typesNamed(reference: Reference): Declared[] {
    return this.endsOf(reference).filter((end) => end instanceof Declared);
  }

  ancestryOf(type: Declared): Ancestry {
    const family = new Set([type]);
    const unseen = new Set<Token>();
    for (const descendant of family) {
      if (family.size > SEARCH_LIMIT) break;
      for (const ancestor of descendant.inner?.structure?.ancestors.values() ?? []) {
        for (const end of this.endsOf(ancestor)) {
          // `TList = class(TList)` extends another unit's class.
          if (end === descendant) unseen.add(lastNameOf(ancestor.node)!);
          else if (end instanceof Declared) family.add(end);
          else unseen.add(end);
        }
      }
    }
    return { here: [...family].slice(1), unseen: [...unseen] };
  }

  /** The field or methods that a property reads or writes, if the file declares them. */
  accessorsOf(property: Declared, access: "read" | "write"): Declared[] {
    const name = accessorNameOf(property, access);
    if (!name) return [];
    const scope = { table: property.table, outer: undefined };
    const { declarations } = lookUp({ name, meaning: Meaning.Member, scope }, this.context);
    return this.listed(declarations.filter((each) => !(each instanceof LibraryName)));
  }

  /**
   * The headings that announce a routine's body: in its class, in the unit's interface, or `forward`.
   * Overloads are not told apart, so each body gets the headings of them all.
   */
  announcementsOf(routine: Declared): Declared[] {
    if (!hasBody(routine)) return [];
    const { hierarchy } = this.context;
    const tables = ownerNameOf(routine) ? hierarchy.ownersOf(routine.inner!)[0] : [routine.table];
    return this.listed(tables.flatMap((table) => table.find(routine.name.key))).filter(
      (heading) => heading.kind === Kind.Routine && !hasBody(heading),
    );
  }

  /** False if conditionals keep the two from being compiled together. */
  canCoexist(first: Token, second: Token): boolean {
    return this.context.branches.canCoexist(first, second);
  }

  /** Follows aliases to a declaration that is none, or to a name that the file does not declare. */
  private endsOf(start: Reference): (Declared | Token)[] {
    const ends: (Declared | Token)[] = [];
    const references = new Set([start]);
    for (const reference of references) {
      if (references.size > SEARCH_LIMIT) break;
      const types = this.listed(this.context.hierarchy.typesNamed(reference));
      const name = lastNameOf(reference.node);
      if (name && types.length === 0) ends.push(name);
      for (const type of types) {
        if (formOf(type) === "alias") references.add(type.type!);
        else ends.push(type);
      }
    }
    return ends;
  }

  /** Each view makes declarations of its own, of which `declarations` has the first. */
  private listed(found: readonly Declared[]): Declared[] {
    return [...new Set(found.map((declared) => this.context.names.firstOf(declared)))];
  }
}
