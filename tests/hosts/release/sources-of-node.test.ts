// Where the build takes Node from. A server on this machine stands in for Node's download site.
import { zipSync } from "fflate";
import { once } from "node:events";
import { chmodSync, copyFileSync, cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import * as tar from "tar";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { PINNED_VERSION } from "../../../scripts/executable/official-node.js";
import {
  condaLinuxNode,
  extraLibraries,
  readsTypeScript,
} from "../../../scripts/executable/offline-node.js";
import { run, sha256 } from "../../../scripts/script.js";
import { folderWith, MESSY, ROOT, TIDY } from "../../command/support.js";
import { WINDOWS_NODE, WINE } from "../programs.js";

const [LINUX, WINDOWS] = ["linux", "win"].map((system) => `node-v${PINNED_VERSION}-${system}-x64`);

/** The files of the pinned release, by name. */
let published;
let requested, site, condaNode;

const server = createServer(({ url }, response) => {
  const name = url.replace(`/dist/v${PINNED_VERSION}/`, "");
  requested.push(name);
  response.writeHead(name in published ? 200 : 404).end(published[name]);
});

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  site = `http://127.0.0.1:${server.address().port}/dist/`;
  condaNode = await condaLinuxNode();
});
beforeEach(() => {
  [published, requested] = [{}, []];
});
afterAll(() => server.close());

function publish(archives) {
  const sums = Object.entries(archives).map(([name, bytes]) => `${sha256(bytes)}  ${name}\n`);
  published = { ...archives, "SHASUMS256.txt": sums.join("") };
}

function linuxArchive(program) {
  const folder = folderWith({ [`${LINUX}/bin/node`]: program, [`${LINUX}/LICENSE`]: "For Linux" });
  chmodSync(folder.path(`${LINUX}/bin/node`), 0o755);
  const file = folder.path("archive");
  tar.create({ file, cwd: folder.root, gzip: { level: 0 }, sync: true }, [LINUX]);
  return { [`${LINUX}.tar.gz`]: readFileSync(file) };
}

function windowsArchive(program) {
  const files = { "node.exe": program, LICENSE: Buffer.from("For Windows") };
  return { [`${WINDOWS}.zip`]: zipSync({ [WINDOWS]: files }, { level: 0 }) };
}

/** A copy of what the build reads, so that it leaves the checkout's build/ and release/ alone. */
function checkout() {
  const folder = folderWith();
  for (const name of ["grammar", "src", "scripts", "playground/samples"])
    cpSync(ROOT + name, folder.path(name), { recursive: true });
  for (const name of ["package.json", "tsconfig.json", "LICENSE"])
    copyFileSync(ROOT + name, folder.path(name));
  symlinkSync(`${ROOT}node_modules`, folder.path("node_modules"));
  return folder;
}

/** Gives all that the build prints. */
function build(folder, flags, { node = process.execPath, ...variables } = {}) {
  const env = { ...process.env, NODEJS_ORG_MIRROR: site, ...variables };
  return run(node, ["scripts/build-executable.js", ...flags], { cwd: folder.root, env });
}

