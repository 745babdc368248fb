// `--changed-since` among git's own rules: ignored files, linked trees, merges and hooks.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { lacks } from "../support/programs.js";
import {
  COMMAND,
  each,
  folderWith,
  GIT_ENVIRONMENT,
  MESSY,
  repositoryWith,
  ROOT,
  TIDY,
} from "./support.js";

const program = (first, last) =>
  `BEGIN\n  ${first};\n  B:=2;\n  C:=3;\n  D:=4;\n  ${last};\nEND.\n`;
const [OLD, EDITED, FIXED] = ["A:=1", "A:=10", "A := 10"].map((first) => program(first, "E:=5"));

const write = (folder, ...more) => folder.run(["--write", "--changed-since", "HEAD", ...more]);

function commit(folder, files) {
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  folder.git("add", ".");
  folder.git("commit", "--no-verify", "-m", "Change");
}

describe("an untracked file that git ignores is not new", () => {
  const ways = {
    ".gitignore": (folder) => folder.write(".gitignore", "mine/"),
    ".git/info/exclude": (folder) => folder.write(".git/info/exclude", "mine/"),
    "core.excludesFile": (folder) => {
      folder.write("list", "mine/");
      folder.git("config", "core.excludesFile", folder.path("list"));
    },
  };

  test.each(Object.keys(ways))("by %s", (way) => {
    const folder = repositoryWith({ "a.pas": OLD });
    for (const name of ["mine/b.pas", "new.pas"]) folder.write(name, MESSY);
    ways[way](folder);
    expect(write(folder).stderr).toMatch(/^1 file formatted, 1 unchanged, 1 ignored in/);
    expect(write(folder, "mine/b.pas").stderr).toContain("Skipped, since it is ignored by git.");
    expect(["mine/b.pas", "new.pas"].map(folder.text)).toEqual([MESSY, TIDY]);
  });

  test("before the first commit too", () => {
    const folder = folderWith(each(["mine/b.pas", "new.pas"], MESSY));
    folder.git("init");
    folder.write(".git/info/exclude", "mine/");
    expect(folder.listed("--changed-since", "HEAD")).toEqual(["new.pas"]);
  });

  test("but standard input that is not saved yet is", () => {
    const flags = ["--changed-since", "HEAD", "--stdin-filepath", "new.pas"];
    expect(repositoryWith({ "a.pas": OLD }).run(flags, { input: MESSY }).stdout).toBe(TIDY);
  });
});

test("a tracked file that .gitignore matches is taken, but not one that .prettierignore does", () => {
  const names = ["lib/a.pas", "theirs/b.pas"];
  const folder = repositoryWith(each([...names, "c.pas"], OLD));
  commit(folder, { ".gitignore": "lib/", ".prettierignore": "theirs/" });
  for (const name of names) folder.write(name, EDITED);
  expect(folder.run(["--check", "."]).stderr).toContain(
    "1 file would change, 0 unchanged, 2 ignored",
  );
  expect(folder.listed("--changed-since", "HEAD", "lib/a.pas")).toEqual(["lib/a.pas"]);
  write(folder);
  expect(names.map(folder.text)).toEqual([FIXED, EDITED]);
});

describe("a linked working tree inside the repository", () => {
  function withTree() {
    const folder = repositoryWith({ "a.pas": OLD });
    folder.git("worktree", "add", "trees/one");
    const tree = folder.inside("trees/one");
    commit(tree, { "a.pas": program("A:=1", "E:=50") });
    tree.write("a.pas", program("A:=10", "E:=50"));
    return { folder, tree };
  }

  test("is compared with its own HEAD, even from a hook of the outer one", () => {
    const { folder, tree } = withTree();
    const env = { GIT_DIR: folder.path(".git"), GIT_INDEX_FILE: ".git/index" };
    folder.run(["--write", "--changed-since", "HEAD"], { env });
    expect([folder.text("a.pas"), tree.text("a.pas")]).toEqual([OLD, program("A := 10", "E:=50")]);
  });

  test("is left alone if the outer one's .gitignore lists it", () => {
    const { folder } = withTree();
    folder.write(".gitignore", "trees/");
    expect(folder.listed("--changed-since", "HEAD")).toEqual([]);
  });
});

/** On `ours`. Each branch has changed one end of a.pas, and `theirs` has a new file. */
function branched() {
  const folder = repositoryWith({ "a.pas": OLD });
  folder.git("checkout", "-b", "theirs");
  commit(folder, { "a.pas": program("A:=1", "E:=50"), "theirs.pas": OLD });
  folder.git("checkout", "-b", "ours", "HEAD~");
  commit(folder, { "a.pas": EDITED });
  return folder;
}
const MERGED = program("A:=10", "E:=50");

