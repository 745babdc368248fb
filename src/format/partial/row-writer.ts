// Formats single rows of a list whose other rows stay as they are. The shape of the list belongs to
// all of its rows, so a row keeps its brackets and its leading comma, and is never joined to another:
//   uses  Windows ,Messages        uses  Windows ,Messages
//       ,Forms,dialogs        ->       , Forms, Dialogs
//       ,Menus;                        ,Menus;
import { countLeading } from "../../../grammar/tokens/bisect.js";
import { is, Role } from "../../../grammar/tokens/token.js";
import * as T from "../../../grammar/tokens/vocabulary.js";
import { columns, marginOf, widthOf, type PrintOptions } from "../../text/columns.js";
import { Flag } from "../gaps/marks.js";
import { cellColumns } from "./cell-columns.js";
import type { Draft } from "./draft.js";
import { isCloser, isOpener, type Row, type Rows } from "./rows.js";
import type { FormattedText, TokenText } from "./token-text.js";

export class RowWriter {
  private readonly input: TokenText;
  /** The rows of each list that stay as they are, in order, by `shapeAt` their start. */
  private readonly unchosen = new Map<Rows, Map<string, Row[]>>();

  constructor(
    private readonly draft: Draft,
    private readonly output: FormattedText,
    private readonly isChosen: Uint8Array,
    private readonly options: PrintOptions,
  ) {
    this.input = draft.input;
  }

  /** Rows must be written in order, since each may follow one above it. */
  write(row: Row): void {
    const { draft, input, output } = this;
    const siblings = this.siblingsAt(row.list, row.first);
    const { starts: cells, tabWidth } = cellColumns(row, siblings, input, this.options);
    const hasLongToken = input.tokens
      .slice(row.first, row.last + 1)
      .some((token) => token.spansLines);
    if (input.startsLine(row.first) && !cells.has(row.first) && !hasLongToken)
      draft.setIndent(row.first, this.indentOf(row));
    for (let index = row.first; index <= row.last; index++) {
      if (!input.tokens[index].spansLines) draft.setImage(index, output.tokens[index].image);
      if (index === row.first) continue;
      draft.setGap(index, this.gapBefore(index));
      if (cells.has(index)) draft.padTo(index, cells.get(index)!, tabWidth);
    }
    if (cells.size === 0 && !hasLongToken) this.wrap(row);
  }

  /** The output's gap as it is within a line, without padding. */
  private gapBefore(index: number): string {
    const { input, output } = this;
    if (input.startsLine(index)) return output.gapBefore(index);
    if (output.marks.has(index, Flag.KeepsGap)) return input.gapBefore(index);
    const [previous, token] = [input.tokens[index - 1], input.tokens[index]];
    const isTight =
      output.gapBefore(index) === "" ||
      (isOpener(previous) && token.role === Role.Code) ||
      isCloser(token) ||
      is(token, T.Separator) ||
      token.tokenType === T.Dot;
    return isTight ? "" : " ";
  }

  private indentOf({ list, first, last }: Row): string {
    const { input, output } = this;
    const own = input.indentAt(first);
    const start = list.startAt(first);
    const isDirective = first === last && input.tokens[first].role > Role.Comment;
    if (start === "other" || isDirective || output.keepsIndent(first)) return own;

    const siblings = this.siblingsAt(list, first);
    const isLevel = (index: number): boolean =>
      this.width(input.indentAt(index)) === this.width(own);
    const isAmongComments = [first - 1, last + 1].some(
      (index) => !this.isChosen[index] && this.startsWithTrivia(index) && isLevel(index),
    );
    if (siblings.some((row) => isLevel(row.first))) return own;
    if (isAmongComments && this.startsWithTrivia(first)) return own;
    if (start === "closer") return this.draft.indentAt(list.openerOf(first));
    if (siblings.length > 0) return input.indentAt(siblings[0].first);
    const base = this.draft.indentAt(list.openerOf(first));
    const isInside = this.width(own) > this.width(base) || output.depthAt(first) === 0;
    return isInside ? own : this.oneLevelIn(base);
  }

