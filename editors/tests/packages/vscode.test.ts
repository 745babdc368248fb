// What can be tested without VS Code. `npm run build:vscode` comes first.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { EXTENSIONS } from "../../../src/format/format.js";
import { ROOT, run, writeFiles } from "../support/commands.js";
import { MESSY, TIDY } from "../support/samples.js";

const folder = mkdtempSync(join(tmpdir(), "vsix-"));
const packed = (name: string) => readFileSync(join(folder, "extension", name), "utf8");
const source = (path: string) => readFileSync(join(ROOT, path), "utf8");

beforeAll(() => run("unzip", [join(ROOT, "release/prettier-pascal.vsix"), "-d", folder]));
afterAll(() => rmSync(folder, { recursive: true }));

test("the extension has the project's version, its client, and the licences", () => {
  const { version, main } = JSON.parse(packed("package.json"));
  expect(version).toBe(JSON.parse(source("package.json")).version);
  expect(packed(main)).toContain("server.cjs");
  expect(packed("extension-notices.txt")).toMatch(/^vscode-languageclient \d/m);
  expect(packed("server-notices.txt")).toMatch(/^chevrotain \d/m);
});

test("the formatter inside needs no other file", async () => {
  writeFiles(folder, { "main.pas": MESSY });
  const output = await run(process.execPath, ["extension/server.cjs", "main.pas"], { cwd: folder });
  expect(output).toBe(TIDY);
});

test("it claims the files that the command takes", () => {
  const listed = source("editors/vscode/src/languages.ts").match(/(?<=")\.\w+(?=")/g);
  expect(listed).toEqual(Object.values(EXTENSIONS).flat());
});
