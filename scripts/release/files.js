// The files of a release. Their version is the one in package.json.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readJson, sha256 } from "../script.js";

const { name: packageName, version } = readJson(join(import.meta.dirname, "../../package.json"));
const stem = `prettier-pascal-${version}`;

export const VERSION = version;

export const FILES = {
  linux: `${stem}-linux-x64.tar.gz`,
  windows: `${stem}-windows-x64.zip`,
  macos: `${stem}-macos-arm64.tar.gz`,
  vscode: `${stem}.vsix`,
  lazarus: `${stem}-lazarus.zip`,
  // npm chooses this name.
  npm: `${packageName}-${version}.tgz`,
  playground: `${stem}-playground.html`,
};

export const CHECKSUMS = "SHA256SUMS";

/** In the form that `sha256sum --check` reads. */
export function writeChecksums(folder) {
  const names = readdirSync(folder).filter((name) => name !== CHECKSUMS);
  const lines = names
    .sort()
    .map((name) => `${sha256(readFileSync(join(folder, name)))}  ${name}\n`);
  writeFileSync(join(folder, CHECKSUMS), lines.join(""));
}

export function checkTag(tag) {
  if (tag !== `v${VERSION}`)
    throw new Error(
      `package.json has the version ${VERSION}, so the tag is v${VERSION}, not ${tag}.`,
    );
}
