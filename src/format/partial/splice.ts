// Puts the chosen logical lines into the input, as edits of single tokens and the gaps between them.
import { Role } from "../../../grammar/tokens/token.js";
import { Flag } from "../gaps/marks.js";
import { columns, type PrintOptions } from "../../text/columns.js";
import type { Edit } from "../../text/edits.js";
import { moveComment, moveString } from "../verbatim/moving.js";
import { choose, type Choice, type Chosen } from "./choose.js";
import { alignComments } from "./comment-columns.js";
import { Draft } from "./draft.js";
import type { Parts } from "./format-parts.js";
import { Neighbours } from "./neighbours.js";
import type { LogicalLine } from "./logical-lines.js";
import { RowWriter } from "./row-writer.js";
import { TokenText, type FormattedText } from "./token-text.js";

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
  private readonly draft: Draft;
  private readonly choice: Choice;
  /** By token index. */
  private readonly isChosen: Uint8Array;
  private readonly neighbours: Neighbours;
  /** The first span that does not end before the current gap. */
  private spanNumber = 0;

  constructor(
    private readonly outputAt: (printWidth: number) => FormattedText,
    private readonly parts: Parts,
    private readonly options: PrintOptions,
  ) {
    this.output = outputAt(options.printWidth);
    this.input = new TokenText(this.output.source.text, this.output.source.tokens);
    this.draft = new Draft(this.input);
    this.choice = choose(this.input, this.output, parts.spans);
    this.isChosen = new Uint8Array(this.input.tokens.length);
    for (const { first, last } of this.choice.chosen) this.isChosen.fill(1, first, last + 1);
    this.neighbours = new Neighbours(this.input, this.output, this.isChosen, options);
  }

  run(): Edit[] {
    const { input, output, draft, isChosen, options } = this;
    const rows = new RowWriter(draft, output, isChosen, options);
    const byFirst = new Map(this.choice.chosen.map((each) => [each.first, each]));
    for (let index = 0; index < input.tokens.length - 1; index++) {
      const chosen = byFirst.get(index);
      this.tidyGapBefore(index, chosen);
      if (!chosen) continue;
      if (chosen.kind === "row") {
        rows.write(chosen);
        this.neighbours.record(index, draft.indentAt(index));
      } else {
        this.copyLine(chosen, this.indentOf(chosen, byFirst.get(chosen.last + 1)));
      }
      index = chosen.last;
    }
    this.tidyEnding();
    alignComments(draft, output, isChosen, options);
    return draft.edits();
  }

  private indentOf(line: LogicalLine, next: Chosen | undefined): string {
    const { input, output, neighbours } = this;
    const { first } = line;
    if (!this.parts.followsNeighbours || output.keepsIndent(first)) return output.indentAt(first);
    if (this.choice.formattedLists.has(line))
      return neighbours.record(first, output.indentAt(first));
    // `type TSize = (` stays above the rows that are not chosen.
    if (next?.kind === "row" && !input.startsLine(next.first))
      return neighbours.record(first, input.indentAt(first));
    return neighbours.indentOf(line);
  }

  /** All of the gap but the token's indentation. `chosen` is what starts at the token, if anything. */
  private tidyGapBefore(index: number, chosen: Chosen | undefined): void {
    const { input, output, draft } = this;
    if (output.marks.has(index, Flag.KeepsGap)) return;
    const followsChosen = this.isChosen[index - 1] === 1;
    const isBetweenChosen = followsChosen && chosen !== undefined;
    if (!input.startsLine(index)) {
      if (isBetweenChosen)
        draft.setGap(index, chosen.kind === "row" ? " " : output.gapBefore(index));
      return;
    }

    const own = partsOfGap(input, index);
    // Only between two rows of a list may the output lack a break that stays.
    const printed = output.startsLine(index)
      ? partsOfGap(output, index)
      : { endOfLine: "\n", blankLines: own.blankLines && "\n" };
    const blanksStart = input.gapStart(index) + own.endOfLine.length;
    const setsBlanks = own.blankLines
      ? this.isAskedFor(blanksStart, blanksStart + own.blankLines.length)
      : isBetweenChosen;
    if (!followsChosen && !setsBlanks) return;
    const { endOfLine } = followsChosen ? printed : own;
    const { blankLines } = setsBlanks ? printed : own;
    draft.setGap(index, endOfLine + blankLines + input.before(index));
  }

  private copyLine({ first, last }: LogicalLine, indent: string): void {
    const { draft } = this;
    const output = this.fittingOutput(first, last, indent);
    const printedIndent = output.indentAt(first);
    const moved = (old: string): string =>
      old.startsWith(printedIndent) ? indent + old.slice(printedIndent.length) : old;

    const startsLine = first === 0 || draft.gapBefore(first).includes("\n");
    if (startsLine && !output.marks.has(first, Flag.KeepsGap)) draft.setIndent(first, indent);
    for (let index = first; index <= last; index++) {
      draft.setImage(index, this.movedToken(output, index, moved));
      if (index === first) continue;
      draft.setGap(index, output.gapBefore(index));
      if (output.startsLine(index) && !output.keepsIndent(index))
        draft.setIndent(index, moved(output.indentAt(index)));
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
  private tidyEnding(): void {
    const { input, output, draft } = this;
    const end = input.tokens.length - 1;
    if (!this.isChosen[end - 1] || !this.isAskedFor(input.gapStart(end), input.text.length)) return;
    // A section's last line end belongs to the script around it.
    const printedEnd = output.source.dialect.isScript ? -1 : undefined;
    draft.setGap(end, "");
    draft.setImage(end, output.text.slice(output.gapStart(end), printedEnd));
  }

  /** Must be asked in the order of the text. */
  private isAskedFor(start: number, end: number): boolean {
    const { spans } = this.parts;
    while (this.spanNumber < spans.length && spans[this.spanNumber].end < end) this.spanNumber++;
    return this.spanNumber < spans.length && spans[this.spanNumber].start <= start;
  }
}

/** The gap before a line's first token, without that token's indentation. */
function partsOfGap(text: TokenText, index: number): { endOfLine: string; blankLines: string } {
  const gap = text.gapBefore(index);
  const blanksStart = index === 0 ? 0 : gap.indexOf("\n") + 1;
  return {
    endOfLine: gap.slice(0, blanksStart),
    blankLines: gap.slice(blanksStart, gap.lastIndexOf("\n") + 1),
  };
}
