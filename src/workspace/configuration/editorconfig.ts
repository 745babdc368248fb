// The options that .editorconfig files give, by Prettier's rules. The libraries for this format read
// the files themselves, as UTF-8 and once for each path.
import { dirname, join } from "node:path";
import { onceEach } from "../../remember.js";
import { isRepositoryRoot, pathFrom } from "../folders.js";
import type { OnHint } from "../hints.js";
import type { Options } from "../options.js";
import { micromatch } from "./globs.js";
import { isFile, readTextFile, withSlashes } from "./text-file.js";

/** In lower case. */
type Properties = Record<string, string | undefined>;

interface Section {
  matches(path: string): boolean;
  properties: Properties;
}

/** Gives the options for an absolute path. Each file is read once. */
export function editorconfigReader(onHint: OnHint): (path: string) => Partial<Options> {
  const sectionsAt = onceEach((folder): Section[] => {
    const file = join(folder, ".editorconfig");
    const { isRoot, sections } = isFile(file)
      ? read(file, onHint)
      : { isRoot: false, sections: [] };
    const isTop = isRoot || dirname(folder) === folder || isRepositoryRoot(folder);
    return isTop ? sections : [...sectionsAt(dirname(folder)), ...sections];
  });
  return (path) => {
    const sections = sectionsAt(dirname(path)).filter(({ matches }) => matches(path));
    return optionsOf(Object.assign({}, ...sections.map(({ properties }) => properties)));
  };
}

function read(file: string, onHint: OnHint): { isRoot: boolean; sections: Section[] } {
  const preamble: Properties = {};
  const sections: Section[] = [];
  for (const line of readTextFile(file).text.split(/\r\n?|\n/)) {
    const [, glob] = /^\[(.*)\]$/.exec(line.trim()) ?? [];
    const [, key, value] = /^(\w+)\s*=\s*(.*)$/.exec(line.trim().toLowerCase()) ?? [];
    if (glob !== undefined) {
      const matches = matcherOf(withSlashes(glob, file, onHint), dirname(file));
      sections.push({ matches, properties: {} });
    } else if (key !== undefined) {
      (sections.at(-1)?.properties ?? preamble)[key] = value.replace(/^"(.*)"$/, "$1");
    }
  }
  return { isRoot: preamble.root === "true", sections };
}

/** A glob without `/` holds in every subfolder, and `**` crosses folders even inside a name. */
function matcherOf(glob: string, folder: string): Section["matches"] {
  if (glob === "*") return () => true;
  const crossing = glob.replace(/(?<=[^/])\*\*|\*\*(?=[^/])/g, "{*,*/**/*}");
  const whole = glob.includes("/") ? crossing.replace(/^\//, "") : `**/${crossing}`;
  const { braces, matcher } = micromatch();
  const tests = braces(whole, { expand: true, keepEscaping: true })
    .filter(Boolean)
    .map((each) => matcher(each.replace(/(?<!\\)[()]/g, "\\$&"), GLOB_OPTIONS));
  return (path) => tests.some((test) => test(pathFrom(folder, path)));
}

const GLOB_OPTIONS = { dot: true, nonegate: true, posix: true };

function optionsOf(properties: Properties): Partial<Options> {
  const { indent_style: style, indent_size: size, max_line_length: length } = properties;
  const options: Partial<Options> = {};
  if (style === "space" || style === "tab") options.useTabs = style === "tab";
  else if (size === "tab" && properties.tab_width === undefined) options.useTabs = true;

  const ofTab = numberIn(properties.tab_width ?? size);
  const tabWidth = style === "space" ? (numberIn(size) ?? ofTab) : ofTab;
  if (tabWidth) options.tabWidth = tabWidth;
  const printWidth = length === "off" ? Infinity : numberIn(length);
  if (printWidth) options.printWidth = printWidth;
  const endOfLine = (["lf", "crlf", "cr"] as const).find((name) => name === properties.end_of_line);
  if (endOfLine) options.endOfLine = endOfLine;
  return options;
}

function numberIn(value: string | undefined): number | undefined {
  return /^[1-9]\d{0,8}$/.test(value ?? "") ? Number(value) : undefined;
}
