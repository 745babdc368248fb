// Compiles units of Free Pascal's own packages, formats copies of them, compiles those, and requires
// the same object files, byte for byte.
import { cpSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { compile, difference } from "./compile.js";
import { formatInPlace } from "./format-in-place.js";
import { findSources, missing } from "./installation.js";
import { readBytes, unitsIn, type Unit } from "./units.js";

/** Classes, interfaces, Turbo Pascal's objects, assembler, tables, and code translated from C. */
const PACKAGES = (
  "fcl-passrc fcl-xml fcl-base fv pasjpeg fcl-js fcl-json " +
  "fcl-fpcunit numlib paszlib hash regexpr symbolic"
).split(" ");
const LEAST_UNITS = 100;

interface Comparison {
  name: string;
  folder: string;
  /** Those that give object code as they are shipped. */
  units: Unit[];
  skipped: number;
  changedFiles: number;
  faults: string[];
}

/** Compiles the folder before and after `edit`. */
async function compareAround(folder: string, candidates: Unit[], edit: (units: Unit[]) => void) {
  const before = await compile(folder, candidates);
  const units = candidates.filter((_, at) => typeof before[at] !== "string");
  edit(units);
  const after = await compile(folder, candidates);
  const faults = candidates.flatMap(({ path }, at) => {
    const object = before[at];
    const fault = typeof object === "string" ? undefined : difference(object, after[at]);
    return fault ? [`${path}: ${fault}`] : [];
  });
  return { units, faults };
}

async function comparePackage(name: string, sources: string, scratch: string): Promise<Comparison> {
  const folder = join(scratch, name);
  cpSync(join(sources, name, "src"), folder, { recursive: true });
  const { units: candidates, embedding } = unitsIn(folder);
  let formatting = { changedFiles: 0, refusals: [] as string[] };
  const { units, faults } = await compareAround(folder, candidates, (compiled) => {
    formatting = formatInPlace(folder, new Set(compiled.flatMap(({ files }) => files)));
  });
  const { changedFiles, refusals } = formatting;
  const skipped = embedding + candidates.length - units.length;
  return { name, folder, units, skipped, changedFiles, faults: [...refusals, ...faults] };
}

async function compareAll(sources: string, scratch: string): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  const waiting = PACKAGES.entries();
  const work = async (): Promise<void> => {
    for (const [at, name] of waiting)
      comparisons[at] = await comparePackage(name, sources, scratch);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return comparisons;
}

/** Turns one `True` into `False`, in a unit without conditionals so that it is surely compiled. */
async function detectsChangedToken(comparisons: Comparison[]): Promise<boolean> {
  const assignment = /^( +\w+ := )True;$/m;
  for (const { name, folder, units } of comparisons) {
    for (const unit of units) {
      const path = join(folder, unit.path);
      const text = readBytes(path);
      if (/\{\$if/i.test(text) || !assignment.test(text)) continue;
      const { faults } = await compareAround(folder, [unit], () =>
        writeFileSync(path, text.replace(assignment, "$1False;"), "latin1"),
      );
      console.log(`With one True made False in ${name}: ${faults[0] ?? "no difference"}.`);
      return faults.some((fault) => fault.endsWith("differs"));
    }
  }
  return false;
}

/** Returns the number of units that were compared. */
function report(comparisons: Comparison[]): number {
  const rows = comparisons.map(({ name, units, skipped, changedFiles, faults }) => [
    name,
    { units: units.length, skipped, "files changed": changedFiles, faults: faults.length },
  ]);
  console.table(Object.fromEntries(rows));
  for (const { name, faults } of comparisons) {
    for (const fault of faults) console.error(`${name}/${fault}`);
  }
  return comparisons.reduce((sum, { units }) => sum + units.length, 0);
}

/** Prints what it finds, and returns whether all is well. */
export async function comparePackages(scratch: string): Promise<boolean> {
  const comparisons = await compareAll(findSources("packages"), scratch);
  const unitCount = report(comparisons);
  if (unitCount < LEAST_UNITS) {
    missing(`Only ${unitCount} units compile, and ${LEAST_UNITS} are needed.`, "fp-units-fcl");
  }
  if (comparisons.some(({ faults }) => faults.length > 0)) return false;
  if (!(await detectsChangedToken(comparisons))) {
    console.error("A changed token was not detected, so the comparison proves nothing.");
    return false;
  }
  console.log(`All ${unitCount} units compile to the same object code after formatting.`);
  return true;
}
