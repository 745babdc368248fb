// npm run corpus -- [--every N] [--ext inc,iss] [--width N] [--list] [--refusals N] DIR...
// Formats real code in memory. Each DIR is a project. Fails if a file is damaged or unstable, or if
// more are refused than --refusals allows.
import glob from "fast-glob";
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { DEFAULT_STYLE } from "../../src/format/format-code.js";
import { format, languageOfText } from "../../src/format/format.js";
import { keptBranches } from "../../src/format/kept-branches.js";
import { withLineFeeds } from "../../src/text/line-ends.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    every: { type: "string", default: "1" },
    ext: { type: "string", default: "pas,dpr,dpk,pp,lpr" },
    width: { type: "string", default: "80" },
    refusals: { type: "string", default: "Infinity" },
    list: { type: "boolean", default: false },
  },
});
const style = { ...DEFAULT_STYLE, printWidth: Number(values.width) };

function read(path) {
  const bytes = readFileSync(path);
  const utf16 = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  return withLineFeeds(new TextDecoder(utf16 ?? "utf-8").decode(bytes));
}

/** Needs no scanner, so it does not share the mistakes of the formatter's own check. */
const essence = (text) => text.replace(/[\0- \u3000\ufeff]+/g, "").toLowerCase();

function examine(path, report) {
  const input = read(path);
  const language = languageOfText(/\.iss$/i.test(path) ? "inno-setup" : "pascal", path, input);
  let first;
  try {
    first = format(input, language, style);
  } catch (error) {
    return report(
      error.message.includes("formatter's fault") ? "damaged" : "refused",
      error.loc.start.line,
      error.reason,
    );
  }
  for (const { line, lineCount } of keptBranches(first))
    report("kept lines", line, `${lineCount} lines`, lineCount);
  if (essence(first.text) !== essence(input)) return report("damaged", 1, "");
  try {
    const second = format(first.text, language, style).text.split("\n");
    const line = first.text.split("\n").findIndex((text, index) => text !== second[index]);
    if (line >= 0) report("unstable", line + 1, "in the output");
  } catch (error) {
    report("unstable", error.loc.start.line, error.reason);
  }
}

const table = {};
for (const folder of positionals) {
  const patterns = values.ext.split(",").map((extension) => `**/*.${extension}`);
  const paths = glob
    .sync(patterns, {
      cwd: folder,
      absolute: true,
      caseSensitiveMatch: false,
      followSymbolicLinks: false,
    })
    .sort()
    .filter((_, index) => index % Number(values.every) === 0);
  const counts = { files: paths.length, refused: 0, damaged: 0, unstable: 0, "kept lines": 0 };
  for (const path of paths) {
    examine(path, (finding, line, detail, count = 1) => {
      counts[finding] += count;
      if (values.list || finding === "damaged" || finding === "unstable")
        console.log(`${finding}: ${path}:${line}: ${detail}`);
    });
  }
  table[basename(resolve(folder))] = counts;
}
console.table(table);

const projects = Object.values(table);
const isFaulty = (counts) =>
  counts.files === 0 ||
  counts.damaged + counts.unstable > 0 ||
  counts.refused > Number(values.refusals);
if (projects.length === 0) console.error("Name at least one folder of Pascal code.");
if (projects.length === 0 || projects.some(isFaulty)) process.exitCode = 1;
