// The grammar's entry: from text to tokens and the trees of its views.
import { isAssembler } from "./dialects/assembler-file.js";
import { findConditionals, type Conditionals } from "./branches/conditionals.js";
import { OBJECT_PASCAL, type Dialect } from "./dialects/dialect.js";
import { GrammarError, LimitError, SourceError } from "./tokens/errors.js";
import { namesInHp, showsSignsOfHp } from "./dialects/hp-pascal.js";
import type { Preprocessor } from "./dialects/inno-lines.js";
import { namesInPas2js, showsSignsOfPas2js } from "./dialects/pas2js.js";
import { definesMacro, mayImportMacros } from "./scan/macros.js";
import { wordUsedAsName } from "./dialects/modern-words.js";
import { runsReadOtherwise, type Run } from "./scan/ambiguous-comments.js";
import { scan } from "./scan/scanner.js";
import { Role, type Token } from "./tokens/token.js";
import { coverBranches, type Coverage } from "./views/views.js";
import { namesInScripts } from "./tokens/vocabulary.js";

export interface Source extends Coverage {
  text: string;
  dialect: Dialect;
  /** Code, comments and directives. */
  tokens: Token[];
  /** The comments and directives alone. They are few, so a search among them is quick. */
  trivia: Token[];
  conditionals: Conditionals;
  /** Where the text would be another program if its comments ended by another rule. */
  ambiguous: Run[];
  /** Whether it is an `.lpr` file. Only the caller can tell. */
  isLazarusProgram?: boolean;
}

/** The text under one dialect. */
type Reading = Source | SourceError;

/**
 * Parses text whose lines end in LF. The compiler and its mode are chosen outside the file, so where
 * the likeliest dialect leaves something unparsed, the others are tried.
 */
export function parseSource(text: string, isScript: boolean, preprocessor?: Preprocessor): Source {
  let dialect: Dialect = {
    ...OBJECT_PASCAL,
    unreserved: isScript ? namesInScripts : [],
    importsMacros: !isScript && mayImportMacros(text),
    isScript,
    preprocessor,
  };
  let best = tryUnreserving(text, dialect);
  for (const { mayHelp, change } of isScript ? [] : ALTERNATIVES) {
    if (isWhole(best)) break;
    if (!mayHelp(text, dialect)) continue;
    const other = tryUnreserving(text, { ...dialect, ...change });
    const stoppedAtOption = change.isHp && best instanceof SourceError && text[best.offset] === "$";
    if (stoppedAtOption || isBetter(other, best))
      [best, dialect] = [other, { ...dialect, ...change }];
  }
  if (best instanceof SourceError) throw best;
  if (isScript) return best;
  if (!dialect.nestsComments && best.trivia.some(holdsOpener))
    best.ambiguous = ambiguousRuns(best, { nestsComments: true });
  if (best.trivia.some(setsIsoMode) && mayMixCommentEnds(text, dialect))
    best.ambiguous.push(...ambiguousRuns(best, { mixesCommentEnds: true }));
  return best;
}

function ambiguousRuns({ text, tokens, dialect }: Source, change: Partial<Dialect>): Run[] {
  const other = { ...dialect, ...change };
  const others = orError(() => scan(text, other));
  const runs = others instanceof SourceError ? [] : runsReadOtherwise(tokens, others);
  return runs.length > 0 && !(tryDialect(text, other) instanceof SourceError) ? runs : [];
}

function holdsOpener({ image }: Token): boolean {
  return image[0] !== "/" && image.includes(image[0] === "{" ? "{" : "(*", 1);
}

function setsIsoMode({ key, image }: Token): boolean {
  return key === "mode" && ISO_MODE.test(image);
}

const ISO_MODE = /\$mode\s+(?:iso|extendedpascal)\b/i;

