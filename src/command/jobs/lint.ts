// `--lint`: from a file's text to the findings that are reported.
import { realpathSync } from "node:fs";
import { basename } from "node:path";
import { languageOfText } from "../../format/format.js";
import type { LineRange } from "../../text/line-index.js";
import { lint, type Finding } from "../../lint/lint.js";
import { chooseRules, type RuleChoice } from "../../lint/rules.js";
import { overlaps } from "./chosen-lines.js";
import { readable, type Encoding } from "../../workspace/encoding/encoding.js";
import { withoutByteOrderMark } from "../../text/byte-order-mark.js";
import type { Job } from "./job.js";

export interface LintJob extends RuleChoice {
  /** False for standard input, unless `--stdin-filepath` names it. */
  hasFileName: boolean;
}

/** Throws a `Refusal` for text that does not parse. */
export function lintReports(
  job: Job,
  whole: string,
  encoding: Encoding,
  lines: LineRange[] | undefined,
): Finding[] {
  const text = withoutByteOrderMark(whole);
  const findings = lint(text, {
    path: job.lint!.hasFileName ? storedName(job.path) : undefined,
    language: languageOfText(job.language, job.path, text),
    rules: chooseRules(job.lint!),
  });
  return findings
    .filter(({ line }) => !lines || overlaps(lines, line))
    .map((finding) => ({ ...finding, message: readable(finding.message, encoding) }));
}

/** Windows opens `DEPOT.PAS` for `Depot.pas`, but it is the stored name that a unit must match. */
function storedName(path: string): string {
  const typed = basename(path);
  try {
    const stored = basename(realpathSync.native(path));
    return stored.toLowerCase() === typed.toLowerCase() ? stored : typed;
  } catch {
    // The path of standard input need not exist.
    return typed;
  }
}
