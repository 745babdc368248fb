// Node before 20.16, and from 21 to 22.2, lacks `process.getBuiltinModule`.
import { expect, test } from "vitest";
import { folderWith, MESSY, ROOT, TIDY } from "./support.js";

const asNode = (version) => `delete process.getBuiltinModule;
  Object.defineProperty(process.versions, "node", { value: "${version}" });`;
const env = { NODE_OPTIONS: "--require ./old.cjs" };

test("the plugin refuses text that may have been ANSI, and formats the rest", () => {
  const ansi = Buffer.from(`{ Caf\u00e9 }${MESSY}`, "latin1");
  const folder = folderWith({ "ansi.pas": ansi, "plain.pas": MESSY, "old.cjs": asNode("20.9.0") });
  const prettier = `${ROOT}node_modules/prettier/bin/prettier.cjs`;
  const args = [prettier, "--plugin", `${ROOT}dist/index.js`, "--write", "*.pas"];
  const { status, stderr } = folder.start(process.execPath, args, { env });
  expect([status, folder.bytes("ansi.pas"), folder.text("plain.pas")]).toEqual([2, ansi, TIDY]);
  expect(stderr).toContain("needs Node 22.3 or later");
});

test("the command names the Node that it needs", () => {
  const folder = folderWith({ "a.pas": MESSY, "old.cjs": asNode("20.9.0") });
  const { status, stderr } = folder.run(["a.pas"], { env });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^.*needs Node 20.16 or later.*\n$/)]);
});

test("the command works on each later Node", () => {
  const folder = folderWith({ "a.pas": MESSY, "old.cjs": asNode("21.7.0") });
  expect(folder.run(["a.pas"], { env })).toMatchObject({ stdout: TIDY, stderr: "" });
});
