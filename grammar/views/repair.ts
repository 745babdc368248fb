// Mends a view that does not parse, by taking other branches of the conditionals near the failure.
import { checkpointBefore, FILE_START, type Checkpoint } from "./checkpoint.js";
import type { Change } from "./choice.js";
import {
  holds,
  type Branch,
  type Conditional,
  type Conditionals,
} from "../branches/conditionals.js";
import type { Dialect } from "../dialects/dialect.js";
import { parseView, type Failure, type Success } from "../rules/parser.js";
import type { Selection, Selector, ViewRequest } from "./selection.js";
import { is, type Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

export interface Attempt {
  selection: Selection;
  result: Success | Failure;
}

/** How many conditionals are changed, nearest first, before a failure is given up. */
const CONDITIONALS_TRIED = 24;
/** How many of them may lie well above the failure, where they are unlikely to be its cause. */
const DISTANT_ONES_TRIED = 3;
/** How many may come before the branch that the parser read last. */
const EMPTY_ONES_TRIED_FIRST = 8;
/** A retry reads this many tokens at first, and goes on only if they parse. */
const FIRST_STRETCH = 500;
/** The parser looks ahead, so a failure this near to where a view is cut off may be the cut's fault. */
const LOOKAHEAD = 250;
/** The tokens that all of a file's retries may parse, so that no file takes for ever. */
const BUDGET = { base: 2_000_000, perToken: 20, perConditional: 2_000 };

export class Repairer {
  private budget: number;
  /** For a failure inside a target, the conditionals that an earlier search changed in vain. */
  private readonly triedInVain = new Map<Token, Set<Conditional>>();
  private byQuestion: Map<string, Conditional[]> | undefined = undefined;

  constructor(
    private readonly tokens: Token[],
    private readonly conditionals: Conditionals,
    private readonly selector: Selector,
    private readonly dialect: Dialect,
  ) {
    const { base, perToken, perConditional } = BUDGET;
    this.budget = base + perToken * tokens.length + perConditional * conditionals.all.length;
  }

  get isExhausted(): boolean {
    return this.budget <= 0;
  }

  /** It is no retry, and so costs none of the budget. */
  firstAttempt(request: ViewRequest): Attempt {
    const selection = this.selector.select(request);
    return { selection, result: parseView(selection.tokens, request.guesses, this.dialect) };
  }

  /** Keeps the first change that takes the parser further. Gives nothing if there is none. */
  advance(request: ViewRequest, selection: Selection, failure: Failure): Attempt | undefined {
    const near = branchesNear(selection.branches, failure, request.target);
    let checkpoint: Checkpoint | undefined;
    const isInTarget = request.target !== undefined && holds(request.target, failure.found.index);
    const candidates = isInTarget
      ? this.stillLikely(near, failure, lastTaken(selection, failure))
      : withFewAlreadyParsed(near.slice(0, CONDITIONALS_TRIED), failure);
    for (const [taken, change] of this.changesAmong(candidates, request)) {
      if (this.isExhausted) break;
      checkpoint ??= checkpointBefore(failure, selection, near);
      const { from } = checkpoint;
      request.choice.apply(change);
      const changed = [taken.conditional!, ...change.dependents];
      const attempt = changed.every(({ opener }) => opener > from)
        ? this.retryFrom(checkpoint, request)
        : this.parse(request, this.selector.select(request));
      const { result } = attempt;
      if (result.tree) return attempt;
      // To fail at the start of the next branch too is no progress, though it lies further on:
      //   Name := 'a' {$IF A} 'b' {$ELSEIF B} 'c' {$IFEND};
      const isSamePlace =
        this.conditionals.branchAt(result.found.index) === change.branch &&
        lastTaken(attempt.selection, result) === lastTaken(selection, failure);
      if (!isSamePlace && this.isFurther(result, failure)) return attempt;
      request.choice.undo();
    }
    if (isInTarget) this.giveUp(candidates, failure);
    return undefined;
  }

  /**
   * Where the failure lies inside the target, the target is mostly at fault: it is prose, or has a
   * typing error that no compiler ever saw. So the search for another cause is short.
   */
  private stillLikely(near: Branch[], failure: Failure, last: Token | undefined): Branch[] {
    // Without a heading, any branch above may decide what kind of fragment the file is.
    const start = failure.hasHeading ? startOfPreviousDeclaration(failure) : 0;
    const tried = this.triedInVain.get(failure.found);
    const likely = withFewDistant(near, ({ closer }) => closer <= start);
    // The branch that the target excludes may lie beyond many conditionals that gave no code.
    const previous = likely.findIndex((branch) => last !== undefined && holds(branch, last.index));
    if (previous >= EMPTY_ONES_TRIED_FIRST) likely.unshift(...likely.splice(previous, 1));
    return likely
      .slice(0, CONDITIONALS_TRIED)
      .filter(({ conditional }) => !tried?.has(conditional!));
  }

  private giveUp(candidates: Branch[], { found }: Failure): void {
    const tried = this.triedInVain.get(found) ?? new Set();
    for (const { conditional } of candidates) tried.add(conditional!);
    this.triedInVain.set(found, tried);
  }

  /** Two changes to each conditional come first, so that a long `{$ELSEIF}` chain holds up no other. */
  private *changesAmong(branches: Branch[], request: ViewRequest): Generator<[Branch, Change]> {
    const postponed: [Branch, Generator<Change>][] = [];
    for (const taken of branches) {
      const changes = this.changesOf(taken, request);
      for (const { value, done } of [changes.next(), changes.next()])
        if (!done) yield [taken, value];
      postponed.push([taken, changes]);
    }
    for (const [taken, changes] of postponed) for (const change of changes) yield [taken, change];
  }

  /** To each other branch as a compiler would get there, and then to each against the known facts. */
  private *changesOf(taken: Branch, { choice }: ViewRequest): Generator<Change> {
    const conditional = taken.conditional!;
    const againstFacts: Change[] = [];
    for (const branch of conditional.branches) {
      if (branch === taken || choice.broken.has(branch)) continue;
      const facts = choice.factsMissingFor(branch);
      const dependents = facts
        .flatMap(({ question }) => this.conditionalsTesting(question))
        .filter((other) => other !== conditional && choice.hasChosen(other));
      yield { branch, facts, dependents };
      if (dependents.length > 0) againstFacts.push({ branch, facts: [], dependents: [] });
    }
    yield* againstFacts;
  }

  private conditionalsTesting(question: string): Conditional[] {
    this.byQuestion ??= conditionalsByQuestion(this.conditionals.all);
    return this.byQuestion.get(question)!;
  }

  /** Most retries fail again soon, so they read ever longer stretches. A success is the whole view. */
  private retryFrom(start: Checkpoint, request: ViewRequest): Attempt {
    for (let length = FIRST_STRETCH; ; length *= 4) {
      const rest = this.selector.select(request, start.from, length);
      const isCut = rest.tokens.length >= length && rest.tokens.at(-1) !== this.tokens.at(-1);
      const attempt = this.parse(request, {
        tokens: start.tokens.concat(rest.tokens, isCut ? this.tokens.slice(-1) : []),
        branches: start.branches.concat(rest.branches),
      });
      const { result } = attempt;
      if (isCut && (result.tree || result.found.index > rest.tokens.at(-LOOKAHEAD)!.index))
        continue;
      const isPartial = result.tree && start !== FILE_START;
      return isPartial ? this.parse(request, this.selector.select(request)) : attempt;
    }
  }

  private parse(request: ViewRequest, selection: Selection): Attempt {
    this.budget -= selection.tokens.length;
    return { selection, result: parseView(selection.tokens, request.guesses, this.dialect) };
  }

  /**
   * A heading without a body takes all that follows for nested routines, and fails only at the end of
   * the file. So a failure inside a routine counts from where the routine starts.
   */
  private isFurther(next: Failure, previous: Failure): boolean {
    const start = ({ unfinished: [outermost], found }: Failure): number =>
      outermost !== undefined && startsRoutine(this.tokens[outermost]) ? outermost : found.index;
    return (start(next) - start(previous) || next.found.index - previous.found.index) > 0;
  }
}

/**
 * Where the likely causes of a failure start. The declaration above the one that failed counts, as it
 * may have taken the other's first tokens. For a failure in the main block, the whole file counts.
 */
function startOfPreviousDeclaration({ unfinished: [outermost], items }: Failure): number {
  if (outermost === undefined) return 0;
  for (let at = items.length - 3; at >= 0; at -= 3)
    if (items[at + 2] === outermost) return items[at];
  return outermost;
}

/**
 * A conditional inside a declaration that parsed, well above the failure, is hardly ever its cause.
 * Yet each change to one reads the file again from its start, so only the nearest few are kept.
 */
function withFewAlreadyParsed(near: Branch[], failure: Failure): Branch[] {
  const start = startOfPreviousDeclaration(failure);
  return withFewDistant(
    near,
    (conditional) => conditional.closer < start && isInsideItem(conditional, failure.items),
  );
}

function withFewDistant(
  near: Branch[],
  isDistant: (conditional: Conditional) => boolean,
): Branch[] {
  let distant = 0;
  return near.filter(
    ({ conditional }) => !isDistant(conditional!) || ++distant <= DISTANT_ONES_TRIED,
  );
}

function isInsideItem({ opener, closer }: Conditional, items: number[]): boolean {
  for (let at = 0; at < items.length; at += 3)
    if (items[at] < opener && closer < items[at + 1]) return true;
  return false;
}

function lastTaken({ tokens }: Selection, { found }: Failure): Token | undefined {
  return tokens[tokens.lastIndexOf(found) - 1];
}

function startsRoutine(token: Token): boolean {
  return is(token, T.RoutineKeyword) || is(token, T.Class) || is(token, T.Generic);
}

/** The branches that may be at fault, nearest first to the failure or to an unfinished declaration. */
function branchesNear(taken: Branch[], failure: Failure, target: Branch | undefined): Branch[] {
  const places = [failure.found.index, ...failure.unfinished.slice(0, 2)];
  const distance = ({ conditional, after }: Branch): number => {
    const { opener, closer } = conditional!;
    let least = Infinity;
    for (const at of places)
      least = Math.min(least, Math.abs(at - opener), Math.abs(at - after), Math.abs(at - closer));
    return least;
  };
  return taken
    .filter((branch) => branch.conditional!.opener < failure.found.index)
    .filter((branch) => !target || (branch !== target && !holds(branch, target.after)))
    .map((branch) => ({ branch, distance: distance(branch) }))
    .sort((a, b) => a.distance - b.distance || a.branch.after - b.branch.after)
    .map(({ branch }) => branch);
}

function conditionalsByQuestion(all: Conditional[]): Map<string, Conditional[]> {
  const byQuestion = new Map<string, Conditional[]>();
  for (const conditional of all) {
    for (const { condition } of conditional.branches) {
      if (!condition) continue;
      if (!byQuestion.has(condition.question)) byQuestion.set(condition.question, []);
      byQuestion.get(condition.question)!.push(conditional);
    }
  }
  return byQuestion;
}
