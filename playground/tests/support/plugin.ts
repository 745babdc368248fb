import { readFileSync } from "node:fs";
import { format, type Options } from "prettier";
import plugin from "../../../src/index.js";

/** What the plugin gives in Node. */
export function formatInNode(code: string, options: Options = {}) {
  return format(code, { parser: "pascal", ...options, plugins: [plugin] });
}

export function readSample(name: string) {
  return readFileSync(new URL(`../../samples/${name}`, import.meta.url), "utf8");
}

export const FIRST_SAMPLE = readSample("messy-unit.pas");
