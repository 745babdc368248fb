// The input, with the changes that formatting has made to it so far.
import { Role } from "../../../grammar/tokens/token.js";
import { columns } from "../../text/columns.js";
import type { Edit } from "../../text/edits.js";
import { indentOf, type TokenText } from "./token-text.js";

export class Draft {
  /** By token index. What is missing is as in the input. */
  private readonly gaps = new Map<number, string>();
  private readonly images = new Map<number, string>();

  constructor(readonly input: TokenText) {}

  gapBefore(index: number): string {
    return this.gaps.get(index) ?? this.input.gapBefore(index);
  }

  imageOf(index: number): string {
    return this.images.get(index) ?? this.input.tokens[index].image;
  }

  setGap(index: number, gap: string): void {
    this.gaps.set(index, gap);
  }

  setImage(index: number, image: string): void {
    this.images.set(index, image);
  }

  /** For a token that starts a line. */
  setIndent(index: number, indent: string): void {
    const gap = this.gapBefore(index);
    this.setGap(index, gap.slice(0, gap.lastIndexOf("\n") + 1) + indent);
  }

  /** Moves the token to this column, if the text before it leaves room. Tabs that reach it are kept. */
  padTo(index: number, column: number, tabWidth: number): void {
    const before = this.before(index).trimEnd();
    const room = column - columns(before, { tabWidth });
    if (room < (this.input.tokens[index].role === Role.Code ? 0 : 1)) return;
    const own = this.input.gapBefore(index);
    this.setGap(index, columns(before + own, { tabWidth }) === column ? own : " ".repeat(room));
  }

  /** What stands before the token on its line. */
  before(index: number): string {
    const pieces = [this.gapBefore(index)];
    for (let at = index - 1; at >= 0 && !pieces.at(-1)!.includes("\n"); at--)
      pieces.push(this.gapBefore(at) + this.imageOf(at));
    const text = pieces.reverse().join("");
    return text.slice(text.lastIndexOf("\n") + 1);
  }

  /** Of the line that the token starts on. */
  indentAt(index: number): string {
    return indentOf(this.before(index));
  }

  /** In order. */
  edits(): Edit[] {
    const { input } = this;
    const changed = new Set([...this.gaps.keys(), ...this.images.keys()]);
    return [...changed]
      .sort((a, b) => a - b)
      .flatMap((index) =>
        editsByLine(
          input.gapStart(index),
          input.gapBefore(index) + input.tokens[index].image,
          this.gapBefore(index) + this.imageOf(index),
        ),
      );
  }
}

/** Line ends are left out of the edits where possible, since a file may mix CRLF and LF. */
function editsByLine(offset: number, before: string, after: string): Edit[] {
  if (before === after) return [];
  const [olds, news] = [before.split("\n"), after.split("\n")];
  const shared = Math.min(olds.length, news.length);
  const edits: Edit[] = [];
  for (let line = 0, start = offset; line < shared; start += olds[line++].length + 1) {
    const upTo = line === shared - 1 ? undefined : line + 1;
    const [old, text] = [olds, news].map((lines) => lines.slice(line, upTo).join("\n"));
    if (old !== text) edits.push({ start, end: start + old.length, text });
  }
  return edits;
}
