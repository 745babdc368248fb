// Adds the plugin to a configuration file by inserting text, so that its comments and layout stay.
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

/**
 * The file may be JSON, YAML or TOML. Each place where the plugin might go is tried, until the text
 * parses to the same `settings` with the plugin added. Nothing, if no place does.
 */
export async function withPlugin(
  file: string,
  text: string,
  settings: Settings,
): Promise<string | undefined> {
  // First, because some plugins must be the last in the list.
  const wanted = { ...settings, plugins: [PLUGIN, ...[settings.plugins ?? []].flat()] };
  for (const candidate of candidates(text)) {
    const parsed = await parseSettings(file, candidate).catch(() => undefined);
    if (isSettings(parsed) && isDeepStrictEqual({ ...parsed }, wanted)) return candidate;
  }
  return undefined;
}

function* candidates(text: string): Generator<string> {
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  const after = ({ index, 0: found }: RegExpExecArray, addition: string): string =>
    text.slice(0, index + found.length) + addition + text.slice(index + found.length);
  /** The first item of a list or an object, set off from the next one as that is from the bracket. */
  const item = (content: string, [, space, next]: RegExpExecArray): string =>
    "]}".includes(next) ? content : `${space}${content},${space === "" ? " " : ""}`;

  for (const list of text.matchAll(/plugins["']?\s*[:=]\s*\[(?=(\s*)(\S))/g))
    yield after(list, item(`"${PLUGIN}"`, list));
  for (const list of text.matchAll(/plugins["']?:.*(?:\s*#.*)*(?=\r?\n\s*?( *- ))/g))
    yield after(list, `${lineEnd}${list[1]}${PLUGIN}`);
  for (const object of text.matchAll(/\{(?=(\s*)(\S))/g))
    yield after(object, item(`"plugins": ["${PLUGIN}"]`, object));
  const ended = text === "" || text.endsWith("\n") ? text : text + lineEnd;
  yield `${ended}plugins:${lineEnd}  - ${PLUGIN}${lineEnd}`;
  yield `plugins = ["${PLUGIN}"]${lineEnd}${text}`;
}
