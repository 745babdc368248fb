import type Micromatch from "micromatch";
import { createRequire } from "node:module";

/** Prettier's library for the patterns of overrides. It is loaded on first use, as many runs have none. */
export const micromatch = (): typeof Micromatch => createRequire(import.meta.url)("micromatch");
