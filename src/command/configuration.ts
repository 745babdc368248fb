// .prettierrc and .editorconfig, as Prettier finds and merges them.
import type * as Prettier from "prettier";
import type { Request } from "./arguments.js";
import { ConfigurationFailure } from "./failure.js";
import { nameOf } from "./find-files.js";
import { pickOptions, type Options } from "./options.js";

export interface Configuration {
  parser: unknown;
  options: Partial<Options>;
}

/** Loaded late, so that `--help` does without it and workers start before it. */
let prettier: Promise<typeof Prettier> | undefined;

export async function configurationOf(path: string, request: Request): Promise<Configuration> {
  const { config, editorconfig } = request;
  if (config === false) return { parser: undefined, options: {} };
  const { resolveConfig, resolveConfigFile } = await (prettier ??= import("prettier"));
  try {
    const found = (await resolveConfig(path, { config, editorconfig })) ?? {};
    return { parser: found.parser, options: pickOptions(found) };
  } catch (error) {
    const file = config ?? (await resolveConfigFile(path).catch(() => null));
    const reason = error instanceof Error ? error.message : String(error);
    throw new ConfigurationFailure(`${file ? nameOf(file) : ".editorconfig"}: ${reason}`);
  }
}
