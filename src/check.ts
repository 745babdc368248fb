// The last defence: the output is scanned again, and must say what the input said.
import { SourceError } from "../grammar/errors.js";
import { scan, type Dialect } from "../grammar/scanner.js";
import type { Source } from "../grammar/source.js";
import { Role, type Token } from "../grammar/token.js";
import * as T from "../grammar/vocabulary.js";
import { isUnsafeAtLineStart } from "./inno-setup.js";
import { stringLines } from "./print/moving.js";

/** Returns the output's tokens, which match the source's one for one, or else throws. */
export function check({ tokens, dialect }: Source, output: string): Token[] {
  let printed: Token[];
  try {
    printed = scan(output, dialect);
  } catch (error) {
    throw error instanceof SourceError ? formatterFault(0) : error;
  }
  for (let index = 0; index < tokens.length; index++) {
    const before = tokens[index];
    const after = printed[index];
    const previous = tokens[index - 1];
    if (
      !after ||
      !isSame(before, after, previous) ||
      !keepsLineStart(before, after, previous, dialect)
    ) {
      throw formatterFault(before.startOffset);
    }
  }
  return printed;
}

function formatterFault(offset: number): SourceError {
  const message =
    "Formatting would have changed the code here, so the file was left as it is. " +
    "This is the formatter's fault, not the file's: please report it.";
  return new SourceError(message, offset);
}

function isSame(before: Token, after: Token, previous: Token | undefined): boolean {
  if (before.tokenType !== after.tokenType || before.role !== after.role) return false;
  if (before.image === after.image) return true;
  if (
    before.inAssembler ||
    (before.role === Role.Code && previous?.tokenType === T.Dot && before.key)
  )
    return false;
  return essence(before) === essence(after);
}

/** What formatting may not change. */
function essence({ role, tokenType, image }: Token): string {
  if (role === Role.Comment) return image.replace(/\s+/g, "");
  if (role !== Role.Code) return image.replace(/^\W+[\w+,-]*/, (name) => name.toLowerCase());
  if (tokenType === T.EndOfText) return image.replace(/(?<![\0- ])[\0- ]+$/, "");
  if (tokenType !== T.StringLiteral) return image.toLowerCase();
  const value = stringLines(image)?.join("\n");
  return (
    value ??
    image.replace(/'[^']*'|(#\$\w+)/g, (part, code?: string) => code?.toLowerCase() ?? part)
  );
}

/** Line ends separate instructions, and make tags and directives in Inno Setup. */
function keepsLineStart(
  before: Token,
  after: Token,
  previous: Token | undefined,
  dialect: Dialect,
): boolean {
  if (dialect.hasPreprocessor && isUnsafeAtLineStart(after))
    return after.breaksBefore === 0 || before.breaksBefore > 0;
  if (!before.inAssembler || previous?.tokenType !== T.Instruction) return true;
  return before.breaksBefore > 0 === after.breaksBefore > 0;
}
