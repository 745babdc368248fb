import { existsSync, mkdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BROKEN, folderWith, MESSY, repositoryWith, TIDY } from "./support.js";

/** A program that is messy on every line, with this as its third. */
const around = (line) => `BEGIN\n    A:=1;\n${line}\n    C:=3\nEND.\n`;
const [OLD, EDITED, FIXED] = ["    B:=2;", "B:=20;", "    B := 20;"].map(around);

describe("--lines", () => {
  test("may repeat, and keeps every other line", () => {
    const { stdout } = folderWith({ "a.pas": OLD }).run(["--lines", "4", "--lines=2:2", "a.pas"]);
    expect(stdout).toBe("BEGIN\n    A := 1;\n    B:=2;\n    C := 3\nEND.\n");
  });

  test("works on standard input", () => {
    expect(folderWith().run(["--lines", "3:3", "-"], { input: EDITED }).stdout).toBe(FIXED);
  });

  test("combines with --check, --diff and --write", () => {
    const folder = folderWith({ "a.pas": EDITED });
    const run = (...flags) => folder.run([...flags, "--lines", "3:3", "a.pas"]);
    const { status, stdout } = run("--check", "--diff");
    expect([status, stdout.match(/^[-+](?![-+]).*/gm)]).toEqual([1, ["-B:=20;", "+    B := 20;"]]);
    expect([run("--write").status, folder.text("a.pas")]).toEqual([0, FIXED]);
    expect(run("--check").status).toBe(0);
  });

  test.each([
    ["2:2", false],
    ["3:3", true],
    ["4:4", true],
    ["7:7", false],
  ])("with %s, whether a kept branch on lines 3 to 5 gets its warning is %s", (lines, warns) => {
    const code = "begin\nA;\n{$IFDEF X}\nB := ) 1;\n{$ENDIF}\nC;\nD;\nend.\n";
    const { status, stderr } = folderWith({ "a.pas": code }).run(["--lines", lines, "a.pas"]);
    expect([status, stderr.includes("kept as written")]).toEqual([0, warns]);
  });

  test("says so if the file is shorter", () => {
    expect(folderWith({ "a.pas": OLD }).run(["--lines", "6:9", "a.pas"])).toMatchObject({
      status: 0,
      stdout: OLD,
      stderr: expect.stringContaining("--lines 6:9 lies below the last line, which is 5"),
    });
  });

  test.each([
    ["--lines 0:2 a.pas", "counted from 1"],
    ["--lines 3:2 a.pas", 'not "3:2"'],
    ["--lines 1-2 a.pas", "such as 10:20"],
    ["--lines 1:2 .", "for one file, but 2 were found"],
    ["--lines 1:2 --changed-since HEAD a.pas", "together"],
  ])("refuses `%s`", (line, message) => {
    const folder = folderWith({ "a.pas": OLD, "b.pas": OLD });
    const { status, stderr } = folder.run(["--write", ...line.split(" ")]);
    expect([status, folder.text("a.pas")]).toEqual([2, OLD]);
    expect(stderr).toContain(message);
  });
});