describe("from the download site", () => {
  test("Linux's executable is made of its archive, with the licence in that", async () => {
    publish(linuxArchive(readFileSync(process.execPath)));
    const folder = checkout();
    await build(folder, ["--only", "linux"]);
    expect(folder.must("release/prettier-pascal", ["-"], { input: MESSY })).toBe(TIDY);
    expect(folder.text("release/LICENSES.txt")).toContain(`Node.js ${PINNED_VERSION}\n\nFor Linux`);
  });

  test("Windows' is made without wine too, but has no code cache then", async () => {
    publish({
      ...linuxArchive(`#!/bin/sh\nexec '${condaNode}' "$@"\n`),
      ...windowsArchive(readFileSync(WINDOWS_NODE[1])),
    });
    const folder = checkout();
    expect(await build(folder, ["--only", "windows"], { PATH: "" })).toContain("has no code cache");
    const program = folder.path("release/prettier-pascal.exe");
    expect(folder.must(WINE, [program, "-"], { input: MESSY })).toBe(TIDY);
    expect(folder.text("release/LICENSES.txt")).toContain("For Windows");
  });

  test.each([
    ["differs from its checksum", `${LINUX}.tar.gz`, "other", "does not have the checksum"],
    ["has no checksum", "SHASUMS256.txt", `0  old-${LINUX}.tar.gz\n`, "has no checksum for"],
  ])("an archive that %s is refused, and not kept", async (_, name, content, message) => {
    publish(linuxArchive("never run"));
    published[name] = content;
    const folder = checkout();
    await expect(build(folder, [])).rejects.toThrow(message);
    expect(["build", "release"].map(folder.path).filter(existsSync)).toEqual([]);
  });

  test("a download is used again, unless it has been damaged", async () => {
    // Each run ends at the archive for Windows, which is missing.
    publish(linuxArchive("never run"));
    const folder = checkout();
    const downloadsAfterRun = async () => {
      await expect(build(folder, [])).rejects.toThrow(`no checksum for ${WINDOWS}.zip`);
      return requested.filter((name) => name === `${LINUX}.tar.gz`).length;
    };
    expect([await downloadsAfterRun(), await downloadsAfterRun()]).toEqual([1, 1]);
    folder.write(`build/downloads/${LINUX}.tar.gz`, "damaged");
    expect(await downloadsAfterRun()).toBe(2);
  });

  test("a failure names the address and the way round, with no stack trace", async () => {
    const { message } = await build(checkout(), []).catch((error) => error);
    expect(message).toContain(`${site}v${PINNED_VERSION}/SHASUMS256.txt (status 404)`);
    expect(message).toMatch(/--offline` to build without that site\.$/);
  });
});

describe("with --offline", () => {
  test("nothing is downloaded, and only a Node that cannot read TypeScript gets a warning", async () => {
    const folder = checkout();
    const printed = await build(folder, ["--offline", "--only", "linux"]);
    expect(requested).toEqual([]);
    folder.write("code/.prettierrc.mts", "export default { useTabs: true as boolean };");
    const args = ["--stdin-filepath", "code/a.pas"];
    const { status } = folder.start("release/prettier-pascal", args, { input: MESSY });
    expect(printed.includes("cannot read configuration in TypeScript")).toBe(status !== 0);
  });

  test("a Node that needs shared libraries is refused", async () => {
    const folder = checkout();
    await expect(build(folder, ["--offline"], { node: condaNode })).rejects.toThrow(
      /needs .*libuv.*libicu.*would not start on other computers/,
    );
    expect(existsSync(folder.path("release"))).toBe(false);
  });

  test("only the C and C++ runtime may be needed", () => {
    const listing = [
      "linux-vdso.so.1 (0x7f01)",
      "libstdc++.so.6 => /lib/x86_64-linux-gnu/libstdc++.so.6 (0x7f02)",
      "libcrypto.so.3 => /opt/libc.so/libcrypto.so.3 (0x7f03)",
      "libc.so.6 => /lib/x86_64-linux-gnu/libc.so.6 (0x7f04)",
      "libcares.so.2 => not found",
      "/lib64/ld-linux-x86-64.so.2 (0x7f05)",
    ];
    const printed = listing.map((line) => `\t${line}\n`).join("");
    expect(extraLibraries(printed)).toEqual(["libcrypto.so.3", "libcares.so.2"]);
  });

  test("Node reads TypeScript from 22.18 and from 23.6", () => {
    const versions = ["20.20.2", "22.17.1", "22.18.0", "23.5.0", "23.6.0", "24.0.0"];
    expect(versions.filter(readsTypeScript)).toEqual(["22.18.0", "23.6.0", "24.0.0"]);
  });
});
