import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import type { LineRange } from "../../text/line-index.js";
import type { RuleChoice } from "../../lint/rules.js";
import { isKnownEncoding } from "../../workspace/encoding/encoding.js";
import { Failure, reasonOf } from "../../workspace/failure.js";
import { closest } from "../../workspace/hints.js";
import { cacheRequestOf, type CacheRequest } from "./cache-flags.js";
import { mergeRequestOf, withPlainMergePath, type MergeRequest } from "./merge-operands.js";
import { outputFormatOf, ruleChoiceOf, type OutputFormat } from "./rule-flags.js";
import { pickOptions, type Options } from "../../workspace/options.js";
import type { ProjectRequest } from "../../workspace/configuration/project.js";

/** What the command line asks for. */
export interface Request extends ProjectRequest {
  help: boolean;
  version: boolean;
  init: boolean;
  lsp: boolean;
  merge: MergeRequest | undefined;
  patterns: string[];
  readsStdin: boolean;
  /** The file that standard input stands for. */
  stdinPath: string | undefined;
  lines: LineRange[] | undefined;
  changedSince: string | undefined;
  write: boolean;
  check: boolean;
  listDifferent: boolean;
  diff: boolean;
  /** Missing without `--lint`. */
  lint: RuleChoice | undefined;
  outputFormat: OutputFormat;
  cache: CacheRequest | undefined;
  requireConfig: boolean;
  quiet: boolean;
}

const FLAGS = {
  write: { type: "boolean", short: "w" },
  check: { type: "boolean", short: "c" },
  "list-different": { type: "boolean", short: "l" },
  diff: { type: "boolean" },
  lint: { type: "boolean" },
  strict: { type: "boolean" },
  rule: { type: "string", multiple: true },
  "no-rule": { type: "string", multiple: true },
  "output-format": { type: "string" },
  cache: { type: "boolean" },
  "cache-location": { type: "string" },
  "cache-strategy": { type: "string" },
  quiet: { type: "boolean", short: "q" },
  init: { type: "boolean" },
  merge: { type: "boolean" },
  lsp: { type: "boolean" },
  // Language clients add these two by themselves. The server's library reads the second.
  stdio: { type: "boolean" },
  clientProcessId: { type: "string" },
  "stdin-filepath": { type: "string" },
  lines: { type: "string", multiple: true },
  "changed-since": { type: "string" },
  encoding: { type: "string" },
  "print-width": { type: "string" },
  "tab-width": { type: "string" },
  "use-tabs": { type: "boolean" },
  "no-use-tabs": { type: "boolean" },
  "end-of-line": { type: "string" },
  "pascal-name-case": { type: "string" },
  "require-pragma": { type: "boolean" },
  "insert-pragma": { type: "boolean" },
  "check-ignore-pragma": { type: "boolean" },
  config: { type: "string" },
  "no-config": { type: "boolean" },
  "require-config": { type: "boolean" },
  "no-editorconfig": { type: "boolean" },
  "ignore-path": { type: "string", multiple: true },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

type Parsed = ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>>;

export function parseArguments(args: string[]): Request {
  const { values, positionals } = parse(withPlainMergePath(args));
  positionals.forEach(refuseSlashFlag);
  const stdinPath = values["stdin-filepath"];
  const changedSince = values["changed-since"];
  const readsStdin = stdinPath !== undefined || positionals.includes("-");
  const patterns = positionals.filter((pattern) => pattern !== "-");
  if (changedSince !== undefined && patterns.length === 0 && !readsStdin) patterns.push(".");
  const request: Request = {
    help: values.help ?? false,
    version: values.version ?? false,
    init: values.init ?? false,
    lsp: values.lsp ?? false,
    merge: values.merge && !values.help ? mergeRequestOf(positionals) : undefined,
    patterns,
    readsStdin,
    stdinPath,
    lines: values.lines?.map(lineRangeOf),
    changedSince,
    write: values.write ?? false,
    check: values.check ?? false,
    listDifferent: values["list-different"] ?? false,
    diff: values.diff ?? false,
    lint: ruleChoiceOf(values),
    outputFormat: outputFormatOf(values),
    cache: cacheRequestOf(values),
    requireConfig: values["require-config"] ?? false,
    quiet: values.quiet ?? false,
    options: optionsOf(values),
    config: values["no-config"] ? false : values.config,
    editorconfig: !values["no-editorconfig"],
    ignorePaths: values["ignore-path"],
  };
  if (!request.help && !request.version) validate(request);
  return request;
}

export function printsCode(request: Request): boolean {
  const { write, check, listDifferent, diff, lint, readsStdin } = request;
  return !(check || listDifferent || diff || lint) && (!write || readsStdin);
}

function parse(args: string[]): Parsed {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    const [firstSentence] = reasonOf(error).split(/\.\s/);
    const meant = firstSentence.startsWith("Unknown option") ? meantFlag(args) : undefined;
    const guess = meant ? ` Did you mean --${meant}?` : "";
    throw new Failure(`${firstSentence}.${guess} See prettier-pascal --help.`);
  }
}

