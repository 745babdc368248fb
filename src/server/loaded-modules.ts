// Configuration that is a program: a `.prettierrc.js` or the like, or a file that holds only the name
// of a module, as `"prettier": "@acme/style"` in package.json does. Node never reads a module twice,
// so a thread that has loaded an older text of one is of no more use.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { isCode, readSettings } from "../workspace/configuration/configuration-file.js";

/** The text of each module when this thread first met it. */
const firstTexts = new Map<string, string>();

/** Takes a configuration file. It runs nothing. */
export async function hasChangedSinceLoading(file: string): Promise<boolean> {
  try {
    const module = await moduleOf(file);
    if (module === undefined) return false;
    const text = readFileSync(module, "latin1");
    if (!firstTexts.has(module)) firstTexts.set(module, text);
    return firstTexts.get(module) !== text;
  } catch {
    // Loading it will fail too, and say why.
    return false;
  }
}

async function moduleOf(file: string): Promise<string | undefined> {
  if (isCode(file)) return file;
  const settings = await readSettings(file);
  return typeof settings === "string" ? createRequire(file).resolve(settings) : undefined;
}
