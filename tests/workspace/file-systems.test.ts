// Writing where the file system can do less than usual, or fails halfway.
import * as fs from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { replaceFile } from "../../src/workspace/files.js";
import { storedBytes } from "../../src/workspace/stored-file.js";
import { folderWith } from "../command/support.js";

vi.mock("node:fs", async (original) => {
  const real = await original<typeof fs>();
  const names = [
    "accessSync",
    "closeSync",
    "fchmodSync",
    "fchownSync",
    "linkSync",
    "openSync",
    "renameSync",
    "truncateSync",
  ];
  return { ...real, ...Object.fromEntries(names.map((name) => [name, vi.fn(real[name])])) };
});
afterEach(() => {
  vi.resetAllMocks();
  vi.restoreAllMocks();
});

const failsWith = (code) => () => {
  throw Object.assign(new Error(`the error ${code}`), { code });
};

/** Replaces "old text" with "new", and gives what the folder then holds. */
function replaced(folder = folderWith({ "a.pas": "old text" })) {
  let message;
  try {
    replaceFile(folder.path("a.pas"), Buffer.from("new"), Buffer.from("old text"));
  } catch (error) {
    message = error.message;
  }
  return { names: fs.readdirSync(folder.root), text: folder.text("a.pas"), message };
}

const WRITTEN = { names: ["a.pas"], text: "new", message: undefined };

test.each(["EPERM", "ENOTSUP", "ENOSYS", "EINVAL"])(
  "a share that answers %s for owners and modes is written",
  (code) => {
    for (const call of [fs.fchmodSync, fs.fchownSync])
      vi.mocked(call).mockImplementation(failsWith(code));
    expect(replaced()).toEqual(WRITTEN);
  },
);

test("a drive without hard links is written, and nothing is renamed there", () => {
  vi.mocked(fs.linkSync).mockImplementation(failsWith("EPERM"));
  expect(replaced()).toEqual(WRITTEN);
  expect(fs.renameSync).not.toHaveBeenCalled();
});

test("a drive whose real paths the system cannot give is written", () => {
  vi.spyOn(fs.realpathSync, "native").mockImplementation(failsWith("EISDIR"));
  expect(replaced()).toEqual(WRITTEN);
});

test.each(["openSync", "fchmodSync", "renameSync", "truncateSync"])(
  "an error in %s is reported, and leaves the file and its folder as they were",
  (call) => {
    const folder = folderWith({ "a.pas": "old text" });
    vi.mocked(fs[call]).mockImplementationOnce(failsWith("EIO"));
    expect(replaced(folder)).toEqual({
      names: ["a.pas"],
      text: "old text",
      message: "Cannot write the file: the error EIO.",
    });
  },
);

test("each file that is opened is closed, or a large run would use up its handles", () => {
  replaced();
  const handles = vi.mocked(fs.openSync).mock.results.map(({ value }) => [value]);
  expect(handles).not.toEqual([]);
  expect(vi.mocked(fs.closeSync).mock.calls).toEqual(handles);
});

test("the file that stands in has the old one's owner, and gives its group no access", () => {
  const folder = folderWith({ "a.pas": "old text" });
  if (process.getuid() === 0) fs.chownSync(folder.path("a.pas"), 1234, 5678);
  fs.chmodSync(folder.path("a.pas"), 0o775);
  const { uid, gid } = fs.statSync(folder.path("a.pas"));
  let standIn;
  vi.mocked(fs.linkSync).mockImplementationOnce(() => {
    standIn = fs.statSync(vi.mocked(fs.openSync).mock.calls[0][0]);
    throw new Error("not supported");
  });
  replaced(folder);
  expect(standIn).toMatchObject({ uid, gid, mode: 0o100705 });
});

test("a file that was deleted meanwhile is not brought back", () => {
  const folder = folderWith();
  expect(() => replaceFile(folder.path("a.pas"), Buffer.from("new"), Buffer.from("old"))).toThrow(
    "Cannot write the file: no such file or directory.",
  );
  expect(fs.readdirSync(folder.root)).toEqual([]);
});

test("only a regular file has stored bytes", () => {
  const folder = folderWith({ "a.pas": "A" });
  const paths = [folder.path("a.pas"), folder.path("b.pas"), folder.root, "/dev/null", undefined];
  expect(paths.map((path) => storedBytes(path)?.toString())).toEqual([
    "A",
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});

test("a file that may not be written is not replaced even for a moment", () => {
  vi.mocked(fs.accessSync).mockImplementation(failsWith("EACCES"));
  expect(replaced()).toMatchObject({
    text: "old text",
    message: expect.stringContaining("EACCES"),
  });
  expect(fs.renameSync).not.toHaveBeenCalled();
});

describe("while a virus scanner holds the new file", () => {
  /** The first rename is that of the new file. Gives the pauses, which take no time here. */
  function failLaterRenames(count, code) {
    const rename = vi.mocked(fs.renameSync);
    const real = rename.getMockImplementation();
    rename.mockImplementationOnce(real);
    for (let at = 0; at < count; at++) rename.mockImplementationOnce(failsWith(code));
    const wait = vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
    return () => wait.mock.calls.map(([, , , milliseconds]) => milliseconds);
  }

  test.each(["EPERM", "EBUSY", "EACCES"])("a write waits after %s, longer each time", (code) => {
    const pauses = failLaterRenames(3, code);
    expect([replaced(), pauses()]).toEqual([WRITTEN, [1, 2, 4]]);
  });

  test("it gives up after four seconds, and leaves the new text", () => {
    const pauses = failLaterRenames(99, "EBUSY");
    expect(replaced()).toMatchObject({ names: ["a.pas"], text: "new" });
    expect(pauses().reduce((sum, pause) => sum + pause)).toBe(4095);
  });

  test("it does not wait after another error", () => {
    const pauses = failLaterRenames(1, "EIO");
    expect([replaced().message, pauses()]).toEqual(["Cannot write the file: the error EIO.", []]);
  });
});
