// Delphi reserved words that are names in Turbo Pascal, standard Pascal or Free Pascal's own mode.
import { is, Role, type Token } from "../tokens/token.js";
import * as T from "../tokens/vocabulary.js";

const MODERN_WORDS = new Set(
  (
    "as class dispinterface except exports finalization finally initialization is property raise " +
    "resourcestring threadvar try"
  ).split(" "),
);

/** A modern word that the code declares as a name, at or next to one of these offsets. */
export function wordUsedAsName(tokens: Token[], failures: number[]): string | undefined {
  const code = tokens.filter(({ role }) => role === Role.Code);
  const offsets = new Set(failures);
  const declared = new Set<string>();
  const nearFailures: string[] = [];
  for (const [at, token] of code.entries()) {
    const { key, tokenType } = token;
    if (tokenType === T.Name || !MODERN_WORDS.has(key)) continue;
    const next = code[at + 1];
    const previous = code.at(at - 1)!;
    const isHeading = is(previous, T.ProceduralKeyword) || is(previous, T.ModuleKeyword);
    if (isHeading || [T.Colon, T.Comma, T.Equals].includes(next.tokenType)) declared.add(key);
    if ([previous, token, next].some((near) => offsets.has(near.startOffset)))
      nearFailures.push(key);
  }
  return nearFailures.find((word) => declared.has(word));
}
