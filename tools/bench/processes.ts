// The rows that start real programs.
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { limitInputs } from "../../tests/support/limit-inputs.js";
import { typicalTypeScript, typicalUnit } from "./inputs.js";
import {
  COMMAND,
  commandOf,
  executableOf,
  MB,
  PLUGIN,
  PRETTIER,
  race,
  round,
  show,
  sizeOf,
} from "./measure.js";
import type { Contestant, Files, Headlines } from "./measure.js";

export interface Settings {
  /** The folder of another build of this package. */
  peer?: string;
  pasfmt?: string;
  ptop?: string;
  largest?: string;
}

const OURS = [...COMMAND, "--write", "."];
const THROUGH_PRETTIER = [...PRETTIER, "--plugin", PLUGIN, "--write", "."];
/** ptop takes one file a run, and never ends on some. */
const PTOP_EACH = `for f; do timeout 5 "$0" "$f" "$f.out" && mv "$f.out" "$f"; done`;
const [OUR_NAME, PEER, PASFMT] = ["prettier-pascal", "the peer build", "pasfmt on one thread"];

const oneFile = (name: string, content: string | Buffer): Files =>
  new Map([[name, Buffer.from(content)]]);

/** This build's command, and the peer's if there is one. */
function builds(files: Files, peer: string | undefined): Contestant[] {
  const ours = { name: OUR_NAME, command: OURS, files };
  return peer
    ? [ours, { name: PEER, command: [...commandOf(peer), "--write", "."], files }]
    : [ours];
}

function timesAsLong(work: string, rows: Record<string, { seconds: number }>): Headlines {
  const ratios = [PASFMT, PEER]
    .filter((name) => name in rows)
    .map((name) => [`${work}: time, over ${name}`, rows[OUR_NAME].seconds / rows[name].seconds]);
  return Object.fromEntries(ratios);
}

function formatters(files: Files, { peer, pasfmt, ptop }: Settings): Contestant[] {
  const contestants = builds(files, peer);
  if (pasfmt) {
    const env = { RAYON_NUM_THREADS: "1" };
    contestants.push({ name: PASFMT, command: [resolve(pasfmt), "."], files, env });
  }
  if (ptop) {
    const command = ["find", ".", "-type", "f", "!", "-name", "*.out", "-exec", "sh", "-c"];
    command.push(PTOP_EACH, resolve(ptop), "{}", "+");
    contestants.push({ name: "ptop", command, files });
  }
  return contestants;
}

export function batch(files: Files, runs: number, settings: Settings): Headlines {
  const rows = race(formatters(files, settings), runs);
  show(`All ${files.size} files, ${round(sizeOf(files) / MB)} MB`, rows);
  return timesAsLong("All files", rows);
}

/** Linux's `taskset` also holds the threads that compile and collect garbage to that core. */
export function oneCore(files: Files, runs: number, settings: Settings): Headlines {
  const contestants = formatters(files, settings).map((each) => ({
    ...each,
    command: ["taskset", "--cpu-list", "0", ...each.command],
  }));
  const rows = race(contestants, runs);
  show(`All ${files.size} files on one core, ${round(sizeOf(files) / MB)} MB`, rows);
  return timesAsLong("All files on one core", rows);
}

export function batchThroughPrettier(files: Files, runs: number): void {
  const rows = race([{ name: "prettier", command: THROUGH_PRETTIER, files }], runs);
  show(`All ${files.size} files, through Prettier`, rows);
}

/** The cache knows files by their relative names, so it holds for the second run's fresh copy. */
export function cache(files: Files, runs: number): Headlines {
  const file = resolve("build/bench-cache.json");
  const check = [...COMMAND, "--check", "--cache", "--cache-location", file, "."];
  const emptyingFirst = ["sh", "-c", 'rm -f "$0"; exec "$@"', file, ...check];
  const contestants = [
    { name: "first", command: emptyingFirst, files },
    { name: "second", command: check, files },
  ];
  const rows = race(contestants, runs);
  show(`Two runs of --check --cache on all ${files.size} files`, rows);
  return { "With the cache: the second run's time, over the first's": rows.second.ratio };
}

export function cold(corpus: Files, runs: number, { peer }: Settings): Headlines {
  const [name, bytes] = typicalUnit(corpus);
  const files = oneFile("unit.pas", bytes);
  const script = oneFile("module.ts", typicalTypeScript());
  const contestants = [
    ...builds(files, peer),
    { name: "prettier, Pascal", command: THROUGH_PRETTIER, files },
    { name: "prettier, TypeScript", command: [...PRETTIER, "--write", "."], files: script },
  ];
  const rows = race(contestants, 5 * runs);
  show(
    `One file, cold: ${name} (${bytes.length} bytes), and ${sizeOf(script)} bytes of TypeScript`,
    rows,
  );
  return timesAsLong("One file, cold", rows);
}

/** As Delphi and Lazarus call it. Each build needs the executable that `build:executable` writes. */
export function executable(corpus: Files, runs: number, { peer }: Settings): Headlines {
  const [name, bytes] = typicalUnit(corpus);
  const files = oneFile("unit.pas", bytes);
  const contestant = (name: string, build: string): Contestant => {
    return { name, command: [executableOf(build), "--write", "unit.pas"], files };
  };
  const ours = contestant(OUR_NAME, ".");
  const rows = race(peer ? [ours, contestant(PEER, peer)] : [ours], 5 * runs);
  show(`One file through the executable, cold: ${name} (${bytes.length} bytes)`, rows);
  return timesAsLong("One file through the executable, cold", rows);
}

export function moreFiles(corpus: Files, runs: number): void {
  const tenth = [...corpus].filter((_, index) => index % 10 === 0);
  const copies = (count: number): Contestant => ({
    name: `${count * tenth.length} files`,
    command: OURS,
    files: new Map(
      Array.from({ length: count }).flatMap((_, copy) =>
        tenth.map(([name, bytes]) => [`${copy}/${name}`, bytes] as const),
      ),
    ),
  });
  show("Ten times the files: every tenth, and ten copies", race([copies(1), copies(10)], runs));
}

export function largest(corpus: Files, runs: number, settings: Settings): Headlines {
  const [name, bytes] = settings.largest
    ? [basename(settings.largest), readFileSync(settings.largest)]
    : [...corpus].reduce((a, b) => (b[1].length > a[1].length ? b : a));
  const files = oneFile(name, bytes);
  const prettier = { name: "prettier", command: THROUGH_PRETTIER, files };
  const rows = race([...builds(files, settings.peer), prettier], runs);
  show(`The largest file: ${name}, ${round(bytes.length / MB)} MB`, rows);
  return {
    "The largest file: peak MB": rows[OUR_NAME]["peak MB"],
    "The largest file: peak MB through Prettier": rows.prettier["peak MB"],
  };
}

export function limits(_corpus: Files, runs: number): void {
  const contestants = Object.entries(limitInputs).map(([name, generate]) => ({
    name,
    command: THROUGH_PRETTIER,
    files: oneFile("limit.pas", generate()),
    env: { NODE_OPTIONS: "--max-old-space-size=1024" },
  }));
  show("The limits, through prettier in a 1 GB heap", race(contestants, runs));
}
