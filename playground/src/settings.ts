import type { Style } from "../../src/format/format-code.js";
import type { ParserName } from "../../src/format/format.js";

/** Prettier's options, under Prettier's names. */
export interface Settings extends Style {
  parser: ParserName;
  endOfLine: "auto" | "lf" | "crlf" | "cr";
}

/** Which of the conventions' rules mark the input. It is no option of Prettier's. */
export type LintLevel = "off" | "default" | "strict";

/** All that decides what the page shows. */
export interface Input {
  code: string;
  settings: Settings;
  lint: LintLevel;
}

/** The plugin's defaults. An import would put a second copy of the formatter in the page. */
export const DEFAULT_SETTINGS: Settings = {
  parser: "pascal",
  printWidth: 80,
  tabWidth: 2,
  useTabs: false,
  endOfLine: "auto",
  pascalNameCase: "declared",
};

export const SETTING_NAMES = Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[];

export const RANGES = {
  printWidth: { min: 1, max: 1000 },
  tabWidth: { min: 1, max: 16 },
};

type Guard = (value: unknown) => boolean;

const GUARDS: Record<keyof Settings, Guard> = {
  parser: oneOf("pascal", "inno-setup"),
  printWidth: within(RANGES.printWidth),
  tabWidth: within(RANGES.tabWidth),
  useTabs: oneOf(true, false),
  endOfLine: oneOf("auto", "lf", "crlf", "cr"),
  pascalNameCase: oneOf("declared", "preserve"),
};

function oneOf(...choices: unknown[]): Guard {
  return (value) => choices.includes(value);
}

function within({ min, max }: { min: number; max: number }): Guard {
  return (value) => Number.isInteger(value) && Number(value) >= min && Number(value) <= max;
}

/** A missing setting takes its default and an unknown one is ignored. Nothing, if a value is wrong. */
export function toSettings(values: object): Settings | undefined {
  const all: Record<string, unknown> = { ...DEFAULT_SETTINGS, ...values };
  if (!SETTING_NAMES.every((name) => GUARDS[name](all[name]))) return undefined;
  const known = Object.fromEntries(SETTING_NAMES.map((name) => [name, all[name]]));
  return { ...DEFAULT_SETTINGS, ...known };
}
