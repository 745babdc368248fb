// Under `{$MultiLineStringTrimLeft Auto}`, Free Pascal trims each line of a string in backticks by as
// many blanks as the opener's column. Moving the opener would change the value:
//   Text := `one
//            two`;
import { argumentOf } from "../tokens/directives.js";
import { Role, type Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

const HAS_BLANKS_TO_TRIM = /`(?:[^`]*\n)?[ \t\v]/;

/**
 * The indices of those strings. A later setting does not end the list, since `{$POP}` or a
 * conditional may undo it.
 */
export function stringsBoundToColumn({
  text,
  tokens,
}: {
  text: string;
  tokens: Token[];
}): Set<number> {
  const setting = text.includes("`") ? tokens.findIndex(trimsByColumn) : -1;
  if (setting < 0) return new Set();
  const strings = tokens
    .slice(setting)
    .filter(
      ({ tokenType, image }) => tokenType === T.StringLiteral && HAS_BLANKS_TO_TRIM.test(image),
    );
  return new Set(strings.map(({ index }) => index));
}

function trimsByColumn(token: Token): boolean {
  return (
    token.role === Role.Directive &&
    token.key === "multilinestringtrimleft" &&
    argumentOf(token).startsWith("auto")
  );
}
