import type { Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";
import type { List, Rule } from "./base.js";
import { DeclarationRules, type Declaration, type NameList } from "./declarations.js";
import type { Brackets, Element, Expression } from "./expressions.js";
import { isScriptUnit } from "./lookahead.js";
import type { Bodies, Body, Directives } from "./routines.js";
import type { Assembler, CaseArm, Clause, Statement } from "./statements.js";
import type { Type } from "./types.js";

/** A whole file, or the part of one that an include file holds. */
export type File = Module | Fragment;

/** A program, unit, library or package. An include file may have any run of these parts. */
export interface Module {
  kind: "module";
  heading: Heading | undefined;
  declarations: Declaration[];
  parts: UnitPart[];
  /** The main `begin`, or `initialization` and `finalization`. */
  clauses: Clause[];
  assembler: Assembler | undefined;
  end: Token | undefined;
  /** Or the semicolon, after a module of HP Pascal that is not the last thing in its file. */
  dot: Token | undefined;
}

export interface Heading {
  kind: "heading";
  keyword: Token;
  name: Expression;
  files: Brackets | undefined;
  directives: Directives;
}

/** `interface` or `implementation`; in HP Pascal, `export` or `implement`. */
export interface UnitPart {
  kind: "unitPart";
  keyword: Token;
  declarations: Declaration[];
}

export type Fragment =
  | { kind: "memberFragment"; members: Declaration[] }
  | { kind: "armFragment"; arms: List<CaseArm> }
  | { kind: "statementFragment"; statements: List<Statement> }
  | { kind: "rowFragment"; rows: List<Element>; semicolon: Token | undefined }
  | { kind: "typeFragment"; type: Type; semicolon: Token | undefined }
  | { kind: "listFragment"; list: NameList }
  | { kind: "bodyFragment"; body: Body; semicolon: Token | undefined };

export class FileRules extends DeclarationRules {
  readonly module = this.RULE("module", (bodies: Bodies): Module => {
    const heading = this.OPTION({
      GATE: () => this.startsHeading(),
      DEF: () => this.SUBRULE(this.heading),
    });
    const lacksInterface =
      heading?.keyword?.tokenType === T.Unit &&
      !this.sees(T.Interface) &&
      !this.peek().afterInclude;
    this.inScriptUnit = lacksInterface && isScriptUnit(this);
    const isUnit = heading?.keyword?.tokenType === T.Unit && !this.inScriptUnit;
    const needs = (isRequired: boolean): boolean => isRequired && !this.peek().afterInclude;
    const declarations =
      this.subruleIf(!needs(isUnit), this.declarations, { ARGS: [bodies] }) ?? [];

    // An include file may hold `implementation`.
    const mayHideParts = bodies === "whereSeen";
    const parts: UnitPart[] = [];
    this.optionIf(needs(isUnit) || this.sees(T.Interface), () =>
      parts.push(this.unitPart(this.take(T.Interface), mayHideParts ? "fromFirstSeen" : "none", 1)),
    );
    // Mac Pascal's units may have no implementation.
    const needsImplementation = needs(isUnit) && !mayHideParts && !this.sees(T.End);
    this.optionIf(needsImplementation || this.sees(T.Implementation), () => {
      const keyword = this.take(T.Implementation, "a declaration or 'implementation'");
      parts.push(this.unitPart(keyword, bodies === "none" ? "all" : bodies, 2));
    });

    const clauses: Clause[] = [];
    this.OPTION1(() => clauses.push(this.clause(this.take(T.StartKeyword))));
    this.OPTION2(() => clauses.push(this.clause(this.take(T.Finalization), 1)));
    const assembler = this.OPTION3(() => this.SUBRULE(this.assembler));

    const isOpen =
      (heading !== undefined && !this.dialect.isScript) ||
      clauses[0]?.keyword.tokenType === T.Begin;
    const ends = !assembler && (needs(isOpen) || this.sees(T.End));
    const expected = clauses.length > 0 ? "';' or 'end'" : "a declaration, 'begin' or 'end'";
    const end = this.takeIf(ends, T.End, expected);
    const dot = this.takeIf(ends || assembler !== undefined, T.Dot);
    this.take(T.EndOfText, dot ? T.EndOfText.LABEL! : "a declaration or 'begin'");
    return { kind: "module", heading, declarations, parts, clauses, assembler, end, dot };
  });

  /** HP Pascal's modules are declared in a program, or one after another in a file of their own. */
  protected readonly hpModule: Rule<Module> = this.RULE("hpModule", (): Module => {
    this.descend();
    const keyword = this.take(T.HpModule);
    const name = this.take(T.Identifier);
    const directives = [this.take(T.Semicolon)];
    const heading: Heading = { kind: "heading", keyword, name, files: undefined, directives };
    const declarations = this.SUBRULE(this.declarations, { ARGS: ["none"] });
    const parts = [this.unitPart(this.take(T.Export), "none", 1)];
    this.OPTION(() => parts.push(this.unitPart(this.take(T.Implement), "all", 2)));
    const end = this.take(T.End, "a declaration or 'end'");
    const dot = this.either(
      this.sees(T.Dot),
      () => this.take(T.Dot),
      () => this.take(T.Semicolon),
    );
    this.ascend();
    return {
      kind: "module",
      heading,
      declarations,
      parts,
      clauses: [],
      assembler: undefined,
      end,
      dot,
    };
  });

  startsHeading(): boolean {
    return this.sees(T.ModuleKeyword) && (!this.sees(T.Identifier) || this.sees(T.Identifier, 2));
  }

  private readonly heading = this.RULE("heading", (): Heading => {
    const keyword = this.take(T.ModuleKeyword);
    const name = this.SUBRULE(this.dottedName);
    const files = this.OPTION(() => this.SUBRULE(this.arguments));
    const directives: Directives = [];
    this.directivesWhile(directives, (distance) => distance === 1 && this.sees(T.Hint));
    directives.push(this.take(T.Semicolon));
    return { kind: "heading", keyword, name, files, directives };
  });

  private unitPart(keyword: Token, bodies: Bodies, occurrence: number): UnitPart {
    const declarations = this.subrule(occurrence, this.declarations, { ARGS: [bodies] });
    return { kind: "unitPart", keyword, declarations };
  }

  private whole(fragment: Fragment): Fragment {
    this.take(T.EndOfText);
    return fragment;
  }

  readonly memberFragment = this.RULE("memberFragment", () =>
    this.whole({ kind: "memberFragment", members: this.SUBRULE(this.members) }),
  );

  readonly armFragment = this.RULE("armFragment", () =>
    this.whole({ kind: "armFragment", arms: this.SUBRULE(this.caseArms) }),
  );

  readonly statementFragment = this.RULE("statementFragment", () =>
    this.whole({ kind: "statementFragment", statements: this.SUBRULE(this.statements) }),
  );

  readonly rowFragment = this.RULE("rowFragment", () =>
    this.whole({
      kind: "rowFragment",
      rows: this.elements(this.tableEntry),
      semicolon: this.maybe(T.Semicolon),
    }),
  );

  readonly listFragment = this.RULE("listFragment", () => {
    const entries = this.SUBRULE(this.listEntries);
    const semicolon = this.maybe(T.Semicolon);
    return this.whole({
      kind: "listFragment",
      list: { kind: "nameList", keyword: undefined, entries, semicolon },
    });
  });

  readonly bodyFragment = this.RULE("bodyFragment", () =>
    this.whole({
      kind: "bodyFragment",
      body: this.SUBRULE(this.body, { ARGS: ["all"] }),
      semicolon: this.maybe(T.Semicolon),
    }),
  );

  readonly typeFragment = this.RULE("typeFragment", () =>
    this.whole({
      kind: "typeFragment",
      type: this.SUBRULE(this.type),
      semicolon: this.maybe(T.Semicolon),
    }),
  );

  constructor(validates = false) {
    super(validates);
    this.performSelfAnalysis();
  }
}
