// Timing, and its presentation.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export const MB = 1_000_000;
export const PLUGIN = resolve("dist/index.js");
export const commandOf = (build: string): string[] => [
  process.execPath,
  resolve(build, "dist/command/main.js"),
];
export const executableOf = (build: string): string =>
  resolve(build, `release/prettier-pascal${process.platform === "win32" ? ".exe" : ""}`);
export const COMMAND = commandOf(".");
export const PRETTIER = [process.execPath, resolve("node_modules/prettier/bin/prettier.cjs")];

/** GNU time, the one source of processor time and peak memory that works for every program. */
const TIME = "/usr/bin/time";
const hasTime = existsSync(TIME) && spawnSync(TIME, ["--version"]).status === 0;

/** Bytes by relative path. */
export type Files = Map<string, Buffer>;

export interface Contestant {
  name: string;
  command: string[];
  files: Files;
  env?: Record<string, string>;
}

/** The figures that sum a section up, by what they measure. The run ends with a table of them. */
export type Headlines = Record<string, number>;

export function median(numbers: number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const round = (number: number): number => Number(number.toPrecision(3));

export function sizeOf(files: Files): number {
  return [...files.values()].reduce((sum, bytes) => sum + bytes.length, 0);
}

export function show(title: string, rows: Record<string, object>): void {
  console.log(`\n${title}`);
  console.table(rows);
}

/** One run, on a fresh copy. The count of changed files shows that it did the work. */
function runOnce({ command, files, env }: Contestant) {
  const scratch = mkdtempSync(join(tmpdir(), "pascal-bench-"));
  const [cwd, usageFile] = [join(scratch, "files"), join(scratch, "usage")];
  try {
    for (const [name, bytes] of files) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), bytes);
    }
    const [program, ...args] = hasTime
      ? [TIME, "-qf%U %S %M", "-o", usageFile, ...command]
      : command;
    const start = performance.now();
    const { status, error } = spawnSync(program, args, {
      cwd,
      // With extra certificates, Node spends a tenth of a second on them at every start.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
      stdio: "ignore",
    });
    const seconds = (performance.now() - start) / 1000;
    if (error) throw error;
    const usage = hasTime ? readFileSync(usageFile, "utf8").split(" ").map(Number) : [];
    const [user = NaN, system = NaN, kilobytes = NaN] = usage;
    const [cpu, peak] = [user + system, (kilobytes * 1024) / MB];
    const changed = [...files].filter(([name, old]) => !old.equals(readFileSync(join(cwd, name))));
    return { seconds, cpu, peak, status, changed: changed.length };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * Gives a row of medians for each contestant, with its time as a ratio to the first one's. They take
 * turns, so that a busy spell of the machine falls on all alike.
 */
export function race(contestants: Contestant[], runs: number) {
  const rounds = Array.from({ length: runs }, () => contestants.map(runOnce));
  const medianOf = (at: number, key: "seconds" | "cpu" | "peak") =>
    median(rounds.map((r) => r[at][key]));
  const rows = contestants.map(({ name, files }, at) => {
    const seconds = medianOf(at, "seconds");
    const row = {
      seconds: round(seconds),
      ratio: round(seconds / medianOf(0, "seconds")),
      "CPU seconds": round(medianOf(at, "cpu")),
      "MB/s": round(sizeOf(files) / MB / seconds),
      "peak MB": Math.round(medianOf(at, "peak")),
      "files changed": rounds[0][at].changed,
      "exit code": rounds[0][at].status,
    };
    return [name, row] as const;
  });
  return Object.fromEntries(rows);
}

/** The median milliseconds of each call. They take turns, after rounds that only warm them up. */
export async function timeCalls(calls: (() => unknown)[], runs: number, warmUps: number) {
  const times: number[][] = calls.map(() => []);
  for (let run = -warmUps; run < runs; run++) {
    for (const [at, call] of calls.entries()) {
      const start = performance.now();
      await call();
      if (run >= 0) times[at].push(performance.now() - start);
    }
  }
  return times.map(median);
}
