// Paths, and looking upwards from a folder as git and Prettier do.
import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

/** An absolute folder and those above it, nearest first. */
export function foldersFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)];
}

/** In a submodule or a linked working tree, `.git` is a file. */
export function isRepositoryRoot(folder: string): boolean {
  return existsSync(join(folder, ".git")) || existsSync(join(folder, ".hg"));
}

export function gitRootOf(folder: string): string | undefined {
  return foldersFrom(folder).find((each) => existsSync(join(each, ".git")));
}

/**
 * Two paths with one key are one file. Windows and macOS take no notice of letter case, and macOS none
 * of whether an accent is a character of its own.
 */
export function keyOfPath(path: string): string {
  if (process.platform === "darwin") return path.normalize().toLowerCase();
  return process.platform === "win32" ? path.toLowerCase() : path;
}

/** The way from a folder to a path, with `/` on every system. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}
