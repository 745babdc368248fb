// `--cache`: what earlier runs found in each file, so that one that has not changed is not read as
// Pascal again. Each entry is trusted only for the exact job that it came from, so a cache that is
// old, damaged or overwritten by another run costs time and nothing else.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { checkSize } from "../../format/format.js";
import { reasonOf } from "../../workspace/failure.js";
import { readFile } from "../../workspace/files.js";
import { nameOf } from "../../workspace/find-files.js";
import type { OnHint } from "../../workspace/hints.js";
import type { CacheRequest } from "../request/cache-flags.js";
import type { Job, Outcome } from "./job.js";

/** Warnings and reports are kept too, and are shown again. A failure is never kept. */
interface Verdict extends Pick<Outcome, "status" | "messages" | "reports"> {
  /** A hash of all that the outcome depends on. */
  key: string;
}

export class Cache {
  private readonly file: string;
  /** By the names of the files. */
  private readonly known: Map<string, Verdict>;
  private readonly learned = new Map<string, Verdict>();

  constructor(
    private readonly request: CacheRequest,
    private readonly version: string,
  ) {
    this.file = cacheFileAt(request.location);
    this.known = readVerdicts(this.file);
  }

  /** The job's outcome, from the cache or else from `run`. */
  async outcomeOf(job: Job, run: (job: Job) => Outcome | Promise<Outcome>): Promise<Outcome> {
    if (job.only) return run(job);
    checkSize(job.size);
    // The job gets the bytes that were hashed, in case the file is saved in between.
    const stamp = this.stampOf(job.path);
    const input = readFile(job.path);
    const key = this.keyOf(job, stamp ?? input);
    const verdict = this.known.get(job.name);
    const isEnough = verdict?.status === "unchanged" || !(job.wantsOutput || job.wantsDiff);
    if (verdict?.key === key && isEnough) {
      const { status, messages, reports } = verdict;
      return { status, messages, reports, output: job.wantsOutput ? input : undefined };
    }

    const outcome = await run({ ...job, input });
    const { status, messages, reports } = outcome;
    if (status !== "failed") this.learned.set(job.name, { key, status, messages, reports });
    return outcome;
  }

  /** Takes note that the file now holds its formatted text. Its warnings would have moved. */
  noteWritten(job: Job, { output, messages }: Outcome): void {
    if (job.only || messages.length > 0) return;
    const key = this.keyOf(job, this.stampOf(job.path) ?? output!);
    this.learned.set(job.name, { key, status: "unchanged", messages });
  }

  /** The new cache is renamed over the old one, so that another run never reads half of it. */
  save(onHint: OnHint): void {
    if (this.learned.size === 0) return;
    // Another run may have added to it since this one started.
    const others = [...readVerdicts(this.file)].filter(([name]) => fs.existsSync(name));
    const text = JSON.stringify(Object.fromEntries([...others, ...this.learned]));
    const temporary = `${this.file}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    try {
      // Renaming would replace a device such as /dev/null.
      if (fs.existsSync(this.file) && !fs.statSync(this.file).isFile())
        throw new Error("it is not a regular file");
      fs.mkdirSync(dirname(this.file), { recursive: true });
      fs.writeFileSync(temporary, text, { flag: "wx" });
      fs.renameSync(temporary, this.file);
    } catch (error) {
      onHint(`${nameOf(this.file)}: Cannot save the cache: ${reasonOf(error)}.`);
      if (fs.existsSync(temporary)) fs.rmSync(temporary, { force: true });
    }
  }

  /** What stands for the file's bytes under `--cache-strategy metadata`. */
  private stampOf(path: string): string | undefined {
    if (this.request.strategy !== "metadata") return undefined;
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    return stats && `${stats.size} ${stats.mtimeMs}`;
  }

  private keyOf({ name, language, options, lint }: Job, content: Uint8Array | string): string {
    const settings = [this.version, this.request.strategy, name, language, options, lint];
    return createHash("sha256").update(JSON.stringify(settings)).update(content).digest("base64");
  }
}

function cacheFileAt(location: string | undefined): string {
  if (location === undefined) return defaultCacheFile();
  const isFolder = fs.existsSync(location)
    ? fs.statSync(location).isDirectory()
    : /[/\\]$/.test(location);
  return isFolder ? resolve(location, "prettier-pascal.json") : resolve(location);
}

/** Where Prettier would put it, or else in the user's own folder, since others may write to `/tmp`. */
function defaultCacheFile(): string {
  if (fs.existsSync("node_modules"))
    return resolve("node_modules/.cache/prettier-pascal/cache.json");
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const caches = XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache");
  const project = createHash("sha256").update(resolve()).digest("hex").slice(0, 16);
  return join(caches, "prettier-pascal", `${project}.json`);
}

function readVerdicts(file: string): Map<string, Verdict> {
  try {
    const stored: [string, Partial<Verdict> | null][] = Object.entries(
      JSON.parse(String(readFile(file))),
    );
    return new Map(stored.filter((entry): entry is [string, Verdict] => isVerdict(entry[1])));
  } catch {
    return new Map();
  }
}

function isVerdict(value: Partial<Verdict> | null): boolean {
  const isList = (list: unknown): boolean => Array.isArray(list) && list.every(Boolean);
  return (
    (value?.status === "unchanged" || value?.status === "different") &&
    isList(value.messages) &&
    isList(value.reports ?? [])
  );
}
