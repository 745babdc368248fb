// Writes the tokens out in order, on the lines that wrapping chose.
import type { Source } from "../../../grammar/source.js";
import { columns, indentation, type PrintOptions } from "../../text/columns.js";
import { Blank, Flag, type Marks } from "../gaps/marks.js";
import type { Lines } from "../wrap/lines.js";
import { TextBuilder } from "./text-builder.js";

export class Renderer {
  private readonly indentations: string[] = [];
  private readonly linesAbove = new TextBuilder();
  /** What has been written since the last gap that was broken. */
  private line = "";

  constructor(
    private readonly source: Source,
    private readonly texts: string[],
    private readonly marks: Marks,
    private readonly lines: Lines,
    private readonly padding: Uint16Array,
    private readonly options: PrintOptions,
  ) {}

  render(): string {
    const { tokens } = this.source;
    const last = tokens.length - 1;
    for (let index = 0; index < last; index++) this.write(index);
    return this.linesAbove.text() + this.line + ending(tokens[last].image, last === 0);
  }

  private write(index: number): void {
    const flags = this.marks.flags[index];
    if (this.lines.startsAt(index)) {
      const gap =
        flags & Flag.KeepsGap
          ? this.gapBefore(index)
          : this.lineBreaksBefore(index) + this.indentBefore(index);
      this.linesAbove.add(this.line);
      this.line = gap;
    } else if (flags & Flag.KeepsGap) {
      this.line += this.gapBefore(index);
    } else if (flags & Flag.Space) {
      this.line += " ";
    }
    if (this.padding[index] > 0) this.line += " ".repeat(this.padding[index]);
    this.line += this.texts[index];
  }

  private gapBefore(index: number): string {
    const { text, tokens } = this.source;
    return text.slice(tokens[index - 1]?.end ?? 0, tokens[index].startOffset);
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
    if (marks.has(index, Flag.KeepsIndent)) {
      const gap = this.gapBefore(index);
      return gap.slice(gap.lastIndexOf("\n") + 1);
    }
    const level = this.lines.levelAt(index);
    const indent = (this.indentations[level] ??= indentation(level, this.options));
    return marks.has(index, Flag.ContinuesComment) ? this.indentUnder(index - 1, indent) : indent;
  }

  /** For a line under the comment that was written last. Tabs are used only for whole levels. */
  private indentUnder(comment: number, usual: string): string {
    const { line, options } = this;
    const before = line.slice(line.lastIndexOf("\n") + 1, -this.texts[comment].length);
    const column = columns(before, options);
    if (column === columns(usual, options)) return usual;
    const tabs = /^\t*/.exec(before)![0];
    return tabs + " ".repeat(column - columns(tabs, options));
  }
}

/** What follows the last token: the text after `end.`, one line break, and an old file's Ctrl-Z. */
function ending(trailer: string, isEmpty: boolean): string {
  let end = trailer.length;
  while (end > 0 && trailer.charCodeAt(end - 1) <= 32) end--;
  const controls = trailer.slice(end).replace(/\s/g, "");
  return isEmpty && end === 0 ? controls : `${trailer.slice(0, end)}\n${controls}`;
}