/** For the first unknown flag. It looks at the whole argument, since `-write` is read as `-w -r`. */
function meantFlag(args: string[]): string | undefined {
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const unknown = tokens.find(
    (token) => token.kind === "option" && !Object.hasOwn(FLAGS, token.name),
  );
  const typed = args[unknown!.index].replace(/^-+|=.*/gs, "");
  const flags = Object.keys(FLAGS);
  return closest(typed, flags) ?? flags.find((flag) => typed.length > 2 && flag.startsWith(typed));
}

/** Windows programs take flags such as `/?`, which we would search for as a path. */
function refuseSlashFlag(typed: string): void {
  const name = typed === "/?" ? "help" : typed.slice(1).toLowerCase();
  if (typed[0] === "/" && Object.hasOwn(FLAGS, name) && !existsSync(typed))
    throw new Failure(`There is no file "${typed}". Did you mean --${name}?`);
}

function optionsOf(values: Parsed["values"]): Partial<Options> {
  const flags: Record<string, unknown> = {};
  for (const [flag, value] of Object.entries(values)) {
    const isNumber = typeof value === "string" && /^(?:\d+|Infinity)$/.test(value);
    flags[`--${flag}`] = isNumber ? Number(value) : value;
  }
  if (values["no-use-tabs"]) flags["--use-tabs"] = false;
  const { encoding } = values;
  if (encoding !== undefined && !isKnownEncoding(encoding))
    throw new Failure(`--encoding does not know "${encoding}". Try shift_jis, gbk or big5.`);
  flags["--pascal-encoding"] = encoding;
  return pickOptions(flags, (name) => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`);
}

function lineRangeOf(typed: string): LineRange {
  const [, first, last = first] = /^(\d+)(?::(\d+))?$/.exec(typed) ?? [];
  const range = { first: Number(first), last: Number(last) };
  if (range.first >= 1 && range.last >= range.first) return range;
  throw new Failure(
    `--lines must be a first and a last line, counted from 1, such as 10:20, not "${typed}".`,
  );
}

function validate(request: Request): void {
  const { patterns, readsStdin, lines, changedSince, check, listDifferent } = request;
  if (request.merge) return validateMerge(request);
  if (request.lsp) return validateServer(request);
  if (request.lint && (request.init || request.write || check || listDifferent || request.diff))
    throw new Failure("--lint only reports, and formats nothing. Format in a run of its own.");
  if (request.init) return validateInit(request);
  if (patterns.length === 0 && !readsStdin) {
    throw new Failure(
      "Name a file, folder or glob, or - for standard input. See prettier-pascal --help.",
    );
  }
  if (patterns.length > 0 && readsStdin)
    throw new Failure("Standard input (- or --stdin-filepath) cannot be used together with files.");
  if (request.cache && readsStdin) throw new Failure("--cache cannot be used with standard input.");
  if (lines && changedSince !== undefined)
    throw new Failure("--lines and --changed-since cannot be used together.");
  if (changedSince === "" || changedSince?.startsWith("-"))
    throw new Failure(
      `--changed-since must be a git revision such as HEAD, not "${changedSince}".`,
    );
  if (check && listDifferent)
    throw new Failure("--check and --list-different cannot be used together.");
}

function validateMerge(request: Request): void {
  if (request.init || request.lsp || request.lint || asksForWork(request))
    throw new Failure("--merge serves git, and takes only flags of style and configuration.");
}

function validateServer(request: Request): void {
  if (request.patterns.length > 0 || request.init || asksForWork(request))
    throw new Failure("--lsp serves an editor, and takes only flags of style and configuration.");
}

function validateInit(request: Request): void {
  const { patterns, config, ignorePaths } = request;
  const readsOtherFiles = config !== undefined || ignorePaths !== undefined;
  if (patterns.some((pattern) => pattern !== ".") || readsOtherFiles || asksForWork(request))
    throw new Failure("--init sets up the working folder, and formats nothing. Run it by itself.");
}

function asksForWork(request: Request): boolean {
  const { readsStdin, write, check, listDifferent, diff, lines, changedSince } = request;
  return readsStdin || write || check || listDifferent || diff || !!lines || !!changedSince;
}
