import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { snapshots } from "../support/snapshots.js";
import { BROKEN, COMMAND, folderWith, MESSY, ROOT, TIDY } from "./support.js";

const mixed = () => folderWith({ "messy.pas": MESSY, "tidy.pas": TIDY });

test("with no flag, it prints the code and changes nothing", () => {
  const folder = mixed();
  expect(folder.run(["."])).toMatchObject({ status: 0, stdout: TIDY + TIDY, stderr: "" });
  expect(folder.text("messy.pas")).toBe(MESSY);
});

test("--write names the files it changed, and sums up", () => {
  const folder = mixed();
  const { status, stdout, stderr } = folder.run(["--write", "."]);
  expect([status, stdout, folder.text("messy.pas")]).toEqual([0, "messy.pas\n", TIDY]);
  expect(stderr).toMatch(/^1 file formatted, 1 unchanged in [\d.]+ s\.\n$/);
});

test("--check exits with 1 for a difference, and 0 for none", () => {
  const folder = mixed();
  const { status, stderr } = folder.run(["--check", "."]);
  expect([status, folder.text("messy.pas")]).toEqual([1, MESSY]);
  expect(stderr).toMatch(/^\[warn\] messy.pas\n1 file would change, 1 unchanged .*--write.*\n$/);
  expect(folder.run(["-c", "tidy.pas"]).status).toBe(0);
});

test("--list-different prints only names", () => {
  const result = mixed().run(["--list-different", "."]);
  expect(result).toMatchObject({ status: 1, stdout: "messy.pas\n", stderr: "" });
});

test.each(["--check", "--list-different"])("%s with --write fixes, and exits with 0", (flag) => {
  const folder = mixed();
  expect([folder.run([flag, "-w", "."]).status, folder.text("messy.pas")]).toEqual([0, TIDY]);
});

test("a syntax error is shown in place, stops no other file, and exits with 2", () => {
  const folder = folderWith({ "a.pas": BROKEN, "b.pas": MESSY });
  expect(folder.run(["--check", "."]).status).toBe(2);
  const { status, stderr } = folder.run(["--write", "--insert-pragma", "."]);
  expect([status, folder.text("a.pas")]).toEqual([2, BROKEN]);
  expect(folder.text("b.pas")).toContain(TIDY);
  expect(stderr).toMatch(/^\[error\] a.pas:3:8: Expected /);
  expect(stderr).toContain("  2 | begin\n> 3 |   X := ;\n    |        ^\n  4 | end.\n");
  expect(stderr).toContain("1 file formatted, 0 unchanged, 1 error");
});

test("of a very long line, an error shows only the part around it", () => {
  const { stderr } = folderWith({ "a.pas": `begin ${"A; ".repeat(9000)}X := ; end.` }).run(["."]);
  const [, row, caret] = stderr.split("\n");
  expect(stderr.length).toBeLessThan(400);
  expect(row.slice(caret.indexOf("^"))).toBe("; end.");
});

test("a file over the size limit is refused", () => {
  const { status, stderr } = folderWith({ "a.pas": " ".repeat(21 << 20) }).run(["a.pas"]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/a.pas: .*limit of 20 MB/)]);
});

test("a branch that is kept as written gets a warning with the reason, at the error", () => {
  const code = "begin\n  A;\n{$IFDEF X}\n  this is ) no code\n{$ENDIF}\nend.\n";
  const { status, stderr } = folderWith({ "a.pas": code }).run(["--write", "."]);
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /^\[warn\] a.pas:4:8: Expected .* but found 'is'\. .* starts on line 3 was kept as written/,
  );
});

test("a reader that leaves early causes no error", () => {
  const folder = folderWith({ "a.pas": `begin ${"A; ".repeat(50_000)} end.` });
  const { stdout, stderr } = folder.start("sh", ["-c", '"$0" a.pas | head -n 1', COMMAND]);
  expect([stdout, stderr]).toEqual(["begin\n", ""]);
});

test.runIf(process.platform === "linux")("a long run shows progress, on a terminal only", () => {
  const slowToLoad = "await new Promise((done) => setTimeout(done, 600)); export default {};";
  const folder = folderWith({ "a.pas": TIDY, "b.pas": TIDY, "prettier.config.mjs": slowToLoad });
  const onTerminal = folder.must("script", ["-qec", `'${COMMAND}' --check .`, "/dev/null"]);
  expect(onTerminal).toContain("1 of 2 files");
  expect(onTerminal).toContain("\r\x1b[K0 files would change");
  expect(folder.run(["--check", "."]).stderr).toMatch(/^0 files would change/);
});

describe("--diff", () => {
  test("shows the changed lines, and exits with 1 only under --check", () => {
    const folder = folderWith({ "a.pas": TIDY.replace("    B", "B"), "b.pas": TIDY });
    const { status, stdout } = folder.run(["--diff", "."]);
    expect([status, stdout]).toEqual([
      0,
      "--- a/a.pas\n+++ b/a.pas\n@@ -2,5 +2,5 @@\n \n begin\n   if A then\n-B\n+    B\n end.\n",
    ]);
    expect(folder.run(["--diff", "--check", "."])).toMatchObject({ status: 1, stdout });
  });

  test("gives a patch that git applies, with the result of --write", () => {
    const files = {
      ...Object.fromEntries(snapshots.map(({ name, input }) => [name, input])),
      "no final line end.pas": MESSY,
      "crlf.pas": "begin\r\n\r\n\r\nA;\r\nend.\r\n",
      "ansi.pas": Buffer.from("begin\nS:='\xe9';\nend.\n", "latin1"),
      "blank.pas": " \n",
    };
    const [patched, written] = [folderWith(files), folderWith(files)];
    patched.must("git", ["apply"], { input: patched.run(["--diff", "."]).bytes });
    written.run(["--write", "."]);
    for (const name of Object.keys(files))
      expect(patched.bytes(name), name).toEqual(written.bytes(name));
  });
});