describe("--changed-since", () => {
  const since = (folder, revision, ...more) =>
    folder.run(["--write", "--changed-since", revision, ...more]);

  test("formats changed statements and new files, and then --check passes", () => {
    const folder = repositoryWith({
      "edited.pas": OLD,
      "staged.pas": OLD,
      "same.pas": OLD,
      "broken.pas": BROKEN,
      "binary.pas": "\0\0\0\0",
    });
    for (const name of ["edited.pas", "staged.pas"]) folder.write(name, EDITED);
    for (const name of ["added.pas", "untracked.pas"]) folder.write(name, MESSY);
    folder.git("add", "staged.pas", "added.pas");
    const check = () => folder.run(["--check", "--changed-since", "HEAD"]).status;

    expect([check(), since(folder, "HEAD").status, check()]).toEqual([1, 0, 0]);
    const names = ["edited", "staged", "same", "added", "untracked"];
    const texts = names.map((name) => folder.text(`${name}.pas`));
    expect(texts).toEqual([FIXED, FIXED, OLD, TIDY, TIDY]);
  });

  test("keeps every other byte, in any encoding", () => {
    const note = (text) => `{\u00e9}  ${text}`.replaceAll("\n", "\r\n");
    const encoders = {
      "ansi.pas": (text) => Buffer.from(note(text), "latin1"),
      "bom.pas": (text) => Buffer.from(`\ufeff${note(text)}`),
      "utf-16.pas": (text) => Buffer.from(`\ufeff${note(text)}`, "utf16le"),
      "mixed.pas": (text) => Buffer.from(text.replace("\n", " \r\n")),
    };
    const all = Object.entries(encoders);
    const folder = repositoryWith(Object.fromEntries(all.map(([name, as]) => [name, as(OLD)])));
    for (const [name, as] of all) folder.write(name, as(EDITED));
    since(folder, "HEAD");
    for (const [name, as] of all) expect(folder.bytes(name), name).toEqual(as(FIXED));
  });

  test("takes git's conversion of line ends for no change", () => {
    const folder = repositoryWith({ "a.pas": OLD, ".gitattributes": "* text=auto" });
    folder.write("a.pas", EDITED.replaceAll("\n", "\r\n"));
    since(folder, "HEAD");
    expect(folder.text("a.pas")).toBe(FIXED.replaceAll("\n", "\r\n"));
  });

  test("formats a statement that lost a line, but not the neighbours of one that is gone", () => {
    const folder = repositoryWith({ "a.pas": OLD, "b.pas": around("    Run(1,\n2,\n3);") });
    folder.write("a.pas", OLD.replace("    B:=2;\n", ""));
    folder.write("b.pas", around("    Run(1,\n3);"));
    expect(since(folder, "HEAD").stdout).toBe("b.pas\n");
    expect(folder.text("b.pas")).toBe(around("    Run(1, 3);"));
  });

  test("follows a renamed file", () => {
    const folder = repositoryWith({ "a.pas": OLD });
    folder.git("mv", "a.pas", "b.pas");
    folder.write("b.pas", EDITED);
    since(folder, "HEAD");
    expect(folder.text("b.pas")).toBe(FIXED);
  });

  test("works from a subfolder, from outside, and on standard input", () => {
    const folder = repositoryWith({ "src/a.pas": OLD });
    const flags = ["--changed-since", "HEAD"];
    const piped = folder.run([...flags, "--stdin-filepath", "src/a.pas"], { input: EDITED });
    folder.write("src/a.pas", EDITED);
    const inside = folder.run(flags, { cwd: folder.path("src") });
    const outside = folderWith().run([...flags, folder.path("src")]);
    expect([piped.stdout, inside.stdout, outside.stdout]).toEqual([FIXED, FIXED, FIXED]);
  });

  test("before the first commit, every file is new", () => {
    const folder = folderWith({ "a.pas": MESSY });
    folder.git("init");
    expect([since(folder, "HEAD").status, folder.text("a.pas")]).toEqual([0, TIDY]);
  });

  test("with `trunk...`, leaves out what the trunk has changed since", () => {
    const folder = repositoryWith({ "ours.pas": OLD, "theirs.pas": OLD });
    folder.git("checkout", "-b", "trunk");
    folder.write("theirs.pas", EDITED);
    folder.git("commit", "-am", "Theirs");
    folder.git("checkout", "-b", "feature", "HEAD~");
    folder.write("ours.pas", EDITED);
    folder.git("commit", "-am", "Ours");
    expect(folder.listed("--changed-since", "trunk")).toEqual(["ours.pas", "theirs.pas"]);
    expect(folder.listed("--changed-since", "trunk...")).toEqual(["ours.pas"]);
  });

  test("passes over a repository inside the project", () => {
    const folder = repositoryWith({ "a.pas": OLD });
    folder.write("lib/b.pas", MESSY);
    folder.git("init", "lib");
    expect([since(folder, "HEAD").status, folder.text("lib/b.pas")]).toEqual([0, MESSY]);
  });

  test("takes a path for a path, however it is spelled", () => {
    const names = ["--output=x.pas", "$(mkdir made).pas", ":(top)\u00e9 *.pas"];
    const folder = repositoryWith(Object.fromEntries(names.map((name) => [name, OLD])));
    for (const name of names) folder.write(name, EDITED);
    since(folder, "HEAD");
    expect(names.map(folder.text)).toEqual([FIXED, FIXED, FIXED]);
    expect(["x.pas", "made"].map(folder.path).filter(existsSync)).toEqual([]);
  });

  test.each([
    ["nope", 'git knows no revision "nope"'],
    ["nope...", 'git knows no revision "nope"'],
    ["HEAD; mkdir made", "git knows no revision"],
    ["HEAD:a.pas", "git knows no revision"],
    ["--output=made", "must be a git revision"],
  ])("refuses the revision %s in one line, and writes nothing", (revision, message) => {
    const folder = repositoryWith({ "a.pas": OLD });
    folder.write("new.pas", MESSY);
    const { status, stderr } = folder.run(["--write", `--changed-since=${revision}`]);
    expect(stderr.split("\n")).toEqual([expect.stringContaining(message), ""]);
    expect([status, folder.text("new.pas")]).toEqual([2, MESSY]);
    expect(existsSync(folder.path("made"))).toBe(false);
  });

  test("outside a repository, says so in one line", () => {
    const { status, stderr } = since(folderWith({ "a.pas": OLD, "b.pas": OLD }), "HEAD");
    expect(stderr.split("\n")).toEqual([expect.stringContaining("only in a git repository"), ""]);
    expect(status).toBe(2);
  });

  test("without git, says so", () => {
    const folder = repositoryWith({ "a.pas": OLD });
    mkdirSync(folder.path("empty"));
    const env = { PATH: folder.path("empty") };
    const { status, stderr } = folder.run(["--changed-since", "HEAD"], { env });
    expect([status, stderr]).toEqual([2, expect.stringContaining("cannot start git")]);
  });
});

test("two branches that each add to a list, and format their changes, merge without a conflict", () => {
  const unit = (first, last, row) =>
    `USES\n   Windows,Messages,\n${first}   Forms,Dialogs,\n   Menus,Grids,\n${last}   Buttons;\n` +
    `CONST Bays:TBays=(\n   (  1, 'north'),  // cold\n${row}   (100, 'south')); // dry\n`;
  const repository = repositoryWith({ "a.inc": unit("", "", "") });
  const commit = (branch, text) => {
    repository.git("switch", "--create", branch, "start");
    repository.write("a.inc", text);
    repository.run(["--write", "--changed-since", "HEAD"]);
    expect(repository.listed("--changed-since", "HEAD")).toEqual([]);
    repository.git("commit", "--all", "--message", branch);
  };
  repository.git("tag", "start");
  commit("one", unit("Math,Types,\n", "", ""));
  commit("other", unit("", "   Tabs ,\n", "   ( 20, 'east' ),  //wet\n"));
  repository.git("merge", "--no-edit", "one");
  expect(repository.text("a.inc")).toBe(
    unit("   Math, Types,\n", "   Tabs,\n", "   ( 20, 'east'),   // wet\n"),
  );
});
