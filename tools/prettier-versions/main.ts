// npm run test:prettier
// Runs the plugin's tests with the oldest Prettier that the package accepts, and with the newest.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The tests that go through Prettier's API or its command. */
const SUITES = [
  "plugin/editors",
  "grammar/errors",
  "plugin/files-as-saved",
  "format/inno-setup",
  "format/snapshots",
  "command/line-ends",
].map((suite) => `tests/${suite}.test.ts`);
const COPIED = ["dist", "grammar", "snapshots", "src", "tests", "package.json", "vitest.config.ts"];
/** Inside the checkout, so that every package but Prettier is found in the folders above. */
const FOLDER = "build/with-other-prettier";

const readJson = (path: string) => JSON.parse(readFileSync(path, "utf8"));

function succeeds(program: string, args: string[]): boolean {
  return spawnSync(program, args, { cwd: FOLDER, stdio: "inherit" }).status === 0;
}

function passesWith(range: string): boolean {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, "package.json"), "{}");
  if (!succeeds("npm", ["install", "--no-audit", "--no-fund", `prettier@${range}`])) return false;
  for (const name of COPIED) cpSync(name, join(FOLDER, name), { recursive: true });

  const { version } = readJson(join(FOLDER, "node_modules/prettier/package.json"));
  console.log(`Testing with Prettier ${version}.`);
  return succeeds("vitest", ["run", ...SUITES]);
}

// Vitest takes these names for filters, and says nothing if one matches no file.
const missing = SUITES.filter((suite) => !existsSync(suite));
if (missing.length > 0) throw new Error(`These tests have moved: ${missing.join(", ")}.`);

const accepted: string = readJson("package.json").peerDependencies.prettier;
const failed = [accepted.replace("^", ""), accepted].filter((range) => !passesWith(range));
for (const range of failed) console.error(`The tests fail with prettier@${range}.`);
if (failed.length > 0) process.exitCode = 1;
