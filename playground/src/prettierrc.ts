import { name as packageName } from "../../package.json";
import { DEFAULT_SETTINGS, SETTING_NAMES, type Settings } from "./settings.js";

/** It has no `parser`: Prettier picks that by each file's extension. */
export function prettierrc(settings: Settings): string {
  const changed = SETTING_NAMES.filter(
    (name) => name !== "parser" && settings[name] !== DEFAULT_SETTINGS[name],
  );
  const entries = [
    `  "plugins": ["${packageName}"]`,
    ...changed.map((name) => `  "${name}": ${JSON.stringify(settings[name])}`),
  ];
  return `{\n${entries.join(",\n")}\n}\n`;
}
