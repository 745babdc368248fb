// Finds and parses Prettier's configuration files. Prettier itself reads them only as UTF-8, and takes
// longer to load than a unit takes to format.
import { basename, dirname, extname, join } from "node:path";
import { ConfigurationFailure, reasonOf } from "../failure.js";
import { nameOf } from "../find-files.js";
import { onceEach } from "../../remember.js";
import { isFile, readTextFile } from "./text-file.js";

/** In the order in which Prettier looks for them. */
const NAMES = [
  ...["package.json", "package.yaml"],
  ...["", ".json", ".yml", ".yaml", ".json5"].map((extension) => `.prettierrc${extension}`),
  ...[".js", ".ts", ".mjs", ".mts", ".cjs", ".cts"].flatMap((extension) => [
    `.prettierrc${extension}`,
    `prettier.config${extension}`,
  ]),
  ".prettierrc.toml",
];

export type Settings = Record<string, unknown>;

export function isSettings(value: unknown): value is Settings {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isCode(file: string): boolean {
  return /^\.[cm]?[jt]s$/.test(extname(file));
}

/** Whether the settings stand under a key `prettier`, among other things. */
export function isManifest(file: string): boolean {
  return /^package\.(?:json|yaml)$/.test(basename(file));
}

/** Gives the nearest configuration file in an absolute folder or above it. */
export function configurationFinder(): (folder: string) => Promise<string | undefined> {
  const nearest = onceEach(async (folder): Promise<string | undefined> => {
    for (const file of NAMES.map((name) => join(folder, name)).filter(isFile)) {
      if (!isManifest(file) || (await readSettings(file).catch(() => undefined))) return file;
    }
    return dirname(folder) === folder ? undefined : nearest(dirname(folder));
  });
  return nearest;
}

/** What a file that is not code holds for Prettier, which need not be an object. */
export async function readSettings(file: string): Promise<unknown> {
  return parseSettings(file, readTextFile(file).text);
}

/** The same, if the file had this text. */
export async function parseSettings(file: string, text: string): Promise<unknown> {
  try {
    const content = await parse(text, extname(file).toLowerCase());
    return isManifest(file) && isSettings(content) ? content.prettier : content;
  } catch (error) {
    const advice = /"[^"\n]*\\[^"\\/]/.test(text) ? "\nIn a path, write / in place of \\." : "";
    throw new ConfigurationFailure(`${nameOf(file)}: ${reasonOf(error).trimEnd()}${advice}`);
  }
}

/** Whether the text is JSON but for a comment, such as a Pascal programmer would write. */
export function hasSlashComment(text: string): boolean {
  return (
    /^\s*(?:\{|\/\/)/.test(text) && text.replace(/"[^"\n]*"|'[^'\n]*'|#.*/g, "").includes("//")
  );
}

async function parse(text: string, extension: string): Promise<unknown> {
  if (extension === ".toml") return (await import("smol-toml")).parse(text);
  if (extension === ".json5") return parseJson5(text);
  try {
    return JSON.parse(text);
  } catch {
    if (extension === ".json") return explainJson(text);
    // The rest is YAML, but most of it is JSON too, and then no library need be loaded.
    const parseYaml = async (): Promise<unknown> =>
      (await import("yaml")).default.parse(text, { logLevel: "error" });
    return hasSlashComment(text) ? parseJson5(text).catch(parseYaml) : parseYaml();
  }
}

async function parseJson5(text: string): Promise<unknown> {
  return (await import("json5")).default.parse(text);
}

/** `JSON.parse` names no line. JSON5 does, unless the fault is one of those that it allows. */
async function explainJson(text: string): Promise<never> {
  const reason = await parseJson5(text).then(
    () => "it allows no comments, no comma before } or ], and only double quotes around names",
    (error: unknown) => reasonOf(error).replace("JSON5: ", ""),
  );
  throw new Error(`This is not JSON: ${reason}.`);
}
