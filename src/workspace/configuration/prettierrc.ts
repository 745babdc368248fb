// The settings that one of Prettier's configuration files gives to each path under it.
import type Micromatch from "micromatch";
import { createRequire } from "node:module";
import { dirname, extname } from "node:path";
import { ConfigurationFailure, reasonOf } from "../failure.js";
import { nameOf } from "../find-files.js";
import { pathFrom } from "../folders.js";
import { closest, type OnHint } from "../hints.js";
import { DEFAULT_OPTIONS } from "../options.js";
import {
  hasSlashComment,
  isCode,
  isSettings,
  parseSettings,
  type Settings,
} from "./configuration-file.js";
import { readTextFile, withSlashes } from "./text-file.js";

export type SettingsFor = (path: string) => Settings | Promise<Settings>;

const KNOWN_NAMES = [...Object.keys(DEFAULT_OPTIONS), "parser", "plugins", "overrides"];
const OVERRIDE_KEYS = ["files", "excludeFiles", "options"];
const EXAMPLE = `such as { "printWidth": 100 }`;

export async function loadPrettierrc(
  file: string,
  runsCode: boolean,
  onHint: OnHint,
): Promise<SettingsFor> {
  const name = nameOf(file);
  const { text } = readTextFile(file);
  const content = isCode(file) ? undefined : await parseSettings(file, text);
  // A string names a module that has the settings, but `printWidth=100` is a string too.
  const namesModule = typeof content === "string" && /^\.|^[^\s=:]+$/.test(content);
  if (isCode(file) || namesModule) {
    if (runsCode) return throughPrettier(file, onHint);
    throw new ConfigurationFailure(
      `${name}: This configuration is a program, which is not run in an untrusted workspace.`,
    );
  }
  if (isSettings(content)) {
    if (extname(file) !== ".json5" && hasSlashComment(text))
      onHint(`${name}: Start a comment with #, not //, or prettier itself will misread this file.`);
    return withOverrides(content, file, onHint);
  }

  const message = `${name}: The configuration must be an object, ${EXAMPLE}`;
  // Prettier passes over a list and an empty value, and stops at anything else.
  if (content && !Array.isArray(content))
    throw new ConfigurationFailure(`${message}, not ${JSON.stringify(content)}.`);
  if (content !== undefined && content !== null) onHint(`${message}. It has no effect.`);
  return () => ({});
}

async function throughPrettier(file: string, onHint: OnHint): Promise<SettingsFor> {
  const { clearConfigCache, resolveConfig } = await import("prettier");
  await clearConfigCache();
  return async (path) => {
    try {
      const settings = (await resolveConfig(path, { config: file, editorconfig: false })) ?? {};
      hintAtSlips(settings, KNOWN_NAMES, file, onHint);
      return settings;
    } catch (error) {
      const advice = isCode(file) ? "" : `\nIt must name a module, or be an object ${EXAMPLE}.`;
      throw new ConfigurationFailure(`${nameOf(file)}: ${reasonOf(error)}${advice}`);
    }
  };
}

function withOverrides(settings: Settings, file: string, onHint: OnHint): SettingsFor {
  hintAtSlips(settings, KNOWN_NAMES, file, onHint);
  const misshapen = new ConfigurationFailure(
    `${nameOf(file)}: overrides must be a list such as ` +
      `[{ "files": "*.inc", "options": { "printWidth": 100 } }].`,
  );
  const patternsIn = (value: unknown): string[] =>
    [value].flat().map((pattern) => {
      if (typeof pattern !== "string" || pattern === "") throw misshapen;
      return withSlashes(pattern.replace(/^\.\\/, ""), file, onHint);
    });

  const list = settings.overrides || [];
  if (!Array.isArray(list) || !list.every(isSettings)) throw misshapen;
  const overrides = list.map((override) => {
    hintAtSlips(override, OVERRIDE_KEYS, file, onHint);
    const options = isSettings(override.options) ? override.options : {};
    hintAtSlips(options, KNOWN_NAMES, file, onHint);
    const excluded = patternsIn(override.excludeFiles || []);
    return { options, tests: patternsIn(override.files).map((each) => matcherOf(each, excluded)) };
  });
  return (path) => {
    const relative = pathFrom(dirname(file), path);
    const matching = overrides.filter(({ tests }) => tests.some((test) => test(relative)));
    return Object.assign({}, settings, ...matching.map(({ options }) => options));
  };
}

/** As in Prettier, a pattern without `/` is for the file's name alone. */
function matcherOf(pattern: string, ignore: string[]): (path: string) => boolean {
  // Loaded here, as many runs have no overrides.
  const micromatch: typeof Micromatch = createRequire(import.meta.url)("micromatch");
  return micromatch.matcher(pattern, { dot: true, basename: !pattern.includes("/"), ignore });
}

/** An unknown name may be another plugin's, so only one that is nearly ours gets a hint. */
function hintAtSlips(settings: object, names: string[], file: string, onHint: OnHint): void {
  if ("<<" in settings)
    onHint(`${nameOf(file)}: "<<" has no effect, since Prettier knows no merge keys.`);
  for (const key of Object.keys(settings)) {
    const meant = names.includes(key) ? undefined : closest(key, names);
    // Plugins put their language before Prettier's names, as in `goTabWidth`.
    if (
      !meant ||
      (key.endsWith(meant[0].toUpperCase() + meant.slice(1)) && key.length > meant.length)
    )
      continue;
    onHint(
      `${nameOf(file)}: "${key}" is not an option, and has no effect. Did you mean "${meant}"?`,
    );
  }
}
