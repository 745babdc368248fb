// Where a name can be the library's. Elsewhere it is some other file's: `pos := 1`, `text.Clear`.
import type { Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { codeAfter, codeBefore } from "./neighbours.js";
import type { LibraryName } from "./declarations.js";

export enum AllowedPlace {
  Anywhere,
  /** Anywhere but before `:=`. */
  Unassigned,
  BeforeArguments,
  WithoutArguments,
  AsType,
}

const TAKE_TYPES = new Set(["sizeof", "high", "low", "typeinfo", "default"]);

/** Whether the name is of a form that variables and members hardly ever have. */
export function isPlainlyType(spelling: string): boolean {
  return /^[TEIP][A-Z]|^Exception$/.test(spelling);
}

export function placeOf({ role, isType, name: { image } }: LibraryName): AllowedPlace {
  // `pWord` and `pDate` are common names for variables.
  if (isType)
    return isPlainlyType(image) && image[0] !== "P" ? AllowedPlace.Unassigned : AllowedPlace.AsType;
  if (role === "routine with arguments") return AllowedPlace.BeforeArguments;
  return role === "variable" ? AllowedPlace.WithoutArguments : AllowedPlace.Unassigned;
}

/** For a use where the grammar allows a value. */
export function isInPlace(place: AllowedPlace, name: Token, tokens: Token[]): boolean {
  const next = codeAfter(name, tokens).tokenType;
  switch (place) {
    case AllowedPlace.Anywhere:
      return true;
    case AllowedPlace.Unassigned:
      return next !== T.Assign;
    case AllowedPlace.BeforeArguments:
      return next === T.LeftParen;
    case AllowedPlace.WithoutArguments:
      return next !== T.LeftParen;
    case AllowedPlace.AsType:
      return next === T.LeftParen || (next === T.RightParen && followsTypeFunction(name, tokens));
  }
}

/** As in `SizeOf(Word)`. */
function followsTypeFunction(name: Token, tokens: Token[]): boolean {
  const opener = codeBefore(name, tokens);
  return opener?.tokenType === T.LeftParen && TAKE_TYPES.has(codeBefore(opener, tokens)?.key ?? "");
}
