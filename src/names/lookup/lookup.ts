// Looks one use up, from its scope outward, until a declaration is certain. All that it may mean
// on the way must agree on the spelling.
import type { Token } from "../../../grammar/tokens/token.js";
import { Kind, type Declared } from "../symbols/declared.js";
import { SEARCH_LIMIT, unique } from "./hierarchy.js";
import { withoutEscape } from "../symbols/letters.js";
import { builtInSpellingAt } from "../library/built-ins.js";
import { LibraryName } from "../library/declarations.js";
import { isInPlace, placeOf } from "../library/places.js";
import { hasForeignMembers } from "./all-members.js";
import { Meaning, type Scope, type Table, type Use } from "../symbols/scopes.js";
import type { Context } from "./context.js";
import { directivesOf } from "../symbols/traits.js";

export interface LookupResult {
  /** All that the name may mean, in the file or in the library. What is built in has none. */
  declarations: Declared[];
  /** Nothing, where it is in doubt. */
  spelling: string | undefined;
  /** Whether the search came to an end, with no branch or include file left to declare the name. */
  isCertain: boolean;
  /** Whether a member that another file declares could hide or overload what was found. */
  mayBeHidden: boolean;
  /** The structures in scope that may have it as a member. For `Self`, those that it is of. */
  structures: Table[];
}

export function lookUp(use: Use, context: Context): LookupResult {
  const lookup = new Lookup(use, use.name.key, context);
  return lookup.finish(lookup.searchOutward());
}

/** Looks for a member of a structure or an enumeration, as it is seen from the token `at`. */
export function lookUpMember(table: Table, key: string, at: Token, context: Context): LookupResult {
  const use = { name: at, meaning: Meaning.AfterDot, scope: { table, outer: undefined } };
  const lookup = new Lookup(use, key, context);
  return lookup.finish(lookup.searchMembers([table]));
}

/**
 * An ancestor in another file may have a member that hides the declaration found. Members are nearly
 * always in Pascal case, so `Caption` is right either way, while `caption` or `WIDTH` may be wrong.
 * A name such as `WM_USER` or `clRed` is hardly a member at all.
 */
function suitsUnseenMember(spelling: string, declared: Declared): boolean {
  if (/^[A-Z].*[a-z]|_/.test(spelling)) return true;
  return (declared.isType || declared.isConstant) && /[a-z].*[A-Z]/.test(spelling);
}

/** Each `search` method returns whether the lookup ends there. */
class Lookup {
  private readonly declarations: Declared[] = [];
  private readonly structures: Table[] = [];
  private spelling: string | undefined = undefined;
  private isSpellingInDoubt = false;
  private isInDoubt = false;
  private mayBeHidden = false;
  private passedUnseenMembers = false;
  private passedForeignMembers = false;
  private passedUnseenLocals = false;
  private passedResult = false;
  private leavesAncestorsInSight = false;
  private readonly wantsType: boolean;

  constructor(
    private readonly use: Use,
    private readonly key: string,
    private readonly context: Context,
  ) {
    this.wantsType = use.meaning === Meaning.Type || use.meaning === Meaning.ForwardType;
  }

  finish(isFound: boolean): LookupResult {
    const { declarations, structures, mayBeHidden } = this;
    const isCertain = isFound && !this.isInDoubt;
    const spelling = isCertain && !this.isSpellingInDoubt ? this.spelling : undefined;
    return { declarations, spelling, isCertain, mayBeHidden, structures };
  }

  searchOutward(): boolean {
    const { meaning, scope } = this.use;
    if (meaning === Meaning.Inherited) return this.searchInherited();
    // Free Pascal has properties outside structures too.
    if (meaning === Meaning.Member && scope.table.structure) return this.searchOwn([scope.table]);
    for (let at: Scope | undefined = scope; at; at = at.outer) {
      if (this.searchScope(at.table)) return true;
    }
    return this.searchBuiltIns() || this.searchLibrary();
  }

  private searchScope(table: Table): boolean {
    if (table.structure) return this.searchOwn([table]);
    if (table.find(this.key).length > 0 && this.searchAlternatives([table], false)) return true;
    this.passedUnseenLocals ||= table.isIncomplete;
    // Turbo Pascal's functions have no `Result`, so the search goes on.
    if (this.key === "result" && table.results && !this.passedResult)
      this.takeResult(table.results);
    return table.headings !== undefined && this.searchParametersAndOwners(table);
  }

  private takeResult(results: Declared[]): void {
    this.passedResult = true;
    this.mayBeHidden ||= this.passedForeignMembers || this.passedUnseenLocals;
    this.declarations.push(...results);
    this.spell("Result");
  }

  private searchParametersAndOwners(routine: Table): boolean {
    const { hierarchy } = this.context;
    const owners = hierarchy.ownersOf(routine);
    const parameters = hierarchy.omittedParametersOf(routine);
    if (parameters.length > 0 && this.searchAlternatives(parameters, false)) return true;
    if (this.key !== "self" || owners.length === 0) {
      return owners.some((tables) => this.searchOwn(tables));
    }
    this.structures.push(...owners[0]);
    return this.searchBuiltIns();
  }