  private startsWithTrivia(index: number): boolean {
    return this.input.startsLine(index) && this.input.tokens[index].role !== Role.Code;
  }

  /** What does not fit gets new lines. Each break is the last that is inside the fewest brackets. */
  private wrap({ list, first, last }: Row): void {
    const { draft } = this;
    let lineStart = first;
    let column = this.width(draft.before(first));
    let best: { index: number; cost: number } | undefined;
    for (let index = first; index <= last; index++) {
      if (index > lineStart) {
        column += draft.gapBefore(index).length;
        const cost = index - 1 === first ? undefined : this.costOfBreak(list, index);
        if (cost !== undefined && cost <= (best?.cost ?? Infinity)) best = { index, cost };
      }
      column += widthOf(draft.imageOf(index));
      const overflows = column > marginOf(this.options);
      if (!overflows || !best || this.input.tokens[index].role === Role.Comment) continue;
      const indent = this.indentOfNewLine(list, best.index, lineStart);
      draft.setGap(best.index, `\n${indent}`);
      [lineStart, index, column, best] = [
        best.index,
        best.index - 1,
        this.width(indent),
        undefined,
      ];
    }
  }

  /**
   * Among the same brackets, a separator is best and then the dot after a call. The output's other
   * breaks come even after a separator one bracket further in, or `= (1, 2,` would break before `(`.
   */
  private costOfBreak(list: Rows, index: number): number | undefined {
    const { tokens, dialect } = this.output.source;
    const token = tokens[index];
    if (token.role !== Role.Code && token.role !== Role.Opens) return undefined;
    if (this.output.marks.has(index, Flag.KeepsGap)) return undefined;
    if (isCloser(token) || is(token, T.Separator)) return undefined;
    // Inno Setup would take such a line for a section's name or a preprocessor directive.
    if (dialect.isScript && /^[[#]/.test(token.image)) return undefined;
    const depth = list.depthAt(index);
    if (is(tokens[index - 1], T.Separator)) return depth;
    if (token.tokenType === T.Dot && isCloser(tokens[index - 1])) return depth + 0.5;
    return this.output.startsLine(index) ? depth + 1.5 : undefined;
  }

  private indentOfNewLine(list: Rows, index: number, lineStart: number): string {
    const above = this.draft.indentAt(lineStart);
    // A link of a builder that went further in would open a level.
    const isLevelLink = [lineStart, index].every((at) => this.input.tokens[at].tokenType === T.Dot);
    if (list.startAt(index) === "other") return isLevelLink ? above : this.oneLevelIn(above);
    const isLikeAbove = shapeAt(list, lineStart) === shapeAt(list, index);
    if (isLikeAbove || this.output.depthAt(index) === 0) return above;
    const [sibling] = this.siblingsAt(list, index);
    if (sibling) return this.input.indentAt(sibling.first);
    return this.oneLevelIn(this.draft.indentAt(Math.max(list.openerOf(index), lineStart)));
  }

  /** The nearest row above, and the nearest below, that stay and start as a line at this token would. */
  private siblingsAt(list: Rows, index: number): Row[] {
    if (!this.unchosen.has(list)) this.unchosen.set(list, this.unchosenByShape(list));
    const rows = this.unchosen.get(list)!.get(shapeAt(list, index)) ?? [];
    const above = countLeading(rows, ({ first }) => first < index);
    return rows.slice(Math.max(0, above - 1), above + 1);
  }

  private unchosenByShape(list: Rows): Map<string, Row[]> {
    const byShape = new Map<string, Row[]>();
    for (const row of list.all) {
      if (this.isChosen[row.first] || this.startsWithTrivia(row.first)) continue;
      const shape = shapeAt(list, row.first);
      if (!byShape.has(shape)) byShape.set(shape, []);
      byShape.get(shape)!.push(row);
    }
    return byShape;
  }

  private oneLevelIn(indent: string): string {
    return indent + (this.options.useTabs ? "\t" : " ".repeat(this.options.tabWidth));
  }

  private width(text: string): number {
    return columns(text, this.options);
  }
}

function shapeAt(list: Rows, index: number): string {
  return `${list.startAt(index)} ${list.depthAt(index)}`;
}
