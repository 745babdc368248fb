import type { Branch } from "../../../grammar/branches/conditionals.js";
import type { Source } from "../../../grammar/source.js";
import { Role, type Token } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { countLeading } from "../../../grammar/tokens/bisect.js";
import { Author } from "./author.js";
import { Break, isKept, type Rule } from "./breaks.js";
import { Blank, Flag, NO_ANCHOR, type Marks, type Group } from "./marks.js";
import { OUTERMOST, type Rank } from "./ranks.js";

/**
 * Takes the tokens of one view in order. A call to `space`, `soft` or `line` describes the gap before
 * the next token; without one, the token touches the last. The first view to reach a token decides.
 */
export class Writer {
  /** The indentation of the current statement or declaration. It continues one level in. */
  level = 0;
  readonly author: Author;
  private position = 0;
  private kind = Break.Never;
  private flags = 0;
  private blank = Blank.None;
  private rank = OUTERMOST;
  private indent = -1;
  private group: Group | undefined = undefined;
  private runsOnBelowRank = 0;
  private anchor = NO_ANCHOR;
  /** The anchor and the level to go back to, for each `enter` that has not been left. */
  private readonly outer: number[] = [];

  constructor(
    private readonly source: Source,
    private readonly view: Token[],
    private readonly marks: Marks,
  ) {
    this.author = new Author(source);
  }

  get isScript(): boolean {
    return this.source.dialect.isScript;
  }

  get isBreakForced(): boolean {
    return this.kind === Break.Forced;
  }

  get next(): Token {
    return this.view[this.position];
  }

  get previous(): Token | undefined {
    return this.view[this.position - 1];
  }

  /** The token after the next. */
  get second(): Token {
    return this.view[this.position + 1];
  }

  /** The token that follows this one in the view. */
  after({ index }: Token): Token {
    return this.view[countLeading(this.view, (token) => token.index <= index)];
  }

  /** Whether a bracket opens after the next token and before `end`. */
  seesBracketBefore(end: Token): boolean {
    for (let ahead = this.position + 1; this.view[ahead] !== end; ahead++) {
      const type = this.view[ahead].tokenType;
      if (type === T.LeftParen || type === T.LeftBracket) return true;
    }
    return false;
  }

  /** Whether the code from the next token to `last` has more characters, with a space after each comma. */
  isLongerThan(limit: number, last: Token): boolean {
    for (let ahead = this.position, length = 0; length <= limit; ahead++) {
      const token = this.view[ahead];
      length += token.image.length + (token.tokenType === T.Comma ? 1 : 0);
      if (token === last) return length > limit;
    }
    return true;
  }

  space(): void {
    this.flags |= Flag.Space;
  }

  /** A place where the line may break, with no space if it does not. */
  tight(kind: Break, rank: Rank, group?: Group): void {
    const runsOn = kind === Break.Fill && rank < this.runsOnBelowRank;
    if (runsOn || kind === Break.Always) this.runsOnBelowRank = runsOn ? rank : 0;
    this.kind = runsOn ? Break.RunOn : kind;
    this.rank = rank;
    this.group = group;
  }

  /** A place where the line may break, with a space if it does not. */
  soft(kind: Break, rank: Rank, group?: Group): void {
    this.tight(kind, rank, group);
    this.space();
  }

  line(blank = Blank.None, indent = this.level): void {
    this.soft(Break.Always, OUTERMOST);
    this.blank = blank;
    this.indent = indent;
  }

  /** The line of a keyword that ends a block. */
  closingLine(blank = Blank.None): void {
    this.line(blank);
    this.flags |= Flag.ClosesBlock;
  }

  /** Where a break in this gap leads, if not to a continuation line. */
  indentTo(indent: number, blank = this.blank): void {
    this.indent = Math.max(indent, 0);
    this.blank = blank;
  }

  /** The break just offered is taken with its group's, unless the group fits on one line. */
  keepBreak(group: Group): void {
    this.kind = Break.Together;
    this.group = group;
  }

  /** Among items with a comment, the break just offered is forced if the author made it. */
  keepCommentedBreak(wasBroken: boolean): void {
    this.flags |= Flag.KeptOnceTaken;
    if (!wasBroken) return;
    this.kind = Break.Forced;
    this.explain("commented-list");
  }

  /** Names the rule behind a break that belongs to no group. */
  explain(rule: Rule): void {
    this.marks.rules?.set(this.next.index, rule);
  }

  /** Takes back a break that this gap only allows, and leaves one that it asks for. */
  stayOnLine(): void {
    const { kind } = this;
    if (kind !== Break.Always && !isKept(kind)) this.kind = Break.Never;
  }