  private searchOwn(structures: Table[]): boolean {
    const all = structures.length === 1 && this.context.hierarchy.allMembersOf(structures[0]);
    if (all && !all.has(this.key)) {
      this.passedUnseenMembers ||= all.isIncomplete;
      this.passedForeignMembers ||= all.hasForeignMembers;
      return false;
    }
    this.structures.push(...structures);
    return this.searchMembers(structures);
  }

  private searchInherited(): boolean {
    let method: Table | undefined;
    for (let at: Scope | undefined = this.use.scope; at; at = at.outer) {
      if (at.table.headings) method = at.table;
    }
    const [owners = []] = method ? this.context.hierarchy.ownersOf(method) : [];
    this.structures.push(...owners);
    return this.searchMembers(this.parentsOf(owners), 1);
  }

  searchMembers(structures: Table[], firstGeneration = 0): boolean {
    let isFound = false;
    let tables = structures;
    for (let generation = firstGeneration; tables.length > 0; generation++) {
      if (generation + tables.length > SEARCH_LIMIT) return this.giveUp();
      this.considerHelpers(tables);
      this.leavesAncestorsInSight = false;
      if (this.searchAlternatives(tables, generation > 0)) {
        isFound = true;
        if (!this.leavesAncestorsInSight) break;
      }
      this.passedUnseenMembers ||= tables.some((table) => table.isIncomplete);
      this.passedForeignMembers ||= tables.some(hasForeignMembers);
      this.mayBeHidden ||= isFound && this.passedForeignMembers;
      tables = this.parentsOf(tables);
    }
    return isFound;
  }

  private parentsOf(tables: Table[]): Table[] {
    const { hierarchy } = this.context;
    if (tables.length === 1) return hierarchy.parentsOf(tables[0]);
    return unique(tables.flatMap((table) => hierarchy.parentsOf(table)));
  }

  /** Another unit's helper may take the place of one here, so its members are never certain. */
  private considerHelpers(tables: Table[]): void {
    const { names, hierarchy } = this.context;
    if (names.helpers.size === 0) return;
    const helpers = tables.flatMap((table) => hierarchy.helpersOf(table));
    if (helpers.length > SEARCH_LIMIT) this.giveUp();
    else this.searchAlternatives(helpers, true);
  }

  /** The lookup ends only if each of the tables declares the name. */
  private searchAlternatives(tables: Table[], areInherited: boolean): boolean {
    const inSight: Declared[] = [];
    let isInAll = true;
    for (const table of tables) {
      const all = table.find(this.key);
      if (all.length > SEARCH_LIMIT) return this.giveUp();
      const before = inSight.length;
      for (const each of all) if (this.fits(each, table, areInherited)) inSight.push(each);
      isInAll &&= inSight.length > before;
    }
    if (inSight.length === 0) return false;
    const { possible, isCertain } = this.context.branches.presence(inSight, this.use.name);
    for (const declared of possible) this.consider(declared);
    return isInAll && isCertain;
  }

  private fits(declared: Declared, table: Table, isInherited: boolean): boolean {
    const { name, meaning, scope } = this.use;
    if (this.wantsType && !declared.isType) return false;
    if (isInherited && !declared.isInherited) return false;
    if (meaning === Meaning.ForwardType && table === scope.table) return true;
    return declared.visibleAfter < name.index;
  }

  private consider(declared: Declared): void {
    const { name, meaning } = this.use;
    const spelling = withoutEscape(declared.name.image);
    this.declarations.push(declared);
    const written = withoutEscape(name.image);
    const isRightToo = declared instanceof LibraryName && declared.otherSpelling === written;
    this.spell(isRightToo ? written : spelling);
    // An overload does not hide what its class inherits, and a strict member does so only inside it.
    this.leavesAncestorsInSight ||=
      (declared.kind === Kind.Routine && directivesOf(declared).includes("overload")) ||
      (meaning === Meaning.AfterDot && declared.section?.keyword?.key === "strict");
    this.mayBeHidden ||= this.passedForeignMembers;
    this.isSpellingInDoubt ||=
      this.passedUnseenMembers && !this.wantsType && !suitsUnseenMember(spelling, declared);
    this.isInDoubt ||=
      this.passedUnseenLocals ||
      (meaning === Meaning.Constant && !declared.isType && !declared.isConstant) ||
      (declared instanceof LibraryName &&
        meaning !== Meaning.AfterDot &&
        this.context.library.mayNameUnit(name));
  }

  private searchBuiltIns(): boolean {
    const spelling = builtInSpellingAt(this.use.name, this.wantsType, this.context.tokens);
    if (spelling) this.spell(spelling);
    return spelling !== undefined;
  }

  private searchLibrary(): boolean {
    const { library, tokens } = this.context;
    const { name } = this.use;
    const fitting = library
      .find(name)
      .filter((each) => (this.wantsType ? each.isType : isInPlace(placeOf(each), name, tokens)));
    for (const declared of fitting) this.consider(declared);
    return fitting.length > 0;
  }

  private spell(spelling: string): void {
    this.isSpellingInDoubt ||= (this.spelling ??= spelling) !== spelling;
  }

  private giveUp(): true {
    this.isInDoubt = true;
    return true;
  }
}
