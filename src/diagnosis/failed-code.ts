// The code that did not parse, and a way to test a guess at its fault: mend it, and parse it again.
import { OBJECT_PASCAL } from "../../grammar/dialects/dialect.js";
import {
  ParseError,
  parseView,
  type FailedView,
  type Failure,
} from "../../grammar/rules/parser.js";
import { scan } from "../../grammar/scan/scanner.js";
import { Role, Token } from "../../grammar/tokens/token.js";
import type { Cause, Places } from "./places.js";

/** The tokens that all guesses together may parse, so that a huge file is refused soon. */
const BUDGET = 3_000_000;

/** A position is an index into `tokens`. */
export class FailedCode {
  /** The code under one choice of conditional branches. */
  readonly tokens: Token[];
  /** Where the parser gave up. */
  readonly failedAt: number;
  private budget = BUDGET;

  private constructor(
    private readonly view: FailedView,
    readonly failure: Failure,
    readonly places: Places,
    private readonly allowsLaterFault: boolean,
  ) {
    this.tokens = view.tokens;
    this.failedAt = view.tokens.indexOf(failure.found);
  }

  /** With `allowsLaterFault`, a failure in a later routine or section counts as another fault. */
  static of(view: FailedView, places: Places, allowsLaterFault: boolean): FailedCode | undefined {
    const result = parseView(view.tokens, view.guesses, view.dialect);
    return result.tree || !result.expected
      ? undefined
      : new FailedCode(view, result, places, allowsLaterFault);
  }

  lineOf(position: number): number {
    return this.places.lineAt(this.tokens[position].startOffset);
  }

  /** `The 'begin' on line 8` */
  name(position: number): string {
    const { key, image } = this.tokens[position];
    return `The '${key || image}' on line ${this.lineOf(position)}`;
  }

  whereItFailed(): Cause {
    const { message, offset } = new ParseError(this.failure);
    return { message, offset };
  }

  /** Whether the fault is gone once `code` stands before the position, in place of `removed` tokens. */
  isMendedBy(code: string, position: number, removed = 0): boolean {
    const { tokens, failure } = this;
    if (this.budget <= 0) return false;
    this.budget -= tokens.length;
    const { startOffset, index } = tokens[position];
    const inserted = scan(code, OBJECT_PASCAL)
      .slice(0, -1)
      .map(
        ({ tokenType, image, key }) =>
          new Token(tokenType, Role.Code, image, key, startOffset, index, 0, false),
      );
    const mended = tokens.toSpliced(position, removed, ...inserted);
    const { guesses, dialect } = this.view;
    // An include file may hold a routine's body, which the parser assumes only when it is told to.
    const mayGuess = !guesses && tokens.some(({ afterInclude }) => afterInclude);
    return (mayGuess ? [false, true] : [guesses]).some((mode) => {
      const result = parseView(mended, mode, dialect);
      if (result.tree) return true;
      return this.allowsLaterFault && result.unfinished[0] >= failure.found.index;
    });
  }
}
