// One file, from bytes to bytes. Jobs and outcomes are plain data, so they can cross threads.
import { checkSize, languageOfText, type Formatted, type Language } from "../../format/format.js";
import type { LineRange } from "../../text/line-index.js";
import { formatLines } from "../../format/partial/format-parts.js";
import { Refusal } from "../../format/refusal.js";
import { chosenLines, linesBelowEnd, type LineChoice } from "./chosen-lines.js";
import { unifiedDiff } from "./diff.js";
import { harmedReading } from "../../workspace/encoding/double-byte.js";
import {
  asAsciiCompatible,
  decodeExactly,
  detectEncoding,
  SINGLE_BYTE,
  type Encoding,
} from "../../workspace/encoding/encoding.js";
import { ConfigurationFailure, Failure, reasonOf } from "../../workspace/failure.js";
import { readFile } from "../../workspace/files.js";
import { formatText, isExemptByPragma } from "../../workspace/format-text.js";
import type { Finding } from "../../lint/lint.js";
import { lintReports, type LintJob } from "./lint.js";
import { explain, warningsOf } from "./messages.js";
import type { Options } from "../../workspace/options.js";

export interface Job {
  path: string;
  /** The path as it is shown. */
  name: string;
  size: number;
  language: Language;
  options: Options;
  encoding: string | undefined;
  /** Missing where the whole file is meant. */
  only: LineChoice | undefined;
  /** With this, the file is checked against the conventions, and not formatted. */
  lint: LintJob | undefined;
  /** The bytes of standard input. Without them, the file is read. */
  input?: Uint8Array;
  wantsOutput: boolean;
  wantsDiff: boolean;
}

export interface Outcome {
  status: "unchanged" | "different" | "failed";
  /** Why it failed, or else warnings. */
  messages: string[];
  output?: Uint8Array;
  /** What a different `output` was made from, so that a later save is not overwritten. */
  input?: Uint8Array;
  diff?: Uint8Array;
  /** Those of `--lint`. A file with any counts as different. */
  reports?: Finding[];
}

/** Only a guard against an endless loop: two passes are nearly always enough. */
const MOST_PASSES = 8;

export function failed(name: string, error: unknown): Outcome {
  const reason = error instanceof Refusal ? error.reason : reasonOf(error);
  const message = error instanceof ConfigurationFailure ? reason : `${name}: ${reason}`;
  return { status: "failed", messages: [message] };
}

/** Never throws. */
export function runJob(job: Job): Outcome {
  try {
    checkSize(job.size);
    return handleBytes(job, job.input ? Buffer.from(job.input) : readFile(job.path));
  } catch (error) {
    return failed(job.name, error);
  }
}

function handleBytes(job: Job, input: Buffer): Outcome {
  const encoding = detectEncoding(input, job.encoding);
  const text = decodeExactly(input, encoding);
  const lines = job.only && chosenLines(job.only, text, job.encoding);
  if (lines?.length === 0 || isExemptByPragma(text, job.options))
    return compare(job, input, input, encoding);

  try {
    if (!job.lint) return formatDecoded(job, input, text, encoding, lines);
    const reports = lintReports(job, text, encoding, lines);
    return { status: reports.length > 0 ? "different" : "unchanged", messages: [], reports };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { status: "failed", messages: [explain(job, error, input, text, encoding)] };
  }
}

function formatDecoded(
  job: Job,
  input: Buffer,
  text: string,
  encoding: Encoding,
  lines: LineRange[] | undefined,
): Outcome {
  const format = (reading: string): Formatted =>
    formatText(reading, job.path, job.language, job.options);
  const formatted = lines ? formatChosen(job, text, lines) : format(text);
  const output = encoding.encode(formatted.text);
  const harmed = encoding === SINGLE_BYTE && harmedReading(input, output, formatted, format);
  if (harmed) {
    throw new Failure(
      `The file could be in a double-byte encoding such as ${harmed}, and formatting it as ANSI ` +
        `would then change its code. Name its encoding: --encoding ${harmed}, or --encoding cp1252 or the like. ` +
        `To record it, set pascalEncoding in .prettierrc.`,
    );
  }
  const messages = [
    ...linesBelowEnd(lines ?? [], text).map((warning) => `${job.name}: ${warning}`),
    ...warningsOf(job, formatted, lines, encoding),
  ];
  return { ...compare(job, input, output, encoding), messages };
}

/**
 * Once some lines are formatted, a comparison with the revision may pair the lines up otherwise, and
 * find a new change. Formatting goes on until it finds none, so that `--check` passes afterwards.
 */
function formatChosen(job: Job, original: string, lines: LineRange[]): Formatted {
  const { options, only, encoding } = job;
  const language = languageOfText(job.language, job.path, original);
  const formatted = formatLines(original, language, options, lines);
  if ("lines" in only!) return formatted;
  let { text } = formatted;
  for (let pass = 1, previous = original; text !== previous && pass < MOST_PASSES; pass++) {
    previous = text;
    text = formatLines(text, language, options, chosenLines(only!, text, encoding)).text;
  }
  return { ...formatted, text };
}

function compare(job: Job, input: Buffer, output: Buffer, encoding: Encoding): Outcome {
  const isDifferent = !input.equals(output);
  const diff = (): Buffer =>
    unifiedDiff(job.name, asAsciiCompatible(input, encoding), asAsciiCompatible(output, encoding));
  return {
    status: isDifferent ? "different" : "unchanged",
    messages: [],
    output: job.wantsOutput ? output : undefined,
    input: job.wantsOutput && isDifferent ? input : undefined,
    diff: job.wantsDiff && isDifferent ? diff() : undefined,
  };
}
