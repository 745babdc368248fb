// The tokens that open and close blocks and brackets, found without the grammar.
import type { TokenType } from "chevrotain";
import { is, type Token } from "../../grammar/tokens/token.js";
import * as T from "../../grammar/tokens/vocabulary.js";

/** `finally` stands for `except` too. */
export type Closer = "end" | "finally" | "until" | ")" | "]";

/** `finally` both closes and opens: it is two delimiters. */
export interface Delimiter {
  /** An index into the tokens. */
  position: number;
  opens: boolean;
  /** What it is, or what it waits for. */
  closer: Closer;
  /** Whether it opens a class, a record or the like. */
  isStructure?: boolean;
  /** Whether it is a `begin` among statements that no `then`, `do` or the like calls for. */
  isNeedless?: boolean;
}

const OPENERS = new Map<TokenType, Closer>([
  [T.Begin, "end"],
  [T.Asm, "end"],
  [T.Case, "end"],
  [T.Try, "finally"],
  [T.Repeat, "until"],
  [T.LeftParen, ")"],
  [T.LeftBracket, "]"],
]);

const CLOSERS = new Map<TokenType, Closer>([
  [T.End, "end"],
  [T.Until, "until"],
  [T.RightParen, ")"],
  [T.RightBracket, "]"],
]);

const BEFORE_STATEMENT = [T.Semicolon, T.Begin];

export function isBracket({ closer }: Delimiter): boolean {
  return closer === ")" || closer === "]";
}

export function findDelimiters(tokens: Token[]): Delimiter[] {
  const delimiters: Delimiter[] = [];
  /** For each open block, whether it is a structure. */
  const open: boolean[] = [];
  const add = (delimiter: Delimiter): void => {
    delimiters.push(delimiter);
    if (isBracket(delimiter)) return;
    if (delimiter.opens) open.push(delimiter.isStructure === true);
    else open.pop();
  };
  for (const [position, token] of tokens.entries()) {
    const type = token.tokenType;
    // A record's variant part has no `end` of its own.
    if (type === T.Case && open.at(-1)) continue;
    const isNeedless =
      type === T.Begin &&
      open.length > 0 &&
      BEFORE_STATEMENT.includes(tokens[position - 1].tokenType);
    if (OPENERS.has(type)) add({ position, opens: true, closer: OPENERS.get(type)!, isNeedless });
    else if (CLOSERS.has(type)) add({ position, opens: false, closer: CLOSERS.get(type)! });
    else if (opensStructure(tokens, position))
      add({ position, opens: true, closer: "end", isStructure: true });
    else if (is(token, T.HandlingKeyword)) {
      add({ position, opens: false, closer: "finally" });
      add({ position, opens: true, closer: "end" });
    }
  }
  return delimiters;
}

/** Not `class of`, `class procedure`, `of object`, `<T: record>` or `EFull = class(Exception);`. */
function opensStructure(tokens: Token[], position: number): boolean {
  const [previous, token] = [tokens[position - 1], tokens[position]];
  const isHelper = token.tokenType === T.Type && tokens[position + 1].tokenType === T.Helper;
  if (!previous || !(isHelper || is(token, T.StructureKeyword))) return false;
  const startsType = previous.tokenType === T.Equals || is(previous, T.Packing);
  if (!startsType && token.key !== "record") return false;

  let next = position + 1;
  while (is(tokens[next], T.StructureModifier) || tokens[next].tokenType === T.StringLiteral)
    next++;
  if (tokens[next].tokenType === T.LeftParen) {
    const last = tokens.length - 1;
    while (next < last && tokens[next++].tokenType !== T.RightParen);
  }
  if (is(tokens[next], T.Hint) && tokens[next + 1].tokenType !== T.Colon) return false;
  return ![T.Semicolon, T.Comma, T.Of, T.Greater].includes(tokens[next].tokenType);
}
