// Turns text into tokens. It is written by hand because Pascal needs context to scan: assembler,
// carets, words after a dot, and text after the final `end.`.
import type { TokenType } from "chevrotain";
import {
  Char,
  CONTROL_CHARACTER,
  endOfMatch,
  endOfWord,
  isDigit,
  isSpace,
  offsetOfFalseSpace,
  startsWord,
} from "../tokens/characters.js";
import { CommentNesting } from "./comment-nesting.js";
import type { Dialect } from "../dialects/dialect.js";
import { directiveRole, isInclude } from "../tokens/directives.js";
import { LimitError, SourceError, unclosedError } from "../tokens/errors.js";
import * as hp from "../dialects/hp-pascal.js";
import { ScriptScanner } from "../dialects/inno-scanner.js";
import { endOfJavaScript } from "../dialects/pas2js.js";
import * as lexemes from "../tokens/lexemes.js";
import {
  codeOfValue,
  definesMacro,
  expandAt,
  expansionOf,
  isReadAsName,
  Macros,
  type Expansion,
} from "./macros.js";
import { is, Role, Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

/** Scans text whose lines end in LF. The last token is always `EndOfText`. */
export function scan(text: string, dialect: Dialect): Token[] {
  const tokens: Token[] = [];
  scanEach(text, dialect, (token) => tokens.push(token));
  return tokens;
}

/** Like `scan`, for a caller that need not keep the tokens. */
export function scanEach(text: string, dialect: Dialect, visit: (token: Token) => void): void {
  new Scanner(text, dialect, visit).run();
}

interface Word {
  image: string;
  key: string;
  type: TokenType;
}

/** What each branch of a conditional starts from. */
interface BranchStart {
  inAssembler: boolean;
  previousCode: Token | undefined;
  codeEndsBranch: boolean;
  codeIfSkipped: Token | undefined;
  /** Whether an include file ends one of the branches so far, so that it may precede what follows them all. */
  endsInInclude: boolean;
  directives: Token[];
}

const BEGIN = /begin\b/iy;
const COMPILER_VALUE = /(?:\{|\(\*)\$i(?:nclude)?[ \t]+%\w+%[ \t]*(?:\}|\*\))/iy;
const BEFORE_TYPE = [T.Colon, T.Equals, T.Of, T.Type];
const CTRL_Z = "\x1a";

const singleSymbols: (TokenType | undefined)[] = [];
for (let code = 0; code < 128; code++)
  singleSymbols.push(T.symbolTypes.get(String.fromCharCode(code)));

function ctrlZError(offset: number): SourceError {
  return new SourceError(
    "Found a Ctrl-Z character, which ends the file for some compilers, before more text.",
    offset,
  );
}

const knownWords = new WeakMap<Dialect, Map<string, Word>>();

/** Each text has its own dialect object. The check scans the output with it, and reuses the words. */
function wordsIn(dialect: Dialect): Map<string, Word> {
  if (!knownWords.has(dialect)) knownWords.set(dialect, new Map());
  return knownWords.get(dialect)!;
}

class Scanner {
  private readonly words: Map<string, Word>;
  /** Missing for a text that defines none. */
  private readonly macros: Macros | undefined;
  private readonly nesting: CommentNesting;
  private readonly openBranches: BranchStart[] = [];
  /** The start of the token being scanned, and the end of the one before it. */
  private at = 0;
  private previousEnd = 0;
  private breaksBefore = 0;
  private count = 0;
  private previousRole = Role.Code;
  private previousCode: Token | undefined = undefined;
  private inAssembler = false;
  private afterInclude = false;
  private openDigraphs = 0;
  private isFinished = false;
  private sawCtrlZ = false;
  /** Whether the conditional around the previous code token has been closed. */
  private codeEndsBranch = false;
  /** The previous code token if the branches just passed are skipped: `Link {$IFDEF A} prose {$ENDIF}^`. */
  private codeIfSkipped: Token | undefined = undefined;
  private endsInComment = false;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    private readonly visit: (token: Token) => void,
    /** For a macro's value, the scanner of the text that uses the macro. */
    private readonly user?: Scanner,
  ) {
    this.words = wordsIn(dialect);
    this.macros = user?.macros ?? (definesMacro(text) ? new Macros() : undefined);
    this.nesting = user?.nesting ?? new CommentNesting(dialect.nestsComments);
    this.previousCode = user?.previousCode;
    this.isFinished = dialect.isAssembler;
  }

  run(): void {
    const { text } = this;
    const { isScript, isHp, embedsJavaScript, preprocessor } = this.dialect;
    const script = isScript ? new ScriptScanner(text, preprocessor) : undefined;
    if (!script && text.startsWith("#!")) this.restOfLine();
    while (!this.isFinished && this.skipSpace()) {
      const code = text.charCodeAt(this.at);
      if (this.sawCtrlZ) throw ctrlZError(text.indexOf(CTRL_Z, this.previousEnd));
      if (script && this.scriptToken(script)) continue;
      if (isHp && this.hpToken()) continue;
      if (embedsJavaScript && this.inAssembler) this.instruction();
      else if (lexemes.startsComment(text, this.at)) this.commentOrDirective(code);
      else if (this.inAssembler) this.instruction();
      else if (startsWord(code)) this.word(this.at);
      else this.literalOrSymbol(code);
    }
    this.endOfText();
    // A conditional that another section closes is no choice between branches of this one.
    if (script) {
      for (const directive of this.openBranches.flatMap((start) => start.directives))
        directive.role = Role.Directive;
    }
  }

  /** Returns whether a token follows. */
  private skipSpace(): boolean {
    const { text } = this;
    let at = this.previousEnd;
    let breaks = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === Char.LineFeed) breaks++;
      else if (code === Char.CtrlZ) this.sawCtrlZ = true;
      else if (!isSpace(code)) break;
    }
    this.at = at;
    this.breaksBefore = breaks;
    return at < text.length;
  }

  private add(type: TokenType, role: Role, image: string, key: string): Token {
    const { at } = this;
    const touches = at === this.previousEnd;
    const token = new Token(type, role, image, key, at, this.count++, this.breaksBefore, touches);
    if (this.inAssembler) token.inAssembler = true;
    this.previousEnd = at + image.length;
    this.previousRole = role;
    this.visit(token);
    return token;
  }

  private addCode(type: TokenType, image: string, key: string): Token {
    const token = this.add(type, Role.Code, image, key);
    if (this.afterInclude) token.afterInclude = true;
    this.afterInclude = false;
    this.codeEndsBranch = false;
    this.codeIfSkipped = undefined;
    if (this.nesting.isInHeading) this.nesting.followCode(token, this.previousCode);
    this.previousCode = token;
    return token;
  }

  private addUpTo(type: TokenType, end: number): Token {
    return this.addCode(type, this.text.slice(this.at, end), "");
  }

  private endOfText(): void {
    const rest = this.text.slice(this.previousEnd);
    const hasText = this.skipSpace() || CONTROL_CHARACTER.test(rest);
    this.at = hasText ? this.previousEnd : this.text.length;
    this.inAssembler = false;
    this.addCode(T.EndOfText, hasText ? rest : "", "");
  }

  private word(lettersStart: number): void {
    const image = this.text.slice(this.at, endOfWord(this.text, lettersStart));
    const word = this.words.get(image) ?? this.learnWord(image);
    if (this.macros?.has(word.key) && lettersStart === this.at && this.macro(word)) return;
    const type = word.type === T.Name || this.isNameHere(word) ? T.Name : word.type;
    this.addCode(type, word.image, word.key);
    if (type === T.Asm) this.inAssembler = true;
  }

  /** Any word may name a member, or an argument of an OLE call: `Doc.Range(Start := 4, End := 9).Type`. */
  private isNameHere({ type, image }: Word): boolean {
    const previous = this.previousCode?.tokenType;
    if (previous !== T.Dot && previous !== T.LeftParen && previous !== T.Comma) return false;
    if (type === T.Invalid) return false;
    const isReserved = !type.CATEGORIES!.includes(T.Identifier);
    // A dot that ends a branch may be a full stop: `{$IFDEF A} Not for A. {$ENDIF} begin`.
    if (previous === T.Dot) return !(isReserved && this.codeEndsBranch);
    return isReserved && lexemes.assignmentFollows(this.text, this.at + image.length);
  }

  private learnWord(image: string): Word {
    const lower = image.toLowerCase();
    const type = offsetOfFalseSpace(image) < 0 ? this.typeOfWord(lower) : T.Invalid;
    const word = { image, key: lower[0] === "&" ? lower.slice(1) : lower, type };
    this.words.set(image, word);
    return word;
  }

  private typeOfWord(lower: string): TokenType {
    const { unreserved, isHp } = this.dialect;
    if (unreserved.includes(lower)) return T.Name;
    return (isHp ? T.hpWordTypes.get(lower) : undefined) ?? T.wordTypes.get(lower) ?? T.Name;
  }

  /** Returns whether it scanned the word. */
  private macro({ image, key }: Word): boolean {
    const expansion = this.macros!.expand(key, this.offsetInFile(), (value) => this.valueOf(value));
    if (!expansion) return false;
    const { code, endsInComment } = expansion;
    if (isReadAsName(expansion, this.dialect)) return false;
    const written = endsInComment ? this.takeLine() : image;
    if (code.length === 0) {
      this.add(T.Trivia, Role.Comment, written, "");
      return true;
    }
    const use = this.addCode(T.Macro, written, "");
    expandAt(use, expansion);
    const last = (this.previousCode = expansionOf(use).code.at(-1)!);
    this.inAssembler = last.tokenType === T.Asm || last.tokenType === T.Instruction;
    return true;
  }

  private valueOf(macroValue: string): Expansion | undefined {
    const tokens: Token[] = [];
    const scanner = new Scanner(macroValue, this.dialect, (token) => tokens.push(token), this);
    try {
      scanner.run();
    } catch (error) {
      if (error instanceof SourceError && !(error instanceof LimitError)) return undefined;
      throw error;
    }
    const code = codeOfValue(tokens.slice(0, -1));
    this.afterInclude ||= code.length === 0 && tokens.at(-1)!.afterInclude;
    return { code, endsInComment: scanner.endsInComment };
  }

  private offsetInFile(): number {
    return this.user?.offsetInFile() ?? this.at;
  }

  private instruction(): void {
    const { text, at } = this;
    // `{$IFDEF A} asm ... {$ENDIF} {$IFNDEF A} begin` ends assembler without an `end`.
    const isOtherBody = this.previousRole > Role.Code && endOfMatch(BEGIN, text, at) > at;
    const endOfLine = this.dialect.embedsJavaScript ? endOfJavaScript : lexemes.endOfInstruction;
    const end = isOtherBody ? at : endOfLine(text, at);
    if (end > at) {
      this.addUpTo(T.Instruction, end);
    } else {
      this.inAssembler = false;
      this.word(at);
    }
  }

  private literalOrSymbol(code: number): void {
    const { text, at } = this;
    switch (code) {
      case Char.Quote:
      case Char.Hash:
      case Char.Backtick:
        return this.string();
      case Char.Caret:
        if (this.expectsOperand() && lexemes.caretStartsString(text, at, this.mayStartType()))
          return this.string();
        break;
      case Char.Ampersand: {
        let letters = at;
        while (text.charCodeAt(letters) === Char.Ampersand) letters++;
        if (startsWord(text.charCodeAt(letters))) return this.word(letters);
        // Delphi skips ampersands before a number, too. In Mac Pascal one is an operator.
        const end = lexemes.endOfNumber(text, letters);
        if (end === letters || !this.expectsOperand()) return this.numberOrSymbol(code);
        return void this.addUpTo(T.NumberLiteral, end);
      }
      case Char.Dollar:
      case Char.Percent:
        return this.numberOrSymbol(code);
      default:
        if (isDigit(code)) return this.numberOrSymbol(code);
    }
    this.symbol(code);
  }

  private expectsOperand(): boolean {
    return this.precedesOperand(this.previousCode) && this.precedesOperand(this.codeIfSkipped);
  }

  private precedesOperand(previous: Token | undefined): boolean {
    if (previous === undefined) return true;
    const type = previous.tokenType;
    if (type === T.StringLiteral) return this.codeEndsBranch;
    if (type === T.RightParen || type === T.RightBracket || type === T.Caret) return false;
    if (type === T.Greater) return !lexemes.dereferencesGeneric(this.text, this.at);
    return !is(previous, T.Atom);
  }

  private mayStartType(): boolean {
    const { previousCode, codeIfSkipped = previousCode } = this;
    return [previousCode, codeIfSkipped].some(
      (token) => !token || BEFORE_TYPE.includes(token.tokenType),
    );
  }

  private numberOrSymbol(code: number): void {
    const end = lexemes.endOfNumber(this.text, this.at);
    const isScriptZero = code === Char.Dollar && this.dialect.isScript;
    if (end > this.at || isScriptZero) this.addUpTo(T.NumberLiteral, Math.max(end, this.at + 1));
    else this.symbol(code);
  }

  private string(): void {
    const { text, at } = this;
    let end = text.startsWith("'''", at) ? lexemes.endOfMultiLineString(text, at) : at;
    if (end === at) end = lexemes.endOfString(text, at);
    if (end > at) {
      const token = this.addUpTo(T.StringLiteral, end);
      token.spansLines = token.image.includes("\n");
    } else {
      const isStray = end === at || text.charCodeAt(at) === Char.Backtick;
      this.addUpTo(T.Invalid, isStray ? at + 1 : lexemes.endOfLineComment(text, at));
    }
  }

  private symbol(code: number): void {
    const { text, at } = this;
    const next = text.charCodeAt(at + 1);
    if (code === Char.Dot) return this.dots(next);
    if (code === Char.LeftParen && next === Char.Dot && !text.startsWith("...", at + 1)) {
      this.openDigraphs++;
      this.addUpTo(T.LeftBracket, at + 2);
      return;
    }
    const mayBePair = next === Char.Star || (next >= Char.Less && next <= Char.Greater);
    const pair = mayBePair ? T.symbolTypes.get(text.slice(at, at + 2)) : undefined;
    this.addUpTo(pair ?? singleSymbols[code] ?? T.Invalid, pair ? at + 2 : at + 1);
  }

  private dots(next: number): void {
    const { text, at } = this;
    if (this.previousCode?.tokenType === T.End) {
      this.addUpTo(T.Dot, at + 1);
      // Inside a conditional, another branch may have an `end.` of its own.
      this.isFinished = this.openBranches.length === 0;
      this.previousCode = undefined;
    } else if (next === Char.Dot) {
      if (text.charCodeAt(at + 2) === Char.Dot) this.addUpTo(T.Ellipsis, at + 3);
      else this.addUpTo(T.DotDot, at + 2);
    } else if (next === Char.RightParen && this.openDigraphs > 0) {
      this.openDigraphs--;
      this.addUpTo(T.RightBracket, at + 2);
    } else {
      this.addUpTo(T.Dot, at + 1);
    }
  }

  private commentOrDirective(code: number): void {
    const { text, at } = this;
    if (code === Char.Slash) return this.restOfLine();
    const inside = at + (code === Char.LeftBrace ? 1 : 2);
    const isDirective = text.charCodeAt(inside) === Char.Dollar;
    const name = isDirective
      ? text.slice(inside + 1, endOfWord(text, inside + 1)).toLowerCase()
      : "";
    const end =
      this.dialect.mixesCommentEnds && !isDirective
        ? lexemes.endOfStandardComment(text, at)
        : lexemes.endOfCommentOrDirective(text, at, name, this.nesting.nests);
    if (end === lexemes.UNCLOSED)
      throw unclosedError(isDirective ? "directive" : "comment", text, at);
    if (isDirective && !this.inAssembler && endOfMatch(COMPILER_VALUE, text, at) === end)
      // The value is put in as text, so a string may go on after it: `{$I %TIME%}#0`.
      this.addUpTo(T.CompilerValue, Math.max(end, lexemes.endOfString(text, end)));
    else this.addTrivia(isDirective ? directiveRole(name) : Role.Comment, end, name);
  }

  private restOfLine(): void {
    this.add(T.Trivia, Role.Comment, this.takeLine(), "");
  }

  private takeLine(): string {
    const { text, at } = this;
    this.endsInComment = !text.includes("\n", at);
    return text.slice(at, lexemes.endOfLineComment(text, at));
  }

  private addTrivia(role: Role, end: number, name: string): void {
    const token = this.add(T.Trivia, role, this.text.slice(this.at, end), name);
    token.spansLines = token.image.includes("\n");
    if (role === Role.Directive) this.followDirective(token);
    else if (role !== Role.Comment) this.followConditional(token);
  }

  private followDirective(directive: Token): void {
    this.afterInclude ||= isInclude(directive);
    if (this.dialect.isScript) return;
    this.macros?.followDirective(directive);
    this.nesting.followDirective(directive, this.openBranches.length > 0);
  }

  private followConditional(directive: Token): void {
    this.macros?.followConditional(directive);
    if (directive.role === Role.Opens) {
      this.openBranches.push({
        inAssembler: this.inAssembler,
        previousCode: this.previousCode,
        codeEndsBranch: this.codeEndsBranch,
        codeIfSkipped: this.codeIfSkipped,
        endsInInclude: false,
        directives: [directive],
      });
      return;
    }
    const start =
      directive.role === Role.Closes ? this.openBranches.pop() : this.openBranches.at(-1);
    if (start === undefined) return;
    directive.inAssembler &&= start.inAssembler;
    if (directive.role === Role.Switches) {
      start.directives.push(directive);
      start.endsInInclude ||= this.afterInclude;
      this.inAssembler = start.inAssembler;
      this.previousCode = start.previousCode;
      this.codeEndsBranch = start.codeEndsBranch;
      this.codeIfSkipped = start.codeIfSkipped;
    } else {
      this.afterInclude ||= start.endsInInclude;
      if (start.directives.length === 1)
        this.codeIfSkipped = start.codeIfSkipped ?? start.previousCode;
      // A dot that starts its branch ends no sentence.
      const last = this.previousCode;
      const isLoneDot =
        last?.tokenType === T.Dot && last.index === start.directives.at(-1)!.index + 1;
      this.codeEndsBranch ||= last !== start.previousCode && !isLoneDot;
    }
  }

  /** Returns whether it scanned a token that HP Pascal has its own rule for. */
  private hpToken(): boolean {
    const { text, at } = this;
    const token = hp.tokenAt(text, at);
    if (!token) return false;
    const { type, role, end, key } = token;
    if (role === Role.Code) this.addUpTo(type, end);
    else this.addTrivia(role, end, key);
    return true;
  }

  /** Returns whether it scanned a token that Inno Setup's preprocessor has a part in. */
  private scriptToken(script: ScriptScanner): boolean {
    const isBetweenDeclarations = (this.previousCode?.tokenType ?? T.Semicolon) === T.Semicolon;
    const token = script.tokenAt(this.at, isBetweenDeclarations);
    if (!token) return false;
    const { type, role, end, key } = token;
    if (role === Role.Code) {
      const code = this.addUpTo(type, end);
      code.spansLines = code.image.includes("\n");
    } else {
      // A conditional may have been opened in another section.
      const isUnopened =
        (role === Role.Switches || role === Role.Closes) && this.openBranches.length === 0;
      this.addTrivia(isUnopened ? Role.Directive : role, end, key);
    }
    return true;
  }
}
