import { OBJECT_PASCAL } from "../../grammar/dialects/dialect.js";
import { scan } from "../../grammar/scan/scanner.js";

/** Without the token that marks the end of the text. */
export function tokensOf(text, dialect = {}) {
  return scan(text, { ...OBJECT_PASCAL, ...dialect }).slice(0, -1);
}

/**
 * A case shows its tokens by a `¦` between each two. This gives the text without the bars, scans it,
 * and puts a bar before each token but the first. So a case passes if it comes back unchanged.
 */
export function rescanned(marked, dialect) {
  const text = marked.replaceAll("¦", "");
  const tokens = tokensOf(text, dialect);
  const pieces = tokens.map(({ startOffset }, at) =>
    text.slice(at === 0 ? 0 : startOffset, tokens[at + 1]?.startOffset),
  );
  return pieces.join("¦");
}
