// Prettier's `getFileInfo` compiles the ignore files anew for each path, which takes half as long as
// formatting it. This uses the same library in the same way, once.
import ignore from "ignore";
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { attempt } from "./failure.js";

/** Gives a test for absolute paths. An ignore file that does not exist ignores nothing. */
export function readIgnoreFiles(ignorePaths: string[]): (path: string) => boolean {
  const lists = ignorePaths.filter(existsSync).map((ignorePath) => ({
    folder: dirname(resolve(ignorePath)),
    rules: ignore({ allowRelativePaths: true }).add(
      attempt(`read ${ignorePath}`, () => readFileSync(ignorePath, "utf8")),
    ),
  }));
  return (path) =>
    lists.some(({ folder, rules }) => rules.ignores(relative(folder, path).replaceAll(sep, "/")));
}
