import type { OrMethodOpts } from "chevrotain";
import { is, type Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";
import { trimmed, type List, type Rule } from "./base.js";
import { INCLUDED, type Brackets, type Expression, type Member } from "./expressions.js";
import type { Module } from "./files.js";
import { declaresType, isDeclared, startsRoutine } from "./lookahead.js";
import type { Bodies, Directives, Parameter, Routine } from "./routines.js";
import { TypeRules, type Generics, type Type, type VariantPart } from "./types.js";

/** A token is a stray semicolon. */
export type Declaration =
  | Section
  | NameList
  | Routine
  | Module
  | Property
  | Visibility
  | VariantPart
  | Entry
  | Attributed<Declaration>
  | Token;

export type Entry = Variable | TypeDeclaration | Attributed<Entry>;

/** `const`, `type`, `class var` and their kin. An include file may have left out the keyword. */
export interface Section {
  kind: "section";
  keywords: Token[];
  /** A token is the semicolon after an include file that holds a declaration. */
  entries: (Entry | Property | Token)[];
}

/** A variable, a field or a constant; without `directives`, a parameter or an inline variable. */
export interface Variable {
  kind: "variable";
  /** Names, commas, and the attributes of any name but the first. */
  names: List<Token | Brackets>;
  colon: Token | undefined;
  type: Type | undefined;
  /** Those between the type and the value: `procedure; cdecl = nil`. */
  typeDirectives: Directives;
  equals: Token | undefined;
  value: Expression | undefined;
  directives: Directives;
}

export interface TypeDeclaration {
  kind: "typeDeclaration";
  generic: Token | undefined;
  name: Token;
  parameters: Generics | undefined;
  equals: Token;
  type: Type;
  directives: Directives;
}

export interface Attributed<Target> {
  kind: "attributed";
  /** Brackets, or Inno Setup's `<event('Name')>`. */
  attributes: (Brackets | Generics)[];
  target: Target | undefined;
}

export interface Property {
  kind: "property";
  keywords: Token[];
  name: Token;
  parameters: Brackets<Parameter | Routine> | undefined;
  colon: Token | undefined;
  type: Type | undefined;
  directives: Directives;
}

export interface Visibility {
  kind: "visibility";
  keywords: Token[];
}

/** `uses`, `contains`, `requires`, `exports` or `label`. */
export interface NameList {
  kind: "nameList";
  keyword: Token | undefined;
  entries: List<ListEntry>;
  semicolon: Token | undefined;
}

export interface ListEntry {
  kind: "listEntry";
  name: Expression;
  /** The overload that `exports` means. */
  parameters: Brackets<Parameter | Routine> | undefined;
  in: Token | undefined;
  path: Expression | undefined;
  directives: Directives;
}

const NO_DIRECTIVES: Directives = [];

export abstract class DeclarationRules extends TypeRules {
  protected abstract readonly hpModule: Rule<Module>;

  /** What a file or a routine declares. */
  protected readonly declarations: Rule<Declaration[], [Bodies]> = this.RULE(
    "declarations",
    (atFirst: Bodies) => {
      let bodies = atFirst;
      const list: Declaration[] = [];
      this.MANY({
        GATE: () => this.startsDeclaration() && !this.followsIncludedBody(bodies, list),
        DEF: () => {
          const first = this.peek();
          this.openDeclarations.push(first.index);
          const node = this.SUBRULE(this.declaration, { ARGS: [bodies] });
          if (bodies === "fromFirstSeen" && node.kind === "routine" && node.body)
            bodies = "unlessIncluded";
          list.push(node);
          this.openDeclarations.pop();
          this.finishItem(first);
        },
      });
      return list;
    },
  );

  private startsDeclaration(): boolean {
    if (this.sees(T.Semicolon)) return this.peek().afterInclude;
    if (!this.sees(T.Identifier) || startsRoutine(this)) return true;
    return this.startsNameList() || this.mayBeInSection();
  }

  /** Whether the routine that comes next is no nested one, since an include file ends the open one. */
  private followsIncludedBody(bodies: Bodies, locals: Declaration[]): boolean {
    const isLocal = this.openDeclarations.length > 0;
    return (
      bodies === "unlessIncluded" &&
      isLocal &&
      this.includeMayHoldBlock(locals) &&
      startsRoutine(this)
    );
  }

  private startsSection(): boolean {
    return !this.sees(T.Final) || this.startsFinalSection(1);
  }

  private startsNameList(): boolean {
    return this.sees(T.ListKeyword) && !(this.sees(T.Identifier) && isDeclared(this));
  }

  /** Whether a section's keyword may be out of sight, in an include file or in the file around this one. */
  private mayBeInSection(): boolean {
    if (!this.isAtStart() && !this.peek().afterInclude) return false;
    return this.startsEntry() && (isDeclared(this) || this.isGeneric(1));
  }

  private isGeneric(distance: number): boolean {
    return this.sees(T.Less, distance + (this.sees(T.Generic, distance) ? 2 : 1));
  }

  private readonly declaration: Rule<Declaration, [Bodies]> = this.RULE(
    "declaration",
    (bodies: Bodies) =>
      this.OR<Declaration>({
        ERR_MSG: "a declaration",
        IGNORE_AMBIGUITIES: true,
        DEF: [
          {
            GATE: () => startsRoutine(this),
            ALT: () => this.SUBRULE(this.routine, { ARGS: [bodies] }),
          },
          { GATE: () => this.startsNameList(), ALT: () => this.SUBRULE(this.nameList) },
          { GATE: () => this.startsSection(), ALT: () => this.SUBRULE(this.section) },
          { ALT: () => this.SUBRULE(this.globalProperties) },
          { ALT: () => this.SUBRULE(this.hpModule) },
          { ALT: () => this.attributed(() => this.SUBRULE(this.declaration, { ARGS: [bodies] })) },
          { GATE: () => !isDeclared(this, 2), ALT: () => this.take(T.Semicolon) },
          { ALT: () => this.SUBRULE(this.looseEntries) },
        ],
      }),
  );

  protected readonly members: Rule<Declaration[]> = this.RULE("members", () => {
    const list: Declaration[] = [];
    this.structureDepth++;
    this.MANY(() => {
      const first = this.peek();
      list.push(this.SUBRULE(this.memberDeclaration));
      if (this.peek(0).tokenType === T.Semicolon) this.finishItem(first);
    });
    this.structureDepth--;
    return list;
  });

  private readonly memberDeclaration: Rule<Declaration> = this.RULE("memberDeclaration", () =>
    this.OR(this.memberKinds),
  );

  private readonly memberKinds: OrMethodOpts<Declaration> = {
    ERR_MSG: "a member",
    IGNORE_AMBIGUITIES: true,
    DEF: [
      {
        GATE: () => startsRoutine(this),
        ALT: () => this.SUBRULE(this.routine, { ARGS: ["none"] }),
      },
      { GATE: () => this.startsVisibility(), ALT: () => this.SUBRULE(this.visibility) },
      { GATE: () => !this.sees(T.SectionKeyword, 2), ALT: () => this.SUBRULE(this.property) },
      { GATE: () => this.startsSection(), ALT: () => this.SUBRULE(this.section) },
      { ALT: () => this.SUBRULE(this.variantPart) },
      { ALT: () => this.attributed(() => this.SUBRULE(this.memberDeclaration)) },
      { ALT: () => this.SUBRULE(this.entry, { ARGS: [undefined] }) },
      { ALT: () => this.take(T.Semicolon) },
    ],
  };

  private startsVisibility(distance = 1): boolean {
    const isWord = this.sees(T.Visibility, distance) || this.sees(T.Strict, distance);
    return isWord && !isDeclared(this, distance) && !this.sees(T.Less, distance + 1);
  }

  private readonly visibility = this.RULE("visibility", (): Visibility => {
    const strict = this.maybe(T.Strict);
    const keyword = this.take(T.Visibility);
    return { kind: "visibility", keywords: strict ? [strict, keyword] : [keyword] };
  });

  private attributed<Target>(target: () => Target): Attributed<Target> {
    const attributes: Attributed<Target>["attributes"] = [];
    this.AT_LEAST_ONE7(() =>
      attributes.push(
        this.OR7<Brackets | Generics>([
          { ALT: () => this.SUBRULE7(this.attributeList) },
          { ALT: () => this.SUBRULE7(this.typeArguments) },
        ]),
      ),
    );
    // One that stands before `private` is a member of its own, for the keyword has its own depth.
    const GATE = (): boolean => this.structureDepth === 0 || !this.startsVisibility();
    return { kind: "attributed", attributes, target: this.OPTION7({ GATE, DEF: target }) };
  }

  private readonly section = this.RULE("section", (): Section => {
    const prefixes = [this.maybe(T.Final), this.maybe(T.Class)].filter(
      (prefix) => prefix !== undefined,
    );
    const keyword = this.take(T.SectionKeyword);
    const keywords = [...prefixes, keyword];
    return { kind: "section", keywords, entries: this.entries(keyword, []) };
  });

  private readonly looseEntries = this.RULE("looseEntries", (): Section => {
    const first = this.nextEntry(undefined, 1);
    return { kind: "section", keywords: [], entries: this.entries(undefined, [first]) };
  });

  private entries(sectionKeyword: Token | undefined, list: Section["entries"]): Section["entries"] {
    let keyword = sectionKeyword;
    this.MANY({
      GATE: () => (this.sees(T.Semicolon) ? this.peek().afterInclude : this.startsEntry()),
      DEF: () => {
        const first = this.peek();
        if (first.afterInclude) keyword = undefined;
        list.push(this.nextEntry(keyword, 0));
        if (this.peek(0).tokenType === T.Semicolon) this.finishItem(first);
      },
    });
    return list;
  }

  /** An include file may hold all of a declaration but its semicolon: `{$I Revision.inc};`. */
  private nextEntry(keyword: Token | undefined, occurrence: number): Entry | Token {
    return this.either<Entry | Token>(
      this.sees(T.Semicolon),
      () => this.take(T.Semicolon),
      () => this.subrule(occurrence, this.entry, { ARGS: [keyword] }),
    );
  }

  private startsEntry(): boolean {
    let distance = 1;
    while (this.sees(T.LeftBracket, distance)) distance = this.distancePastBrackets(distance);
    const token = this.peek(distance);
    if (token.tokenType === T.Name) return true;
    if (!is(token, T.Identifier) || startsRoutine(this, distance)) return false;
    const isKeyword =
      is(token, T.ListKeyword) ||
      this.startsVisibility(distance) ||
      this.startsFinalSection(distance);
    return !isKeyword || isDeclared(this, distance) || this.isGeneric(distance);
  }

  /** Without the section's keyword, the entry's own shape tells what it is. */
  private readonly entry: Rule<Entry, [Token | undefined]> = this.RULE(
    "entry",
    (keyword: Token | undefined) => {
      const isType = (): boolean => (keyword ? keyword.tokenType === T.Type : declaresType(this));
      return this.OR<Entry>({
        ERR_MSG: "a name",
        IGNORE_AMBIGUITIES: true,
        DEF: [
          { GATE: isType, ALT: () => this.SUBRULE(this.typeDeclaration) },
          { ALT: () => this.SUBRULE(this.variable) },
          { ALT: () => this.attributed(() => this.SUBRULE(this.entry, { ARGS: [keyword] })) },
        ],
      });
    },
  );

  private readonly typeDeclaration = this.RULE("typeDeclaration", (): TypeDeclaration => ({
    kind: "typeDeclaration",
    generic: this.maybeIf(this.sees(T.Identifier, 2), T.Generic),
    name: this.take(T.Identifier),
    parameters: this.OPTION(() => this.SUBRULE(this.typeParameters)),
    equals: this.take(T.Equals),
    type: this.SUBRULE(this.type),
    directives: this.SUBRULE(this.finalDirectives, { ARGS: [false] }),
  }));

  private readonly variable = this.RULE("variable", (): Variable => {
    const names = this.SUBRULE(this.names);
    const colon = this.takeIf(!this.sees(T.Equals), T.Colon, "':' or '='");
    const node = this.bindingAfter(names, colon, this.startsDirectiveBeforeValue);
    const directives = this.SUBRULE(this.finalDirectives, { ARGS: [true] });
    this.ACTION(() => {
      node.directives = directives;
    });
    return node;
  });

  protected readonly binding: Rule<Variable> = this.RULE("binding", () =>
    this.bindingAfter(this.SUBRULE(this.names), this.maybe(T.Colon), () => this.sees(T.Location)),
  );

  private bindingAfter(
    names: Variable["names"],
    colon: Token | undefined,
    startsDirective: (distance: number) => boolean,
  ): Variable {
    const type = this.subruleIf(colon, this.type);
    const typeDirectives: Directives = [];
    this.directivesWhile(typeDirectives, startsDirective);
    const equals = this.maybe(T.Initializer);
    const isIncluded = this.peek().afterInclude && this.isPastDeclaration();
    const value = this.subruleIf(!isIncluded && equals, this.expression) ?? (equals && INCLUDED);
    return {
      kind: "variable",
      names,
      colon,
      type,
      typeDirectives,
      equals,
      value,
      directives: NO_DIRECTIVES,
    };
  }

  private readonly names = this.RULE("names", () => {
    const list: Variable["names"] = [this.take(T.Identifier)];
    if (!this.when(this.sees(T.Comma))) return list;
    this.MANY(() => {
      list.push(this.take(T.Comma));
      this.MANY1(() => list.push(this.SUBRULE(this.attributeList)));
      list.push(this.take(T.Identifier));
    });
    return list;
  });

  /** The last field needs no semicolon. */
  private readonly finalDirectives = this.RULE("finalDirectives", (isVariable: boolean) => {
    const list: Directives = [];
    this.directivesWhile(
      list,
      isVariable ? this.startsVariableDirective : this.startsTypeDirective,
    );
    const isLast = this.sees(T.End) || this.sees(T.RightParen) || this.sees(T.EndOfText);
    const isIncluded = this.peek().afterInclude && !this.sees(T.Semicolon);
    this.optionIf(!isLast && !isIncluded, () => list.push(this.take(T.Semicolon)));
    return trimmed(list);
  });

  private readonly startsTypeDirective = (): boolean =>
    this.sees(T.Semicolon) ? this.directiveFollowsSemicolon() : this.directiveFollowsDirectly();

  /** Outside a class, Free Pascal can export a variable: `Count: Integer; public name 'count';`. */
  private readonly startsVariableDirective = (): boolean => {
    const isExported =
      this.structureDepth === 0 && this.sees(T.Public, 2) && !this.startsNextEntry();
    return (this.sees(T.Semicolon) && isExported) || this.startsTypeDirective();
  };

  /** The `=` does not declare `cdecl` in `OnDone: procedure; cdecl = nil;`. */
  private readonly startsDirectiveBeforeValue = (): boolean =>
    (this.sees(T.Semicolon) && this.sees(T.Convention, 2) && this.sees(T.Equals, 3)) ||
    this.startsVariableDirective();

  /**
   * Nothing else may follow a declaration directly, but where its semicolon is missing, or is in an
   * include file, the next declaration does:
   *   Limit: Integer platform = 5;
   *   Limit: Integer  Name: string;
   */
  private directiveFollowsDirectly(): boolean {
    if (this.sees(T.LeftBracket)) return this.startsDirectiveList(1);
    if (!this.sees(T.Identifier) || this.sees(T.Name)) return false;
    if (isDeclared(this) && (this.peek().afterInclude || !this.sees(T.Equals, 2))) return false;
    return this.structureDepth === 0 || !this.sees(T.Visibility);
  }

  /**
   * Past the semicolon, the same word may start the next declaration. Any word that stands alone is a
   * directive, or a macro for one:
   *   OnDone: procedure; far;
   *   OnDone: procedure; Far: Boolean;
   */
  private directiveFollowsSemicolon(): boolean {
    if (this.sees(T.LeftBracket, 2)) return this.startsDirectiveList(2);
    if (!this.sees(T.Identifier, 2)) return false;
    if (this.sees(T.Semicolon, 3)) return this.structureDepth === 0 || !this.sees(T.Public, 2);
    if (this.startsNextEntry() || this.sees(T.Public, 2)) return false;
    return this.sees(T.Convention, 2) || this.sees(T.Hint, 2) || this.sees(T.VariableDirective, 2);
  }

  /** Whether the word after the next token is being declared, perhaps as a generic type. */
  private startsNextEntry(): boolean {
    return isDeclared(this, 2) || this.sees(T.Less, 3);
  }

  /** In Free Pascal one `property` outside a class may head several. */
  private readonly globalProperties = this.RULE("globalProperties", (): Property | Section => {
    const first = this.SUBRULE(this.property);
    const others: Property[] = [];
    this.MANY({
      GATE: () => this.sees(T.Colon, 2) && !this.peek().afterInclude,
      DEF: () => others.push(this.SUBRULE(this.propertyEntry, { ARGS: [[]] })),
    });
    return this.ACTION(() =>
      others.length === 0
        ? first
        : {
            kind: "section",
            keywords: first.keywords,
            entries: [{ ...first, keywords: [] }, ...others],
          },
    );
  });

  private readonly property = this.RULE("property", (): Property => {
    const classKeyword = this.maybe(T.Class);
    const keyword = this.take(T.Property);
    return this.SUBRULE(this.propertyEntry, {
      ARGS: [classKeyword ? [classKeyword, keyword] : [keyword]],
    });
  });

  private readonly propertyEntry = this.RULE("propertyEntry", (keywords: Token[]): Property => {
    const name = this.take(T.Identifier);
    const parameters = this.OPTION(() => this.parameterList(T.LeftBracket, T.RightBracket));
    const colon = this.maybe(T.Colon);
    const type = this.subruleIf(colon, this.type);
    const directives: Directives = [];
    this.directivesWhile(directives, (distance) => this.startsPropertyDirective(distance));
    this.optionIf(!this.sees(T.End), () => directives.push(this.take(T.Semicolon)));
    return { kind: "property", keywords, name, parameters, colon, type, directives };
  });

  private startsPropertyDirective(distance: number): boolean {
    const isLate = [T.Hint, T.Default, T.Enumerator, T.Static].some((type) =>
      this.sees(type, distance),
    );
    if (distance === 1) return isLate || this.sees(T.PropertySpecifier);
    return isLate && !isDeclared(this, distance);
  }

  private readonly nameList = this.RULE("nameList", (): NameList => ({
    kind: "nameList",
    keyword: this.take(T.ListKeyword),
    entries: this.SUBRULE(this.listEntries),
    semicolon: this.takeIf(
      !this.peek().afterInclude || this.sees(T.Semicolon),
      T.Semicolon,
      "',' or ';'",
    ),
  }));

  /** An include file may stand for an entry, with or without its commas. */
  protected readonly listEntries = this.RULE("listEntries", (): List<ListEntry> => {
    const list: List<ListEntry> = [];
    const entry = (): void => {
      const next = this.peek();
      const isElsewhere = next.afterInclude || next.tokenType === T.EndOfText || this.isAtStart();
      const found = this.subruleIf(!isElsewhere || is(next, T.Atom), this.listEntry);
      if (found) list.push(found);
    };
    entry();
    this.MANY({
      GATE: () => this.sees(T.Comma) || this.peek().afterInclude,
      DEF: () =>
        this.OR([
          {
            ALT: () => {
              list.push(this.take(T.Comma));
              entry();
            },
          },
          { ALT: () => list.push(this.SUBRULE2(this.listEntry)) },
        ]),
    });
    return list;
  });

  private readonly listEntry = this.RULE("listEntry", (): ListEntry => {
    const name = this.OR<Expression>({
      ERR_MSG: "a name",
      DEF: [
        { ALT: () => this.SUBRULE(this.dottedName) },
        { ALT: () => this.take(T.NumberLiteral) },
        { GATE: () => this.inScriptUnit, ALT: () => this.take(T.StringLiteral) },
      ],
    });
    const parameters = this.OPTION(() => this.parameterList(T.LeftParen, T.RightParen));
    const inKeyword = this.maybe(T.In);
    const path = this.subruleIf(inKeyword, this.expression);
    const directives: Directives = [];
    this.directivesWhile(directives, (distance) => distance === 1 && this.sees(T.RoutineDirective));
    return { kind: "listEntry", name, parameters, in: inKeyword, path, directives };
  });

  protected readonly dottedName = this.RULE("dottedName", (): Expression => {
    const head = this.take(T.Identifier);
    const suffixes: Member[] = [];
    this.MANY(() => suffixes.push(this.SUBRULE(this.member)));
    return suffixes.length === 0 ? head : { kind: "designator", head, suffixes };
  });
}
