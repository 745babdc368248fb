// These install packages from the npm registry, and need git.
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { BROKEN, folderWith, MESSY, ROOT, TIDY } from "./support.js";

const PLUGIN = "prettier-plugin-object-pascal";
const SOURCES = ["grammar", "src", "scripts", "package.json", "package-lock.json", "tsconfig.json"];
const { peerDependencies } = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8"));
const OLDEST_PRETTIER = peerDependencies.prettier.replace("^", "");

const env = {
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.invalid",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.invalid",
};

function projectWith(files, packages) {
  const folder = folderWith({ "package.json": "{}", ".gitignore": "node_modules", ...files });
  folder.must("npm", ["install", ...packages], { env });
  return folder;
}

const npx = (folder, ...args) => folder.must("npx", ["--no", "--", ...args], { env });

function commit(folder, moreEnv = {}) {
  folder.must("git", ["add", "."], { env });
  return folder.start("git", ["commit", "-m", "Test"], { env: { ...env, ...moreEnv } });
}

/** A code block of the recipes page, so that what is tested is what people copy. */
function recipe(marker) {
  const blocks = readFileSync(`${ROOT}docs/recipes.md`, "utf8").match(/(?<=```\w+\n)[^`]+/g);
  return blocks.find((block) => block.includes(marker));
}

/** The working tree as a repository of its own, so that building it leaves dist/ alone. */
let source;
let tarball;

beforeAll(() => {
  source = folderWith();
  for (const name of [...SOURCES, ".pre-commit-hooks.yaml", ".gitignore", "README.md", "LICENSE"])
    cpSync(ROOT + name, source.path(name), { recursive: true });
  // Its `foreground-scripts=false` keeps `npm pack` quiet: pre-commit takes all it prints for a name.
  cpSync(`${ROOT}.npmrc`, source.path(".npmrc"));
  source.must("git", ["init"], { env });
  expect(commit(source).status).toBe(0);
  symlinkSync(`${ROOT}node_modules`, source.path("node_modules"));
  source.must("npm", ["pack"], { env });
  tarball = source.path(readdirSync(source.root).find((name) => name.endsWith(".tgz")));
});

describe("the tarball", () => {
  let project;
  beforeAll(() => {
    project = projectWith({}, [tarball, "lint-staged@15"]);
  });

  test("gives a command that needs no configuration, and brings Prettier", () => {
    project.write("a.pas", MESSY);
    npx(project, "prettier-pascal", "--write", ".");
    expect(project.text("a.pas")).toBe(TIDY);
    expect(npx(project, "prettier-pascal", "--encoding", "gbk", "*.pas")).toBe(TIDY);
  });

  test("has the licences of what is bundled", () => {
    const notices = project.text(`node_modules/${PLUGIN}/dist/THIRD-PARTY-NOTICES.txt`);
    expect(notices).toMatch(/^chevrotain \d.*\n\s+Apache License/m);
  });

  test("has type declarations, which know the plugin's option", () => {
    project.write(
      "use.mts",
      `import type { Options } from "prettier";
       import plugin from "${PLUGIN}";
       export const good: Options = { plugins: [plugin], pascalNameCase: "preserve" };
       // @ts-expect-error
       export const bad: Options = { pascalNameCase: "upper" };`,
    );
    const tsc = `${ROOT}node_modules/typescript/bin/tsc`;
    const args = [tsc, "--noEmit", "--strict", "--module", "nodenext", "--lib", "es2023,dom"];
    expect(project.start(process.execPath, [...args, "use.mts"])).toMatchObject({
      status: 0,
      stdout: "",
    });
  });

  test("with the lint-staged recipe, fixes a messy commit and stops a broken one", () => {
    project.must("git", ["init"], { env });
    expect(commit(project).status).toBe(0);
    project.write(".lintstagedrc.json", recipe('prettier-pascal --write"'));
    project.must("sh", ["-e", "-c", recipe(".git/hooks/pre-commit")]);

    project.write("src/Messy.PAS", MESSY);
    expect(commit(project).status).toBe(0);
    expect(project.must("git", ["show", "HEAD:src/Messy.PAS"])).toBe(TIDY);
    project.write("broken.pas", BROKEN);
    expect(commit(project)).toMatchObject({ status: 1, stderr: expect.stringContaining(":3:8:") });
  });
});

test(`plugin and command work with Prettier ${OLDEST_PRETTIER}, the oldest allowed`, () => {
  const files = { "a.pas": `\ufeff${MESSY}\r\n`, ".editorconfig": "[*.pas]\nindent_style = tab" };
  const project = projectWith(files, [`prettier@${OLDEST_PRETTIER}`, tarball]);
  const expected = `\ufeff${TIDY.replaceAll("  ", "\t").replaceAll("\n", "\r\n")}`;
  expect(npx(project, "prettier", "--version")).toBe(`${OLDEST_PRETTIER}\n`);
  expect(npx(project, "prettier", "--plugin", PLUGIN, "a.pas")).toBe(expected);
  expect(npx(project, "prettier-pascal", "a.pas")).toBe(expected);
});

test("a git URL gives the plugin and the command", { timeout: 300_000 }, () => {
  const project = projectWith({ "a.pas": MESSY }, ["prettier", `git+file://${source.root}`]);
  expect(npx(project, "prettier-pascal", "a.pas")).toBe(TIDY);
  npx(project, "prettier", "--plugin", PLUGIN, "--write", "a.pas");
  expect(project.text("a.pas")).toBe(TIDY);
});

const lacksPreCommit = spawnSync("pre-commit", ["--version"]).error !== undefined;

// CI installs pre-commit, and so never skips this.
test.skipIf(lacksPreCommit && !process.env.REQUIRE_PRE_COMMIT)(
  "the pre-commit recipe stops a messy commit and fixes the file",
  { timeout: 300_000 },
  () => {
    const revision = source.must("git", ["rev-parse", "HEAD"]).trim();
    const configuration = recipe("repos:")
      .replace(/repo: .*/, `repo: ${source.root}`)
      .replace(/rev: .*/, `rev: "${revision}"`);
    const project = folderWith({
      ".pre-commit-config.yaml": `default_language_version: { node: system }\n${configuration}`,
      "src/Messy.PAS": MESSY,
    });
    const home = { PRE_COMMIT_HOME: folderWith().root };
    project.must("git", ["init"], { env });
    project.must("pre-commit", ["install"], { env: { ...env, ...home } });

    const stopped = commit(project, home);
    expect([stopped.status, stopped.stderr]).toEqual([1, expect.stringContaining("were modified")]);
    expect(project.text("src/Messy.PAS")).toBe(TIDY);
    expect(commit(project, home).status).toBe(0);
  },
);
