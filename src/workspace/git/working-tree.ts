// One working tree, compared with a revision. Paths count from its root, and have `/`.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { keyOfPath } from "../folders.js";
import { baseCommits } from "./base-commits.js";
import type { Git } from "./run-git.js";

interface Base {
  commit: string;
  /** By key, each file that differs from the commit, with its path there if it has one. */
  changed: Map<string, string | undefined>;
}

export class WorkingTree {
  private readonly bases: Base[];
  private readonly tracked: Map<string, string>;
  /** Untracked, and not ignored. Listed on first use, as git has to search the whole tree. */
  private untracked: Map<string, string> | undefined;

  constructor(
    private readonly git: Git,
    revision: string,
  ) {
    this.bases = baseCommits(git, revision).map((commit) => this.compareWith(commit));
    this.tracked = this.listFiles("--cached");
  }

  /** By .gitignore, .git/info/exclude or `core.excludesFile`. Git never ignores a file that it tracks. */
  isIgnored(path: string): boolean {
    // The path of standard input need not exist.
    if (this.tracked.has(keyOfPath(path)) || !existsSync(join(this.git.root, path))) return false;
    this.untracked ??= this.listFiles("--others", "--exclude-standard");
    return !this.untracked.has(keyOfPath(path));
  }

  isUnchanged(path: string): boolean {
    const key = keyOfPath(path);
    return this.tracked.has(key) && this.bases.some(({ changed }) => !changed.has(key));
  }

  /** The file's bytes in each commit that has it. */
  originalsOf(path: string): Uint8Array[] {
    const key = keyOfPath(path);
    if (!this.tracked.has(key)) return [];
    return this.bases.flatMap(({ commit, changed }) => {
      const oldPath = changed.has(key) ? changed.get(key) : this.tracked.get(key);
      // The filters give the bytes as a checkout would, in the `working-tree-encoding` for one.
      // Behind the hash, git cannot take the path for a flag.
      return oldPath ? [this.git.run("cat-file", "--filters", `${commit}:${oldPath}`)] : [];
    });
  }

  private listFiles(...flags: string[]): Map<string, string> {
    return new Map(
      this.git.list("ls-files", "-z", ...flags).map((path) => [keyOfPath(path), path]),
    );
  }

  private compareWith(commit: string): Base {
    const changed: Base["changed"] = new Map();
    const fields = this.git.list("diff", "--name-status", "-z", "--find-renames", commit, "--");
    for (let at = 0; at < fields.length;) {
      const status = fields[at++][0];
      const oldPath = fields[at++];
      const path = status === "R" ? fields[at++] : oldPath;
      changed.set(keyOfPath(path), status === "A" ? undefined : oldPath);
    }
    return { commit, changed };
  }
}
