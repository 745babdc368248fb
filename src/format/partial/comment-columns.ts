// Keeps the comments of chosen lines in the column that their author gave them. The output cannot say
// where that is: there the column has moved with the other lines, and here those stay as they are.
//   Net:Double;        // kilograms        Net: Double;       // kilograms
//   Sealed : Boolean;  // by customs  ->   Sealed : Boolean;  // by customs
import { Role } from "../../../grammar/tokens/token.js";
import { columns, type PrintOptions } from "../../text/columns.js";
import { byColumn } from "../columns/tab-widths.js";
import { Flag } from "../gaps/marks.js";
import { moveHangingComment } from "../verbatim/moving.js";
import type { Draft } from "./draft.js";
import type { FormattedText, TokenText } from "./token-text.js";

/** Places the comments that end chosen lines, and the lines that go on with them. */
export function alignComments(
  draft: Draft,
  output: FormattedText,
  isChosen: Uint8Array,
  options: PrintOptions,
): void {
  const { input } = draft;
  const isPadded = (index: number): boolean => !["", " "].includes(input.gapBefore(index));
  const mayMove = (index: number): boolean =>
    isChosen[index] === 1 && !output.startsLine(index) && !output.marks.has(index, Flag.KeepsGap);
  for (const paragraph of commentsAfterCode(input, output)) {
    const { groups, tabWidth } = byColumn(paragraph, (index) => input.before(index), options);
    for (const [column, comments] of groups) {
      const chosen = comments.filter(mayMove);
      if (comments.length === 1 || !comments.some(isPadded)) continue;
      if (comments.every((index) => isChosen[index])) lineUpAgain(chosen, draft, output, options);
      else for (const index of chosen) draft.padTo(index, column, tabWidth);
      for (const index of chosen) moveLaterLines(index, draft, output, tabWidth);
    }
  }
  for (let index = 1; index < isChosen.length; index++) {
    if (isChosen[index] && output.marks.has(index, Flag.ContinuesComment))
      placeUnderComment(index, draft, options);
  }
}

/** Of each line its first, in lists that end at blank lines. A marker such as `{%H-}` is none. */
function commentsAfterCode(input: TokenText, output: FormattedText): number[][] {
  const { tokens } = input;
  const paragraphs: number[][] = [[]];
  let comment: number | undefined;
  for (let index = 1; index < tokens.length; index++) {
    const isNewLine = input.startsLine(index) || index === tokens.length - 1;
    if (isNewLine && comment !== undefined) paragraphs.at(-1)!.push(comment);
    if (tokens[index].breaksBefore > 1) paragraphs.push([]);
    if (isNewLine || tokens[index].role !== Role.Comment) comment = undefined;
    else if (output.gapBefore(index) !== "") comment ??= index;
  }
  return paragraphs;
}

/** The output has lined these up, but their lines may have been indented by different amounts since. */
function lineUpAgain(
  comments: number[],
  draft: Draft,
  output: FormattedText,
  options: PrintOptions,
): void {
  const { groups, tabWidth } = byColumn(comments, (index) => output.before(index), options);
  for (const level of groups.values()) {
    const befores = level.map((index) => draft.before(index));
    if (new Set(befores.map((text) => columns(text, { tabWidth }))).size === 1) continue;
    const longest = befores.reduce(
      (most, text) => Math.max(most, columns(text.trimEnd(), { tabWidth })),
      0,
    );
    for (const index of level) draft.padTo(index, longest + 1, tabWidth);
  }
}

/** For a `{ }` comment of several lines that does not start where it does in the output. */
function moveLaterLines(
  index: number,
  draft: Draft,
  output: FormattedText,
  tabWidth: number,
): void {
  const { image, spansLines } = draft.input.tokens[index];
  if (!spansLines || output.marks.has(index, Flag.KeepsText)) return;
  const [from, printed, to] = [draft.input, output, draft].map((text) =>
    columns(text.before(index), { tabWidth }),
  );
  if (to !== printed) draft.setImage(index, moveHangingComment(image, from, to, tabWidth));
}

function placeUnderComment(index: number, draft: Draft, options: PrintOptions): void {
  const above = draft.before(index - 1);
  const column = columns(above, options);
  const [tabs] = /^\t*/.exec(above)!;
  if (columns(draft.before(index), options) !== column)
    draft.setIndent(index, tabs + " ".repeat(column - columns(tabs, options)));
}
