// The systems that there is an executable for, and where each is built.
import { join } from "node:path";
import process from "node:process";

/**
 * `platform` and `arch` are as in `process`. There is none for a Mac with an Intel processor, where
 * Node does not support such executables.
 */
export const SYSTEMS = {
  linux: { name: "linux", platform: "linux", arch: "x64", program: "prettier-pascal" },
  windows: { name: "windows", platform: "win32", arch: "x64", program: "prettier-pascal.exe" },
  macos: { name: "macos", platform: "darwin", arch: "arm64", program: "prettier-pascal" },
};

export const LICENCES = "LICENSES.txt";

/** The one that runs this script, if it is among them. */
export const THIS_SYSTEM = Object.values(SYSTEMS).find(
  ({ platform, arch }) => platform === process.platform && arch === process.arch,
);

/** Only a Mac can sign a Mac's executable, and a Mac runs none that is unsigned. */
export const USUAL_SYSTEMS = THIS_SYSTEM === SYSTEMS.macos ? ["macos"] : ["linux", "windows"];

/** It holds the executable and its licences, and nothing else. */
export const folderOf = (system) => join("build/executables", system.name);
