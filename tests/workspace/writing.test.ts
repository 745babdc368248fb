import * as fs from "node:fs";
import { expect, test } from "vitest";
import { COMMAND, each, folderWith, isUnderWine, MESSY, TIDY } from "../command/support.js";

const isRoot = process.getuid?.() === 0;
/** Takes away the superuser's right to ignore permissions. */
const asUser = isRoot ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : [];
/** For what Windows does not have. tests/hosts/windows.test.ts has its counterparts. */
const onUnix = test.skipIf(isUnderWine);

onUnix("a write keeps the mode and the owner, and leaves no other file", () => {
  const folder = folderWith({ "a.pas": MESSY });
  if (isRoot) fs.chownSync(folder.path("a.pas"), 1234, 5678);
  fs.chmodSync(folder.path("a.pas"), 0o767);
  const { mode, uid, gid } = fs.statSync(folder.path("a.pas"));
  folder.run(["--write", "."]);
  expect(fs.statSync(folder.path("a.pas"))).toMatchObject({ mode, uid, gid });
  expect([fs.readdirSync(folder.root), folder.text("a.pas")]).toEqual([["a.pas"], TIDY]);
});

test("a write goes through a symbolic link", () => {
  const folder = folderWith({ "real/a.pas": MESSY });
  fs.symlinkSync("real/a.pas", folder.path("link.pas"));
  folder.run(["--write", "link.pas"]);
  expect(fs.readlinkSync(folder.path("link.pas"))).toBe("real/a.pas");
  expect(folder.text("real/a.pas")).toBe(TIDY);
});

test("a file that is already formatted is not written", () => {
  const folder = folderWith({ "a.pas": TIDY });
  fs.utimesSync(folder.path("a.pas"), 1, 1);
  expect(folder.run(["--write", "."]).status).toBe(0);
  expect(fs.statSync(folder.path("a.pas")).mtimeMs).toBe(1000);
});

onUnix("a write that fails halfway leaves the file whole", () => {
  const long = `begin ${"A;".repeat(5000)} end.`;
  const folder = folderWith({ "a.pas": long, "b.pas": MESSY });
  const { status, stderr } = folder.start("sh", ["-c", 'ulimit -f 4; "$0" --write .', COMMAND]);
  expect([status, folder.text("a.pas"), folder.text("b.pas")]).toEqual([2, long, TIDY]);
  expect(stderr).toContain("a.pas: Cannot write the file: file too large.");
  expect(fs.readdirSync(folder.root)).toEqual(["a.pas", "b.pas"]);
});

onUnix.each([".", "**/*.pas"])(
  "in %s, what is unreadable or read-only stops nothing",
  (pattern) => {
    const folder = folderWith(
      each(["closed/a.pas", "read-only.pas", "secret.pas", "z.pas"], MESSY),
    );
    const modes = { closed: 0, "read-only.pas": 0o444, "secret.pas": 0 };
    for (const [name, mode] of Object.entries(modes)) fs.chmodSync(folder.path(name), mode);
    const [program, ...args] = [...asUser, COMMAND, "--write", pattern];
    const { status, stderr } = folder.start(program, args);
    fs.chmodSync(folder.path("closed"), 0o755);

    expect([status, folder.text("read-only.pas"), folder.text("z.pas")]).toEqual([2, MESSY, TIDY]);
    expect(stderr.match(/(?<=\[error\] ).*/g)).toEqual([
      "closed: Cannot read the folder: permission denied.",
      "read-only.pas: Cannot write the file: it is read-only.",
      "secret.pas: Cannot read the file: permission denied.",
    ]);
  },
);

onUnix("a file that only its group may write is refused, though the folder allows a rename", () => {
  const folder = folderWith({ "a.pas": MESSY });
  fs.chmodSync(folder.path("a.pas"), 0o464);
  const [program, ...args] = [...asUser, COMMAND, "--write", "a.pas"];
  const { status, stderr } = folder.start(program, args);
  expect([status, folder.text("a.pas")]).toEqual([2, MESSY]);
  expect(stderr).toContain("a.pas: Cannot write the file: permission denied.");
});

onUnix("a named pipe is refused, not waited for", () => {
  const folder = folderWith();
  folder.must("mkfifo", ["a.pas"]);
  const { status, stderr } = folder.run(["a.pas"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("not a regular file")]);
});
