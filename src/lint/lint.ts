// The conventions report, from text to findings. A false finding is worse than a missed one, so where
// the answer needs another file, every rule says nothing.
import { parseSource, type Source } from "../../grammar/source.js";
import { DEFAULT_STYLE } from "../format/format-code.js";
import { checkSize, format, refusing, type Language } from "../format/format.js";
import { withLineFeeds } from "../text/line-ends.js";
import { LineIndex } from "../text/line-index.js";
import { isApiUnit } from "./api-unit.js";
import { File } from "./file.js";
import type { Rule } from "./rule.js";
import { Silence } from "./silence.js";

/** Plain data, so that it can cross threads. Lines and columns count from 1. */
export interface Finding {
  rule: string;
  message: string;
  line: number;
  column: number;
  /** Of the name or keyword that it is about. */
  length: number;
}

export interface LintOptions {
  /** Missing for text that is in no file. Only its last part is read. */
  path: string | undefined;
  language: Language;
  rules: readonly Rule[];
}

/**
 * Takes text with any line ends and no byte order mark, and gives the findings in source order.
 * Throws a `Refusal`, and nothing else.
 */
export function lint(text: string, { path, language, rules }: LintOptions): Finding[] {
  if (language === "inno-setup") {
    // Inno Setup fixes its own names, so a script only has to parse.
    format(text, language, DEFAULT_STYLE);
    return [];
  }
  checkSize(text.length);
  const input = withLineFeeds(text);
  return refusing(input, 0, () => lintSource(parseSource(input, false), path, rules));
}

/** For a caller that has parsed the text already. */
export function lintSource(
  source: Source,
  path: string | undefined,
  rules: readonly Rule[],
): Finding[] {
  if (source.dialect.isScript) return [];
  const file = new File(source, path);
  if (isApiUnit(file)) return [];
  const faults = rules
    .flatMap(({ id, check }) => check(file).map((fault) => ({ id, ...fault })))
    // A name that a macro stands for is not in the text at its position.
    .filter(({ at }) => !(at.isMacroPart || file.model.directives.macros.has(at.key)));
  if (faults.length === 0) return [];

  const silence = new Silence(file);
  const lines = new LineIndex(source.text);
  return faults
    .filter(({ id, at }) => !silence.covers(id, at))
    .sort((a, b) => a.at.index - b.at.index)
    .map(({ id, message, at }) => ({
      rule: id,
      message,
      line: lines.lineAt(at.startOffset),
      column: lines.columnAt(at.startOffset),
      length: at.image.length,
    }));
}
