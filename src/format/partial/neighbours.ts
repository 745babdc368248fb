// Where a formatted entry starts among code that is not formatted. At the depth that it has in a
// formatted file it could seem to belong to another block, so it lines up with its neighbours:
//   if Ready then begin
//       Prepare(a,b);
//       Run(A, B);
//   end;
import * as T from "../../../grammar/tokens/vocabulary.js";
import type { PrintOptions } from "../../text/columns.js";
import { columns } from "../../text/columns.js";
import type { Entry } from "./outline.js";
import type { Printout, TokenText } from "./printout.js";

/** How many lines above an entry, and below it, tell whether the code there is formatted already. */
const SAMPLE_LINES = 3;

export class Neighbours {
  /** By token index, the new indentation of the formatted lines so far. */
  private readonly placed = new Map<number, string>();
  private readonly isChosen: Uint8Array;
  /** The first tokens of the lines that stay as they are, and how many are above the entry in hand. */
  private readonly fixedLines: number[];
  private fixedAbove = 0;
  /** What `nearest` has found, so that a long run of chosen entries is crossed once. */
  private readonly found = {
    above: new Map<Entry, Entry | undefined>(),
    below: new Map<Entry, Entry | undefined>(),
  };

  constructor(
    private readonly source: TokenText,
    private readonly printout: Printout,
    chosen: Entry[],
    private readonly options: PrintOptions,
  ) {
    this.isChosen = new Uint8Array(source.tokens.length);
    for (const { first, last } of chosen) this.isChosen.fill(1, first, last + 1);
    this.fixedLines = [...source.tokens.keys()]
      .slice(0, -1)
      .filter((index) => !this.isChosen[index] && source.startsLine(index));
  }

  /** Must be asked for the chosen entries in order, since each may follow one above it. */
  indentOf(entry: Entry): string {
    const indent =
      this.besideOwnConditional(entry) ??
      this.printedIfAmidFormatted(entry) ??
      this.ownIfInLine(entry) ??
      this.besideSibling(entry) ??
      this.underParent(entry);
    for (let index = entry.first; index <= entry.last; index++) {
      if (this.printout.startsLine(index))
        this.placed.set(index, indent + this.extraIndent(index, entry.first));
    }
    return indent;
  }

  /** An `{$ELSE}` lines up with its `{$IFDEF}` or its `{$ENDIF}`, if one of them stays as it is. */
  private besideOwnConditional({ first }: Entry): string | undefined {
    const conditional = this.printout.source.conditionals.byDirective.get(first);
    if (!conditional) return undefined;
    const partner = [conditional.opener, conditional.closer].find(
      (index) => !this.isChosen[index] && this.source.startsLine(index),
    );
    return partner === undefined ? undefined : this.source.indentAt(partner);
  }

  /** In a file that was formatted before, the result must be that of formatting it whole. */
  private printedIfAmidFormatted({ first, parent }: Entry): string | undefined {
    const { printout, fixedLines } = this;
    while (fixedLines[this.fixedAbove] < first) this.fixedAbove++;
    const from = Math.max(0, this.fixedAbove - SAMPLE_LINES);
    const sample = fixedLines.slice(from, this.fixedAbove + SAMPLE_LINES);
    if (parent !== undefined) sample.push(parent);
    return sample.every((index) => this.isInStyle(index)) ? printout.indentAt(first) : undefined;
  }

  /** Whether the line that this token starts in the output has the same indentation and end here. */
  private isInStyle(first: number): boolean {
    const { source, printout } = this;
    if (!printout.startsLine(first)) return false;
    if (this.isChosen[first]) return this.placed.get(first) === printout.indentAt(first);
    let next = first + 1;
    while (next < source.tokens.length - 1 && !source.startsLine(next))
      if (printout.startsLine(next++)) return false;
    return source.before(first) === printout.indentAt(first);
  }

