import type { OrMethodOpts } from "chevrotain";
import type { Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";
import { trimmed, type List, type Rule } from "./base.js";
import type { Variable } from "./declarations.js";
import { ExpressionRules, type Brackets, type Expression, type Range } from "./expressions.js";
import { startsEnclosedAssignment } from "./lookahead.js";
import type { Type } from "./types.js";

export type Statement =
  | Simple
  | Enclosed
  | Jump
  | Labeled
  | InlineDeclaration
  | Block
  | Assembler
  | If
  | Case
  | For
  | Loop
  | Repeat
  | Try
  | Handler;

/** A call or an assignment. */
export interface Simple {
  kind: "simple";
  target: Expression;
  operator: Token | undefined;
  value: Expression | undefined;
}

/** An assignment in parentheses. */
export interface Enclosed {
  kind: "enclosed";
  opener: Token;
  statement: Statement;
  closer: Token;
}

/** `goto`, `raise`, or Mac Pascal's `return`. */
export interface Jump {
  kind: "jump";
  keyword: Token;
  value: Expression | undefined;
  at: Token | undefined;
  addresses: List<Expression>;
}

export interface Labeled {
  kind: "labeled";
  label: Expression;
  colon: Token;
  statement: Statement | undefined;
}

export interface InlineDeclaration {
  kind: "inlineDeclaration";
  keyword: Token;
  attributes: Brackets[];
  variable: Variable;
}

export interface Block {
  kind: "block";
  begin: Token;
  statements: List<Statement>;
  end: Token;
}

export interface Assembler {
  kind: "assembler";
  asm: Token;
  instructions: Token[];
  end: Token;
  registers: Brackets | undefined;
}

/** A whole chain of `else if`, kept flat so that its length costs no stack. */
export interface If {
  kind: "if";
  links: IfLink[];
  else: Token | undefined;
  alternative: Statement | undefined;
}

export interface IfLink {
  kind: "ifLink";
  else: Token | undefined;
  if: Token;
  condition: Expression;
  then: Token;
  statement: Statement | undefined;
}

export interface Case {
  kind: "case";
  case: Token;
  selector: Expression;
  of: Token;
  arms: List<CaseArm>;
  fallback: Clause | undefined;
  end: Token;
}

export interface CaseArm {
  kind: "caseArm";
  labels: List<Expression | Range>;
  colon: Token;
  statement: Statement | undefined;
}

/** A keyword and the statements under it: `else`, `finally`, `initialization`. */
export interface Clause {
  kind: "clause";
  keyword: Token;
  statements: List<Statement>;
}

export interface For {
  kind: "for";
  for: Token;
  var: Token | undefined;
  counter: Expression;
  colon: Token | undefined;
  type: Type | undefined;
  /** `:=` or `in`. */
  operator: Token;
  source: Expression;
  direction: Token | undefined;
  limit: Expression | undefined;
  do: Token;
  statement: Statement | undefined;
}

/** `while` or `with`. */
export interface Loop {
  kind: "loop";
  keyword: Token;
  subjects: List<Expression>;
  do: Token;
  statement: Statement | undefined;
}

export interface Repeat {
  kind: "repeat";
  body: Clause;
  until: Token;
  condition: Expression;
}

export interface Try {
  kind: "try";
  clauses: Clause[];
  /** Missing in HP Pascal, where the last clause is `recover` and at most one statement. */
  end: Token | undefined;
}

/** `on E: EAbort do`. */
export interface Handler {
  kind: "handler";
  on: Token;
  name: Token | undefined;
  colon: Token | undefined;
  type: Type;
  do: Token;
  statement: Statement | undefined;
}

const SEMICOLON_OR_END = "';' or 'end'";

export abstract class StatementRules extends ExpressionRules {
  protected abstract readonly type: Rule<Type>;
  protected abstract readonly typeName: Rule<Expression>;
  protected abstract readonly binding: Rule<Variable>;

  /** Whether this is a script for JvInterpreter, which allows a few things that compilers do not. */
  protected inScriptUnit = false;

  override start(tokens: Token[]): void {
    super.start(tokens);
    this.inScriptUnit = false;
  }

  protected readonly statements: Rule<List<Statement>> = this.RULE("statements", () => {
    this.descend();
    const list = this.terminated(this.statement, this.isNotRoutine, this.statementNeedsNoSemicolon);
    this.ascend();
    return list;
  });

  /** An anonymous method can start a statement, but a named one shows that an `end` is missing. */
  private readonly isNotRoutine = (): boolean =>
    !this.sees(T.ProceduralKeyword) || !this.sees(T.Identifier, 2);

  /** Items with any number of semicolons between them. */
  private terminated<Item>(
    item: Rule<Item>,
    startsItem: () => boolean,
    needsNoSemicolon: () => boolean,
  ): List<Item> {
    const list: List<Item> = [];
    let isSeparated = true;
    const semicolon = (): unknown => list.push(this.take(T.Semicolon));
    this.MANY(semicolon);
    this.MANY1({
      GATE: () => (isSeparated || this.isSemicolonOptional() || needsNoSemicolon()) && startsItem(),
      DEF: () => {
        const first = this.peek();
        const length = list.push(this.SUBRULE(item));
        this.MANY2(semicolon);
        isSeparated = list.length > length;
        if (isSeparated) this.finishItem(first);
      },
    });
    return trimmed(list);
  }

  /** An include file may hold it, and Inno Setup never asks for one. */
  private isSemicolonOptional(): boolean {
    return this.dialect.isScript || this.peek().afterInclude;
  }

  /** JvInterpreter asks for none after a statement that ends in `end`. */
  private readonly statementNeedsNoSemicolon = (): boolean =>
    this.inScriptUnit && this.peek(0).tokenType === T.End;

  /** Delphi asks for no semicolon between the arms of a `case`: `1: Start  2: Stop`. */
  private readonly startsLabels = (): boolean =>
    this.sees(T.Colon, 2) || this.sees(T.Comma, 2) || this.sees(T.DotDot, 2);

  private readonly statement: Rule<Statement> = this.RULE("statement", () => this.OR(this.kinds));

  private readonly kinds: OrMethodOpts<Statement> = {
    ERR_MSG: "a statement",
    IGNORE_AMBIGUITIES: true,
    DEF: [
      { ALT: () => this.SUBRULE(this.block) },
      { ALT: () => this.SUBRULE(this.if) },
      { ALT: () => this.SUBRULE(this.case) },
      { ALT: () => this.SUBRULE(this.for) },
      { ALT: () => this.SUBRULE(this.while) },
      { ALT: () => this.SUBRULE(this.with) },
      { ALT: () => this.SUBRULE(this.repeat) },
      { ALT: () => this.SUBRULE(this.try) },
      { ALT: () => this.SUBRULE(this.jump) },
      { ALT: () => this.SUBRULE(this.assembler) },
      { ALT: () => this.SUBRULE(this.inlineDeclaration) },
      { GATE: () => this.isKeywordHere(), ALT: () => this.SUBRULE(this.handler) },
      { GATE: () => this.isKeywordHere(), ALT: () => this.SUBRULE(this.return) },
      { GATE: () => startsEnclosedAssignment(this), ALT: () => this.SUBRULE(this.enclosed) },
      { ALT: () => this.SUBRULE(this.simple) },
    ],
  };

  /** The statement, if any, that follows `then`, `else`, `do` or a label. */
  private governed(occurrence = 0): Statement | undefined {
    const addsLevel = !this.sees(T.Begin);
    if (addsLevel) this.descend();
    const statement = this.option(10 + occurrence, {
      GATE: this.isNotFallback,
      DEF: () => this.subrule(10 + occurrence, this.statement),
    });
    if (addsLevel) this.ascend();
    return statement;
  }

  private readonly isNotFallback = (): boolean =>
    !this.sees(T.Otherwise) ||
    this.sees(T.PairSeparator, 2) ||
    this.sees(T.Dot, 2) ||
    this.sees(T.Comma, 2);

  private readonly simple = this.RULE("simple", (): Simple | Labeled => {
    const target = this.OR(this.targets);
    const node: Simple = { kind: "simple", target, operator: undefined, value: undefined };
    this.OPTION(() => {
      node.operator = this.take(T.Assignment);
      node.value = this.SUBRULE(this.expression);
    });
    const labeled = this.OPTION1({
      GATE: () => target.kind === "token" && node.operator === undefined,
      DEF: (): Labeled => {
        const colon = this.take(T.Colon);
        return { kind: "labeled", label: target, colon, statement: this.governed() };
      },
    });
    return labeled ?? node;
  });

  private readonly enclosed = this.RULE("enclosed", (): Enclosed => {
    const opener = this.take(T.LeftParen);
    this.descend();
    const statement = this.SUBRULE(this.statement);
    this.ascend();
    return { kind: "enclosed", opener, statement, closer: this.take(T.RightParen) };
  });

  private readonly targets: OrMethodOpts<Expression> = {
    ERR_MSG: "a statement",
    DEF: [
      { ALT: () => this.SUBRULE(this.designator) },
      {
        ALT: () => {
          const operator = this.take(T.AtSign);
          return { kind: "unary", operator, operand: this.SUBRULE1(this.designator) };
        },
      },
    ],
  };

  /** `on` and `return` are also names, but no operand can follow a name. */
  private isKeywordHere(): boolean {
    return this.sees(T.Atom, 2) || this.sees(T.Not, 2);
  }

  private readonly return = this.RULE("return", () => this.finishJump(this.take(T.Return)));

  private readonly jump = this.RULE("jump", () => this.finishJump(this.take(T.JumpKeyword)));

  private finishJump(keyword: Token): Jump {
    const value = this.OPTION(() => this.SUBRULE(this.expression));
    const node: Jump = { kind: "jump", keyword, value, at: undefined, addresses: [] };
    this.OPTION1(() => {
      node.at = this.take(T.At);
      node.addresses = this.separated(this.expression, T.Comma);
    });
    return node;
  }

  private readonly inlineDeclaration = this.RULE("inlineDeclaration", (): InlineDeclaration => {
    const keyword = this.take(T.InlineKeyword);
    const attributes: Brackets[] = [];
    this.MANY(() => attributes.push(this.SUBRULE(this.attributeList)));
    return { kind: "inlineDeclaration", keyword, attributes, variable: this.SUBRULE(this.binding) };
  });

  protected readonly block = this.RULE("block", (): Block => ({
    kind: "block",
    begin: this.take(T.Begin),
    statements: this.SUBRULE(this.statements),
    end: this.take(T.End, SEMICOLON_OR_END),
  }));

  protected readonly assembler = this.RULE("assembler", (): Assembler => {
    const asm = this.take(T.Asm);
    const instructions: Token[] = [];
    this.MANY(() => instructions.push(this.take(T.Instruction)));
    const end = this.take(T.End);
    const registers = this.OPTION(() => this.SUBRULE(this.squareBrackets));
    return { kind: "assembler", asm, instructions, end, registers };
  });

  private readonly if = this.RULE("if", (): If => {
    const links = [this.ifLink(undefined, 0)];
    this.MANY({
      GATE: () => this.sees(T.If, 2),
      DEF: () => links.push(this.ifLink(this.take(T.Else), 1)),
    });
    const node: If = { kind: "if", links, else: undefined, alternative: undefined };
    this.OPTION(() => {
      node.else = this.take(T.Else);
      node.alternative = this.governed(2);
    });
    return node;
  });

  private ifLink(elseKeyword: Token | undefined, occurrence: number): IfLink {
    return {
      kind: "ifLink",
      else: elseKeyword,
      if: this.take(T.If),
      condition: this.subrule(occurrence, this.expression),
      then: this.take(T.Then),
      statement: this.governed(occurrence),
    };
  }

  private readonly case = this.RULE("case", (): Case => ({
    kind: "case",
    case: this.take(T.Case),
    selector: this.SUBRULE(this.expression),
    of: this.take(T.Of),
    arms: this.SUBRULE(this.caseArms),
    fallback: this.OPTION(() => this.clause(this.take(T.Fallback))),
    end: this.take(T.End, "';', 'else' or 'end'"),
  }));

  protected readonly caseArms: Rule<List<CaseArm>> = this.RULE("caseArms", () =>
    this.terminated(this.caseArm, this.isNotFallback, this.startsLabels),
  );

  private readonly caseArm = this.RULE("caseArm", (): CaseArm => ({
    kind: "caseArm",
    labels: this.separated(this.rangeOrValue, T.Comma),
    colon: this.take(T.Colon, "',' or ':'"),
    statement: this.governed(),
  }));

  protected clause(keyword: Token, occurrence = 0): Clause {
    return { kind: "clause", keyword, statements: this.subrule(occurrence, this.statements) };
  }

  private readonly for = this.RULE("for", (): For => {
    const forKeyword = this.take(T.For);
    const varKeyword = this.maybe(T.Var);
    const counter = this.SUBRULE(this.designator);
    const colon = this.maybeIf(varKeyword !== undefined, T.Colon);
    const type = this.subruleIf(colon, this.type);
    const counts = !this.sees(T.In);
    return {
      kind: "for",
      for: forKeyword,
      var: varKeyword,
      counter,
      colon,
      type,
      operator: this.either(
        counts,
        () => this.take(T.Assign),
        () => this.take(T.In),
      ),
      source: this.SUBRULE(this.expression),
      direction: this.takeIf(counts, T.Direction),
      limit: this.subruleIf(counts, this.expression),
      do: this.take(T.Do),
      statement: this.governed(),
    };
  });

  private readonly while = this.RULE("while", (): Loop => ({
    kind: "loop",
    keyword: this.take(T.While),
    subjects: [this.SUBRULE(this.expression)],
    do: this.take(T.Do),
    statement: this.governed(),
  }));

  private readonly with = this.RULE("with", (): Loop => ({
    kind: "loop",
    keyword: this.take(T.With),
    subjects: this.separated(this.expression, T.Comma),
    do: this.take(T.Do),
    statement: this.governed(),
  }));

  private readonly repeat = this.RULE("repeat", (): Repeat => ({
    kind: "repeat",
    body: this.clause(this.take(T.Repeat)),
    until: this.take(T.Until, "';' or 'until'"),
    condition: this.SUBRULE(this.expression),
  }));

  private readonly try = this.RULE("try", (): Try => {
    const body = this.clause(this.take(T.Try));
    const expected = this.dialect.isHp ? "';' or 'recover'" : "';', 'except' or 'finally'";
    const keyword = this.take(T.HandlingKeyword, expected);
    return this.either(
      keyword.tokenType === T.Recover,
      () => this.finishRecovery(body, keyword),
      () => this.finishTry(body, keyword),
    );
  });

  private finishRecovery(body: Clause, keyword: Token): Try {
    const statement = this.governed();
    const recovery: Clause = { kind: "clause", keyword, statements: statement ? [statement] : [] };
    return { kind: "try", clauses: [body, recovery], end: undefined };
  }

  private finishTry(body: Clause, keyword: Token): Try {
    const clauses = [body, this.clause(keyword, 1)];
    this.OPTION({
      GATE: () => keyword.tokenType === T.Except,
      DEF: () => clauses.push(this.clause(this.take(T.Else), 2)),
    });
    // A script's `try` may have both `except` and `finally`.
    this.OPTION1({
      GATE: () => this.dialect.isScript,
      DEF: () => clauses.push(this.clause(this.take(T.HandlingKeyword), 3)),
    });
    return { kind: "try", clauses, end: this.take(T.End, SEMICOLON_OR_END) };
  }

  private readonly handler = this.RULE("handler", (): Handler => {
    const on = this.take(T.On);
    const name = this.maybeIf(this.sees(T.Colon, 2), T.Identifier);
    return {
      kind: "handler",
      on,
      name,
      colon: this.takeIf(name, T.Colon),
      type: this.SUBRULE(this.typeName),
      do: this.take(T.Do),
      statement: this.governed(),
    };
  });
}
