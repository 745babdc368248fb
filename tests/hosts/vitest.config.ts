// The tests that need more than Node: wine, real editors, the executables, and the files of a release.
import { defineConfig } from "vitest/config";
import { EXECUTABLES, ROOT, WINDOWS_NODE } from "./programs.js";

/** `commandLine` starts the command, in the tests that are borrowed from other folders. */
function project(name, commandLine, include) {
  const env = { COMMAND_LINE: JSON.stringify(commandLine) };
  return { extends: true, test: { name, env, include } };
}

export default defineConfig({
  root: ROOT,
  test: {
    globalSetup: "tests/hosts/setup.ts",
    maxWorkers: "100%",
    testTimeout: 600_000,
    hookTimeout: 300_000,
    projects: [
      project(
        "windows",
        [...WINDOWS_NODE, `${ROOT}dist/command/main.js`],
        ["tests/hosts/windows.test.ts", "tests/workspace/{finding,writing}.test.ts"],
      ),
      project("executables", EXECUTABLES.Linux, [
        "tests/hosts/{executables,recipes}.test.ts",
        "tests/server/configuration.test.ts",
      ]),
      project("release", null, ["tests/hosts/release/*.test.ts"]),
    ],
  },
});
