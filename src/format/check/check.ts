// The last defence: the output is scanned again, and must say what the input said.
import { SourceError } from "../../../grammar/tokens/errors.js";
import { scanEach } from "../../../grammar/scan/scanner.js";
import type { Source } from "../../../grammar/source.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { stringsBoundToColumn } from "../../../grammar/scan/backtick-strings.js";
import { firstChangedLine } from "./script-lines.js";
import type { Respellings } from "../../names/respell.js";
import { lineBefore } from "../../text/columns.js";
import { stringLines } from "../../../grammar/tokens/multi-line-string.js";

/**
 * Throws unless the output's tokens match the source's one for one. `respelled` has the spellings
 * that name resolution ordered, by token index.
 */
export function check(source: Source, output: string, respelled: Respellings): void {
  const { text, tokens, dialect } = source;
  const boundToColumn = stringsBoundToColumn(source);
  let index = 0;
  try {
    scanEach(output, dialect, (after) => {
      const before = tokens[index];
      const previous = index > 0 ? tokens[index - 1] : undefined;
      // Compilers count a column in bytes or in characters, so only the same text surely gives the same one.
      const isMoved =
        boundToColumn.size > 0 &&
        boundToColumn.has(index) &&
        lineBefore(text, before) !== lineBefore(output, after);
      const isChanged = !isSame(before, after, tokens, respelled);
      if (isChanged || !keepsLineStart(before, after, previous) || isMoved) {
        throw new SourceError("The tokens differ.", after.startOffset);
      }
      index++;
    });
  } catch (error) {
    throw error instanceof SourceError ? formatterFault(tokens[index].startOffset) : error;
  }
  const line = dialect.isScript ? firstChangedLine(text, output, dialect.preprocessor) : undefined;
  if (line !== undefined) throw formatterFault(line);
}

function formatterFault(offset: number): SourceError {
  const message =
    "Formatting would have changed the code here, so the file was left as it is. " +
    "This is the formatter's fault, not the file's: please report it.";
  return new SourceError(message, offset);
}

function isSame(before: Token, after: Token, tokens: Token[], respelled: Respellings): boolean {
  if (before.tokenType !== after.tokenType || before.key !== after.key) return false;
  if (before.image === after.image) return true;
  if (before.inAssembler || essence(before) !== essence(after)) return false;
  const isWord = before.role === Role.Code && before.key !== "";
  if (!isWord || after.image === respelled.get(before.index)) return true;
  // Only a keyword changes without an order. After a dot there is none: a variant may have `.End`.
  return after.image === before.key && !followsDot(before, tokens);
}

function followsDot({ index }: Token, tokens: Token[]): boolean {
  let at = index - 1;
  while (tokens[at]?.role === Role.Comment) at--;
  return tokens[at]?.tokenType === T.Dot;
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
    image.replace(
      /'[^']*'|`[^`]*`|\^[^]|(#\$\w+)/g,
      (part, code?: string) => code?.toLowerCase() ?? part,
    )
  );
}

/** Line ends separate instructions. */
function keepsLineStart(before: Token, after: Token, previous: Token | undefined): boolean {
  if (!before.inAssembler) return true;
  if (before.breaksBefore > 0) return after.breaksBefore > 0;
  return after.breaksBefore === 0 || previous?.tokenType !== T.Instruction;
}
