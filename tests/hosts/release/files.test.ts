// Each file of release/, unpacked outside the checkout by the usual tools, and used.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { LazarusHome } from "../../../editors/tests/support/lazarus-home.js";
import { env as npmEnvironment } from "../../command/package-source.js";
import { folderWith, MESSY, ROOT, TIDY } from "../../command/support.js";
import { applyEdits } from "../../server/client.js";
import { WINE } from "../programs.js";
import { editsIn, formattingSession } from "../session.js";
import { released, VERSION } from "./support.js";

test("release/ holds these files, and their checksums", () => {
  const names = [
    ...["-lazarus.zip", "-linux-x64.tar.gz", "-playground.html", "-windows-x64.zip", ".vsix"].map(
      (ending) => `prettier-pascal-${VERSION}${ending}`,
    ),
    `prettier-plugin-object-pascal-${VERSION}.tgz`,
  ];
  expect(readdirSync(`${ROOT}release`).sort()).toEqual(["SHA256SUMS", ...names]);
  const options = { cwd: `${ROOT}release`, env: { LC_ALL: "C" } };
  const checked = folderWith().must("sha256sum", ["--check", "--strict", "SHA256SUMS"], options);
  expect(checked).toBe(names.map((name) => `${name}: OK\n`).join(""));
});

describe.each([
  { system: "linux", unpack: ["tar", "-xf"], program: "prettier-pascal", launcher: [] },
  { system: "windows", unpack: ["unzip"], program: "prettier-pascal.exe", launcher: [WINE] },
])("the archive for $system", ({ system, unpack: [tool, ...flags], program, launcher }) => {
  test("has an executable that needs no Node, and the licences of what that holds", () => {
    const folder = folderWith();
    folder.must(tool, [...flags, released(system)]);
    expect(readdirSync(folder.root).sort()).toEqual(["LICENSES.txt", program]);
    for (const name of ["Node.js", "chevrotain", "prettier", "iconv-lite", "vscode-languageserver"])
      expect(folder.text("LICENSES.txt")).toMatch(new RegExp(`^${name} \\d[\\d.]+\\n\\n.`, "m"));

    const [first, ...rest] = [...launcher, folder.path(program), "-"];
    const env = system === "linux" ? { PATH: "" } : {};
    expect(folder.must(first, rest, { input: MESSY, env })).toBe(TIDY);
  });

  test("passes the smoke test of the release workflow", () => {
    const args = ["scripts/release/smoke-test.js", system, ...launcher];
    expect(folderWith().must(process.execPath, args, { cwd: ROOT })).toContain("serves an editor");
  });
});

test("the VS Code extension has the version, and a server that needs no other file", () => {
  const folder = folderWith({ ".prettierrc.mjs": "export default { useTabs: true };" });
  folder.must("unzip", [released("vscode")]);
  expect(JSON.parse(folder.text("extension/package.json")).version).toBe(VERSION);

  const uri = `file://${folder.path("a.pas")}`;
  const input = formattingSession({ uri, languageId: "pascal", version: 1, text: MESSY });
  const run = folder.start(process.execPath, ["extension/server.cjs", "--lsp"], { input });
  expect(applyEdits(MESSY, editsIn(run.bytes))).toBe(TIDY.replaceAll("  ", "\t"));
});

test("the Lazarus package compiles, and Lazarus reads its version", async () => {
  const home = new LazarusHome();
  onTestFinished(() => home.remove());
  folderWith().must("unzip", [released("lazarus"), "-d", home.path]);
  home.write({});
  const log = await home.lazbuild("prettierpascal/prettierpascal.lpk");
  expect(log).toMatch(/Compiling .*prettierpascalcommands\.pas/);
  expect(log.match(/PrettierPascal ([\d.]+)/)[1]).toBe(VERSION.replace(/\.0$/, ""));
  expect(readFileSync(`${home.path}/prettierpascal/LICENSE`, "utf8")).toContain("MIT");
});

test("the npm tarball gives the command and the plugin", () => {
  const project = folderWith({ "package.json": "{}", "a.pas": MESSY });
  const options = { env: npmEnvironment };
  const npx = (...args) => project.must("npx", ["--no", "--", ...args], options);
  project.must("npm", ["install", "--save-dev", "prettier", released("npm")], options);
  expect(npx("prettier-pascal", "--version")).toBe(`${VERSION}\n`);
  npx("prettier-pascal", "--init");
  expect(npx("prettier", "a.pas")).toBe(TIDY);
});
