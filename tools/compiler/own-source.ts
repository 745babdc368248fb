// Builds the Free Pascal compiler from its own source, before and after formatting that source.
import glob from "fast-glob";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join, parse } from "node:path";
import { complaintOf, OPTIONS, OUTPUT } from "./compile.js";
import { formatInPlace } from "./format-in-place.js";
import { findMessageFile, findSources } from "./installation.js";

/** The compiler for x86-64, which any host can build. */
const FOLDERS = [".", "x86_64", "x86", "systems"];
/** The compiler embeds the day on which it was built. */
const ENVIRONMENT = { ...process.env, SOURCE_DATE_EPOCH: "1000000000" };

/** Returns what is wrong, which is nothing if the two executables are the same. */
export function compareOwnSource(scratch: string): string[] {
  const folder = join(scratch, "compiler");
  cpSync(findSources("compiler"), folder, { recursive: true });
  makeMessageTables(folder);
  const before = build(folder);

  const patterns = FOLDERS.map((subfolder) => join(subfolder, "*.{pas,inc}"));
  // A few abandoned units are not Pascal, and are no part of the build.
  const isBuilt = (file: string): boolean =>
    file.endsWith(".inc") || existsSync(join(folder, OUTPUT, `${parse(file).name}.o`));
  const files = glob.sync(patterns, { cwd: folder }).filter(isBuilt);
  const { changedFiles, refusals } = formatInPlace(folder, files);
  console.log(`Formatting changed ${changedFiles} of the compiler's ${files.length} source files.`);
  if (changedFiles === 0) return ["No file changed, so the comparison proves nothing."];
  try {
    return before.equals(build(folder)) ? refusals : [...refusals, "The executable differs."];
  } catch (error) {
    return [...refusals, `It no longer compiles: ${complaintOf(error)}`];
  }
}

/** The shipped source lacks `msgtxt.inc`, which its own utility makes from the list of messages. */
function makeMessageTables(folder: string): void {
  execFileSync("fpc", ["utils/msg2inc.pp"], { cwd: folder });
  execFileSync(join(folder, "utils/msg2inc"), [findMessageFile(), "msg", "msg"], { cwd: folder });
}

function build(folder: string): Buffer {
  rmSync(join(folder, OUTPUT), { recursive: true, force: true });
  mkdirSync(join(folder, OUTPUT));
  const paths = FOLDERS.flatMap((subfolder) => [`-Fu${subfolder}`, `-Fi${subfolder}`]);
  const args = [...OPTIONS, ...paths, "-dx86_64", `-FE${OUTPUT}`, "pp.pas"];
  execFileSync("fpc", args, { cwd: folder, env: ENVIRONMENT, encoding: "utf8" });
  return readFileSync(join(folder, OUTPUT, "pp"));
}
