import { explainBreaks, RULES } from "../../../src/format/explain.js";
import type { Style } from "../../../src/format/format-code.js";
import type { Formatted } from "../../../src/format/format.js";
import { countLineEnds } from "../../../src/text/line-ends.js";
import type { BreakNote, NotedOutput } from "../messages.js";

/** Most breaks are `own-line`, and notes on those would bury the others. */
export function withBreakNotes({ text, pieces }: Formatted, style: Style): NotedOutput {
  const notes: BreakNote[] = [];
  let [done, linesAbove] = [0, 0];
  for (const { code, printedStart } of pieces) {
    linesAbove += countLineEnds(text.slice(done, printedStart));
    done = printedStart;
    for (const { line, rule, place } of explainBreaks(code.source, style)) {
      if (rule === "own-line") continue;
      const above = notes.at(-1);
      const isRepeat = above?.rule === rule && above.line === linesAbove + line - 1;
      notes.push({ line: linesAbove + line, rule, place, reason: isRepeat ? "" : RULES[rule] });
    }
  }
  return { text, notes };
}
