// The arguments that git gives to `--merge`.
import { Failure } from "../../workspace/failure.js";

export interface MergeRequest {
  /** Git's temporary files. */
  files: Record<"base" | "ours" | "theirs", string>;
  /** The file that they are versions of. */
  path: string;
  /** For the conflict markers. */
  labels: MergeRequest["files"];
}

/** A repository may hold a file such as `-old.pas`, which must not pass for a flag. */
export function withPlainMergePath(args: string[]): string[] {
  const first = args.indexOf("--merge") + 1;
  const followsFiles = first > 0 && args.slice(first, first + 3).every((arg) => arg[0] !== "-");
  return args.map((arg, at) =>
    followsFiles && at === first + 3 && arg[0] === "-" ? `./${arg}` : arg,
  );
}

export function mergeRequestOf(operands: string[]): MergeRequest {
  if (operands.length !== 4 && operands.length !== 7)
    throw new Failure("--merge takes BASE OURS THEIRS PATH, for git's %O %A %B %P.");
  const [base, ours, theirs, path, ...given] = operands;
  // Before 2.44, git does not know these placeholders, and passes them on as they are.
  const labels = given.length === 0 || given[0] === "%S" ? defaultLabels() : given;
  return {
    files: { base, ours, theirs },
    path,
    labels: { base: labels[0], ours: labels[1], theirs: labels[2] },
  };
}

/** Only `git merge` says what it is merging, in a variable named after the commit. */
function defaultLabels(): string[] {
  const branches = Object.entries(process.env).filter(([name]) => /^GITHEAD_[\da-f]+$/i.test(name));
  return branches.length === 1 ? ["base", "HEAD", branches[0][1]!] : ["base", "ours", "theirs"];
}
