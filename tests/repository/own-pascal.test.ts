// After a change of style, run `node dist/command/main.js --write editors`.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test.each(["--check", "--lint"])("the Lazarus package and its tests pass %s", (flag) => {
  const command = ["dist/command/main.js", flag, "editors/lazarus", "editors/tests"];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
  expect(stderr).toMatch(/\b[1-9]\d* (unchanged|files clean)/);
});
