// The copies of Node that `--offline` takes in place of those on Node's download site.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import process from "node:process";
import { readJson, run, sha256, warn } from "../script.js";
import { DOWNLOADS, PINNED_VERSION } from "./official-node.js";

/** Of `node.exe` in conda-forge's package of the pinned version. */
const WINDOWS_SHA256 = "ae1a50511be58e987483fdbc12125407443926d2d394669ade2352776e920dd3";

/** What every Linux with glibc has: the loader, and the parts of the C and C++ runtime. */
const RUNTIME_LIBRARY =
  /^(?:linux-vdso|ld-linux[\w-]*|lib(?:c|m|dl|rt|pthread|gcc_s|stdc\+\+))\.so/;

/** From the program's folder: in Node's own archive, and in the packages of distributions. */
const LICENCE_PLACES = [
  "../LICENSE",
  ...["doc/node", "doc/nodejs", "licenses/nodejs"].map((folder) => `../share/${folder}/LICENSE`),
  "../share/doc/nodejs/copyright",
];

export const WINDOWS_NODE_PATH = join(DOWNLOADS, "conda-forge/node.exe");

/** The Node that runs this script, if it would run on any other Linux too. */
export async function runningNode() {
  const { execPath: program, versions } = process;
  const libraries = extraLibraries(
    await run("ldd", [program], { env: pathOnly() }).catch(ifStatic),
  );
  if (libraries.length > 0) {
    throw new Error(
      `${program} needs ${libraries.join(", ")}, so an executable made of it would not start on ` +
        "other computers. Run the build with a Node from its makers' site, or without --offline.",
    );
  }
  const licence = LICENCE_PLACES.map((place) => join(dirname(program), place)).find(existsSync);
  if (!licence) {
    throw new Error(
      `The executable must come with Node's licence, and ${program} has none. ` +
        `Copy Node's LICENSE to ${join(dirname(program), "..")}, or build without --offline.`,
    );
  }
  if (!readsTypeScript(versions.node)) {
    warn(
      `Linux's executable is made of Node ${versions.node}, so it cannot read configuration in ` +
        `TypeScript, such as .prettierrc.ts. Node ${PINNED_VERSION} can.`,
    );
  }
  return { version: versions.node, program, licence };
}

/** Without `LD_PRELOAD`, whose libraries `ldd` would list too. */
const pathOnly = () => ({ PATH: process.env.PATH });

function ifStatic(error) {
  if (error.message.includes("not a dynamic executable")) return "";
  throw error;
}

/** Takes what `ldd` prints, in lines such as `libuv.so.1 => /usr/lib/libuv.so.1 (0x7f85)`. */
export function extraLibraries(listing) {
  const names = listing.match(/(?<=^\s+(?:\S*\/)?)[^\s/]+\.so[\d.]*(?=\s)/gm) ?? [];
  return names.filter((name) => !RUNTIME_LIBRARY.test(name));
}

export function readsTypeScript(version) {
  const [major, minor] = version.split(".").map(Number);
  return major > 23 || (major === 23 && minor >= 6) || (major === 22 && minor >= 18);
}

export async function condaWindowsNode() {
  const program = resolve(WINDOWS_NODE_PATH);
  const licence = join(dirname(program), "LICENSE");
  const isPinned = (path) => existsSync(path) && sha256(readFileSync(path)) === WINDOWS_SHA256;
  if (!isPinned(program) || !existsSync(licence)) {
    const prefix = await install("win-64", "--no-deps");
    if (!isPinned(join(prefix, "node.exe")))
      throw new Error("conda-forge's node.exe does not have the checksum that is pinned for it.");
    mkdirSync(dirname(program), { recursive: true });
    copyFileSync(join(prefix, "node.exe"), program);
    copyFileSync(join(packageFolderOf(prefix), "info/licenses/LICENSE"), licence);
    rmSync(prefix, { recursive: true });
  }
  return { version: PINNED_VERSION, program, licence };
}

/** The path of a program that runs here. It needs shared libraries, so it makes no executable. */
export async function condaLinuxNode() {
  return join(await install("linux-64"), "bin/node");
}

async function install(platform, ...flags) {
  const prefix = resolve(DOWNLOADS, `conda-forge-${platform}`);
  const source = ["--override-channels", "--channel", "conda-forge", "--platform", platform];
  const target = ["--prefix", prefix, ...flags, `nodejs=${PINNED_VERSION}`];
  rmSync(prefix, { recursive: true, force: true });
  await run("micromamba", ["create", "--yes", "--quiet", ...source, ...target]).catch((error) => {
    throw new Error(`--offline takes Windows' Node from conda-forge, but ${error.message}`);
  });
  return prefix;
}

/** A package's licence is not installed with it, and stays in micromamba's cache. */
function packageFolderOf(prefix) {
  const records = join(prefix, "conda-meta");
  const record = readdirSync(records).find((name) => /^nodejs-.*\.json$/.test(name));
  return readJson(join(records, record)).extracted_package_dir;
}
