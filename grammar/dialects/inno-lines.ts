// How Inno Setup reads a script's lines, before any of it is read as Pascal. The preprocessor joins
// lines, runs `#` lines, drops `//` lines and expands `{#...}`, all without regard to Pascal's strings
// and comments (ISPP.Preprocessor.pas). The compiler then cuts what is left into sections
// (EnumIniSection in Compiler.SetupCompiler.pas).
import { Char } from "../tokens/characters.js";

/** What the lines above have told the preprocessor. */
export interface Preprocessor {
  /** After `#preproc builtin`, no line is joined or dropped, and nothing is expanded. */
  isOff: boolean;
  /** These three can be changed with `#pragma`, under the same names. */
  spansymbol: string;
  inlinestart: string;
  inlineend: string;
  /** In lower case, each name defined as `"//"`, which turns off the rest of a line. */
  commentNames: readonly string[];
}

export const DEFAULT_PREPROCESSOR: Preprocessor = {
  isOff: false,
  spansymbol: "\\",
  inlinestart: "{#",
  inlineend: "}",
  commentNames: [],
};

/** One line as Inno Setup sees it, which may be several lines of the file. */
export interface Line {
  /** `unexpanded` starts with `;`. That is a comment in other sections, but Pascal in `[Code]`. */
  kind: "directive" | "dropped" | "tag" | "unexpanded" | "text";
  start: number;
  /** Before the last line end. */
  end: number;
  /** Joined, and without the blanks at either end. */
  text: string;
  /** The offset of each `\` that joins the next line on. */
  joins: number[];
  inlines: Inline[];
  preprocessor: Preprocessor;
}

/** `{#Name}`, `{#if Test}` and the like. */
export interface Inline {
  start: number;
  end: number;
  /** The full name in lower case, so `emit` for `{#Name}`. */
  command: string;
  argument: string;
}

const SYNONYMS = new Map(
  Object.entries({
    "?": "if",
    "^": "else",
    ".": "endif",
    ":": "define",
    "+": "include",
    "=": "emit",
    "%": "env",
    "!": "expr",
    echo: "emit",
    call: "expr",
  }),
);
const CONDITIONAL = /^(?:if|ifn?def|ifn?exist|elif|else|endif)$/;
const COMMAND =
  /^(?:[?^.:+=%!]|(?:if|ifn?def|ifn?exist|elif|else|endif|define|undef|include|error|pragma|emit|echo|env|file|expr|call|insert|append|(?:re)?dim|(?:end)?sub|for)(?![^\0- ]))/i;
const SYMBOL_PRAGMA = /^(spansymbol|inlinestart|inlineend)\s*(["'])(.+?)\2/i;
const DEFINED_NAME = /^(?:(?:public|protected|private)\s+)?(\w+)/i;
const LEADING_BLANKS = /^[\0- ]+/;
const COMMENT_OPENER = /(["']) *\/\/ *\1/;

/** Takes text with any line ends, and the preprocessor as the text above it has left it. */
export function readLines(text: string, initial = DEFAULT_PREPROCESSOR): Line[] {
  const lines: Line[] = [];
  const lineEnd = /\r\n?|\n|$/g;
  let preprocessor = initial;
  for (let next = 0; next < text.length;) {
    const start = next;
    const joins: number[] = [];
    let joined = "";
    let end: number;
    let goesOn: boolean;
    do {
      lineEnd.lastIndex = next;
      end = lineEnd.exec(text)!.index;
      const part = text.slice(next, end);
      goesOn = part.length > 2 && endsInSpan(part, preprocessor);
      if (goesOn) joins.push(end - 1);
      joined += (goesOn ? part.slice(0, -1) : part).replace(LEADING_BLANKS, "");
      next = lineEnd.lastIndex;
    } while (goesOn && next < text.length);

    joined = trimEnd(joined);
    const kind = kindOf(joined, preprocessor);
    const inlines = kind === "text" ? findInlines(text.slice(start, end), start, preprocessor) : [];
    lines.push({ kind, start, end, text: joined, joins, inlines, preprocessor });
    if (kind === "directive") preprocessor = afterDirective(joined, preprocessor);
  }
  return lines;
}

/** To Inno Setup a control character is a blank, and a no-break space is not. */
export function trimEnd(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) <= Char.Space) end--;
  return text.slice(0, end);
}

function endsInSpan(text: string, { isOff, spansymbol }: Preprocessor): boolean {
  return !isOff && text.at(-1) === spansymbol[0] && text.charCodeAt(text.length - 2) <= Char.Space;
}

/**
 * Inno Setup rejects a line that starts with `#13`, or with a `[` that is no tag. Both count as text
 * here, so that formatting can join them to the line above.
 */
function kindOf(text: string, { isOff }: Preprocessor): Line["kind"] {
  if (/^#(?![\d$])/.test(text)) return "directive";
  if (/^\[[^\]]+\]$/.test(text)) return "tag";
  if (text.startsWith(";")) return "unexpanded";
  return text.startsWith("//") && !isOff ? "dropped" : "text";
}

function findInlines(line: string, offset: number, preprocessor: Preprocessor): Inline[] {
  const { isOff, inlinestart, inlineend } = preprocessor;
  const inlines: Inline[] = [];
  for (let start = isOff ? -1 : line.indexOf(inlinestart); start >= 0;) {
    const closer = line.indexOf(inlineend, start + inlinestart.length);
    if (closer < 0) break;
    const end = closer + inlineend.length;
    const { command, argument } = splitCommand(line.slice(start + inlinestart.length, closer));
    inlines.push({
      start: offset + start,
      end: offset + end,
      command: command || "emit",
      argument,
    });
    start = line.indexOf(inlinestart, end);
  }
  return inlines;
}

/** The command is "" if the text starts with none. */
function splitCommand(text: string): { command: string; argument: string } {
  const name = COMMAND.exec(text)?.[0].toLowerCase() ?? "";
  return { command: SYNONYMS.get(name) ?? name, argument: text.slice(name.length).trim() };
}

/** For the text of a `#` line. */
export function directiveOf(text: string): { command: string; argument: string } {
  return splitCommand(text.slice(1).trimStart());
}

function afterDirective(text: string, preprocessor: Preprocessor): Preprocessor {
  if (text === "#preproc builtin") return { ...preprocessor, isOff: true };
  const { command, argument } = directiveOf(text);
  const pragma = command === "pragma" && SYMBOL_PRAGMA.exec(argument);
  if (pragma) return { ...preprocessor, [pragma[1].toLowerCase()]: pragma[3] };
  const name = command === "define" && COMMENT_OPENER.test(argument) && DEFINED_NAME.exec(argument);
  if (!name) return preprocessor;
  return { ...preprocessor, commentNames: [...preprocessor.commentNames, name[1].toLowerCase()] };
}

/**
 * Whether the line's meaning depends on which code shares it. An inline conditional must close on its
 * line, `{#Name}` stays a comment on a line that starts with `;`, and `{$NOWARN}` silences its line.
 */
export function isIndivisible({ kind, text, inlines, preprocessor }: Line): boolean {
  if (kind === "directive" || kind === "dropped") return false;
  return (
    inlines.some(({ command }) => CONDITIONAL.test(command)) ||
    (kind === "unexpanded" && text.includes(preprocessor.inlinestart)) ||
    /\{\$NOWARN\}/i.test(text)
  );
}

/** Whether the text ends in `\`, so that a change to the blanks around it could join two lines. */
export function mayJoin(text: string, { spansymbol }: Preprocessor): boolean {
  return trimEnd(text).endsWith(spansymbol[0]);
}
