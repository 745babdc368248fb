// The state of the walk over a file's views.
import type { Token } from "../../grammar/token.js";
import type { DirectiveFacts } from "./directives.js";
import { withoutEscape } from "./letters.js";
import { type Sort, Table, type Declared, type Meaning, type Scope, type Use } from "./scopes.js";

/** Stands for the spelling of a name that is declared in more than one way. */
const SEVERAL = "";

export class Collector {
  readonly uses: Use[] = [];
  /** The tables of class, record and type helpers. */
  readonly helpers = new Set<Table>();
  /** The methods that have bodies here, by their owner's dotted key. */
  readonly implemented = new Map<string, Table>();
  scope: Scope = { table: new Table(), outer: undefined };
  /** Whether the members that are being declared are strict private. */
  isPrivate = false;
  /** How many uses the earlier views had. */
  private viewStart = 0;
  private readonly spellings = new Map<string, string>();
  private readonly anchored = new Map<number, Table>();

  constructor(
    readonly directives: DirectiveFacts,
    private readonly hasSeveralViews: boolean,
  ) {}

  use(name: Token, meaning: Meaning): void {
    if (name.key !== "") this.uses.push({ name, meaning, scope: this.scope });
  }

  /** It is in scope after the uses so far, which leaves out the value of `Max = MAX`. */
  declare(name: Token, sort: Sort, table = this.scope.table): Declared {
    const declared: Declared = {
      name,
      sort,
      visibleAfter: Math.max(name.index, this.lastUse()),
      isInherited: !this.isPrivate,
      isOverload: false,
      arity: 0,
      inner: undefined,
      alias: undefined,
    };
    table.add(declared);
    const spelling = withoutEscape(name.image);
    const known = this.spellings.get(name.key);
    if (known !== spelling) this.spellings.set(name.key, known === undefined ? spelling : SEVERAL);
    return declared;
  }

  /** How the file's declarations spell a key. No use matches the answer where they disagree. */
  declaredSpelling(key: string): string | undefined {
    return this.spellings.get(key);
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
  }

  private lastUse(): number {
    const { uses } = this;
    return uses.length > this.viewStart ? uses[uses.length - 1].name.index : -1;
  }
}
