// Puts the formatted entries into the input, as edits of single tokens and the gaps between them.
import { Role } from "../../../grammar/tokens/token.js";
import type { Span } from "../../../grammar/dialects/inno-sections.js";
import { Flag } from "../gaps/marks.js";
import type { PrintOptions } from "../../text/columns.js";
import { columns } from "../../text/columns.js";
import { moveComment, moveString } from "../render/moving.js";
import { chooseEntries } from "./choose.js";
import type { Parts } from "./format-parts.js";
import { Neighbours } from "./neighbours.js";
import { outline, type Entry } from "./outline.js";
import { TokenText, type Printout } from "./printout.js";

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
  printoutAt: (printWidth: number) => Printout,
  parts: Parts,
  options: PrintOptions,
): Edit[] {
  return new Splicer(printoutAt, parts, options).run();
}

class Splicer {
  private readonly printout: Printout;
  private readonly source: TokenText;
  private readonly edits: Edit[] = [];
  /** The first span that does not end before the gap in hand. */
  private spanNumber = 0;

  constructor(
    private readonly printoutAt: (printWidth: number) => Printout,
    private readonly parts: Parts,
    private readonly options: PrintOptions,
  ) {
    this.printout = printoutAt(options.printWidth);
    this.source = new TokenText(this.printout.source.text, this.printout.source.tokens);
  }

  run(): Edit[] {
    const { source, printout, parts } = this;
    const chosen = chooseEntries(outline(printout), source, parts.spans);
    const neighbours = new Neighbours(source, printout, chosen, this.options);
    const byFirst = new Map(chosen.map((entry) => [entry.first, entry]));
    let followsEntry = false;
    for (let index = 0; index < source.tokens.length - 1; index++) {
      const entry = byFirst.get(index);
      const follows = entry && parts.followsNeighbours && !printout.keepsIndent(index);
      const indent = follows ? neighbours.indentOf(entry) : entry && printout.indentAt(index);
      this.gapBetweenEntries(index, followsEntry, indent);
      if (entry) this.entry(entry, indent!);
      index = entry?.last ?? index;
      followsEntry = entry !== undefined;
    }
    this.ending(followsEntry);
    return this.edits;
  }

  /** `indent` is given if the token starts an entry that is formatted. */
  private gapBetweenEntries(index: number, followsEntry: boolean, indent?: string): void {
    const { source, printout } = this;
    if (printout.marks.has(index, Flag.KeepsGap) || !printout.startsLine(index)) return;
    const start = source.gapStart(index);
    const end = source.tokens[index].startOffset;
    const isBetweenFormatted = followsEntry && indent !== undefined;
    const printed = printout.gapBefore(index);
    const printedBreaks = printed.slice(0, printed.lastIndexOf("\n") + 1);
    if (!source.startsLine(index)) {
      if (isBetweenFormatted) this.replace(start, end, printedBreaks + indent);
      return;
    }

    // The gap is the rest of the line above, any blank lines, and the token's indentation.
    const blanksStart = index === 0 ? 0 : source.text.indexOf("\n", start) + 1;
    const blanksEnd = end - source.before(index).length;
    if (followsEntry) this.replace(start, blanksStart - 1, printed.slice(0, printed.indexOf("\n")));
    if (blanksStart < blanksEnd ? this.isAskedFor(blanksStart, blanksEnd) : isBetweenFormatted) {
      const blanks = index === 0 ? printedBreaks : printedBreaks.slice(printed.indexOf("\n") + 1);
      this.replace(blanksStart, blanksEnd, blanks);
    }
    if (indent !== undefined) this.replace(blanksEnd, end, indent);
  }

  private entry({ first, last }: Entry, indent: string): void {
    const { source } = this;
    const printout = this.fittingPrintout(first, last, indent);
    const printedIndent = printout.indentAt(first);
    const moved = (old: string): string =>
      old.startsWith(printedIndent) ? indent + old.slice(printedIndent.length) : old;

    for (let index = first; index <= last; index++) {
      const { startOffset, end } = source.tokens[index];
      if (index > first) {
        const gap = printout.gapBefore(index);
        const moves = printout.startsLine(index) && !printout.keepsIndent(index);
        this.replace(
          source.gapStart(index),
          startOffset,
          moves ? gap.replace(/[ \t]*$/, moved) : gap,
        );
      }
      this.replace(startOffset, end, this.movedToken(printout, index, moved));
    }
  }

  /** An entry that moves to the right is wrapped that much sooner, so that it keeps to the margin. */
  private fittingPrintout(first: number, last: number, indent: string): Printout {
    const { printout, options } = this;
    const shift = columns(indent, options) - printout.depthAt(first);
    const room = options.printWidth - shift;
    if (shift <= 0 || room <= 0 || printout.widthOf(first, last) <= room) return printout;
    const narrower = this.printoutAt(room);
    return narrower.startsLine(first) ? narrower : printout;
  }

  /** The later lines of a comment or a string move along with the entry, as they do in the printer. */
  private movedToken(printout: Printout, index: number, moved: (indent: string) => string): string {
    const { image, role, spansLines } = printout.tokens[index];
    if (!spansLines || printout.marks.has(index, Flag.KeepsText)) return image;
    if (role === Role.Code) return moveString(image, moved(/\n([ \t]*).*$/.exec(image)![1]));
    if (role !== Role.Comment || !printout.startsLine(index) || !this.source.startsLine(index))
      return image;
    const indent = printout.indentAt(index);
    return moveComment(image, indent, moved(indent), this.options);
  }

  /** What follows the last token is tidied only if all of it was asked for. */
  private ending(followsEntry: boolean): void {
    const { source, printout } = this;
    const end = source.tokens.length - 1;
    const start = source.gapStart(end);
    if (!followsEntry || !this.isAskedFor(start, source.text.length)) return;
    // A section's last line end belongs to the script around it.
    const printedEnd = printout.source.dialect.isScript ? -1 : undefined;
    this.replace(
      start,
      source.text.length,
      printout.text.slice(printout.gapStart(end), printedEnd),
    );
  }

  /** Must be asked in the order of the text. */
  private isAskedFor(start: number, end: number): boolean {
    const { spans } = this.parts;
    while (this.spanNumber < spans.length && spans[this.spanNumber].end < end) this.spanNumber++;
    return this.spanNumber < spans.length && spans[this.spanNumber].start <= start;
  }

  private replace(start: number, end: number, text: string): void {
    if (this.source.text.slice(start, end) !== text) this.edits.push({ start, end, text });
  }
}
