/** A reason to refuse a text, with the offset of the character at fault. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** The text has sound tokens and conditionals, but they do not make a program. */
export class GrammarError extends SourceError {}

/** A refusal that no other reading of the text can lift, so nothing retries after it. */
export class LimitError extends SourceError {}

export const NESTING_LIMIT = 200;

export function nestingLimitError(offset: number): LimitError {
  return new LimitError(`Nesting is deeper than the limit of ${NESTING_LIMIT} levels.`, offset);
}

export function unclosedError(what: string, text: string, start: number): SourceError {
  const closer = text[start] === "{" ? "}" : "*)";
  return new SourceError(
    `Unclosed ${what}: expected '${closer}' before the end of the file.`,
    start,
  );
}
