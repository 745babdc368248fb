import { resolve } from "node:path";
import { checkSize } from "../format/format.js";
import type { Request } from "./request/arguments.js";
import { tuneEngineFor } from "./threads/engine.js";
import { asListed, nameOf } from "../workspace/find-files.js";
import { failed, type Outcome } from "./jobs/job.js";
import { Planner } from "./plan.js";
import type { Report } from "./report/report.js";
import { runAlone } from "./threads/run-alone.js";

/** The path need not exist. It decides the language, the configuration and whether to ignore. */
export async function formatStdin(request: Request, report: Report): Promise<void> {
  const path = asListed(resolve(request.stdinPath?.replaceAll("\\", "/") ?? "stdin.pas"));
  const name = nameOf(path);
  const planner = new Planner(request, (message) => report.hint(message));
  const outcome = outcomeOf(path, request.stdinPath !== undefined, planner);
  report.file(name, await outcome.catch((error: unknown) => failed(name, error)));
}

async function outcomeOf(path: string, mayBeIgnored: boolean, planner: Planner): Promise<Outcome> {
  const input = await readStdin();
  const file = { path, size: input.length, isNamed: true };
  if (mayBeIgnored && planner.ignoredAmong([file]).has(file))
    return { status: "unchanged", messages: [], output: input };
  tuneEngineFor([input.length]);
  return runAlone({ ...(await planner.jobFor(file))!, input });
}

async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    checkSize((size += chunk.length));
  }
  return Buffer.concat(chunks);
}
