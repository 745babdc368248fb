// The formatting options, which come from flags and from configuration files alike.
import { DEFAULT_STYLE, type Style } from "../format/format-code.js";
import { isKnownEncoding } from "./encoding/encoding.js";
import { Failure } from "./failure.js";

export interface Options extends Style {
  endOfLine: "auto" | "lf" | "crlf" | "cr";
  /** For files that are neither UTF-8 nor UTF-16. Without it, they are read as single-byte ANSI. */
  pascalEncoding: string | undefined;
  requirePragma: boolean;
  insertPragma: boolean;
  checkIgnorePragma: boolean;
}

export const DEFAULT_OPTIONS: Options = {
  ...DEFAULT_STYLE,
  endOfLine: "auto",
  pascalEncoding: undefined,
  requirePragma: false,
  insertPragma: false,
  checkIgnorePragma: false,
};

interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
}

const WHOLE_NUMBER: Rule = {
  expected: "a whole number",
  accepts: (value) => Number.isSafeInteger(value) && (value as number) >= 0,
};

function oneOf(...choices: unknown[]): Rule {
  return {
    expected: `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`,
    accepts: (value) => choices.includes(value),
  };
}

const RULES: Record<keyof Options, Rule> = {
  // `max_line_length = off` in .editorconfig gives Infinity.
  printWidth: {
    ...WHOLE_NUMBER,
    accepts: (value) => value === Infinity || WHOLE_NUMBER.accepts(value),
  },
  tabWidth: WHOLE_NUMBER,
  useTabs: oneOf(true, false),
  pascalNameCase: oneOf("declared", "preserve"),
  endOfLine: oneOf("auto", "lf", "crlf", "cr"),
  pascalEncoding: {
    expected: "the name of an encoding, such as shift_jis, gbk, big5 or cp1252",
    accepts: (value) => typeof value === "string" && isKnownEncoding(value),
  },
  requirePragma: oneOf(true, false),
  insertPragma: oneOf(true, false),
  checkIgnorePragma: oneOf(true, false),
};

/** Picks out the options that are set, and throws for a bad value. `keyOf` gives each one's key. */
export function pickOptions(
  values: Record<string, unknown>,
  keyOf = (name: string): string => name,
): Partial<Options> {
  const options: Record<string, unknown> = {};
  for (const [name, { expected, accepts }] of Object.entries(RULES)) {
    const value = values[keyOf(name)];
    if (value === undefined) continue;
    const plain = typeof value === "string" ? value.toLowerCase() : value;
    if (!accepts(plain)) {
      const advice = accepts(unquoted(plain)) ? " Write it without quotes." : "";
      throw new Failure(
        `${keyOf(name)} must be ${expected}, not ${JSON.stringify(value)}.${advice}`,
      );
    }
    options[name] = plain;
  }
  return options;
}

function unquoted(value: unknown): unknown {
  return /^(?:[1-9]\d*|true|false)$/.test(String(value)) ? JSON.parse(String(value)) : value;
}
