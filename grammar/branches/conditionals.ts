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

export interface Branch {
  /** Missing for the root, which is the whole file. */
  conditional: Conditional | undefined;
  /** Its tokens lie between these two token indices. */
  after: number;
  before: number;
  condition: Condition | undefined;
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

export function findConditionals(tokens: Token[]): Conditionals {
  const root = newBranch(undefined, -1, undefined);
  root.before = tokens.length;
  const all: Conditional[] = [];
  const byDirective = new Map<number, Conditional>();
  const branches = [root];
  const branchNumbers = new Int32Array(tokens.length);
  const outerNumbers: number[] = [];
  // After `{$DEFINE X}`, a test of X is a new question.
  const changes = new Map<string, number>();
  let branch = root;
  let number = 0;

  const startBranch = (conditional: Conditional, directive: Token): void => {
    const condition = conditionOf(directive);
    if (condition) condition.question += `#${changes.get(condition.question) ?? 0}`;
    branch = newBranch(conditional, directive.index, condition);
    number = branches.push(branch) - 1;
    conditional.branches.push(branch);
  };

  for (const token of tokens) {
    const { role, index } = token;
    // The array starts as zeros, and takes no memory where it is not written to.
    if (number > 0) branchNumbers[index] = number;
    if (role === Role.Code) {
      branch.hasCode = true;
    } else if (role === Role.Directive) {
      const symbol = symbolChangedBy(token);
      if (symbol) changes.set(symbol, (changes.get(symbol) ?? 0) + 1);
    } else if (role === Role.Opens) {
      if (branch.depth >= NESTING_LIMIT) throw nestingLimitError(token.startOffset);
      const conditional = { parent: branch, branches: [], opener: index, closer: index };
      all.push(conditional);
      byDirective.set(index, conditional);
      outerNumbers.push(number);
      startBranch(conditional, token);
    } else if (role !== Role.Comment) {
      const { conditional } = branch;
      if (!conditional) {
        throw new SourceError(`Found ${token.image} with no conditional open.`, token.startOffset);
      }
      byDirective.set(index, conditional);
      branchNumbers[index] = outerNumbers.at(-1)!;
      branch.before = index;
      if (role === Role.Switches) {
        startBranch(conditional, token);
      } else {
        if (branch.condition)
          conditional.branches.push({
            ...newBranch(conditional, index - 1, undefined),
            before: index,
          });
        conditional.closer = index;
        branch = conditional.parent;
        number = outerNumbers.pop()!;
      }
    }
  }
  if (branch.conditional) throw unclosedError(tokens[branch.conditional.opener]);
  return { all, byDirective, branchAt: (index) => branches[branchNumbers[index]] };
}

function newBranch(
  conditional: Conditional | undefined,
  after: number,
  condition: Condition | undefined,
): Branch {
  const depth = conditional ? conditional.parent.depth + 1 : 0;
  return { conditional, after, before: after + 1, condition, hasCode: false, depth };
}

function unclosedError(opener: Token): SourceError {
  const message = "Unclosed conditional: expected {$ENDIF} before the end of the file.";
  return new SourceError(message, opener.startOffset);
}
