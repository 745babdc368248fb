import { readFileSync } from "node:fs";
import { withLineFeeds } from "../../src/text/line-ends.js";

/** Only names in ASCII matter here, so any code page will do. */
export function readSource(path: string): string {
  return withLineFeeds(readFileSync(path, "latin1")).replace(/^\xef\xbb\xbf/, "");
}
