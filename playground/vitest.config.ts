import { defineConfig } from "vitest/config";

export default defineConfig({
  root: import.meta.dirname,
  cacheDir: "../node_modules/.vite/playground-tests",
  test: {
    include: ["tests/*.test.ts"],
    globalSetup: "tests/support/serve.ts",
    // One browser at a time, as browsers may share the system's clipboard.
    fileParallelism: false,
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
