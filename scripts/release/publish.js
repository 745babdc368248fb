// node scripts/release/publish.js TAG
// Makes a release on GitHub of the files in release/, and publishes to npm if NODE_AUTH_TOKEN is set.
// It needs GitHub's command `gh`. After a failure it can be run again.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import process from "node:process";
import { npm, run, runScript, say } from "../script.js";
import { CHECKSUMS, checkTag, FILES, VERSION, writeChecksums } from "./files.js";

const pathOf = (name) => `./release/${name}`;

async function publishOnGitHub(tag, paths) {
  const gh = (action, ...args) => run("gh", ["release", action, tag, ...args]);
  const exists = await gh("view").then(
    () => true,
    () => false,
  );
  if (exists) await gh("upload", "--clobber", ...paths);
  else {
    const title = `prettier-pascal ${VERSION}`;
    await gh("create", "--verify-tag", "--title", title, "--generate-notes", ...paths);
  }
  say(`The release ${tag} has its ${paths.length} files.`);
}

async function publishOnNpm() {
  if (!process.env.NODE_AUTH_TOKEN) {
    say("Nothing is published to npm, since there is no token.");
    return;
  }
  // npm takes a token only for a named registry. It fills in the variable, so no file holds the token.
  const registry = execFileSync("npm", ["config", "get", "registry"], { encoding: "utf8" }).trim();
  const scope = registry.replace(/^\w+:/, "").replace(/\/?$/, "/");
  mkdirSync("build", { recursive: true });
  writeFileSync("build/npmrc", `${scope}:_authToken=\${NODE_AUTH_TOKEN}\n`);
  await npm(["publish", "--registry", registry, "--userconfig", "build/npmrc", pathOf(FILES.npm)]);
  say(`${FILES.npm} is published to npm.`);
}

await runScript(async () => {
  const [tag] = process.argv.slice(2);
  checkTag(tag);
  const paths = Object.values(FILES).map(pathOf);
  const missing = paths.filter((path) => !existsSync(path));
  if (missing.length > 0) throw new Error(`The release lacks ${missing.join(", ")}.`);
  // Anew, since the files come from two machines.
  writeChecksums("release");
  await publishOnGitHub(tag, [...paths, pathOf(CHECKSUMS)]);
  await publishOnNpm();
});
