// The pinned release of Node, from its makers' download site.
/* global AbortSignal, fetch */
import { Buffer } from "node:buffer";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";
import { unpack } from "../release/archives.js";
import { say, sha256 } from "../script.js";

/** From 22.18 Node reads configuration in TypeScript. Node 24 does not run under wine 8. */
export const PINNED_VERSION = "22.22.2";
export const DOWNLOADS = "build/downloads";

const SITE = "https://nodejs.org/dist";
const TIME_LIMIT_MS = 600_000;

/** Gives the version, and the paths of the program and of its licence. */
export async function officialNode({ platform, arch }) {
  const isWindows = platform === "win32";
  const name = `node-v${PINNED_VERSION}-${isWindows ? "win" : platform}-${arch}`;
  const archive = await download(`${name}.${isWindows ? "zip" : "tar.gz"}`);
  const members = [`${name}/${isWindows ? "node.exe" : "bin/node"}`, `${name}/LICENSE`];
  rmSync(join(DOWNLOADS, name), { recursive: true, force: true });
  unpack(archive, DOWNLOADS, members);
  const [program, licence] = members.map((member) => resolve(DOWNLOADS, member));
  if (![program, licence].every(existsSync))
    throw new Error(`${archive} does not hold both ${members.join(" and ")}.`);
  return { version: PINNED_VERSION, program, licence };
}

/** A file from an earlier run is used again only if it has the checksum that is published now. */
async function download(name) {
  const checksum = await publishedChecksum(name);
  const path = join(DOWNLOADS, name);
  if (existsSync(path) && sha256(readFileSync(path)) === checksum) return path;
  say(`Downloading ${addressOf(name)}`);
  const bytes = await get(name);
  if (sha256(bytes) !== checksum)
    throw new Error(`${addressOf(name)} does not have the checksum that is published for it.`);
  mkdirSync(DOWNLOADS, { recursive: true });
  writeFileSync(path, bytes);
  return path;
}

async function publishedChecksum(name) {
  const list = "SHASUMS256.txt";
  const rows = String(await get(list))
    .split("\n")
    .map((line) => line.trim().split(/\s+/));
  const row = rows.find(([, file]) => file === name);
  if (!row) throw new Error(`${addressOf(list)} has no checksum for ${name}.`);
  return row[0];
}

/** The variable is the one that node-gyp reads. */
function addressOf(name) {
  const site = process.env.NODEJS_ORG_MIRROR || SITE;
  return `${site.replace(/\/+$/, "")}/v${PINNED_VERSION}/${name}`;
}

async function get(name) {
  try {
    const response = await fetch(addressOf(name), { signal: AbortSignal.timeout(TIME_LIMIT_MS) });
    if (!response.ok) throw new Error(`status ${response.status}`);
    return Buffer.from(await response.arrayBuffer());
  } catch (error) {
    const reason = error.cause?.message || error.cause?.code || error.message;
    throw new Error(
      `Cannot download ${addressOf(name)} (${reason}).\n` +
        "Name a mirror in NODEJS_ORG_MIRROR, or add `-- --offline` to build without that site.",
      { cause: error },
    );
  }
}
