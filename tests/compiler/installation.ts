// Finds Free Pascal's compiler, compiled units and sources, or says what to install.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

export function missing(what: string, debianPackage: string): never {
  console.error(`${what} On Debian or Ubuntu: sudo apt-get install ${debianPackage}`);
  process.exit(1);
}

/** The folder that has the sources of the installed compiler's packages. */
export function findPackageSources(): string {
  const { stdout, status } = spawnSync("fpc", ["-iV"], { encoding: "utf8" });
  if (status !== 0) missing("Free Pascal's compiler, fpc, is not on the PATH.", "fp-compiler");
  const root = process.env.FPCDIR ?? join("/usr/share/fpcsrc", stdout.trim());
  const packages = join(root, "packages");
  if (!existsSync(packages)) {
    missing(
      `Free Pascal's sources are not in ${root}; FPCDIR may name their folder.`,
      "fpc-source",
    );
  }
  return packages;
}
