// Bundles the package into dist/. Chevrotain goes inside: importing it whole takes longer than
// formatting a unit.
import { build } from "esbuild";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import ts from "typescript";
import { noticesOf } from "./notices.js";
import { readJson } from "./script.js";
import { COMMAND_ENTRY, WORKER_ENTRIES } from "./standalone.js";

const { dependencies, peerDependencies } = readJson("package.json");

function bundle(options) {
  return build({
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    metafile: true,
    write: false,
    ...options,
  });
}

/**
 * To `import` one of Node's modules loads all that it could lazily offer, such as streams and
 * promises for `node:fs`. That would be a twentieth of a short run.
 */
const builtinsAsTheyAre = {
  name: "builtins-as-they-are",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: "builtin" }));
    onLoad({ filter: /^/, namespace: "builtin" }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule("${path}");`,
    }));
  },
};

/**
 * Runs first in each of the command's files. It defines `require`, which the bundled CommonJS libraries
 * need. `getBuiltinModule` came with Node 20.16 and 22.3, and `engines` admits the versions in between.
 */
const PREAMBLE = `import { createRequire as createPreambleRequire } from "node:module";
const require = createPreambleRequire(import.meta.url);
if (!process.getBuiltinModule && parseInt(process.versions.node) < 21) {
  console.error("[error] prettier-pascal needs Node 20.16 or later, but this is " + process.version + ".");
  process.exit(2);
}
process.getBuiltinModule ??= require;`;

function declarations() {
  const { diagnostics, outputText } = ts.transpileDeclaration(
    readFileSync("src/index.ts", "utf8"),
    { reportDiagnostics: true },
  );
  if (diagnostics.length > 0) throw new Error(diagnostics[0].messageText);
  return outputText;
}

// The plugin is one file of its own, which needs nothing of Node.
const bundles = await Promise.all([
  bundle({ entryPoints: ["src/index.ts"], outdir: "dist" }),
  bundle({
    entryPoints: [COMMAND_ENTRY, ...WORKER_ENTRIES],
    entryNames: "[name]",
    outdir: "dist/command",
    splitting: true,
    minify: true,
    plugins: [builtinsAsTheyAre],
    chunkNames: "shared-[hash]",
    banner: { js: PREAMBLE },
  }),
]);
const files = [
  ...bundles.flatMap(({ outputFiles }) => outputFiles),
  { path: "dist/index.d.ts", text: declarations() },
  { path: "dist/THIRD-PARTY-NOTICES.txt", text: noticesOf(bundles) },
];

rmSync("dist", { recursive: true, force: true });
for (const { path, text } of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
