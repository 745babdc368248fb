// Layout marks one gap between two code tokens. Where comments and directives cut that gap into
// several, this marks each of them. Afterwards `Blank.Require` means that a blank line is printed.
import type { Source } from "../../../grammar/source.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { Break, isRanked } from "../gaps/breaks.js";
import { Blank, Flag, type Marks } from "../gaps/marks.js";
import type { PrintOptions } from "../../text/columns.js";
import { marksNext, marksPrevious, needsSpace } from "./spacing.js";
import { TriviaLines } from "./trivia-lines.js";
import type { Trivia } from "./trivia.js";

export function markTriviaGaps(source: Source, marks: Marks, options: PrintOptions): TriviaGaps {
  const { tokens } = source;
  const gaps = new TriviaGaps(tokens, marks, new TriviaLines(source, marks, options));
  let start = 0;
  for (let index = 0; index < tokens.length; index++) {
    if (!marks.has(index, Flag.Decided) || marks.has(index, Flag.Unparsed)) continue;
    const blank: Blank = marks.blanks[index];
    if (start < index)
      gaps.mark({
        start,
        codeIndex: index,
        blank,
        startsLine: marks.breaks[index] === Break.Always,
      });
    else if (blank === Blank.Keep && tokens[index].breaksBefore > 1)
      marks.blanks[index] = Blank.Require;
    start = index + 1;
  }
  for (let index = 0; index < tokens.length; index++) {
    if (!marks.has(index, Flag.KeepsGap)) continue;
    if (tokens[index].breaksBefore > 0) marks.startLine(index, "as-written");
    else marks.forbidBreak(index);
  }
  return gaps;
}

/** The break that layout marked before the code, and the gap among the trivia that it moves to. */
interface MovedBreak {
  kind: Break;
  place: number;
}

export class TriviaGaps {
  /** Those that hold a conditional's directive, by the code after them. */
  private readonly withDirectives = new Map<number, Trivia>();

  constructor(
    private readonly tokens: Token[],
    private readonly marks: Marks,
    private readonly triviaLines: TriviaLines,
  ) {}

  mark(trivia: Trivia): void {
    const { marks } = this;
    if (this.holdsBranchDirective(trivia)) this.withDirectives.set(trivia.codeIndex, trivia);
    const codeIsSpaced = marks.has(trivia.codeIndex, Flag.Space);
    const moved = this.placeOfBreak(trivia);
    const lineStarts = this.lineStarts(trivia, moved);
    this.setSpaces(trivia, codeIsSpaced);
    if (lineStarts.length === 0 && this.isSafeToBreak(trivia, moved, codeIsSpaced))
      return this.allowBreak(trivia, moved);
    marks.forbidBreak(trivia.codeIndex);
    if (lineStarts.length > 0) this.triviaLines.startLines(trivia, lineStarts);
  }

  /**
   * Marks the trivia around a conditional's directive again, as if the author had broken these gaps
   * too. A gap there that might have been broken now is.
   */
  addLineStarts(directive: number, gaps: number[]): void {
    const { marks } = this;
    const trivia = this.withDirectives.get(marks.codeFrom(directive))!;
    const lineStarts: number[] = [];
    for (let gap = trivia.start; gap <= trivia.codeIndex; gap++) {
      if (gaps.includes(gap) || marks.breaks[gap] !== Break.Never) lineStarts.push(gap);
    }
    this.triviaLines.startLines(trivia, lineStarts);
    for (const gap of gaps) marks.startLine(gap, "directive-lines");
  }

  private holdsBranchDirective({ start, codeIndex }: Trivia): boolean {
    for (let index = start; index < codeIndex; index++) {
      const token = this.tokens[index];
      if (startsBranch(token) || token.role === Role.Closes) return true;
    }
    return false;
  }

  private setSpaces({ start, codeIndex }: Trivia, codeIsSpaced: boolean): void {
    const { tokens, marks } = this;
    for (let index = start; index <= codeIndex; index++) {
      const isBroken = tokens[index].breaksBefore > 0;
      marks.set(index, Flag.Space, index > 0 && needsSpace(tokens, index, codeIsSpaced, isBroken));
    }
  }