describe("while a merge is committed", () => {
  test.each(["HEAD", "theirs..."])("%s takes only the lines that no branch has", (revision) => {
    const folder = branched();
    folder.git("merge", "--no-commit", "theirs");
    expect(folder.listed("--changed-since", revision)).toEqual(
      revision === "HEAD" ? [] : ["a.pas"],
    );
    folder.write("a.pas", MERGED.replace("C:=3", "C:=30"));
    folder.write("theirs.pas", EDITED);
    folder.run(["--write", "--changed-since", revision]);
    expect(folder.text("theirs.pas")).toBe(FIXED);
    expect(folder.text("a.pas")).toMatch(/ C := 30;\n {2}D:=4;\n {2}E:=50;/);
  });

  test("a conflict's resolution is formatted", () => {
    const folder = branched();
    commit(folder, { "a.pas": program("A:=10", "E:=51") });
    folder.start("git", ["merge", "theirs"], { env: GIT_ENVIRONMENT });
    folder.write("a.pas", program("A:=10", "E:=52"));
    write(folder);
    expect(folder.text("a.pas")).toBe(program("A:=10", "E := 52"));
  });

  test("every branch of several counts", () => {
    const folder = branched();
    folder.git("checkout", "-b", "third", "HEAD~");
    commit(folder, { "third.pas": MESSY });
    folder.git("checkout", "ours");
    folder.git("merge", "--no-commit", "theirs", "third");
    expect([folder.text("third.pas"), folder.listed("--changed-since", "HEAD")]).toEqual([
      MESSY,
      [],
    ]);
  });
});

test.skipIf(lacks("patch")).each(["my unit.pas", 'a "b".pas', "a\tb.pas"])(
  "the diff of %j can be applied",
  (name) => {
    for (const [tool, flag] of [
      ["patch", "-p1"],
      ["git", "apply"],
    ]) {
      const folder = repositoryWith({ [name]: MESSY });
      folder.must(tool, [flag], { input: folder.run(["--diff", "."]).bytes });
      expect(folder.text(name)).toBe(TIDY);
    }
  },
);

describe.skipIf(lacks("pre-commit"))("the hook for changed lines", () => {
  const env = { ...GIT_ENVIRONMENT, PRE_COMMIT_HOME: folderWith().root };

  /** The published hook, but with the command that is already built. */
  function hooked(stage) {
    const hooks = parse(readFileSync(`${ROOT}.pre-commit-hooks.yaml`, "utf8"));
    const hook = hooks.find(({ id }) => id === "prettier-pascal-changed");
    const entry = hook.entry.replace("prettier-pascal", `"${process.execPath}" "${COMMAND}"`);
    const repos = [{ repo: "local", hooks: [{ ...hook, entry, language: "system" }] }];
    const folder = branched();
    commit(folder, { ".pre-commit-config.yaml": JSON.stringify({ repos }) });
    folder.must("pre-commit", ["install", "--hook-type", stage], { env });
    return folder;
  }

  test("with --from-ref, takes what the branch has changed since it left that one", () => {
    const folder = hooked("pre-commit");
    const args = ["run", "--from-ref", "theirs", "--to-ref", "HEAD"];
    expect([folder.start("pre-commit", args, { env }).status, folder.text("a.pas")]).toEqual([
      1,
      FIXED,
    ]);
  });

  test("stops a push of messy lines", () => {
    const folder = hooked("pre-push");
    const remote = folderWith();
    remote.git("init", "--bare");
    folder.git("push", "--no-verify", remote.root, "HEAD~2:refs/heads/ours");
    const { status } = folder.start("git", ["push", remote.root, "ours"], { env });
    expect([status, folder.text("a.pas")]).toEqual([1, FIXED]);
  });

  test.each([
    ["pre-commit", "git merge --no-commit theirs && git commit --no-edit 2>&1"],
    ["pre-merge-commit", "git merge --no-edit theirs 2>&1"],
  ])("as %s, lets the other branch's lines through", (stage, script) => {
    const folder = hooked(stage);
    expect(folder.must("sh", ["-c", script], { env })).toMatch(/changed lines\)\.*Passed/);
    expect(["a.pas", "theirs.pas"].map(folder.text)).toEqual([MERGED, OLD]);
  });
});
