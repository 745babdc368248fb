// The options that .editorconfig files give, through the library that Prettier uses. We read the files
// for it, since it knows only UTF-8.
import type { ECFile, ProcessedFileConfig, Props } from "editorconfig-without-wasm";
import { dirname, join } from "node:path";
import { onceEach } from "../../remember.js";
import { nameOf } from "../find-files.js";
import { isRepositoryRoot } from "../folders.js";
import type { OnHint } from "../hints.js";
import type { Options } from "../options.js";
import { isFile, readTextFile, withSlashes } from "./text-file.js";

/** A blank line, a comment, a section's heading or a setting. */
const VALID_LINE = /^(?:$|[#;]|\[.*\]$|(?!\[).*=)/;

/** Gives the options for an absolute path. Each file is read once. */
export function editorconfigReader(onHint: OnHint): (path: string) => Promise<Partial<Options>> {
  const cache = new Map<string, ProcessedFileConfig>();
  /** Nearest first. Each is read when the library asks, which it does not above `root = true`. */
  const filesFrom = onceEach((folder): ECFile[] => {
    const name = join(folder, ".editorconfig");
    const isTop = dirname(folder) === folder || isRepositoryRoot(folder);
    const above = isTop ? [] : filesFrom(dirname(folder));
    if (!isFile(name)) return above;
    const file = {
      name,
      get contents(): Buffer {
        return read(name, onHint);
      },
    };
    return [file, ...above];
  });
  return async (path) => {
    const files = filesFrom(dirname(path));
    if (files.length === 0) return {};
    const { parseFromFilesSync } = await import("editorconfig-without-wasm");
    return optionsOf(parseFromFilesSync(path, files, { cache }));
  };
}

function read(file: string, onHint: OnHint): Buffer {
  const lines = readTextFile(file)
    .text.split(/\r\n?|\n/)
    .map((line) => line.trim());
  const bad = lines.findIndex((line) => !VALID_LINE.test(line));
  if (bad >= 0) {
    onHint(
      `${nameOf(file)}:${bad + 1}: This line is neither [pattern] nor name = value, so the whole ` +
        `file has no effect, as in Prettier. A comment needs a line of its own.`,
    );
  }
  const slashed = (line: string): string =>
    line.replace(/(?<=^\[).*(?=\]$)/, (glob) => withSlashes(glob, file, onHint));
  return Buffer.from(lines.map(slashed).join("\n"));
}

function optionsOf(properties: Props): Partial<Options> {
  const { indent_style: style, indent_size: size, max_line_length: length } = properties;
  const options: Partial<Options> = {};
  if (style === "space") options.useTabs = false;
  else if (style === "tab" || size === "tab") options.useTabs = true;

  const tabWidth = (style === "space" && numberIn(size)) || numberIn(properties.tab_width);
  if (tabWidth) options.tabWidth = tabWidth;
  const printWidth = length === "off" ? Infinity : numberIn(length);
  if (printWidth) options.printWidth = printWidth;
  const endOfLine = (["lf", "crlf", "cr"] as const).find((name) => name === properties.end_of_line);
  if (endOfLine) options.endOfLine = endOfLine;
  return options;
}

function numberIn(value: unknown): number | undefined {
  return Number.isSafeInteger(value) && Number(value) > 0 ? Number(value) : undefined;
}
