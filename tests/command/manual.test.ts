// Follows the README and the recipes to the letter: every command here is read from those pages.
// They install packages from the npm registry, and need git.
import { readFileSync, rmSync } from "node:fs";
import { delimiter } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { lacks } from "../support/programs.js";
import { env, packageSource, PLUGIN } from "./package-source.js";
import { BROKEN, folderWith, MESSY, repositoryWith, ROOT, TIDY } from "./support.js";

const LONG = { timeout: 600_000 };
const [README, RECIPES] = ["README.md", "docs/recipes.md"].map((page) =>
  readFileSync(ROOT + page, "utf8"),
);

/** The page's first block of code, or span of code, that holds `marker`. */
function codeIn(page, marker) {
  const found = [...page.matchAll(/^```\w+\n([^]*?)^```|`([^`\n]+)`/gm)]
    .map(([, block, span]) => block ?? span)
    .find((code) => code.includes(marker));
  if (found === undefined) throw new Error(`The page has no code with "${marker}".`);
  return found;
}

const shell = (folder, script, more = {}) =>
  folder.start("sh", ["-e", "-c", script], { env: { ...env, ...more } });
const type = (folder, script, more = {}) =>
  folder.must("sh", ["-e", "-c", script], { env: { ...env, ...more } });

/** A recipe, as the page says to type it where npm has installed the command in the project. */
const recipeWithNpx = (marker) =>
  codeIn(RECIPES, marker).replaceAll("prettier-pascal --", "npx prettier-pascal --");

function commit(folder, more) {
  folder.git("add", ".");
  return shell(folder, "git commit -m Test", more);
}

function cloneOf(project) {
  const clone = folderWith();
  clone.git("clone", project.root, ".");
  return clone;
}

const ansi = (text) => Buffer.from(`{ Caf\u00e9 }\n${text}`.replaceAll("\n", "\r\n"), "latin1");
const OLD = "BEGIN\n  A:=1;\n  B:=2\nEND.\n";
const newProject = () =>
  repositoryWith({
    "src/Main.pas": ansi(MESSY),
    "src/Old.pas": OLD,
    "src/Defines.inc": "{$define A}\nconst B=1;\n",
    "src/Word_TLB.pas": MESSY,
  });

let source;
beforeAll(() => {
  source = packageSource();
});

describe("from a clone", LONG, () => {
  let clone;
  let installed;
  beforeAll(() => {
    const [beside, prefix] = [folderWith(), folderWith()];
    beside.git("clone", source.root, PLUGIN);
    clone = beside.inside(PLUGIN);
    installed = {
      npm_config_prefix: prefix.root,
      PATH: prefix.path("bin") + delimiter + process.env.PATH,
    };
    type(clone, codeIn(README, "npm ci"));
    type(clone, codeIn(README, "npm install --global"), installed);
  }, LONG.timeout);

  test("the command sets a project up, and formats changed lines or everything", () => {
    const project = newProject();
    const advice = type(project, codeIn(README, "prettier-pascal --init"), installed);
    type(project, `${/git add .*/.exec(advice)} && git commit -m "Set up"`);
    project.write("src/Old.pas", OLD.replace("2", "3"));
    type(project, codeIn(README, "--changed-since HEAD"), installed);
    expect(project.text("src/Old.pas")).toBe(OLD.replace(":=2", " := 3"));

    type(project, codeIn(README, "prettier-pascal --write ."), installed);
    expect(project.bytes("src/Main.pas")).toEqual(ansi(TIDY));
    expect(project.text("src/Word_TLB.pas")).toBe(MESSY);
  });

  test("the sample is formatted", () => {
    const expected = readFileSync(`${ROOT}snapshots/statements/statements.out.pas`, "utf8");
    expect(type(clone, codeIn(README, "--plugin ./dist"))).toContain(expected);
  });

  test("a packed file lets a team go line by line, with no need of the clone", () => {
    const project = clone.inside("../project");
    project.write("Old.pas", OLD);
    type(project, "git init --initial-branch main && git add . && git commit -m Start");
    project.must("npm", ["pack", clone.root], { env });
    type(project, codeIn(RECIPES, "-*.tgz"));
    expect(project.git("status", "--short")).toBe("");
    rmSync(clone.root, { recursive: true });

    const branch = cloneOf(project);
    const check = `npm ci\n${recipeWithNpx("origin/main...")}`;
    branch.write("Old.pas", OLD.replace("2", "3"));
    expect(shell(branch, check)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("   A:=1;\n-  B:=3\n+  B := 3\n"),
    });
    type(branch, recipeWithNpx("--write --changed-since HEAD"));
    commit(branch);
    expect(shell(branch, check).status).toBe(0);
  });
});

describe("from a git URL", LONG, () => {
  let project;
  let advice;
  beforeAll(() => {
    project = newProject();
    advice = type(project, codeIn(README, "git+URL").replace("URL", `file://${source.root}`));
  }, LONG.timeout);

  test("the README commits all that was written, as --init advises", () => {
    expect(project.git("status", "--short")).toBe("");
    expect(codeIn(README, "git+URL")).toContain(/git add .*/.exec(advice)[0]);
  });

  test("a fresh clone fails the CI check, until the code base is formatted", () => {
    const clone = cloneOf(project);
    const check = `npm ci\n${recipeWithNpx("--check --diff .")}`;
    expect(shell(clone, check)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("+++ b/src/Main.pas"),
    });
    type(clone, recipeWithNpx(".git-blame-ignore-revs"));
    expect(shell(clone, check.replace("npm ci\n", "")).status).toBe(0);
    type(clone, recipeWithNpx("merge.pascal.driver"));
    expect(clone.git("blame", "--porcelain", "src/Old.pas")).not.toContain("summary Format");

    const formatted = clone.git("rev-parse", "HEAD").trim();
    clone.git("switch", "--create", "old", "HEAD~2");
    clone.write("src/Old.pas", OLD.replace("2", "3"));
    commit(clone);
    type(clone, `git rebase ${formatted}`);
    expect(clone.text("src/Old.pas")).toBe("begin\n  A := 1;\n  B := 3\nend.\n");
  });

  test.skipIf(lacks("svn"))("the Subversion recipe merges a branch across the formatting", () => {
    const [server, copy] = [folderWith(), project.inside("copy")];
    const url = `file://${server.root}`;
    type(server, `svnadmin create . && svn mkdir -m Start ${url}/trunk`);
    type(project, `svn checkout ${url}/trunk copy`);
    copy.write("Main.pas", OLD);
    type(copy, `svn add Main.pas && svn commit -m Add && svn copy -m Branch ^/trunk ^/topic`);
    type(copy, "npx prettier-pascal --write --no-config Main.pas && svn commit -m Format");
    type(copy, "svn switch ^/topic");
    copy.write("Main.pas", OLD.replace("2", "3"));
    type(copy, "svn commit -m Edit && svn switch ^/trunk && svn merge --accept postpone ^/topic");
    expect(type(copy, "svn status")).toMatch(/^C +Main\.pas$/m);

    type(copy, recipeWithNpx("svn resolve"));
    expect(copy.text("Main.pas")).toBe("begin\n  A := 1;\n  B := 3\nend.\n");
    expect(type(copy, "svn status")).toMatch(/^M +Main\.pas$/m);
    rmSync(copy.root, { recursive: true });
  });

  test("with the README's configuration, prettier takes an include file for Pascal", () => {
    const sample = project.inside("sample");
    sample.write(".prettierrc", codeIn(README, '"printWidth"'));
    sample.write("a.inc", `const\n  A = ${"1 + ".repeat(22)}1;\n`);
    expect(shell(sample, codeIn(README, "npx prettier --check")).status).toBe(0);
    rmSync(sample.root, { recursive: true });
  });

  test("lint-staged fixes a messy commit, and stops a broken one", () => {
    // Later versions need a later Node than the oldest that this package runs on.
    type(project, `${codeIn(RECIPES, "--save-dev lint-staged")}@15`);
    project.write(".lintstagedrc.json", codeIn(RECIPES, '"prettier-pascal --write"'));
    type(project, codeIn(RECIPES, ".git/hooks/pre-commit"));

    project.write("src/Messy.PAS", MESSY);
    expect(commit(project).status).toBe(0);
    expect(project.git("show", "HEAD:src/Messy.PAS")).toBe(TIDY);
    project.write("broken.pas", BROKEN);
    expect(commit(project)).toMatchObject({ status: 1, stderr: expect.stringContaining(":3:8:") });
  });
});

