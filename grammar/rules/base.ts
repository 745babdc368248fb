// What all chapters of the grammar share. Each chapter is a class that extends the one before it,
// and declares as abstract the rules that it needs from later ones.
//
// Chevrotain learns the grammar by running each rule once, without input. So no plain `if`, `&&` or
// `?:` may choose what a rule takes: Chevrotain would see one way only. Where the next token does not
// decide, use `takeIf`, `subruleIf`, `optionIf` or `either`, which show it every way.
import {
  EOF,
  type IParserErrorMessageProvider,
  type ParserMethod,
  type SubruleMethodOpts,
  type TokenType,
} from "chevrotain";
import { OBJECT_PASCAL } from "../dialects/dialect.js";
import { NESTING_LIMIT, nestingLimitError } from "../tokens/errors.js";
import { is, type Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";
import { FirstTokenStrategy } from "./first-tokens.js";
import { LeanParser } from "./lean-parser.js";

export type Rule<Result, Arguments extends unknown[] = []> = ParserMethod<Arguments, Result>;

/** Items and the separators between them, in source order. */
export type List<Item> = (Item | Token)[];

/** For a list that stays in the tree. An array that has grown keeps room for sixteen more items. */
export function trimmed<Item>(list: Item[]): Item[] {
  return list.slice();
}

/** Each message is only what was expected; the caller adds what was found. */
const expectations: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => expected.LABEL!,
  buildNoViableAltMessage: ({ customUserDescription }) => customUserDescription!,
  buildEarlyExitMessage: ({ customUserDescription }) => customUserDescription!,
  buildNotAllInputParsedMessage: () => T.EndOfText.LABEL!,
};

/** Open if it is true, or is a token that was there. */
type Gate = boolean | Token | undefined;

/** Chevrotain tells the calls in a rule apart by a number below 256. The helpers use these. */
const SEPARATED = 20;
const AUTOMATIC = { first: 32, count: 224 };

export abstract class BaseRules extends LeanParser {
  /** Three token indices for each finished statement and declaration: its first, its last, the next. */
  finishedItems: number[] = [];
  /** The first token index of each declaration that is being parsed, outermost first. */
  openDeclarations: number[] = [];
  dialect = OBJECT_PASCAL;
  private depth = 0;
  private numbersGiven = 0;

  constructor(validates: boolean) {
    super(T.vocabulary, {
      maxLookahead: 1,
      lookaheadStrategy: new FirstTokenStrategy(),
      skipValidations: !validates,
      errorMessageProvider: expectations,
    });
  }

  start(tokens: Token[]): void {
    this.input = tokens;
    this.finishedItems = [];
    this.openDeclarations = [];
    this.depth = 0;
  }

  /** The next token by default; 0 is the last one taken. */
  peek(distance = 1): Token {
    return this.LA(distance) as Token;
  }

  protected isAtStart(): boolean {
    return this.LA(0).tokenType === EOF;
  }

  protected sees(type: TokenType, distance = 1): boolean {
    return is(this.LA(distance), type);
  }

  /** Lets a plain `if` skip an `OPTION` or a `MANY` that would take nothing, which saves time. */
  protected when(mayTakeAny: boolean): boolean {
    return mayTakeAny || this.RECORDING_PHASE;
  }

  /** `expected` is for a token that ends a list: the error also names what could go on with it. */
  protected take(type: TokenType, expected?: string): Token {
    const options = expected === undefined ? undefined : { ERR_MSG: expected };
    return this.consume(this.nextNumber(), type, options) as Token;
  }

  protected maybe(type: TokenType): Token | undefined {
    return this.takeIf(this.sees(type), type);
  }

  protected maybeIf(gate: boolean, type: TokenType): Token | undefined {
    return this.takeIf(gate && this.sees(type), type);
  }

  protected takeIf(gate: Gate, type: TokenType, expected?: string): Token | undefined {
    // With an arrow function here, even a shut gate would allocate, and parsing would be 10% slower.
    if (this.RECORDING_PHASE) return this.optionIf(gate, this.take.bind(this, type));
    return gate ? this.take(type, expected) : undefined;
  }

  protected subruleIf<Result, Arguments extends unknown[]>(
    gate: Gate,
    rule: Rule<Result, Arguments>,
    options?: SubruleMethodOpts<Arguments>,
  ): Result | undefined {
    if (this.RECORDING_PHASE) return this.optionIf(gate, this.callOf(rule));
    return gate ? this.subrule(0, rule, options) : undefined;
  }

  protected callOf<Result, Arguments extends unknown[]>(
    rule: Rule<Result, Arguments>,
  ): () => Result {
    return () => this.subrule(this.nextNumber(), rule);
  }

  /** Unlike `OPTION`, it fails if the gate is open and the part is not there. */
  protected optionIf<Result>(gate: Gate, part: () => Result): Result | undefined {
    if (this.RECORDING_PHASE) return this.option(this.nextNumber(), part);
    return gate ? part() : undefined;
  }

  protected either<Result>(gate: Gate, ifOpen: () => Result, otherwise: () => Result): Result {
    if (!this.RECORDING_PHASE) return gate ? ifOpen() : otherwise();
    const DEF = [{ ALT: ifOpen }, { ALT: otherwise }];
    return this.or(this.nextNumber(), { DEF, IGNORE_AMBIGUITIES: true });
  }

  /** For a call in which Chevrotain decides nothing. Only its validation reads such a number. */
  protected nextNumber(): number {
    return this.RECORDING_PHASE ? AUTOMATIC.first + (this.numbersGiven++ % AUTOMATIC.count) : 0;
  }

  protected separated<Item>(item: Rule<Item>, separator: TokenType): List<Item> {
    const list: List<Item> = [this.subrule(SEPARATED, item)];
    if (!this.when(this.sees(separator))) return list;
    this.many(SEPARATED, () => list.push(this.take(separator), this.subrule(SEPARATED + 1, item)));
    return trimmed(list);
  }

  /** How far away the token after the bracket at this distance and its contents is. */
  protected distancePastBrackets(opener: number): number {
    let distance = opener;
    for (let depth = 0; !this.sees(T.EndOfText, distance);) {
      const type = this.peek(distance++).tokenType;
      if (type === T.LeftBracket || type === T.LeftParen) depth++;
      else if ((type === T.RightBracket || type === T.RightParen) && --depth === 0) break;
    }
    return distance;
  }

  protected descend(): void {
    if (this.depth++ > NESTING_LIMIT) throw nestingLimitError(this.peek(0).startOffset);
  }

  protected ascend(): void {
    this.depth--;
  }

  protected finishItem(first: Token): void {
    // A view cannot leave out half a macro.
    if (first.isMacroPart || this.peek(0).isMacroPart) return;
    this.finishedItems.push(first.index, this.peek(0).index, this.peek().index);
  }
}
