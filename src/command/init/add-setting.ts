// Adds a setting to a configuration file by inserting text, so that its comments and layout stay.
import { isDeepStrictEqual } from "node:util";
import {
  isSettings,
  parseSettings,
  type Settings,
} from "../../workspace/configuration/configuration-file.js";

export const PLUGIN = "prettier-plugin-object-pascal";

export function namesPlugin({ plugins }: Settings): boolean {
  return [plugins].flat().some((plugin) => typeof plugin === "string" && plugin.includes(PLUGIN));
}

/** The file's text with the plugin added, or nothing if there is no place for it. */
export function withPlugin(
  file: string,
  text: string,
  settings: Settings,
): Promise<string | undefined> {
  // First, because some plugins must be the last in the list.
  const wanted = { ...settings, plugins: [PLUGIN, ...[settings.plugins ?? []].flat()] };
  const lineEnd = lineEndOf(text);
  return firstThatGives(wanted, file, [
    ...[...text.matchAll(/plugins["']?\s*[:=]\s*\[(?=(\s*)(\S))/g)].map((list) =>
      withFirstItem(list, `"${PLUGIN}"`),
    ),
    ...[...text.matchAll(/plugins["']?:.*(?:\s*#.*)*(?=\r?\n\s*?( *- ))/g)].map((list) =>
      insertedAfter(list, `${lineEnd}${list[1]}${PLUGIN}`),
    ),
    ...withNewKey(text, "plugins", `["${PLUGIN}"]`, `${lineEnd}  - ${PLUGIN}`),
  ]);
}

/** The same, for an option that the file does not have yet. */
export function withOption(
  file: string,
  text: string,
  settings: Settings,
  [name, value]: [string, string],
): Promise<string | undefined> {
  const json = JSON.stringify(value);
  const candidates = withNewKey(text, name, json, ` ${json}`);
  return firstThatGives({ ...settings, [name]: value }, file, candidates);
}

/** The file may be JSON, YAML or TOML, so each text is parsed to see whether it means what it should. */
async function firstThatGives(
  wanted: Settings,
  file: string,
  candidates: string[],
): Promise<string | undefined> {
  for (const candidate of candidates) {
    const parsed = await parseSettings(file, candidate).catch(() => undefined);
    if (isSettings(parsed) && isDeepStrictEqual({ ...parsed }, wanted)) return candidate;
  }
  return undefined;
}

/** The text with the key in each JSON object, then as YAML, then as TOML. */
function withNewKey(text: string, key: string, json: string, yaml: string): string[] {
  const lineEnd = lineEndOf(text);
  const objects = [...text.matchAll(/\{(?=(\s*)(\S))/g)];
  const ended = text === "" || text.endsWith("\n") ? text : text + lineEnd;
  return [
    ...objects.map((object) => withFirstItem(object, `"${key}": ${json}`)),
    `${ended}${key}:${yaml}${lineEnd}`,
    `${key} = ${json}${lineEnd}${text}`,
  ];
}

/** The item is set off from the next one as that was from the bracket. */
function withFirstItem(bracket: RegExpExecArray, item: string): string {
  const [, space, next] = bracket;
  return insertedAfter(bracket, "]}".includes(next) ? item : `${space}${item},${space ? "" : " "}`);
}

function insertedAfter({ input, index, 0: found }: RegExpExecArray, addition: string): string {
  return input.slice(0, index + found.length) + addition + input.slice(index + found.length);
}

function lineEndOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}
