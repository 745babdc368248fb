// What `--init` tells the user to do next, which depends on how the command was installed.
import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { foldersFrom } from "../../workspace/folders.js";
import { PLUGIN } from "./add-setting.js";

const NPM_FILES = /^(?:package\.json|package-lock\.json|yarn\.lock|pnpm-lock\.yaml)$/;

function isInProject(): boolean {
  return foldersFrom(resolve()).some((folder) => existsSync(join(folder, "node_modules", PLUGIN)));
}

export function commandName(): string {
  return isInProject() ? "npx prettier-pascal" : "prettier-pascal";
}

/** `files` are the configuration and ignore files. */
export function nextSteps(files: string[], isInRepository: boolean): string {
  const isInstalled = isInProject();
  const command = commandName();
  const toCommit = [...new Set([...files, ...(isInstalled ? filesOfInstall() : [])])]
    .filter((name) => !name.startsWith("../"))
    .map((name) => (/^[\w.-]+$/.test(name) ? name : `"${name}"`))
    .join(" ");

  const paragraphs = [
    isInRepository
      ? `Commit these files, so that everyone formats alike:\n  git add ${toCommit}`
      : `Commit these files to your version control, so that everyone formats alike:\n  ${toCommit}`,
    `Then see which files would change, and format them:\n  ${command} --check .\n  ${command} --write .`,
  ];
  if (isInRepository)
    paragraphs.push(
      `Or format only the lines that you change:\n  ${command} --write --changed-since HEAD`,
    );
  if (!isInstalled) {
    paragraphs.unshift(
      "prettier-pascal needs nothing more. If you also use the command prettier here,\n" +
        "install the plugin with npm. Until then prettier stops with an error, which keeps\n" +
        "it from taking your .inc files for HTML.",
    );
  }
  return paragraphs.map((paragraph) => `\n${paragraph}`).join("\n");
}

/** What `npm ci` needs in a fresh clone, with the package itself if it came from `npm pack`. */
function filesOfInstall(): string[] {
  return readdirSync(".")
    .filter((name) => NPM_FILES.test(name) || (name.startsWith(PLUGIN) && name.endsWith(".tgz")))
    .sort();
}
