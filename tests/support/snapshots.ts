import glob from "fast-glob";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../snapshots/", import.meta.url));

/** Each `NAME.in.EXT` under snapshots/, whose expected output is `NAME.out.EXT`. */
export const snapshots = glob
  .sync("**/*.in.*", { cwd: root })
  .sort()
  .map((name) => ({
    name,
    input: readFileSync(root + name, "utf8"),
    outputPath: root + name.replace(".in.", ".out."),
  }));
