import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join, parse } from "node:path";
import { promisify } from "node:util";
import { INCLUDE_FOLDERS, type Unit } from "./units.js";

export const OUTPUT = "object-code";
/** No assertions and no debug information; `goto` and the C operators, as the packages expect. */
export const OPTIONS = ["-Sa-", "-g-", "-Sgic", "-O1", "-l-", `-FU${OUTPUT}`];

/** A unit's object file, or the compiler's complaint. */
export type Outcome = Buffer | string;

/** Compiles from nothing, in order: the units of one folder share what they have compiled. */
export async function compile(folder: string, units: Unit[]): Promise<Outcome[]> {
  rmSync(join(folder, OUTPUT), { recursive: true, force: true });
  mkdirSync(join(folder, OUTPUT));
  const outcomes: Outcome[] = [];
  for (const unit of units) outcomes.push(await compileUnit(folder, unit));
  return outcomes;
}

async function compileUnit(folder: string, { path }: Unit): Promise<Outcome> {
  const object = join(folder, OUTPUT, `${parse(path).name}.o`);
  // An earlier unit may have used this one.
  if (existsSync(object)) return readFileSync(object);
  const includes = INCLUDE_FOLDERS.map((subfolder) => `-Fi${subfolder}`);
  try {
    await promisify(execFile)("fpc", [...OPTIONS, ...includes, path], { cwd: folder });
  } catch (error) {
    return complaintOf(error);
  }
  return existsSync(object) ? readFileSync(object) : "it has no object code";
}

/** The first error that a failed run of the compiler printed. */
export function complaintOf(error: unknown): string {
  const { stdout = "", message } = error as Error & { stdout?: string };
  return /^.*(?:Error|Fatal):.*$/m.exec(stdout)?.[0] ?? message;
}

/** What is wrong with the second outcome, if anything. */
export function difference(before: Buffer, after: Outcome): string | undefined {
  if (typeof after === "string") return `no longer compiles: ${after}`;
  return before.equals(after) ? undefined : "the object code differs";
}
