// Each executable must do all that the command does, with the same output to the byte.
import glob from "fast-glob";
import iconv from "iconv-lite";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BROKEN, COMMAND, folderWith, MESSY, TIDY } from "../command/support.js";
import { applyEdits } from "../server/client.js";
import { EXECUTABLES } from "./programs.js";
import { editsIn, formattingSession } from "./session.js";

/** All that a run on a new copy of the files prints and leaves behind, but for its duration. */
function outcomeOf([program, ...start], files, args, input = "") {
  const folder = folderWith(files);
  const { status, bytes, stderr } = folder.start(program, [...start, ...args], {
    input,
    timeout: 0,
  });
  const hashOf = (name) => createHash("sha1").update(folder.bytes(name)).digest("hex");
  const names = glob.sync("**", { cwd: folder.root, dot: true });
  return {
    status,
    stdout: bytes.toString("latin1"),
    stderr: stderr.replace(/ in [\d.]+ s\./, "."),
    files: Object.fromEntries(names.map((name) => [name, hashOf(name)])),
  };
}

/** Gives the command's outcome. */
function expectSameOutcomes(...run) {
  const expected = outcomeOf([process.execPath, COMMAND], ...run);
  for (const [system, commandLine] of Object.entries(EXECUTABLES))
    expect(outcomeOf(commandLine, ...run), system).toEqual(expected);
  return expected;
}

const CONFIGURATIONS = {
  "json/.prettierrc": '{ "overrides": [{ "files": "*.{pas,pp}", "options": { "tabWidth": 4 } }] }',
  "yaml/.prettierrc.yaml": "tabWidth: 4",
  "json5/.prettierrc.json5": "{ tabWidth: 4 }",
  "toml/.prettierrc.toml": "tabWidth = 4",
  "package/package.json": '{ "prettier": { "tabWidth": 4 } }',
  "common/.prettierrc.cjs": 'module.exports = require("../style.cjs");',
  "module/prettier.config.mjs": "export default { tabWidth: 4 };",
  "named/.prettierrc": "../style.cjs",
  "editor/.editorconfig": "[*.pas]\nindent_size = 4",
};

test("every kind of configuration", () => {
  const units = Object.keys(CONFIGURATIONS).map((name) => [name.replace(/\/.*/, "/a.pas"), MESSY]);
  const style = { "style.cjs": "module.exports = { tabWidth: 4 };" };
  const files = { ...CONFIGURATIONS, ...style, ...Object.fromEntries(units) };
  const { stdout } = expectSameOutcomes(files, ["**/*.pas"]);
  expect(stdout).toBe(TIDY.replaceAll("  ", "    ").repeat(units.length));
});

const PROJECT = {
  "a.pas": MESSY,
  "broken.pas": BROKEN,
  "Größe/utf16.pas": iconv.encode(`\ufeff//日本\r\n${MESSY}`, "utf16be"),
  "japanese.pas": iconv.encode(`{マ表}\r\n${MESSY}`, "shift_jis"),
  "unit.pas": "unit Other; interface type Shape = class end; implementation end.",
};

test.each([
  ["--version", 0],
  ["--init", 0],
  ["--write --encoding shift_jis .", 2],
  ["--check --diff a.pas Größe", 1],
  ["--lint unit.pas", 1],
  ["--lines 1:1 --stdin-filepath b.pas", 0],
])("%s", (flags, status) => {
  expect(expectSameOutcomes(PROJECT, flags.split(" "), MESSY).status).toBe(status);
});

/** Free Pascal's compiler and library, up to a size at which two workers start. */
function largeProject() {
  const paths = glob.sync("/usr/share/fpcsrc/*/{compiler,rtl}/**/*.{pas,pp}").sort();
  const files = {};
  let size = 0;
  for (const path of paths) {
    const bytes = readFileSync(path);
    files[path.replace("/usr/share/", "")] = bytes;
    if ((size += bytes.length) > 17_000_000) return files;
  }
  throw new Error("Install fpc-source to run this test.");
}

test("a project of over 16 MB", { timeout: 1_800_000 }, () => {
  const files = largeProject();
  const { stdout } = expectSameOutcomes(files, ["--write", "."]);
  expect(stdout.split("\n").length).toBeGreaterThan(0.9 * Object.keys(files).length);
});

describe.each(Object.entries(EXECUTABLES))("on %s", (system, [program, ...start]) => {
  test("the server follows the configuration of a document's URI", () => {
    const folder = folderWith({ "my code/.prettierrc": "tabWidth: 4" });
    // VS Code writes a drive in lower case, and escapes its colon.
    const rootUri = `file://${system === "Windows" ? "/z%3A" : ""}${folder.root}`;
    const uri = `${rootUri}/my%20code/a.pas`;
    const textDocument = { uri, languageId: "pascal", version: 1, text: "begin\r\nA('😀') end." };
    const input = formattingSession(textDocument, rootUri);
    const run = folder.start(program, [...start, "--lsp"], { input });
    expect([run.status, run.stderr]).toEqual([0, ""]);
    expect(applyEdits(textDocument.text, editsIn(run.bytes))).toBe(
      "begin\r\n    A('😀')\r\nend.\r\n",
    );
  });

  test("the command starts from its code cache", () => {
    const env = { NODE_DEBUG: "prettier-pascal" };
    const { stderr } = folderWith().start(program, [...start, "--version"], { env });
    expect(stderr).toContain("The code cache is used.");
  });

  test("it runs without that cache where V8 rejects it", () => {
    const env = { NODE_DEBUG: "prettier-pascal", NODE_OPTIONS: "--max-old-space-size=2048" };
    const run = folderWith().start(program, [...start, "-"], { env, input: MESSY });
    expect(run.stderr).toContain("The code cache is not used.");
    expect(run.stdout).toBe(TIDY);
  });
});

test("an executable of the pinned Node reads configuration in TypeScript", () => {
  const [program, ...start] = EXECUTABLES.Windows;
  const folder = folderWith({
    ".prettierrc.ts": "const tabWidth: number = 4; export default { tabWidth };",
    "a.pas": MESSY,
  });
  expect(folder.must(program, [...start, "a.pas"])).toBe(TIDY.replaceAll("  ", "    "));
});
