// Finds Free Pascal's compiler, compiled units and sources, or says what to install.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export function missing(what: string, debianPackage: string): never {
  console.error(`${what} On Debian or Ubuntu: sudo apt-get install ${debianPackage}`);
  process.exit(1);
}

/** The answer to an option such as `-iV`. */
export function askCompiler(option: string): string {
  const { stdout, status } = spawnSync("fpc", [option], { encoding: "utf8" });
  if (status !== 0) missing("Free Pascal's compiler, fpc, is not on the PATH.", "fp-compiler");
  return stdout.trim();
}

/** A folder of the installed compiler's sources. */
export function findSources(name: "packages" | "compiler"): string {
  const version = askCompiler("-iV");
  const root = process.env.FPCDIR ?? join("/usr/share/fpcsrc", version);
  if (!existsSync(join(root, name))) {
    missing(
      `Free Pascal's sources are not in ${root}; FPCDIR may name their folder.`,
      "fpc-source",
    );
  }
  return join(root, name);
}

/** The compiler's messages in English, which are installed beside its executable. */
export function findMessageFile(): string {
  const path = join(dirname(realpathSync(askCompiler("-PB"))), "msg", "errore.msg");
  if (!existsSync(path)) missing(`Free Pascal's messages are not in ${path}.`, "fp-compiler");
  return path;
}

/** A new folder, which goes when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "pascal-compiler-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
