// A benchmark, not a test: it prints figures and judges none. Processor time and memory need GNU time.
import { existsSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { branches, longerFiles, slowest, stages, warm } from "./calls.js";
import { readCorpus } from "./inputs.js";
import { commandOf, executableOf, round, show, type Headlines } from "./measure.js";
import {
  batch,
  batchThroughPrettier,
  cache,
  cold,
  executable,
  largest,
  limits,
  moreFiles,
  oneCore,
} from "./processes.js";
import { server } from "./server.js";

const SECTIONS = {
  batch,
  "one-core": oneCore,
  prettier: batchThroughPrettier,
  cache,
  cold,
  executable,
  warm,
  slowest,
  stages,
  "longer-files": longerFiles,
  branches,
  "more-files": moreFiles,
  largest,
  limits,
  server,
};

const HEADLINE_SECTIONS = "batch,slowest,longer-files,branches,cold,largest";

const USAGE = `Usage: npm run bench -- [options] DIR...
  --runs N          Runs to take the median of. Default: 3, and more for short ones.
  --every N         Takes only every Nth file.
  --ext LIST        Default: pas,dpr,dpk, which every peer takes.
  --only LIST       Of ${Object.keys(SECTIONS).join(",")}.
                    Default: ${HEADLINE_SECTIONS}.
  --all             Every section.
  --largest FILE    Default: the largest file in the folders.
  --peer DIR        Another build of this package to compare with: the folder that holds its dist.
  --pasfmt PATH, --ptop PATH   Other formatters to compare with.`;

function fail(message: string): never {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "3" },
    every: { type: "string", default: "1" },
    ext: { type: "string", default: "pas,dpr,dpk" },
    only: { type: "string", default: HEADLINE_SECTIONS },
    all: { type: "boolean" },
    largest: { type: "string" },
    peer: { type: "string" },
    pasfmt: { type: "string" },
    ptop: { type: "string" },
  },
});
const [runs, every] = [values.runs, values.every].map(Number);
const chosen = values.all ? Object.keys(SECTIONS) : values.only.split(",");
for (const [name, count] of Object.entries({ runs, every }))
  if (!Number.isInteger(count) || count < 1) fail(`--${name} must be a whole number, from 1.`);
for (const name of chosen) if (!(name in SECTIONS)) fail(`There is no section "${name}".`);
const peerCommand = values.peer && commandOf(values.peer).at(-1);
for (const path of [...positionals, values.largest, peerCommand, values.pasfmt, values.ptop])
  if (path !== undefined && !existsSync(path)) fail(`${path} does not exist.`);
for (const build of chosen.includes("executable") ? [".", values.peer ?? "."] : []) {
  if (!existsSync(executableOf(build)))
    fail(`${executableOf(build)} does not exist. \`npm run build:executable\` writes it.`);
}
const corpus = new Map(
  [...readCorpus(positionals, values.ext.split(","))].filter((_, index) => index % every === 0),
);
if (corpus.size === 0) fail("Name at least one folder of Pascal code.");

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
const headlines: Headlines = {};
for (const name of chosen) Object.assign(headlines, await SECTIONS[name](corpus, runs, values));
const rows = Object.entries(headlines).map(([name, figure]) => [name, { figure: round(figure) }]);
if (rows.length > 0) show("In short", Object.fromEntries(rows));
