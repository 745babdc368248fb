// From the revision of `--changed-since` to the commits that a line must differ from to count as changed.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { ConfigurationFailure } from "../failure.js";
import type { Git } from "./run-git.js";

/** As in `git diff`, `main...` is the commit at which the current branch left `main`. */
const FORK_POINT = /(?<=.)\.\.\.(?:HEAD)?$/;

/** Hashes. There are none before the first commit, and several while a merge is being committed. */
export function baseCommits(git: Git, revision: string): string[] {
  if (revision === "HEAD") return basesOfHead(git);
  const name = revision.replace(FORK_POINT, "");
  const commit = knownCommit(git, name);
  if (name === revision) return [commit];
  const forkPoint = git.line("merge-base", commit, "HEAD");
  if (forkPoint !== "") return [forkPoint, ...commitsBeingMerged(git)];
  throw new ConfigurationFailure(
    `--changed-since: git finds no commit that "${name}" and HEAD share. ` +
      `In a shallow clone, run git fetch --unshallow first.`,
  );
}

function basesOfHead(git: Git): string[] {
  // Before a push, or with `--from-ref`, pre-commit checks work that is already committed.
  const from = git.isCurrent && process.env.PRE_COMMIT_FROM_REF;
  if (from) {
    const commit = knownCommit(git, from);
    // As pre-commit does, compare with the commit itself if the two share no history.
    return [git.line("merge-base", commit, "HEAD") || commit];
  }
  const head = commitNamed(git, "HEAD");
  return head === "" ? [] : [head, ...commitsBeingMerged(git)];
}

function commitsBeingMerged(git: Git): string[] {
  // `rev-parse MERGE_HEAD` would give only the first of several.
  const file = resolve(git.root, git.line("rev-parse", "--git-path", "MERGE_HEAD"));
  if (existsSync(file)) return readFileSync(file, "utf8").match(/^[\da-f]+$/gm) ?? [];
  // `git merge` runs the hook `pre-merge-commit` before it writes that file, but with these variables.
  const variables = git.isCurrent ? Object.keys(process.env) : [];
  return variables.flatMap((name) => /^GITHEAD_([\da-f]{40,})$/i.exec(name)?.[1] ?? []);
}

function knownCommit(git: Git, name: string): string {
  const commit = commitNamed(git, name);
  if (commit !== "") return commit;
  throw new ConfigurationFailure(
    `--changed-since: git knows no revision "${name}" in the repository at ${git.root}. ` +
      `Give a branch, a tag or a commit. In a shallow clone, fetch it first.`,
  );
}

/** Git sees the user's text only after `--end-of-options`. */
function commitNamed(git: Git, name: string): string {
  const hashOf = (revision: string): string =>
    git.line("rev-parse", "--verify", "--quiet", "--end-of-options", revision);
  // In two steps, since a revision such as `:/words` would take `^{commit}` for more words.
  const object = hashOf(name);
  return /^[\da-f]+$/.test(object) ? hashOf(`${object}^{commit}`) : "";
}
