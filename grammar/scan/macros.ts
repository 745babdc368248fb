// Free Pascal's macros. After `{$DEFINE Imported := cdecl; external 'sound' name}` the parser is given
// those five tokens wherever the file says `Imported`, and the printer is given the name.
import { BranchReader, type Branch } from "../branches/conditionals.js";
import { factsInside, factsToCoexist } from "../branches/facts.js";
import type { Dialect } from "../dialects/dialect.js";
import { argumentOf, isInclude, macroDefinedBy } from "../tokens/directives.js";
import { LimitError, NESTING_LIMIT, nestingLimitError } from "../tokens/errors.js";
import { Role, Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

export interface Expansion {
  code: Token[];
  /** Whether the value ends in a `//` comment. The rest of the line is then part of the use's image. */
  endsInComment: boolean;
}

const expansions = new WeakMap<Token, Expansion>();

/**
 * What a token of type `Macro` stands for: at least one code token. Its own key is empty, so nothing
 * takes it for a word to respell.
 */
export function expansionOf(use: Token): Expansion {
  return expansions.get(use)!;
}

/** Gives nothing for a value that does not scan, such as one that leaves a comment open. */
type ValueScanner = (value: string) => Expansion | undefined;

interface Definition {
  /** Missing for `{$UNDEF}`, and for a `{$DEFINE}` that gives none. */
  value: string | undefined;
  branch: Branch;
}

/** In characters, for a whole file. Twenty macros that each use the next one twice would reach it. */
const EXPANSION_LIMIT = 2_000_000;

export function definesMacro(text: string): boolean {
  return /\$define(?:c|\s+\w+\s*:=)/i.test(text);
}

/** A macro for a name is left to be one. */
export function isReadAsName(
  { code, endsInComment }: Expansion,
  { expandedMacros }: Dialect,
): boolean {
  if (endsInComment) return false;
  if (code.length === 0) return expandedMacros !== "all";
  return expandedMacros === "none" || (code.length === 1 && code[0].tokenType === T.Name);
}

/** Whether the text turns macros on, includes a file, or has no `end.` and so is itself included. */
export function mayImportMacros(text: string): boolean {
  return /\{\$(?:macro\b|i\s|include\s)/i.test(text) || !/\bend\s*\./i.test(text);
}

/** Is shown a file's directives in order. */
export class Macros {
  private readonly definitions = new Map<string, Definition[]>();
  private readonly beingExpanded = new Set<string>();
  private readonly branches = new BranchReader((symbol, test) => this.versionOf(symbol, test));
  /** They may have been turned on outside the file. */
  private areOn = true;
  private budget = EXPANSION_LIMIT;
  /** Counts directives, to tell whether a symbol may have changed since a conditional tested it. */
  private clock = 0;
  private readonly changedAt = new Map<string, number>();
  private includedAt = -1;

  /** A macro is a plain name inside its own value: `{$DEFINE Address := Inner.Address}`. */
  has(name: string): boolean {
    if (this.definitions.size === 0 || !this.areOn) return false;
    return this.definitions.has(name) && !this.beingExpanded.has(name);
  }

  followConditional(directive: Token): void {
    this.branches.follow(directive);
  }

  followDirective(directive: Token): void {
    const { branch } = this.branches;
    if (directive.key === "macro")
      this.areOn = branch.depth > 0 || !/^(?:-|off\b)/.test(argumentOf(directive));
    if (isInclude(directive)) this.includedAt = this.clock++;
    const macro = macroDefinedBy(directive);
    if (!macro) return;
    this.changedAt.set(macro.name, this.clock++);
    const definition = { value: this.areOn ? macro.value : undefined, branch };
    if (this.definitions.has(macro.name)) this.definitions.get(macro.name)!.push(definition);
    else if (definition.value !== undefined) this.definitions.set(macro.name, [definition]);
  }

  /**
   * Where conditionals give a macro several values, one that starts a comment wins, since the line
   * must then stay as it is. Otherwise the last that has any code stands for them all.
   */
  expand(name: string, offset: number, scanValue: ValueScanner): Expansion | undefined {
    if (this.beingExpanded.size >= NESTING_LIMIT) throw nestingLimitError(offset);
    this.beingExpanded.add(name);
    const expansions = this.possibleValues(name, offset).flatMap((value) => scanValue(value) ?? []);
    this.beingExpanded.delete(name);
    return (
      expansions.find(({ endsInComment }) => endsInComment) ??
      expansions.findLast(({ code }) => code.length > 0) ??
      expansions.at(0)
    );
  }

  /**
   * In source order, from the last definition that is sure to have been compiled. One in a branch that
   * excludes the present one does not count:
   *   {$IFNDEF Debug} {$DEFINE Check := //} {$ENDIF}
   *   {$IFDEF Debug} procedure Check; {$ENDIF}
   */
  private possibleValues(name: string, offset: number): string[] {
    const definitions = this.definitions.get(name)!;
    const present = this.branches.branch;
    const values: string[] = [];
    for (let at = definitions.length - 1; at >= 0; at--) {
      const { value, branch } = definitions[at];
      this.budget -= 1 + (value?.length ?? 0) + factsInside(branch).size;
      if (this.budget < 0) throw expansionLimitError(offset);
      if (value !== undefined && factsToCoexist(branch, present)) values.push(value);
      if (isAround(branch, present)) break;
    }
    return values.reverse();
  }

  /**
   * To miss a macro that starts a comment would harm the code. So an include file is taken to change
   * every symbol, and no two expressions are the same question.
   */
  private versionOf(symbol: string, { key }: Token): number {
    if (key !== "ifdef" && key !== "ifndef") return this.clock++;
    return Math.max(this.includedAt, this.changedAt.get(symbol) ?? -1);
  }
}

function isAround(outer: Branch, inner: Branch): boolean {
  return inner.depth > outer.depth ? isAround(outer, inner.conditional!.parent) : inner === outer;
}

function expansionLimitError(offset: number): LimitError {
  const limit = EXPANSION_LIMIT.toLocaleString("en-US");
  return new LimitError(`The macros expand to more than the limit of ${limit} characters.`, offset);
}

/** The code in a macro's value. Of a conditional there, the first branch is taken. */
export function codeOfValue(tokens: Token[]): Token[] {
  const isInLaterBranch: boolean[] = [];
  return tokens.flatMap((token) => {
    const { role } = token;
    if (role === Role.Switches || role === Role.Closes) isInLaterBranch.pop();
    if (role === Role.Opens || role === Role.Switches) isInLaterBranch.push(role === Role.Switches);
    if (role !== Role.Code || isInLaterBranch.includes(true)) return [];
    return token.tokenType === T.Macro ? expansionOf(token).code : token;
  });
}

/** Makes this what `use` stands for, and gives its code the place of `use`. */
export function expandAt(use: Token, { code, endsInComment }: Expansion): void {
  const parts = code.map(({ tokenType, image, key, touchesPrevious, afterInclude }, at) => {
    const { startOffset, index } = use;
    const [breaks, touches] =
      at === 0 ? [use.breaksBefore, use.touchesPrevious] : [0, touchesPrevious];
    const part = new Token(tokenType, Role.Code, image, key, startOffset, index, breaks, touches);
    part.isMacroPart = true;
    part.afterInclude = afterInclude || (at === 0 && use.afterInclude);
    return part;
  });
  expansions.set(use, { code: parts, endsInComment });
}
