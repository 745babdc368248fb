// What all chapters of the grammar share. Each chapter is a class that extends the one before it,
// and declares as abstract the rules that it needs from later ones.
import {
  EmbeddedActionsParser,
  EOF,
  type IParserErrorMessageProvider,
  type ParserMethod,
  type TokenType,
} from "chevrotain";
import { OBJECT_PASCAL } from "../dialects/dialect.js";
import { NESTING_LIMIT, nestingLimitError } from "../tokens/errors.js";
import { MacroPart } from "../scan/macros.js";
import { is, type Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";
import { FirstTokenStrategy } from "./first-tokens.js";

export type Rule<Result, Arguments extends unknown[] = []> = ParserMethod<Arguments, Result>;

/** Items and the separators between them, in source order. */
export type List<Item> = (Item | Token)[];

/** Each message is only what was expected; the caller adds what was found. */
const expectations: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => expected.LABEL!,
  buildNoViableAltMessage: ({ customUserDescription }) => customUserDescription!,
  buildEarlyExitMessage: ({ customUserDescription }) => customUserDescription!,
  buildNotAllInputParsedMessage: () => T.EndOfText.LABEL!,
};

/** Chevrotain tells the calls in a rule apart by number. The helpers below use these ranges. */
const MAYBE = 20;
const FIRST_ITEM = 40;
const LATER_ITEM = 60;

export abstract class BaseRules extends EmbeddedActionsParser {
  /** Three token indices for each finished statement and declaration: its first, its last, the next. */
  finishedItems: number[] = [];
  /** The first token index of each declaration that is being parsed, outermost first. */
  openDeclarations: number[] = [];
  dialect = OBJECT_PASCAL;
  private depth = 0;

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

  /**
   * A gate for a plain `if`. It is open while Chevrotain records the grammar, so that the analysis
   * sees the branch.
   */
  protected when(gate: boolean): boolean {
    return gate || this.RECORDING_PHASE;
  }

  protected take(type: TokenType, occurrence = 0): Token {
    return this.consume(occurrence, type) as Token;
  }

  /** Like `take`, for a token that ends a list: the error also names what could go on with it. */
  protected takeCloser(type: TokenType, expected: string): Token {
    return this.consume(0, type, { ERR_MSG: expected }) as Token;
  }

  protected maybe(type: TokenType, occurrence = 0): Token | undefined {
    // Most optional tokens are absent, and looking first saves Chevrotain's closures.
    return this.when(this.sees(type)) ? this.optionalToken(type, MAYBE + occurrence) : undefined;
  }

  private optionalToken(type: TokenType, occurrence: number): Token | undefined {
    return this.option(occurrence, () => this.take(type, occurrence));
  }

  protected maybeIf(gate: boolean, type: TokenType, occurrence = 0): Token | undefined {
    return this.when(gate) ? this.maybe(type, occurrence) : undefined;
  }

  protected separated<Item>(item: Rule<Item>, separator: TokenType, occurrence = 0): List<Item> {
    const list: List<Item> = [this.subrule(FIRST_ITEM + occurrence, item)];
    if (!this.when(this.sees(separator))) return list;
    this.many(LATER_ITEM + occurrence, () => {
      list.push(this.take(separator, LATER_ITEM + occurrence));
      list.push(this.subrule(LATER_ITEM + occurrence, item));
    });
    return list;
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
    if (first instanceof MacroPart || this.peek(0) instanceof MacroPart) return;
    this.finishedItems.push(first.index, this.peek(0).index, this.peek().index);
  }
}
