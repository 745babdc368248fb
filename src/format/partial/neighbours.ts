// How far a chosen line is indented among code that is not formatted. At the depth that it has in a
// formatted file it could seem to belong to another block, so it lines up with its neighbours:
//   if Ready then begin
//       Prepare(a,b);
//       Run(A, B);
//   end;
import * as T from "../../../grammar/tokens/vocabulary.js";
import { columns, type PrintOptions } from "../../text/columns.js";
import type { LogicalLine } from "./logical-lines.js";
import type { FormattedText, TokenText } from "./token-text.js";

/** How many lines above a chosen one, and below it, tell whether the code there is formatted. */
const SAMPLE_LINES = 3;

export class Neighbours {
  /** By token index, the new indentation of the formatted lines so far. */
  private readonly newIndents = new Map<number, string>();
  /** The first tokens of the lines that are not chosen, and how many lie above the current line. */
  private readonly unchosenStarts: number[];
  private unchosenAbove = 0;
  /** What `nearest` has found, so that a long run of chosen logical lines is crossed once. */
  private readonly found = {
    above: new Map<LogicalLine, LogicalLine | undefined>(),
    below: new Map<LogicalLine, LogicalLine | undefined>(),
  };

  constructor(
    private readonly input: TokenText,
    private readonly output: FormattedText,
    private readonly isChosen: Uint8Array,
    private readonly options: PrintOptions,
  ) {
    this.unchosenStarts = [...input.tokens.keys()]
      .slice(0, -1)
      .filter((index) => !this.isChosen[index] && input.startsLine(index));
  }

  /** Must be asked for the chosen logical lines in order, since each may follow one above it. */
  indentOf(line: LogicalLine): string {
    const indent =
      this.besideOwnConditional(line) ??
      this.asInFormattedFile(line) ??
      this.asWrittenIfLinedUp(line) ??
      this.besideSibling(line) ??
      this.underParent(line);
    for (let index = line.first; index <= line.last; index++) {
      if (this.output.startsLine(index))
        this.newIndents.set(index, indent + this.extraIndent(index, line.first));
    }
    return indent;
  }

  /** Takes note of a chosen line that was indented by another rule. */
  record(first: number, indent: string): string {
    this.newIndents.set(first, indent);
    return indent;
  }

  /** An `{$ELSE}` lines up with its `{$IFDEF}` or its `{$ENDIF}`, if one of them stays as it is. */
  private besideOwnConditional({ first }: LogicalLine): string | undefined {
    const conditional = this.output.source.conditionals.byDirective.get(first);
    if (!conditional) return undefined;
    const partner = [conditional.opener, conditional.closer].find(
      (index) =>
        !this.isChosen[index] &&
        this.input.startsLine(index) &&
        this.output.depthAt(index) === this.output.depthAt(first),
    );
    return partner === undefined ? undefined : this.input.indentAt(partner);
  }

  /** In a file that was formatted before, the result must be that of formatting it whole. */
  private asInFormattedFile({ first, parent }: LogicalLine): string | undefined {
    const { output, unchosenStarts } = this;
    while (unchosenStarts[this.unchosenAbove] < first) this.unchosenAbove++;
    const from = Math.max(0, this.unchosenAbove - SAMPLE_LINES);
    const sample = unchosenStarts.slice(from, this.unchosenAbove + SAMPLE_LINES);
    if (parent !== undefined) sample.push(parent);
    return sample.every((index) => this.isLaidOut(index)) ? output.indentAt(first) : undefined;
  }

  /** Whether the line that this token starts is indented as in the output, and need not be split. */
  private isLaidOut(first: number): boolean {
    const { input, output } = this;
    if (!output.startsLine(first)) return false;
    if (this.isChosen[first]) return this.newIndents.get(first) === output.indentAt(first);
    let next = first + 1;
    while (next < input.tokens.length - 1 && !input.startsLine(next))
      if (output.startsLine(next++)) return false;
    return input.before(first) === output.indentAt(first);
  }

  /** A logical line that its author lined up with unformatted code stays where it is. */
  private asWrittenIfLinedUp(line: LogicalLine): string | undefined {
    const { input } = this;
    if (!input.startsLine(line.first)) return undefined;
    const own = input.indentAt(line.first);
    if (line.kind === "directive") return this.standsAmongUnformatted(line) ? own : undefined;
    // At the margin, only a banner or a heading stays. Nested code there was never indented.
    if (own === "") return line.depth === 0 || this.isInCommentAtMargin(line) ? own : undefined;
    const isLinedUp = this.linesUpWith(line).some(
      (other) =>
        other &&
        !this.isChosen[other.first] &&
        columns(input.before(other.first), this.options) === columns(own, this.options),
    );
    return isLinedUp ? own : undefined;
  }

