import { readLines } from "../../grammar/dialects/inno-lines.js";
import type { Source } from "../../grammar/source.js";
import type { PrintOptions } from "../text/columns.js";
import { padColumns } from "./columns/columns.js";
import { Grid } from "./columns/grid.js";
import { markCommentRuns } from "./comments/comment-runs.js";
import { settleConditionals } from "./comments/conditionals.js";
import { adjustGroups } from "./comments/groups.js";
import { markTriviaGaps } from "./comments/trivia-gaps.js";
import type { Marks } from "./gaps/marks.js";
import { Ruler } from "./gaps/ruler.js";
import { Renderer } from "./render/render.js";
import { spell } from "./render/spelling.js";
import { keepTokensApart } from "./render/token-edges.js";
import { keepFixedLines } from "./verbatim/fixed-lines.js";
import { markKeptText } from "./verbatim/kept.js";
import { keepApplicationSettings, keepFormComments } from "./verbatim/project-files.js";
import { guardLineStarts, keepScriptLines } from "./verbatim/script-lines.js";
import { keepTranslatedStrings } from "./verbatim/translated-strings.js";
import { wrap } from "./wrap/wrap.js";

/** Prints every token once, in order, with the gaps that layout marked. Lines end in LF. */
export function print(
  source: Source,
  marks: Marks,
  names: Map<number, string>,
  options: PrintOptions,
): string {
  const { text, tokens, dialect } = source;
  const scriptLines = dialect.isScript ? readLines(text, dialect.preprocessor) : [];

  // What must stay as written.
  markKeptText(source, marks);
  keepFixedLines(source, marks);
  keepScriptLines(source, scriptLines, marks);
  keepTranslatedStrings(source, marks);
  keepFormComments(source, marks);
  if (source.isLazarusProgram) keepApplicationSettings(source, marks);

  // The spaces and the text of every token, which settle all widths.
  markCommentRuns(source, marks, options);
  const triviaGaps = markTriviaGaps(source, marks, options);
  keepTokensApart(tokens, marks);
  const texts = spell(tokens, marks, names);
  const ruler = new Ruler(source, texts, marks);

  // The breaks that conditionals and comments force or forbid.
  settleConditionals(source, marks, ruler, triviaGaps, options);
  if (dialect.isScript) guardLineStarts(tokens, scriptLines, marks);
  adjustGroups(source, marks);

  const lines = wrap(source, texts, marks, ruler, options);
  const padding = padColumns(new Grid(source, texts, marks, ruler, lines, options));
  return new Renderer(source, texts, marks, lines, padding, options).render();
}
