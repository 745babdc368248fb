// Builds the page once for all tests, and serves it from a sub-path that the build does not know.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, preview } from "vite";
import type { TestProject } from "vitest/node";
import { findChromium } from "./chromium.js";

declare module "vitest" {
  interface ProvidedContext {
    chromium: string;
    address: string;
  }
}

export default async function serve({ config: { root }, provide }: TestProject) {
  provide("chromium", findChromium());
  const outDir = mkdtempSync(join(tmpdir(), "playground-"));
  await build({ root, logLevel: "warn", build: { outDir, emptyOutDir: true } });
  const server = await preview({
    root,
    configFile: false,
    base: "/any/sub-path/",
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  provide("address", server.resolvedUrls!.local[0]);
  return async () => {
    await server.close();
    rmSync(outDir, { recursive: true });
  };
}
