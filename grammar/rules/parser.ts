// Parses one view. A file without a heading may be any part of a program, so it has several readings.
import { offsetOfFalseSpace } from "../tokens/characters.js";
import type { Dialect } from "../dialects/dialect.js";
import { GrammarError, LimitError, nestingLimitError, SourceError } from "../tokens/errors.js";
import { FileRules, type File } from "./files.js";
import type { Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

export interface Success {
  tree: File;
  /** The parser's `finishedItems`. */
  items: number[];
}

export interface Failure {
  tree: undefined;
  found: Token;
  /** Missing where nesting went over the limit. */
  expected: string | undefined;
  /** The first token index of each unfinished declaration, outermost first. */
  unfinished: number[];
  /** The parser's `finishedItems`. */
  items: number[];
  hasHeading: boolean;
  /** The view that a search started with and, if it made changes, the one that it ended with. */
  views?: () => FailedView[];
}

/** The arguments of a `parseView` that failed. */
export interface FailedView {
  tokens: Token[];
  guesses: boolean;
  dialect: Dialect;
}

/** The parser's own error. Its views let a caller look for the cause, and test guesses at it. */
export class ParseError extends GrammarError {
  constructor(readonly failure: Failure) {
    super(
      `Expected ${failure.expected} but found ${describe(failure.found)}.`,
      failure.found.startOffset,
    );
  }
}

type Reading = (parser: FileRules) => File;

const WHOLE_FILE: Reading[] = [(parser) => parser.module("all")];
const FRAGMENTS: Reading[] = [
  ...WHOLE_FILE,
  (parser) => parser.module("none"),
  (parser) => parser.memberFragment(),
  (parser) => parser.armFragment(),
  (parser) => parser.bodyFragment(),
  (parser) => parser.statementFragment(),
  (parser) => parser.rowFragment(),
  (parser) => parser.listFragment(),
  (parser) => parser.typeFragment(),
];
/** These also accept some views that no compiler would see, so they come after all else has failed. */
const GUESSES: Reading[] = [
  (parser) => parser.module("unlessIncluded"),
  (parser) => parser.module("whereSeen"),
];

let sharedParser: FileRules | undefined;

/** Takes code tokens that end in `EndOfText`. A failure is that of the reading that got furthest. */
export function parseView(tokens: Token[], guesses: boolean, dialect: Dialect): Success | Failure {
  const parser = (sharedParser ??= new FileRules());
  parser.dialect = dialect;
  parser.start(tokens);
  const hasHeading = parser.startsHeading();
  const readings = guesses ? GUESSES : hasHeading ? WHOLE_FILE : FRAGMENTS;
  let furthest: Failure | undefined;
  try {
    for (const reading of readings) {
      const result = read(parser, tokens, reading);
      if (result.tree) return result;
      if (!furthest || result.found.index > furthest.found.index) furthest = result;
    }
  } finally {
    parser.start([]);
  }
  return furthest!;
}

function read(parser: FileRules, tokens: Token[], reading: Reading): Success | Failure {
  parser.start(tokens);
  const hasHeading = parser.startsHeading();
  const failure = (found: Token, expected: string | undefined): Failure => {
    const { openDeclarations: unfinished, finishedItems: items } = parser;
    return { tree: undefined, found, expected, unfinished, items, hasHeading };
  };
  let tree: File;
  try {
    tree = reading(parser);
  } catch (error) {
    if (!(error instanceof LimitError) && !isStackOverflow(error)) throw error;
    // A wrong reading can nest too, as when it takes 200 headings for nested routines.
    return failure(parser.peek(0), undefined);
  }
  const [error] = parser.errors;
  return error
    ? failure(error.token as Token, error.message)
    : { tree, items: parser.finishedItems };
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError || (error instanceof Error && error.name === "InternalError");
}

export function syntaxError(failure: Failure): SourceError {
  const { found, expected } = failure;
  if (expected === undefined) return nestingLimitError(found.startOffset);
  if (found.tokenType === T.Invalid && /^(#[$\w]*|'[^']*'|\^.)*'[^']*$/.test(found.image)) {
    return new SourceError(
      `Unclosed string: expected "'" before the end of the line.`,
      found.startOffset,
    );
  }
  const falseSpace = found.tokenType === T.Invalid ? offsetOfFalseSpace(found.image) : -1;
  if (falseSpace >= 0)
    return falseSpaceError(found.image[falseSpace], found.startOffset + falseSpace);
  return new ParseError(failure);
}

function falseSpaceError(character: string, offset: number): GrammarError {
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const name = character === "\xa0" ? "a no-break space" : "a typographic space";
  const advice = "Code copied from a web page often has them: replace each with an ordinary space.";
  return new GrammarError(
    `Found ${name} (U+${code}), which is no blank to a compiler. ${advice}`,
    offset,
  );
}

export function describe(token: Token): string {
  if (token.tokenType === T.EndOfText) return T.EndOfText.LABEL!;
  if (token.tokenType === T.StringLiteral) return T.StringLiteral.LABEL!;
  return `'${token.image.slice(0, 40)}'`;
}
