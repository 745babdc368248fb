import { ConfigurationFailure, reasonOf } from "../failure.js";
import { nameOf } from "../find-files.js";

/** Git sets these for a hook, and they would lead it back to the hook's repository from any other. */
const HOOK_VARIABLES = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

/** Asks git about the working tree at `root`, without a shell. */
export class Git {
  /** `isCurrent` says whether the working folder is in this tree. */
  constructor(
    readonly root: string,
    readonly isCurrent: boolean,
  ) {}

  line(...args: string[]): string {
    return String(this.run(...args)).trim();
  }

  /** For a command with `-z`. */
  list(...args: string[]): string[] {
    return String(this.run(...args))
      .split("\0")
      .slice(0, -1);
  }

  run(...args: string[]): Buffer {
    // Loaded here, since it brings in all of Node's networking and most runs need no git.
    const { spawnSync } = process.getBuiltinModule("node:child_process");
    const { error, status, stdout, stderr } = spawnSync(
      "git",
      ["-C", this.root, "--no-optional-locks", ...args],
      {
        env: this.isCurrent ? process.env : { ...process.env, ...HOOK_VARIABLES },
        maxBuffer: Infinity,
        stdio: ["ignore", "pipe", "pipe"],
        windowsHide: true,
      },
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