// CI installs pre-commit, and so never skips this.
describe.skipIf(lacks("pre-commit"))("pre-commit", LONG, () => {
  const home = { PRE_COMMIT_HOME: folderWith().root };

  test.each([
    ["prettier-pascal", "begin\n  A := 1;\n  B := 3\nend.\n"],
    ["prettier-pascal-changed", OLD.replace(":=2", " := 3")],
  ])("%s stops a messy commit, and fixes the file", (id, expected) => {
    expect(RECIPES).toContain(`\`${id}\``);
    const configuration = codeIn(RECIPES, "repos:")
      .replace("URL", source.root)
      .replace("REVISION", `"${source.git("rev-parse", "HEAD").trim()}"`)
      .replace(/id: .*/, `id: ${id}`);
    const project = repositoryWith({
      ".pre-commit-config.yaml": `default_language_version: { node: system }\n${configuration}`,
      "src/Old.PAS": OLD,
    });
    type(project, codeIn(RECIPES, "pre-commit install"), home);

    project.write("src/Old.PAS", OLD.replace("2", "3"));
    const stopped = commit(project, home);
    expect([stopped.status, stopped.stderr]).toEqual([1, expect.stringContaining("were modified")]);
    expect(project.text("src/Old.PAS")).toBe(expected);
    expect(commit(project, home).status).toBe(0);
  });
});