  /** What follows the item of this rank that has just ended stays on its last line if it fits. */
  runOnAfter(rank: Rank): void {
    this.runsOnBelowRank = rank;
  }

  /** Until `leave`, lines are indented from the line of this token, which has been taken. */
  enter({ index }: Token): void {
    this.outer.push(this.anchor, this.level);
    this.anchor = index;
    this.level = this.marks.levels[index];
  }

  leave(): void {
    this.level = this.outer.pop()!;
    this.anchor = this.outer.pop()!;
  }

  open(opener: Token): void {
    this.token(opener);
    this.enter(opener);
  }

  close(closer: Token): void {
    this.token(closer);
    this.leave();
  }

  flag(flag: Flag): void {
    this.flags |= flag;
  }

  token(token: Token): void {
    if (token !== this.next)
      throw new Error(`Layout skipped the token at offset ${this.next.startOffset}.`);
    const { marks } = this;
    const { index } = token;
    if (!this.isDecided(token)) {
      marks.flags[index] = this.flags | Flag.Decided;
      marks.offerBreak(index, this.kind, this.rank, this.group);
      marks.indents[index] = this.indent < 0 ? this.level + 1 : this.indent;
      marks.anchors[index] = this.anchor;
      marks.levels[index] = this.level;
      this.decideBlank(index, true);
    } else if (!marks.has(index, Flag.SeenAdjacent)) {
      this.decideBlank(index, false);
    }
    this.position++;
    this.kind = Break.Never;
    this.flags = 0;
    this.blank = Blank.None;
    this.indent = -1;
    this.group = undefined;
  }

  keyword(token: Token): void {
    this.flags |= Flag.Keyword;
    this.token(token);
  }

  /** Keywords with a space between them. */
  keywords(tokens: Token[]): void {
    for (const token of tokens) {
      if (token !== tokens[0]) this.space();
      this.keyword(token);
    }
  }

  /** A keyword, if there is one, after a space. */
  spacedKeyword(token: Token | undefined): void {
    if (token === undefined) return;
    this.space();
    this.keyword(token);
  }

  /** Starts a group at the next token. */
  openGroup(rule: Rule): Group {
    return { first: this.next.index, last: this.next.index, rule };
  }

  closeGroup(group: Group): void {
    group.last = this.previous!.index;
  }

  /** Records that the tokens from `first` to the last one taken are a statement or a declaration. */
  endItem(first: Token): void {
    const { itemEnds } = this.marks;
    itemEnds[first.index] = Math.max(itemEnds[first.index], this.previous?.index ?? 0);
  }

  /** Records that a break before `first` keeps the tokens up to the last one taken on one line. */
  keepWhole(first: Token): void {
    const { wholeEnds } = this.marks;
    wholeEnds[first.index] = Math.max(wholeEnds[first.index], this.previous!.index);
  }

  isDecided({ index }: Token): boolean {
    return this.marks.has(index, Flag.Decided);
  }

  /** Whether an earlier view gave one of these brackets table form. Nothing, if none reached them. */
  wasTable(opener: Token, closer: Token): boolean | undefined {
    const { marks } = this;
    if (this.isDecided(closer)) return marks.has(closer.index, Flag.ClosesTable);
    if (this.isDecided(opener)) return marks.has(opener.index, Flag.OpensTable);
    return undefined;
  }

  /** A blank line is seen between neighbours in the file, so a view that has both knows best. */
  private decideBlank(index: number, isFirstView: boolean): void {
    const { marks } = this;
    const { tokens } = this.source;
    const inView = this.previous?.index ?? -1;
    let inFile = index - 1;
    while (
      inFile > inView &&
      (tokens[inFile].role !== Role.Code || marks.has(inFile, Flag.Unparsed))
    )
      inFile--;
    if (inFile === inView) {
      marks.blanks[index] = this.blank;
      marks.set(index, Flag.SeenAdjacent);
    } else if (isFirstView) {
      const isAlternative =
        this.blank === Blank.Require && this.isAlternativeTo(inFile, index, inView);
      marks.blanks[index] = isAlternative ? Blank.Keep : this.blank;
    }
  }

  /** Whether the code at `index` takes the place of the code at `other`, which this view lacks. */
  private isAlternativeTo(other: number, index: number, inView: number): boolean {
    let branch: Branch = this.source.conditionals.branchAt(other);
    let opener = other;
    while (branch.conditional && branch.conditional.closer < index) {
      opener = branch.conditional.opener;
      branch = branch.conditional.parent;
    }
    return branch.before < index || inView < opener;
  }
}
