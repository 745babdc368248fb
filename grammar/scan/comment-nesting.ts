// Whether `{ { } }` is one comment depends on Free Pascal's mode, which the file may set as it goes.
import { argumentOf } from "../tokens/directives.js";
import { is, type Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

const NESTING_MODE = /^(?:default|fpc|objfpc)\b/;
const FLAT_MODE = /^(?:delphi|delphiunicode|tp|macpas|iso|extendedpascal)\b/;
const MODE_SWITCH = /^nestedcomments\b\s*(-|off\b)?/;

/** Is shown a file's code and directives in order. */
export class CommentNesting {
  /** Compilers ignore a mode after the first token that follows the heading and its `interface`. */
  isInHeading = true;
  private setting: boolean | undefined = undefined;

  constructor(private readonly guess: boolean) {}

  get nests(): boolean {
    return this.setting ?? this.guess;
  }

  followCode(token: Token, previous: Token | undefined): void {
    if (previous === undefined) this.isInHeading = is(token, T.ModuleKeyword);
    else if (previous.tokenType === T.Semicolon) this.isInHeading = token.tokenType === T.Interface;
    else this.isInHeading = previous.tokenType !== T.Interface;
  }

  /** A mode that may or may not take effect leaves only the guess. */
  followDirective(directive: Token, isConditional: boolean): void {
    const nests = nestingSetBy(directive);
    if (nests === undefined || nests === this.setting) return;
    this.setting = this.isInHeading && !isConditional ? nests : undefined;
  }
}

function nestingSetBy(directive: Token): boolean | undefined {
  if (directive.key === "mode") {
    const mode = argumentOf(directive);
    return NESTING_MODE.test(mode) || (FLAT_MODE.test(mode) ? false : undefined);
  }
  const parts = directive.key === "modeswitch" ? MODE_SWITCH.exec(argumentOf(directive)) : null;
  return parts ? parts[1] === undefined : undefined;
}
