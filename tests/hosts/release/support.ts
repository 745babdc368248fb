import { readFileSync } from "node:fs";
import { FILES } from "../../../scripts/release/files.js";
import { ROOT } from "../programs.js";

export const VERSION = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8")).version;

/** The path of a file that `npm run release` has made. */
export const released = (part) => `${ROOT}release/${FILES[part]}`;
