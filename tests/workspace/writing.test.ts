import * as fs from "node:fs";
import { expect, test } from "vitest";
import { COMMAND, each, folderWith, isUnderWine, MESSY, TIDY } from "../command/support.js";
import { lacks } from "../support/programs.js";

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

/** Runs `--write a.pas` after this code, which may replace functions of `fs`. */
function writeAfter(folder, code) {
  folder.write("before.cjs", `const fs = require("node:fs"), real = { ...fs };\n${code}`);
  const result = folder.run(["--write", "a.pas"], { env: { NODE_OPTIONS: "-r ./before.cjs" } });
  expect(fs.readdirSync(folder.root)).toEqual(["a.pas", "before.cjs"]);
  return result;
}

const WITHOUT_LINKS = `fs.linkSync = () => { throw new Error("not supported"); };`;

test.each([
  ["it is formatted", "readFileSync"],
  ["it is written", "truncateSync"],
])("a file that is saved while %s keeps what was saved", (_, step) => {
  const folder = folderWith({ "a.pas": MESSY });
  const saved = MESSY.replace("A", "Z");
  const { status, stderr } = writeAfter(
    folder,
    `fs.${step} = (path, ...rest) => {
      const result = real.${step}(path, ...rest);
      if (/\\.(?:pas|tmp)$/.test(path)) real.writeFileSync("a.pas", "${saved}");
      return result;
    };`,
  );
  expect([status, folder.text("a.pas")]).toEqual([2, saved]);
  expect(stderr).toContain("a.pas: Cannot write the file: it changed while it was being formatted");
});

test.skipIf(isUnderWine || lacks("setfacl", "setfattr")).each([
  ["with", ""],
  ["without", WITHOUT_LINKS],
])("%s hard links, a write keeps the access control list and extended attributes", (_, code) => {
  const folder = folderWith({ "a.pas": MESSY });
  folder.must("setfacl", ["--set", "u::rw,u:1234:rw,g::-,o::-", "a.pas"]);
  folder.must("setfattr", ["-n", "user.origin", "-v", "archive", "a.pas"]);
  const attributes = () => folder.must("getfattr", ["--dump", "--match=-", "a.pas"]);
  const before = attributes();
  expect(before).toMatch(/posix_acl_access[^]*user.origin/);
  writeAfter(folder, code);
  expect([folder.text("a.pas"), attributes()]).toEqual([TIDY, before]);
});

// Windows keeps the access control list and named streams with the file itself too.
test("after a write it is the same file, under each of its names", () => {
  const folder = folderWith({ "a.pas": TIDY.replaceAll("  ", "      ") });
  fs.linkSync(folder.path("a.pas"), folder.path("other"));
  folder.run(["--write", "a.pas"]);
  const [one, other] = ["a.pas", "other"].map((name) => fs.statSync(folder.path(name)).ino);
  expect([one, folder.text("other")]).toEqual([other, TIDY]);
});

test("the file is whole while its old text is being overwritten", () => {
  const long = TIDY.replaceAll("  ", "      ");
  const { stderr } = writeAfter(
    folderWith({ "a.pas": long }),
    `fs.truncateSync = (...args) => {
      console.error(real.readFileSync("a.pas", "utf8"));
      real.truncateSync(...args);
    };`,
  );
  expect(stderr.slice(0, TIDY.length + 2)).toBe(`${TIDY}\n1`);
});

test.each([
  ["with", ""],
  ["without", WITHOUT_LINKS],
])("%s hard links, a failure in overwriting brings the old text back", (_, code) => {
  const folder = folderWith({ "a.pas": MESSY });
  const failsOnce = `fs.truncateSync = () => {
    fs.truncateSync = real.truncateSync;
    throw new Error("no space");
  };`;
  expect([writeAfter(folder, code + failsOnce).status, folder.text("a.pas")]).toEqual([2, MESSY]);
});

onUnix.each(["SIGINT", "SIGTERM"])(
  "%s waits for the write in hand, and then ends the run",
  (name) => {
    const names = [..."abcdefgh"].map((letter) => `${letter}.pas`);
    const interrupts = `const fs = require("node:fs"), { linkSync } = fs;
    fs.linkSync = (...args) => (linkSync(...args), process.kill(process.pid, "${name}"));`;
    const folder = folderWith({ ...each(names, MESSY), "z.cjs": interrupts });
    const { status } = folder.run(["--write", "."], { env: { NODE_OPTIONS: "-r ./z.cjs" } });
    expect([status, folder.text("a.pas"), folder.text("h.pas")]).toEqual([null, TIDY, MESSY]);
    expect(fs.readdirSync(folder.root)).toEqual([...names, "z.cjs"]);
  },
);

test("a write waits for a program that holds the new file open", () => {
  const folder = folderWith({ "a.pas": MESSY });
  const { ino } = fs.statSync(folder.path("a.pas"));
  const { status } = writeAfter(
    folder,
    `let renames = 0;
    fs.renameSync = (...args) => {
      if ([2, 3].includes(++renames)) throw Object.assign(new Error(), { code: "EPERM" });
      real.renameSync(...args);
    };`,
  );
  expect([status, fs.statSync(folder.path("a.pas")).ino]).toEqual([0, ino]);
  expect(folder.text("a.pas")).toBe(TIDY);
});

test("a file that the configuration gives to another language is passed over in silence", () => {
  const overrides = [{ files: "*.inc", options: { parser: "php" } }];
  const folder = folderWith({
    "a.inc": MESSY,
    "b.pas": MESSY,
    ".prettierrc": JSON.stringify({ overrides }),
  });
  expect(folder.run(["--write", "--quiet", "."])).toMatchObject({ status: 0, stderr: "" });
  expect([folder.text("a.inc"), folder.text("b.pas")]).toEqual([MESSY, TIDY]);
});
