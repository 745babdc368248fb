// .gitignore and .prettierignore. Prettier's `getFileInfo` knows only those that it is given, reads
// only UTF-8, and compiles them anew for each path. This uses the same library.
import ignore, { type Ignore } from "ignore";
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { onceEach } from "../../remember.js";
import { foldersFrom, gitRootOf, isRepositoryRoot, keyOfPath, pathFrom } from "../folders.js";
import type { OnHint } from "../hints.js";
import { isFile, readTextFile, withSlashes } from "./text-file.js";

const NAMES = [".prettierignore", ".gitignore"];

export interface IgnoreRequest {
  /** These replace .gitignore and .prettierignore. */
  ignorePaths: string[] | undefined;
  /** The folder whose ignore files hold for files anywhere. By default it is the working folder. */
  workingFolder?: string;
  /** Whether the caller asks git instead, so that a repository's .gitignore files are not read for it. */
  asksGit?: boolean;
}

/** The patterns of some ignore files, all counted from one folder. */
interface List {
  folder: string;
  files: string[];
  rules: Ignore;
}

export class IgnoreFiles {
  /** Those of the working folder or of `--ignore-path`, which hold for files anywhere. */
  private readonly given = onceEach((file) => this.compile(dirname(file), [file]));
  private readonly givenFiles: string[];
  private readonly listsFor = onceEach((folder) => this.findLists(folder));
  private readonly inherited = NAMES.map((name) => this.inheritedLists(name));

  constructor(
    private readonly request: IgnoreRequest,
    private readonly onHint: OnHint,
  ) {
    const { ignorePaths, workingFolder = "" } = request;
    for (const path of ignorePaths ?? [])
      if (path !== "" && !existsSync(path)) onHint(`--ignore-path: ${path} does not exist.`);
    const files =
      ignorePaths?.filter(existsSync) ??
      NAMES.map((name) => join(workingFolder, name)).filter(isFile);
    this.givenFiles = files.map((file) => resolve(file));
  }

  /** The ignore file that covers this absolute path, if any does. A folder's path ends in `/`. */
  ignoredBy(path: string): string | undefined {
    for (const list of this.listsFor(dirname(path))) {
      const { ignored, rule } = test(list, path);
      if (ignored) return rule!.mark;
    }
    return undefined;
  }

  /** Whether a pattern with `!` asks for this file to be formatted. */
  isTakenBack(path: string): boolean {
    return this.listsFor(dirname(path)).some((list) => test(list, path).unignored);
  }

  private findLists(folder: string): List[] {
    const { ignorePaths, asksGit } = this.request;
    const found = ignorePaths ? [] : this.inherited.flatMap((listAt) => listAt(folder) ?? []);
    const seen = new Set(found.flatMap(({ files }) => files.map(keyOfPath)));
    const others = this.givenFiles.filter((file) => !seen.has(keyOfPath(file)));
    const lists = [...found, ...others.map(this.given)];
    const root = asksGit && !ignorePaths && gitRootOf(folder);
    const isGits = ({ files: [file] }: List): boolean =>
      basename(file) === ".gitignore" && gitRootOf(dirname(file)) === root;
    return root ? lists.filter((list) => !isGits(list)) : lists;
  }

  /** As in git, a folder's list is that of the folder above, and then its own file's patterns. */
  private inheritedLists(name: string): (folder: string) => List | undefined {
    const listAt = onceEach((folder): List | undefined => {
      const [, parent] = foldersFrom(folder);
      const above = parent === undefined || isRepositoryRoot(folder) ? undefined : listAt(parent);
      const file = join(folder, name);
      if (!isFile(file)) return above;
      return this.compile(above?.folder ?? folder, [...(above?.files ?? []), file]);
    });
    return listAt;
  }

  private compile(folder: string, files: string[]): List {
    const rules = ignore({ allowRelativePaths: true });
    for (const file of files) {
      const prefix = escapePattern(pathFrom(folder, dirname(file)));
      for (const line of readTextFile(file).text.split(/\r\n?|\n/)) {
        if (line.trim() === "" || line[0] === "#") continue;
        const pattern = withSlashes(line, file, this.onHint);
        rules.add({ pattern: prefix === "" ? pattern : under(prefix, pattern), mark: file });
      }
    }
    return { folder, files, rules };
  }
}

/** A pattern that matches only this path, which has `/` between its folders. */
export function escapePattern(path: string): string {
  return path.replace(/[\\*?[\]]| $/g, "\\$&");
}

/** The pattern of a subfolder's ignore file, as the folder above would have to write it. */
function under(subfolder: string, pattern: string): string {
  const [, negation, rest] = /^(!?)(.*)/s.exec(pattern)!;
  const isAnchored = rest.trimEnd().slice(0, -1).includes("/");
  return `${negation}/${subfolder}/${isAnchored ? rest.replace(/^\//, "") : `**/${rest}`}`;
}

function test({ folder, rules }: List, path: string): ReturnType<Ignore["test"]> {
  return rules.test(pathFrom(folder, path) + (path.endsWith("/") ? "/" : ""));
}
