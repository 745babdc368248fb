import { spawnSync } from "node:child_process";

/**
 * Whether to skip a test for want of one of these programs, so that `npm test` needs only Node and
 * git. CI installs them all and sets `REQUIRE_PROGRAMS`, so there nothing is skipped.
 */
export function lacks(...programs) {
  const isMissing = (program) => spawnSync(program, ["--version"]).error !== undefined;
  return !process.env.REQUIRE_PROGRAMS && programs.some(isMissing);
}
