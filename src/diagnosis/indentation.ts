// What the author's indentation says of where a block starts and ends, in any of the usual styles:
//   if Ready then      if Ready then begin      if Ready then      if Ready then
//   begin                Start;                   begin              begin
//     Start;           end;                         Start;           Start;
//   end;                                          end;               end;
import { is, type Token } from "../../grammar/tokens/token.js";
import * as T from "../../grammar/tokens/vocabulary.js";
import { columns } from "../text/columns.js";
import { isBracket, type Delimiter } from "./delimiters.js";
import type { FailedCode } from "./failed-code.js";

/** The tokens after which a statement starts. */
const BOUNDARIES = [
  T.Semicolon,
  T.Begin,
  T.Then,
  T.Else,
  T.Do,
  T.Try,
  T.Repeat,
  T.HandlingKeyword,
  T.Colon,
];
/** How far back the start of a statement is looked for. */
const LONGEST_HEADING = 300;

/** A position is an index into the tokens. */
export class Indentation {
  private readonly tokens: Token[];
  /** For each token, the indent of its line. */
  private readonly indents: Int32Array;
  /** For each token, whether only blanks stand before it. */
  private readonly firsts: Uint8Array;

  constructor(
    private readonly code: FailedCode,
    private readonly tabWidth: number,
  ) {
    const { tokens, places } = code;
    this.tokens = tokens;
    this.indents = new Int32Array(tokens.length);
    this.firsts = new Uint8Array(tokens.length);
    const blanks = /[ \t]*/y;
    let [lineEnd, indent] = [-1, 0];
    for (const [position, { startOffset, tokenType }] of tokens.entries()) {
      if (startOffset > lineEnd) {
        blanks.lastIndex = places.startOfLineAt(startOffset);
        indent = this.widthOf(blanks.exec(places.text)![0]);
        this.firsts[position] = Number(blanks.lastIndex === startOffset);
        lineEnd = (places.text.indexOf("\n", startOffset) + 1 || places.text.length + 1) - 1;
      }
      if (tokenType === T.EndOfText) [this.firsts[position], indent] = [1, 0];
      this.indents[position] = indent;
    }
  }

  indentOf(position: number): number {
    return this.indents[position];
  }

  /** Whether the token starts a line whose indent means something. A label's or `private`'s does not. */
  startsLine(position: number): boolean {
    if (!this.firsts[position]) return false;
    const [token, next] = [this.tokens[position], this.tokens[position + 1]];
    if (next?.tokenType === T.Colon) return this.indents[position] > 0;
    return !is(token, T.Visibility) && token.tokenType !== T.Strict;
  }

  /** The first token from `position` on that starts a line, or else `last`. */
  nextLine(position: number, last = this.tokens.length - 1): number {
    let at = position;
    while (at < last && !this.startsLine(at)) at++;
    return at;
  }

  /** The indent that a block counts from. After `then` or `do`, that of the statement's first line. */
  baseOf({ position, isStructure }: Delimiter): number {
    // A `class` may start the line after its `=`.
    if (this.firsts[position]) return this.indents[isStructure ? position - 1 : position];
    let start = position - 1;
    if (![T.Then, T.Do].includes(this.tokens[start]?.tokenType)) return this.indents[position];
    const limit = Math.max(0, position - LONGEST_HEADING);
    while (start > limit && !BOUNDARIES.some((type) => is(this.tokens[start - 1], type))) start--;
    return Math.min(this.indents[position], this.indents[start]);
  }

  /** The first line after the opener that is indented too little to be in its block, up to `last`. */
  endOf(opener: Delimiter, last: number): number | undefined {
    return this.linesOutside(opener, last, 1).at(0);
  }

  /** The first few such lines. */
  linesOutside(opener: Delimiter, last: number, most: number): number[] {
    const lines: number[] = [];
    const base = this.baseOf(opener);
    const first = this.nextLine(opener.position + 1, last);
    const least = this.indents[first] === base && this.mayBeFlat(opener, first) ? base : base + 1;
    for (let at = first; at <= last && lines.length < most; at++) {
      if (this.indents[at] >= least || !this.startsLine(at)) continue;
      if (this.indents[at] < base || !this.mayStandLevel(at, opener)) lines.push(at);
    }
    return lines;
  }

  /** Whether most blocks have their statements level with `begin`. */
  prefersFlatBlocks(): boolean {
    let balance = 0;
    for (const [at, { tokenType }] of this.tokens.entries()) {
      if (tokenType === T.Begin && this.firsts[at] && this.indents[at] > 0)
        balance += this.indents[at + 1] === this.indents[at] ? 1 : -1;
    }
    return balance > 0;
  }

  /** By how many columns a closer misses its opener. Nothing if it does not start its line. */
  misalignment(opener: Delimiter, { position }: Delimiter): number | undefined {
    if (!this.firsts[position]) return undefined;
    const { startOffset } = this.tokens[opener.position];
    const { places } = this.code;
    const column = this.widthOf(places.text.slice(places.startOfLineAt(startOffset), startOffset));
    const choices = [this.baseOf(opener), this.indents[opener.position], column];
    return Math.min(...choices.map((choice) => Math.abs(choice - this.indents[position])));
  }

  /** Whether the line after a closer is indented as if the block went on. */
  continuesAfter(opener: Delimiter, closer: Delimiter): boolean {
    const next = closer.position + 2;
    if (this.tokens[next - 1]?.tokenType !== T.Semicolon || !this.startsLine(next)) return false;
    return this.indents[next] > this.indents[opener.position];
  }

  /** Whether the line at `first` may be in the block, though it is level with the opener. */
  private mayBeFlat(opener: Delimiter, first: number): boolean {
    if (opener.isStructure) return false;
    if (this.tokens[opener.position].tokenType === T.Case) return true;
    return first === opener.position + 1 && first !== this.code.failedAt;
  }

  /** The parts of a block that are often level with its opener. */
  private mayStandLevel(position: number, opener: Delimiter): boolean {
    const token = this.tokens[position];
    if (isBracket(opener)) return false;
    if (this.tokens[opener.position].tokenType === T.Case) return is(token, T.Fallback);
    if (this.tokens[opener.position].tokenType === T.Except) return token.tokenType === T.Else;
    if (!opener.isStructure) return false;
    const isSection = is(token, T.SectionKeyword) || token.tokenType === T.Class;
    return (
      token.tokenType === T.Case ||
      token.tokenType === T.LeftBracket ||
      (isSection && this.indents[position] > 0)
    );
  }

  private widthOf(text: string): number {
    return columns(text, { tabWidth: this.tabWidth });
  }
}
