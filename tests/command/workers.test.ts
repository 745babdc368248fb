import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { BROKEN, folderWith, MESSY, TIDY } from "./support.js";

/** Loaded into every thread. It gives the machine two cores, and logs what each worker reads. */
const OBSERVER = `
const fs = require("node:fs");
const { isMainThread, threadId } = require("node:worker_threads");
require("node:os").availableParallelism = () => 2;
const { readFileSync } = fs;
if (!isMainThread) {
  fs.readFileSync = (path, ...rest) => {
    const name = /\\w+\\.pas$/.exec(path)?.[0];
    if (name) fs.appendFileSync("workers.log", threadId + " " + name + "\\n");
    if (name === "fatal.pas") process.exit(1);
    return readFileSync(path, ...rest);
  };
}
require("node:module").syncBuiltinESMExports();
`;

/** Large, yet quick to format. Later names are larger. */
const header = (number) => `{ ${"x".repeat(1_000_000 + number)} }\n`;
const names = Array.from({ length: 20 }, (_, number) => `u${10 + number}.pas`);
const largeBatch = Object.fromEntries(names.map((name, at) => [name, header(at) + MESSY]));

function observe(files, args, nodeOptions = "") {
  const folder = folderWith({ ...files, "observer.cjs": OBSERVER });
  const env = { NODE_OPTIONS: `--require ./observer.cjs ${nodeOptions}` };
  return { folder, ...folder.run(args, { env }) };
}

function expectFormatted(folder) {
  expect(names.filter((name, at) => folder.text(name) !== header(at) + TIDY)).toEqual([]);
}

test("a small batch starts no worker", () => {
  const { folder, stdout } = observe({ "a.pas": MESSY, "b.pas": MESSY }, ["."]);
  expect([stdout, existsSync(folder.path("workers.log"))]).toEqual([TIDY + TIDY, false]);
});

test("a large batch is shared out largest first, and reported in the order of names", () => {
  const { folder, status, stdout, stderr } = observe({ ...largeBatch, "a.pas": BROKEN }, [
    "-w",
    ".",
  ]);
  expect([status, stdout]).toEqual([2, `${names.join("\n")}\n`]);
  expect(stderr).toContain("a.pas:3:8: Expected");
  expectFormatted(folder);

  const log = folder
    .text("workers.log")
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
  expect(new Set(log.map(([thread]) => thread)).size).toBe(2);
  expect(names.slice(-8)).toContain(log[0][1]);
});

test("a worker that exits costs one file", () => {
  const fatal = header(10) + MESSY;
  const { folder, status, stderr } = observe({ ...largeBatch, "fatal.pas": fatal }, ["-w", "."]);
  expect([status, folder.text("fatal.pas") === fatal]).toEqual([2, true]);
  expect(stderr).toMatch(
    /^\[error\] fatal.pas: .* died.*\n20 files formatted, 0 unchanged, 1 error/,
  );
  expectFormatted(folder);
});

test("a worker that runs out of memory costs one file", () => {
  const files = { ...largeBatch, "huge.pas": `begin ${"A;".repeat(3_000_000)} end.` };
  const { folder, status, stderr } = observe(files, ["-w", "."], "--max-old-space-size=64");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^\[error\] huge.pas: .*memory/)]);
  expectFormatted(folder);
});

test("a file that is too large for the heap is one error, though no batch is worth a worker", () => {
  const huge = `begin ${"A;".repeat(1_000_000)} end.`;
  const folder = folderWith({ "huge.pas": huge, "small.pas": MESSY });
  const env = { NODE_OPTIONS: "--max-old-space-size=64" };
  for (const [args, input] of [[["-w", "."]], [["-"], huge]]) {
    const { status, stderr } = folder.run(args, { env, input });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^\[error\] \w+.pas: .*memory/)]);
  }
  expect(folder.text("small.pas")).toBe(TIDY);
});
