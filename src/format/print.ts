import { readLines } from "../../grammar/dialects/inno-lines.js";
import type { Source } from "../../grammar/source.js";
import { stringsBoundToColumn } from "../../grammar/scan/backtick-strings.js";
import type { Marks } from "./gaps/marks.js";
import { markCommentRuns } from "./comments/comment-runs.js";
import { settleConditionals } from "./comments/conditionals.js";
import { keepColumns, keepHiddenComments } from "./verbatim/fixed-lines.js";
import {
  breakBeforeInterruptedParentheses,
  breakInterruptedGroups,
  keepClosersOnLastRow,
  keepFirstItemsOnOpenersLine,
} from "./comments/groups.js";
import { markKeptText } from "./verbatim/kept.js";
import { type PrintOptions } from "../text/columns.js";
import { Ruler } from "./gaps/ruler.js";
import { Renderer } from "./render/render.js";
import { guardLineStarts, keepScriptLines } from "./verbatim/script-lines.js";
import { spell } from "./render/spelling.js";
import { keepTokensApart } from "./render/token-edges.js";
import { keepTranslatedStrings } from "./verbatim/translated-strings.js";
import { weave } from "./comments/weave.js";

/** Prints every token once, in order, with the gaps that layout marked. Lines end in LF. */
export function print(
  source: Source,
  marks: Marks,
  names: Map<number, string>,
  options: PrintOptions,
): string {
  const { isScript, preprocessor } = source.dialect;
  const scriptLines = isScript ? readLines(source.text, preprocessor) : [];
  markKeptText(source, marks);
  keepColumns(source.tokens, marks, stringsBoundToColumn(source));
  keepScriptLines(source, scriptLines, marks);
  keepHiddenComments(source, marks);
  keepTranslatedStrings(source, marks);
  markCommentRuns(source, marks, options);
  weave(source, marks, options);
  keepTokensApart(source.tokens, marks);
  const texts = spell(source.tokens, marks, names);
  const ruler = new Ruler(source, texts, marks);
  settleConditionals(source, marks, ruler, options);
  if (isScript) guardLineStarts(source.tokens, scriptLines, marks);
  keepClosersOnLastRow(source.tokens, marks);
  keepFirstItemsOnOpenersLine(source.tokens, marks);
  breakBeforeInterruptedParentheses(source.tokens, marks);
  breakInterruptedGroups(source.tokens, marks);
  return new Renderer(source, texts, marks, ruler, options).render();
}
