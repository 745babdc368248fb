import type { OrMethodOpts, TokenType } from "chevrotain";
import type { Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";
import type { List, Rule } from "./base.js";
import type { Declaration } from "./declarations.js";
import {
  INCLUDED,
  type Brackets,
  type Designator,
  type Expression,
  type Pair,
  type Prefixed,
  type Range,
  type Unary,
} from "./expressions.js";
import { isDeclared, startsSubrange } from "./lookahead.js";
import { RoutineRules, type Directive, type Signature } from "./routines.js";

/** A type's name is an expression. */
export type Type =
  | Expression
  | Range
  | Unary<Type>
  | Prefixed<Type>
  | Enumeration
  | ArrayType
  | ProceduralType
  | Structure;

/** `<TKey, TValue>`: type parameters or type arguments. */
export interface Generics {
  kind: "generics";
  opener: Token;
  items: List<Type | TypeParameter>;
  closer: Token;
}

export interface TypeParameter {
  kind: "typeParameter";
  const: Token | undefined;
  names: List<Expression>;
  colon: Token | undefined;
  constraints: List<Expression>;
}

export interface Enumeration {
  kind: "enumeration";
  values: Brackets<Token | Pair<Expression>>;
}

export interface ArrayType {
  kind: "arrayType";
  array: Token;
  /** A pair is a conformant array's `Low..High: Integer`. */
  bounds: Brackets<Type | Pair<Type>> | undefined;
  of: Token;
  element: Type;
}

export interface ProceduralType {
  kind: "proceduralType";
  /** `reference to`, and then `procedure` or `function`. */
  keywords: Token[];
  signature: Signature;
  /** Calling conventions, `of object` and `is nested`. */
  modifiers: Token[];
}

/** A class, record, object, interface or helper. */
export interface Structure {
  kind: "structure";
  keyword: Token;
  modifiers: Directive[];
  ancestors: Brackets<Expression> | undefined;
  for: Token | undefined;
  helped: Expression | undefined;
  guid: Expression | undefined;
  members: Declaration[];
  /** Missing in `class;` and `class(Exception);`. */
  end: Token | undefined;
}

export interface VariantPart {
  kind: "variantPart";
  case: Token;
  tag: Token | undefined;
  colon: Token | undefined;
  type: Type;
  of: Token;
  variants: List<Variant>;
}

export interface Variant {
  kind: "variant";
  labels: List<Expression | Range>;
  colon: Token;
  opener: Token;
  members: Declaration[];
  closer: Token;
}

export abstract class TypeRules extends RoutineRules {
  protected abstract readonly members: Rule<Declaration[]>;

  protected readonly type: Rule<Type> = this.RULE("type", () => {
    const next = this.peek();
    if (next.afterInclude && this.isPastDeclaration()) return INCLUDED;
    this.descend();
    const type = this.OR(this.types);
    this.ascend();
    return type;
  });

  private readonly types: OrMethodOpts<Type> = {
    ERR_MSG: "a type",
    IGNORE_AMBIGUITIES: true,
    DEF: [
      { GATE: () => this.isPlainName(), ALT: () => this.SUBRULE(this.typeName) },
      { GATE: () => this.seesSubrange(), ALT: () => this.SUBRULE(this.subrange) },
      { GATE: () => this.startsStructure(), ALT: () => this.SUBRULE(this.structure) },
      { ALT: () => this.SUBRULE(this.prefixedType) },
      { ALT: () => this.SUBRULE(this.pointerType) },
      { ALT: () => this.SUBRULE(this.arrayType) },
      { ALT: () => this.SUBRULE(this.proceduralType) },
      { ALT: () => this.SUBRULE(this.enumeration) },
    ],
  };

  /** Whether what comes next ends this declaration or starts another, after an include file. */
  protected isPastDeclaration(): boolean {
    if (this.sees(T.Identifier)) return isDeclared(this);
    if (this.sees(T.RoutineKeyword)) return this.sees(T.Identifier, 2);
    return [T.Semicolon, T.SectionKeyword, T.Implementation, T.Begin, T.End, T.EndOfText].some(
      (type) => this.sees(type),
    );
  }

  private isPlainName(): boolean {
    const type = this.peek().tokenType;
    if (type === T.Reference) return !this.sees(T.To, 2);
    if (type === T.Univ) return !this.sees(T.Identifier, 2);
    if (type !== T.Name && (this.sees(T.StructureKeyword) || this.sees(T.Packing))) return false;
    return !this.seesSubrange();
  }

  /**
   * Where more follows a number, the error belongs there, so that other views avoid that branch:
   *   array[1 {$IFDEF Never} some prose {$ENDIF} ..9]
   */
  private seesSubrange(): boolean {
    if (startsSubrange(this)) return true;
    return (
      this.sees(T.NumberLiteral) && !this.sees(T.Separator, 2) && !this.sees(T.RightBracket, 2)
    );
  }

  private startsStructure(): boolean {
    return this.sees(T.Type) ? this.sees(T.Helper, 2) : !this.sees(T.Of, 2);
  }

  protected readonly typeName: Rule<Expression> = this.RULE("typeName", (): Expression => {
    const isSpecialized = this.sees(T.Specialize) && this.sees(T.Identifier, 2);
    const specialize = this.maybeIf(isSpecialized, T.Specialize);
    const name = this.take(T.TypeName);
    const head: Expression = specialize
      ? { kind: "prefixed", keywords: [specialize], operand: name }
      : name;
    if (!this.when(!this.sees(T.Separator) && !this.sees(T.RightParen))) return head;
    const suffixes: Designator["suffixes"] = [];
    this.MANY({
      GATE: this.continuesTypeName,
      DEF: () => suffixes.push(this.OR(this.typeNameSuffixes)),
    });
    return suffixes.length === 0 ? head : { kind: "designator", head, suffixes };
  });

  /** Brackets give a string's length, or its code page: `type AnsiString(1252)`. */
  private readonly continuesTypeName = (): boolean =>
    !this.sees(T.LeftBracket) || this.peek(0).key.endsWith("string");

  private readonly typeNameSuffixes: OrMethodOpts<Designator["suffixes"][number]> = {
    DEF: [
      { ALT: () => this.SUBRULE(this.member) },
      { ALT: () => this.SUBRULE(this.typeArguments) },
      { ALT: () => this.SUBRULE(this.squareBrackets) },
      { ALT: () => this.SUBRULE(this.arguments) },
    ],
  };

  protected readonly typeArguments: Rule<Generics> = this.RULE("typeArguments", () =>
    this.generics(this.typeArgument, T.Comma),
  );

  private readonly typeArgument: Rule<Type> = this.RULE("typeArgument", () =>
    this.OR({
      ERR_MSG: "a type",
      IGNORE_AMBIGUITIES: true,
      DEF: [
        { GATE: () => this.startsCompositeType(), ALT: () => this.SUBRULE(this.type) },
        { ALT: () => this.SUBRULE(this.typeName) },
        { ALT: () => this.SUBRULE(this.expression, { ARGS: [true] }) },
      ],
    }),
  );

  /** `array of Byte`, `set of TBay`, `^TParcel` and the like, but neither a name nor a constant. */
  private startsCompositeType(): boolean {
    if (this.sees(T.Reference)) return this.sees(T.To, 2);
    if (this.sees(T.Identifier)) return false;
    return [T.Array, T.TypePrefix, T.Caret, T.ProceduralKeyword].some((type) => this.sees(type));
  }

  protected readonly typeParameters: Rule<Generics> = this.RULE("typeParameters", () =>
    this.generics(this.typeParameter, T.Separator),
  );

  private generics(item: Rule<Type | TypeParameter>, separator: TokenType): Generics {
    const opener = this.take(T.Less);
    this.descend();
    const items = this.separated(item, separator);
    this.ascend();
    return { kind: "generics", opener, items, closer: this.take(T.Greater, "',' or '>'") };
  }

  private readonly typeParameter = this.RULE("typeParameter", (): TypeParameter => {
    const constKeyword = this.maybe(T.Const);
    // In a method resolution clause these are type arguments.
    const names: List<Expression> = [this.SUBRULE(this.typeName)];
    this.MANY({
      // Free Pascal also takes a comma before a constant: `<T, const Size: Byte>`.
      GATE: () => !this.sees(T.Const, 2),
      DEF: () => names.push(this.take(T.Comma), this.SUBRULE1(this.typeName)),
    });
    const colon = this.maybe(T.Colon);
    const constraints = this.optionIf(colon, () => this.separated(this.constraint, T.Comma)) ?? [];
    return { kind: "typeParameter", const: constKeyword, names, colon, constraints };
  });

  private readonly constraint = this.RULE("constraint", () =>
    this.OR<Expression>({
      ERR_MSG: "a constraint",
      IGNORE_AMBIGUITIES: true,
      DEF: [
        {
          ALT: () => ({
            kind: "prefixed",
            keywords: [this.take(T.Constraint)],
            operand: undefined,
          }),
        },
        { ALT: () => this.SUBRULE(this.typeName) },
      ],
    }),
  );

  private readonly subrange = this.RULE("subrange", (): Range => ({
    kind: "range",
    low: this.SUBRULE(this.expression, { ARGS: [true] }),
    dots: this.take(T.DotDot),
    high: this.SUBRULE1(this.expression, { ARGS: [true] }),
  }));

  private readonly pointerType = this.RULE("pointerType", (): Unary<Type> => ({
    kind: "unary",
    operator: this.take(T.Caret),
    operand: this.SUBRULE(this.type),
  }));

  /** `packed record`, `type Integer`, `set of TBay`, `class of TDepot`, `file`. */
  private readonly prefixedType = this.RULE("prefixedType", (): Prefixed<Type> => {
    const keyword = this.take(T.TypePrefix);
    const of = this.maybe(T.Of);
    const isBare = keyword.tokenType === T.File && of === undefined;
    const operand = this.subruleIf(!isBare, this.type);
    return { kind: "prefixed", keywords: of ? [keyword, of] : [keyword], operand };
  });

  private readonly arrayType = this.RULE("arrayType", (): ArrayType => ({
    kind: "arrayType",
    array: this.take(T.Array),
    bounds: this.OPTION(() => ({
      kind: "brackets" as const,
      opener: this.take(T.LeftBracket),
      items: this.separated(this.bound, T.Separator),
      closer: this.take(T.RightBracket, "',' or ']'"),
    })),
    of: this.take(T.Of),
    element: this.either(
      this.sees(T.Const),
      () => this.take(T.Const),
      () => this.SUBRULE(this.type),
    ),
  }));

  private readonly bound = this.RULE("bound", (): Type | Pair<Type> => {
    const left = this.SUBRULE(this.type);
    const separator = this.maybe(T.Colon);
    const right = this.subruleIf(separator, this.type);
    return separator && right ? { kind: "pair", role: "field", left, separator, right } : left;
  });

  private readonly proceduralType = this.RULE("proceduralType", (): ProceduralType => {
    const keywords: Token[] = [];
    this.OPTION(() => keywords.push(this.take(T.Reference), this.take(T.To)));
    keywords.push(this.take(T.ProceduralKeyword));
    const signature = this.SUBRULE(this.signature);
    const modifiers: Token[] = [];
    this.MANY({
      GATE: () => !this.startsTypedVarargs(),
      DEF: () =>
        this.OR([
          { ALT: () => modifiers.push(this.take(T.Convention)) },
          { ALT: () => modifiers.push(this.take(T.Of), this.take(T.Object)) },
          { ALT: () => modifiers.push(this.take(T.Is), this.take(T.Nested)) },
        ]),
    });
    return { kind: "proceduralType", keywords, signature, modifiers };
  });

  /** It is left to be the declaration's directive. */
  private startsTypedVarargs(): boolean {
    return this.sees(T.Varargs) && this.sees(T.Of, 2) && !this.sees(T.Object, 3);
  }

  private readonly enumeration = this.RULE("enumeration", (): Enumeration => {
    const opener = this.take(T.LeftParen);
    const items = this.elements(this.enumerationValue) as Enumeration["values"]["items"];
    const closer = this.take(T.RightParen, "',' or ')'");
    return { kind: "enumeration", values: { kind: "brackets", opener, items, closer } };
  });

  private readonly enumerationValue = this.RULE("enumerationValue", (): Token | Pair => {
    const left = this.take(T.Identifier);
    const separator = this.maybe(T.Initializer);
    const right = this.subruleIf(separator, this.expression);
    return separator && right ? { kind: "pair", role: "ordinal", left, separator, right } : left;
  });

  private readonly structure = this.RULE("structure", (): Structure => {
    const keyword = this.OR([
      { ALT: () => this.take(T.StructureKeyword) },
      { ALT: () => this.take(T.Type) },
    ]);
    const modifiers: Directive[] = [];
    this.MANY({
      GATE: () => !isDeclared(this),
      DEF: () => {
        const modifier = this.take(T.StructureModifier);
        const text = this.maybe(T.StringLiteral);
        const texts = text ? [text] : [];
        modifiers.push({
          kind: "directive",
          keyword: modifier,
          colon: undefined,
          arguments: texts,
        });
      },
    });
    const ancestors = this.OPTION(() => ({
      kind: "brackets" as const,
      opener: this.take(T.LeftParen),
      items: this.OPTION1(() => this.separated(this.typeName, T.Comma)) ?? [],
      closer: this.take(T.RightParen, "',' or ')'"),
    }));
    const forKeyword = this.maybe(T.For);
    const helped = this.optionIf(forKeyword, () =>
      this.either(this.sees(T.File), () => this.take(T.File), this.callOf(this.typeName)),
    );
    const guid = this.OPTION2({
      GATE: () => keyword.key.endsWith("interface"),
      DEF: () =>
        this.OR1<Expression>([
          { ALT: () => this.SUBRULE(this.squareBrackets) },
          { ALT: () => this.take(T.StringLiteral) },
        ]),
    });
    const hasBody = !this.sees(T.Semicolon) && !(this.sees(T.Hint) && !isDeclared(this));
    const members = this.subruleIf(hasBody, this.members) ?? [];
    const end = this.takeIf(hasBody, T.End, "a member or 'end'");
    return {
      kind: "structure",
      keyword,
      modifiers,
      ancestors,
      for: forKeyword,
      helped,
      guid,
      members,
      end,
    };
  });

  protected readonly variantPart = this.RULE("variantPart", (): VariantPart => {
    const caseKeyword = this.take(T.Case);
    const tag = this.maybeIf(this.sees(T.Colon, 2), T.Identifier);
    const colon = this.takeIf(tag, T.Colon);
    const type = this.SUBRULE(this.type);
    const of = this.take(T.Of);
    const variants: List<Variant> = [];
    this.MANY(() =>
      variants.push(
        this.OR<Variant | Token>([
          { ALT: () => this.SUBRULE(this.variant) },
          { ALT: () => this.take(T.Semicolon) },
        ]),
      ),
    );
    return { kind: "variantPart", case: caseKeyword, tag, colon, type, of, variants };
  });

  private readonly variant = this.RULE("variant", (): Variant => {
    this.descend();
    const node: Variant = {
      kind: "variant",
      labels: this.separated(this.rangeOrValue, T.Comma),
      colon: this.take(T.Colon, "',' or ':'"),
      opener: this.take(T.LeftParen),
      members: this.SUBRULE(this.members),
      closer: this.take(T.RightParen, "a field or ')'"),
    };
    this.ascend();
    return node;
  });
}
