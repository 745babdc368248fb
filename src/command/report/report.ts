// What the user sees. Code, diffs, reports and the names of files go to standard output, and errors,
// warnings and the summary to standard error.
import { printsCode, type Request } from "../request/arguments.js";
import { coloured, showsColour } from "./colour.js";
import type { Outcome } from "../jobs/job.js";
import { version } from "../version.js";
import { Progress } from "./progress.js";
import { SarifLog } from "./sarif.js";

export enum ExitCode {
  Clean = 0,
  Different = 1,
  Error = 2,
}

export function printError(message: string): void {
  process.stderr.write(`[error] ${message}\n`);
}

export class Report {
  private readonly counts = { unchanged: 0, different: 0, failed: 0, reports: 0, warnings: 0 };
  /** A fault in a configuration file is told once, however many files it stops. */
  private readonly said = new Set<string>();
  /** Whether it changes files. With standard input, `--write` has none to change. */
  private readonly writes: boolean;
  private progress: Progress | undefined = undefined;
  private readonly sarif: SarifLog | undefined;

  constructor(private readonly request: Request) {
    this.writes = request.write && !request.readsStdin;
    this.sarif = request.outputFormat === "sarif" ? new SarifLog(request.lint!) : undefined;
  }

  error(message: string): void {
    this.counts.failed++;
    this.sarif?.addError(message);
    printError(message);
  }

  /** A warning, which does not change the exit code. Under `--check`, `[warn]` is for a file that does. */
  hint(message: string): void {
    const line = `${this.request.check ? "[note]" : "[warn]"} ${message}\n`;
    if (this.request.quiet || this.said.has(line)) return;
    this.counts.warnings++;
    this.sayOnce(line);
  }

  startProgress(fileCount: number): Progress {
    return (this.progress = new Progress(fileCount, !this.request.quiet));
  }

  file(name: string, { status, messages, output, diff, reports }: Outcome): void {
    this.counts[status]++;
    for (const message of messages) {
      if (status === "failed") this.sayOnce(`[error] ${message}\n`);
      else this.hint(message);
    }
    if (status === "failed") for (const message of messages) this.sarif?.addError(message);
    if (output && printsCode(this.request)) this.print(process.stdout, output);
    if (status !== "different") return;
    if (reports) {
      this.counts.reports += reports.length;
      if (this.sarif) return this.sarif.addFindings(name, reports);
      const lines = reports.map(
        ({ line, column, message, rule }) => `${name}:${line}:${column}: ${message} [${rule}]\n`,
      );
      return this.print(process.stdout, lines.join(""));
    }

    const { check, listDifferent, quiet } = this.request;
    const namesIt = !(quiet && this.writes);
    if (check && namesIt) this.print(process.stderr, `[warn] ${name}\n`);
    else if (listDifferent || (this.writes && !diff && namesIt))
      this.print(process.stdout, `${name}\n`);
    if (diff) this.print(process.stdout, showsColour(process.stdout) ? coloured(diff) : diff);
  }

  /** Left out where the output is code or a bare list. */
  summary(ignored: number): void {
    this.progress?.clear();
    if (printsCode(this.request) || this.request.listDifferent || this.request.quiet) return;
    const { lint } = this.request;
    const { unchanged, different, failed, reports, warnings } = this.counts;
    const files = count(different, "file");
    const parts = lint
      ? [
          count(reports, "report") + (reports > 0 ? ` in ${files}` : ""),
          `${count(unchanged, "file")} clean`,
        ]
      : [`${files} ${this.writes ? "formatted" : "would change"}`, `${unchanged} unchanged`];
    if (ignored > 0) parts.push(`${ignored} ignored`);
    if (failed > 0) parts.push(count(failed, "error"));
    if (warnings > 0 && this.request.check) parts.push(count(warnings, "warning"));
    const advice = different > 0 && !this.writes && !lint ? " Run with --write to fix." : "";
    process.stderr.write(`${parts.join(", ")} in ${process.uptime().toFixed(1)} s.${advice}\n`);
  }

  /** Prints what could not be printed file by file. */
  finish(): void {
    if (this.sarif) this.print(process.stdout, this.sarif.text(version()));
  }

  get exitCode(): ExitCode {
    const { check, listDifferent, lint } = this.request;
    if (this.counts.failed > 0) return ExitCode.Error;
    const fails = (check || listDifferent || lint) && !this.writes && this.counts.different > 0;
    return fails ? ExitCode.Different : ExitCode.Clean;
  }

  private sayOnce(line: string): void {
    if (!this.said.has(line)) this.print(process.stderr, line);
    this.said.add(line);
  }

  private print(stream: NodeJS.WriteStream, content: string | Uint8Array): void {
    this.progress?.clear();
    stream.write(content);
  }
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
