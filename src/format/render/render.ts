// Writes the tokens out in order, wrapping each line that is too long.
import type { Source } from "../../../grammar/source.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import { Blank, Break, Flag, type Marks } from "../gaps/marks.js";
import { Lines } from "../wrap/lines.js";
import { columns, LONGEST_LINE, marginOf, widthOf, type PrintOptions } from "../../text/columns.js";
import type { Ruler } from "../gaps/ruler.js";
import { TextBuilder } from "./text-builder.js";
import { moveComment, moveString } from "./moving.js";
import { Room } from "../wrap/room.js";
import { wrapLine } from "../wrap/wrap.js";

/** However long a comment is, the code before it keeps this many columns. */
const USUAL_MARGIN = 80;

export class Renderer {
  private readonly tokens: Token[];
  private readonly lines: Lines;
  private readonly room: Room;
  private readonly indentations: string[] = [];
  private readonly linesAbove = new TextBuilder();
  /** What has been written since the last gap that was broken. */
  private line = "";

  constructor(
    private readonly source: Source,
    private readonly texts: string[],
    private readonly marks: Marks,
    private readonly ruler: Ruler,
    private readonly options: PrintOptions,
  ) {
    this.tokens = source.tokens;
    this.lines = new Lines(marks);
    this.room = new Room(source.tokens, marks, ruler, this.lines, options.tabWidth);
  }

  render(): string {
    const { tokens, marks } = this;
    const last = tokens.length - 1;
    for (let from = 0; from < last;) {
      let to = from + 1;
      while (to < last && marks.breaks[to] !== Break.Always && !tokens[to - 1].spansLines) to++;
      this.wrap(from, to);
      for (; from < to; from++) this.write(from);
    }
    return this.linesAbove.text() + this.line + ending(tokens[last].image, last === 0);
  }

  private wrap(start: number, to: number): void {
    const { room, ruler } = this;
    const end = room.endOfCode(start, to);
    const comments = end < to ? ruler.width(end, to) + 1 : 0;
    room.margin = Math.min(marginOf(this.options), Math.max(LONGEST_LINE - comments, USUAL_MARGIN));
    let from = start;
    let column: number;
    if (start === 0 || this.marks.breaks[start] === Break.Always) {
      column = room.columnAfter(start);
      this.lines.startAt(start);
    } else {
      // The line starts with the last line of the token before.
      const above = this.texts[--from];
      column = widthOf(above.slice(above.lastIndexOf("\n") + 1)) - ruler.width(from, start);
    }
    if (!room.fits(from, end, column)) wrapLine(room, { from, to: end, column });
  }

  private write(index: number): void {
    const { marks } = this;
    const token = this.tokens[index];
    const flags = marks.flags[index];
    const startsLine = marks.breaks[index] === Break.Always;
    if (startsLine) {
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
    if (token.spansLines && !(flags & Flag.KeepsText))
      this.texts[index] = this.moved(token, startsLine);
    this.line += this.texts[index];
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
    if (marks.has(index, Flag.KeepsIndent)) return this.indentAsWritten(index);
    const indent = this.indentation(this.lines.levelAfter(index));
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
    const indent = this.indentation(this.lines.levelAfter(index));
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
  return isEmpty && end === 0 ? controls : `${trailer.slice(0, end)}\n${controls}`;
}
