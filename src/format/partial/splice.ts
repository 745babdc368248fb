// Puts the chosen logical lines into the input, as edits of single tokens and the gaps between them.
import { Role } from "../../../grammar/tokens/token.js";
import type { Span } from "../../text/span.js";
import { Flag } from "../gaps/marks.js";
import { columns, type PrintOptions } from "../../text/columns.js";
import { moveComment, moveString } from "../verbatim/moving.js";
import { chooseLines } from "./choose.js";
import type { Parts } from "./format-parts.js";
import { Neighbours } from "./neighbours.js";
import { logicalLines, type LogicalLine } from "./logical-lines.js";
import { TokenText, type FormattedText } from "./token-text.js";

export interface Edit extends Span {
  text: string;
}

/** `edits` are in order, and do not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** The spans are in order, and like the edits they count in the input with LF line ends. */
export function editsFor(
  outputAt: (printWidth: number) => FormattedText,
  parts: Parts,
  options: PrintOptions,
): Edit[] {
  return new Splicer(outputAt, parts, options).run();
}

type Reindent = (indent: string) => string;

class Splicer {
  private readonly output: FormattedText;
  private readonly input: TokenText;
  private readonly edits: Edit[] = [];
  /** The first span that does not end before the current gap. */
  private spanNumber = 0;

  constructor(
    private readonly outputAt: (printWidth: number) => FormattedText,
    private readonly parts: Parts,
    private readonly options: PrintOptions,
  ) {
    this.output = outputAt(options.printWidth);
    this.input = new TokenText(this.output.source.text, this.output.source.tokens);
  }

  run(): Edit[] {
    const { input, output, parts } = this;
    const chosen = chooseLines(logicalLines(output), input, parts.spans);
    const neighbours = new Neighbours(input, output, chosen, this.options);
    const byFirst = new Map(chosen.map((line) => [line.first, line]));
    let followsChosen = false;
    for (let index = 0; index < input.tokens.length - 1; index++) {
      const line = byFirst.get(index);
      const follows = line && parts.followsNeighbours && !output.keepsIndent(index);
      const indent = follows ? neighbours.indentOf(line) : line && output.indentAt(index);
      this.gapBetweenLines(index, followsChosen, indent);
      if (line) this.copyLine(line, indent!);
      index = line?.last ?? index;
      followsChosen = line !== undefined;
    }
    this.tidyEnding(followsChosen);
    return this.edits;
  }

  /** `indent` is given if the token starts a logical line that is chosen. */
  private gapBetweenLines(index: number, followsChosen: boolean, indent?: string): void {
    const { input, output } = this;
    if (output.marks.has(index, Flag.KeepsGap) || !output.startsLine(index)) return;
    const start = input.gapStart(index);
    const end = input.tokens[index].startOffset;
    const isBetweenFormatted = followsChosen && indent !== undefined;
    const printed = output.gapBefore(index);
    const printedBreaks = printed.slice(0, printed.lastIndexOf("\n") + 1);
    if (!input.startsLine(index)) {
      if (isBetweenFormatted) this.replace(start, end, printedBreaks + indent);
      return;
    }

    // The gap is the rest of the line above, any blank lines, and the token's indentation.
    const blanksStart = index === 0 ? 0 : input.text.indexOf("\n", start) + 1;
    const blanksEnd = end - input.before(index).length;
    if (followsChosen) this.replace(start, blanksStart - 1, printed.split("\n", 1)[0]);
    if (blanksStart < blanksEnd ? this.isAskedFor(blanksStart, blanksEnd) : isBetweenFormatted) {
      const blanks = index === 0 ? printedBreaks : printedBreaks.slice(printed.indexOf("\n") + 1);
      this.replace(blanksStart, blanksEnd, blanks);
    }
    if (indent !== undefined) this.replace(blanksEnd, end, indent);
  }

  private copyLine({ first, last }: LogicalLine, indent: string): void {
    const { input } = this;
    const output = this.fittingOutput(first, last, indent);
    const printedIndent = output.indentAt(first);
    const moved = (old: string): string =>
      old.startsWith(printedIndent) ? indent + old.slice(printedIndent.length) : old;

    for (let index = first; index <= last; index++) {
      const { startOffset, end } = input.tokens[index];
      if (index > first) {
        const gap = output.gapBefore(index);
        const moves = output.startsLine(index) && !output.keepsIndent(index);
        this.replace(
          input.gapStart(index),
          startOffset,
          moves ? gap.replace(/[ \t]*$/, moved) : gap,
        );
      }
      this.replace(startOffset, end, this.movedToken(output, index, moved));
    }
  }

  /** A line that moves to the right is wrapped that much sooner, so that it keeps to the margin. */
  private fittingOutput(first: number, last: number, indent: string): FormattedText {
    const { output, options } = this;
    const shift = columns(indent, options) - output.depthAt(first);
    const room = options.printWidth - shift;
    if (shift <= 0 || room <= 0 || output.widthOf(first, last) <= room) return output;
    const narrower = this.outputAt(room);
    return narrower.startsLine(first) ? narrower : output;
  }

  /** The later lines of a comment or a string move along with its first, as in the printer. */
  private movedToken(output: FormattedText, index: number, moved: Reindent): string {
    const { image, role, spansLines } = output.tokens[index];
    if (!spansLines || output.marks.has(index, Flag.KeepsText)) return image;
    if (role === Role.Code) return moveString(image, moved(/\n([ \t]*).*$/.exec(image)![1]));
    if (role !== Role.Comment || !output.startsLine(index) || !this.input.startsLine(index))
      return image;
    const indent = output.indentAt(index);
    return moveComment(image, indent, moved(indent), this.options);
  }

  /** What follows the last token is tidied only if all of it was asked for. */
  private tidyEnding(followsChosen: boolean): void {
    const { input, output } = this;
    const end = input.tokens.length - 1;
    const start = input.gapStart(end);
    if (!followsChosen || !this.isAskedFor(start, input.text.length)) return;
    // A section's last line end belongs to the script around it.
    const printedEnd = output.source.dialect.isScript ? -1 : undefined;
    this.replace(start, input.text.length, output.text.slice(output.gapStart(end), printedEnd));
  }

  /** Must be asked in the order of the text. */
  private isAskedFor(start: number, end: number): boolean {
    const { spans } = this.parts;
    while (this.spanNumber < spans.length && spans[this.spanNumber].end < end) this.spanNumber++;
    return this.spanNumber < spans.length && spans[this.spanNumber].start <= start;
  }

  private replace(start: number, end: number, text: string): void {
    if (this.input.text.slice(start, end) !== text) this.edits.push({ start, end, text });
  }
}
