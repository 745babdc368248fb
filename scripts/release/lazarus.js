// Packs the Lazarus package: its source, which Lazarus compiles into the IDE.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { pack } from "./archives.js";
import { VERSION } from "./files.js";

const SOURCE = "editors/lazarus";
const STAGE = "build/lazarus";
/** Without the version, so that a later release unpacks over an earlier one. */
const FOLDER = "prettierpascal";
const MANIFEST = "prettierpascal.lpk";

export function packLazarusPackage(output) {
  const folder = join(STAGE, FOLDER);
  rmSync(STAGE, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  // Lazarus writes prettierpascal.pas itself, when it compiles the package.
  const sources = glob.sync("*.{pas,inc,lfm}", { cwd: SOURCE, ignore: ["prettierpascal.pas"] });
  for (const name of sources) copyFileSync(join(SOURCE, name), join(folder, name));
  copyFileSync("LICENSE", join(folder, "LICENSE"));
  writeFileSync(join(folder, MANIFEST), withVersion(readFileSync(join(SOURCE, MANIFEST), "utf8")));
  pack(output, STAGE, glob.sync(`${FOLDER}/*`, { cwd: STAGE }).sort());
}

/** The file in the repository has no version. Lazarus writes it after the licence. */
function withVersion(manifest) {
  const [major, minor, release] = VERSION.match(/\d+/g);
  const version = `<Version Major="${major}" Minor="${minor}" Release="${release}"/>`;
  const stamped = manifest.replace(/(\s*)<License .*\/>/, `$&$1${version}`);
  if (stamped === manifest)
    throw new Error(`${MANIFEST} has no <License> to put the version after.`);
  return stamped;
}