test.runIf(process.platform === "linux").each([
  [{ TERM: "xterm", NO_COLOR: "" }, true],
  [{ TERM: "xterm", NO_COLOR: "1" }, false],
  [{ TERM: "dumb", NO_COLOR: "" }, false],
])("on a terminal with %j, whether the diff has colours is %s", (env, hasColours) => {
  const folder = folderWith({ "a.pas": TIDY.replace("    B", "B") });
  const shown = folder.must("script", ["-qec", `'${COMMAND}' -q --diff .`, "/dev/null"], { env });
  expect(shown).toContain(
    hasColours ? "\x1b[31m-B\x1b[0m\r\n\x1b[32m+    B\x1b[0m" : "-B\r\n+    B",
  );
});

test("--quiet leaves only errors, and the names that were asked for", () => {
  const folder = folderWith({ "a.pas": MESSY, ".prettierrc": "tabwidth: 2" });
  expect(folder.run(["-q", "--check", "."])).toMatchObject({ status: 1, stderr: "[warn] a.pas\n" });
  expect(folder.run(["-q", "--write", "."])).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(folder.text("a.pas")).toBe(TIDY);
  folder.write("a.pas", BROKEN);
  expect(folder.run(["--quiet", "--write", "."]).stderr).toContain("[error] a.pas:3:8");
});

test("- formats standard input as Pascal, by the working folder's configuration", () => {
  const folder = folderWith({ ".prettierrc": "useTabs: true", ".prettierignore": "*.pas" });
  expect(folder.run(["-"], { input: MESSY }).stdout).toBe(TIDY.replaceAll("  ", "\t"));
});

describe("--stdin-filepath", () => {
  const run = (args, input, files) =>
    folderWith(files).run(["--stdin-filepath", ...args], { input });

  test("formats by the path's configuration, and makes no file even with --write", () => {
    const folder = folderWith({ "src/.prettierrc": "useTabs: true" });
    const result = folder.run(["--write", "--stdin-filepath", "src\\a.pas"], { input: MESSY });
    expect(result).toMatchObject({ status: 0, stdout: TIDY.replaceAll("  ", "\t"), stderr: "" });
    expect(() => folder.text("src/a.pas")).toThrow("ENOENT");
  });

  test("gives an ignored file back as it is", () => {
    expect(run(["a.pas"], BROKEN, { ".prettierignore": "a.pas" }).stdout).toBe(BROKEN);
  });

  test("works with --check", () => {
    expect(run(["a.pas", "--check"], MESSY)).toMatchObject({ status: 1, stdout: "" });
    expect(run(["a.pas", "--check"], TIDY)).toMatchObject({ status: 0, stdout: "" });
  });

  test("prints no code after an error", () => {
    expect(run(["a.pas"], BROKEN)).toMatchObject({ status: 2, stdout: "" });
  });
});

describe("the command line", () => {
  test("--version is the package's", () => {
    const { version } = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8"));
    expect(folderWith().run(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  });

  test("--help and the reference list the same flags", () => {
    const flagsIn = (text) => [...new Set(text.match(/--[a-z][a-z-]+/g))].sort();
    const { status, stdout } = folderWith().run(["--help"]);
    expect(status).toBe(0);
    const documented = flagsIn(readFileSync(`${ROOT}docs/command.md`, "utf8"));
    const ofPreCommit = ["--all-files", "--from-ref"];
    expect(flagsIn(stdout)).toEqual(documented.filter((flag) => !ofPreCommit.includes(flag)));
  });

  test.each([
    ["", "Name a file"],
    ["--wirte .", "Unknown option '--wirte'"],
    [". --print-width", "--print-width"],
    ["--print-width wide .", '--print-width must be a whole number, not "wide"'],
    ["--end-of-line dos .", "--end-of-line must be auto, lf, crlf or cr"],
    ["--pascal-name-case upper .", "--pascal-name-case must be declared or preserve"],
    ["--encoding klingon .", '"klingon"'],
    ["--encoding base64 .", '"base64"'],
    ["--check -l .", "together"],
    ["--stdin-filepath a.pas .", "together"],
  ])("refuses `%s` in one line", (line, message) => {
    const { status, stdout, stderr } = mixed().run(line.split(" ").filter(Boolean));
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr.split("\n")).toEqual([expect.stringContaining(message), ""]);
  });
});

test("--require-config leaves alone a file that has no configuration", () => {
  const folder = folderWith({
    "ours/package.json": '{ "prettier": {} }',
    "ours/src/a.pas": MESSY,
    "theirs/.editorconfig": "[*]\nindent_size = 2",
    "theirs/a.pas": MESSY,
  });
  expect(folder.listed("--require-config", ".")).toEqual(["ours/src/a.pas"]);
  const piped = folder.run(["--require-config", "--stdin-filepath", "theirs/a.pas"], {
    input: BROKEN,
  });
  expect(piped).toMatchObject({ status: 0, stdout: BROKEN, stderr: "" });
});
