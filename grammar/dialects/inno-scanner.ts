// The tokens of an Inno Setup script's code that the preprocessor has a part in.
import { endOfMatch } from "../tokens/characters.js";
import { directiveRole } from "../tokens/directives.js";
import { unclosedError } from "../tokens/errors.js";
import {
  directiveOf,
  mayJoin,
  readLines,
  trimEnd,
  type Inline,
  type Line,
  type Preprocessor,
} from "./inno-lines.js";
import { endOfBlockComment, endOfString, startsComment, UNCLOSED } from "../tokens/lexemes.js";
import { Role, type Lexeme } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

/** What stands in for each character of an inline directive, by the directive's role. */
const MASKS: Record<Role, string> = {
  [Role.Code]: "\ue000",
  [Role.Opens]: "\ue001",
  [Role.Switches]: "\ue002",
  [Role.Closes]: "\ue003",
  [Role.Comment]: " ",
  [Role.Directive]: " ",
};
const EMITTED = MASKS[Role.Code];
const CHOICE_OF_LETTERS = `${MASKS[Role.Opens]}+[\\w${EMITTED}${MASKS[Role.Switches]}]*${MASKS[Role.Closes]}+`;
const QUOTED = /'[^'\n]*'/g;
/** What an expansion touches becomes one token with it: `{#Prefix}Start`, `Get{#if W}W{#else}A{#endif}`. */
const TOUCHING = new RegExp(
  `(?:[\\w$#${EMITTED}]|${QUOTED.source}|(?<=\\w)${CHOICE_OF_LETTERS}|${CHOICE_OF_LETTERS}(?=\\w))+`,
  "y",
);

/** The lines of a `#sub` are not compiled where they stand, so they are like a conditional's branch. */
const SUBROUTINE_ROLES = new Map([
  ["sub", Role.Opens],
  ["endsub", Role.Closes],
]);
/** What cannot start a declaration or a statement, and so continues the one above. */
const CONTINUATION = /\s*[^\w\s{#/]/y;

/** Is asked about each token's start, in order. */
export class ScriptScanner {
  private readonly lines: Line[];
  /** The text as Pascal will see it, but with each offset in its place. */
  private readonly masked: string;
  private readonly inlines = new Map<number, Inline>();
  /** From this line on there is nothing but `;` lines, directives and `//` lines. */
  private readonly firstAfterCode: number;
  private lineNumber = 0;

  constructor(
    private readonly text: string,
    preprocessor: Preprocessor | undefined,
  ) {
    this.lines = readLines(text, preprocessor);
    this.masked = this.lines.map((line) => mask(text, line)).join("\n");
    for (const inline of this.lines.flatMap((line) => line.inlines))
      this.inlines.set(inline.start, inline);
    this.firstAfterCode = this.lines.findLastIndex((line) => line.kind === "text" && line.text) + 1;
  }

  /** Nothing, if the token there is scanned as in any other Pascal. */
  tokenAt(at: number, isBetweenDeclarations: boolean): Lexeme | undefined {
    while (this.lines[this.lineNumber].end <= at) this.lineNumber++;
    const line = this.lines[this.lineNumber];
    if (line.kind === "directive") {
      const { command } = directiveOf(line.text);
      return trivia(SUBROUTINE_ROLES.get(command) ?? directiveRole(command), line.end, command);
    }
    // Below the code, a `;` line is meant as a comment on the next section. Keeping it harms nothing.
    const isRemark =
      this.lineNumber >= this.firstAfterCode &&
      isBetweenDeclarations &&
      this.text.slice(line.start, at).trim() === "";
    if (isRemark || this.text.startsWith("//", at)) return this.restOfLine(at, line);
    if (this.masked[at] === " " && line.joins.includes(at)) return trivia(Role.Comment, at + 1);
    if (isBetweenDeclarations && this.standsForWholeItems(at, line))
      return trivia(Role.Comment, line.inlines[0].end);
    return this.operand(at, line) ?? this.inlineTrivia(at, line) ?? this.stringOrComment(at);
  }

  /** The blanks after a final `\` belong to the comment: they keep the next line out of it. */
  private restOfLine(at: number, { end, joins, preprocessor }: Line): Lexeme {
    const rest = this.text.slice(at, end);
    const keepsBlanks = joins.length > 0 || mayJoin(rest, preprocessor);
    return trivia(Role.Comment, keepsBlanks ? end : at + trimEnd(rest).length);
  }

  /** An expansion with a line to itself, such as `{#MakeHandlers(3)}`, may give any declarations. */
  private standsForWholeItems(at: number, { inlines, text, end }: Line): boolean {
    const first = inlines.at(0);
    if (first?.start !== at || first.command !== "emit" || text.length !== first.end - at)
      return false;
    return endOfMatch(CONTINUATION, this.text, end) === end;
  }

  private operand(at: number, line: Line): Lexeme | undefined {
    if (line.inlines.length === 0) return undefined;
    const end = endOfMatch(TOUCHING, this.masked, at);
    const unquoted = this.masked.slice(at, end).replace(QUOTED, "");
    const isExpanded = unquoted.includes(EMITTED) || unquoted.includes(MASKS[Role.Opens]);
    return isExpanded ? { type: T.Name, role: Role.Code, end, key: "" } : undefined;
  }

  private inlineTrivia(at: number, line: Line): Lexeme | undefined {
    const inline = this.inlines.get(at);
    if (!inline) return undefined;
    const role = roleOf(inline, line);
    if (role === Role.Comment) return this.restOfLine(at, line);
    return trivia(role, inline.end, inline.command);
  }

  /** A quote or brace inside an expansion ends nothing: `'{#SetupSetting('AppId')}'`, `{ Needs {#Name}. }`. */
  private stringOrComment(at: number): Lexeme | undefined {
    const { masked } = this;
    if (masked[at] === "'" || masked[at] === "#") {
      const end = endOfString(masked, at);
      return end > at ? { type: T.StringLiteral, role: Role.Code, end, key: "" } : undefined;
    }
    if (!startsComment(masked, at) || /^(?:\{|\(\*)\$/.test(masked.slice(at, at + 3)))
      return undefined;
    const end = endOfBlockComment(masked, at, false);
    if (end === UNCLOSED) throw unclosedError("comment", masked, at);
    return trivia(Role.Comment, end);
  }
}

function trivia(role: Role, end: number, key = ""): Lexeme {
  return { type: T.Trivia, role, end, key };
}

function roleOf({ command, argument }: Inline, { preprocessor }: Line): Role {
  if (!["emit", "env", "file"].includes(command)) return directiveRole(command);
  return preprocessor.commentNames.includes(argument.toLowerCase()) ? Role.Comment : Role.Code;
}

function mask(text: string, line: Line): string {
  const { kind, start, end, joins, inlines } = line;
  if (kind === "directive" || kind === "dropped") return " ".repeat(end - start);
  const characters = text.slice(start, end).split("");
  for (const join of joins) characters.fill(" ", join - start, join - start + 2);
  for (const inline of inlines)
    characters.fill(MASKS[roleOf(inline, line)], inline.start - start, inline.end - start);
  return characters.join("");
}
