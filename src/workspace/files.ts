import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { attempt, Failure } from "./failure.js";

export function readFile(path: string): Buffer {
  return attempt("read the file", () => {
    // Reading a pipe or a device may never end.
    if (!fs.statSync(path).isFile()) throw new Error("it is not a regular file");
    return fs.readFileSync(path);
  });
}

/** All or nothing: the bytes go to a new file, which then takes the place of the link's target. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const action = "write the file";
  const target = attempt(action, () => realPathOf(path));
  const stats = attempt(action, () => fs.statSync(target));
  // A rename asks only the folder's permission, and the superuser needs none.
  if ((stats.mode & 0o222) === 0) throw new Failure(`Cannot ${action}: it is read-only.`);
  attempt(action, () => fs.accessSync(target, fs.constants.W_OK));

  // The name need not be secret, since `createLike` opens no file that exists.
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const temporary = join(dirname(target), `.prettier-pascal-${unique}.tmp`);
  attempt(action, () => {
    try {
      createLike(stats, temporary, bytes);
      fs.renameSync(temporary, target);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    }
  });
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
    // Only the superuser can give a file away, but a member of its group can keep the group.
    unlessForbidden(() => fs.fchownSync(file, process.getuid?.() === 0 ? uid : -1, gid));
    unlessForbidden(() => fs.fchmodSync(file, mode));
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
