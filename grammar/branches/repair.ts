// Mends a view that does not parse, by flipping the conditionals near the failure.
import { checkpointBefore, FILE_START, type Checkpoint } from "./checkpoint.js";
import type { Flip } from "./choice.js";
import type { Branch, Conditional, Conditionals } from "./conditionals.js";
import type { Failure, Success } from "../rules/parser.js";
import type { Order, Selection, Selector } from "./selection.js";
import { is, type Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

export interface Attempt {
  selection: Selection;
  result: Success | Failure;
}

/** A view that is being looked for. */
export interface Trial extends Order {
  /** The branch that the view is for, which no flip may lose. */
  goal: Branch | undefined;
  parse(tokens: Token[]): Success | Failure;
}

/** How many conditionals are flipped, nearest first, before a failure is given up. */
const CONDITIONALS_TRIED = 24;
/** Of those that are unlikely to be the cause, since they lie above the failure's neighbourhood. */
const OUTSIDERS_TRIED = 3;
/** A retry reads this many tokens at first, and goes on only if they parse. */
const FIRST_STRETCH = 500;
/** The parser looks ahead, so a failure this near to where a view is cut off may be the cut's fault. */
const LOOKAHEAD = 250;
/** The tokens that all of a file's retries may parse, so that no file takes for ever. */
const BUDGET = { base: 2_000_000, perToken: 20, perConditional: 2_000 };

export class Repairer {
  private budget: number;
  /** For a failure inside a goal, the conditionals that were flipped in vain under an earlier plan. */
  private readonly triedInVain = new Map<Token, Set<Conditional>>();
  private askers: Map<string, Conditional[]> | undefined = undefined;

  constructor(
    private readonly tokens: Token[],
    private readonly conditionals: Conditionals,
    private readonly selector: Selector,
  ) {
    const { base, perToken, perConditional } = BUDGET;
    this.budget = base + perToken * tokens.length + perConditional * conditionals.all.length;
  }

  get isExhausted(): boolean {
    return this.budget <= 0;
  }

  /** Keeps the first flip that takes the parser further. Gives nothing if there is none. */
  advance(trial: Trial, selection: Selection, failure: Failure): Attempt | undefined {
    const near = branchesNear(selection.branches, failure, trial.goal);
    const checkpoint = checkpointBefore(failure, selection.tokens, near);
    const isInGoal = trial.goal !== undefined && holds(trial.goal, failure.found.index);
    const candidates = isInGoal
      ? this.stillLikely(near, failure)
      : withFewSettled(near.slice(0, CONDITIONALS_TRIED), failure);
    for (const [taken, flip] of this.flipsAmong(candidates, trial)) {
      if (this.isExhausted) break;
      trial.choice.flip(flip);
      const changed = [taken.conditional!, ...flip.dependents];
      const attempt = changed.every(({ opener }) => opener > checkpoint.from)
        ? this.retryFrom(checkpoint, trial)
        : this.parse(trial, this.selector.select(trial));
      const { result } = attempt;
      if (result.tree) return attempt;
      // To fail at the start of the next branch too is no progress, though it lies further on:
      //   Name := 'a' {$IF A} 'b' {$ELSEIF B} 'c' {$IFEND};
      const isSamePlace =
        this.conditionals.branchAt(result.found.index) === flip.branch &&
        lastTaken(attempt.selection, result) === lastTaken(selection, failure);
      if (!isSamePlace && this.isFurther(result, failure)) return attempt;
      trial.choice.undoFlip();
    }
    if (isInGoal) this.giveUp(candidates, failure);
    return undefined;
  }

  /**
   * A goal that fails inside itself is mostly at fault itself: it is prose, or has a typing error that
   * no compiler ever saw. So the search for another cause is short.
   */
  private stillLikely(near: Branch[], failure: Failure): Branch[] {
    const start = startOfNeighbourhood(failure);
    const tried = this.triedInVain.get(failure.found);
    return withFewOutsiders(near, ({ closer }) => closer <= start)
      .slice(0, CONDITIONALS_TRIED)
      .filter(({ conditional }) => !tried?.has(conditional!));
  }

  private giveUp(candidates: Branch[], { found }: Failure): void {
    const tried = this.triedInVain.get(found) ?? new Set();
    for (const { conditional } of candidates) tried.add(conditional!);
    this.triedInVain.set(found, tried);
  }

  /** Two flips of each conditional come first, so that a long `{$ELSEIF}` chain holds up no other. */
  private *flipsAmong(branches: Branch[], trial: Trial): Generator<[Branch, Flip]> {
    const postponed: [Branch, Generator<Flip>][] = [];
    for (const taken of branches) {
      const flips = this.flipsOf(taken, trial);
      for (const { value, done } of [flips.next(), flips.next()]) if (!done) yield [taken, value];
      postponed.push([taken, flips]);
    }
    for (const [taken, flips] of postponed) for (const flip of flips) yield [taken, flip];
  }

  /** To each other branch as a compiler would get there, and then to each as an exception. */
  private *flipsOf(taken: Branch, { choice }: Trial): Generator<Flip> {
    const conditional = taken.conditional!;
    const exceptions: Flip[] = [];
    for (const branch of conditional.branches) {
      if (branch === taken) continue;
      const answers = choice.answersNeededBy(branch);
      const dependents = answers
        .flatMap(({ question }) => this.askersOf(question))
        .filter((asker) => asker !== conditional && choice.hasChosen(asker));
      yield { branch, answers, dependents };
      if (dependents.length > 0) exceptions.push({ branch, answers: [], dependents: [] });
    }
    yield* exceptions;
  }

  private askersOf(question: string): Conditional[] {
    this.askers ??= conditionalsByQuestion(this.conditionals.all);
    return this.askers.get(question)!;
  }

  /** Most retries fail again soon, so they read ever longer stretches. A success is the whole view. */
  private retryFrom(start: Checkpoint, trial: Trial): Attempt {
    for (let length = FIRST_STRETCH; ; length *= 4) {
      const rest = this.selector.select(trial, start.from, length);
      const isCut = rest.tokens.length >= length && rest.tokens.at(-1) !== this.tokens.at(-1);
      const attempt = this.parse(trial, {
        tokens: start.tokens.concat(rest.tokens, isCut ? this.tokens.slice(-1) : []),
        branches: start.branches.concat(rest.branches),
      });
      const { result } = attempt;
      if (isCut && (result.tree || result.found.index > rest.tokens.at(-LOOKAHEAD)!.index))
        continue;
      const isPartial = result.tree && start !== FILE_START;
      return isPartial ? this.parse(trial, this.selector.select(trial)) : attempt;
    }
  }

  private parse(trial: Trial, selection: Selection): Attempt {
    this.budget -= selection.tokens.length;
    return { selection, result: trial.parse(selection.tokens) };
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

/** An include file's fragment may be a misreading of anything above it. */
function startOfNeighbourhood(failure: Failure): number {
  return failure.hasHeading ? startOfPreviousDeclaration(failure) : 0;
}

/**
 * The declaration before the one that failed may have taken what was the latter's. A main block may be
 * a misreading of anything above it.
 */
function startOfPreviousDeclaration({ unfinished: [outermost], items }: Failure): number {
  if (outermost === undefined) return 0;
  for (let at = items.length - 3; at >= 0; at -= 3)
    if (items[at + 2] === outermost) return items[at];
  return outermost;
}

/**
 * A conditional inside a declaration that parsed, well above the failure, is hardly ever its cause.
 * Yet each flip of one reads the file again from its start, so only the nearest few are kept.
 */
function withFewSettled(near: Branch[], failure: Failure): Branch[] {
  const start = startOfPreviousDeclaration(failure);
  return withFewOutsiders(
    near,
    (conditional) => conditional.closer < start && isInsideItem(conditional, failure.items),
  );
}

function withFewOutsiders(
  near: Branch[],
  isOutsider: (conditional: Conditional) => boolean,
): Branch[] {
  let outsiders = 0;
  return near.filter(
    ({ conditional }) => !isOutsider(conditional!) || ++outsiders <= OUTSIDERS_TRIED,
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

function holds({ after, before }: Branch, index: number): boolean {
  return after < index && index < before;
}

/** The branches that may be at fault, nearest first to the failure or to an unfinished declaration. */
function branchesNear(taken: Branch[], failure: Failure, goal: Branch | undefined): Branch[] {
  const places = [failure.found.index, ...failure.unfinished.slice(0, 2)];
  const distance = ({ conditional, after }: Branch): number => {
    const edges = [conditional!.opener, after, conditional!.closer];
    return Math.min(...places.flatMap((place) => edges.map((edge) => Math.abs(place - edge))));
  };
  return taken
    .filter((branch) => branch.conditional!.opener < failure.found.index)
    .filter((branch) => !goal || (branch !== goal && !holds(branch, goal.after)))
    .map((branch) => ({ branch, distance: distance(branch) }))
    .sort((a, b) => a.distance - b.distance || a.branch.after - b.branch.after)
    .map(({ branch }) => branch);
}

function conditionalsByQuestion(all: Conditional[]): Map<string, Conditional[]> {
  const askers = new Map<string, Conditional[]>();
  for (const conditional of all) {
    for (const { condition } of conditional.branches) {
      if (!condition) continue;
      if (!askers.has(condition.question)) askers.set(condition.question, []);
      askers.get(condition.question)!.push(conditional);
    }
  }
  return askers;
}
