// What the editor underlines.
import type { Diagnostic, Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Message } from "../diagnosis/places.js";
import type { Formatted } from "../format/format.js";
import { warningsIn } from "../format/kept-branches.js";
import { lintSource } from "../lint/lint.js";
import { chooseRules, type RuleChoice } from "../lint/rules.js";
import type { Refusal } from "../format/refusal.js";
import { byteOrderMarkOf } from "../text/byte-order-mark.js";
import type { Answer } from "./task.js";

const SOURCE = "prettier-pascal";

/** The protocol's numbers. Importing its names would load the whole library into the worker. */
const SEVERITY = { error: 1, warning: 2, information: 3 } as const;

/** As the formatter counts: from 1, in UTF-16 code units, and without a byte order mark. */
interface Place {
  line: number;
  column: number;
  length?: number;
}

const WORD_OR_CHARACTER = /&?[\p{L}\p{N}_]+|[^\r\n]|/uy;

export function keptBranchesIn(document: TextDocument, formatted: Formatted): Diagnostic[] {
  return warningsIn(formatted).map((warning) => ({
    range: rangeAt(document, warning),
    severity: SEVERITY.warning,
    source: SOURCE,
    message: warning.message,
    ...relatedIn(document, warning.related),
  }));
}

/** `path` is missing for a document that is no file. An Inno Setup script has no findings. */
export function findingsIn(
  document: TextDocument,
  { pieces }: Formatted,
  path: string | undefined,
  choice: RuleChoice | undefined,
): Diagnostic[] {
  if (!choice) return [];
  const rules = chooseRules(choice);
  return pieces
    .flatMap(({ code }) => lintSource(code.source, path, rules))
    .map((finding) => ({
      range: rangeAt(document, finding),
      severity: SEVERITY.information,
      source: SOURCE,
      code: finding.rule,
      message: finding.message,
    }));
}

export function refusedAnswer(
  document: TextDocument,
  { reason, loc: { start }, related }: Refusal,
): Answer {
  const [error] = failedAnswer(reason, rangeAt(document, start)).diagnostics;
  const diagnostics = [{ ...error, ...relatedIn(document, related) }];
  return { edits: [], diagnostics, failure: `${start.line}:${start.column}: ${reason}` };
}

function relatedIn(
  document: TextDocument,
  related: Message | undefined,
): Pick<Diagnostic, "relatedInformation"> {
  if (!related) return {};
  const location = { uri: document.uri, range: rangeAt(document, related) };
  return { relatedInformation: [{ location, message: related.message }] };
}

const TOP = { line: 0, character: 0 };

/** A failure that has no place in the document, such as a bad configuration, shows at its top. */
export function failedAnswer(message: string, range: Range = { start: TOP, end: TOP }): Answer {
  const diagnostic = { range, severity: SEVERITY.error, source: SOURCE, message };
  return { edits: [], diagnostics: [diagnostic], failure: message };
}

/** Without a length, it takes the word at the place, or else one character. */
function rangeAt(document: TextDocument, { line, column, length }: Place): Range {
  const text = document.getText();
  const byteOrderMark = line === 1 ? byteOrderMarkOf(text).length : 0;
  const start = document.offsetAt({ line: line - 1, character: column - 1 + byteOrderMark });
  WORD_OR_CHARACTER.lastIndex = start;
  const end = start + (length ?? WORD_OR_CHARACTER.exec(text)?.[0].length ?? 0);
  return { start: document.positionAt(start), end: document.positionAt(end) };
}
