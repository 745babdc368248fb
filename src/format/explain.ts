// Says which rule started each line of the output. Only the playground loads this.
import { scanEach } from "../../grammar/scan/scanner.js";
import type { Source } from "../../grammar/source.js";
import { countLineEnds } from "../text/line-ends.js";
import { formatSource, type Style } from "./format-code.js";
import { Break, isLastResort, type Rule } from "./gaps/breaks.js";
import { layOut } from "./layout/files.js";
import { Flag, Marks } from "./gaps/marks.js";

export const RULES: Record<Rule, string> = {
  "own-line": "A line starts here at any width, as for a statement, a declaration or an `end`.",
  "as-written": "This text is kept as written, with its lines.",
  "beside-comment": "Comments and directives stay on their lines, and code starts one after them.",
  conditional: "A conditional starts a line if it did before, or if that keeps it in one piece.",
  "directive-lines":
    "A conditional around whole statements fits on no line, so its directives get lines.",
  "later-branch": "The conditional is not on one line, so each later branch starts a line.",
  "commented-parentheses": "Parentheses in which a comment ends a line start a line.",
  fill: "The next item does not fit on the line above.",
  "after-split-item": "The item before took more than one line, so the next starts a new one.",
  "even-cut": "A table's row that is too long is cut into equal parts.",
  table: "A table has lines for its brackets, and keeps the author's rows.",
  "uses-row": "A `uses` clause keeps the author's lines.",
  "string-rows":
    "A `+` chain that is not on one line keeps the author's breaks beside its strings.",
  "commented-list": "A comment ends a line among these items, so the author's breaks are kept.",
  "one-test-a-line": "The author broke this chain at each `and` or `or`, and it does not fit.",
  "if-expression": "An `if` expression that does not fit breaks before `then` and `else`.",
  chain: "A chain that is not on one line breaks at the author's dots, or else after each call.",
  directives:
    "A routine's directives that do not all fit on its heading's line move down together.",
  "case-arm": "The statement takes more than one line, so it starts its own.",
  attribute: "The field does not fit beside its attributes.",
  variant: "The fields of a record's variant are not on one line, so each gets its own.",
  "keep-whole": "One early break keeps what follows whole.",
  "no-stub": "The value moves down whole, since cutting it at an operator would leave a stub.",
  "first-row": "The first row of a `+` chain does not fit where it starts, and fits here.",
  receiver: "A break before the dot keeps the brackets in front of it whole.",
  "last-resort": "Nothing else shortens the line, and this place leaves the least past the margin.",
};

export interface ExplainedBreak {
  /** The line that the break starts, in the formatted text of the source. The first is 1. */
  line: number;
  rule: Rule;
  /** The name of the gap's kind in `Break`, where the rule chooses among several. */
  place?: string;
}

export function explainBreaks(source: Source, style: Style): ExplainedBreak[] {
  const rules = new Map<number, Rule>();
  const marks = new Marks(source.tokens.length, rules);
  const { text } = formatSource(source, style, marks);
  const offered = layOut(source).breaks;
  const breaks: ExplainedBreak[] = [];
  let [index, line, done] = [0, 1, 0];
  scanEach(text, source.dialect, ({ startOffset, breaksBefore }) => {
    line += countLineEnds(text.slice(done, startOffset));
    done = startOffset;
    if (breaksBefore > 0 && index > 0 && index < source.tokens.length - 1) {
      const kind = offered[index];
      const place = isLastResort(kind) || kind === Break.BeforeTable ? Break[kind] : undefined;
      const isRow = marks.has(marks.anchors[index], Flag.OpensTable);
      breaks.push({ line, rule: rules.get(index) ?? (isRow ? "table" : "own-line"), place });
    }
    index++;
  });
  return breaks;
}
