// Writes the tokens out in order, wrapping each line that is too long.
import type { Source } from "../../grammar/source.js";
import { Role, type Token } from "../../grammar/token.js";
import { Blank, Break, Flag, type Marks } from "../layout/marks.js";
import { widthOf, type PrintOptions, type Ruler } from "./measure.js";
import { moveComment, moveString } from "./moving.js";
import { Wrapper } from "./wrap.js";

export class Renderer {
  private readonly tokens: Token[];
  private readonly wrapper: Wrapper;
  private readonly indentations: string[] = [];
  private output = "";

  constructor(
    private readonly source: Source,
    private readonly texts: string[],
    private readonly marks: Marks,
    private readonly ruler: Ruler,
    private readonly options: PrintOptions,
  ) {
    this.tokens = source.tokens;
    this.wrapper = new Wrapper(source.tokens, marks, ruler, options);
  }

  render(): string {
    const { tokens, marks } = this;
    const last = tokens.length - 1;
    for (let from = 0; from < last;) {
      let to = from + 1;
      while (to < last && marks.breaks[to] !== Break.Always && !tokens[to - 1].spansLines) to++;
      this.wrapLine(from, to);
      for (; from < to; from++) this.write(from);
    }
    return this.output + ending(tokens[last].image, last === 0);
  }

  private wrapLine(from: number, to: number): void {
    const { marks } = this;
    const end = this.wrapper.endOfCode(from, to);
    if (from === 0 || marks.breaks[from] === Break.Always) {
      this.wrapper.wrap(from, end, marks.indents[from] * this.options.tabWidth);
    } else {
      // The line starts with the last line of the token before.
      const above = this.texts[from - 1];
      const column = widthOf(above.slice(above.lastIndexOf("\n") + 1));
      this.wrapper.wrap(from - 1, end, column - this.ruler.width(from - 1, from));
    }
  }

  private write(index: number): void {
    const { marks } = this;
    const token = this.tokens[index];
    const flags = marks.flags[index];
    const startsLine = marks.breaks[index] === Break.Always;
    if (flags & Flag.KeepsGap) this.output += this.gapBefore(index);
    else if (startsLine) this.output += this.lineBreaksBefore(index) + this.indentBefore(index);
    else if (flags & Flag.Space) this.output += " ";
    if (token.spansLines && !(flags & Flag.KeepsText))
      this.texts[index] = this.moved(token, startsLine);
    this.output += this.texts[index];
  }

  private gapBefore(index: number): string {
    return this.source.text.slice(this.tokens[index - 1]?.end ?? 0, this.tokens[index].startOffset);
  }

  private lineBreaksBefore(index: number): string {
    if (index === 0) return "";
    if (this.marks.has(index, Flag.KeepsLinesAbove)) {
      const gap = this.gapBefore(index);
      return gap.slice(0, gap.lastIndexOf("\n") + 1);
    }
    return this.marks.blanks[index] === Blank.Require ? "\n\n" : "\n";
  }

  private indentBefore(index: number): string {
    const { marks } = this;
    return marks.has(index, Flag.KeepsIndent)
      ? this.indentAsWritten(index)
      : this.indentation(marks.indents[index]);
  }

  private indentAsWritten(index: number): string {
    const gap = this.gapBefore(index);
    return gap.slice(gap.lastIndexOf("\n") + 1);
  }

  private indentation(level: number): string {
    const { useTabs, tabWidth } = this.options;
    return (this.indentations[level] ??= useTabs
      ? "\t".repeat(level)
      : " ".repeat(level * tabWidth));
  }

  private moved(token: Token, startsLine: boolean): string {
    const { index } = token;
    const text = this.texts[index];
    const indent = this.indentation(this.marks.indents[index]);
    if (token.role === Role.Code) return moveString(text, indent);
    const startedLine = token.breaksBefore > 0 || index === 0;
    if (token.role !== Role.Comment || !startsLine || !startedLine) return text;
    return moveComment(text, this.indentAsWritten(index), indent, this.options);
  }
}

/** What follows the last token: the text after `end.`, one line break, and an old file's Ctrl-Z. */
function ending(trailer: string, isEmpty: boolean): string {
  let end = trailer.length;
  while (end > 0 && trailer.charCodeAt(end - 1) <= 32) end--;
  const controls = trailer.slice(end).replace(/\s/g, "");
  return isEmpty ? controls : `${trailer.slice(0, end)}\n${controls}`;
}
