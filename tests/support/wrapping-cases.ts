// Reads and writes the files under snapshots/wrapping-cases/. CONTRIBUTING.md describes their format.
import glob from "fast-glob";
import JSON5 from "json5";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../snapshots/wrapping-cases/", import.meta.url));

const RULER = /^(\d+) columns *\|$/m;
const CASE = /^=== (.+)\n(?:options: (.+)\n)?([^]*?)(?:^---\n([^]*))?$(?![^])/m;
const OPTIONS = ["printWidth", "tabWidth", "useTabs", "language", "explain"];

export const caseFiles = glob
  .sync("**/*.txt", { cwd: root })
  .sort()
  .map((name) => readCaseFile(name));

function readCaseFile(name) {
  const [heading, ...blocks] = readFileSync(root + name, "utf8").split(/^(?==== )/m);
  const ruler = RULER.exec(heading);
  const printWidth = Number(ruler?.[1]);
  if (ruler?.[0].length !== printWidth)
    throw new Error(`${name} must start with "N columns", and a "|" in column N.`);
  return { name, heading, cases: blocks.map((block) => readCase(block, printWidth)) };
}

function readCase(block, printWidth) {
  const [, title, optionsText, input, expected] = CASE.exec(block);
  const options = { printWidth, ...JSON5.parse(optionsText ?? "{}") };
  const unknown = Object.keys(options).find((option) => !OPTIONS.includes(option));
  if (unknown) throw new Error(`The case "${title}" has the unknown option "${unknown}".`);
  return {
    title,
    optionsText,
    options,
    input: withOneLineEnd(input),
    expected: expected && withOneLineEnd(expected),
  };
}

/** The blank line between two cases belongs to neither. */
function withOneLineEnd(text) {
  return text.replace(/\n*$/, "\n");
}

export function writeCaseFile({ name, heading, cases }) {
  const blocks = cases.map(({ title, optionsText, input, expected }) => {
    const optionsLine = optionsText ? `options: ${optionsText}\n` : "";
    return `=== ${title}\n${optionsLine}${input}${expected ? `---\n${expected}` : ""}`;
  });
  writeFileSync(root + name, heading + blocks.join("\n"));
}
