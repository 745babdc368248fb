// Runs a TypeScript tool: `node scripts/run.js tools/corpus/main.ts ARGUMENT...`.
import { build } from "esbuild";
import { basename, dirname } from "node:path";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";

const [entry] = process.argv.splice(2, 1);
const output = new URL(
  `../build/${basename(dirname(entry))}-${basename(entry, ".ts")}.js`,
  import.meta.url,
);
await build({
  entryPoints: [entry],
  outfile: fileURLToPath(output),
  bundle: true,
  platform: "node",
  format: "esm",
  external: ["prettier", "fast-glob", "iconv-lite", "typescript"],
});
await import(output);
