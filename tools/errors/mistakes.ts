// The mistakes that are put into sound code. Each is one edit, at a token.
import { is, Role, type Token } from "../../grammar/tokens/token.js";
import * as T from "../../grammar/tokens/vocabulary.js";
import { findDelimiters, isBracket } from "../../src/diagnosis/delimiters.js";

export interface Edit {
  start: number;
  end: number;
  text: string;
  /** The offset, before the edit, of the first line of the block that the edit breaks. */
  blockStart?: number;
}

export interface Mistake {
  name: string;
  /** Whether a block or bracket loses its partner. If not, a message that says so is wrong. */
  losesPartner: boolean;
  /** Every edit of this kind. `tokens` is the code under one choice of branches. */
  editsIn(tokens: Token[], text: string): Edit[];
}

interface Block {
  opener: number;
  closer: number;
  depth: number;
}

/** Positions in `tokens`. A `try` is one block, up to its `end`. */
function blocksIn(tokens: Token[]): Block[] {
  const blocks: Block[] = [];
  const open: number[] = [];
  for (const delimiter of findDelimiters(tokens)) {
    if (isBracket(delimiter) || is(tokens[delimiter.position], T.HandlingKeyword)) continue;
    if (delimiter.opens) open.push(delimiter.position);
    else if (open.length > 0)
      blocks.push({ opener: open.pop()!, closer: delimiter.position, depth: open.length });
  }
  return blocks;
}

/** A line that has nothing else goes too. */
function deletion(text: string, start: number, end: number): Edit {
  const lineStart = text.lastIndexOf("\n", start) + 1;
  const lineEnd = text.indexOf("\n", end) + 1;
  const isAlone = lineEnd > 0 && !(text.slice(lineStart, start) + text.slice(end, lineEnd)).trim();
  return isAlone ? { start: lineStart, end: lineEnd, text: "" } : { start, end, text: "" };
}

function deletedClosers(name: string, accepts: (opener: Token, depth: number) => boolean): Mistake {
  return {
    name,
    losesPartner: true,
    editsIn: (tokens, text) =>
      blocksIn(tokens)
        .filter(({ closer }) => tokens[closer].tokenType === T.End)
        .filter(({ closer }) => tokens[closer + 1].tokenType === T.Semicolon)
        .filter(({ opener, depth }) => accepts(tokens[opener], depth))
        .map(({ opener, closer }) => ({
          ...deletion(text, tokens[closer].startOffset, tokens[closer + 1].end),
          blockStart: tokens[opener].startOffset,
        })),
  };
}

/** Its block starts at the line above, with the `then` or the routine's heading. */
function deletedBegins(name: string, accepts: (depth: number) => boolean): Mistake {
  return {
    name,
    losesPartner: true,
    editsIn: (tokens, text) =>
      blocksIn(tokens)
        .filter(
          ({ opener, depth }) =>
            opener > 0 && tokens[opener].tokenType === T.Begin && accepts(depth),
        )
        .map(({ opener }) => ({
          ...deletion(text, tokens[opener].startOffset, tokens[opener].end),
          blockStart: tokens[opener - 1].startOffset,
        })),
  };
}

function atTokens(
  name: string,
  accepts: (token: Token) => boolean,
  replace: (token: Token) => string,
  losesPartner = false,
): Mistake {
  return {
    name,
    losesPartner,
    editsIn: (tokens) =>
      tokens
        .filter((token) => token.role === Role.Code && token.tokenType !== T.EndOfText)
        .filter(accepts)
        .map((token) => ({ start: token.startOffset, end: token.end, text: replace(token) })),
  };
}

const BLOCK_WORDS =
  /^(?:begin|end|try|except|finally|repeat|until|case|asm|record|class|object|(?:disp)?interface)$/;
const isBracketToken = ({ image }: Token): boolean => /^[()[\]]$/.test(image);
const isPlain = (token: Token): boolean => !BLOCK_WORDS.test(token.key) && !isBracketToken(token);
const isKeyword = (token: Token): boolean => token.key.length > 1 && !is(token, T.Identifier);

export const MISTAKES: Mistake[] = [
  deletedClosers("deleted inner end;", (_, depth) => depth > 0),
  deletedBegins("deleted inner begin", (depth) => depth > 0),
  {
    // On a line of its own above a statement: level with it, or after `then` or `do` with that line.
    name: "added begin",
    losesPartner: true,
    editsIn(tokens, text) {
      const startOfLine = ({ startOffset }: Token): number =>
        text.lastIndexOf("\n", startOffset) + 1;
      const indentOf = (token: Token): string =>
        /^[ \t]*/.exec(text.slice(startOfLine(token), token.startOffset))![0];
      const bodies = blocksIn(tokens).filter(
        ({ opener, depth }) => depth === 0 && tokens[opener].tokenType === T.Begin,
      );
      return bodies.flatMap(({ opener, closer }) =>
        tokens.slice(opener + 1, closer).flatMap((token, offset) => {
          const [previous, next] = [tokens[opener + offset], tokens[opener + offset + 2]];
          const start = startOfLine(token);
          const isGoverned = [T.Then, T.Do].includes(previous.tokenType);
          const isStatement =
            (isGoverned || [T.Semicolon, T.Begin].includes(previous.tokenType)) &&
            [T.Name, T.If, T.For, T.While].includes(token.tokenType) &&
            ![T.Colon, T.Comma].includes(next.tokenType);
          if (!isStatement || start + indentOf(token).length < token.startOffset) return [];
          return { start, end: start, text: `${indentOf(isGoverned ? previous : token)}begin\n` };
        }),
      );
    },
  },
  deletedBegins("deleted begin of a routine", (depth) => depth === 0),
  deletedClosers("deleted end; of a routine", (opener, depth) => {
    return depth === 0 && opener.tokenType === T.Begin;
  }),
  deletedClosers("deleted end; of a class or record", (opener) => is(opener, T.StructureKeyword)),
  atTokens("deleted bracket", isBracketToken, () => " ", true),
  atTokens(
    "deleted semicolon",
    ({ tokenType }) => tokenType === T.Semicolon,
    () => " ",
  ),
  atTokens("deleted other token", isPlain, () => " "),
  atTokens("doubled token", isPlain, ({ image }) => `${image} ${image}`),
  atTokens(
    "misspelled keyword",
    (token) => isPlain(token) && isKeyword(token),
    ({ image }) => image[1] + image[0] + image.slice(2),
  ),
];
