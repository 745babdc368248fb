// Formats the files that the command line names, and reports on them in the order they were found.
import { printsCode, type Request } from "./request/arguments.js";
import { tuneEngineFor } from "./threads/engine.js";
import { Failure } from "../workspace/failure.js";
import { readFile, replaceFile } from "../workspace/files.js";
import { findFiles, nameOf, type FoundFile } from "../workspace/find-files.js";
import type { Cache } from "./jobs/cache.js";
import { failed, runJob, type Job, type Outcome } from "./jobs/job.js";
import { Planner } from "./plan.js";
import type { Report } from "./report/report.js";
import { workersFor } from "./threads/worker-count.js";
import { version } from "./version.js";

type Runner = (job: Job) => Outcome | Promise<Outcome>;

export async function formatFiles(request: Request, report: Report): Promise<void> {
  const found = findFiles(request.patterns, (message) => report.error(message));
  if (request.lines && found.length > 1)
    throw new Failure(`--lines is for one file, but ${found.length} were found.`);
  const planner = new Planner(request, (message) => report.hint(message));
  const ignored = planner.ignoredAmong(found);
  const unchanged = planner.unchangedAmong(found.filter((file) => !ignored.has(file)));
  const isLeftAlone = (file: FoundFile): boolean => ignored.has(file) || unchanged.has(file);
  // As in Prettier, an ignored file is still printed, but as it is.
  const files = found.filter((file) => printsCode(request) || !ignored.has(file));
  const progress = report.startProgress(files.length);
  const reportInOrder = inOrder<Outcome | undefined>((outcome, index) => {
    if (outcome) report.file(nameOf(files[index].path), outcome);
  });

  const sizes = files.filter((file) => !isLeftAlone(file)).map(({ size }) => size);
  tuneEngineFor(sizes);
  const cache =
    request.cache && new (await import("./jobs/cache.js")).Cache(request.cache, version());
  if (request.write) endOnlyBetweenWrites();
  await forEachFile(files, workersFor(sizes), async (file, index, run) => {
    const outcome = await (
      isLeftAlone(file) ? asItIs(file, request) : formatFile(file, request, planner, run, cache)
    ).catch((error: unknown) => failed(nameOf(file.path), error));
    reportInOrder(outcome, index);
    progress.advance();
  });
  cache?.save((message) => report.hint(message));
  report.summary(ignored.size);
}

/** Node runs a signal's handler only when the event loop turns, which it never does inside a write. */
function endOnlyBetweenWrites(): void {
  for (const signal of ["SIGINT", "SIGTERM"])
    process.once(signal, () => process.kill(process.pid, signal));
}

/** With workers, the largest files go first, so that none is left to run alone at the end. */
async function forEachFile(
  files: FoundFile[],
  workers: number,
  handle: (file: FoundFile, index: number, run: Runner) => Promise<void>,
): Promise<void> {
  if (workers === 0) {
    for (const [index, file] of files.entries()) {
      await handle(file, index, runJob);
      // Lets the event loop turn, so that an interrupt is noticed.
      await new Promise((resume) => setImmediate(resume));
    }
    return;
  }
  const { Pool } = await import("./threads/pool.js");
  const pool = new Pool(workers);
  const queue = [...files.entries()].sort(([, a], [, b]) => b.size - a.size).values();
  const drain = async (): Promise<void> => {
    for (const [index, file] of queue) await handle(file, index, (job) => pool.run(job));
  };
  await Promise.all(Array.from({ length: pool.capacity }, drain));
  pool.close();
}

/** Only this thread writes, so a worker that dies leaves nothing behind. */
async function formatFile(
  file: FoundFile,
  request: Request,
  planner: Planner,
  run: Runner,
  cache: Cache | undefined,
): Promise<Outcome | undefined> {
  const job = await planner.jobFor(file);
  if (!job) return undefined;
  const outcome = await (cache ? cache.outcomeOf(job, run) : run(job));
  if (!request.write) return outcome;
  if (outcome.status === "different") {
    replaceFile(file.path, outcome.output!, outcome.input!);
    cache?.noteWritten(job, outcome);
  }
  return { ...outcome, output: undefined, input: undefined };
}

async function asItIs({ path }: FoundFile, request: Request): Promise<Outcome> {
  const output = printsCode(request) ? readFile(path) : undefined;
  return { status: "unchanged", messages: [], output };
}

/** Takes numbered items in any order, and passes each on once all before it have come. */
function inOrder<Item>(pass: (item: Item, index: number) => void): typeof pass {
  const waiting = new Map<number, Item>();
  let next = 0;
  return (item, index) => {
    waiting.set(index, item);
    for (; waiting.has(next); waiting.delete(next++)) pass(waiting.get(next)!, next);
  };
}