const ALTERNATIVES: {
  mayHelp: (text: string, soFar: Dialect) => boolean;
  change: Partial<Dialect>;
}[] = [
  { mayHelp: scansOtherwiseIfNested, change: { nestsComments: true } },
  { mayHelp: definesMacro, change: { expandedMacros: "all" } },
  // A macro may be defined for one compiler and be a constant's name for another.
  { mayHelp: definesMacro, change: { expandedMacros: "none" } },
  { mayHelp: isAssembler, change: { isAssembler: true } },
  { mayHelp: showsSignsOfPas2js, change: { embedsJavaScript: true, unreserved: namesInPas2js } },
  {
    mayHelp: showsSignsOfHp,
    change: { isHp: true, mixesCommentEnds: true, unreserved: namesInHp },
  },
  { mayHelp: mayMixCommentEnds, change: { mixesCommentEnds: true } },
];

function isWhole(reading: Reading): boolean {
  return !(reading instanceof SourceError) && reading.unparsed.length === 0;
}

/** Takes each modern reserved word at which parsing fails for a name, if the text declares it. */
function tryUnreserving(text: string, dialect: Dialect): Reading {
  const result = tryDialect(text, dialect);
  let word: string | undefined;
  if (result instanceof GrammarError) {
    word = wordUsedAsName(scan(text, dialect), [result.offset]);
  } else if (!(result instanceof SourceError) && result.unparsed.length > 0) {
    word = wordUsedAsName(
      result.tokens,
      result.unparsed.map(({ error }) => error.offset),
    );
  }
  if (word === undefined) return result;
  const retried = tryUnreserving(text, { ...dialect, unreserved: [...dialect.unreserved, word] });
  return !(retried instanceof SourceError) && isBetter(retried, result) ? retried : result;
}

function tryDialect(text: string, dialect: Dialect): Reading {
  return orError(() => {
    const tokens = scan(text, dialect);
    const trivia = tokens.filter(({ role }) => role !== Role.Code);
    const conditionals = findConditionals(tokens, trivia);
    return {
      text,
      dialect,
      tokens,
      trivia,
      conditionals,
      ambiguous: [],
      ...coverBranches(tokens, conditionals, dialect),
    };
  });
}

function orError<Result>(run: () => Result): Result | SourceError {
  try {
    return run();
  } catch (error) {
    if (error instanceof SourceError && !(error instanceof LimitError)) return error;
    throw error;
  }
}

/** A wrong guess about comments leaves one unclosed far into the file, which is no progress. */
function isBetter(next: Reading, best: Reading): boolean {
  if (next instanceof SourceError) {
    return best instanceof SourceError && next instanceof GrammarError && next.offset > best.offset;
  }
  return best instanceof SourceError || unparsedTokens(next) < unparsedTokens(best);
}

function unparsedTokens({ unparsed }: Source): number {
  return unparsed.reduce((sum, { after, before }) => sum + before - after, 0);
}

/** Two scans cost less than a second search for views that can only end as the first did. */
function scansOtherwiseIfNested(text: string, dialect: Dialect): boolean {
  if (!nestingMatters(text)) return false;
  const [flat, nested] = [false, true].map((nestsComments) =>
    orError(() => scan(text, { ...dialect, nestsComments })),
  );
  if (flat instanceof SourceError || nested instanceof SourceError) return true;
  return flat.length !== nested.length || flat.some(({ end }, index) => end !== nested[index].end);
}

/** Whether the text may be standard Pascal, and a comment seems to hold the other kind's closer. */
function mayMixCommentEnds(text: string, soFar: Dialect): boolean {
  if (soFar.mixesCommentEnds || (!ISO_MODE.test(text) && /\b(?:unit|uses)\b/i.test(text)))
    return false;
  return /\{[^{}]*\*\)|\(\*(?:[^*(]|\*(?!\))|\((?!\*))*\}/.test(text);
}

/** Whether a comment seems to hold another opener. */
function nestingMatters(text: string): boolean {
  return /\{[^{}]*\{|\(\*(?:[^*(]|\*(?!\))|\((?!\*))*\(\*/.test(text);
}
