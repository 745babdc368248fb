// From files, folders and globs, as someone on Windows would type them, to the files they mean.
import type FastGlob from "fast-glob";
import { existsSync, readdirSync, statSync, type Dirent } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve, sep } from "node:path";
import { attempt, reasonOf } from "./failure.js";
import { onceEach } from "../remember.js";
import { pathFrom } from "./folders.js";
import { languageOfPath } from "./language.js";

export interface FoundFile {
  /** Absolute. */
  path: string;
  size: number;
  /** The user named it, so it is an error if it is not Pascal. */
  isNamed: boolean;
}

const SKIPPED_FOLDERS = new Set([
  ...["node_modules", ".git", ".hg", ".svn", ".jj", ".sl", ".bzr", "cvs"],
  // The IDEs keep old copies of units in these.
  ...["__history", "__recovery", "backup"],
]);

const MAY_BE_GLOB = /[*?[{(]/;

/** The path as messages show it. */
export function nameOf(path: string): string {
  return pathFrom("", path) || ".";
}

/** In the patterns' order, each file once. A pattern that starts with `!` takes files away. */
export function findFiles(patterns: string[], onError: (message: string) => void): FoundFile[] {
  const files = new Map<string, FoundFile>();
  const exclusions = patterns.filter((pattern) => pattern[0] === "!" && !existsSync(pattern));
  for (const pattern of patterns) {
    if (exclusions.includes(pattern)) continue;
    const found = expand(pattern, onError);
    if (found.length === 0) onError(`No Pascal files match "${pattern}".`);
    for (const file of found) if (!files.has(file.path)) files.set(file.path, file);
  }
  for (const pattern of exclusions) {
    for (const { path } of expand(pattern.slice(1), () => {})) files.delete(path);
  }
  return [...files.values()];
}

/** The absolute paths of the files that a search of this folder finds. */
export function pascalFilesUnder(folder: string, onError: (message: string) => void): string[] {
  return pascalInOrder(filesUnder(folder, lister(onError)));
}

function expand(typed: string, onError: (message: string) => void): FoundFile[] {
  const pattern = existsSync(typed) ? typed : typed.replaceAll("\\", "/");
  const list = lister(onError);
  const path = pattern === "" ? undefined : inAnyCase(resolve(pattern));
  if (path !== undefined && !statSync(path).isDirectory())
    return [{ path, size: sizeOf(path), isNamed: true }];
  const paths = path === undefined ? matchGlob(pattern, list) : filesUnder(path, list);
  return pascalInOrder(paths).map((path) => ({ path, size: sizeOf(path), isNamed: false }));
}

/** Sorted with `/` on every system, since `\` would put `1\a.pas` after `10\a.pas`. */
function pascalInOrder(paths: string[]): string[] {
  return paths
    .filter(languageOfPath)
    .map((path) => path.replaceAll(sep, "/"))
    .sort()
    .map((path) => path.replaceAll("/", sep));
}

function lister(onError: (message: string) => void): (folder: string) => Dirent[] {
  return (folder) => {
    try {
      return entriesOf(folder);
    } catch (error) {
      onError(`${nameOf(folder)}: ${reasonOf(error)}`);
      return [];
    }
  };
}

/** A file that cannot be measured cannot be read either, and is reported then. */
function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

/** As in Prettier, a search does not follow symbolic links. */
function entriesOf(folder: string): Dirent[] {
  return attempt("read the folder", () => readdirSync(folder, { withFileTypes: true })).filter(
    (entry) =>
      entry.isDirectory() ? !SKIPPED_FOLDERS.has(entry.name.toLowerCase()) : entry.isFile(),
  );
}

function filesUnder(folder: string, list: (folder: string) => Dirent[]): string[] {
  return list(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(path, list) : [path];
  });
}

function matchGlob(pattern: string, list: (folder: string) => Dirent[]): string[] {
  if (!MAY_BE_GLOB.test(pattern)) return [];
  // Loaded here, because it takes longer to load than a unit takes to format.
  const glob: typeof FastGlob = createRequire(import.meta.url)("fast-glob");
  const { folder, rest } = splitGlob(pattern);
  const readFolder = (path: string): Dirent[] => {
    const existing = inAnyCase(path);
    return existing !== undefined && statSync(existing).isDirectory() ? list(existing) : [];
  };
  return glob
    .sync(rest, {
      cwd: folder,
      absolute: true,
      dot: true,
      caseSensitiveMatch: false,
      suppressErrors: true,
      // It always asks for entries with their types, though its declarations also allow for names.
      fs: { readdirSync: readFolder as unknown as FastGlob.FileSystemAdapter["readdirSync"] },
    })
    .flatMap((path) => inAnyCase(resolve(path)) ?? []);
}

/** Splits off the folders that exist as written, such as `Program Files (x86)`. */
function splitGlob(pattern: string): { folder: string; rest: string } {
  for (let end = pattern.lastIndexOf("/"); end > 0; end = pattern.lastIndexOf("/", end - 1)) {
    const folder = inAnyCase(resolve(pattern.slice(0, end + 1)));
    if (folder !== undefined && end + 1 < pattern.length)
      return { folder, rest: pattern.slice(end + 1) };
  }
  return { folder: resolve(), rest: pattern };
}

/** An absolute path, with as much of it as exists in the letter case that its folders list. */
export function asListed(path: string): string {
  if (dirname(path) === path) return inAnyCase(path) ?? path;
  return inAnyCase(path) ?? join(asListed(dirname(path)), basename(path));
}

/**
 * The existing path that differs from this absolute one in letter case at most, spelled as its folders
 * list it. On Windows and macOS any spelling exists, and one file must not pass for two.
 */
function inAnyCase(path: string): string | undefined {
  if (dirname(path) === path)
    return existsSync(path) ? path.replace(/^[a-z]:/, upperCase) : undefined;
  const folder = inAnyCase(dirname(path));
  if (folder === undefined) return undefined;
  const wanted = basename(path);
  const listed = namesIn(folder).get(wanted.toLowerCase()) ?? [];
  // A folder may be closed to listing, and lists no short name such as `PROGRA~1`.
  return [...(listed.includes(wanted) ? [] : listed), wanted]
    .map((name) => join(folder, name))
    .find(existsSync);
}

const upperCase = (text: string): string => text.toUpperCase();

/** A folder's entries, by their names in lower case. */
const namesIn = onceEach((folder) => {
  const names = new Map<string, string[]>();
  try {
    for (const name of readdirSync(folder))
      names.set(name.toLowerCase(), [...(names.get(name.toLowerCase()) ?? []), name]);
  } catch {
    // Then only the name as it was typed is tried.
  }
  return names;
});
