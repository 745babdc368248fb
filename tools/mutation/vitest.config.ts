// Runs the test files of reach.json, in its order and one at a time, up to the first failure.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const files = Object.keys(JSON.parse(readFileSync("reach.json", "utf8")));

class InOrder extends BaseSequencer {
  override async sort(specifications: TestSpecification[]): Promise<TestSpecification[]> {
    const placeOf = ({ moduleId }: TestSpecification) => files.indexOf(relative(".", moduleId));
    return specifications.toSorted((a, b) => placeOf(a) - placeOf(b));
  }
}

export default defineConfig({
  cacheDir: "build/cache",
  test: {
    include: files,
    setupFiles: "tools/mutation/setup.ts",
    sequence: { sequencer: InOrder },
    bail: 1,
    maxWorkers: 1,
    execArgv: ["--max-old-space-size=1024"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    reporters: "dot",
    experimental: { fsModuleCache: true, fsModuleCachePath: "build/cache/modules" },
  },
});
