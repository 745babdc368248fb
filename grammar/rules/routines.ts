import type { OrMethodOpts, TokenType } from "chevrotain";
import { is, type Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";
import { trimmed, type List, type Rule } from "./base.js";
import type { Declaration, Variable } from "./declarations.js";
import type { Brackets, Designator, Expression, Pair } from "./expressions.js";
import { bodyFollows, isDeclared, startsOperand } from "./lookahead.js";
import { StatementRules, type Assembler, type Block } from "./statements.js";
import type { Generics, Type } from "./types.js";

export interface Routine {
  kind: "routine";
  /** `generic`, `class`, and then `procedure` or one of its kin. */
  keywords: Token[];
  name: Expression;
  signature: Signature;
  /** `= Admit` in a method resolution clause. */
  equals: Token | undefined;
  implementer: Expression | undefined;
  directives: Directives;
  body: Body | undefined;
  /** The one after the body. */
  semicolon: Token | undefined;
}

export interface Signature {
  kind: "signature";
  parameters: Brackets<Parameter | Routine> | undefined;
  /** In Free Pascal, an operator or an anonymous method may name its result. */
  resultName: Token | undefined;
  colon: Token | undefined;
  result: Type | undefined;
}

export interface Parameter {
  kind: "parameter";
  /** Attributes, and `const` or one of its kin. */
  modifiers: (Brackets | Token)[];
  variable: Variable;
}

/** `overload`, `message WM_PAINT`, `read FCount`, `alias: 'x'`. */
export interface Directive {
  kind: "directive";
  keyword: Token;
  colon: Token | undefined;
  arguments: List<Expression | Pair>;
}

/** Directives, Free Pascal's bracketed ones, and the semicolons among and after them. */
export type Directives = List<Directive | Brackets<Directive>>;

export interface Body {
  kind: "body";
  declarations: Declaration[];
  /** Missing where it is in an include file. */
  block: Block | Assembler | undefined;
}

export interface AnonymousMethod {
  kind: "anonymousMethod";
  keyword: Token;
  signature: Signature;
  directives: Directives;
  body: Body;
}

/**
 * Which routine headings have a body. The last three are guesses: for a body that is in an include
 * file, for an include file that holds both headings and bodies, and for a unit whose
 * `implementation` is in an include file.
 */
export type Bodies = "none" | "all" | "unlessIncluded" | "whereSeen" | "fromFirstSeen";

export abstract class RoutineRules extends StatementRules {
  protected abstract readonly declarations: Rule<Declaration[], [Bodies]>;
  protected abstract readonly typeParameters: Rule<Generics>;

  /** How many classes, records and the like are open. */
  protected structureDepth = 0;

  override start(tokens: Token[]): void {
    super.start(tokens);
    this.structureDepth = 0;
  }

  protected readonly routine = this.RULE("routine", (bodies: Bodies): Routine => {
    const isNested = this.openDeclarations.length > 1;
    const node = this.SUBRULE(this.routineHeading, { ARGS: [isNested && bodies !== "none"] });
    const equals = this.maybeIf(bodies === "none", T.Equals);
    const implementer = this.subruleIf(equals, this.typeName);
    const directives = this.SUBRULE(this.routineDirectives);
    const hasBody = this.ACTION(() => this.hasBody(bodies, directives));
    const body = this.subruleIf(hasBody, this.body, { ARGS: [bodies] });
    const semicolon = this.takeIf(body?.block !== undefined, T.Semicolon);
    return { ...node, equals, implementer, directives, body, semicolon };
  });

  private hasBody(bodies: Bodies, directives: Directives): boolean {
    if (bodies === "none" || directives.some(standsForBody)) return false;
    if (bodies === "all") return true;
    // The macro may stand for `external`.
    return (bodies === "unlessIncluded" && !directives.some(isMacro)) || bodyFollows(this);
  }

  /** A nested routine is never a method. Knowing so finds a missing `end` at the next method. */
  private readonly routineHeading = this.RULE("routineHeading", (isNested?: boolean): Routine => {
    const keywords = [
      this.maybe(T.Generic),
      this.maybe(T.Class),
      this.take(T.RoutineKeyword),
    ].filter((keyword) => keyword !== undefined);
    const isOperator = keywords.at(-1)!.tokenType === T.Operator;
    const name = this.SUBRULE(this.routineName, { ARGS: [isOperator, isNested === true] });
    return {
      kind: "routine",
      keywords: trimmed(keywords),
      name,
      signature: this.SUBRULE(this.signature, { ARGS: [isOperator] }),
      equals: undefined,
      implementer: undefined,
      directives: [],
      body: undefined,
      semicolon: undefined,
    };
  });

  private readonly routineName = this.RULE(
    "routineName",
    (isOperator: boolean, isNested: boolean): Expression => {
      const part = (): Token =>
        this.either(
          isOperator && !this.sees(T.Identifier),
          () => this.take(T.OperatorName),
          () => this.take(T.Identifier),
        );
      const isSpecialized = this.sees(T.Specialize) && this.sees(T.Identifier, 2);
      const specialize = this.maybeIf(isSpecialized, T.Specialize);
      const name = part();
      const head: Expression = specialize
        ? { kind: "prefixed", keywords: [specialize], operand: name }
        : name;
      const suffixes: Designator["suffixes"] = [];
      this.MANY({
        GATE: () => (this.sees(T.Dot) ? !isNested : !this.sees(T.LeftParen, 2)),
        DEF: () =>
          this.OR([
            {
              ALT: () => {
                const dot = this.take(T.Dot);
                suffixes.push({ kind: "member", dot, specialize: undefined, name: part() });
              },
            },
            { ALT: () => suffixes.push(this.SUBRULE(this.typeParameters)) },
          ]),
      });
      // The second half of `>=`, `>>` or `><`.
      const rest = this.maybeIf(isOperator && this.peek(0).tokenType === T.Greater, T.Relational);
      if (rest) suffixes.push(rest);
      return suffixes.length === 0
        ? head
        : { kind: "designator", head, suffixes: trimmed(suffixes) };
    },
  );

  protected readonly signature = this.RULE("signature", (mayNameResult?: boolean): Signature => {
    const parameters = this.OPTION(() => this.parameterList(T.LeftParen, T.RightParen));
    const resultName = this.maybeIf(mayNameResult === true && this.sees(T.Colon, 2), T.Identifier);
    const colon = this.maybe(T.Colon);
    const result = this.subruleIf(colon, this.type);
    return { kind: "signature", parameters, resultName, colon, result };
  });

  protected parameterList(
    openerType: TokenType,
    closerType: TokenType,
  ): Brackets<Parameter | Routine> {
    const opener = this.take(openerType);
    this.descend();
    const items = this.OPTION9(() => this.separated(this.parameter, T.Semicolon)) ?? [];
    this.ascend();
    const closer = this.take(closerType, `';' or ${closerType.LABEL}`);
    return { kind: "brackets", opener, items, closer };
  }

  private readonly parameter: Rule<Parameter | Routine | Token> = this.RULE("parameter", () =>
    this.OR(this.parameterKinds),
  );

  private readonly parameterKinds: OrMethodOpts<Parameter | Routine | Token> = {
    ERR_MSG: "a parameter",
    IGNORE_AMBIGUITIES: true,
    DEF: [
      { ALT: () => this.SUBRULE(this.valueParameter) },
      { ALT: () => this.SUBRULE(this.routineHeading) },
      { ALT: () => this.take(T.Ellipsis) },
    ],
  };

  private readonly valueParameter = this.RULE("valueParameter", (): Parameter => {
    const modifiers: Parameter["modifiers"] = [];
    this.MANY(() => modifiers.push(this.SUBRULE(this.squareBrackets)));
    const isMode = this.sees(T.Identifier, 2) || this.sees(T.LeftBracket, 2);
    const mode = this.maybeIf(isMode, T.ParameterMode);
    // A macro from another file may stand for the mode: `PASSED_AS Left, Right: string`.
    const macro = this.maybeIf(!mode && this.dialect.importsMacros && isMode, T.Name);
    if (mode) modifiers.push(mode);
    if (macro) modifiers.push(macro);
    this.MANY1(() => modifiers.push(this.SUBRULE1(this.squareBrackets)));
    return {
      kind: "parameter",
      modifiers: trimmed(modifiers),
      variable: this.SUBRULE(this.binding),
    };
  });

  /** In a class, `public` and an attribute may follow a heading, and are not its directives. */
  private readonly routineDirectives = this.RULE("routineDirectives", (): Directives => {
    const list: Directives = [];
    const startsDirective = (distance: number): boolean => {
      if (this.sees(T.LeftBracket, distance)) return this.startsDirectiveList(distance);
      if (!this.sees(T.Identifier, distance)) return false;
      if (this.sees(T.Visibility, distance))
        return this.structureDepth === 0 && this.sees(T.Public, distance);
      if (this.startsFinalSection(distance)) return false;
      if (this.sees(T.RoutineDirective, distance)) {
        const hasColon = this.sees(T.Colon, distance + 1) && this.sees(T.TakesColon, distance);
        return (hasColon && !this.declaresField(distance)) || !isDeclared(this, distance);
      }
      return this.startsMacroDirective(distance);
    };
    this.directivesWhile(list, startsDirective);
    const isOptional = list.length > 0 || this.sees(T.End) || this.peek().afterInclude;
    this.optionIf(this.sees(T.Semicolon) || !isOptional, () => list.push(this.take(T.Semicolon)));
    return trimmed(list);
  });

  /**
   * A macro from another file may stand for a calling convention, or for the start of `external`:
   *   procedure Beep; LIBRARY_CALL;
   *   procedure Beep; FROM_LIBRARY 'beep';
   *   procedure Beep; FROM_LIBRARY name 'beep';
   */
  private startsMacroDirective(distance: number): boolean {
    if (this.sees(T.Semicolon, distance + 1)) return !this.sees(T.Return, distance);
    if (!this.dialect.importsMacros || !this.sees(T.Name, distance)) return false;
    return this.sees(T.StringLiteral, distance + 1) || this.sees(T.RoutineDirective, distance + 1);
  }

  /** The JVM's `final var`. */
  protected startsFinalSection(distance: number): boolean {
    return (
      this.sees(T.Final, distance) &&
      (this.sees(T.Var, distance + 1) || this.sees(T.Class, distance + 1))
    );
  }

  private declaresField(distance: number): boolean {
    return this.peek(distance).key === "alias" && !this.sees(T.StringLiteral, distance + 2);
  }

  protected startsDirectiveList(opener: number): boolean {
    const next = this.distancePastBrackets(opener);
    return (
      this.sees(T.Semicolon, next) ||
      (this.sees(T.RoutineDirective, next) && this.sees(T.Semicolon, next + 1))
    );
  }

  /** Takes directives, each with or without a semicolon before it, but not the last semicolon. */
  protected directivesWhile(list: Directives, starts: (distance: number) => boolean): void {
    if (!this.when(starts(this.sees(T.Semicolon) ? 2 : 1))) return;
    this.MANY8({
      GATE: () => starts(this.sees(T.Semicolon) ? 2 : 1),
      DEF: () => {
        const semicolon = this.maybe(T.Semicolon);
        if (semicolon) list.push(semicolon);
        list.push(this.SUBRULE8(this.directiveOrList));
      },
    });
  }

  private readonly directiveOrList = this.RULE("directiveOrList", () =>
    this.OR<Directive | Brackets<Directive>>([
      { ALT: () => this.SUBRULE(this.directive) },
      {
        ALT: () => ({
          kind: "brackets",
          opener: this.take(T.LeftBracket),
          items: this.bracketedDirectives(),
          closer: this.take(T.RightBracket, "',' or ']'"),
        }),
      },
    ]),
  );

  /** There is no comma in `[external name 'x']`. */
  private bracketedDirectives(): List<Directive> {
    const list: List<Directive> = [];
    this.MANY(() => {
      list.push(this.SUBRULE1(this.directive));
      const comma = this.maybe(T.Comma);
      if (comma) list.push(comma);
    });
    return list;
  }

  protected readonly directive: Rule<Directive> = this.RULE("directive", (): Directive => {
    const keyword = this.take(T.Identifier);
    const colon = this.maybe(T.Colon);
    const list: Directive["arguments"] = [];
    this.optionIf(colon ?? this.hasArgument(keyword), () => {
      list.push(this.SUBRULE(this.directiveArgument, { ARGS: [keyword] }));
      this.MANY({
        GATE: () => is(keyword, T.TakesPhrase) || (this.sees(T.Comma) && is(keyword, T.TakesList)),
        DEF: () => {
          const comma = this.maybe(T.Comma);
          if (comma) list.push(comma);
          list.push(this.SUBRULE1(this.expression));
        },
      });
    });
    const phrase = this.subruleIf(this.keywordsFollow(keyword), this.directivePhrase);
    if (phrase) list.push(phrase);
    return { kind: "directive", keyword, colon, arguments: list };
  });

  private keywordsFollow(keyword: Token): boolean {
    if (keyword.tokenType === T.Varargs) return this.sees(T.Of);
    return is(keyword, T.TakesPosition) && ["first", "last"].includes(this.peek().key);
  }

  /** The rest of pas2js's `varargs of JSValue`, or of WebAssembly's `suspending last`. */
  private readonly directivePhrase = this.RULE("directivePhrase", (): Expression => {
    const isOf = this.sees(T.Of);
    const keyword = this.either(
      isOf,
      () => this.take(T.Of),
      () => this.take(T.Identifier),
    );
    return { kind: "prefixed", keywords: [keyword], operand: this.subruleIf(isOf, this.typeName) };
  });

  /** `absolute` may have a segment and an offset: `$40:$4A`. */
  private readonly directiveArgument = this.RULE(
    "directiveArgument",
    (keyword: Token): Expression | Pair => {
      const kind = this.maybeIf(this.namesLibraryKind(keyword), T.LibraryKind);
      const left = this.SUBRULE(this.expression, { ARGS: [true] });
      const separator = this.maybeIf(keyword?.tokenType === T.Absolute, T.Colon);
      const right = this.subruleIf(separator, this.expression);
      if (separator && right) return { kind: "pair", role: "width", left, separator, right };
      return kind ? { kind: "prefixed", keywords: [kind], operand: left } : left;
    },
  );

  /** `external framework 'CoreMotion'`. In `external Framework name 'x'` the word is a constant. */
  private namesLibraryKind(keyword: Token | undefined): boolean {
    if (keyword?.tokenType !== T.External || !this.sees(T.LibraryKind)) return false;
    const isDirective = this.sees(T.NeedsArgument, 2) || this.sees(T.RoutineDirective, 2);
    return this.sees(T.Atom, 2) && !(isDirective && this.sees(T.Atom, 3));
  }

  private hasArgument(keyword: Token): boolean {
    // A macro from another file may take a string too.
    if (is(keyword, T.TakesText) || keyword.tokenType === T.Name)
      return this.sees(T.StringLiteral) || this.sees(T.CompilerValue);
    if (this.namesLibraryKind(keyword)) return true;
    if (keyword.tokenType === T.Inline) return this.sees(T.LeftParen);
    if (!startsOperand(this.peek())) return false;
    if (is(keyword, T.NeedsArgument)) return true;
    // In `external name 'x'`, `name` is the next directive.
    const isDirective = this.sees(T.NeedsArgument) && this.sees(T.Atom, 2);
    const isName = isDirective && this.sees(T.NeedsArgument, 2) && this.sees(T.Atom, 3);
    return is(keyword, T.AllowsArgument) && (!isDirective || isName);
  }

  protected readonly body = this.RULE("body", (bodies: Bodies): Body => {
    this.descend();
    const nested = bodies === "all" ? bodies : "unlessIncluded";
    const isIncluded = (locals: Declaration[]): boolean =>
      nested === "unlessIncluded" &&
      this.includeMayHoldBlock(locals) &&
      !this.sees(T.Begin) &&
      !this.sees(T.Asm);
    const declarations =
      this.subruleIf(!isIncluded([]), this.declarations, { ARGS: [nested] }) ?? [];
    this.ascend();
    const block = this.optionIf(!isIncluded(declarations), () => this.OR(this.blocks));
    return { kind: "body", declarations, block };
  });

  private readonly blocks: OrMethodOpts<Block | Assembler> = {
    ERR_MSG: "a declaration or 'begin'",
    DEF: [{ ALT: () => this.SUBRULE(this.block) }, { ALT: () => this.SUBRULE(this.assembler) }],
  };

  /**
   * Whether an include file lies here that the last local routine has not taken for its own body:
   *   procedure Outer;
   *     procedure Inner; {$I body.inc}
   */
  protected includeMayHoldBlock(locals: Declaration[]): boolean {
    if (!this.peek().afterInclude) return false;
    const last = locals.at(-1);
    return last?.kind !== "routine" || !last.body || last.body.block !== undefined;
  }

  protected readonly anonymousMethod = this.RULE("anonymousMethod", (): AnonymousMethod => {
    const keyword = this.take(T.ProceduralKeyword);
    const signature = this.SUBRULE(this.signature, { ARGS: [true] });
    const directives: Directives = [];
    this.directivesWhile(directives, (distance) => this.sees(T.RoutineDirective, distance));
    const semicolon = this.maybeIf(
      [T.Begin, T.Var, T.Asm].some((type) => this.sees(type, 2)),
      T.Semicolon,
    );
    if (semicolon) directives.push(semicolon);
    const { isInList } = this;
    this.isInList = false;
    const body = this.SUBRULE(this.body, { ARGS: ["all"] });
    this.isInList = isInList;
    return { kind: "anonymousMethod", keyword, signature, directives, body };
  });
}

function standsForBody(item: Directives[number]): boolean {
  if (item.kind === "brackets") return item.items.some(standsForBody);
  if (item.kind === "token") return false;
  // Turbo Pascal's `inline($90)` is the routine's machine code.
  if (item.keyword.tokenType === T.Inline) return item.arguments.length > 0;
  return is(item.keyword, T.Bodiless);
}

/** Any word that is no directive is taken for a macro from another file. */
function isMacro(item: Directives[number]): boolean {
  return item.kind === "directive" && item.keyword.tokenType === T.Name;
}
