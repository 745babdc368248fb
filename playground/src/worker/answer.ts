import * as prettier from "prettier/standalone";
import { format, type Formatted } from "../../../src/format/format.js";
import { warningsIn } from "../../../src/format/kept-branches.js";
import plugin from "../../../src/index.js";
import { countLineEnds, withLineFeeds } from "../../../src/text/line-ends.js";
import { lintSource, type Finding } from "../../../src/lint/lint.js";
import { chooseRules } from "../../../src/lint/rules.js";
import { Refusal } from "../../../src/format/refusal.js";
import type { Answer, Content, Pane, Question, Success } from "../messages.js";
import { prettierrc } from "../prettierrc.js";
import type { LintLevel } from "../settings.js";
import { withBreakNotes } from "./breaks.js";
import { unifiedDiff } from "./diff.js";
import { outlineOf } from "./outline.js";

export async function answer(question: Question): Promise<Answer> {
  try {
    return await succeed(question);
  } catch (error) {
    return error instanceof Refusal
      ? { kind: "failure", message: error.reason, place: error.loc.start, related: error.related }
      : { kind: "failure", message: String(error) };
  }
}

async function succeed({ code, settings, lint, pane }: Question): Promise<Success> {
  const output = await prettier.format(code, { ...settings, plugins: [plugin] });
  // Prettier gives the text alone, so the trees and the kept branches take a second run.
  const input = withLineFeeds(code);
  const formatted = format(input, settings.parser, settings);
  const findings = findingsIn(formatted, lint);
  const contents: Record<Pane, () => Content> = {
    output: () => output,
    diff: () => unifiedDiff(input, withLineFeeds(output)),
    tree: () => outlineOf(formatted.pieces),
    breaks: () => withBreakNotes(formatted, settings),
    config: () => prettierrc(settings),
  };
  return {
    kind: "success",
    content: contents[pane](),
    summary:
      summarize(code, output) + (lint === "off" ? "" : ` · ${count(findings.length, "report")}`),
    warnings: warningsIn(formatted),
    findings,
  };
}

/** The input is in no file, so `unit-name` has nothing to compare. */
function findingsIn({ pieces }: Formatted, lint: LintLevel): Finding[] {
  if (lint === "off") return [];
  const rules = chooseRules({ strict: lint === "strict" });
  return pieces.flatMap(({ code }) => lintSource(code.source, undefined, rules));
}

function summarize(input: string, output: string): string {
  const lines = countLineEnds(output);
  if (output === "") return "Type or paste some code, or drop a file.";
  const lineEnd = output.includes("\r\n") ? "CRLF" : output.includes("\r") ? "CR" : "LF";
  const verdict = output === input ? "Already formatted" : "Formatted";
  return `${verdict} · ${count(lines, "line")} · ${lineEnd}`;
}

function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}
