// npm run test:differential -- [--from SEED] [--count N] [--once]
// Runs generated programs with Free Pascal before and after formatting, and requires the same output.
// A second format must change nothing; --once leaves it out, which nearly halves the time.
// Each program comes from its own seed. The programs of a fault are saved in build/differential/.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { format } from "../../src/format/format.js";
import { askCompiler, scratchFolder } from "../compiler/installation.js";
import { generateProgram } from "./program.js";
import { Random } from "./random.js";
import { runAll } from "./run.js";

const PROGRAMS_PER_LINK = 100;
const FAULTS_FOLDER = "build/differential";
/** More than this share of programs that Free Pascal rejects means that the generator is broken. */
const MOST_REJECTED = 0.02;

interface Program {
  name: string;
  source: string;
  printWidth: number;
  formatted?: string;
  fault?: string;
}

function generate(seed: number): Program {
  const random = new Random(seed);
  const name = `seed${seed}`;
  const printWidth = random.pick([10, 25, 40, 60, 80, 80, 120]);
  return { name, printWidth, source: generateProgram(name, random) };
}

function formatProgram(program: Program): void {
  const style = { ...DEFAULT_STYLE, printWidth: program.printWidth };
  try {
    program.formatted = format(program.source, "pascal", style).text;
    if (!values.once && format(program.formatted, "pascal", style).text !== program.formatted)
      program.fault = "a second run changes it";
  } catch (error) {
    program.fault = `refused: ${(error as Error).message}`;
  }
}

/** Returns the programs that Free Pascal accepts, each with its fault if it has one. */
function compare(programs: Program[], rewrite: (program: Program) => void): Program[] {
  const before = runAll(new Map(programs.map(({ name, source }) => [name, source])), folder);
  const accepted = programs.filter(({ name }) => "printed" in before.get(name)!);
  accepted.forEach(rewrite);
  const rewritten = accepted.filter(({ formatted }) => formatted !== undefined);
  const after = runAll(new Map(rewritten.map(({ name, formatted }) => [name, formatted!])), folder);
  for (const program of rewritten) {
    const [was, is] = [before, after].map((results) => JSON.stringify(results.get(program.name)));
    if (was !== is) program.fault = `its meaning changed from ${was} to ${is}`;
  }
  return accepted;
}

function report({ name, source, formatted, printWidth, fault }: Program): void {
  console.error(`${name}, at width ${printWidth}: ${fault}`);
  mkdirSync(FAULTS_FOLDER, { recursive: true });
  writeFileSync(join(FAULTS_FOLDER, `${name}.in.pas`), source);
  if (formatted) writeFileSync(join(FAULTS_FOLDER, `${name}.out.pas`), formatted);
}

const seeds = (from: number, count: number): number[] =>
  Array.from({ length: count }, (_, at) => from + at);

/** A rewrite that still compiles, but changes the strings. */
function detectsDamage(): boolean {
  const damaged = compare(seeds(1, 10).map(generate), (program) => {
    program.formatted = program.source.toUpperCase();
  });
  return damaged.some(({ fault }) => fault?.includes('to {"printed"'));
}

const { values } = parseArgs({
  options: {
    from: { type: "string", default: "1" },
    count: { type: "string", default: "500" },
    once: { type: "boolean", default: false },
  },
});
const [from, count] = [Number(values.from), Number(values.count)];
if (!Number.isSafeInteger(from) || !Number.isSafeInteger(count) || from < 0 || count < 1) {
  console.error("--from and --count take whole numbers, and the count is at least 1.");
  process.exit(1);
}
const version = askCompiler("-iV");
const folder = join(scratchFolder(), "programs");

// The programs are full of branches that fail to parse, and nobody reads the stacks of those errors.
Error.stackTraceLimit = 0;

let compared = 0;
let faults = 0;
for (let done = 0; done < count; done += PROGRAMS_PER_LINK) {
  const programs = seeds(from + done, Math.min(PROGRAMS_PER_LINK, count - done)).map(generate);
  const accepted = compare(programs, formatProgram);
  const faulty = accepted.filter(({ fault }) => fault !== undefined);
  faulty.forEach(report);
  compared += accepted.length;
  faults += faulty.length;
  if (count > 1000)
    console.log(`Up to ${programs.at(-1)!.name}: ${compared} ran. Faults: ${faults}.`);
}
console.log(`Free Pascal ${version} ran ${compared} of ${count} programs. Faults: ${faults}.`);

if (faults > 0) {
  process.exitCode = 1;
} else if (compared < count * (1 - MOST_REJECTED) || !detectsDamage()) {
  console.error("Too few programs ran, or damage went unseen, so the search proves nothing.");
  process.exitCode = 1;
}
