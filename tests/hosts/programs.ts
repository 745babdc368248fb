// Command lines, to which arguments can be added.
import { fileURLToPath } from "node:url";
import { WINDOWS_NODE_PATH } from "../../scripts/executable/offline-node.js";
import { folderOf, SYSTEMS } from "../../scripts/executable/systems.js";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

export const WINE = `${ROOT}tests/hosts/wine.sh`;

export const WINDOWS_NODE = [WINE, ROOT + WINDOWS_NODE_PATH];

/** Both `npm run build:executable` and `npm run release` leave the executables there. */
const executableOf = (system) => `${ROOT}${folderOf(system)}/${system.program}`;

export const EXECUTABLES = {
  Linux: [executableOf(SYSTEMS.linux)],
  Windows: [WINE, executableOf(SYSTEMS.windows)],
};

/** Wine has the whole file system as drive Z. */
export const onDriveZ = (path) => `Z:${path.replaceAll("/", "\\")}`;
