// What git knows of a file at the revision of `--changed-since`, in whichever repository it is.
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { onceEach } from "../../remember.js";
import { ConfigurationFailure } from "../failure.js";
import { nameOf, type FoundFile } from "../find-files.js";
import { foldersFrom, gitRootOf, keyOfPath, pathFrom } from "../folders.js";
import { Git } from "./run-git.js";
import { WorkingTree } from "./working-tree.js";

interface Place {
  tree: WorkingTree;
  /** From the tree's root, with `/`. */
  path: string;
}

export class Revision {
  private readonly rootOf = onceEach(gitRootOf);
  private readonly realPathOf = onceEach(realPathOf);
  private readonly currentRoot = this.rootOf(realPathOf(resolve()));
  private readonly treeAt = onceEach(
    (root) => new WorkingTree(new Git(root, root === this.currentRoot), this.name),
  );
  private readonly linkedTreesOf = onceEach((root) => {
    const listing = new Git(root, true).line("worktree", "list", "--porcelain");
    const folders = listing.match(/(?<=^worktree ).*/gm) ?? [];
    return folders.map((folder) => keyOfPath(realPathOf(resolve(folder))));
  });

  constructor(private readonly name: string) {}

  /** Git has no copy of a file that it ignores, so such a file must not pass for a new one. */
  isIgnored(file: FoundFile): boolean {
    const place = this.placeOf(file);
    return place !== undefined && place.tree.isIgnored(place.path);
  }

  /** Whether git finds no change in the file, so that it need not even be read. */
  isUnchanged(file: FoundFile): boolean {
    const place = this.placeOf(file);
    return place === undefined || place.tree.isUnchanged(place.path);
  }

  /** The file's bytes at the revision, and on each branch that is being merged. None if it is new. */
  originalsOf(file: FoundFile): Uint8Array[] {
    const place = this.placeOf(file);
    return place?.tree.originalsOf(place.path) ?? [];
  }

  /** Nothing for a file that a search found in a submodule. */
  private placeOf({ path, isNamed }: FoundFile): Place | undefined {
    const real = this.realPathOf(path);
    const root = this.rootOf(dirname(real));
    if (root === undefined) {
      throw new ConfigurationFailure(
        `--changed-since works only in a git repository, and ${nameOf(path)} is not in one.`,
      );
    }
    if (!isNamed && this.isSubmodule(root)) return undefined;
    return { tree: this.treeAt(root), path: pathFrom(root, real) };
  }

  /**
   * A repository inside the one that we work in has a history of its own, which lacks the revision.
   * A tree made by `git worktree add` looks the same, but shares the history.
   */
  private isSubmodule(root: string): boolean {
    const outer = this.currentRoot;
    if (outer === undefined || !foldersFrom(root).slice(1).includes(outer)) return false;
    return !this.linkedTreesOf(outer).includes(keyOfPath(root));
  }
}

/** Git knows a file by its path without symbolic links. That of standard input may not exist. */
function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
}
