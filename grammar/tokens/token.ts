import type { IToken, TokenType } from "chevrotain";
import { vocabulary } from "./vocabulary.js";

export enum Role {
  Code,
  Comment,
  /** A compiler directive that is not part of a conditional. */
  Directive,
  /** `{$IFDEF}`, `{$IF}` and their kin. */
  Opens,
  /** `{$ELSE}` or `{$ELSEIF}`. */
  Switches,
  /** `{$ENDIF}` or `{$IFEND}`. */
  Closes,
}

/** The bits of a token's `traits`. Those above them count the line breaks before it. */
enum Trait {
  Role = 7,
  TouchesPrevious = 8,
  SpansLines = 16,
  InAssembler = 32,
  AfterInclude = 64,
  MacroPart = 128,
}

const TRAIT_BITS = 8;

/**
 * Code, a comment or a directive. Code tokens are also the leaves of the syntax tree. Tokens are half
 * of a run's memory and each field costs eight bytes, so what can share a field does.
 * It has no subclass: after one token of another shape, V8 compiles nearly all the formatter again.
 */
export class Token implements IToken {
  declare readonly kind: "token";
  readonly tokenTypeIdx: number;
  private traits: number;

  constructor(
    readonly tokenType: TokenType,
    role: Role,
    readonly image: string,
    /** A word in lower case without its `&`, a directive's name in lower case, or else "". */
    readonly key: string,
    readonly startOffset: number,
    /** The place in the list of all tokens. */
    readonly index: number,
    breaksBefore: number,
    touchesPrevious: boolean,
  ) {
    this.tokenTypeIdx = tokenType.tokenTypeIdx!;
    this.traits =
      (breaksBefore << TRAIT_BITS) | (touchesPrevious ? Trait.TouchesPrevious : 0) | role;
  }

  get role(): Role {
    return this.traits & Trait.Role;
  }

  set role(role: Role) {
    this.traits = (this.traits & ~Trait.Role) | role;
  }

  /** The number of line breaks between the previous token and this one. */
  get breaksBefore(): number {
    return this.traits >>> TRAIT_BITS;
  }

  get touchesPrevious(): boolean {
    return (this.traits & Trait.TouchesPrevious) !== 0;
  }

  /** Whether the image holds a line break. */
  get spansLines(): boolean {
    return (this.traits & Trait.SpansLines) !== 0;
  }

  set spansLines(holds: boolean) {
    this.setTrait(Trait.SpansLines, holds);
  }

  /** Whether it lies between `asm` and `end`. A conditional's directives all follow its opener. */
  get inAssembler(): boolean {
    return (this.traits & Trait.InAssembler) !== 0;
  }

  set inAssembler(holds: boolean) {
    this.setTrait(Trait.InAssembler, holds);
  }

  /** Whether an `{$I file}`, which may stand for any code, lies directly before this code token. */
  get afterInclude(): boolean {
    return (this.traits & Trait.AfterInclude) !== 0;
  }

  set afterInclude(holds: boolean) {
    this.setTrait(Trait.AfterInclude, holds);
  }

  /** Whether it is one token of what a macro stands for. It has the index and offset of the macro's name. */
  get isMacroPart(): boolean {
    return (this.traits & Trait.MacroPart) !== 0;
  }

  set isMacroPart(holds: boolean) {
    this.setTrait(Trait.MacroPart, holds);
  }

  /** The offset just past the token. */
  get end(): number {
    return this.startOffset + this.image.length;
  }

  private setTrait(trait: Trait, holds: boolean): void {
    this.traits = holds ? this.traits | trait : this.traits & ~trait;
  }
}

// On the prototype it takes no room in each token, and is quicker to read than a getter.
Object.assign(Token.prototype, { kind: "token" });

/** A token as a dialect's own rules find it, before the scanner gives it a place. */
export interface Lexeme {
  type: TokenType;
  role: Role;
  end: number;
  /** A directive's name, or else "". */
  key: string;
}

/** For each pair of token types, whether the second is the first or is in that category. */
const TYPE_COUNT = Math.max(...vocabulary.map((type) => type.tokenTypeIdx!)) + 1;
const MATCHES = new Uint8Array(TYPE_COUNT * TYPE_COUNT);
for (const { tokenTypeIdx, categoryMatches } of vocabulary)
  for (const match of [tokenTypeIdx!, ...categoryMatches!])
    MATCHES[tokenTypeIdx! * TYPE_COUNT + match] = 1;

/** Whether the token has this type, or a type in this category. */
export function is(token: IToken, type: TokenType): boolean {
  return MATCHES[type.tokenTypeIdx! * TYPE_COUNT + token.tokenTypeIdx] === 1;
}
