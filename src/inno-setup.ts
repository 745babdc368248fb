// Inno Setup scripts: where their Pascal is, and the line starts that would change what it means.
import { Role, type Token } from "../grammar/token.js";
import { Break, Flag, type Marks } from "./layout/marks.js";

export interface Span {
  start: number;
  end: number;
}

/** A line that follows ` \` goes on from the one above, and is no tag. */
const SECTION_TAG = /(?<![ \t]\\(?:\r\n?|\n))^[ \t]*\[(\/?[\w ]+)\][ \t]*$/gm;

export function hasCodeSection(text: string): boolean {
  return /^[ \t]*\[code\][ \t]*$/im.test(text);
}

/** The whole lines of each `[Code]` section, without the blank ones at either end or the last line end. */
export function codeSections(text: string): Span[] {
  const tags = [...text.matchAll(SECTION_TAG)];
  return tags.flatMap((tag, number) => {
    if (tag[1].toLowerCase() !== "code") return [];
    let start = tag.index + tag[0].length;
    let end = tags[number + 1]?.index ?? text.length;
    while (end > start && text.charCodeAt(end - 1) <= 32) end--;
    while (text[end] === " " || text[end] === "\t") end++;
    for (let at = start; at < end && text.charCodeAt(at) <= 32; at++) {
      if (text[at] === "\n" || text[at] === "\r") start = at + 1;
    }
    return text.slice(start, end).trim() === "" ? [] : [{ start, end }];
  });
}

/** At the start of a line, Inno Setup reads `[` as a section tag and `#` as a directive. */
export function isUnsafeAtLineStart({ role, image }: Token): boolean {
  return role === Role.Code && (image[0] === "[" || image[0] === "#");
}

/** A break before `[` moves to directly after it, and one before `#` is dropped. */
export function guardLineStarts(tokens: Token[], marks: Marks): void {
  const { breaks } = marks;
  for (const token of tokens) {
    const { index } = token;
    const kind = breaks[index];
    if (kind === Break.Never || !isUnsafeAtLineStart(token) || marks.has(index, Flag.KeepsGap))
      continue;
    if (kind === Break.Always && (index === 0 || token.breaksBefore > 0)) continue;
    breaks[index] = Break.Never;
    const next = index + 1;
    const isFree = breaks[next] === Break.Never || breaks[next] === Break.AfterBracket;
    if (
      token.image[0] === "#" ||
      kind === Break.Whole ||
      !isFree ||
      tokens[next].role !== Role.Code
    )
      continue;
    marks.copyBreak(kind, index, next);
  }
}
