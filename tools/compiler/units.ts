// Chooses the units of a package whose object code does not depend on their layout.
import glob from "fast-glob";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";

export interface Unit {
  path: string;
  /** The unit and its include files. */
  files: string[];
}

/** The subfolders that have the include files for this system. */
export const INCLUDE_FOLDERS = [".", "inc", "unix", "linux"];

const HEADING = /^\s*unit\s+[\w.]+/im;
const INCLUDE = /\{\$(?:i|include)\s+'?([\w./-]+)/gi;
/** Assertions and debug information embed line numbers. */
const EMBEDS_LINES_OR_TIME =
  /\{\$(?:(?:\w[+-],)*[cd]\+|(?:assertions|debuginfo)\s*(?:on|\+)|i\w*\s+%(?:line|time|date))/i;

/** One character for each byte, so that any encoding is written back as it was. */
export const readBytes = (path: string): string => readFileSync(path, "latin1");

/** Paths are relative to the folder. */
export function unitsIn(folder: string): { units: Unit[]; embedding: number } {
  const patterns = INCLUDE_FOLDERS.map((subfolder) => join(subfolder, "*"));
  const byName = new Map(glob.sync(patterns, { cwd: folder }).map((path) => [nameOf(path), path]));
  const read = (path: string): string => readBytes(join(folder, path));
  const all = glob
    .sync("*.{pas,pp}", { cwd: folder })
    .sort()
    .filter((path) => HEADING.test(read(path)))
    .map((path) => ({ path, files: withIncludes(path, byName, read) }));
  const units = all.filter(({ files }) => !files.some((at) => EMBEDS_LINES_OR_TIME.test(read(at))));
  return { units, embedding: all.length - units.length };
}

function withIncludes(
  unit: string,
  byName: Map<string, string>,
  read: (path: string) => string,
): string[] {
  const files = new Set([unit]);
  for (const file of files) {
    for (const [, name] of read(file).matchAll(INCLUDE)) {
      const included = byName.get(nameOf(name)) ?? byName.get(`${nameOf(name)}.inc`);
      if (included) files.add(included);
    }
  }
  return [...files];
}

function nameOf(path: string): string {
  return basename(path).toLowerCase();
}
