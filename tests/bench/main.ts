// A benchmark, not a test: it prints figures and judges none. Peak memory needs GNU time.
import { existsSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { longerFiles, stages, warm } from "./calls.js";
import { readCorpus } from "./inputs.js";
import { batch, cold, largest, limits, moreFiles } from "./processes.js";

const SECTIONS = {
  batch,
  cold,
  warm,
  stages,
  "longer-files": longerFiles,
  "more-files": moreFiles,
  largest,
  limits,
};

const USAGE = `Usage: npm run bench -- [options] DIR...
  --runs N          Runs to take the median of. Default: 3, and more for short ones.
  --ext LIST        Default: pas,dpr,dpk, which every peer takes.
  --only LIST       Of ${Object.keys(SECTIONS).join(",")}.
  --pasfmt PATH, --ptop PATH   Peers to compare with.`;

function fail(message: string): never {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "3" },
    ext: { type: "string", default: "pas,dpr,dpk" },
    only: { type: "string", default: Object.keys(SECTIONS).join(",") },
    pasfmt: { type: "string" },
    ptop: { type: "string" },
  },
});
const runs = Number(values.runs);
const chosen = values.only.split(",");
if (!Number.isInteger(runs) || runs < 1) fail("--runs must be a whole number, from 1.");
for (const name of chosen) if (!(name in SECTIONS)) fail(`There is no section "${name}".`);
for (const path of [...positionals, values.pasfmt, values.ptop])
  if (path !== undefined && !existsSync(path)) fail(`${path} does not exist.`);
const corpus = readCorpus(positionals, values.ext.split(","));
if (corpus.size === 0) fail("Name at least one folder of Pascal code.");

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of chosen) await SECTIONS[name](corpus, runs, values);
