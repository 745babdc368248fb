import { cpSync, symlinkSync } from "node:fs";
import { GIT_ENVIRONMENT, repositoryWith, ROOT } from "./support.js";

export const PLUGIN = "prettier-plugin-object-pascal";

export const env = {
  ...GIT_ENVIRONMENT,
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
};

const SOURCES = [
  ...["grammar", "src", "scripts", "snapshots", "README.md", "LICENSE", ".gitignore"],
  ...["package.json", "package-lock.json", "tsconfig.json", ".pre-commit-hooks.yaml"],
  // Its `foreground-scripts=false` keeps `npm pack` quiet: pre-commit takes all it prints for a name.
  ".npmrc",
];

/** The working tree as a repository of its own, so that building it leaves dist/ alone. */
export function packageSource() {
  const source = repositoryWith({ LICENSE: "" });
  const filter = (path) => !path.endsWith("node_modules");
  for (const name of SOURCES) cpSync(ROOT + name, source.path(name), { recursive: true, filter });
  source.git("add", ".");
  source.git("commit", "-m", "Copy");
  symlinkSync(`${ROOT}node_modules`, source.path("node_modules"));
  return source;
}
