import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { each, folderWith, isUnderWine, MESSY, TIDY } from "../command/support.js";

test("a folder gives every extension, in any letter case, in a fixed order", () => {
  const names = ["A.PAS", "b.dpr", "c.Dpk", "d.pp", "e.lpr", "sub/.hidden/f.inc"];
  const others = { "t.ISS": `[Code]\n${MESSY}`, "form.dfm": "object", "x.js": "x  =  1" };
  expect(folderWith({ ...each(names, MESSY), ...others }).listed(".")).toEqual([...names, "t.ISS"]);
});

test("a search skips dependencies, version control and backups, unless they are named", () => {
  const skipped = ["node_modules", ".git", ".svn", ".hg", "__history", "__recovery", "Backup"];
  const folder = folderWith(each(["a.pas", ...skipped.map((name) => `x/${name}/a.pas`)], MESSY));
  expect(folder.listed(".")).toEqual(["a.pas"]);
  expect(folder.listed("**/*.pas")).toEqual(["a.pas"]);
  expect(folder.listed("x/Backup")).toEqual(["x/Backup/a.pas"]);
});

test.each([
  ["Src\\Core\\Main.pas", ["Src/Core/Main.pas"]],
  [".\\SRC\\core\\main.PAS", ["Src/Core/Main.pas"]],
  ["src\\core\\", ["Src/Core/Main.pas"]],
  ["src\\**\\*.pas", ["Src/Core/Main.pas", "Src/TOP.PAS"]],
  ["*/core/m*", ["Src/Core/Main.pas"]],
  ["{src,none}/*.{pas,txt}", ["Src/TOP.PAS"]],
  ["Lib (x86)/*.pas", ["Lib (x86)/a[1].pas"]],
  ["Lib (x86)/a[1].pas", ["Lib (x86)/a[1].pas"]],
])("%s finds its files", (pattern, expected) => {
  const names = ["Src/Core/Main.pas", "Src/TOP.PAS", "Src/notes.txt", "Lib (x86)/a[1].pas"];
  expect(folderWith(each(names, MESSY)).listed(pattern)).toEqual(expected);
});

test("patterns may be absolute, overlap, and exclude with `!`", () => {
  const folder = folderWith(each(["a.pas", "b.pas", "old/c.pas"], MESSY));
  expect(folder.listed(folder.path("b*"), ".", "a.pas", "!old/**")).toEqual(["b.pas", "a.pas"]);
});

// Wine shows a link as the file that it leads to.
test("an exclusion holds in another letter case, and each file is written once", () => {
  const folder = folderWith(each(["Source/a.pas", "Source/Generated/b.pas"], MESSY));
  const { stdout, stderr } = folder.run([
    "--write",
    "source",
    "SOURCE\\A.pas",
    "!Source\\Generated",
  ]);
  expect([stdout, folder.text("Source/Generated/b.pas")]).toEqual(["Source/a.pas\n", MESSY]);
  expect(stderr).toContain("1 file formatted, 0 unchanged");
});

test("folders come in the same order on every system", () => {
  const names = ["1/a.pas", "10/a.pas", "1A/a.pas", "2/a.pas"];
  const folder = folderWith(each(names, MESSY));
  expect([folder.listed("."), folder.listed("*/*.pas")]).toEqual([names, names]);
});

test.skipIf(isUnderWine)("a search does not follow symbolic links", () => {
  const folder = folderWith({ "a.pas": MESSY });
  symlinkSync(".", folder.path("loop"));
  symlinkSync("a.pas", folder.path("link.pas"));
  expect([folder.listed("."), folder.listed("**/*")]).toEqual([["a.pas"], ["a.pas"]]);
});

test.each([
  ["missing.pas", 'No Pascal files match "missing.pas"'],
  ["*.dpr", 'No Pascal files match "*.dpr"'],
  ["a.pas/b", 'No Pascal files match "a.pas/b"'],
  ["notes.txt", "notes.txt: Not a Pascal file"],
])("%s is an error that stops no other file", (pattern, message) => {
  const folder = folderWith(each(["a.pas", "notes.txt"], MESSY));
  const { status, stderr } = folder.run(["--write", pattern, "a.pas"]);
  expect([status, folder.text("a.pas"), folder.text("notes.txt")]).toEqual([2, TIDY, MESSY]);
  expect(stderr).toContain(message);
});
