// The grammar's entry: from text to tokens and the trees of its views.
import { findConditionals, type Conditionals } from "./conditionals.js";
import { LimitError, SourceError } from "./errors.js";
import { scan, type Dialect } from "./scanner.js";
import type { Token } from "./token.js";
import { coverBranches, type Coverage } from "./views.js";

export interface Source extends Coverage {
  text: string;
  dialect: Dialect;
  /** Code, comments and directives. */
  tokens: Token[];
  conditionals: Conditionals;
}

const NESTING_MODE = /\{\$mode\s+(?:objfpc|fpc)\b/i;

/**
 * Parses text whose lines end in LF. The compiler's mode may be set outside the file, so where the
 * likeliest dialect leaves something unparsed, the others are tried.
 */
export function parseSource(text: string, hasPreprocessor: boolean): Source {
  const nestsComments = !hasPreprocessor && NESTING_MODE.test(text);
  const likeliest: Dialect = { nestsComments, isClassic: false, hasPreprocessor };
  let best = tryDialect(text, likeliest);
  if (!(best instanceof SourceError) && best.unparsed.length === 0) return best;

  const others = [{ ...likeliest, isClassic: true }];
  if (!hasPreprocessor && hasOpenerInComment(text)) {
    others.unshift({ ...likeliest, nestsComments: !nestsComments });
    others.push({ ...others[0], isClassic: true });
  }
  for (const dialect of others) {
    if (dialect.isClassic && !(best instanceof SourceError)) break;
    const next = tryDialect(text, dialect);
    if (isBetter(next, best, dialect)) best = next;
  }
  if (best instanceof SourceError) throw best;
  return best;
}

function tryDialect(text: string, dialect: Dialect): Source | SourceError {
  try {
    const tokens = scan(text, dialect);
    const conditionals = findConditionals(tokens);
    return { text, dialect, tokens, conditionals, ...coverBranches(tokens, conditionals) };
  } catch (error) {
    if (error instanceof SourceError && !(error instanceof LimitError)) return error;
    throw error;
  }
}

function isBetter(
  next: Source | SourceError,
  best: Source | SourceError,
  dialect: Dialect,
): boolean {
  if (next instanceof SourceError) {
    return best instanceof SourceError && !dialect.isClassic && next.offset > best.offset;
  }
  if (best instanceof SourceError) return !dialect.isClassic || next.unparsed.length === 0;
  return next.unparsed.length < best.unparsed.length;
}

function hasOpenerInComment(text: string): boolean {
  return /\{[^{}]*\{/.test(text) || text.includes("(*");
}
