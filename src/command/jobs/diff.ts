// A unified diff of a file and its formatted form.
import { inStep } from "../../text/in-step.js";

const CONTEXT = 3;

/** A line of each side with its line end, or "" where a side has none. */
type Step = [old: string, new: string];

/** Takes any encoding that keeps ASCII as it is, and gives the same. */
export function unifiedDiff(name: string, before: Buffer, after: Buffer): Buffer {
  const steps = [...inStep(linesOf(before), linesOf(after))];
  const linesAbove = [0, 0];
  /** Moves down one side, past these steps. */
  const rangeOf = (passed: Step[], side: number): string => {
    const [above, count] = [linesAbove[side], passed.filter((step) => step[side]).length];
    linesAbove[side] += count;
    return `${count === 0 ? above : above + 1},${count}`;
  };
  let body = "";
  let done = 0;
  for (const { start, end } of hunksOf(steps)) {
    for (const side of [0, 1]) linesAbove[side] += start - done;
    const hunk = steps.slice(start, end);
    body += `@@ -${rangeOf(hunk, 0)} +${rangeOf(hunk, 1)} @@\n${printLines(hunk)}`;
    done = end;
  }
  return Buffer.concat([
    Buffer.from(`--- ${labelOf(`a/${name}`)}\n+++ ${labelOf(`b/${name}`)}\n`),
    Buffer.from(body, "latin1"),
  ]);
}

/** As git writes a path, so that `patch` and `git apply` can tell where it ends. */
function labelOf(path: string): string {
  const escaped = path
    .replace(/["\\]/g, "\\$&")
    .replace(/[^ -~\P{ASCII}]/gu, (code) => `\\${code.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return (escaped === path ? path : `"${escaped}"`) + (path.includes(" ") ? "\t" : "");
}

function linesOf(bytes: Buffer): string[] {
  return bytes.toString("latin1").match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function hunksOf(steps: Step[]): { start: number; end: number }[] {
  const spans: { start: number; end: number }[] = [];
  steps.forEach(([old, text], at) => {
    if (old === text) return;
    const last = spans.at(-1);
    if (last && at - CONTEXT <= last.end) last.end = at + CONTEXT + 1;
    else spans.push({ start: Math.max(0, at - CONTEXT), end: at + CONTEXT + 1 });
  });
  return spans;
}

/** In each run of changes, the old lines go before the new. */
function printLines(hunk: Step[]): string {
  const marked = (sign: string, line: string): string =>
    line && sign + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`);
  let [printed, added] = ["", ""];
  for (const [old, text] of hunk) {
    printed += old === text ? added + marked(" ", old) : marked("-", old);
    added = old === text ? "" : added + marked("+", text);
  }
  return printed + added;
}
