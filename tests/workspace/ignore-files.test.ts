import { getFileInfo } from "prettier";
import { describe, expect, test } from "vitest";
import { each, folderWith, MESSY, TIDY, utf16 } from "../command/support.js";

describe("those of the working folder", () => {
  const names = ["a.pas", "gen/b.pas", "lib/c.pas", "lib/keep.pas", "src/Old.pas", "src/gen/d.pas"];
  const files = {
    ...each(names, MESSY),
    ".gitignore": "/gen/\r\nold.*\r\n",
    ".prettierignore": "# Not ours\nlib/*\n!lib/keep.pas\n",
    "src/list": "gen",
  };

  test.each([[[".gitignore", ".prettierignore"]], [["src/list"]]])(
    "%j mean what they mean to Prettier",
    async (lists) => {
      const folder = folderWith(files);
      const expected = [];
      for (const name of names) {
        const info = await getFileInfo(folder.path(name), { ignorePath: lists.map(folder.path) });
        if (!info.ignored) expected.push(name);
      }
      expect(expected).not.toEqual(names);
      const flags = lists.length === 1 ? ["--ignore-path", lists[0]] : [];
      expect(folder.listed(...flags, ".")).toEqual(expected);
    },
  );

  test("hold for a file that is named, as a hook names it", () => {
    const folder = folderWith(files);
    expect(folder.run(["--write", "lib/c.pas"]).status).toBe(0);
    expect(folder.run(["lib/c.pas"])).toMatchObject({ status: 0, stdout: MESSY });
  });
});

describe("those of the file's folder and above", () => {
  const names = ["a.pas", "lib/b.pas", "src/old.pas", "src/keep.gen.pas", "src/sub/c.gen.pas"];
  const project = () =>
    folderWith({
      ...each(
        names.map((name) => `repo/${name}`),
        MESSY,
      ),
      ".prettierignore": "a.pas",
      "repo/.git/HEAD": "",
      "repo/.prettierignore": "/lib\n*.gen.pas",
      "repo/src/.prettierignore": "!keep.gen.pas",
      "repo/src/.gitignore": "/old.pas",
      "elsewhere/list": "keep.*",
    });
  const listedFrom = (folder, cwd, ...flags) =>
    folder
      .run(["-l", ...flags, folder.path("repo")], { cwd: folder.path(cwd) })
      .stdout.match(/[\w.]+\.pas/g);

  test.each(["repo", "repo/src/sub", "elsewhere"])("hold from %s, up to the root", (cwd) => {
    expect(listedFrom(project(), cwd)).toEqual(["a.pas", "keep.gen.pas"]);
  });

  test("add to those of the working folder", () => {
    expect(listedFrom(project(), ".")).toEqual(["keep.gen.pas"]);
  });

  test("hold outside a repository too", () => {
    const folder = folderWith({ "src/a.pas": MESSY, ".prettierignore": "/src/a.pas" });
    expect(folderWith().run([folder.path("src/a.pas")]).stdout).toBe(MESSY);
  });

  test("give way to --ignore-path", () => {
    const listed = listedFrom(project(), "elsewhere", "--ignore-path", "list");
    expect(listed).toEqual(["a.pas", "b.pas", "old.pas", "c.gen.pas"]);
  });

  test("are named to someone who names an ignored file or folder", () => {
    const folder = project();
    expect(folder.run(["--write", "repo/src/old.pas"])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/old.pas: Skipped, since it is ignored by repo.src..gitignore/),
    });
    expect(folder.run(["--write", "repo/lib"]).stderr).toContain("ignored by repo/.prettierignore");
  });
});

describe("as Windows saves them", () => {
  const text = "lib\\Third\r\nCaf\u00e9.pas\r\n";
  test.each([
    ["UTF-16", utf16(text)],
    ["UTF-16 of the other order", utf16(text).swap16()],
    ["a byte order mark", `\ufeff${text}`],
    ["ANSI", Buffer.from(text, "latin1")],
  ])("%s", (_, content) => {
    const files = each(["a.pas", "lib/Third/b.pas", "Caf\u00e9.pas"], MESSY);
    expect(folderWith({ ...files, ".prettierignore": content }).listed(".")).toEqual(["a.pas"]);
  });

  test("a backslash parts folders before a letter, a digit or _, and escapes anything else", () => {
    const ignored = ["a/_b/1/c.pas", "d/e.pas", "#f.pas", "!g.pas", "[h].pas", "i j.pas"];
    const folder = folderWith({
      ...each([...ignored, "h.pas"], MESSY),
      ".prettierignore":
        String.raw`a\_b\1\c.pas|.\d\|\#f.pas|\!g.pas|\[h\].pas|i\ j.pas`.replaceAll("|", "\n"),
    });
    expect(folder.listed(".")).toEqual(["h.pas"]);
  });

  test("a backslash before a star gets a hint", () => {
    const folder = folderWith({ "lib/a.pas": MESSY, ".prettierignore": "lib\\*.pas" });
    expect(folder.run(["."])).toMatchObject({
      stdout: TIDY,
      stderr: expect.stringContaining('Did you mean "lib/*.pas"?'),
    });
  });
});
