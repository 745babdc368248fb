#!/usr/bin/env node
// The command `prettier-pascal`.
import { parseArguments } from "../command/request/arguments.js";
import { formatFiles } from "../command/batch.js";
import { reasonOf } from "../workspace/failure.js";
import { HELP } from "../command/request/help.js";
import { ExitCode, printError, Report } from "../command/report/report.js";
import { formatStdin } from "../command/stdin.js";
import { version } from "../command/version.js";

async function main(args: string[]): Promise<ExitCode> {
  const request = parseArguments(args);
  const report = new Report(request);
  if (request.help) process.stdout.write(HELP);
  else if (request.version) process.stdout.write(`${version()}\n`);
  else if (request.init)
    await (await import("../command/init/init.js")).initialise(request, report);
  else if (request.lsp) (await import("../server/serve.js")).serve(request, version());
  else if (request.merge)
    return (await import("../command/merge/driver.js")).mergeVersions(request, report);
  else {
    await (request.readsStdin ? formatStdin : formatFiles)(request, report);
    report.finish();
  }
  return report.exitCode;
}

/** A reader such as `head` may leave early. The run goes on, since it may be writing files. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === "EPIPE") return;
  printError(`Cannot write the output: ${reasonOf(error)}.`);
  process.exit(ExitCode.Error);
}

process.stdout.on("error", onOutputError);
process.stderr.on("error", () => {});
void main(process.argv.slice(2))
  .catch((error: unknown) => {
    printError(reasonOf(error));
    return ExitCode.Error;
  })
  .then((code) => (process.exitCode = code));