  /** An entry that its author lined up with unformatted code stays where it is. */
  private ownIfInLine(entry: Entry): string | undefined {
    const { source } = this;
    if (!source.startsLine(entry.first)) return undefined;
    const own = source.indentAt(entry.first);
    if (entry.kind === "directive") return this.standsAmongUnformatted(entry) ? own : undefined;
    // A banner or a heading belongs at the margin, but nested code there is in line with nothing.
    if (own === "") return entry.depth === 0 ? own : undefined;
    const isInLine = this.linesUpWith(entry).some(
      (other) =>
        other &&
        !this.isChosen[other.first] &&
        columns(source.before(other.first), this.options) === columns(own, this.options),
    );
    return isInLine ? own : undefined;
  }

  /** `begin` and `end` need not line up with the statements around them, only with each other. */
  private linesUpWith(entry: Entry): (Entry | undefined)[] {
    const { kind, first, above, below } = entry;
    if (kind !== "part")
      return [above, below, this.nearest(entry, "above"), this.nearest(entry, "below")];
    const isEnd = this.source.tokens[first].tokenType === T.End;
    return [this.partnerOf(entry), isEnd ? undefined : below];
  }

  private besideSibling(entry: Entry): string | undefined {
    const siblings =
      entry.kind === "part"
        ? [this.partnerOf(entry), entry.above]
        : [this.nearest(entry, "above"), this.nearest(entry, "below")];
    for (const sibling of siblings) {
      const indent = sibling && this.indentAt(sibling.first);
      if (indent !== undefined) return indent;
    }
    return undefined;
  }

  private underParent({ first, parent }: Entry): string {
    const base = parent === undefined ? undefined : this.indentAt(parent);
    if (base === undefined) return this.printout.indentAt(first);
    // Under a line that is itself off the style, we cannot tell how deep one level is.
    const own = this.source.indentAt(first);
    const staysPut =
      !this.isChosen[parent!] &&
      base !== this.printout.indentAt(parent!) &&
      this.source.startsLine(first) &&
      columns(own, this.options) > columns(base, this.options);
    return staysPut ? own : base + this.extraIndent(first, parent!);
  }

  /**
   * The indentation that a line has, or has been given. Nothing for a chosen line that is yet to be
   * placed, or for nested code at the margin, which has no indentation to follow.
   */
  private indentAt(index: number): string | undefined {
    if (this.isChosen[index]) return this.placed.get(index);
    const indent = this.source.indentAt(index);
    return indent === "" && this.printout.depthAt(index) > 0 ? undefined : indent;
  }

  /** How much deeper than another a line is in the output. */
  private extraIndent(index: number, other: number): string {
    return this.printout.indentAt(index).slice(this.printout.indentAt(other).length);
  }

  /** The `end` of a `begin`, and for any other part the line above that it goes on from. */
  private partnerOf(entry: Entry): Entry | undefined {
    const side = this.source.tokens[entry.first].tokenType === T.Begin ? "below" : "above";
    let partner = entry[side];
    while (partner?.kind === "comment") partner = partner[side];
    return partner;
  }

  /** For a directive: whether the other end of its conditional, or else a line beside it, stays. */
  private standsAmongUnformatted({ first, last }: Entry): boolean {
    const conditional = this.printout.source.conditionals.byDirective.get(first);
    const others = conditional ? [conditional.opener, conditional.closer] : [first - 1, last + 1];
    return others.some((index) => !this.isChosen[index]);
  }

  /** The nearest sibling that is a statement or a declaration, starts a line and stays as it is. */
  private nearest(entry: Entry, side: "above" | "below"): Entry | undefined {
    const found = this.found[side];
    const passed = [entry];
    let next = entry[side];
    for (; next && !this.isFixedItem(next) && !found.has(next); next = next[side])
      passed.push(next);
    if (next && !this.isFixedItem(next)) next = found.get(next);
    for (const each of passed) found.set(each, next);
    return next;
  }

  private isFixedItem({ kind, first }: Entry): boolean {
    return kind === "item" && !this.isChosen[first] && this.source.startsLine(first);
  }
}
