// Git's own merge of three texts, with the markers that git would use for this path.
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { attempt, Failure, reasonOf } from "../../workspace/failure.js";
import type { MergeRequest } from "../request/merge-operands.js";
import type { Versions } from "./versions.js";

export interface Merged {
  bytes: Buffer;
  hasConflicts: boolean;
}

/** `git merge-file` exits with the number of conflicts, up to this. More means an error. */
const MOST_CONFLICTS = 127;

/** Git reads `merge.conflictStyle` by itself. */
export function mergeFile(versions: Versions<Buffer>, { path, labels }: MergeRequest): Merged {
  const folder = attempt("make a temporary folder", () =>
    mkdtempSync(join(tmpdir(), "prettier-pascal-")),
  );
  try {
    const order = ["ours", "base", "theirs"] as const;
    for (const name of order) writeFileSync(join(folder, name), versions[name]);
    const { status, stdout, stderr } = git(
      "merge-file",
      "--stdout",
      ...markerSizeFlag(path),
      ...order.flatMap((name) => ["-L", labels[name]]),
      ...order.map((name) => join(folder, name)),
    );
    if (status !== null && status <= MOST_CONFLICTS)
      return { bytes: stdout, hasConflicts: status > 0 };
    const isBinary = order.some((name) => versions[name].includes(0));
    throw new Failure(
      isBinary
        ? "Git cannot merge binary data."
        : `git merge-file failed: ${String(stderr).trim()}`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function markerSizeFlag(path: string): string[] {
  const { stdout } = git("check-attr", "-z", "conflict-marker-size", "--", path);
  const [, , size = ""] = String(stdout).split("\0");
  return /^[1-9]\d*$/.test(size) ? [`--marker-size=${size}`] : [];
}

function git(...args: string[]): SpawnSyncReturns<Buffer> {
  const result = spawnSync("git", args, { maxBuffer: Infinity, windowsHide: true });
  if (result.error) throw new Failure(`Cannot start git: ${reasonOf(result.error)}.`);
  return result;
}