  /** One line of a comment does not move without the others. */
  private isInCommentAtMargin({ kind, first, last, above, below }: LogicalLine): boolean {
    const { tokens } = this.input;
    const touching = [
      tokens[first].breaksBefore === 1 ? above : undefined,
      tokens[last + 1].breaksBefore === 1 ? below : undefined,
    ];
    const staysAtMargin = (other?: LogicalLine): boolean =>
      other?.kind === "comment" &&
      (this.isChosen[other.first]
        ? this.newIndents.get(other.first) === ""
        : this.input.before(other.first) === "");
    return kind === "comment" && touching.some(staysAtMargin);
  }

  /** `begin` and `end` need not line up with the statements around them, only with each other. */
  private linesUpWith(line: LogicalLine): (LogicalLine | undefined)[] {
    const { kind, first, above, below } = line;
    if (kind !== "rest")
      return [above, below, this.nearest(line, "above"), this.nearest(line, "below")];
    const isEnd = this.input.tokens[first].tokenType === T.End;
    return [this.partnerOf(line), isEnd ? undefined : below];
  }

  private besideSibling(line: LogicalLine): string | undefined {
    const siblings =
      line.kind === "rest"
        ? [this.partnerOf(line), line.above]
        : [this.nearest(line, "above"), this.nearest(line, "below")];
    for (const sibling of siblings) {
      const indent = sibling && this.indentAt(sibling.first);
      if (indent !== undefined) return indent;
    }
    return undefined;
  }

  private underParent({ first, parent }: LogicalLine): string {
    const base = parent === undefined ? undefined : this.indentAt(parent);
    if (base === undefined) return this.output.indentAt(first);
    // Under a line that is itself off the style, we cannot tell how deep one level is.
    const own = this.input.indentAt(first);
    const staysPut =
      !this.isChosen[parent!] &&
      base !== this.output.indentAt(parent!) &&
      this.input.startsLine(first) &&
      columns(own, this.options) > columns(base, this.options);
    return staysPut ? own : base + this.extraIndent(first, parent!);
  }

  /**
   * The indentation that a line has, or has been given. Nothing for a chosen line that is yet to be
   * indented, or for nested code at the margin, which has no indentation to follow.
   */
  private indentAt(index: number): string | undefined {
    if (this.isChosen[index]) return this.newIndents.get(index);
    const indent = this.input.indentAt(index);
    return indent === "" && this.output.depthAt(index) > 0 ? undefined : indent;
  }

  /** How much deeper than another a line is in the output. */
  private extraIndent(index: number, other: number): string {
    return this.output.indentAt(index).slice(this.output.indentAt(other).length);
  }

  /** For `begin` its `end`. For `else`, `end` and the like, the sibling above, such as the `if`. */
  private partnerOf(line: LogicalLine): LogicalLine | undefined {
    const side = this.input.tokens[line.first].tokenType === T.Begin ? "below" : "above";
    let partner = line[side];
    while (partner?.kind === "comment") partner = partner[side];
    return partner;
  }

  /** Whether a directive's partner in its conditional, or else a token beside it, is not chosen. */
  private standsAmongUnformatted({ first, last }: LogicalLine): boolean {
    const conditional = this.output.source.conditionals.byDirective.get(first);
    const others = conditional ? [conditional.opener, conditional.closer] : [first - 1, last + 1];
    return others.some((index) => !this.isChosen[index]);
  }

  /** The nearest sibling that is a statement or a declaration, starts a line and stays as it is. */
  private nearest(line: LogicalLine, side: "above" | "below"): LogicalLine | undefined {
    const found = this.found[side];
    const passed = [line];
    let next = line[side];
    for (; next && !this.isUnchosenItem(next) && !found.has(next); next = next[side])
      passed.push(next);
    if (next && !this.isUnchosenItem(next)) next = found.get(next);
    for (const each of passed) found.set(each, next);
    return next;
  }

  private isUnchosenItem({ kind, first }: LogicalLine): boolean {
    return kind === "item" && !this.isChosen[first] && this.input.startsLine(first);
  }
}
