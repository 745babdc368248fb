// The half of `--init` that makes Prettier's configuration name the plugin.
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { nameOf } from "../../workspace/find-files.js";
import { foldersFrom, gitRootOf } from "../../workspace/folders.js";
import type { Options } from "../../workspace/options.js";
import {
  configurationFinder,
  isCode,
  isSettings,
  readSettings,
  type Settings,
} from "../../workspace/configuration/configuration-file.js";
import { isFile, readTextFile } from "../../workspace/configuration/text-file.js";
import { namesPlugin, PLUGIN, withOption, withPlugin } from "./add-setting.js";
import { writeText } from "./write-text.js";

export type Say = (line: string) => void;

/** Before 3.6, Prettier takes `.inc` for HTML even with the plugin loaded. */
const INCLUDE_OVERRIDE = { files: ["*.inc", "*.INC"], options: { parser: "pascal" } };

/** Gives the name of the configuration file. Of the `flags`, one that exists gets only the encoding. */
export async function setUpConfiguration(flags: Partial<Options>, say: Say): Promise<string> {
  const file = await configurationFinder()(resolve());
  if (file === undefined) return create({}, flags, say);
  const name = nameOf(file);
  const settings = isCode(file) ? undefined : ((await readSettings(file)) ?? {});
  if (isSettings(settings) && isOutsideRepository(file) && namesNoPaths(settings)) {
    say(`Copied the settings of ${name}, which other clones of this repository lack.`);
    return create(settings, flags, say);
  }

  await addPlugin(file, settings, say);
  const { pascalEncoding, ...others } = flags;
  const left =
    pascalEncoding && (await recordsEncoding(file, pascalEncoding, say)) ? others : flags;
  if (Object.keys(left).length > 0)
    say(`  No option was changed. Set them in ${name} yourself: ${JSON.stringify(left)}`);
  if (hasOldPrettier() && !readTextFile(file).text.includes("*.inc")) {
    say("  This project's prettier would take .inc files for HTML. Upgrade it to 3.6 or later,");
    say(`  or add this to "overrides": ${JSON.stringify(INCLUDE_OVERRIDE)}`);
  }
  return name;
}

function create(inherited: Settings, flags: Partial<Options>, say: Say): string {
  const settings: Settings = { plugins: [PLUGIN], ...inherited, ...flags };
  if (hasOldPrettier()) settings.overrides = [INCLUDE_OVERRIDE];
  const lines = Object.entries(settings).map(
    // JSON has no Infinity.
    ([key, value]) => `  "${key}": ${JSON.stringify(value === Infinity ? 1000 : value)}`,
  );
  writeText(".prettierrc", `{\n${lines.join(",\n")}\n}\n`);
  say("Wrote .prettierrc, where options such as printWidth go.");
  return ".prettierrc";
}

async function addPlugin(file: string, settings: unknown, say: Say): Promise<void> {
  const name = nameOf(file);
  const { text, encoding } = readTextFile(file);
  if (isSettings(settings) ? namesPlugin(settings) : text.includes(PLUGIN))
    return say(`${name} already names the plugin.`);
  // Other projects may share a file in a folder above, so it is not edited. A new one here would hide it.
  const isOurs = dirname(file) === resolve() && isSettings(settings);
  const edited = isOurs ? await withPlugin(file, text, settings) : undefined;
  if (edited === undefined)
    return say(
      `Left ${name} as it is. Before you run prettier itself, add "${PLUGIN}" to its "plugins".`,
    );
  writeText(file, edited);
  say(`Added the plugin to ${name}.`);
  if (encoding.name === "UTF-16") say(`  Before you run prettier itself, save ${name} as UTF-8.`);
}

/** Whether the file has this encoding afterwards. One that it already names is not replaced. */
async function recordsEncoding(file: string, encoding: string, say: Say): Promise<boolean> {
  const settings = isCode(file) ? undefined : await readSettings(file);
  if (!isSettings(settings) || dirname(file) !== resolve()) return false;
  if ("pascalEncoding" in settings) return settings.pascalEncoding === encoding;
  const { text } = readTextFile(file);
  const edited = await withOption(file, text, settings, ["pascalEncoding", encoding]);
  if (edited === undefined) return false;
  writeText(file, edited);
  say(`Added "pascalEncoding": "${encoding}" to ${nameOf(file)}.`);
  return true;
}

function isOutsideRepository(file: string): boolean {
  const root = gitRootOf(resolve());
  return root !== undefined && !foldersFrom(dirname(file)).includes(root);
}

/** Paths count from the file's folder, so they would mean something else in a copy. */
function namesNoPaths({ plugins, overrides }: Settings): boolean {
  return plugins === undefined && overrides === undefined;
}

function hasOldPrettier(): boolean {
  const manifest = foldersFrom(resolve())
    .map((folder) => join(folder, "node_modules/prettier/package.json"))
    .find(isFile);
  return manifest !== undefined && /"version":\s*"3\.[0-5]\./.test(readFileSync(manifest, "utf8"));
}
