import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { attempt, Failure } from "./failure.js";

const LONGEST_PAUSE_MS = 2048;

export function readFile(path: string): Buffer {
  return attempt("read the file", () => {
    // Reading a pipe or a device may never end.
    if (!fs.statSync(path).isFile()) throw new Error("it is not a regular file");
    return fs.readFileSync(path);
  });
}

/**
 * Puts `bytes` in the place of `original`, and throws if the file no longer holds that.
 *
 * A new file, renamed over the old one, is never half written. But only the old file has the access
 * control list and the extended attributes, which Node can neither see nor copy. So the new file only
 * stands in while the old one is rewritten under another name.
 */
export function replaceFile(path: string, bytes: Uint8Array, original: Uint8Array): void {
  const action = "write the file";
  const target = attempt(action, () => realPathOf(path));
  const stats = attempt(action, () => fs.statSync(target));
  // The superuser needs no permission.
  if ((stats.mode & 0o222) === 0) throw new Failure(`Cannot ${action}: it is read-only.`);
  attempt(action, () => fs.accessSync(target, fs.constants.W_OK));

  // The names need not be secret, since neither is used if it exists.
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const [standIn, aside] = ["new", "old"].map((kind) =>
    join(dirname(target), `.prettier-pascal-${unique}-${kind}.tmp`),
  );
  attempt(action, () => {
    try {
      createLike(stats, standIn, bytes);
      refuseChange(target, original);
      // Where there are no hard links, the new file is only a spare copy in case of a crash.
      if (!makesLink(target, aside)) return overwrite(target, bytes, original);
      fs.renameSync(standIn, target);
      try {
        overwrite(aside, bytes, original);
      } finally {
        retryWhileBusy(() => {
          refuseChange(target, bytes);
          fs.renameSync(aside, target);
        });
      }
    } finally {
      // As a rule both are gone by now, which `rmSync` is ten times as slow to find out.
      for (const temporary of [standIn, aside].filter(fs.existsSync)) fs.unlinkSync(temporary);
    }
  });
}

function refuseChange(path: string, expected: Uint8Array): void {
  if (!fs.readFileSync(path).equals(expected))
    throw new Error("it changed while it was being formatted, and that change was kept. Run again");
}

/** Windows replaces no file that is open, and a virus scanner opens each new one for a moment. */
function retryWhileBusy(run: () => void): void {
  for (let pause = 1; ; pause *= 2) {
    try {
      return run();
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (pause > LONGEST_PAUSE_MS || !["EPERM", "EBUSY", "EACCES"].includes(code)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

function makesLink(path: string, link: string): boolean {
  try {
    fs.linkSync(path, link);
    return true;
  } catch {
    return false;
  }
}

/** The file is not emptied first, so that `original` has room again if the disk is full. */
function overwrite(path: string, bytes: Uint8Array, original: Uint8Array): void {
  const write = (content: Uint8Array): void => {
    fs.writeFileSync(path, content, { flag: "r+" });
    fs.truncateSync(path, content.length);
  };
  try {
    write(bytes);
  } catch (error) {
    write(original);
    throw error;
  }
}

/** Windows cannot answer for every drive, such as a RAM disk. Node's own way follows each link in turn. */
function realPathOf(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch {
    return fs.realpathSync(path);
  }
}

function createLike({ mode, uid, gid }: fs.Stats, path: string, bytes: Uint8Array): void {
  const file = fs.openSync(path, "wx", 0o600);
  try {
    fs.writeFileSync(file, bytes);
    if (process.getuid?.() === 0) unlessForbidden(() => fs.fchownSync(file, uid, gid));
    // With an access control list, the group's bits show the most that anyone on the list may do.
    unlessForbidden(() => fs.fchmodSync(file, mode & ~0o070));
  } finally {
    fs.closeSync(file);
  }
}

/** Some file systems, such as a mounted Windows share, have no owners or modes to set. */
function unlessForbidden(change: () => void): void {
  try {
    change();
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (!["EPERM", "ENOTSUP", "ENOSYS", "EINVAL"].includes(code)) throw error;
  }
}
