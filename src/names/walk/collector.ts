// The state of the walk over a file's views.
import type { Designator } from "../../../grammar/rules/expressions.js";
import type { Heading } from "../../../grammar/rules/files.js";
import type { Structure, Type } from "../../../grammar/rules/types.js";
import type { Token } from "../../../grammar/tokens/token.js";
import { Declared, Kind, NO_ATTRIBUTES, type VisibilitySection } from "../symbols/declared.js";
import type { DirectiveFacts } from "./directives.js";
import { Spellings, withoutEscape } from "../symbols/letters.js";
import type { UsedUnit } from "../symbols/paths.js";
import {
  Meaning,
  Table,
  type Chain,
  type Reference,
  type Scope,
  type Use,
} from "../symbols/scopes.js";

export class Collector {
  readonly uses: Use[] = [];
  readonly chains: Chain[] = [];
  readonly units: UsedUnit[] = [];
  /** The keys of the names that are used as types. */
  readonly typeKeys = new Set<string>();
  /** How the file's declarations spell each name. */
  readonly spellings = new Spellings();
  /** The members of each `record` that is written in a variable, an array or a pointer. */
  readonly namelessStructures = new Map<Structure, Table>();
  /** For each name that is being declared, what the first view to reach it found. */
  readonly declarations: Declared[] = [];
  /** The file's own, by their dotted key. */
  readonly headings = new Map<string, Heading>();
  hasInterfacePart = false;
  /** The tables of class, record and type helpers. */
  readonly helpers = new Set<Table>();
  /** The methods that have bodies here, by their owner's dotted key. */
  readonly implemented = new Map<string, Table>();
  scope: Scope = { table: new Table(), outer: undefined };
  /** The section of the structure whose members are being declared. */
  section: VisibilitySection | undefined = undefined;
  /** The attributes of the declaration that comes next. */
  attributes = NO_ATTRIBUTES;
  private parent: Declared | undefined = undefined;
  private readonly firsts = new Map<Token, Declared>();
  /** How many uses the earlier views had. */
  private viewStart = 0;
  private readonly anchored = new Map<number, Table>();

  constructor(
    readonly directives: DirectiveFacts,
    private readonly hasSeveralViews: boolean,
  ) {}

  use(name: Token, meaning: Meaning): void {
    if (name.key === "") return;
    this.uses.push({ name, meaning, scope: this.scope });
    if (meaning === Meaning.Type || meaning === Meaning.ForwardType) this.typeKeys.add(name.key);
  }

  useMembers(node: Designator, meaning: Meaning): void {
    if (node.suffixes.some(({ kind }) => kind === "member"))
      this.chains.push({ node, meaning, scope: this.scope });
  }

  isMacro({ key }: Token): boolean {
    return this.directives.macros.has(key);
  }

  declare(kind: Kind, name: Token, node?: Declared["node"], table = this.scope.table): Declared {
    const declared = new Declared(kind, name, table, node);
    declared.parent = this.parent;
    declared.attributes = this.attributes;
    if (kind !== Kind.Parameter && kind !== Kind.TypeParameter) declared.section = this.section;
    if (!this.firsts.has(name)) {
      if (this.hasSeveralViews) this.firsts.set(name, declared);
      this.declarations.push(declared);
    }
    // No use names an operator.
    if (kind === Kind.Operator) return declared;
    table.add(declared);
    this.spellings.add(name.key, withoutEscape(name.image));
    return declared;
  }

  firstOf(declared: Declared): Declared {
    return this.firsts.get(declared.name) ?? declared;
  }

  /** Makes it the parent of what is declared until `close`. */
  open(declared: Declared): void {
    this.parent = this.firstOf(declared);
    this.attributes = NO_ATTRIBUTES;
  }

  close(declared: Declared): void {
    this.parent = declared.parent;
  }

  /** Brings it into scope only after the uses so far, which leaves out the value of `Max = MAX`. */
  showFromHere(declared: Declared): void {
    declared.visibleAfter = Math.max(declared.name.index, this.lastUse());
  }

  reference(node: Type | undefined): Reference | undefined {
    return node && { node, scope: this.scope };
  }

  /**
   * Views share a table if they share its first or its last token, so two headings over one body,
   * or two bodies under one heading, have one table.
   */
  tableBetween(first: Token, last: Token | undefined): Table {
    if (!this.hasSeveralViews) return new Table();
    const byFirst = this.anchored.get(first.index);
    const byLast = last && this.anchored.get(last.index);
    if (byFirst && byLast && byFirst !== byLast) byFirst.isOpaque = byLast.isOpaque = true;
    const table = byFirst ?? byLast ?? new Table();
    this.anchored.set(first.index, table);
    if (last) this.anchored.set(last.index, table);
    return table;
  }

  enter(table = new Table()): Table {
    // Another view may reach this table without the `with` around it.
    table.isOpaque ||= this.scope.table.isOpaque;
    this.scope = { table, outer: this.scope };
    return table;
  }

  leave(): void {
    this.scope = this.scope.outer!;
  }

  startView(): void {
    this.viewStart = this.uses.length;
    this.section = undefined;
  }

  private lastUse(): number {
    const { uses } = this;
    return uses.length > this.viewStart ? uses[uses.length - 1].name.index : -1;
  }
}