  private placeOfBreak(trivia: Trivia): MovedBreak {
    const { tokens, marks } = this;
    const kind: Break = marks.breaks[trivia.codeIndex];
    const afterClosers = this.afterClosers(trivia);
    // A branch may hold the first part of a dotted name, which the view that decided here lacked.
    if (kind !== Break.Always && tokens[trivia.start - 1]?.tokenType === T.Dot)
      return { kind: Break.Never, place: afterClosers };
    const startsLine = kind === Break.Always || this.closesTable(trivia, kind);
    return { kind, place: startsLine ? this.afterComments(afterClosers, trivia) : afterClosers };
  }

  private closesTable({ codeIndex }: Trivia, kind: Break): boolean {
    return kind !== Break.Never && this.marks.has(codeIndex, Flag.ClosesBlock);
  }

  /** An `{$ENDIF}` stays with the code before it. */
  private afterClosers({ start, codeIndex }: Trivia): number {
    let place = codeIndex;
    while (place > start && this.tokens[place - 1].role !== Role.Closes) place--;
    return place;
  }

  /** Comments stay with the code before them, and a branch's directive with the branch's code. */
  private afterComments(earliest: number, { codeIndex }: Trivia): number {
    const { tokens } = this;
    let place = earliest;
    while (place < codeIndex && !startsBranch(tokens[place])) place++;
    while (place > earliest && marksNext(tokens[place - 1], tokens[place])) place--;
    return place;
  }

  /** The gaps that are broken whatever the width: those that the author broke, or else layout's. */
  private lineStarts({ start, codeIndex }: Trivia, { kind, place }: MovedBreak): number[] {
    const { tokens } = this;
    const starts: number[] = [];
    for (let index = start; index <= codeIndex; index++) {
      const isEdge = index === 0 || tokens[index].tokenType === T.EndOfText;
      if (isEdge || tokens[index].breaksBefore > 0) starts.push(index);
    }
    if (kind === Break.Always) return starts.length > 0 ? starts : [place];
    // Wrapping never sees the comments that end a line, so it would not make this break again.
    const endsLine = ({ spansLines }: Token): boolean => spansLines;
    if (kind === Break.Forced && tokens.slice(start, codeIndex).some(endsLine)) return starts;
    // The author broke where wrapping may break anyway. Forget that break, or a line that now fits
    // would stay split:
    //   Run(A,
    //     { why } B);
    const couldBeWrapping = kind !== Break.Never && starts.length === 1 && starts[0] === place;
    return couldBeWrapping && !this.isFixedAtLineStart(place) ? [] : starts;
  }

  private isFixedAtLineStart(index: number): boolean {
    const token = this.tokens[index];
    const followsComment = this.tokens[index - 1]?.role === Role.Comment;
    return (
      followsComment ||
      token.role === Role.Switches ||
      (token.spansLines && token.role !== Role.Code) ||
      this.marks.has(index, Flag.KeepsGap)
    );
  }

  /**
   * A gap that was broken is spaced as code is. So one that would lose its space by that is not broken:
   *   Run( {$I first.inc} A);
   */
  private isSafeToBreak(trivia: Trivia, moved: MovedBreak, codeIsSpaced: boolean): boolean {
    const { tokens, marks } = this;
    const { kind, place } = moved;
    if (kind === Break.Never || marksPrevious(tokens, place)) return false;
    if (this.closesTable(trivia, kind) || startsBranch(tokens[place])) return true;
    return !marks.has(place, Flag.Space) || needsSpace(tokens, place, codeIsSpaced, true);
  }

  private allowBreak({ codeIndex }: Trivia, { kind, place }: MovedBreak): void {
    const { marks } = this;
    const { role, breaksBefore } = this.tokens[place];
    const keepsBlank = marks.blanks[codeIndex] === Blank.Keep && breaksBefore > 1;
    marks.moveBreak(codeIndex, place);
    // A conditional that started a line still does.
    if (role === Role.Opens && breaksBefore > 0) marks.forceBreak(place, "conditional");
    marks.copyIndent(codeIndex, place);
    if (role === Role.Opens && !isRanked(kind)) marks.set(place, Flag.KeptOnceTaken);
    marks.blanks[place] = keepsBlank ? Blank.Require : Blank.None;
  }
}

function startsBranch({ role }: Token): boolean {
  return role === Role.Opens || role === Role.Switches;
}
