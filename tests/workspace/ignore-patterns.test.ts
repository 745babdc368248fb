import { describe, expect, test } from "vitest";
import { folderWith } from "../command/support.js";
import { projectIn, projectWith } from "./project.js";

test.each([
  ["gen.pas", ["src/gen.pas", "src/sub/gen.pas"], ["gen.pas", "lib/src/gen.pas"]],
  ["/gen.pas", ["src/gen.pas"], ["src/sub/gen.pas"]],
  ["gen/", ["src/gen/a.pas", "src/sub/gen/a.pas"], ["src/gen", "gen/a.pas"]],
  ["gen/  ", ["src/sub/gen/a.pas"], ["src/a.pas"]],
  ["g/a", ["src/g/a/b.pas"], ["src/sub/g/a/b.pas"]],
  ["*.pas\n!keep.pas", ["src/a.pas"], ["src/keep.pas", "src/sub/keep.pas"]],
  ["#a.pas\n\n  \n", [], ["src/#a.pas", "src/b.pas"]],
  ["a.pas\rb.pas", ["src/a.pas", "src/b.pas"], ["src/c.pas"]],
  [".\\gen\\a.pas", ["src/gen/a.pas"], ["src/sub/gen/a.pas"]],
  ["*.pas\n!.\\keep.pas", ["src/sub/keep.pas"], ["src/keep.pas"]],
])("%j in src/.prettierignore covers %j, and not %j", (text, covered, others) => {
  // With a file above it or without, since its patterns are then rewritten to count from there.
  for (const above of [{}, { ".prettierignore": "other" }]) {
    const { ignores, hints } = projectWith({ ...above, "src/.prettierignore": text });
    expect([...covered, ...others].filter(ignores)).toEqual(covered);
    expect(hints).toEqual([]);
  }
});

test("a folder's name is no pattern", () => {
  const { ignores } = projectWith({ ".gitignore": "other", "[ab]/.gitignore": "c.pas" });
  expect(["[ab]/c.pas", "a/c.pas"].filter(ignores)).toEqual(["[ab]/c.pas"]);
});

test("each of three folders adds its patterns", () => {
  const { ignores } = projectWith({
    ".gitignore": "/src/sub/a.pas",
    "src/.gitignore": "b.pas",
    "src/sub/.gitignore": "c.pas",
  });
  const names = ["a", "b", "c", "d"].map((name) => `src/sub/${name}.pas`);
  expect(names.filter(ignores)).toEqual(names.slice(0, 3));
});

test(".prettierignore cannot take back what .gitignore covers", () => {
  const { ignores } = projectWith({ ".gitignore": "a.pas", ".prettierignore": "!a.pas" });
  expect(ignores("a.pas")).toBe(true);
});

test.each([
  ["no-such-list", ["--ignore-path: no-such-list does not exist."]],
  ["", []],
])("--ignore-path %j ignores nothing, with the hints %j", (path, expected) => {
  const { ignores, hints } = projectWith({ ".gitignore": "*" }, { ignorePaths: [path] });
  expect([ignores("a.pas"), hints]).toEqual([false, expected]);
});

describe("for a caller that asks git itself", () => {
  const files = { ".git/HEAD": "", ".gitignore": "a.pas", ".prettierignore": "b.pas" };
  const NAMES = ["a.pas", "b.pas"];

  test("the repository's .gitignore is not read", () => {
    const { ignores } = projectWith(files, { asksGit: true });
    expect(NAMES.filter(ignores)).toEqual(["b.pas"]);
  });

  test("that of a folder that is no repository is", () => {
    const { ignores } = projectWith({ ".gitignore": "a.pas" }, { asksGit: true });
    expect(NAMES.filter(ignores)).toEqual(["a.pas"]);
  });

  test("that of the working folder holds in a repository inside it", () => {
    const folder = folderWith({ ...files, "inner/.git/HEAD": "" });
    const { ignores } = projectIn(folder, { asksGit: true, workingFolder: folder.root });
    expect(ignores("inner/a.pas")).toBe(true);
  });

  test("one that --ignore-path names is read", () => {
    const folder = folderWith(files);
    const { ignores } = projectIn(folder, {
      asksGit: true,
      ignorePaths: [folder.path(".gitignore")],
    });
    expect(NAMES.filter(ignores)).toEqual(["a.pas"]);
  });
});
