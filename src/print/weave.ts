// Layout marks one gap between two code tokens. Where comments and directives cut that gap into
// several, this marks each of them. Afterwards `Blank.Require` means that a blank line is printed.
import { isInclude } from "../../grammar/directives.js";
import type { Source } from "../../grammar/source.js";
import { Role, type Token } from "../../grammar/token.js";
import * as T from "../../grammar/vocabulary.js";
import { Blank, Break, Flag, type Marks } from "../layout/marks.js";
import { isSticky, needsSpace } from "./spacing.js";

const DISABLED_DIRECTIVE = /^(?:\{|\(\*)\.\$/;

export function weave(source: Source, marks: Marks): void {
  const { tokens, views } = source;
  const { tree } = views[0];
  const isPackage = tree.kind === "module" && tree.heading?.keyword.tokenType === T.Package;
  const weaver = new Weaver(source, marks, isPackage);
  let start = 0;
  for (let index = 0; index < tokens.length; index++) {
    if (!marks.has(index, Flag.Decided) || marks.has(index, Flag.Unparsed)) continue;
    if (start < index) weaver.run(start, index);
    else if (marks.blanks[index] === Blank.Keep && tokens[index].breaksBefore > 1)
      marks.blanks[index] = Blank.Require;
    start = index + 1;
  }
  for (let index = 0; index < tokens.length; index++) {
    if (marks.has(index, Flag.KeepsGap))
      marks.breaks[index] = tokens[index].breaksBefore > 0 ? Break.Always : Break.Never;
  }
}

class Weaver {
  private readonly tokens: Token[];

  constructor(
    private readonly source: Source,
    private readonly marks: Marks,
    private readonly isPackage: boolean,
  ) {
    this.tokens = source.tokens;
  }

  /** Marks the gaps before the tokens from `start` to `code`, of which only the last is code. */
  run(start: number, code: number): void {
    const { tokens, marks } = this;
    // A branch may hold the first part of a dotted name, which the view that decided here lacked.
    const kind: Break =
      tokens[start - 1]?.tokenType === T.Dot && marks.breaks[code] !== Break.Always
        ? Break.Never
        : marks.breaks[code];
    const closesTable = kind !== Break.Never && marks.has(code, Flag.ClosesBlock);
    const isSpaced = marks.has(code, Flag.Space);
    const lineStarts: number[] = [];
    for (let index = start; index <= code; index++) {
      const isEdge = index === 0 || tokens[index].tokenType === T.EndOfText;
      if (isEdge || tokens[index].breaksBefore > 0) lineStarts.push(index);
      marks.set(index, Flag.Space, index > 0 && needsSpace(tokens, index, isSpaced));
    }

    const place =
      kind === Break.Always || closesTable
        ? this.placeOfLineBreak(start, code)
        : this.afterClosers(start, code);
    // A break that wrapping could have made is no reason to make it again.
    const couldBeWrapping =
      kind !== Break.Never && lineStarts.length === 1 && lineStarts[0] === place;
    if (kind !== Break.Always && couldBeWrapping && !this.isFixedAtLineStart(place))
      lineStarts.length = 0;
    if (kind === Break.Always && lineStarts.length === 0) lineStarts.push(place);

    // The next run would take a break for the code's own spacing, and so measure another line.
    const isSpacedAsCode = marks.has(place, Flag.Space) === isSpaced;
    marks.breaks[code] = Break.Never;
    if (lineStarts.length > 0) this.startLines(lineStarts, start, code);
    else if (closesTable || tokens[place].role === Role.Switches || isSpacedAsCode)
      this.allowBreak(kind, place, code);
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

  private afterClosers(start: number, code: number): number {
    let place = code;
    while (place > start && this.tokens[place - 1].role !== Role.Closes) place--;
    return place;
  }

  /** Comments stay with the code before them, and a branch's directive with the branch's code. */
  private placeOfLineBreak(start: number, code: number): number {
    const { tokens } = this;
    const earliest = this.afterClosers(start, code);
    let place = earliest;
    while (
      place < code &&
      tokens[place].role !== Role.Opens &&
      tokens[place].role !== Role.Switches
    )
      place++;
    while (place > earliest && isSticky(tokens[place - 1], tokens[place])) place--;
    return place;
  }

  private allowBreak(kind: Break, place: number, code: number): void {
    const { marks } = this;
    const keepsBlank = marks.blanks[code] === Blank.Keep && this.tokens[place].breaksBefore > 1;
    marks.copyBreak(kind, code, place);
    marks.blanks[place] = keepsBlank ? Blank.Require : Blank.None;
  }

  private startLines(lineStarts: number[], start: number, code: number): void {
    const { tokens, marks } = this;
    const rule: Blank = marks.blanks[code];
    const [keepsFrom, keepsTo] =
      rule === Blank.None ? this.aroundIncludes(start, code) : [start, code];
    const endsInCode = tokens[code].tokenType !== T.EndOfText;
    // Comments that a blank line sets apart from a class's members introduce the visibility below.
    const introduction =
      rule === Blank.Keep
        ? lineStarts.findLast((index) => tokens[index].breaksBefore > 1)
        : undefined;
    const blockEnd = marks.has(code, Flag.ClosesBlock) ? (introduction ?? code) : start;
    let hasBlank = false;
    for (const index of lineStarts) {
      const isBlank = tokens[index].breaksBefore > 1 && index >= keepsFrom && index <= keepsTo;
      hasBlank ||= isBlank;
      marks.breaks[index] = Break.Always;
      if (index > start) this.spaceFinalComment(index - 1);
      marks.blanks[index] = isBlank ? Blank.Require : Blank.None;
      const hasCode = endsInCode && index === lineStarts.at(-1);
      marks.indents[index] = hasCode
        ? marks.indents[code]
        : this.indentOfLine(index, code, index < blockEnd);
    }
    if (rule !== Blank.Require || hasBlank || start === 0) return;
    const closed = this.lastCloser(start, code);
    const place = lineStarts.find((index) => index > closed) ?? lineStarts.at(-1)!;
    marks.blanks[place] = Blank.Require;
  }

  private spaceFinalComment(index: number): void {
    const { tokens } = this;
    if (index === 0 || tokens[index].role !== Role.Comment) return;
    this.marks.set(index, Flag.Space, !isSticky(tokens[index - 1], tokens[index]));
  }

  /** An include file stands for a statement or a declaration, so blank lines beside it are kept. */
  private aroundIncludes(start: number, code: number): [from: number, to: number] {
    const { tokens, marks } = this;
    const includes = tokens.slice(start, code).filter(isInclude);
    if (includes.length === 0) return [code, start - 1];
    const opensBlock = start > 0 && tokens[start - 1].tokenType !== T.Semicolon;
    const closesBlock = marks.has(code, Flag.ClosesBlock);
    return [
      opensBlock ? includes[0].index + 1 : start,
      closesBlock ? includes.at(-1)!.index : code,
    ];
  }

  /** The last directive that belongs to the code before the run: it closes a conditional or a region around it, or includes the rest of it. */
  private lastCloser(start: number, code: number): number {
    let last = start - 1;
    const ownsIncludes = this.marks.has(code, Flag.FollowsIncludedPart);
    for (let index = start, depth = 0; index < code; index++) {
      const { role, key } = this.tokens[index];
      if (ownsIncludes && isInclude(this.tokens[index])) [last, depth] = [index, 0];
      if (role === Role.Opens || (role === Role.Directive && key === "region")) depth++;
      if (role !== Role.Closes && !(role === Role.Directive && key === "endregion")) continue;
      if (depth === 0) last = index;
      else depth--;
    }
    return last;
  }

  /** For a line of comments and directives alone. */
  private indentOfLine(index: number, code: number, isInBlock: boolean): number {
    const { marks } = this;
    const token = this.tokens[index];
    const branch = this.source.conditionals.branchAt(index);
    if (token.role !== Role.Comment || DISABLED_DIRECTIVE.test(token.image))
      return this.isPackage ? 0 : branch.depth;
    const likeCode = marks.indents[code] + (isInBlock ? 1 : 0);
    const isAmongDirectives = branch.before <= code && !branch.hasCode && !this.isPackage;
    return isAmongDirectives ? Math.max(likeCode, branch.depth) : likeCode;
  }
}
