import { structuredPatch } from "diff";

/** The time to find a diff grows with the square of its changed lines. */
const CHANGED_LINES_LIMIT = 10_000;

export function unifiedDiff(before: string, after: string): string {
  const options = { context: 3, maxEditLength: CHANGED_LINES_LIMIT };
  const patch = structuredPatch("input", "output", before, after, "", "", options);
  if (!patch)
    return `Over ${CHANGED_LINES_LIMIT.toLocaleString("en")} lines differ: too many to show.\n`;
  if (patch.hunks.length === 0) return "No lines differ.\n";
  const lines = patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
  return `${lines.join("\n")}\n`;
}
