// The tree of a file's conditionals and their branches.
import { conditionOf, symbolChangedBy, type Condition } from "../tokens/directives.js";
import { NESTING_LIMIT, nestingLimitError, SourceError } from "../tokens/errors.js";
import { Role, type Token } from "../tokens/token.js";

export interface Conditional {
  parent: Branch;
  /** The last has no condition. It is empty where there is no `{$ELSE}`. */
  branches: Branch[];
  /** The token indices of the opening and the closing directive. */
  opener: number;
  closer: number;
}

/** A question with one of its answers. A text has one object for each, so they compare with `===`. */
export interface Fact extends Condition {
  opposite: Fact;
}

export interface Branch {
  /** Missing for the root, which is the whole file. */
  conditional: Conditional | undefined;
  /** Its place among the conditional's branches, from 0. */
  position: number;
  /** Its tokens lie between these two token indices. */
  after: number;
  before: number;
  condition: Fact | undefined;
  /** Kept by `factsInside`. */
  facts: Set<Fact> | undefined;
  /** Whether it has code outside the conditionals that it holds. */
  hasCode: boolean;
  /** The number of conditionals around its tokens. */
  depth: number;
}

export interface Conditionals {
  /** In source order. */
  all: Conditional[];
  /** Each conditional, by the token index of each of its directives. */
  byDirective: Map<number, Conditional>;
  /** The innermost branch around a token; for a conditional's directive, the one around them all. */
  branchAt(index: number): Branch;
}

/** Builds the tree, as it is shown the directives of conditionals in order. */
export class BranchReader {
  /** The innermost open branch. */
  branch = newBranch(undefined, -1, undefined);
  private readonly factsByQuestion = new Map<string, Fact>();

  /** Tests of a symbol are the same question only if `versionOf` gives them the same number. */
  constructor(private readonly versionOf: (question: string, directive: Token) => number) {}

  /** Returns the directive's conditional, or nothing if it needs an open one and there is none. */
  follow(directive: Token): Conditional | undefined {
    const { branch } = this;
    const { role, index } = directive;
    if (role === Role.Opens) {
      if (branch.depth >= NESTING_LIMIT) throw nestingLimitError(directive.startOffset);
      return this.startBranch(
        { parent: branch, branches: [], opener: index, closer: index },
        directive,
      );
    }
    const { conditional } = branch;
    if (!conditional) return undefined;
    branch.before = index;
    if (role === Role.Switches) return this.startBranch(conditional, directive);
    if (branch.condition) conditional.branches.push(newBranch(conditional, index - 1, undefined));
    conditional.closer = index;
    this.branch = conditional.parent;
    return conditional;
  }

  private startBranch(conditional: Conditional, directive: Token): Conditional {
    this.branch = newBranch(conditional, directive.index, this.factTestedBy(directive));
    conditional.branches.push(this.branch);
    return conditional;
  }

  private factTestedBy(directive: Token): Fact | undefined {
    const condition = conditionOf(directive);
    if (!condition) return undefined;
    const question = `${condition.question}#${this.versionOf(condition.question, directive)}`;
    let yes = this.factsByQuestion.get(question);
    if (!yes) {
      this.factsByQuestion.set(question, (yes = { question, answer: true } as Fact));
      yes.opposite = { question, answer: false, opposite: yes };
    }
    return condition.answer ? yes : yes.opposite;
  }
}

/** `trivia` are those of the tokens that are not code. */
export function findConditionals(tokens: Token[], trivia: Token[]): Conditionals {
  // After `{$DEFINE X}`, a test of X is a new question.
  const changedAt = new Map<string, number>();
  const reader = new BranchReader((symbol) => changedAt.get(symbol) ?? -1);
  Object.assign(reader.branch, { before: tokens.length, hasCode: true });
  const all: Conditional[] = [];
  const byDirective = new Map<number, Conditional>();
  const branches = [reader.branch];
  // It starts as zeros, which stand for the root, and takes no memory where it is not written to.
  const branchNumbers = new Int32Array(tokens.length);
  let number = 0;
  let previous = -1;
  for (const token of trivia) {
    const { role, index } = token;
    if (number > 0) branchNumbers.fill(number, previous + 1, index + 1);
    if (index > previous + 1) reader.branch.hasCode = true;
    previous = index;
    if (role === Role.Directive) {
      const symbol = symbolChangedBy(token);
      if (symbol) changedAt.set(symbol, index);
    } else if (role !== Role.Comment) {
      const conditional = reader.follow(token);
      if (!conditional)
        throw new SourceError(`Found ${token.image} with no conditional open.`, token.startOffset);
      if (role === Role.Opens) all.push(conditional);
      byDirective.set(index, conditional);
      branchNumbers[index] = branchNumbers[conditional.opener];
      number = role === Role.Closes ? branchNumbers[index] : branches.push(reader.branch) - 1;
    }
  }
  if (reader.branch.conditional) throw unclosedError(tokens[reader.branch.conditional.opener]);
  return { all, byDirective, branchAt: (index) => branches[branchNumbers[index]] };
}

export function holds({ after, before }: Branch, tokenIndex: number): boolean {
  return after < tokenIndex && tokenIndex < before;
}

function newBranch(
  conditional: Conditional | undefined,
  after: number,
  condition: Fact | undefined,
): Branch {
  return {
    conditional,
    position: conditional?.branches.length ?? 0,
    after,
    before: after + 1,
    condition,
    facts: undefined,
    hasCode: false,
    depth: conditional ? conditional.parent.depth + 1 : 0,
  };
}

function unclosedError(opener: Token): SourceError {
  const message = "Unclosed conditional: expected {$ENDIF} before the end of the file.";
  return new SourceError(message, opener.startOffset);
}
