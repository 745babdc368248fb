// HP Pascal reads each line only as far as `$WIDTH n$` says, and ignores the rest.
import { argumentOf } from "../../../grammar/tokens/directives.js";
import { SourceError } from "../../../grammar/tokens/errors.js";
import { scanEach } from "../../../grammar/scan/scanner.js";
import type { Source } from "../../../grammar/source.js";
import { Role } from "../../../grammar/tokens/token.js";

/** Without the option, in columns. */
const DEFAULT_WIDTH = 132;

/** The narrowest width that the file sets. */
export function columnsRead({ dialect, tokens }: Source): number {
  if (!dialect.isHp) return Infinity;
  let narrowest = DEFAULT_WIDTH;
  for (const token of tokens) {
    if (token.role !== Role.Directive) continue;
    const width = /(?:^|[,;])\s*width\s+(\d+)/.exec(`${token.key} ${argumentOf(token)}`);
    if (width) narrowest = Math.min(narrowest, Number(width[1]));
  }
  return narrowest;
}

/** Throws if a token of the output reaches past those columns, as a long string or comment may. */
export function checkColumnsRead(source: Source, output: string): void {
  const columns = columnsRead(source);
  if (columns === Infinity) return;
  scanEach(output, source.dialect, ({ startOffset, end, index }) => {
    const lines = output.slice(output.lastIndexOf("\n", startOffset) + 1, end).split("\n");
    if (lines.every((line) => line.length <= columns)) return;
    const message = `This would end past column ${columns}, where HP Pascal stops reading a line.`;
    throw new SourceError(message, source.tokens[index].startOffset);
  });
}
