import type { OrMethodOpts, TokenType } from "chevrotain";
import type { Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";
import { BaseRules, trimmed, type List, type Rule } from "./base.js";
import { opensTypeArguments, startsOperand } from "./lookahead.js";
import { nestByPrecedence } from "./precedence.js";
import type { AnonymousMethod } from "./routines.js";
import type { Generics } from "./types.js";

/** A name or a literal is its token. */
export type Expression =
  | Token
  | Binary
  | Unary
  | Prefixed<Expression>
  | Designator
  | Brackets
  | IfExpression
  | AnonymousMethod
  | Included;

/** A run of operators of one precedence: `A + B - C`. */
export interface Binary {
  kind: "binary";
  first: Expression;
  operations: Operation[];
}

export interface Operation {
  kind: "operation";
  operator: Token;
  /** The second token of `is not`, `not in`, `>=`, `>>` and `><`. */
  rest: Token | undefined;
  operand: Expression;
}

export interface Unary<Operand = Expression> {
  kind: "unary";
  operator: Token;
  operand: Operand;
}

/** Keywords before an operand or a type: `inherited Create`, `set of TBay`. */
export interface Prefixed<Operand> {
  kind: "prefixed";
  keywords: Token[];
  operand: Operand | undefined;
}

/** `Depot.Bays[1]^.Find<TParcel>(Code)`. Type names have this shape too. */
export interface Designator {
  kind: "designator";
  head: Expression;
  /** A token is a `^`, or in a script the next part of a string: `'a' #13 'b'`. */
  suffixes: (Member | Brackets | Generics | Token)[];
}

export interface Member {
  kind: "member";
  dot: Token;
  specialize: Token | undefined;
  name: Token;
}

/** `( )` or `[ ]` and their contents. */
export interface Brackets<Item = Element> {
  kind: "brackets";
  opener: Token;
  items: List<Item>;
  closer: Token;
}

export type Element = Expression | Range | Pair;

export interface Range {
  kind: "range";
  low: Expression;
  dots: Token;
  high: Expression;
}

/** `Target := 'a'` and `Value:8` as arguments, `X: 0` in a record constant, `Red = 1`. */
export interface Pair<Value = Element> {
  kind: "pair";
  role: "namedArgument" | "width" | "field" | "ordinal";
  left: Value;
  separator: Token;
  right: Value;
}

export interface IfExpression {
  kind: "ifExpression";
  if: Token;
  condition: Expression;
  then: Token;
  consequent: Expression;
  else: Token;
  alternative: Expression;
}

/** The place of an operand or a type that an `{$I file}` supplies. */
export interface Included {
  kind: "included";
}

export const INCLUDED: Included = { kind: "included" };

export abstract class ExpressionRules extends BaseRules {
  protected abstract readonly anonymousMethod: Rule<AnonymousMethod>;
  protected abstract readonly typeArguments: Rule<Generics>;

  /** Whether the innermost construct is a pair of brackets, where a comma may end an expression. */
  protected isInList = false;
  private inMachineCode = false;

  override start(tokens: Token[]): void {
    super.start(tokens);
    this.isInList = false;
    this.inMachineCode = false;
  }

  /** A bound of a subrange has no comparison, so that `X: 0..9 = 3` ends at the `=`. */
  protected readonly expression = this.RULE("expression", (isBound?: boolean): Expression => {
    const first = this.nextOperand();
    if (!this.when(this.sees(T.BinaryOperator))) return first;
    const operations: Operation[] = [];
    this.MANY({
      GATE: () => !isBound || !this.sees(T.Relational),
      DEF: () => {
        const operator = this.take(T.BinaryOperator);
        const rest = this.maybeIf(this.continuesOperator(operator), T.BinaryOperator);
        const operand = this.either(
          this.inMachineCode && this.sees(T.Relational),
          () => this.SUBRULE2(this.sizedOperand),
          () => this.nextOperand(),
        );
        operations.push({ kind: "operation", operator, rest, operand });
      },
    });
    return this.ACTION(() => nestByPrecedence(first, trimmed(operations)));
  });

  /** Most operands are one name or literal, which need not go through two more rules. */
  private nextOperand(): Expression {
    const isLone = this.sees(T.Atom) && !this.sees(T.Specialize) && !mayStartSuffix(this.peek(2));
    return this.either(isLone, this.loneOperand, this.anyOperand);
  }

  private continuesOperator(operator: Token): boolean {
    const next = this.peek();
    const type = next.tokenType;
    if (operator.tokenType === T.Is) return type === T.Not;
    if (operator.tokenType === T.Not) return type === T.In;
    if (operator.tokenType !== T.Greater || !next.touchesPrevious) return false;
    return type === T.Equals || type === T.Greater || type === T.Less;
  }

  private readonly operand: Rule<Expression> = this.RULE("operand", () => {
    const next = this.peek();
    if (next.afterInclude && (next.tokenType === T.Plus || !startsOperand(next))) return INCLUDED;
    return this.OR(this.operands);
  });

  private readonly loneOperand = (): Expression => this.take(T.Atom);
  private readonly anyOperand = this.callOf(this.operand);

  private readonly operands: OrMethodOpts<Expression> = {
    ERR_MSG: "an expression",
    DEF: [
      { ALT: () => this.SUBRULE(this.designator) },
      { ALT: () => this.SUBRULE(this.unary) },
      { ALT: () => this.SUBRULE(this.ifExpression) },
    ],
  };

  protected readonly unary = this.RULE("unary", (): Unary => {
    const operator = this.take(T.UnaryOperator);
    this.descend();
    const operand = this.SUBRULE(this.operand);
    this.ascend();
    return { kind: "unary", operator, operand };
  });

  /** In Turbo Pascal's `inline($8B/<Count/>Total)`, `<` and `>` give an operand's size. */
  private readonly sizedOperand = this.RULE("sizedOperand", (): Unary => ({
    kind: "unary",
    operator: this.take(T.Relational),
    operand: this.SUBRULE(this.designator),
  }));

  private readonly ifExpression = this.RULE("ifExpression", (): IfExpression => {
    this.descend();
    const node: IfExpression = {
      kind: "ifExpression",
      if: this.take(T.If),
      condition: this.SUBRULE(this.expression),
      then: this.take(T.Then),
      consequent: this.SUBRULE1(this.expression),
      else: this.take(T.Else),
      alternative: this.SUBRULE2(this.expression),
    };
    this.ascend();
    return node;
  });

  protected readonly designator: Rule<Expression> = this.RULE("designator", (): Expression => {
    const head = this.OR(this.heads);
    if (!this.when(this.startsSuffix())) return head;
    const suffixes: Designator["suffixes"] = [];
    this.MANY({ GATE: this.startsSuffix, DEF: () => suffixes.push(this.OR1(this.suffixes)) });
    return { kind: "designator", head, suffixes: trimmed(suffixes) };
  });

  private readonly heads: OrMethodOpts<Expression> = {
    ERR_MSG: "an expression",
    IGNORE_AMBIGUITIES: true,
    DEF: [
      { ALT: () => this.SUBRULE(this.prefixedName) },
      { ALT: () => this.take(T.Atom) },
      { ALT: () => this.SUBRULE(this.parenthesized) },
      { ALT: () => this.SUBRULE(this.squareBrackets) },
      { ALT: () => this.SUBRULE(this.anonymousMethod) },
    ],
  };

  private readonly suffixes: OrMethodOpts<Designator["suffixes"][number]> = {
    DEF: [
      { ALT: () => this.SUBRULE(this.member) },
      { ALT: () => this.SUBRULE(this.arguments) },
      { ALT: () => this.SUBRULE1(this.squareBrackets) },
      { ALT: () => this.SUBRULE(this.typeArguments) },
      { ALT: () => this.take(T.Caret) },
      { ALT: () => this.take(T.StringLiteral) },
    ],
  };

  private readonly startsSuffix = (): boolean => {
    const type = this.peek().tokenType;
    if (type === T.Less) return opensTypeArguments(this, this.isInList);
    if (type === T.StringLiteral) return this.dialect.isScript && this.peek(0).tokenType === type;
    return mayStartSuffix(this.peek());
  };

  private readonly prefixedName = this.RULE("prefixedName", (): Expression => {
    const keyword = this.take(T.NamePrefix);
    const isSpecialized = this.sees(T.Specialize) && this.sees(T.Identifier, 2);
    const specialize = this.maybeIf(isSpecialized, T.Specialize);
    const operand = this.maybe(T.Identifier);
    if (operand === undefined && keyword.tokenType === T.Specialize) return keyword;
    return { kind: "prefixed", keywords: specialize ? [keyword, specialize] : [keyword], operand };
  });

  protected readonly member = this.RULE("member", (): Member => {
    const dot = this.take(T.Dot);
    const isSpecialized =
      this.peek().key === "specialize" && (this.sees(T.Less, 3) || this.sees(T.Name, 2));
    const specialize = this.maybeIf(isSpecialized, T.Identifier);
    return { kind: "member", dot, specialize, name: this.take(T.Identifier) };
  });

  protected readonly arguments: Rule<Brackets> = this.RULE("arguments", () =>
    this.brackets(T.LeftParen, this.argument, T.RightParen),
  );

  protected readonly squareBrackets: Rule<Brackets> = this.RULE("squareBrackets", () =>
    this.brackets(T.LeftBracket, this.component, T.RightBracket),
  );

  /** An attribute may name its target: `[Result: Unsafe]`. */
  protected readonly attributeList: Rule<Brackets> = this.RULE("attributeList", () =>
    this.brackets(T.LeftBracket, this.tableEntry, T.RightBracket),
  );

  private readonly parenthesized: Rule<Brackets> = this.RULE("parenthesized", () =>
    this.brackets(T.LeftParen, this.tableEntry, T.RightParen),
  );

  private brackets(openerType: TokenType, item: Rule<Element>, closerType: TokenType): Brackets {
    const { isInList, inMachineCode } = this;
    this.isInList = true;
    this.inMachineCode = this.peek(0).tokenType === T.Inline;
    const opener = this.take(openerType);
    this.descend();
    const items = this.elements(item);
    this.isInList = isInList;
    this.inMachineCode = inMachineCode;
    this.ascend();
    const expected = closerType === T.RightParen ? "',' or ')'" : "',' or ']'";
    return { kind: "brackets", opener, items, closer: this.take(closerType, expected) };
  }

  /** Any element may be missing: OLE calls omit arguments, and an include file may supply it. */
  protected elements(item: Rule<Element>): List<Element> {
    const items: List<Element> = [];
    this.nextElement(items, item, 0);
    this.MANY({
      GATE: () => !this.sees(T.Semicolon) || isField(items.at(-1)) || this.followsMacroField(items),
      DEF: () => {
        items.push(this.take(T.Separator));
        this.nextElement(items, item, 1);
      },
    });
    return trimmed(items);
  }

  private nextElement(items: List<Element>, item: Rule<Element>, occurrence: number): void {
    const take = (): unknown => items.push(this.subrule(this.nextNumber(), item));
    this.either(this.followsIncludedOperand(), take, () => this.option(occurrence, take));
  }

  /** As in `({$I build.inc} > 20)`, where no token starts the element. */
  private followsIncludedOperand(): boolean {
    if (!this.peek().afterInclude || startsOperand(this.peek())) return false;
    return this.sees(T.BinaryOperator) || this.sees(T.Colon) || this.sees(T.DotDot);
  }

  /** A macro may stand for the first fields of a record constant. */
  private followsMacroField(items: List<Element>): boolean {
    return items.length === 1 && items[0].kind === "token" && this.sees(T.Colon, 3);
  }

  protected readonly argument: Rule<Element> = this.RULE("argument", () => {
    const left = this.SUBRULE(this.rangeOrValue);
    if (!this.when(this.sees(T.PairSeparator))) return left;
    const pair = this.OPTION((): Pair => {
      const separator = this.take(T.PairSeparator);
      const role = separator.tokenType === T.Colon ? "width" : "namedArgument";
      this.descend();
      const right = this.SUBRULE(this.argument);
      this.ascend();
      return { kind: "pair", role, left, separator, right };
    });
    return pair ?? left;
  });

  /** In square brackets, HP Pascal has structured constants: `Row[3 of 0]`, `Point[X: 0, Y: 1]`. */
  private readonly component: Rule<Element> = this.RULE("component", (): Element => {
    const element = this.SUBRULE(this.argument);
    if (!this.when(this.dialect.isHp)) return element;
    const operator = this.maybeIf(element.kind !== "pair" && element.kind !== "range", T.Of);
    const operand = this.subruleIf(operator, this.expression);
    if (element.kind === "pair") return { ...element, role: "field" };
    if (!operator || !operand || element.kind === "range") return element;
    const operation: Operation = { kind: "operation", operator, rest: undefined, operand };
    return { kind: "binary", first: element, operations: [operation] };
  });

  protected readonly tableEntry = this.RULE("tableEntry", (): Element => {
    const left = this.SUBRULE(this.expression);
    const separator = this.maybe(T.Colon);
    const right = this.subruleIf(separator, this.expression);
    return separator && right ? { kind: "pair", role: "field", left, separator, right } : left;
  });

  protected readonly rangeOrValue = this.RULE("rangeOrValue", (): Expression | Range => {
    const low = this.SUBRULE(this.expression);
    const dots = this.maybe(T.DotDot);
    const high = this.subruleIf(dots, this.expression);
    return dots && high ? { kind: "range", low, dots, high } : low;
  });
}

function mayStartSuffix({ tokenType: type }: Token): boolean {
  if (type === T.Dot || type === T.LeftParen || type === T.LeftBracket) return true;
  return type === T.Caret || type === T.Less || type === T.StringLiteral;
}

export function isField(element: Element | undefined): boolean {
  return element?.kind === "pair" && element.role === "field";
}
