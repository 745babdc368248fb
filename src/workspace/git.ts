// What git knows of a file at the revision of `--changed-since`. Git is started without a shell. It
// sees the revision only after `--end-of-options`, and a path only behind a commit's hash.
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { ConfigurationFailure, reasonOf } from "./failure.js";
import { nameOf, type FoundFile } from "./find-files.js";
import { onceEach } from "../remember.js";
import { foldersFrom, gitRootOf, keyOfPath, pathFrom } from "./folders.js";

interface Place {
  repository: Repository;
  /** From the repository's root, with `/`. */
  path: string;
}

/** As in `git diff`, `main...` is the commit at which the current branch left `main`. */
const FORK_POINT = /(?<=.)\.\.\.(?:HEAD)?$/;

export class Revision {
  private readonly rootOf = onceEach(gitRootOf);
  private readonly repositoryAt = onceEach((root) => new Repository(root, this.name));

  constructor(private readonly name: string) {}

  /** Whether git finds no change in the file, so that it need not even be read. */
  isUnchanged(file: FoundFile): boolean {
    const place = this.placeOf(file);
    return place === undefined || place.repository.isUnchanged(place.path);
  }

  /** The file's bytes at the revision, or nothing if it is new. */
  originalOf(file: FoundFile): Uint8Array | undefined {
    const place = this.placeOf(file);
    return place?.repository.originalOf(place.path);
  }

  /** Nothing for a file that a search found in a submodule. */
  private placeOf({ path, isNamed }: FoundFile): Place | undefined {
    const real = realPathOf(path);
    const root = this.rootOf(dirname(real));
    if (root === undefined) {
      throw new ConfigurationFailure(
        `--changed-since works only in a git repository, and ${nameOf(path)} is not in one.`,
      );
    }
    if (!isNamed && this.isSubmodule(root)) return undefined;
    return { repository: this.repositoryAt(root), path: pathFrom(root, real) };
  }

  /** A repository inside the one that we work in has a history of its own, which lacks the revision. */
  private isSubmodule(root: string): boolean {
    const outer = this.rootOf(realPathOf(resolve()));
    return outer !== undefined && foldersFrom(root).slice(1).includes(outer);
  }
}

/** Git knows a file by its path without symbolic links. That of standard input may not exist. */
function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
}

class Repository {
  /** Missing before the first commit. */
  private readonly commit: string | undefined;
  private readonly tracked = new Map<string, string>();
  /** For each file that differs from the commit, its path there if it has one. */
  private readonly changed = new Map<string, string | undefined>();

  constructor(
    private readonly root: string,
    revision: string,
  ) {
    this.commit = this.commitOf(revision);
    if (this.commit === undefined) return;
    for (const path of this.list("ls-files", "-z")) this.tracked.set(keyOfPath(path), path);
    const fields = this.list("diff", "--name-status", "-z", "--find-renames", this.commit, "--");
    for (let at = 0; at < fields.length;) {
      const status = fields[at++][0];
      const oldPath = fields[at++];
      const path = status === "R" ? fields[at++] : oldPath;
      this.changed.set(keyOfPath(path), status === "A" ? undefined : oldPath);
    }
  }

  isUnchanged(path: string): boolean {
    return this.tracked.has(keyOfPath(path)) && !this.changed.has(keyOfPath(path));
  }

  originalOf(path: string): Uint8Array | undefined {
    const key = keyOfPath(path);
    if (!this.tracked.has(key)) return undefined;
    const oldPath = this.changed.has(key) ? this.changed.get(key) : this.tracked.get(key);
    if (oldPath === undefined) return undefined;
    // The filters give the bytes as a checkout would, in the `working-tree-encoding` for one.
    return this.git("cat-file", "--filters", `${this.commit}:${oldPath}`);
  }

  private commitOf(revision: string): string | undefined {
    const hashOf = (name: string): string =>
      this.hash("rev-parse", "--verify", "--quiet", "--end-of-options", name);
    const name = revision.replace(FORK_POINT, "");
    // In two steps, since a revision such as `:/words` would take `^{commit}` for more words.
    const object = hashOf(name);
    const commit = /^[\da-f]+$/.test(object) ? hashOf(`${object}^{commit}`) : "";
    if (commit === "" && revision === "HEAD") return undefined;
    if (commit === "") {
      throw new ConfigurationFailure(
        `--changed-since: git knows no revision "${name}" in the repository at ${this.root}. ` +
          `Give a branch, a tag or a commit. In a shallow clone, fetch it first.`,
      );
    }
    const base = name === revision ? commit : this.hash("merge-base", commit, "HEAD");
    if (base !== "") return base;
    throw new ConfigurationFailure(
      `--changed-since: git finds no commit that "${name}" and HEAD share. ` +
        `In a shallow clone, run git fetch --unshallow first.`,
    );
  }

  private hash(...args: string[]): string {
    return String(this.git(...args)).trim();
  }

  private list(...args: string[]): string[] {
    return String(this.git(...args))
      .split("\0")
      .slice(0, -1);
  }

  private git(...args: string[]): Buffer {
    // Loaded here, since it brings in all of Node's networking and most runs need no git.
    const { spawnSync } = process.getBuiltinModule("node:child_process");
    const { error, status, stdout, stderr } = spawnSync(
      "git",
      ["-C", this.root, "--no-optional-locks", ...args],
      { maxBuffer: Infinity, stdio: ["ignore", "pipe", "pipe"], windowsHide: true },
    );
    if (error)
      throw new ConfigurationFailure(`--changed-since cannot start git: ${reasonOf(error)}.`);
    const foundNothing = status === 1 && ["rev-parse", "merge-base"].includes(args[0]);
    if (status === 0 || foundNothing) return stdout;
    throw new ConfigurationFailure(
      `--changed-since: git failed in ${nameOf(this.root)}: ${String(stderr).trim()}`,
    );
  }
}
