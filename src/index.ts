// The Prettier plugin. What this file exports is the package's whole public interface.
import type { Parser, Plugin, Printer, SupportLanguage, SupportOptions } from "prettier";
import { DEFAULT_STYLE } from "./format/format-code.js";
import { EXTENSIONS } from "./format/format.js";
import { createParser } from "./plugin/parser.js";
import { printer } from "./plugin/printer.js";

declare module "prettier" {
  interface Options {
    /** Whether a name takes the spelling of its declaration. The default is `"declared"`. */
    pascalNameCase?: "declared" | "preserve";
    /** How `prettier-pascal` reads files that are neither UTF-8 nor UTF-16, such as `"gbk"`. */
    pascalEncoding?: string;
  }
}

export const languages: SupportLanguage[] = [
  {
    name: "Pascal",
    aliases: ["delphi", "objectpascal"],
    parsers: ["pascal"],
    extensions: EXTENSIONS.pascal,
    vscodeLanguageIds: ["pascal", "objectpascal"],
  },
  {
    name: "Inno Setup",
    parsers: ["inno-setup"],
    extensions: EXTENSIONS["inno-setup"],
    vscodeLanguageIds: ["innosetup"],
  },
];

export const parsers: Record<"pascal" | "inno-setup", Parser> = {
  pascal: createParser("pascal"),
  "inno-setup": createParser("inno-setup"),
};

export const printers: Record<"pascal", Printer> = { pascal: printer };

export const options: SupportOptions = {
  pascalNameCase: {
    category: "Pascal",
    type: "choice",
    default: DEFAULT_STYLE.pascalNameCase,
    description: "The letter case of names.",
    choices: [
      { value: "declared", description: "Spell each name as it is declared." },
      { value: "preserve", description: "Keep each name as it is written." },
    ],
  },
  // Declared only so that Prettier accepts it in a configuration that it shares with our command.
  pascalEncoding: {
    category: "Pascal",
    type: "string",
    description: "How prettier-pascal reads files that are neither UTF-8 nor UTF-16.",
  },
};

/** The Delphi IDE damages package files whose lines end in LF alone. */
export const defaultOptions: { endOfLine: "auto" } = { endOfLine: "auto" };

const plugin: Plugin = { languages, parsers, printers, options, defaultOptions };
export default plugin;
